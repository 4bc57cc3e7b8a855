using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>A plan of straight walls along x and y, divided by lines that run right across it.</summary>
internal sealed class StraightWallPlan(MeshDraft draft) : IPlanDivision
{
    private readonly SiloGeometry _silo = draft.Silo;
    private readonly double[] _xs = LinesAlong(draft, Vec3.UnitX);
    private readonly double[] _ys = LinesAlong(draft, Vec3.UnitY);

    /// <summary>Walls that are nearly in line, but not quite, would share one line of the mesh.</summary>
    public static bool CanDivide(PlanGraph graph)
    {
        bool AreApart(Vec3 axis)
        {
            double[] lines = [.. graph.Corners.Select(corner => corner.Position.Dot(axis)).Distinct().Order()];
            return lines.Zip(lines.Skip(1)).All(pair => pair.Second - pair.First > 2 * Spacing.Snap);
        }

        return !graph.HasPolygons && AreApart(Vec3.UnitX) && AreApart(Vec3.UnitY);
    }

    public IEnumerable<WallLine> WallLines() =>
        _silo.StraightWalls.Select(wall =>
        {
            double[] stations = [.. PointsOn(wall.Start, wall.End).Select(point => (point - wall.Start).Length)];
            return new WallLine(
                wall,
                [.. stations.Zip(stations.Skip(1), (from, to) => Segment(wall, from, to))],
                (thickness, x) => Math.Min(x, stations[^1] - x) - (thickness / 2)
            );
        });

    /// <summary>The walls meet on their centre lines, and need nothing between them.</summary>
    public void AddJoints(ImmutableArray<WallRow> rows) { }

    public IEnumerable<FlatPiece> Decks(Part part) =>
        from cell in _silo.Compartments
        where part == Part.Roof || cell.Hopper is null
        let box = cell.Bay
        select new FlatPiece(cell, [.. Grids.Tensor(Within(_xs, box.MinX, box.MaxX), Within(_ys, box.MinY, box.MaxY))]);

    public IEnumerable<Vec3[]> HopperFaces(Compartment compartment, Vec3 centre)
    {
        ImmutableArray<Vec3> corners = compartment.Bay.Corners;
        return Enumerable.Range(1, 4).Select(n => PointsOn(corners[n % 4], corners[(n + 1) % 4]));
    }

    public IEnumerable<Quad<Vec3>[]> RaftBays(Raft raft) =>
        Grids
            .Tensor(_xs, _ys)
            .GroupBy(quad => _silo.Compartments.FirstOrDefault(cell => cell.Bay.Contains(quad.At(0.5, 0.5)))?.Index)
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
            .. silo.StraightWalls.Select(wall => wall.Start.Dot(axis)).Distinct().Select(spacing.Support),
            .. silo
                .Columns.SelectMany(column => Both(column.Position, column.Size))
                .Distinct()
                .Select(spacing.ColumnFace),
            .. from opening in silo.WallOpenings
            let wall = (StraightWall)opening.Wall
            where Math.Abs(wall.Direction.Dot(axis)) > 0.5
            from jamb in Both(wall.At(opening.Along), opening.Width)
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

    private Vec3[] PointsOn(Vec3 start, Vec3 end) =>
        Math.Abs(end.X - start.X) > Math.Abs(end.Y - start.Y)
            ? [.. Within(_xs, start.X, end.X).Select(x => start with { X = x })]
            : [.. Within(_ys, start.Y, end.Y).Select(y => start with { Y = y })];

    private WallSegment Segment(StraightWall wall, double from, double to)
    {
        (bool first, bool last) = (from < 1e-9, to > wall.Length - 1e-9);
        (Corner start, Corner end) = (_silo.Graph.CornerAt(wall.Start), _silo.Graph.CornerAt(wall.End));

        // The concrete of a corner is shared among the walls that meet there.
        double overlap = (first ? OverlapAt(start) : 0) + (last ? OverlapAt(end) : 0);

        WallFace Face(Vec3 facing, double thickness)
        {
            double faceStart = -thickness * Reach(wall, start, facing);
            double faceEnd = wall.Length + (thickness * Reach(wall, end, facing));
            double a = first ? faceStart : Math.Max(from, faceStart);
            double b = last ? faceEnd : Math.Min(to, faceEnd);
            Vec3 offset = thickness / 2 * facing;
            return new WallFace(wall.At(a) + offset, wall.At(b) + offset, Math.Max(0, b - a));
        }

        WallSection Section(double t) =>
            new(t, t * (to - from - (overlap * t)), Face(-wall.Outward, t), Face(wall.Outward, t));
        return new WallSegment(
            wall.At(from),
            wall.At(to),
            from,
            to,
            wall.Other is { } other ? _silo.Compartments[other.Index] : null,
            false,
            Section
        );
    }

    /// <summary>The length, in thicknesses, that each wall at a corner counts twice.</summary>
    private static double OverlapAt(Corner corner) => (corner.Arms.Length - 2) / (2.0 * corner.Arms.Length);

    /// <summary>How far, in thicknesses, one face of a wall runs past the end of its centre line.</summary>
    private static double Reach(StraightWall wall, Corner corner, Vec3 facing) =>
        corner.HasArm(facing) ? -0.5
        : corner.CarriesOn(wall) ? 0
        : 0.5;
}
