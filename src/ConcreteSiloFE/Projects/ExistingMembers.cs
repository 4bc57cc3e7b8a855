namespace ConcreteSiloFE.Projects;

/// <summary>The bars of a column or beam: one size, evenly spaced, and the same on opposite faces.</summary>
public abstract record ExistingCage
{
    private protected ExistingCage() { }

    [Key("Diameter of the longitudinal bars.", Unit.Millimetre, Min = 5, Max = 50)]
    public required double Diameter { get; init; }

    [Key("Bars along one face of a column, or along the top of a beam, counting the corners.", Min = 2, Max = 60)]
    public required int BarsPerFace { get; init; }

    [Key("Diameter of the links.", Unit.Millimetre, Min = 4, Max = 25)]
    public required double LinkDiameter { get; init; }

    [Key("Spacing of the links.", Unit.Millimetre, Min = 25, Max = 1000)]
    [Usual(50, 1000, "cm")]
    public required double LinkSpacing { get; init; }

    [Key("Legs of each set of links: each way in a column, and upright in a beam.", Min = 2, Max = 60)]
    public int Legs { get; init; } = 2;

    [Key("Cover to the links. Left out: existing.cover.", Unit.Millimetre, Min = 0, Max = 300)]
    [Usual(8, 1000, "m", "cm")]
    public double? Cover { get; init; }

    [Key("Share of the bars' area lost to corrosion.", Min = 0, Max = 0.95)]
    public double SectionLoss { get; init; }
}

/// <summary>An entry of <c>existing.columns</c>.</summary>
public sealed record ExistingColumns : ExistingCage
{
    [Key("The columns, by their numbers on the drawings. Left out: all.", Min = 1, Max = 100000)]
    public IReadOnlyList<int> Numbers { get; init; } = [];
}

/// <summary>An entry of <c>existing.beams</c>.</summary>
public sealed record ExistingBeams : ExistingCage
{
    [Key("Bars along each side, counting the corners.", Min = 2, Max = 60)]
    public int BarsPerSide { get; init; } = 2;

    [Key("A cell, for its ring or edge beams; or one edge beam, such as A1 east. Left out: all.")]
    public IReadOnlyList<string> Names { get; init; } = [];
}

/// <summary>Level bars that repeat up a joint or a corner.</summary>
public abstract record ExistingLevelBars
{
    private protected ExistingLevelBars() { }

    [Key("Lowest level. Left out: the foot of the walls.", Unit.Metre, Min = -50, Max = 250)]
    public double? FromLevel { get; init; }

    [Key("Highest level. Left out: the top of the walls.", Unit.Metre, Min = -50, Max = 250)]
    public double? ToLevel { get; init; }

    [Key("Bar diameter as built.", Unit.Millimetre, Min = 4, Max = 50)]
    public required double Diameter { get; init; }

    [Key("Vertical spacing.", Unit.Millimetre, Min = 25, Max = 1000)]
    [Usual(50, 1000, "cm")]
    public required double Spacing { get; init; }

    [Key("Share of the bars' area lost to corrosion.", Min = 0, Max = 0.95)]
    public double SectionLoss { get; init; }
}

/// <summary>An entry of <c>existing.joint_ties</c>: a bar across the joint near each of its two faces.</summary>
public sealed record ExistingTies : ExistingLevelBars
{
    [Key("The joints, such as A1/A2. Left out: all.")]
    public IReadOnlyList<string> Joints { get; init; } = [];
}

/// <summary>
/// An entry of <c>existing.corner_bars</c>: a diagonal bar across every inner corner of rectangular cells.
/// </summary>
public sealed record ExistingCornerBars : ExistingLevelBars;

/// <summary>An entry of <c>existing.punching_links</c>: upright legs on perimeters round a column.</summary>
public sealed record ExistingPunchingLinks
{
    [Key("slab or raft.")]
    public required BarPart Part { get; init; }

    [Key("The columns, by their numbers on the drawings. Left out: all.", Min = 1, Max = 100000)]
    public IReadOnlyList<int> Numbers { get; init; } = [];

    [Key("Diameter of the legs.", Unit.Millimetre, Min = 4, Max = 32)]
    public required double Diameter { get; init; }

    [Key("Legs on each perimeter.", Min = 1, Max = 1000)]
    public required int Legs { get; init; }

    [Key("Number of perimeters. The first is taken at half the effective depth from the column.", Min = 2, Max = 50)]
    public required int Perimeters { get; init; }

    [Key("Distance between the perimeters.", Unit.Millimetre, Min = 25, Max = 5000)]
    [Usual(50, 1000, "cm")]
    public required double Spacing { get; init; }
}
