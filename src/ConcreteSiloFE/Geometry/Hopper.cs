using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>The inner face of a hopper. Sizes along x and y are diameters for a cone.</summary>
/// <param name="HalfAngle">To the vertical, of the flattest faces, as if the outlet were central.</param>
/// <param name="Depth">From the transition down to the outlet.</param>
/// <param name="Offset">From the compartment's centre to the outlet's, in plan.</param>
internal sealed record Hopper(
    HopperShape Shape,
    double HalfAngle,
    double Thickness,
    double Depth,
    double TopX,
    double TopY,
    double OutletX,
    double OutletY,
    Vec3 Offset
)
{
    /// <summary>It is no part of the model, and hangs its loads from the concrete round its top.</summary>
    public bool IsSteel { get; init; }

    /// <summary>
    /// Under a regular polygon, the number of faces and the direction in which one of them looks. The sizes are then
    /// across the flats.
    /// </summary>
    public (int Faces, double Angle)? Polygon { get; init; }

    /// <summary>It takes only a part of its compartment, and hangs from a hole in a flat slab.</summary>
    public bool HangsFromSlab { get; init; }

    /// <summary>Of such hoppers in one compartment. The areas and the volume are those of them all.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The angle in plan from one face to the next.</summary>
    public double Turn => 360.0 / (Polygon?.Faces ?? 4);

    /// <summary>Half the width of a face, over its distance from the centre.</summary>
    public double Spread => Polygon is null ? 1 : Degrees.Tan(Turn / 2);

    /// <summary>From the apex of the flattest faces up to the outlet.</summary>
    public double OutletAboveApex => Math.Min(OutletX, OutletY) / 2 / Degrees.Tan(HalfAngle);

    /// <summary>From the apex up to the transition: hh of EN 1991-4.</summary>
    public double Height => Depth + OutletAboveApex;

    public double TopArea => AreaOf(TopX, TopY);

    public double OutletArea => AreaOf(OutletX, OutletY);

    /// <summary>What it holds between transition and outlet, by the prismoidal formula.</summary>
    public double Volume => Depth * (TopArea + AreaOf(TopX + OutletX, TopY + OutletY) + OutletArea) / 6;

    private double AreaOf(double x, double y) =>
        Count * (Shape == HopperShape.Cone ? Math.PI * x * y / 4 : x * y * Spread * 90 / Turn);
}
