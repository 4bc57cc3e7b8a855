using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;
using ConcreteSiloFE.Studies.Remedies;
using ConcreteSiloFE.Studies.Solids;

namespace ConcreteSiloFE;

/// <summary>The verdict on a silo.</summary>
public enum SiloStatus
{
    /// <summary>
    /// Every check holds. See <see cref="SiloResult.NotChecked"/> for the rules that are not covered.
    /// </summary>
    Pass,

    /// <summary>At least one check fails.</summary>
    Fail,

    /// <summary>Nothing fails, but some of the structure has no bars to check.</summary>
    Incomplete,
}

/// <summary>The design of a silo, or the check of its given bars.</summary>
public sealed class SiloResult
{
    internal SiloResult(
        SiloAnalysis analysis,
        ShellDesign shells,
        MemberDesign members,
        BarModel? bars,
        OwnerAnswers? answers = null,
        Existing? ownBars = null
    )
    {
        (Analysis, Shells, Members, Bars, OwnerAnswers) = (analysis, shells, members, bars, answers);
        OwnBars = ownBars;
        AnalysedSilo silo = analysis.Silo;
        Tendons = TendonSchedule.Of(silo.Loads.Tendons);
        AllChecks = [.. shells.Checks, .. members.Checks, .. ModelChecks.Of(silo), .. bars?.Failures ?? []];
        IEnumerable<Notice> notices =
        [
            .. silo.Project.Doubts.Select(doubt => doubt.Warning),
            .. analysis.Actions.Notices,
            .. shells.Materials.Survey.Notices(shells.Materials),
            .. ModelNotices.Of(silo.Project, silo.Mesh),
            .. shells.Notices,
            .. members.Notices,
            .. bars?.Notices ?? [],
            .. OutletWarning.For(silo.Project, silo.Geometry),
            .. GeneralOmissions.Of(silo.Project),
            .. ownBars is null ? UnusedSurvey(silo.Project, bars) : [],
        ];
        Notices = [.. notices.Distinct().OrderBy(notice => !notice.CastsDoubt).ThenBy(notice => notice.Omission)];
    }

    /// <summary>The analysis that it rests on.</summary>
    public SiloAnalysis Analysis { get; }

    /// <summary>The verdict.</summary>
    public SiloStatus Status =>
        AllChecks.Any(check => check.Fails) ? SiloStatus.Fail
        : IsComplete ? SiloStatus.Pass
        : SiloStatus.Incomplete;

    /// <summary>The highest ratio of effect to resistance. Detailing rules count only where they fail.</summary>
    public double MaxUtilisation =>
        AllChecks.Where(check => check.Counts).Select(check => check.Utilisation).DefaultIfEmpty().Max();

    /// <summary>The checks that count, each where it governs, the most used first.</summary>
    public IReadOnlyList<CheckResult> Checks =>
        [
            .. AllChecks
                .GroupBy(check => (check.Place.Part, check.Kind))
                .SelectMany(alike => alike.Select((check, index) => new CheckResult(check, index + 1)))
                .Where(result => result.Check.Counts)
                .OrderByDescending(result => result.Utilisation),
        ];

    /// <summary>What whoever signs for the results must be told.</summary>
    public IReadOnlyList<string> Warnings => Texts(NoticeKind.Warning);

    /// <summary>Parts without bars, and rules that apply but are not covered.</summary>
    public IReadOnlyList<string> NotChecked => Texts(NoticeKind.NotChecked);

    /// <summary>The choices that the program made for the user.</summary>
    public IReadOnlyList<string> Assumptions => Texts(NoticeKind.Assumption);

    /// <summary>The mass of the bars with their laps, in kg. Null for a check, whose bars are not detailed.</summary>
    public double? SteelMass => Bars?.SteelMass;

