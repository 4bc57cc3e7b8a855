using System.CommandLine;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Cli;

/// <summary>
/// What <c>run</c> and <c>check</c> share: the project, where its outputs go, and the verdict at the end.
/// </summary>
/// <param name="suffix">Follows the project file's name in that of the default folder.</param>
internal sealed class OutputOptions(string suffix)
{
    private readonly Argument<string> _project = CommonOptions.Project();
    private readonly Option<string> _out = new("--out")
    {
        HelpName = "DIR",
        Description = $"The output folder. Left out: NAME-{suffix}, in the current folder.",
    };
    private readonly Option<string> _language = new("--language")
    {
        HelpName = "en|pt",
        Description = "The language of the report.",
    };
    private readonly Option<string> _templates = new("--templates")
    {
        HelpName = "DIR",
        Description = "A folder of your own report templates.",
    };

    public Command NewCommand(string name, string description) =>
        new(name, description) { _project, _out, _language, _templates };

    public Project Load(ParseResult parsed)
    {
        Project project = ProjectFile.Load(parsed.GetRequiredValue(_project));
        return project with
        {
            Report = project.Report with
            {
                Language = parsed.GetValue(_language)?.ToLowerInvariant() ?? project.Report.Language,
                Templates = parsed.GetValue(_templates) ?? project.Report.Templates,
            },
        };
    }

    /// <summary>Does the work, writes its outputs and tells the verdict.</summary>
    public SiloResult Produce(
        ParseResult parsed,
        Project project,
        Terminal terminal,
        Func<IProgress<SiloProgress>?, SiloResult> job,
        Func<string, PreviousIssue>? issueFor = null
    )
    {
        string folder = parsed.GetValue(_out)
            ?? $"{Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(_project))}-{suffix}";
        if (string.IsNullOrWhiteSpace(folder))
        {
            throw new InputException(new InputError("--out", "it is empty; name a folder."));
        }

        OutputFolder.CheckAhead(project, folder);
        terminal.Cancellation.ThrowIfCancellationRequested();
        PreviousIssue? previous = issueFor?.Invoke(folder);
        (SiloResult result, IReadOnlyList<string> kept) = terminal.WithProgress(progress =>
        {
            SiloResult result = job(progress);
            return (result, OutputFolder.WriteIssue(result, folder, previous, progress, terminal.Cancellation));
        });
        terminal.Warn(kept);

        VerdictPrinter.Tell(result, folder, terminal);
        return result;
    }
}
