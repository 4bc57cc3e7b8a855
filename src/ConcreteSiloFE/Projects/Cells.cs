using ConcreteSiloFE.Eurocodes.Keys;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Projects;

/// <summary>The shape of a cell in plan.</summary>
public enum CellShape
{
    Circular,
    Rectangular,
    Hexagonal,
    Octagonal,
    Plan,
}

/// <summary>How the rows of circular cells lie against each other.</summary>
public enum CellLayout
{
    Square,
    Staggered,
}

/// <summary>The <c>cells</c> section.</summary>
public sealed record Cells
{
    [Key("Shape of the cells in plan; or plan, for one that is drawn under walls or circles.", Example = "circular")]
    public CellShape Shape { get; init; } = CellShape.Circular;

    [Key("Number of cells along x.", Min = 1, Max = 50, Example = "1")]
    public int Columns { get; init; } = 1;

    [Key("Number of cells along y.", Min = 1, Max = 26, Example = "1")]
    public int Rows { get; init; } = 1;

    [Key(
        "Inner diameter of a circular cell, or size across the flats of a hexagon or octagon.",
        Unit.Metre,
        Min = 1,
        Max = 100,
        Example = "6"
    )]
    public double? InnerDiameter { get; init; }

    [Key("Inner size of a rectangular cell along x.", Unit.Metre, Min = 0.8, Max = 100)]
    public double? InnerLength { get; init; }

    [Key("Inner size of a rectangular cell along y.", Unit.Metre, Min = 0.8, Max = 100)]
    public double? InnerWidth { get; init; }

    [Key("Inner sizes along x of unequal rectangular cells, column by column.", Unit.Metre, Min = 0.8, Max = 100)]
    public IReadOnlyList<double> InnerLengths { get; init; } = [];

    [Key("Inner sizes along y of unequal rectangular cells, row by row.", Unit.Metre, Min = 0.8, Max = 100)]
    public IReadOnlyList<double> InnerWidths { get; init; } = [];

    [Key("Wall thickness, at the foot where it steps.", Unit.Metre, Min = 0.05, Max = 2, Example = "0.20")]
    public required double WallThickness { get; init; }

    [Key("Height of the storage wall, from its foot to the roof.", Unit.Metre, Min = 1, Max = 150, Example = "18")]
    public required double WallHeight { get; init; }

    [Key("Centre to centre of circular cells. Not needed for one cell.", Unit.Metre, Min = 1, Max = 110)]
    public double? Pitch { get; init; }

    [Key("Width over which concrete fills the gap between circular neighbours.", Unit.Metre, Min = 0.1, Max = 40)]
    public double? JointWidth { get; init; }

    [Key("Of circular cells: square; or staggered, with rows B, D and so on half a pitch further along x.")]
    public CellLayout Layout { get; init; } = CellLayout.Square;

    [Key("Curved walls close the recesses between outer circular cells, as further compartments.")]
    public bool Pockets { get; init; }

    [Key("Changes of wall thickness with height, each centred on the wall below.")]
    public IReadOnlyList<WallStep> WallSteps { get; init; } = [];

    [Key("Cells of the block that are not built, such as B3.")]
    public IReadOnlyList<string> Omit { get; init; } = [];

    [Key("The mid-surfaces of the walls of a plan, straight or curved. Each region that they close is a compartment.")]
    public IReadOnlyList<DrawnWall> Walls { get; init; } = [];

    [Key("The circular cells of a plan. Those that nearly touch are joined over joint_width.")]
    public IReadOnlyList<DrawnCircle> Circles { get; init; } = [];

    [Key("Names for the regions of a plan. The others are R1, R2 and so on.")]
    public IReadOnlyList<RegionName> Names { get; init; } = [];

    internal bool AreRound => Shape == CellShape.Circular || (Shape == CellShape.Plan && Circles.Count > 0);

    internal int ColumnCount => InnerLengths.Count > 0 ? InnerLengths.Count : Columns;

    internal int RowCount => InnerWidths.Count > 0 ? InnerWidths.Count : Rows;
}

/// <summary>An entry of <c>cells.wall_steps</c>.</summary>
public sealed record WallStep
{
    [Key("Level at which the new thickness starts.", Unit.Metre, Min = 0, Max = 200)]
    public required double FromLevel { get; init; }

    [Key("Wall thickness above that level.", Unit.Metre, Min = 0.05, Max = 2)]
    public required double Thickness { get; init; }
}
