using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>
/// The silo as walls, joints, bottoms, roof and supports. A wall's mid-surface is the same at every level, so a change
/// of thickness moves both faces. Slabs have their mid-surface at the foot of the storage wall, and the roof at its
/// top.
/// </summary>
internal sealed record SiloGeometry(PlanGraph Graph)
{
    /// <summary>The foot of the storage wall, which is the transition to the hopper.</summary>
    public required double FootLevel { get; init; }

    public required double WallHeight { get; init; }

    /// <summary>Where the storage wall changes its thickness.</summary>
    public ImmutableArray<WallStep> WallSteps { get; init; } = [];

    /// <summary>Null unless walls carry the cells.</summary>
    public double? SupportWallThickness { get; init; }

    public required BottomType BottomType { get; init; }

    /// <summary>Of the flat bottoms; null on the ground, and where there are only steel hoppers.</summary>
    public double? BottomThickness { get; init; }

    /// <summary>Null for an open top, or a steel roof.</summary>
    public double? RoofThickness { get; init; }

    /// <summary>Null for a flat roof.</summary>
    public RoofCone? RoofCone { get; init; }

    public ImmutableArray<RoofBeam> RoofBeams { get; init; } = [];

    /// <summary>It takes the loads of a roof to the walls, and does not hold them.</summary>
    public bool HasSteelRoof { get; init; }

    /// <summary>The beam under every wall, at the foot of the storage wall.</summary>
    public SupportBeam? Beam { get; init; }

    /// <summary>The ring beam that stands on columns inside each support wall, free of it.</summary>
    public SupportBeam? FrameBeam { get; init; }

    public SupportBeam? AnyBeam => Beam ?? FrameBeam;

    /// <summary>Of the axes of the beams, and so of the heads of the columns.</summary>
    public double BeamLevel => FootLevel - ((FrameBeam?.Depth ?? 0) / 2);

    /// <summary>Snow and wind meet a roof, of either kind.</summary>
    public bool IsCovered => HasRoof || HasSteelRoof;

    /// <summary>The flat bottoms of the cells are one mat, right through the block.</summary>
    public bool HasBottomMat => BottomType == BottomType.Slab || Compartments[0].Cone is { HasRingSlab: true };

    /// <summary>Without a raft, whether the supports turn freely on the foundation.</summary>
    public bool IsPinned { get; init; }

    /// <summary>The cells, then the interstices.</summary>
    public ImmutableArray<Compartment> Compartments { get; init; } = [];

    /// <summary>By cell. Cells of one kind are alike but for mirroring, and get the same bars.</summary>
    public ImmutableArray<int> KindOfCell { get; init; } = [];

    public ImmutableArray<SupportColumn> Columns { get; init; } = [];

    public ImmutableArray<WallOpening> WallOpenings { get; init; } = [];

    public ImmutableArray<RoofOpening> RoofOpenings { get; init; } = [];

    /// <summary>Where forces, line loads and area loads stand on the roof, in the order of the project.</summary>
    public ImmutableArray<RoofPatch> RoofPatches { get; init; } = [];

    public Raft? Raft { get; init; }

    /// <summary>The points by which a drawn plan names its regions.</summary>
    public IReadOnlyList<RegionName> NamedPoints { get; init; } = [];

    public ImmutableArray<TendonPath> Tendons { get; init; } = [];

    /// <summary>It is no part of the thickness of the walls, and only their shells and sections know of it.</summary>
    public WallLiner? Liner { get; init; }

    public ImmutableArray<Cell> Cells => Graph.Cells;

    public ImmutableArray<PlanWall> Walls => Graph.Walls;

    public IEnumerable<RingWall> Rings => Walls.OfType<RingWall>();

    public IEnumerable<StraightWall> StraightWalls => Walls.OfType<StraightWall>();

    public IEnumerable<OpenWall> OpenWalls => Walls.OfType<OpenWall>();

    /// <summary>Without the interstices and pockets between rings.</summary>
    public IEnumerable<Cell> MainCells => Cells.Where(cell => !cell.IsRecess);

