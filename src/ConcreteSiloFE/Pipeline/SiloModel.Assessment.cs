using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using ConcreteSiloFE.Studies.Assessment;
using ConcreteSiloFE.Studies.Remedies;

namespace ConcreteSiloFE;

// A silo that stands: its check, the owner's questions, and its strengthening.
public sealed partial class SiloModel
{
    /// <summary>Checks given bars, and answers the owner's questions on the same factorisation.</summary>
    /// <exception cref="InputException">The bars or the questions have mistakes.</exception>
    public SiloResult Assess(
        Existing bars,
        OwnerQuestions asked,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(bars);
        ArgumentNullException.ThrowIfNull(asked);
        InputException.ThrowIfAny(Validate(bars));
        InputException.ThrowIfAny([.. OwnerStudy.Validate(Project, Geometry, asked)]);
        return (WithTendonsOf(bars) ?? this).Assess(
            bars with
            {
                Tendons = [],
            },
            asked,
            SiloProgress.Control(progress, cancellationToken)
        );
    }

    /// <summary>
    /// Finds the least new work of one kind with which the given bars pass, and checks the silo with it.
    /// </summary>
    /// <returns>
    /// A check whose project holds the new work and the bars. If it fails, nothing of the kind can pass, and it is the
    /// best that was found. A silo that does not fail gets no new work.
    /// </returns>
    /// <exception cref="InputException">The bars have mistakes, or a second liner is asked for.</exception>
    public SiloResult Strengthen(
        Existing bars,
        StrengtheningMethod method,
        IProgress<SiloProgress>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(bars);
        InputException.ThrowIfAny(Validate(bars));
        if (method == StrengtheningMethod.Liner && Project.Liner is not null)
        {
            throw new InputException(
                Project.Locate(
                    new InputError("liner", "The project has a liner. Remove it and its bars, to have one designed.")
                )
            );
        }

        RunControl run = SiloProgress.Control(progress, cancellationToken);
        (SiloModel model, bars) = (WithTendonsOf(bars) ?? this, bars with { Tendons = [] });
        using Structure structure = model.Factorise(run);
        Trials trials = model.TrialsOn(structure, run);
        run.Report("Checking the silo as it stands");
        trials.InFull(model.Project, bars);
        return model.Strengthened(trials, bars, method, run);
    }

    internal IReadOnlyList<InputError> Validate(Existing bars)
    {
        Project surveyed = Project with { Existing = bars };
        List<InputError> errors = [.. KeyChecks.Check(surveyed)];
        IEnumerable<InputError> joined = ExistingRules
            .Check(bars, Geometry)
            .Concat(TendonMistakes(bars))
            .Concat(LinerRules.Check(Project, bars));
        return [.. (errors.Count > 0 ? errors : joined).Select(surveyed.Locate)];
    }

    private SiloResult Assess(Existing bars, OwnerQuestions asked, RunControl run)
    {
        using Structure structure = Meshed(run);
        SiloResult result = AnalyseOn(structure, run).Check(bars, run);
        Trials trials = TrialsOn(structure, run);
        trials.Learn(result.Analysis.Silo, new Outcome(result.Shells, result.Members, result.Verdict));
        var uses = new UseStudy(Project, Geometry, bars, trials);
        OwnerAnswers answers = OwnerStudy.Answer(Project, Geometry, result.Verdict, asked, uses.InFull, uses.Guess);
        if (result.Verdict.Worst is null)
        {
            return result.With(answers);
        }

        run.Report("Finding what to survey next");
        var survey = new SurveyStudy(trials, bars);
        IEnumerable<SurveyNeed> needs = survey
            .OfStructure()
            .Concat(asked.Remedies ? survey.OfAssumedKeys(changed => VerdictOf(changed, bars, run)) : []);
        ImmutableArray<SurveyNeed> ranked = [.. needs.OrderByDescending(need => need.Utilisation)];
        answers = answers with { Survey = ranked, Openings = survey.WhereToOpen(ranked) };
        if (asked.Remedies && result.Verdict.IsComplete)
        {
            StrengtheningMethod[] methods =
                result.Status != SiloStatus.Fail ? []
                : Project.Liner is null ? Enum.GetValues<StrengtheningMethod>()
                : [StrengtheningMethod.Tendons];
            double? common = answers.HighestFill!.Height;
            answers = answers with
            {
                Fills = common is null ? [] : uses.EachRaised(common.Value),
                Rules = [.. uses.Rules(common ?? 0)],
                Strengthenings =
                [
                    .. methods.SelectMany(method =>
                        Strengthened(trials, bars, method, run).OwnerAnswers!.Strengthenings
                    ),
                ],
            };
        }

        return result.With(answers);
    }

