using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

internal enum CompartmentShape
{
    Circular,
    Rectangular,
    Interstice,
}

/// <summary>A space that can hold product: a cell, or the interstice between four circular cells.</summary>
/// <param name="Dc">Diameter of the largest inscribed circle.</param>
/// <param name="SizeX">Largest inside dimension along x.</param>
/// <param name="Hopper">
/// Null for a flat bottom. That of an interstice takes only its middle, and the rest is flat.
/// </param>
internal sealed record Compartment(
    int Index,
    string Name,
    CompartmentShape Shape,
    double X,
    double Y,
    double Area,
    double Perimeter,
    double Dc,
    double SizeX,
    double SizeY,
    Hopper? Hopper
)
{
    /// <summary>Its share of the plan. That of an interstice reaches the centres of its four cells.</summary>
    public required PlanBox Bay { get; init; }

    public Vec3 Centre => new(X, Y, 0);

    /// <summary>The plan area that is not over the hopper.</summary>
    public double FlatArea => Math.Max(0, Area - (Hopper?.TopArea ?? 0));
}
