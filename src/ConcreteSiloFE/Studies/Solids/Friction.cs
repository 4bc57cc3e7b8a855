using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>The effective angle of internal friction φe and the angle of wall friction φw, in degrees.</summary>
internal readonly record struct Friction(double Internal, double Wall)
{
    public double Sin => Degrees.Sin(Internal);

    public double Mu => Degrees.Tan(Wall);

    /// <summary>Places the wall on Mohr's circle: asin(sin φw/sin φe).</summary>
    public double Omega => Degrees.Asin(Math.Min(1, Degrees.Sin(Wall) / Sin));

    /// <summary>Why no rule can use φe; null if they can.</summary>
    public Phrase? InternalFault =>
        Internal is > 0 and < 90
            ? null
            : Phrase.Of($"The internal friction, {Internal:0.##}°, is not between 0° and 90°.");

    /// <summary>Why a rule in which the product slides on the wall cannot use these angles; null if it can.</summary>
    public Phrase? Fault =>
        InternalFault
        ?? (
            Wall is not > 0 ? Phrase.Of($"The wall friction, {Wall:0.##}°, is not above 0°.")
            : Wall > Internal + 1e-9
                ? Phrase.Of(
                    $"""
                    The wall friction, {Wall:0.##}°, exceeds the internal friction, {Internal:0.##}°:
                    the product shears within itself.
                    """
                )
            : null
        );
}
