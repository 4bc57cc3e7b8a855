using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>
/// The silo as walls, joints, bottoms, roof and supports. A wall's mid-surface is the same at every level, so a change
/// of thickness moves both faces. Slabs have their mid-surface at the foot of the storage wall, and the roof at its
/// top.
/// </summary>
internal sealed record SiloGeometry(Project Project)
{
    public ImmutableArray<Cell> Cells { get; init; } = [];

    /// <summary>The cells, then the interstices.</summary>
    public ImmutableArray<Compartment> Compartments { get; init; } = [];

    /// <summary>Empty unless the cells are circular.</summary>
    public ImmutableArray<Joint> Joints { get; init; } = [];

    /// <summary>Empty unless the cells are rectangular.</summary>
    public ImmutableArray<StraightWall> Walls { get; init; } = [];

    public ImmutableArray<SupportColumn> Columns { get; init; } = [];

    public ImmutableArray<WallOpening> WallOpenings { get; init; } = [];

    public ImmutableArray<RoofOpening> RoofOpenings { get; init; } = [];

    public Raft? Raft { get; init; }

    public bool IsCircular => Project.Cells.Shape == CellShape.Circular;

    public bool HasSupportWalls => Project.Support is { Type: SupportType.Walls };

    /// <summary>The foot of the storage wall, which is the transition to the hopper.</summary>
    public double FootLevel => Project.Support?.Height ?? 0;

    public double TopLevel => FootLevel + Project.Cells.WallHeight;

    /// <summary>Where the walls start: on the foundation, or on the columns.</summary>
    public double WallBaseLevel => HasSupportWalls ? 0 : FootLevel;

    /// <summary>Inside size of a cell along x, at the foot of the storage wall.</summary>
    public double InnerX => (IsCircular ? Project.Cells.InnerDiameter : Project.Cells.InnerLength) ?? 0;

    public double InnerY => (IsCircular ? Project.Cells.InnerDiameter : Project.Cells.InnerWidth) ?? 0;

    /// <summary>Size of a cell along x between the mid-surfaces of its walls.</summary>
    public double SpanX => InnerX + Project.Cells.WallThickness;

    public double SpanY => InnerY + Project.Cells.WallThickness;

    /// <summary>Radius of the mid-surface of a circular wall.</summary>
    public double MidRadius => SpanX / 2;

    /// <summary>Centre to centre of the cells along x.</summary>
    public double PitchX => IsCircular ? Project.Cells.Pitch ?? SpanX : SpanX;

    public double PitchY => IsCircular ? PitchX : SpanY;

    /// <summary>The rectangle that encloses the storage walls.</summary>
    public PlanBox Outline =>
        Cells
            .Select(cell => PlanBox.Around(cell.Centre, SpanX, SpanY))
            .Aggregate((a, b) => a.Union(b))
            .Grown(Project.Cells.WallThickness / 2);

    public IEnumerable<Compartment> Interstices => Compartments.Skip(Cells.Length);

    /// <summary>The levels at which the wall starts, changes its thickness, or ends, from the bottom up.</summary>
    public ImmutableArray<double> WallLevels =>
        [
            .. Project
                .Cells.WallSteps.Select(step => step.FromLevel)
                .Concat([WallBaseLevel, FootLevel, TopLevel])
                .Distinct()
                .Order(),
        ];

    /// <summary>The thickness just above a level.</summary>
    public double WallThicknessAt(double level)
    {
        if (level < FootLevel)
        {
            return Project.Support?.Thickness ?? Project.Cells.WallThickness;
        }

        return Project.Cells.WallSteps.Where(step => step.FromLevel <= level).MaxBy(step => step.FromLevel)?.Thickness
            ?? Project.Cells.WallThickness;
    }

    /// <summary>The columns that bear on a part directly, and not through a wall.</summary>
    public IEnumerable<SupportColumn> ColumnsOn(Part part) =>
        Columns.Where(column => part == Part.Raft || (part == Part.Slab && column.UnderSlab));

    public Cell? CellAt(int row, int column) => Cells.FirstOrDefault(cell => cell.Row == row && cell.Column == column);

    public Cell? Neighbour(Cell cell, Side side) =>
        CellAt(cell.Row + (int)side.Normal().Y, cell.Column + (int)side.Normal().X);

    /// <summary>The interstice between a side of a cell and the next one anticlockwise.</summary>
    public Compartment? IntersticeAfter(Cell cell, Side side)
    {
        Fem.Vec3 centre = cell.Centre + (PitchX / 2 * (side.Normal() + side.Next().Normal()));
        return Interstices.FirstOrDefault(interstice => (interstice.Centre - centre).Length < 1e-6);
    }

    public StraightWall WallOf(Cell cell, Side side) =>
        Walls.First(wall =>
            (wall.Owner.Index == cell.Index && wall.Side == side)
            || (wall.Other?.Index == cell.Index && wall.Side == side.Opposite())
        );

    public Cell? FindCell(string name) => Cells.FirstOrDefault(cell => Same(cell.Name, name));

    public Compartment? FindCompartment(string name) =>
        Compartments.FirstOrDefault(compartment => Same(compartment.Name, name));

    private static bool Same(string name, string typed) =>
        name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase);
}
