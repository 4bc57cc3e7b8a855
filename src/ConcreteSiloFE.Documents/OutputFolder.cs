using ConcreteSiloFE.Documents.Issues;
using ConcreteSiloFE.Documents.Output;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Schedule;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents;

/// <summary>Writes the report, the tables and, for a design, the drawings and schedules.</summary>
public static class OutputFolder
{
    /// <summary>
    /// Replaces the outputs in a folder, all or none. No file of the user's is lost: one in the way is kept as .bak.
    /// </summary>
    /// <returns>A message for each file that was kept in that way.</returns>
    /// <exception cref="InputException">
    /// The folder cannot be written, or a template has mistakes. Earlier results are as they were.
    /// </exception>
    public static IReadOnlyList<string> Write(
        SiloResult result,
        string folder,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    ) => WriteIssue(result, folder, null, progress, cancellationToken);

    /// <summary>The same, with the bar marks of a given issue. Null stands for that in the folder, if any.</summary>
    /// <inheritdoc cref="Write"/>
    public static IReadOnlyList<string> WriteIssue(
        SiloResult result,
        string folder,
        PreviousIssue? previous,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentException.ThrowIfNullOrWhiteSpace(folder);
        MarkRegister? marks = null;
        if (result.Bars is { } bars)
        {
            previous ??= PreviousIssue.InOutput(folder, result.Analysis.Project);
            (marks, bars) = MarkRegister.Next(result.Analysis.Project, bars, previous.Register, previous.IsReplaced);
            result = result.With(bars);
        }

        OutputFile[] files = OutputFiles.Of(result, marks, SiloProgress.Control(progress, cancellationToken));
        cancellationToken.ThrowIfCancellationRequested();

        // The designer's own bars are often the bars.yaml of this very folder, which then stays as it is.
        string own = ProtectedFiles.RealPath(Path.Combine(folder, "bars.yaml"));
        if (
            result.OwnBars is not null
            && result.Analysis.Project.SourceFiles.Select(ProtectedFiles.RealPath).Contains(own)
        )
        {
            files = [.. files.Where(file => file.Name != "bars.yaml")];
        }

        return new FolderUpdate(folder, result.Analysis.Project).Replace(files);
    }

    /// <summary>Refuses, before the analysis, a folder or a template that would be refused after it.</summary>
    public static void CheckAhead(Project project, string folder)
    {
        WarmUp.Start();
        if (project.Report is not { Language: "en", Templates: null })
        {
            _ = new PageWriter(project.Report.Language, project.Report.Templates);
        }

        if (project.TitleBlock.ScheduleTemplate is not null)
        {
            ScheduleTemplate.Check(project);
        }

        new FolderUpdate(folder, project).CheckWritable(OutputFiles.OfEveryResult);
    }
}
