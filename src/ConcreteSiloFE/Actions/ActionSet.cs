using ConcreteSiloFE.Actions.Climate;
using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Actions.Earthquake;
using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions;

/// <summary>All the actions on a silo: their load cases, their combinations, and how each was found.</summary>
internal sealed record ActionSet
{
    public required LoadPlan Loads { get; init; }

    public required ImmutableArray<CombinationRule> Combinations { get; init; }

    /// <summary>By compartment.</summary>
    public required ImmutableArray<CompartmentUse> Uses { get; init; }

    public required ImmutableArray<WindDirection> Winds { get; init; }

    /// <summary>By fill pattern. Empty without an earthquake, or without the structure.</summary>
    public required ImmutableArray<SeismicResponse> Seismic { get; init; }

    public required ImmutableArray<ActionTopic> Topics { get; init; }

    public required ImmutableArray<Parameter> Parameters { get; init; }

    public required ImmutableArray<Notice> Notices { get; init; }

    /// <summary>The loads on the roof that have mass, each with its quasi-permanent factor.</summary>
    public required ImmutableArray<(LoadCase Case, double Factor)> Weights { get; init; }

    /// <summary>
    /// The structure is asked for only if there is an earthquake. Without it, the seismic cases cannot be applied.
    /// </summary>
    public static ActionSet Build(
        SiloGeometry silo,
        Func<(SiloMesh Mesh, FactorisedModel Solver)>? structure = null,
        RunControl? work = null
    )
    {
        Project project = silo.Project;
        var log = new ActionLog();
        ImmutableArray<CompartmentUse> uses = CompartmentUse.Of(silo);
        ImmutableArray<CompartmentTerms> compartments = [.. uses.Select(use => CompartmentTerms.Of(silo, use))];
        ImmutableArray<WindDirection> winds = AddStaticActions(silo, compartments, log);

        var table = new FactorTable(project);
        var list = new CombinationList(table, Present(log, compartments));
        ImmutableArray<(LoadCase, double)> weights =
        [
            .. log
                .Weights.Where(weight => weight.Action is ActionKind.Permanent or ActionKind.Imposed or ActionKind.Snow)
                .Select(weight =>
                    (weight.Case, weight.Action == ActionKind.Permanent ? 1 : table.Psi(weight.Action, 2).Value)
                ),
        ];
        SeismicAction? earthquake = project.Seismic is { } seismic
            ? new SeismicAction(silo, seismic, compartments, log)
            : null;
        ImmutableArray<CombinationRule> rules =
        [
            .. list.Persistent(),
            .. log.Accidents.SelectMany(accident => list.Accident(accident.Name, accident.Action, accident.Term)),
            .. earthquake?.AddCases(list) ?? [],
            .. list.Overturning(),
            .. list.Service(),
        ];
        if (earthquake is not null && structure?.Invoke() is var (mesh, solver))
        {
            earthquake.Analyse(mesh, solver, weights, work ?? RunControl.Quiet);
        }

        earthquake?.Explain();
        return new ActionSet
        {
            Loads = new LoadPlan(
                [.. log.Cases],
                new CombinationTrees(log, compartments).Of(rules),
                [.. Shapes(log, uses)]
            ),
            Combinations = rules,
            Uses = uses,
            Winds = winds,
            Seismic = earthquake?.Responses ?? [],
            Topics = [.. log.Topics],
            Parameters = [.. log.Parameters],
            Notices = [.. log.Notices.Concat(DefaultNotices.Of(silo)).Distinct()],
            Weights = weights,
        };
    }

    /// <summary>The masses with every compartment full that can be, or with all empty.</summary>
    public SeismicMasses Masses(SiloMesh mesh, bool full) =>
        SeismicMasses.Of(mesh, Weights, Uses.Where(use => full && !use.Solids.IsEmpty));

    private static ImmutableArray<WindDirection> AddStaticActions(
        SiloGeometry silo,
        ImmutableArray<CompartmentTerms> compartments,
        ActionLog log
    )
    {
        var given = new GivenLoads(silo, compartments, log);
        given.AddWeights();
        ProductAction.Add(silo, compartments, log);
        ImmutableArray<WindDirection> winds = silo.Project.Wind is { } wind
            ? new WindAction(silo, wind, log).Add()
            : [];
        if (silo.Project.Snow is { } snow)
        {
            new SnowAction(silo, snow, log).Add();
        }

        if (silo.Project.Thermal is { } thermal)
        {
            new ThermalAction(silo, thermal, log).Add(compartments);
        }

        given.AddOwn();
        return winds;
    }

    private static List<ActionKind> Present(ActionLog log, ImmutableArray<CompartmentTerms> compartments) =>
        [
            .. Enum.GetValues<ActionKind>()
                .Where(action =>
                    log.TermOf(action) is not null
                    || (action == ActionKind.Product && compartments.Any(terms => terms.CanFill))
                    || (action == ActionKind.Thermal && compartments.Any(terms => terms.Thermal.Count > 0))
                ),
        ];

    /// <summary>A few loadings whose deformed shapes show how the silo works.</summary>
    private static IEnumerable<Combination> Shapes(ActionLog log, ImmutableArray<CompartmentUse> uses)
    {
        IEnumerable<string> Discharging(CompartmentShape? shape) =>
            uses.Where(use => !use.Solids.IsEmpty && (shape is null || use.Compartment.Shape == shape))
                .Take(1)
                .Select(use => $"{use.Compartment.Name}/discharge/max-normal");
        string[] names =
        [
            "self-weight",
            .. Discharging(null),
            .. Discharging(CompartmentShape.Interstice),
            "wind/+y",
            "seismic/full/+y",
        ];
        return names
            .Distinct()
            .Select(name => (Name: name, Index: log.Cases.FindIndex(loadCase => loadCase.Name == name)))
            .Where(entry => entry.Index >= 0)
            .Select(entry => new Combination(entry.Name, [new CaseFactor(entry.Index, 1)], []));
    }
}
