using ConcreteSiloFE.Fem;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Polygonize;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>Finds the junctions and the faces of a sketch, and the cell on each side of every wall.</summary>
internal static class PlanGraphBuilder
{
    /// <exception cref="ArgumentException">A named face is not closed.</exception>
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
        Interstice Renamed(Interstice face) =>
            sketch
                .Names.FirstOrDefault(name =>
                    graph.BayOf(face.Cells[0]).SizeX / 2
                    > Math.Max(Math.Abs(name.Point.X - face.Centre.X), Math.Abs(name.Point.Y - face.Centre.Y))
                )
                .Name
                is { } given
                ? face with
                {
                    Name = given,
                }
                : face;
        return graph with { Interstices = [.. IntersticesOf(graph).Select(Renamed)] };
    }

    private static RingWall RingOf(int index, string name, Vec3 centre, double diameter) =>
        new(index, new Cell(index, name, centre.X, centre.Y, diameter, diameter, IsRound: true));

    private static Coordinate CoordinateOf(Vec3 point) => new(PlanGraph.Snapped(point.X), PlanGraph.Snapped(point.Y));

    /// <summary>The regions that lines close, each anticlockwise through every junction round it.</summary>
    public static Vec3[][] LoopsOf(IEnumerable<(Vec3 From, Vec3 To)> lines)
    {
        // The union cuts the lines wherever they meet.
        var all = new MultiLineString([
            .. lines.Select(line => new LineString([CoordinateOf(line.From), CoordinateOf(line.To)])),
        ]);
        var polygonizer = new Polygonizer();
        polygonizer.Add(all.Union());
        IEnumerable<Vec3[]> loops =
            from polygon in polygonizer.GetPolygons().Cast<Polygon>()
            let points = polygon.Shell.Coordinates.Skip(1).Select(point => new Vec3(point.X, point.Y, 0))
            select (polygon.Shell.IsCCW ? points : points.Reverse()).ToArray();
        return [.. loops];
    }

    private static (Cell Cell, Vec3[] Loop)[] FacesOf(PlanSketch sketch, int firstIndex)
    {
        if (sketch.Lines.Count == 0)
        {
            return [];
        }

        // A face without a name is a courtyard, which is outside.
        PlanPolygon[] loops = [.. LoopsOf(sketch.Lines).Select(loop => new PlanPolygon([.. loop]))];
        return
        [
            .. sketch.Names.Select(
                (name, index) =>
                    FaceOf(
                        firstIndex + index,
                        name,
                        Holding(loops, name.Name, name.Point),
                        sketch.Between.Contains(name.Name)
                    )
            ),
        ];
    }

    private static Vec3[] Holding(PlanPolygon[] loops, string name, Vec3 point) =>
        [
            .. (
                loops.FirstOrDefault(loop => loop.DistanceFrom(point) < 0)
                ?? throw new ArgumentException($"No walls close round {name}.")
            ).Corners,
        ];

    /// <summary>The loop runs anticlockwise from the south-east corner, through every junction.</summary>
    private static (Cell Cell, Vec3[] Loop) FaceOf(
        int index,
        (string Name, Vec3 Point) name,
        Vec3[] loop,
        bool isBetween
    )
    {
        int start = loop.Index().MaxBy(point => point.Item.X - point.Item.Y).Index;
        loop = [.. loop[start..], .. loop[..start]];
        PlanBox box = PlanBox.Around(loop);
        bool isRectangle = (box.SizeX * box.SizeY) - new PlanPolygon([.. loop]).Area < PlanGraph.Tolerance;
        PlanPolygon? polygon = isRectangle ? null : PlanPolygon.Through(loop);
        Vec3 centre =
            polygon is null ? box.Centre
            : polygon.IsRegular ? polygon.Centroid
            : name.Point;
        var cell = new Cell(
            index,
            name.Name,
            PlanGraph.Snapped(centre.X),
            PlanGraph.Snapped(centre.Y),
            PlanGraph.Snapped(box.SizeX),
            PlanGraph.Snapped(box.SizeY),
            IsRound: false
        )
        {
            Polygon = polygon,
            Inscribed = polygon?.InscribedDiameter(),
            IsBetween = isBetween,
        };
        return (cell, loop);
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
