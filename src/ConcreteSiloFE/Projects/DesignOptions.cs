namespace ConcreteSiloFE.Projects;

/// <summary>The <c>design</c> section.</summary>
public sealed record DesignOptions
{
    internal const int FirstEdition = 2004;
    internal const int SecondEdition = 2023;

    [Key("Bar sizes to choose from.", Unit.Millimetre, Min = 5, Max = 50)]
    public IReadOnlyList<double> Diameters { get; init; } = [8, 10, 12, 16, 20, 25, 32];

    [Key("Bar spacings to choose from.", Unit.Millimetre, Min = 40, Max = 450)]
    [Usual(50, 1000, "cm")]
    public IReadOnlyList<double> Spacings { get; init; } = [100, 125, 150, 175, 200, 250];

    [Key(
        "Sizes of shear links to choose from. An empty list forbids links in walls and slabs.",
        Unit.Millimetre,
        Min = 5,
        Max = 25
    )]
    public IReadOnlyList<double> LinkDiameters { get; init; } = [8, 10, 12];

    [Key("Sizes and spacings for one part, in place of the lists above. Where entries overlap, the later one holds.")]
    public IReadOnlyList<PartBars> Parts { get; init; } = [];

    [Key("Walls and slabs get base bars, with extra bars and links where needed. With false, each zone is even.")]
    public bool ExtraBars { get; init; } = true;

    [Key("Edition of EN 1992-1-1 for the shear of walls, hoppers and slabs: 2004 or 2023.", Min = 2004, Max = 2023)]
    public int ShearRule { get; init; } = FirstEdition;

    [Key("Design working life in years. Over 50 adds to the cover.", Min = 10, Max = 100)]
    public int WorkingLife { get; init; } = 50;

    [Key(
        "Limit on the crack width. Left out: from the exposure and tightness classes.",
        Unit.Millimetre,
        Min = 0.05,
        Max = 1
    )]
    public double? CrackWidth { get; init; }

    [Key("EN 1992-3 tightness class of the walls and bottoms that hold the product.", Min = 0, Max = 3)]
    public int TightnessClass { get; init; }

    [Key(
        "Head of liquid at the foot of the storage wall, for tightness class 1. Left out: 0, with a product.",
        Unit.Metre,
        Min = 0,
        Max = 200
    )]
    public double? LiquidHead { get; init; }

    [Key("The walls are slipformed: their vertical bars too are in poor bond, and they are at least 150 mm thick.")]
    public bool Slipformed { get; init; } = true;

    /// <summary>The sizes and spacings for the hoop or x bars of a part, or else for its other bars.</summary>
    internal (IReadOnlyList<double> Diameters, IReadOnlyList<double> Spacings) ListsFor(BarPart part, bool alongX)
    {
        PartBars[] own = [.. Parts.Where(entry => entry.Part == part && entry.Runs(alongX))];
        return (
            own.LastOrDefault(entry => entry.Diameters.Count > 0)?.Diameters ?? Diameters,
            own.LastOrDefault(entry => entry.Spacings.Count > 0)?.Spacings ?? Spacings
        );
    }
}

/// <summary>An entry of <c>design.parts</c>.</summary>
public sealed record PartBars
{
    [Key("wall (storage wall), support (support wall), hopper, slab, roof or raft.")]
    public required BarPart Part { get; init; }

    [Key("hoop or vertical in walls and hoppers (also horizontal, meridional); x or y in slabs. Left out: both.")]
    public BarRun? Direction { get; init; }

    [Key("Bar sizes to choose from. Left out: design.diameters.", Unit.Millimetre, Min = 5, Max = 50)]
    public IReadOnlyList<double> Diameters { get; init; } = [];

    [Key("Bar spacings to choose from. Left out: design.spacings.", Unit.Millimetre, Min = 40, Max = 450)]
    [Usual(50, 1000, "cm")]
    public IReadOnlyList<double> Spacings { get; init; } = [];

    internal bool Runs(bool alongX) =>
        Direction is null || alongX == Direction is BarRun.Hoop or BarRun.Horizontal or BarRun.X;
}
