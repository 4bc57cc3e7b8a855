using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Actions.Climate;
using ConcreteSiloFE.Actions.Earthquake;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using ConcreteSiloFE.Regions;
using ConcreteSiloFE.Studies.Assessment;

namespace ConcreteSiloFE;

/// <summary>A silo that has passed validation: the first stage of every run. Nothing has been solved yet.</summary>
public sealed partial class SiloModel
{
    private readonly Lazy<ActionSet> _actions;
    private readonly Lazy<SiloMesh> _mesh;
    private readonly Lazy<SiloPoint[]> _nodes;
    private readonly Lazy<SiloShell[]> _shells;

    internal SiloModel(Project project, SiloGeometry geometry, SiloCache? cache = null)
    {
        (Project, Geometry, Cache) = (project, geometry, cache);
        Stages = new CachedStages(project, cache);
        _actions = new Lazy<ActionSet>(() => WithTendons(ActionSet.Build(project, geometry)));
        _mesh = new Lazy<SiloMesh>(() => Located(BuildMesh));
        _nodes = new Lazy<SiloPoint[]>(() => [.. FullMesh.Model.Nodes.Select(SiloPoint.Of)]);
        _shells = new Lazy<SiloShell[]>(() => [.. FullMesh.Model.Shells.Zip(FullMesh.Places, SiloShell.Of)]);
    }

    /// <summary>The project that it was built from.</summary>
    public Project Project { get; }

    /// <summary>The nodes of the mesh. The silo is meshed when they or the shells are first asked for.</summary>
    public IReadOnlyList<SiloPoint> Nodes => _nodes.Value;

    /// <summary>The shell elements of the mesh.</summary>
    public IReadOnlyList<SiloShell> Shells => _shells.Value;

    /// <summary>Every load case, in the order in which they are solved.</summary>
    public IReadOnlyList<SiloLoadCase> LoadCases =>
        [.. Actions.Loads.Cases.Select(loadCase => new SiloLoadCase(loadCase.Name, loadCase.Action.Key()))];

    /// <summary>The combinations of actions, before fill patterns and directions are chosen.</summary>
    public IReadOnlyList<SiloCombination> Combinations => [.. Actions.Combinations.Select(SiloCombination.Of)];

    internal SiloGeometry Geometry { get; }

    internal SiloCache? Cache { get; }

    internal CachedStages Stages { get; }

    /// <summary>Its seismic cases cannot be applied: see <see cref="ActionsOn"/>.</summary>
    internal ActionSet Actions => _actions.Value;

    internal SiloMesh FullMesh => _mesh.Value;

    /// <summary>Checks a project, and builds its geometry.</summary>
    /// <exception cref="InputException">The project has mistakes.</exception>
    public static SiloModel Of(Project project) => Of(project, null);

    /// <summary>The same, for a model whose stages are taken from a cache where they can be, and kept there.</summary>
    /// <exception cref="InputException">The project has mistakes.</exception>
    public static SiloModel Of(Project project, SiloCache? cache)
    {
        InputException.ThrowIfAny(SiloAnalysis.Validate(project));
        return new SiloModel(project, GeometryBuilder.Build(project), cache);
    }

