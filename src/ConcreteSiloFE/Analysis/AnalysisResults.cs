using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Analysis;

/// <summary>What is kept of every load case once it is solved.</summary>
internal sealed record AnalysisResults
{
    /// <summary>Shell forces, by design point or other gauge.</summary>
    public required IReadOnlyList<Response> Points { get; init; }

    /// <summary>
    /// By beam element, the section forces at its two ends: N (tension positive), Vy, Vz, T, My, Mz in its own axes.
    /// </summary>
    public required ImmutableArray<(Response Start, Response End)> Beams { get; init; }

    /// <summary>
    /// By joint strip, per metre of height: the force across the joint in each quarter of its width (0 to 3, tension
    /// positive), their moment about the vertical centre line (4), and the horizontal (5) and vertical (6) shear
    /// between the two cells.
    /// </summary>
    public required ImmutableArray<Response> JointStrips { get; init; }

    /// <summary>
    /// By node: ux, uy, uz, rx, ry, rz. Kept for the nodes of slabs, roof and raft, the top edge and the column heads.
    /// </summary>
    public required IReadOnlyDictionary<int, Response> Displacements { get; init; }

    /// <summary>By ground node: Fx, Fy, Fz, Mx, My, Mz that the ground exerts on the silo.</summary>
    public required IReadOnlyDictionary<int, Response> Reactions { get; init; }

    /// <summary>By load case.</summary>
    public required ImmutableArray<EquilibriumSums> Equilibrium { get; init; }

    public required ImmutableArray<DeformedShape> Shapes { get; init; }

    /// <summary>The number of equations.</summary>
    public required int Dofs { get; init; }
}

/// <summary>Fx, Fy, Fz, Mx, My, Mz about the origin.</summary>
/// <param name="Error">The largest sum of applied and reaction, over the sizes of the loads and reactions.</param>
internal sealed record EquilibriumSums(
    string Case,
    ImmutableArray<double> Applied,
    ImmutableArray<double> Reaction,
    double Error
)
{
    public const double Tolerance = 1e-6;
}

/// <param name="Translations">By node.</param>
internal sealed record DeformedShape(Combination Combination, ImmutableArray<Vec3> Translations);
