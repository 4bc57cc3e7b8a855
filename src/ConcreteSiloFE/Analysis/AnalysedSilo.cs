using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Analysis;

/// <summary>A silo with all its load cases solved: what the design stages start from.</summary>
internal sealed record AnalysedSilo(
    Project Project,
    SiloMesh Mesh,
    LoadPlan Loads,
    ZoneLayout Layout,
    AnalysisResults Results
)
{
    [ThreadStatic]
    private static float[]? _roomOfThread;

    private ForceRanges? _ranges;
    private object? _gate;

    public SiloGeometry Geometry => Mesh.Geometry;

    public int Dofs => Results.Dofs;

    /// <summary>One for each situation that applies.</summary>
    public ImmutableDictionary<Situation, Envelope> Envelopes { get; } =
        Loads.Combinations.ToImmutableDictionary(entry => entry.Key, entry => new Envelope(entry.Value));

    /// <summary>Where <see cref="Ranges"/> is kept.</summary>
    public Stage RangesStage { get; init; } = Stage.Uncached;

    /// <summary>It is worked out from the forces at the stations each time, so keep what is needed again.</summary>
    public Response ForcesAt(DesignPoint point) => Results.Points[point.Index];

    /// <summary>The same for a pass through many points. It lasts only until this thread's next call.</summary>
    public Response PassingForcesAt(int point)
    {
        int length = Loads.Cases.Length * Resultants.Count;
        _roomOfThread = _roomOfThread?.Length == length ? _roomOfThread : new float[length];
        return ResponseList.Borrow(Results.Points, point, _roomOfThread);
    }

    /// <summary>They are found once, when they are first asked for.</summary>
    public ForceRanges Ranges(RunControl control) =>
        LazyInitializer.EnsureInitialized(ref _ranges, ref _gate, () =>
            RangesStage.Value(() => SharedObjects.None, () => ForceRanges.Of(this, control))
        );
}