    /// <summary>Meshes the silo, applies its actions and solves every load case.</summary>
    /// <exception cref="InputException">The silo is too large for this machine, or is a mechanism.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public SiloAnalysis Analyse(IProgress<SiloProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        RunControl run = SiloProgress.Control(progress, cancellationToken);
        using Structure structure = Meshed(run);
        return AnalyseOn(structure, run);
    }

    internal Structure Factorise(RunControl run) => Meshed(run).Factorised();

    /// <summary>The structure, which is factorised only if the cache lacks what is asked of it.</summary>
    internal Structure Meshed(RunControl run)
    {
        run.Report("Meshing");
        return new Structure(FullMesh, run, Located);
    }

    /// <summary>The actions with what needs the structure: frequencies for wind, seismic modes, and tendons.</summary>
    internal ActionSet ActionsOn(Structure structure, RunControl run, bool withEarthquake = true)
    {
        bool shakes = (withEarthquake || TendonsAreOpen) && !Actions.SeismicFills.IsEmpty;
        if (!shakes && !Actions.WindNeedsFrequency && !TendonsAreOpen)
        {
            return Actions;
        }

        var finder = new ModeFinder(structure, run);
        Vibration Find() =>
            new(
                shakes ? finder.Responses(Actions) : null,
                Actions.WindNeedsFrequency ? finder.FirstSway(Actions.Masses(structure.Mesh, full: true)) : null
            );
        Stage stage = shakes || Actions.SeismicFills.IsEmpty ? Stages.Modes : Stage.Uncached;
        Vibration found = stage.Value(() => CachedStages.SharedBy(Actions), Find);
        return WithTendons(ActionSet.Build(Project, Geometry, found.Responses, found.Frequencies), structure, run);
    }

    /// <summary>The structure may be that of another model, if only the contents differ.</summary>
    internal SiloAnalysis AnalyseOn(Structure structure, RunControl run)
    {
        structure.PrepareToAnalyse();
        ActionSet actions = ActionsOn(structure, run);
        AnalysedSilo silo = structure.Analyse(Project, actions.Loads, run, Stages.Forces);
        return new SiloAnalysis(this, silo with { RangesStage = Stages.Ranges }, actions);
    }

    /// <summary>
    /// Solves some of the load cases, and keeps the forces at a few gauges. The others count as zero.
    /// </summary>
    internal (ActionSet Actions, ImmutableArray<Response> Forces) Read(
        IReadOnlyList<Gauge> gauges,
        Func<LoadCase, bool> isWanted,
        RunControl run
    )
    {
        using Structure structure = Meshed(run);

        // The modes take longer than all the other cases together, so they are found only if wanted.
        bool needsModes = Actions.Loads.Cases.Any(each => each.Action == ActionKind.Seismic && isWanted(each));
        ActionSet actions = ActionsOn(structure, run, needsModes);
        if (Kept(gauges, actions.Loads.Cases, isWanted, run) is { } kept)
        {
            return (actions, kept);
        }

        LoadPlan wanted = actions.Loads with { Cases = [.. actions.Loads.Cases.Where(isWanted)] };
        int[] places = PlacesAmong(actions.Loads.Cases, isWanted);
        return (actions, InAllCases(structure.Read(wanted, gauges, run), places));
    }

    /// <summary>
    /// The same without the actions. After a run, it needs only the forces at the gauges from the cache.
    /// </summary>
    internal ImmutableArray<Response> ReadForces(
        IReadOnlyList<Gauge> gauges,
        Func<LoadCase, bool> isWanted,
        RunControl run
    ) =>
        !TendonsAreOpen && Kept(gauges, Actions.Loads.Cases, isWanted, run) is { } kept
            ? kept
            : Read(gauges, isWanted, run).Forces;

    internal Modes FindModes(bool full, int? count, RunControl run)
    {
        using Structure structure = Factorise(run);
        return new ModeFinder(structure, run).Listed(Actions.Masses(FullMesh, full), count);
    }

    /// <summary>By case, its place among those that are wanted, or −1.</summary>
    private static int[] PlacesAmong(ImmutableArray<LoadCase> cases, Func<LoadCase, bool> isWanted)
    {
        int next = 0;
        return [.. cases.Select(each => isWanted(each) ? next++ : -1)];
    }

    private static ImmutableArray<Response> InAllCases(IEnumerable<Response> found, int[] places) =>
        [
            .. found.Select(some =>
                Response.Of(places.Length, index => places[index] < 0 ? default : some[places[index]])
            ),
        ];

    private ImmutableArray<Response>? Kept(
        IReadOnlyList<Gauge> gauges,
        ImmutableArray<LoadCase> cases,
        Func<LoadCase, bool> isWanted,
        RunControl run
    ) =>
        Stages.Forces.Find() is { } blocks
        && GaugeReadings.Of(gauges, blocks, StationFormat.Of(FullMesh), cases, run) is { } kept
            ? InAllCases(kept, [.. cases.Select((each, index) => isWanted(each) ? index : -1)])
            : null;

    private SiloMesh BuildMesh()
    {
        var settings = MeshSettings.Of(Project);
        SizeGuard.Check(Geometry, settings.SizeFor(Geometry), MemoryEstimate.Available);
        return Mesher.Build(Geometry, settings);
    }

    /// <summary>Adds to a stage's refusal the place in the file of the key that it names.</summary>
    private T Located<T>(Func<T> stage)
    {
        try
        {
            return stage();
        }
        catch (InputException refusal)
        {
            throw Located(refusal);
        }
    }

    private InputException Located(InputException refusal) => new([.. refusal.Errors.Select(Project.Locate)]);

    private sealed record Vibration(ImmutableArray<SeismicResponse>? Responses, SwayFrequencies? Frequencies);
}
