using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>In a slab, hoop is x and vertical is y. In a hopper, vertical is down the slope.</summary>
internal enum Direction
{
    Hoop,
    Vertical,
}

internal static class Directions
{
    /// <summary>What the user calls the bars of a direction.</summary>
    public static Phrase BarsIn(this Direction direction, Part part) =>
        (direction, part.IsFlat()) switch
        {
            (Direction.Hoop, var flat) => flat ? Phrase.Of($"x bars") : Phrase.Of($"hoop bars"),
            (_, var flat) => flat ? Phrase.Of($"y bars") : Phrase.Of($"vertical bars"),
        };
}

/// <summary>In a slab, outer is the top.</summary>
internal enum Face
{
    Outer,
    Inner,
    Central,
}
