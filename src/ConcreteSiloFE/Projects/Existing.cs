namespace ConcreteSiloFE.Projects;

/// <summary>The part that existing bars lie in.</summary>
public enum BarPart
{
    Wall,
    Support,
    Hopper,
    Slab,
    Roof,
    Raft,

    /// <summary>The new concrete of <c>liner</c>.</summary>
    Liner,
}

/// <summary>
/// The way existing bars run. Hoop, horizontal and x are one direction; vertical, meridional and y are the other.
/// </summary>
public enum BarRun
{
    Hoop,
    Vertical,
    Horizontal,
    Meridional,
    X,
    Y,
}

/// <summary>Where existing bars lie in the thickness.</summary>
public enum BarPosition
{
    Both,
    Inner,
    Outer,
    Central,
    Top,
    Bottom,
}

/// <summary>A side of a rectangular cell or of a pyramid hopper. East faces +x.</summary>
public enum BarSide
{
    East,
    North,
    West,
    South,
}

/// <summary>The <c>existing</c> section.</summary>
public sealed record Existing
{
    [Key(
        "Cover to the outermost bars. Left out: the nominal cover of the concrete.",
        Unit.Millimetre,
        Min = 0,
        Max = 300
    )]
    [Usual(8, 1000, "m", "cm")]
    public double? Cover { get; init; }

    [Key("The bars. Where entries overlap, the later one holds.")]
    public IReadOnlyList<ExistingBars> Bars { get; init; } = [];

    [Key("Shear links in walls and slabs. Where entries overlap, the later one holds.")]
    public IReadOnlyList<ExistingLinks> Links { get; init; } = [];

    [Key("Bars of the columns. Where entries overlap, the later one holds.")]
    public IReadOnlyList<ExistingColumns> Columns { get; init; } = [];

    [Key("Bars of the ring or edge beams.")]
    public IReadOnlyList<ExistingBeams> Beams { get; init; } = [];

    [Key("Ties across the joints between circular cells.")]
    public IReadOnlyList<ExistingTies> JointTies { get; init; } = [];

    [Key("Diagonal bars in the corners of rectangular cells.")]
    public IReadOnlyList<ExistingCornerBars> CornerBars { get; init; } = [];

    [Key("Links against punching at columns.")]
    public IReadOnlyList<ExistingPunchingLinks> PunchingLinks { get; init; } = [];

    [Key("The tendons as built. They take the place of the project's prestress.")]
    public IReadOnlyList<TendonBand> Tendons { get; init; } = [];
}

/// <summary>The stretch of a part that an entry of <c>existing</c> covers.</summary>
public abstract record ExistingRegion
{
    private protected ExistingRegion() { }

    [Key("wall (storage wall), support (support wall), hopper, slab, roof, raft or liner.")]
    public required BarPart Part { get; init; }

    [Key("The cells or interstices. Left out: all.")]
    public IReadOnlyList<string> Cells { get; init; } = [];

    [Key("One wall of a rectangular cell, or one face of a pyramid: east (+x), north, west or south. Left out: all.")]
    public BarSide? Side { get; init; }

    [Key("Lowest level. Left out: the foot of the part.", Unit.Metre, Min = -50, Max = 250)]
    public double? FromLevel { get; init; }

    [Key("Highest level. Left out: the top of the part.", Unit.Metre, Min = -50, Max = 250)]
    public double? ToLevel { get; init; }

    [Key("Angle at which it starts, going anticlockwise. Left out: all round.", Unit.Degree, Min = -360, Max = 720)]
    public double? FromAngle { get; init; }

    [Key("Angle at which it ends.", Unit.Degree, Min = -360, Max = 720)]
    public double? ToAngle { get; init; }

    [Key(
        "In a slab, roof or raft: the least x of a rectangle in plan. Left out: to the edge.",
        Unit.Metre,
        Min = -1000,
        Max = 1000
    )]
    public double? FromX { get; init; }

