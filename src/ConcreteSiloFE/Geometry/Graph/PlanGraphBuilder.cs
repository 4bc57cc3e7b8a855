using ConcreteSiloFE.Fem;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>Finds the junctions and the faces of a sketch, and the cell on each side of every wall.</summary>
internal static class PlanGraphBuilder
{
    /// <exception cref="ArgumentException">A named face is not closed, or is no rectangle along the axes.</exception>
    public static PlanGraph Build(PlanSketch sketch)
    {
        RingWall[] rings =
        [
            .. sketch.Circles.Select((circle, index) => RingOf(index, circle.Name, circle.Centre, circle.Diameter)),
        ];
        (Cell Cell, Vec3[] Loop)[] faces = FacesOf(sketch, firstIndex: rings.Length);
        StraightWall[] straight = [.. WallsOf(faces, firstIndex: rings.Length)];

        RingWall Named(string name) => rings.Single(ring => ring.Owner.Name == name);
        IEnumerable<Joint> joints = sketch.Joints.Select(
            (joint, index) => new Joint(index, Named(joint.First), Named(joint.Second), sketch.Thickness, joint.Width)
        );

        var graph = new PlanGraph(
            sketch.Thickness,
            [.. rings.Select(ring => ring.Owner), .. faces.Select(face => face.Cell)],
            [.. rings, .. straight],
            [.. CornersOf(straight)],
            [.. joints],
            [],
            sketch.Grid
        );
        return graph with { Interstices = [.. IntersticesOf(graph)] };
    }

    private static RingWall RingOf(int index, string name, Vec3 centre, double diameter) =>
        new(index, new Cell(index, name, centre.X, centre.Y, diameter, diameter, IsRound: true));

    private static Coordinate CoordinateOf(Vec3 point) => new(PlanGraph.Snapped(point.X), PlanGraph.Snapped(point.Y));

    private static (Cell Cell, Vec3[] Loop)[] FacesOf(PlanSketch sketch, int firstIndex)
    {
        if (sketch.Lines.Count == 0)
        {
            return [];
        }

        // The union cuts the lines wherever they meet.
        var lines = new MultiLineString([
            .. sketch.Lines.Select(line => new LineString([CoordinateOf(line.From), CoordinateOf(line.To)])),
        ]);
        var polygonizer = new Polygonizer();
        polygonizer.Add(lines.Union());
        Polygon[] polygons = [.. polygonizer.GetPolygons().Cast<Polygon>()];

        // A face without a name is a courtyard, which is outside.
        return
        [
            .. sketch.Names.Select(
                (name, index) => FaceOf(firstIndex + index, name.Name, Holding(polygons, name.Name, name.Point))
            ),
        ];
    }

    private static Polygon Holding(Polygon[] polygons, string name, Vec3 point) =>
        polygons.FirstOrDefault(polygon => polygon.Contains(new Point(point.X, point.Y)))
        ?? throw new ArgumentException($"No walls close round {name}.");

    /// <summary>The loop runs anticlockwise from the south-east corner, through every junction.</summary>
    private static (Cell Cell, Vec3[] Loop) FaceOf(int index, string name, Polygon polygon)
    {
        if (polygon.Envelope.Area - polygon.Area > PlanGraph.Tolerance)
        {
            throw new ArgumentException($"{name} is no rectangle along the axes.");
        }

        IEnumerable<Vec3> points = polygon.Shell.Coordinates.Skip(1).Select(point => new Vec3(point.X, point.Y, 0));
        Vec3[] loop = [.. polygon.Shell.IsCCW ? points : points.Reverse()];
        int start = loop.Index().MaxBy(point => point.Item.X - point.Item.Y).Index;
        PlanBox box = PlanBox.Around(loop);
        var cell = new Cell(
            index,
            name,
            PlanGraph.Snapped(box.Centre.X),
            PlanGraph.Snapped(box.Centre.Y),
            PlanGraph.Snapped(box.SizeX),
            PlanGraph.Snapped(box.SizeY),
            IsRound: false
        );
        return (cell, [.. loop[start..], .. loop[..start]]);
    }

    /// <summary>A wall between two faces belongs to the earlier one.</summary>
    private static IEnumerable<StraightWall> WallsOf((Cell Cell, Vec3[] Loop)[] faces, int firstIndex)
    {
        (Cell Cell, Vec3 From, Vec3 To)[] edges =
        [
            .. faces.SelectMany(face =>
                face.Loop.Select((from, n) => (face.Cell, from, face.Loop[(n + 1) % face.Loop.Length]))
            ),
        ];
        Dictionary<(Vec3, Vec3), Cell> onLeft = edges.ToDictionary(edge => (edge.From, edge.To), edge => edge.Cell);
        int index = firstIndex;
        foreach ((Cell cell, Vec3 from, Vec3 to) in edges)
        {
            Cell? other = onLeft.GetValueOrDefault((to, from));
            if (other is null || other.Index > cell.Index)
            {
                yield return new StraightWall(index++, cell, other, from, to);
            }
        }
    }

    private static IEnumerable<Corner> CornersOf(StraightWall[] walls) =>
        walls
            .SelectMany(wall => new[] { (At: wall.Start, Arm: wall.Direction), (At: wall.End, Arm: -wall.Direction) })
            .GroupBy(end => end.At, end => end.Arm)
            .Select(arms => new Corner(arms.Key, [.. arms]));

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
