using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Geometry;

internal enum CompartmentShape
{
    Circular,
    Rectangular,
    Interstice,
    Polygonal,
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

    /// <summary>The inner face of a polygonal cell.</summary>
    public PlanPolygon? Inside { get; init; }

    /// <summary>It is an interstice of any shape: what a pattern leaves between its main cells.</summary>
    public bool IsBetween { get; init; }

    public InvertedCone? Cone { get; init; }

    /// <summary>Each may discharge alone. An interstice has none that is off centre.</summary>
    public ImmutableArray<OutletPlace> Outlets { get; init; } = [];

    /// <summary>The middle of the top of each of its hoppers.</summary>
    public IEnumerable<Vec3> HopperCentres =>
        Hopper is null ? []
        : Hopper.HangsFromSlab && !Outlets.IsEmpty ? Outlets.Select(outlet => Centre + outlet.Offset)
        : [Centre];

    /// <summary>The holes in its slab, over its hoppers.</summary>
    public IEnumerable<PlanBox> Mouths =>
        Hopper is { HangsFromSlab: true }
            ? HopperCentres.Select(centre => PlanBox.Around(centre, Hopper.TopX, Hopper.TopY))
            : [];

    public Vec3 Centre => new(X, Y, 0);

    /// <summary>The largest distance of an outlet from the centre.</summary>
    public double OutletEccentricity => Outlets.Select(outlet => outlet.Eccentricity).DefaultIfEmpty().Max();

    /// <summary>Of its hopper or cone, if that is of concrete.</summary>
    public double? ShellThickness => Hopper is { IsSteel: false } ? Hopper.Thickness : Cone?.Thickness;

    /// <summary>The plan area that is not over the hopper or cone.</summary>
    public double FlatArea =>
        Hopper?.Polygon is not null ? 0 : Math.Max(0, Area - (Hopper?.TopArea ?? Cone?.LoadedArea ?? 0));
}

/// <summary>Where an outlet lies, about the centre of its cell.</summary>
/// <param name="Size">Zero unless it is one of a list.</param>
internal readonly record struct OutletPlace(double Eccentricity, double Angle, double Size = 0)
{
    public Vec3 Offset => Eccentricity * Plan.Direction(Angle);
}
