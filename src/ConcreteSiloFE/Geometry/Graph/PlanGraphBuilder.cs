using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>Finds the junctions and the faces of a sketch, and the cell on each side of every wall.</summary>
internal static class PlanGraphBuilder
{
    /// <exception cref="ArgumentException">A named face is not closed.</exception>
    public static PlanGraph Build(PlanSketch sketch)
    {
        var drawn = new SketchEdges(sketch);
        var rings = new PlanGraph(
            sketch.Thickness,
            [.. drawn.Rings.Select(ring => ring.Owner)],
            [.. drawn.Rings],
            [],
            drawn.Joints,
            [],
            sketch.Grid
        );
        return sketch.IsLattice
            ? rings with
            {
                Interstices = [.. IntersticesOf(rings).Select(face => Renamed(face, sketch))],
            }
            : WithFaces(rings, sketch, drawn.Cut());
    }

    private static PlanGraph WithFaces(PlanGraph rings, PlanSketch sketch, ImmutableArray<PlanEdge> drawn)
    {
        (Cell Cell, PlanLoop Loop)[] faces = new SketchFaces(sketch, PlanLoop.Trace(drawn)).Cells(rings.Cells.Length);
        PlanEdge[] edges = [.. drawn];
        List<PlanWall> walls = [.. rings.Walls];
        Dictionary<(int Edge, bool IsForward), Cell> cellAt = faces
            .SelectMany(face => face.Loop.Sides, (face, side) => (Key: (side.Edge.Index, side.IsForward), face.Cell))
            .ToDictionary(side => side.Key, side => side.Cell);

        // A wall between two faces belongs to the earlier one.
        foreach (
            (Cell cell, EdgeSide side) in faces.SelectMany(
                face => FromSouthEast(face.Loop),
                (face, side) => (face.Cell, side)
            )
        )
        {
            PlanEdge edge = edges[side.Edge.Index];
            Cell? other = cellAt.GetValueOrDefault((edge.Index, !side.IsForward));
            if (!edge.IsOpenWall)
            {
                edges[edge.Index] = edge with { Right = cell };
            }
            else if (edge.Wall is null)
            {
                walls.Add(WallOf(walls.Count, cell, other, side));
                edges[edge.Index] = edge with { Curve = side.Curve, Wall = walls[^1], Left = cell, Right = other };
            }
        }

        return rings with
        {
            Cells = [.. rings.Cells, .. faces.Select(face => face.Cell)],
            Walls = [.. walls],
            Corners = [.. CornersOf(edges)],
            Edges = [.. edges],
            Loops = PlanLoop.Trace(edges),
            IsFree = edges.Any(edge => edge.Curve.IsArc || edge.OwnThickness is not null),
        };
    }

    private static OpenWall WallOf(int index, Cell owner, Cell? other, EdgeSide side)
    {
        OpenWall wall = side.Curve.IsArc
            ? new ArcWall(index, owner, other, side.Curve)
            : new StraightWall(index, owner, other, side.Curve);
        return wall with { OwnThickness = side.Edge.OwnThickness };
    }

    private static EdgeSide[] FromSouthEast(PlanLoop loop)
    {
        int start = loop.Sides.Index().MaxBy(side => side.Item.Curve.Start.X - side.Item.Curve.Start.Y).Index;
        return [.. loop.Sides[start..], .. loop.Sides[..start]];
    }

    private static IEnumerable<Corner> CornersOf(PlanEdge[] edges) =>
        from edge in edges.Where(edge => edge.Wall is not null).OrderBy(edge => edge.Wall!.Index)
        from leaving in new[] { edge.Curve, edge.Curve.Reversed }
        group (Arm: leaving.DirectionAt(0), Wall: edge.Wall!) by leaving.Start into arms
        where arms.Any(arm => arm.Wall is OpenWall)
        select new Corner(arms.Key, [.. arms.Select(arm => arm.Arm)], [.. arms.Select(arm => arm.Wall)]);

    private static Interstice Renamed(Interstice face, PlanSketch sketch)
    {
        PlanBox bay = PlanBox.Around(face.Cells.Select(cell => cell.Centre));
        return face with { Name = sketch.Names.FirstOrDefault(name => bay.Contains(name.Point)).Name ?? face.Name };
    }

    private static IEnumerable<Interstice> IntersticesOf(PlanGraph graph)
    {
        foreach (Cell cell in graph.Cells)
        {
            if (
                graph.JointOn(cell, Side.East) is { } east
                && graph.JointOn(cell, Side.North) is { } north
                && graph.Neighbour(east.Beyond(cell), Side.North) is { } opposite
            )
            {
                yield return new Interstice([cell, east.Beyond(cell), opposite, north.Beyond(cell)], east);
            }
        }
    }
}
