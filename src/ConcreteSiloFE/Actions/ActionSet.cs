using ConcreteSiloFE.Actions.Climate;
using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Actions.Earthquake;
using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1998;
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

    /// <summary>Builds the tree of one of the combinations with other factors, such as a student's.</summary>
    public required Func<CombinationRule, Term> TreeOf { get; init; }

    /// <summary>By compartment.</summary>
    public required ImmutableArray<CompartmentUse> Uses { get; init; }

    public required ImmutableArray<WindDirection> Winds { get; init; }

    /// <summary>By fill pattern. Empty without an earthquake, or without its modes.</summary>
    public required ImmutableArray<SeismicResponse> Seismic { get; init; }

    public required ImmutableArray<ActionTopic> Topics { get; init; }

    public required ImmutableArray<Parameter> Parameters { get; init; }

    public required ImmutableArray<Notice> Notices { get; init; }

    /// <summary>The loads on the roof that have mass, each with its quasi-permanent factor.</summary>
    public required ImmutableArray<(LoadCase Case, double Factor)> Weights { get; init; }

    /// <summary>The fills of the earthquake, each of which needs modes of its own.</summary>
    public required ImmutableArray<SeismicFill> SeismicFills { get; init; }

    public required ImmutableArray<DesignSpectrum> Spectra { get; init; }

    /// <summary>Whether its wind may still change once the frequencies of sway are known.</summary>
    public required bool WindNeedsFrequency { get; init; }

    /// <param name="project">Its actions and combinations.</param>
    /// <param name="silo">What they act on.</param>
    /// <param name="responses">
    /// One for each of <see cref="SeismicFills"/>. Without them the seismic cases cannot be applied.
    /// </param>
    /// <param name="frequencies">Without them, a structural factor that is not given is 1.</param>
    public static ActionSet Build(
        Project project,
        SiloGeometry silo,
        ImmutableArray<SeismicResponse>? responses = null,
        SwayFrequencies? frequencies = null
    )
    {
        var log = new ActionLog();
        ImmutableArray<CompartmentUse> uses = CompartmentUse.Of(project, silo);
        ImmutableArray<CompartmentTerms> compartments = [.. uses.Select(use => CompartmentTerms.Of(silo, use))];
        ImmutableArray<WindDirection> winds = AddStaticActions(project, silo, compartments, frequencies, log);

        var table = new FactorTable(project);
        var list = new CombinationList(table, Present(log, compartments));
        ImmutableArray<(LoadCase, double)> weights =
        [
            .. log
                .Weights.Where(weight => weight.Action is ActionKind.Permanent or ActionKind.Imposed or ActionKind.Snow)
                .Select(weight =>
                    (weight, weight.Action == ActionKind.Permanent ? 1 : table.Psi(weight.Action, 2).Value)
                ),
        ];
        SeismicAction? earthquake = project.Seismic is null
            ? null
            : new SeismicAction(project, silo, compartments, responses ?? [], log);
        ImmutableArray<CombinationRule> rules =
        [
            .. list.Persistent(),
            .. log.Accidents.SelectMany(accident => list.Accident(accident.Name, accident.Action, accident.Term)),
            .. earthquake?.AddCases(list) ?? [],
            .. list.Overturning(),
            .. list.Service(),
        ];
        earthquake?.Explain();
        var trees = new CombinationTrees(log, compartments);
        return new ActionSet
        {
            Loads = new LoadPlan([.. log.Cases], trees.Of(rules), [.. Shapes(log, uses)])
            {
                SwaySensitivity = earthquake?.Sensitivity ?? 0,
            },
            Combinations = rules,
            TreeOf = trees.Of,
            Uses = uses,
            Winds = winds,
            WindNeedsFrequency = project.Wind is { Frequency: null } && frequencies is null,
            Seismic = earthquake?.Responses ?? [],
            Topics = [.. log.Topics],
            Parameters = [.. log.Parameters, .. MaterialParameters.Of(project)],
            Notices = [.. log.Notices.Concat(DefaultNotices.Of(project, silo)).Distinct()],
            Weights = weights,
            SeismicFills = earthquake?.Fills ?? [],
            Spectra = earthquake?.Spectra ?? [],
        };
    }

    /// <summary>The masses with every compartment full that can be, or with all empty.</summary>
    public SeismicMasses Masses(SiloMesh mesh, bool full) =>
        SeismicMasses.Of(mesh, Weights, Uses.Where(use => full && !use.Solids.IsEmpty));

    private static ImmutableArray<WindDirection> AddStaticActions(
        Project project,
        SiloGeometry silo,
        ImmutableArray<CompartmentTerms> compartments,
        SwayFrequencies? frequencies,
        ActionLog log
    )
    {
        var given = new GivenLoads(project, silo, compartments, log);
        given.AddWeights();
        ProductAction.Add(project, silo, compartments, log);
        ImmutableArray<WindDirection> winds = project.Wind is { } wind
            ? new WindAction(project, silo, wind, new WindSway(project, frequencies), log).Add()
            : [];
        if (project.Snow is { } snow)
        {
            new SnowAction(project, silo, snow, log).Add();
        }

        if (project.Thermal is { } thermal)
        {
            new ThermalAction(project, silo, thermal, log).Add(compartments);
        }

        given.AddOwn();
        RestraintCases.Add(project, silo, log);
        return winds;
    }

    private static List<ActionKind> Present(ActionLog log, ImmutableArray<CompartmentTerms> compartments) =>
        [
            .. Enum.GetValues<ActionKind>()
                .Where(action =>
                    log.TermOf(action) is not null
                    || (action == ActionKind.Product && compartments.Any(terms => terms.CanFill))
                    || (action == ActionKind.Thermal && log.ThermalInService.Count > 0)
                    || (action == ActionKind.Thermal && compartments.Any(terms => terms.Thermal.Count > 0))
                ),
        ];

    /// <summary>A few loadings whose deformed shapes show how the silo works.</summary>
    private static IEnumerable<Combination> Shapes(ActionLog log, ImmutableArray<CompartmentUse> uses)
    {
        IEnumerable<string> Discharging(bool between) =>
            uses.Where(use => !use.Solids.IsEmpty && (!between || use.Compartment.IsBetween))
                .Take(1)
                .Select(use => $"{use.Compartment.Name}/discharge/max-normal");
        string[] names =
        [
            "self-weight",
            .. Discharging(between: false),
            .. Discharging(between: true),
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
