using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>
/// The plan of the walls. Walls are its edges, corners and joints its junctions, and cells and interstices its faces.
/// </summary>
/// <param name="Thickness">Of the walls, at the foot of the storage wall.</param>
internal sealed record PlanGraph(
    double Thickness,
    ImmutableArray<Cell> Cells,
    ImmutableArray<PlanWall> Walls,
    ImmutableArray<Corner> Corners,
    ImmutableArray<Joint> Joints,
    ImmutableArray<Interstice> Interstices,
    ImmutableArray<GridLine> Grid
)
{
    /// <summary>Points nearer than this, in m, are one.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>Rids a coordinate of rounding error, so that equal sizes compare as equal.</summary>
    public static double Snapped(double value) => Math.Round(value, 9);

    /// <summary>Some cell is neither a circle, nor a rectangle along the axes.</summary>
    public bool HasPolygons => Cells.Any(cell => cell.Polygon is not null);

    /// <summary>Empty for a lattice of rings.</summary>
    public ImmutableArray<PlanEdge> Edges { get; init; } = [];

    /// <summary>Round every face of those edges, the outside included.</summary>
    public ImmutableArray<PlanLoop> Loops { get; init; } = [];

    /// <summary>Equal rings on a square grid.</summary>
    public bool IsLattice => Edges.IsEmpty;

    /// <summary>It is no lattice, and it has curves or walls with a thickness of their own.</summary>
    public bool IsFree { get; init; }

    public PlanLoop LoopOf(Cell cell) => Loops.First(loop => loop.Cell?.Index == cell.Index);

    /// <summary>The inner face of a cell that has a polygon, at a general thickness.</summary>
    public PlanPolygon InsideOf(Cell cell, double thickness) =>
        LoopOf(cell) is { IsPlain: false } loop
            ? loop.Outline(edge => edge.OwnThickness ?? thickness)
            : cell.Polygon!.Grown(-thickness / 2);

    /// <summary>Its own walls, and the rings whose backs it touches.</summary>
    public IEnumerable<PlanWall> WallsRound(Cell cell) =>
        cell.IsCurved ? LoopOf(cell).Sides.Select(side => side.Edge.Wall).OfType<PlanWall>().Distinct() : WallsOf(cell);

    /// <summary>The points at which walls end against a ring.</summary>
    public IEnumerable<Corner> TeesOn(RingWall ring) => Corners.Where(corner => corner.Walls.Contains(ring));

    public IEnumerable<PlanWall> WallsOf(Cell cell) => Walls.Where(wall => wall.Bounds(cell));

    public IEnumerable<Joint> JointsOf(Cell cell) =>
        Joints.Where(joint => joint.First.Index == cell.Index || joint.Second.Index == cell.Index);

    public Corner CornerAt(Vec3 point) => Corners.First(corner => (corner.Position - point).Length < Tolerance);

    public Joint? JointOn(Cell cell, Side side) =>
        JointsOf(cell).FirstOrDefault(joint => Sides.Towards(joint.Centre - cell.Centre) == side);

    /// <summary>The cell beyond a joint or a shared wall; the first, if that side has several.</summary>
    public Cell? Neighbour(Cell cell, Side side) =>
        JointOn(cell, side)?.Beyond(cell)
        ?? WallsOn(cell, side)
            .Select(wall => wall.Owner.Index == cell.Index ? wall.Other : wall.Owner)
            .FirstOrDefault(other => other is not null);

    /// <summary>The cells that share a joint or a wall with one.</summary>
    public IEnumerable<Cell> Neighbours(Cell cell) =>
        WallsOf(cell)
            .SelectMany(wall => new[] { wall.Owner, wall.Other })
            .OfType<Cell>()
            .Concat(JointsOf(cell).Select(joint => joint.Beyond(cell)))
            .Where(other => other.Index != cell.Index)
            .Distinct();

    /// <summary>The wall that a ray from a cell's centre meets, and how far along it.</summary>
    public (PlanWall Wall, double Along) WallAt(Cell cell, double angle)
    {
        if (cell.IsRound && WallsOf(cell).First() is RingWall ring)
        {
            return (ring, ring.AlongAt(angle));
        }

        if (cell.Polygon is not null)
        {
            return Hit(cell, Plan.Direction(angle));
        }

        (Side side, Vec3 offset) = Plan.OnRectangle(cell.SpanX, cell.SpanY, angle);
        StraightWall wall = WallsOn(cell, side).MinBy(wall => wall.DistanceFrom(cell.Centre + offset))!;
        return (wall, wall.AlongAt(cell.Centre + offset));
    }

    /// <summary>A cell's share of the plan: out to the middle of its joints, or of its walls.</summary>
    public PlanBox BayOf(Cell cell) =>
        IsLattice && JointsOf(cell).FirstOrDefault() is { } joint
            ? PlanBox.Around(cell.Centre, joint.Pitch, joint.Pitch)
            : cell.Box;

    /// <summary>A ray that meets a joint takes the wall beside it.</summary>
    private (PlanWall Wall, double Along) Hit(Cell cell, Vec3 way)
    {
        var ray = new PlanCurve(cell.Centre, cell.Centre + (2 * (cell.SpanX + cell.SpanY) * way));
        PlanEdge[] edges = [.. LoopOf(cell).Sides.Select(side => side.Edge)];
        Vec3 hit = edges.SelectMany(edge => edge.Curve.Crossings(ray)).MinBy(point => (point - cell.Centre).Length);
        PlanEdge nearest = edges.Where(edge => !edge.IsJointFace).MinBy(edge => edge.Curve.DistanceFrom(hit))!;
        PlanWall wall = nearest.Wall!;
        return (wall, Math.Clamp(wall.AlongAt(nearest.Curve.NearestTo(hit)), 0, wall.Length));
    }

    private IEnumerable<StraightWall> WallsOn(Cell cell, Side side) =>
        WallsOf(cell)
            .OfType<StraightWall>()
            .Where(wall => wall.Side == (wall.Owner.Index == cell.Index ? side : side.Opposite()));
}

/// <summary>A face of a lattice, between four rings.</summary>
/// <param name="Cells">Anticlockwise from the south-west.</param>
/// <param name="Joint">One of its four joints, which are alike.</param>
internal sealed record Interstice(ImmutableArray<Cell> Cells, Joint Joint)
{
    public string Name { get; init; } = $"{Cells[0].Name}-{Cells[2].Name}";

    public Vec3 Centre => 0.5 * (Cells[0].Centre + Cells[2].Centre);
}
