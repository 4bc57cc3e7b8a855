using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// A plan of straight walls in any direction. Each wall is divided on its own, in pairs of elements, and the slabs are
/// filled in between the walls.
/// </summary>
internal sealed class PolygonPlan : IPlanDivision
{
    private readonly SiloGeometry _silo;

    /// <summary>For the pairs, and the triangles that they bound.</summary>
    private readonly Spacing _pairs;

    /// <summary>By wall, the ends of its pairs of elements.</summary>
    private readonly Vec3[][] _points;

    public PolygonPlan(MeshDraft draft)
    {
        _silo = draft.Silo;

        // A coarse size is only partly taken up in plan, where narrow cells could not be filled with it.
        _pairs = new Spacing(2 * Math.Min(draft.Spacing.Size, 1.5 * draft.Spacing.Default), 2 * draft.Spacing.Default);
        _points = [.. _silo.StraightWalls.Select(Divide)];
    }

    public IEnumerable<WallLine> WallLines() => _silo.StraightWalls.Select(LineOf);

    /// <summary>The walls meet on their centre lines, and need nothing between them.</summary>
    public void AddJoints(ImmutableArray<WallRow> rows) { }

    public IEnumerable<FlatPiece> Decks(Part part) =>
        from cell in _silo.Cells
        where part == Part.Roof || _silo.Compartments[cell.Index].Hopper is null
        select new FlatPiece(_silo.Compartments[cell.Index], Fill(cell, part));

    public IEnumerable<Vec3[]> HopperFaces(Compartment compartment)
    {
        Cell cell = _silo.Cells[compartment.Index];
        Vec3[] loop = WithMiddles([.. LoopOf(cell).Corners, LoopOf(cell).Corners[0]])[..^1];
        int[] corners =
        [
            .. cell.Corners.Select(corner => loop.Index().MinBy(point => (point.Item - corner).Length).Index).Order(),
        ];
        return corners.Select(
            (from, n) =>
            {
                int to = n + 1 < corners.Length ? corners[n + 1] : corners[0] + loop.Length;
                return Enumerable.Range(from, to - from + 1).Select(point => loop[point % loop.Length]).ToArray();
            }
        );
    }

    public IEnumerable<Quad<Vec3>[]> RaftBays(Raft raft)
    {
        PlanPolygon[] bare =
        [
            .. Loops(_silo.StraightWalls.Where(wall => wall.Other is null).Select(wall => _points[wall.Index])),
        ];
        IEnumerable<PlanPolygon> courtyards = bare.Where(loop => loop.Area < 0);
        double border = _silo.Graph.Corners.Min(corner => raft.DistanceToEdge(corner.Position));
        PlanPolygon edge = Divided(raft.Box, Math.Min(_pairs.Size, 2 * border));
        return
        [
            .. _silo.Cells.Select(cell => Fill(cell, Part.Raft)),
            .. courtyards.Select(loop => new FreeGrid(loop, [], _pairs.Size).Quads()),
            new FreeGrid(edge, bare.Where(loop => loop.Area > 0), _pairs.Size).Quads(),
        ];
    }

    private static Vec3[] WithMiddles(Vec3[] points) =>
        [
            .. points.Zip(points.Skip(1)).SelectMany(pair => new[] { pair.First, 0.5 * (pair.First + pair.Second) }),
            points[^1],
        ];

    /// <summary>
    /// Joins lines end to start. Where several start at one point, it takes the one furthest to the right.
    /// </summary>
    private static IEnumerable<PlanPolygon> Loops(IEnumerable<Vec3[]> lines)
    {
        List<Vec3[]> left = [.. lines];
        while (left.Count > 0)
        {
            List<Vec3> loop = [];
            for (Vec3[]? line = left[0]; line is not null; )
            {
                left.Remove(line);
                loop.AddRange(line[..^1]);
                (Vec3 end, Vec3 way) = (line[^1], line[^1] - line[0]);
                line =
                    end == loop[0]
                        ? null
                        : left.Where(next => next[0] == end).MinBy(next => Plan.Turn(way, next[^1] - next[0]));
            }

            yield return new PlanPolygon([.. loop]);
        }
    }

    private static PlanPolygon Divided(PlanBox box, double size) =>
        new([
            .. from side in new PlanPolygon(box.Corners).Edges
            let count = (int)Math.Ceiling((side.To - side.From).Length / size)
            from n in Enumerable.Range(0, count)
            select Plan.Lerp(side.From, side.To, (double)n / count),
        ]);

