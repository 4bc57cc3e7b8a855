using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Workbench.Runs;

/// <summary>What a kind of run is given.</summary>
/// <param name="Path">Of the project's file.</param>
internal sealed record RunInput(
    Project Project,
    string Path,
    IProgress<SiloProgress> Progress,
    CancellationToken Cancellation
)
{
    /// <summary>What to tell the user beside the results.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The path of a project that the run wrote, and its check if that was written too.</summary>
    public (string Path, SiloResult? Check)? NewProject { get; set; }
}

/// <summary>A button of the Run page. Its Portuguese is in Browser/app/words/pt.json.</summary>
/// <param name="Folder">Follows the project's name in that of the output folder, as on the command line.</param>
internal sealed record RunKind(string Id, string Title, string Purpose, string Folder, Func<RunInput, SiloResult> Work)
{
    public static readonly ImmutableArray<RunKind> All =
    [
        new(
            "design",
            "Design",
            "Choose the bars, and write the drawings, the schedules and the report.",
            "results",
            Design
        ),
        new(
            "size",
            "Find the thicknesses",
            "Write a new project with the cheapest thicknesses that pass.",
            "results",
            Size
        ),
        new("check", "Check", "Verify the bars of a silo that stands.", "check", run =>
            Check(run, new OwnerQuestions())
        )
        {
            Needs = "existing",
        },
        new(
            "highest-fill",
            "Find the highest fill",
            "Check a silo that stands, and find how high it may be filled.",
            "check",
            run => Check(run, new OwnerQuestions { HighestFill = true })
        )
        {
            Needs = "existing",
        },
        new(
            "tendons",
            "Strengthen with tendons",
            "Write a new project with the least external tendons that pass.",
            "check",
            run => Strengthen(run, StrengtheningMethod.Tendons, "tendons")
        )
        {
            Needs = "existing",
        },
        new(
            "liner",
            "Strengthen with a liner",
            "Write a new project with the least concrete liner that passes.",
            "check",
            run => Strengthen(run, StrengtheningMethod.Liner, "liner")
        )
        {
            Needs = "existing",
        },
    ];

    /// <summary>The section that the project must have.</summary>
    public string? Needs { get; init; }

    private static SiloResult Design(RunInput run) =>
        SiloAnalysis.Run(run.Project, run.Progress, run.Cancellation).Design(run.Progress, run.Cancellation);

    /// <summary>The new thicknesses get a project of their own. The verdict stays that of the open one.</summary>
    private static SiloResult Size(RunInput run)
    {
        if (SiloSizing.Run(run.Project, run.Progress, run.Cancellation).Sized is { } sized)
        {
            string file = $"{FreeName(run, "sized")}.yaml";
            ProjectFile.WriteNew(file, sized);
            run.NewProject = (file, null);
            run.Notes.Add($"The cheapest thicknesses are in {Path.GetFileName(file)}.");
        }
        else
        {
            run.Notes.Add("No thicknesses were found that pass, so no project was written.");
        }

        return Design(run);
    }

    /// <summary>The path of a new project beside the open one, without its extension.</summary>
    private static string FreeName(RunInput run, string suffix)
    {
        string stem = $"{Path.ChangeExtension(run.Path, null)}-{suffix}";
        return Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(n => n == 1 ? stem : $"{stem}-{n}")
            .First(each => !Path.Exists($"{each}.yaml") && !Path.Exists($"{each}-check"));
    }

    private static SiloResult Check(RunInput run, OwnerQuestions asked) =>
        SiloModel.Of(run.Project).Assess(BarsOf(run.Project), asked, run.Progress, run.Cancellation);

    /// <summary>The new work gets a project of its own. The verdict that is shown stays that of the open one.</summary>
    private static SiloResult Strengthen(RunInput run, StrengtheningMethod method, string suffix)
    {
        SiloResult asItStands = Check(run, new OwnerQuestions());
        if (asItStands.Status != SiloStatus.Fail)
        {
            run.Notes.Add("Nothing fails, so no project was written.");
            return asItStands;
        }

        SiloResult cured = SiloModel
            .Of(run.Project)
            .Strengthen(BarsOf(run.Project), method, run.Progress, run.Cancellation);
        if (cured.Status == SiloStatus.Fail)
        {
            run.Notes.Add($"Nothing of this kind passes, so no project was written. {cured.Answers[0]}");
            return asItStands;
        }

        string name = FreeName(run, suffix);
        OutputFolder.Write(cured, $"{name}-check", run.Progress, run.Cancellation);
        ProjectFile.WriteNew($"{name}.yaml", cured.Analysis.Project);
        run.NewProject = ($"{name}.yaml", cured);
        run.Notes.Add($"The strengthened silo is {Path.GetFileName(name)}.yaml.");
        return asItStands;
    }

    private static Existing BarsOf(Project project) =>
        project.Existing
        ?? throw Files.Refusals.Of("missing; give the bars in that section of the project.", "existing");
}
