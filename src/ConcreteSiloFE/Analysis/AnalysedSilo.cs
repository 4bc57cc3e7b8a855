using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Analysis;

/// <summary>A silo with all its load cases solved: what the design stages start from.</summary>
/// <param name="Dofs">The number of equations.</param>
internal sealed record AnalysedSilo(
    Project Project,
    SiloMesh Mesh,
    LoadPlan Loads,
    ZoneLayout Layout,
    AnalysisResults Results,
    int Dofs
)
{
    public SiloGeometry Geometry => Mesh.Geometry;

    /// <summary>One for each situation that applies.</summary>
    public ImmutableDictionary<Situation, Envelope> Envelopes { get; } =
        Loads.Combinations.ToImmutableDictionary(entry => entry.Key, entry => new Envelope(entry.Value));

    public Response ForcesAt(DesignPoint point) => Results.Points[point.Index];
}