    private Vec3[] Divide(StraightWall wall)
    {
        double slant = Math.Max(Math.Abs(wall.Direction.X), Math.Abs(wall.Direction.Y));
        IEnumerable<FineLine> faces =
            from column in _silo.Columns
            where wall.DistanceFrom(column.Position) < PlanPolygon.Typed
            from side in new[] { -1, 1 }
            select _pairs.ColumnFace(wall.AlongAt(column.Position) + (side * column.Size / 2 / slant));
        IEnumerable<FineLine> jambs =
            from opening in _silo.WallOpenings
            where opening.Wall == wall
            from side in new[] { -1, 1 }
            select _pairs.FreeEdge(opening.Along + (side * opening.Width / 2), 2 * _silo.WallThicknessAt(opening.Sill));
        FineLine[] fine =
        [
            _pairs.Support(0),
            _pairs.Support(wall.Length),
            .. jambs.Concat(faces).Where(line => line.At > 0 && line.At < wall.Length),
        ];
        double[] stations = _pairs.Lines(fine.Select(line => line.At), fine);
        return [wall.Start, .. stations[1..^1].Select(wall.At), wall.End];
    }

    private PlanPolygon LoopOf(Cell cell) =>
        Loops(
                _silo
                    .Graph.WallsOf(cell)
                    .Select(wall =>
                        wall.Owner.Index == cell.Index
                            ? _points[wall.Index]
                            : [.. Enumerable.Reverse(_points[wall.Index])]
                    )
            )
            .Single();

    /// <summary>
    /// A hatch, or the head or foot of a centre column, is filled on its own, so that the mesh follows its sides.
    /// </summary>
    private Quad<Vec3>[] Fill(Cell cell, Part part)
    {
        IEnumerable<PlanBox> lined =
            part == Part.Roof
                ? _silo.RoofOpenings.Where(opening => opening.Cell == cell).Select(opening => opening.Box)
                : _silo
                    .Columns.Where(column => column.UnderSlab && column.Position == cell.Centre)
                    .Select(column => PlanBox.Around(cell.Centre, column.Size, column.Size));
        PlanPolygon outline = LoopOf(cell);
        double Room(PlanBox box) => -box.Corners.Max(outline.DistanceFrom);
        PlanPolygon[] holes =
        [
            .. lined.Select(box => Divided(box, Math.Clamp(Room(box), _pairs.Size / 8, _pairs.Size / 2))),
        ];
        return
        [
            .. new FreeGrid(outline, holes, _pairs.Size).Quads(),
            .. holes.SelectMany(hole => new FreeGrid(hole, [], _pairs.Size).Quads()),
        ];
    }

    private WallLine LineOf(StraightWall wall)
    {
        // How far, in thicknesses, a face runs past an end of the centre line. The inner face is on the left.
        double Reach(Vec3 end, Vec3 arm, int side) =>
            -0.5 / Degrees.Tan(_silo.Graph.CornerAt(end).AngleBeside(arm, side) / 2);
        (double Start, double End) inner = (Reach(wall.Start, wall.Direction, 1), Reach(wall.End, -wall.Direction, -1));
        (double Start, double End) outer = (Reach(wall.Start, wall.Direction, -1), Reach(wall.End, -wall.Direction, 1));
        double gain = (inner.Start + inner.End + outer.Start + outer.End) / 4 / wall.Length;
        Vec3[] points = WithMiddles(_points[wall.Index]);
        Compartment? beyond = wall.Other is { } other ? _silo.Compartments[other.Index] : null;

        WallSegment Segment(int n)
        {
            (double from, double to) = (wall.AlongAt(points[n]), wall.AlongAt(points[n + 1]));
            WallFace Face((double Start, double End) reach, Vec3 facing, double t)
            {
                (double start, double end) = (-t * reach.Start, wall.Length + (t * reach.End));
                double a = n == 0 ? start : Math.Max(from, start);
                double b = n == points.Length - 2 ? end : Math.Min(to, end);
                return new WallFace(wall.At(a) + (t / 2 * facing), wall.At(b) + (t / 2 * facing), Math.Max(0, b - a));
            }

            WallSection Section(double t) =>
                new(t, t * (to - from) * (1 + (gain * t)), Face(inner, -wall.Outward, t), Face(outer, wall.Outward, t));
            return new WallSegment(points[n], points[n + 1], from, to, beyond, false, Section);
        }

        static double Covered(double first, double second) => Math.Clamp(-Math.Min(first, second), 0, 0.5);
        (double atStart, double atEnd, double length) = (
            Covered(inner.Start, outer.Start),
            Covered(inner.End, outer.End),
            wall.Length
        );
        return new WallLine(wall, [.. Enumerable.Range(0, points.Length - 1).Select(Segment)], (t, x) =>
            Math.Min(x - (atStart * t), length - x - (atEnd * t))
        );
    }
}
