namespace ConcreteSiloFE.Checks.Shells;

/// <summary>
/// What guides the choice of a region's bars, so that they match their neighbours. No check reads it.
/// </summary>
internal readonly record struct BarPreferences
{
    /// <summary>The one spacing that the vertical bars of each face keep up the wall; null where it is free.</summary>
    public (double Outer, double Inner)? VerticalSpacings { get; init; }

    /// <summary>Those that change steadily up the wall. Another is taken only if it saves much.</summary>
    public (double? Outer, double? Inner) HoopSpacings { get; init; }

    /// <summary>A slab that is the same along x and y, and so is given the same bars both ways.</summary>
    public bool IsAlikeBothWays { get; init; }

    /// <summary>
    /// In m, the length over which the bars must pay for their end bars or bent legs: the height of the first and last
    /// bands of a wall, and the span of a slab. Otherwise null.
    /// </summary>
    public double? Span { get; init; }

    /// <summary>
    /// The share of the region over which links are expected, if they are needed; null for all of it.
    /// </summary>
    public double? LinkShare { get; init; }

    public bool Binds => VerticalSpacings is not null || IsAlikeBothWays;
}