    /// <summary>What the search found is checked afresh, as <c>silofe check</c> would.</summary>
    private SiloResult Strengthened(Trials trials, Existing bars, StrengtheningMethod method, RunControl run)
    {
        Remedied OnOwnStructure(Project lined, Func<Trials, Remedied> search)
        {
            var model = new SiloModel(lined, GeometryBuilder.Build(lined));
            using Structure structure = model.Factorise(run);
            return search(model.TrialsOn(structure, run));
        }

        Remedied? found =
            method == StrengtheningMethod.Tendons
                ? new TendonRemedy(trials, bars).Find()
                : new LinerRemedy(trials.First, bars, OnOwnStructure).Find();
        Project project = found?.Project ?? Project with { Existing = bars };
        SiloResult result = Of(project).Assess(project.Existing!, new OwnerQuestions(), run);
        if (found is null && result.Status != SiloStatus.Fail)
        {
            return result;
        }

        OwnerAnswers answers = result.OwnerAnswers!;
        SiloGeometry geometry = result.Analysis.Silo.Geometry;
        double steel =
            method == StrengtheningMethod.Liner
                ? result.LinerWork?.Bars.SteelMass ?? 0
                : result
                    .Tendons.Where(tendon => tendon.Band.Path.Entry >= Project.Prestress.Count)
                    .Sum(tendon => tendon.Mass);
        var remedy = new Strengthening(
            method,
            result.Status == SiloStatus.Fail ? null : found!.Work,
            result.Verdict,
            steel,
            method == StrengtheningMethod.Liner ? result.LinerWork?.Concrete ?? 0 : 0,
            Math.Floor(AllowedFill.Of(project, geometry).Sum(fill => fill.Tonnes))
        );
        return result.With(answers with { Strengthenings = [remedy] });
    }

    private static Verdict? VerdictOf(Project project, Existing bars, RunControl run)
    {
        if (SiloAnalysis.Validate(project with { Existing = bars }).Count > 0)
        {
            return null;
        }

        var model = new SiloModel(project, GeometryBuilder.Build(project));
        using Structure structure = model.Factorise(run);
        return model.TrialsOn(structure, run).InFull(project, bars).Verdict;
    }

    /// <summary>Other fills, products and external tendons leave the structure as it is.</summary>
    private Trials TrialsOn(Structure structure, RunControl run)
    {
        LoadPlan LoadsOf(Project changed)
        {
            InputException.ThrowIfAny(SiloAnalysis.Validate(changed));
            SiloGeometry geometry = Geometry with
            {
                Tendons = [.. new TendonLayout(Geometry, SiloMaterials.Of(changed)).Of(changed.Prestress)],
            };
            if (changed.Bottom.OutletEccentricity != Project.Bottom.OutletEccentricity)
            {
                // The outlet of a flat bottom is no part of the mesh, but decides the loads.
                IEnumerable<Compartment> moved = Geometry.Compartments.Zip(
                    GeometryBuilder.Build(changed).Compartments,
                    (own, other) => own with { Outlets = other.Outlets }
                );
                geometry = geometry with { Compartments = [.. moved] };
            }

            return new SiloModel(changed, geometry).ActionsOn(structure, run with { OnProgress = null }).Loads;
        }

        return new Trials(structure, LoadsOf, run);
    }
}
