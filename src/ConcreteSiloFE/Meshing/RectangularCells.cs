using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>The plan of a block of rectangular cells, divided by lines that run right across it.</summary>
internal sealed class RectangularCells(MeshDraft draft) : ICellPlan
{
    private readonly SiloGeometry _silo = draft.Silo;
    private readonly double[] _xs = LinesAlong(draft, Vec3.UnitX);
    private readonly double[] _ys = LinesAlong(draft, Vec3.UnitY);

    public IEnumerable<WallLine> WallLines() =>
        _silo.Walls.Select(wall =>
        {
            double[] stations = [.. PointsOn(wall.Start, wall.End).Select(point => (point - wall.Start).Length)];
            return new WallLine(
                wall.Owner,
                wall,
                0,
                [.. stations.Zip(stations.Skip(1), (from, to) => Segment(wall, from, to))],
                (thickness, x) => Math.Min(x, stations[^1] - x) - (thickness / 2)
            );
        });

    /// <summary>The walls meet on their centre lines, and need nothing between them.</summary>
    public void AddJoints(ImmutableArray<WallRow> rows) { }

    public IEnumerable<FlatPiece> Decks(Part part) =>
        from cell in _silo.Compartments
        where part == Part.Roof || cell.Hopper is null
        let box = BoxOf(cell)
        select new FlatPiece(cell, [.. Grids.Tensor(Within(_xs, box.MinX, box.MaxX), Within(_ys, box.MinY, box.MaxY))]);

    public IEnumerable<Vec3[]> HopperFaces(Compartment compartment)
    {
        ImmutableArray<Vec3> corners = BoxOf(compartment).Corners;
        return Enumerable.Range(1, 4).Select(n => PointsOn(corners[n % 4], corners[(n + 1) % 4]));
    }

    public IEnumerable<Quad<Vec3>[]> RaftBays(Raft raft) =>
        Grids
            .Tensor(_xs, _ys)
            .GroupBy(quad => _silo.Compartments.FirstOrDefault(cell => BoxOf(cell).Contains(quad.At(0.5, 0.5)))?.Index)
            .Select(bay => bay.ToArray());

    private static double[] LinesAlong(MeshDraft draft, Vec3 axis)
    {
        SiloGeometry silo = draft.Silo;
        IEnumerable<double> Both(Vec3 middle, double size) =>
            [middle.Dot(axis) - (size / 2), middle.Dot(axis) + (size / 2)];
        IEnumerable<double> SidesOf(PlanBox box) => box.Corners.Select(corner => corner.Dot(axis));
        Spacing spacing = draft.Spacing;
        FineLine[] edges =
        [
            .. silo.Walls.Select(wall => wall.Start.Dot(axis)).Distinct().Select(spacing.Support),
            .. silo
                .Columns.SelectMany(column => Both(column.Position, column.Size))
                .Distinct()
                .Select(spacing.ColumnFace),
            .. from opening in silo.WallOpenings
            where Math.Abs(opening.Wall!.Direction.Dot(axis)) > 0.5
            from jamb in Both(opening.Wall!.Start + (opening.Along * opening.Wall.Direction), opening.Width)
            select spacing.FreeEdge(jamb, silo.WallThicknessAt(opening.Sill)),
            .. silo.RoofOpenings.SelectMany(opening => SidesOf(opening.Box)).Distinct().Select(spacing.Support),
            .. silo.Raft is { } raft ? SidesOf(raft.Box).Distinct().Select(spacing.Edge) : [],
        ];
        return spacing.Lines(edges.Select(edge => edge.At), edges);
    }

    private static double[] Within(double[] lines, double from, double to) =>
        [
            .. lines
                .Where(line => line > Math.Min(from, to) - 1e-9 && line < Math.Max(from, to) + 1e-9)
                .OrderBy(line => Math.Abs(line - from)),
        ];

    private PlanBox BoxOf(Compartment cell) => PlanBox.Around(cell.Centre, _silo.SpanX, _silo.SpanY);

    private Vec3[] PointsOn(Vec3 start, Vec3 end) =>
        Math.Abs(end.X - start.X) > Math.Abs(end.Y - start.Y)
            ? [.. Within(_xs, start.X, end.X).Select(x => start with { X = x })]
            : [.. Within(_ys, start.Y, end.Y).Select(y => start with { Y = y })];

    private WallSegment Segment(StraightWall wall, double from, double to)
    {
        (bool first, bool last) = (from < 1e-9, to > wall.Length - 1e-9);
        Vec3 On(double x) => wall.Start + (x * wall.Direction);

        // The concrete of a corner is shared among the walls that meet there.
        double overlap = (first ? OverlapAt(wall.Start) : 0) + (last ? OverlapAt(wall.End) : 0);
        (double beforeStart, double afterEnd) = (
            OuterReach(wall, wall.Side.Opposite().Next()),
            OuterReach(wall, wall.Side.Next())
        );
        WallFace Face(double offset, double start, double end)
        {
            (double a, double b) = (first ? start : Math.Max(from, start), last ? end : Math.Min(to, end));
            return new WallFace(
                On(a) + (offset * wall.Side.Normal()),
                On(b) + (offset * wall.Side.Normal()),
                Math.Max(0, b - a)
            );
        }

        WallSection Section(double t) =>
            new(
                t,
                t * (to - from - (overlap * t)),
                Face(-t / 2, t / 2, wall.Length - (t / 2)),
                Face(t / 2, -beforeStart * t, wall.Length + (afterEnd * t))
            );
        return new WallSegment(
            On(from),
            On(to),
            from,
            to,
            wall.Other is { } other ? _silo.Compartments[other.Index] : null,
            false,
            Section
        );
    }

    /// <summary>The length, in thicknesses, that each wall at a corner counts twice.</summary>
    private double OverlapAt(Vec3 corner)
    {
        int walls = _silo.Walls.Count(wall => (wall.Start - corner).Length < 1e-6 || (wall.End - corner).Length < 1e-6);
        return (walls - 2) / (2.0 * walls);
    }

    /// <summary>How far, in thicknesses, the outer face runs past the end of the centre line.</summary>
    private double OuterReach(StraightWall wall, Side end)
    {
        Vec3 step = wall.Side.Normal() + end.Normal();
        bool diagonal = _silo.CellAt(wall.Owner.Row + (int)step.Y, wall.Owner.Column + (int)step.X) is not null;
        return wall.Other is not null || diagonal ? -0.5
            : _silo.Neighbour(wall.Owner, end) is null ? 0.5
            : 0;
    }
}
