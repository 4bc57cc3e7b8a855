namespace ConcreteSiloFE.Projects;

/// <summary>The <c>detailing</c> section.</summary>
public sealed record DetailingOptions
{
    [Key("Length of the stock bars, and so of the longest bar.", Unit.Metre, Min = 4, Max = 24)]
    public double StockLength { get; init; } = 12;

    [Key("Largest height from one lap of the vertical wall bars to the next.", Unit.Metre, Min = 1.5, Max = 20)]
    public double Lift { get; init; } = 4.5;

    [Key(
        "Bars of varying length are cut in steps of this much, and long ones in multiples of it.",
        Unit.Metre,
        Min = 0.05,
        Max = 2
    )]
    public double LengthStep { get; init; } = 0.5;

    [Key("Widest bent bar that can be delivered. Curved hoops are cut short enough.", Unit.Metre, Min = 1, Max = 24)]
    public double TransportWidth { get; init; } = 2.75;

    [Key("Couplers join the sloping bars of a cone to the wall. Left out: where the wall is slipformed past it.")]
    public bool? HopperCouplers { get; init; }
}
