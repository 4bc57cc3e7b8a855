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

    /// <summary>Walls, straight or curved, that meet each other and the circles at their ends alone.</summary>
    public IReadOnlyList<PlanEdge> Walls { get; init; } = [];

    public IReadOnlyList<SketchCircle> Circles { get; init; } = [];

    /// <summary>
    /// The circles are alike and on a square grid, with nothing between them but joints and interstices.
    /// </summary>
    public bool IsLattice { get; init; }

    /// <summary>Otherwise a face with no name is a courtyard, unless it lies between three or four circles.</summary>
    public bool FillsEveryFace { get; init; }

    /// <summary>The pairs of circles that concrete joins.</summary>
    public IReadOnlyList<(string First, string Second, double Width)> Joints { get; init; } = [];

    /// <summary>The lines that the drawings are set out from.</summary>
    public ImmutableArray<GridLine> Grid { get; init; } = [];
}

/// <param name="IsAtX">It runs along y, at a given x.</param>
internal sealed record GridLine(string Label, bool IsAtX, double At);

/// <summary>The mid-surface of a circular wall.</summary>
/// <param name="Key">The entry of the project that drew it.</param>
internal sealed record SketchCircle(string Name, Vec3 Centre, double Diameter, string Key = "cells")
{
    public double? OwnThickness { get; init; }

    /// <summary>Walls inside it make it several compartments, and so it is a chain of arcs.</summary>
    public bool IsDivided { get; init; }
}
