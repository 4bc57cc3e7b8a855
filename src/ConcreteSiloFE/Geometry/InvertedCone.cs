using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Geometry;

/// <summary>
/// The mid-surface of a cone that rises into a cell from the foot of the storage wall. A solid crown closes its top.
/// </summary>
/// <param name="HalfAngle">To the vertical.</param>
/// <param name="Radius">At its base.</param>
/// <param name="LoadedRadius">Of the part of the plan over which the product stands on it.</param>
internal sealed record InvertedCone(double HalfAngle, double Thickness, double Radius, double LoadedRadius)
{
    private const double TallestBand = 3;

    /// <summary>A flat ring joins it to the wall.</summary>
    public bool HasRingSlab => LoadedRadius == Radius;

    public double CrownRadius => Math.Max(Thickness, Radius / 20);

    public double Slant => (Radius - CrownRadius) / Degrees.Sin(HalfAngle);

    /// <summary>From its base up to the crown.</summary>
    public double Rise => Slant * Degrees.Cos(HalfAngle);

    public double LoadedArea => Math.PI * LoadedRadius * LoadedRadius;

    /// <summary>The number of equal bands, each with bars of its own.</summary>
    public int Bands => Math.Clamp((int)Math.Round(Slant / TallestBand), 1, 6);

    /// <summary>So far up the slope.</summary>
    public double RadiusAt(double along) => Radius - (along * Degrees.Sin(HalfAngle));

    /// <summary>The room that it takes from the product, up to a height above its base.</summary>
    public double VolumeUpTo(double height)
    {
        double slope = Degrees.Tan(HalfAngle);
        double top = Math.Max(LoadedRadius - (height * slope), CrownRadius * LoadedRadius / Radius);
        return Math.PI * (Math.Pow(LoadedRadius, 3) - Math.Pow(top, 3)) / (3 * slope);
    }
}
