using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>
/// The walls of a plan as they are drawn. <see cref="PlanGraphBuilder"/> finds their junctions and faces.
/// </summary>
/// <param name="Thickness">Of the walls, at the foot of the storage wall.</param>
internal sealed record PlanSketch(double Thickness)
{
    /// <summary>The mid-surfaces of straight walls. They may cross and overlap.</summary>
    public IReadOnlyList<(Vec3 From, Vec3 To)> Lines { get; init; } = [];

    /// <summary>A point in each face that the lines close, in the order of the cells, or in an interstice.</summary>
    public IReadOnlyList<(string Name, Vec3 Point)> Names { get; init; } = [];

    /// <summary>The names of the faces that a pattern leaves between its main cells.</summary>
    public IReadOnlyList<string> Between { get; init; } = [];

    /// <summary>The mid-surfaces of circular cells.</summary>
    public IReadOnlyList<(string Name, Vec3 Centre, double Diameter)> Circles { get; init; } = [];

    /// <summary>The pairs of circles that concrete joins.</summary>
    public IReadOnlyList<(string First, string Second, double Width)> Joints { get; init; } = [];

    /// <summary>The lines that the drawings are set out from.</summary>
    public ImmutableArray<GridLine> Grid { get; init; } = [];
}

/// <param name="IsAtX">It runs along y, at a given x.</param>
internal sealed record GridLine(string Label, bool IsAtX, double At);