    /// <summary>Those that no one hopper or cone fills, and so have a slab of their own.</summary>
    public IEnumerable<Cell> SlabCells =>
        Cells.Where(cell =>
            BottomType is BottomType.Hopper or BottomType.InvertedCone
            && Compartments[cell.Index] is { Hopper: null or { HangsFromSlab: true }, Cone: null }
        );

    public ImmutableArray<Joint> Joints => Graph.Joints;

    /// <summary>Those of a lattice. In any other plan they are cells.</summary>
    public IEnumerable<Compartment> Interstices => Compartments.Skip(Cells.Length);

    public bool IsLoneCylinder => Walls is [RingWall];

    public bool HasRoof => RoofThickness is not null;

    public bool HasSupportWalls => SupportWallThickness is not null;

    /// <summary>At the foot of the storage wall.</summary>
    public double WallThickness => Graph.Thickness;

    public double TopLevel => FootLevel + WallHeight;

    /// <summary>Where the walls start: on the foundation, or on the columns.</summary>
    public double WallBaseLevel => HasSupportWalls ? 0 : FootLevel;

    /// <summary>
    /// The depth of the bottom or the beam, whichever is more. Its middle is at the foot of the storage wall.
    /// </summary>
    public double JunctionDepth => Math.Max(BottomThickness ?? 0, Beam?.Depth ?? 0);

    /// <summary>Of the narrowest cell, between the mid-surfaces of its walls.</summary>
    public double LeastSpan => MainCells.Min(cell => cell.LeastSpan);

    /// <summary>The rectangle that encloses the storage walls.</summary>
    public PlanBox Outline =>
        Walls.Select(wall => wall.Box.Grown((wall.OwnThickness ?? WallThickness) / 2)).Aggregate((a, b) => a.Union(b));

    /// <summary>The levels at which the wall starts, changes its thickness, or ends, from the bottom up.</summary>
    public ImmutableArray<double> WallLevels =>
        [.. WallSteps.Select(step => step.FromLevel).Concat([WallBaseLevel, FootLevel, TopLevel]).Distinct().Order()];

    /// <summary>Of one wall, just above a level.</summary>
    public double ThicknessOf(PlanWall? wall, double level) => wall?.OwnThickness ?? WallThicknessAt(level);

    /// <summary>
    /// Of the ring of a circular compartment, just above a level; for any other, the general thickness.
    /// </summary>
    public double ThicknessOf(Compartment compartment, double level) =>
        Cells.ElementAtOrDefault(compartment.Index)?.OwnThickness ?? WallThicknessAt(level);

    public double ThickestRound(Cell cell, double level) =>
        Graph.IsFree ? Graph.WallsRound(cell).Max(wall => ThicknessOf(wall, level)) : WallThicknessAt(level);

    /// <summary>The general thickness just above a level: that of the walls with none of their own.</summary>
    public double WallThicknessAt(double level) =>
        level < FootLevel
            ? SupportWallThickness ?? WallThickness
            : WallSteps.LastOrDefault(step => step.FromLevel <= level)?.Thickness ?? WallThickness;

    /// <summary>The columns that bear on a part directly, and not through a wall.</summary>
    public IEnumerable<SupportColumn> ColumnsOn(Part part) =>
        Columns.Where(column => part == Part.Raft || (part == Part.Slab && column.UnderSlab));

    /// <summary>The interstice between a side of a cell and the next one anticlockwise.</summary>
    public Compartment? IntersticeAfter(Cell cell, Side side) =>
        Graph
            .Interstices.Zip(Interstices)
            .FirstOrDefault(face => face.First.Cells[(int)side].Index == cell.Index)
            .Second;

    public Cell? FindCell(string name) => Cells.FirstOrDefault(cell => Same(cell.Name, name));

    public Compartment? FindCompartment(string name) =>
        Compartments.FirstOrDefault(compartment => Same(compartment.Name, name));

    private static bool Same(string name, string typed) =>
        name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase);
}