    /// <summary>
    /// The designed bars in the form that
    /// <see cref="SiloAnalysis.Check(Existing, IProgress{SiloProgress}, CancellationToken)"/> takes. Null for a check.
    /// </summary>
    public Existing? DesignedBars =>
        Bars is null || OwnBars is not null
            ? OwnBars
            : Members.AddTo(GivenBars.From(Shells)) with
            {
                Tendons = [.. Analysis.Silo.Loads.Tendons.Select(band => band.AsInput())],
            };

    /// <summary>The mass of the tendons as they are cut, in kg. It is no part of <see cref="SteelMass"/>.</summary>
    public double TendonMass => Tendons.Sum(tendon => tendon.Mass);

    /// <summary>The bar bending schedule. Empty for a check.</summary>
    public IReadOnlyList<ScheduledBars> Schedule => [.. (Bars?.Schedule ?? []).Select(ScheduledBars.Of)];

    /// <summary>Those of the warnings that mean that the verdict may be wrong.</summary>
    public IReadOnlyList<string> Doubts => [.. DoubtNotices.Select(notice => notice.Text.ToString())];

    /// <summary>The answers to the owner's questions, in words.</summary>
    public IReadOnlyList<string> Answers =>
        [.. (OwnerAnswers?.Sentences() ?? []).Select(sentence => sentence.ToString())];

    /// <summary>What every output is marked with, unless the silo passes.</summary>
    public string? Stamp => StampPhrase?.ToString();

    internal ShellDesign Shells { get; }

    internal MemberDesign Members { get; }

    internal BarModel? Bars { get; }

    /// <summary>The designer's own bars, where those were detailed.</summary>
    internal Existing? OwnBars { get; }

    internal ImmutableArray<ScheduledTendon> Tendons { get; }

    /// <summary>The liner of a check, if it has one.</summary>
    internal LinerWork? LinerWork { get; init; }

    internal OwnerAnswers? OwnerAnswers { get; }

    internal ImmutableArray<Check> AllChecks { get; }

    internal ImmutableArray<Notice> Notices { get; }

    /// <summary>The warnings that the verdict may be wrong.</summary>
    internal IEnumerable<Notice> DoubtNotices => Notices.Where(notice => notice.CastsDoubt);

    internal string StatusKey => Status.ToString().ToLowerInvariant();

    /// <summary>What every output prints in place of <c>title_block.status</c>. Null for a pass.</summary>
    internal Phrase? StampPhrase =>
        Status switch
        {
            SiloStatus.Fail => Phrase.Of($"FAILS: NOT FOR CONSTRUCTION"),
            SiloStatus.Incomplete => Phrase.Of($"INCOMPLETE: NOT FOR CONSTRUCTION"),
            _ => null,
        };

    /// <summary>The status to print: the stamp, or else the user's own words.</summary>
    internal Phrase IssueStatus => StampPhrase ?? Phrase.Of($"{Analysis.Project.TitleBlock.Status}");

    internal Verdict Verdict => Verdict.Of(AllChecks, IsComplete);

    private bool IsComplete => Shells.Uncovered.IsEmpty && Members.WithoutBars.IsEmpty;

    internal SiloResult With(BarModel bars) =>
        new(Analysis, Shells, Members, bars, OwnerAnswers, OwnBars) { LinerWork = LinerWork };

    internal SiloResult With(OwnerAnswers answers) =>
        new(Analysis, Shells, Members, Bars, answers) { LinerWork = LinerWork };

    private static IEnumerable<Notice> UnusedSurvey(Project project, BarModel? designed)
    {
        if (designed is not null && project.Existing is not null)
        {
            yield return Notice.Doubt(
                $"This is a design of new bars. Those under existing are not used: silofe check tests them."
            );
        }

        if (designed is not null && (project.Assessment is not null || project.Concrete.Cores.Count > 0))
        {
            yield return Notice.Doubt(
                $"This is a design of new bars, but it has the partial factors of a silo that stands."
            );
        }
    }

    private List<string> Texts(NoticeKind kind) =>
        [.. Notices.Where(notice => notice.Kind == kind).Select(notice => notice.Text.ToString())];
}