    [Key(
        "In a slab, roof or raft: the greatest x of a rectangle in plan. Left out: to the edge.",
        Unit.Metre,
        Min = -1000,
        Max = 1000
    )]
    public double? ToX { get; init; }

    [Key(
        "In a slab, roof or raft: the least y of a rectangle in plan. Left out: to the edge.",
        Unit.Metre,
        Min = -1000,
        Max = 1000
    )]
    public double? FromY { get; init; }

    [Key(
        "In a slab, roof or raft: the greatest y of a rectangle in plan. Left out: to the edge.",
        Unit.Metre,
        Min = -1000,
        Max = 1000
    )]
    public double? ToY { get; init; }

    [Key("Bar diameter as built.", Unit.Millimetre, Min = 4, Max = 50)]
    public required double Diameter { get; init; }

    [Key("Centre to centre of the bars.", Unit.Millimetre, Min = 25, Max = 1000)]
    [Usual(50, 1000, "cm")]
    public required double Spacing { get; init; }

    [Key("Share of the bars' area lost to corrosion: 0.15 is 15 %.", Min = 0, Max = 0.95)]
    public double SectionLoss { get; init; }

    internal bool HasBox => (FromX ?? ToX ?? FromY ?? ToY) is not null;
}

/// <summary>An entry of <c>existing.bars</c>.</summary>
public sealed record ExistingBars : ExistingRegion
{
    [Key("hoop or vertical in walls and hoppers (also horizontal, meridional); x or y in slabs.")]
    public required BarRun Direction { get; init; }

    [Key(
        "both, inner, outer, or central for a single layer; top or bottom in slabs. "
            + "With both, each face has these bars."
    )]
    public BarPosition Face { get; init; } = BarPosition.Both;

    [Key(
        "Cover to these very bars. Left out: hoop and x bars have the general cover, and the others lie behind them.",
        Unit.Millimetre,
        Min = 0,
        Max = 1000
    )]
    [Usual(8, 1000, "m", "cm")]
    public double? Cover { get; init; }

    [Key("These bars add to those of earlier entries, as a third layer does, instead of replacing them.")]
    public bool Adds { get; init; }

    [Key(
        "Length of their laps. Left out: they are assumed to develop the bars' full strength.",
        Unit.Millimetre,
        Min = 0,
        Max = 6000
    )]
    [Usual(100, 6000, "m", "cm")]
    public double? Lap { get; init; }

    [Key("The lapped ends have hooks.")]
    public bool Hooks { get; init; }

    [Key("The laps are in good bond. Those of a slipformed wall are not.")]
    public bool GoodBond { get; init; }

    [Key("Share of the bars that are lapped at one section. Left out: all.", Min = 0.1, Max = 1)]
    public double? Lapped { get; init; }

    [Key(
        "Depth of rust at the laps, which weakens their bond. Left out: that which gives the section loss.",
        Unit.Millimetre,
        Min = 0,
        Max = 5
    )]
    public double? Corrosion { get; init; }

    [Key("The cover has spalled over the laps, which then count for nothing.")]
    public bool Spalled { get; init; }

    /// <summary>The share of the area that is gone, by either key.</summary>
    internal double AreaLost =>
        Math.Max(SectionLoss, 1 - Math.Pow(Math.Max(1 - (2 * (Corrosion ?? 0) / Diameter), 0.2), 2));

    /// <summary>The depth of rust at the laps, in mm.</summary>
    internal double Penetration =>
        Spalled ? double.PositiveInfinity : Corrosion ?? (Diameter / 2 * (1 - Math.Sqrt(1 - SectionLoss)));
}

/// <summary>An entry of <c>existing.links</c>: single legs through the thickness, on a grid.</summary>
public sealed record ExistingLinks : ExistingRegion
{
    [Key("Spacing in the second direction. Left out: the same as spacing.", Unit.Millimetre, Min = 25, Max = 1000)]
    [Usual(50, 1000, "cm")]
    public double? CrossSpacing { get; init; }
}
