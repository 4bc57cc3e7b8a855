using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>The meridians of a cone. Places are measured up the longest of them, from the outlet.</summary>
internal sealed record ConeShape(Hopper Hopper, double TopLevel)
{
    /// <summary>The meridian of the section.</summary>
    public Slope Slope => SlopeAt(90);

    public Slope Longest => SlopeAt(180);

    /// <summary>On the left of the section.</summary>
    public static ViewPoint Mirrored(ViewPoint point) => point with { U = -point.U };

    /// <summary>The meridian at an angle from the direction in which the outlet is off centre.</summary>
    public Slope SlopeAt(double angle) =>
        new(
            Hopper.TopX / 2,
            (Hopper.OutletX / 2) + (Hopper.Offset.Length * Degrees.Cos(angle)),
            Hopper.Depth,
            TopLevel
        );

    /// <summary>The place of a level.</summary>
    public double Along(double level) => Longest.Length * (1 - ((TopLevel - level) / Hopper.Depth));

    /// <summary>The radius and level at a place, and a depth below the inner face.</summary>
    public ViewPoint At(double along, double depth) => Slope.At(along * Slope.Length / Longest.Length, depth);

    public double MidRadius(double along) => At(along, Hopper.Thickness / 2).U;
}
