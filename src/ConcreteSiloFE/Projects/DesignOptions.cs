namespace ConcreteSiloFE.Projects;

/// <summary>The <c>design</c> section.</summary>
public sealed record DesignOptions
{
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

    [Key("The walls are slipformed: their vertical bars too are in poor bond, and they are at least 150 mm thick.")]
    public bool Slipformed { get; init; } = true;
}
