using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>Makes cells of the regions that the edges of a sketch close, and names those that have no name.</summary>
internal sealed class SketchFaces(PlanSketch sketch, ImmutableArray<PlanLoop> loops)
{
    private readonly PlanLoop[] _regions = [.. loops.Where(loop => loop.IsRegion)];

    /// <summary>The named regions come first, and then the others, row by row.</summary>
    /// <exception cref="ArgumentException">A named face is not closed.</exception>
    public (Cell Cell, PlanLoop Loop)[] Cells(int firstIndex)
    {
        List<(string Name, Vec3 Point, PlanLoop Loop)> faces =
        [
            .. sketch.Names.Select(name => (name.Name, name.Point, Holding(name.Name, name.Point))),
        ];
        var taken = new HashSet<string>(faces.Select(face => face.Name), StringComparer.OrdinalIgnoreCase);
        taken.UnionWith(sketch.Circles.Select(circle => circle.Name));
        IEnumerable<string> numbered = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => FormattableString.Invariant($"R{number}"));
        (PlanLoop Loop, Vec3 Point)[] unnamed =
        [
            .. from loop in _regions.Except(faces.Select(face => face.Loop))
            where sketch.FillsEveryFace || NameByRings(loop) is not null
            let point = Viewpoint(loop)
            orderby Math.Round(point.Y, 3), point.X
            select (loop, point),
        ];
        foreach ((PlanLoop loop, Vec3 point) in unnamed)
        {
            faces.Add((numbered.Prepend(NameByRings(loop)).OfType<string>().First(taken.Add), point, loop));
        }

        return [.. faces.Select((face, n) => (CellOf(firstIndex + n, face.Name, face.Point, face.Loop), face.Loop))];
    }

    /// <summary>
    /// The least distance from a point to the line of one of a region's own walls, or to its outline.
    /// </summary>
    public static double Sight(PlanLoop loop, Vec3 point) =>
        loop
            .Sides.Where(side => side.Edge.IsOpenWall)
            .SelectMany(
                side => new[] { 0, 0.25, 0.5, 0.75, 1 },
                (side, share) => (side.Curve, Along: share * side.Curve.Length)
            )
            .Select(at => at.Curve.DirectionAt(at.Along).Cross(point - at.Curve.At(at.Along)).Z)
            .Append(-loop.MidSurface.DistanceFrom(point))
            .Min();

    /// <summary>The centroid, if it sees the region's walls well; or else the point that sees them best.</summary>
    public static Vec3 Viewpoint(PlanLoop loop)
    {
        const int Steps = 40;
        PlanPolygon outline = loop.MidSurface;
        PlanBox box = outline.Box;
        IEnumerable<Vec3> trials =
            from i in Enumerable.Range(1, Steps - 1)
            from j in Enumerable.Range(1, Steps - 1)
            select new Vec3(box.MinX + (box.SizeX * i / Steps), box.MinY + (box.SizeY * j / Steps), 0);

        // In a convex region, this much always holds.
        bool isCentral = Sight(loop, outline.Centroid) > 0.6 * outline.Area / outline.Perimeter;
        return isCentral ? outline.Centroid : trials.MaxBy(point => Sight(loop, point));
    }

    /// <summary>An interstice goes by its three circles, or by two opposite ones of its four.</summary>
    private static string? NameByRings(PlanLoop loop)
    {
        Cell[] rings = [.. loop.Rings.OrderBy(ring => ring.Index)];
        return loop.Sides.Any(side => side.Edge.IsOpenWall) || rings.Length > 4 ? null
            : rings.Length < 4 ? string.Join('-', rings.Select(ring => ring.Name))
            : $"{rings.MinBy(ring => ring.X + ring.Y)!.Name}-{rings.MaxBy(ring => ring.X + ring.Y)!.Name}";
    }

    private PlanLoop Holding(string name, Vec3 point) =>
        _regions.FirstOrDefault(loop => loop.MidSurface.DistanceFrom(point) < 0)
        ?? throw new ArgumentException($"No walls close round {name}.");

    private Cell CellOf(int index, string name, Vec3 point, PlanLoop loop)
    {
        PlanBox box = loop.MidSurface.Box;
        bool isRectangle = loop.IsPlain && (box.SizeX * box.SizeY) - loop.MidSurface.Area < PlanGraph.Tolerance;
        PlanPolygon? polygon = isRectangle ? null : PlanPolygon.Through(loop.MidSurface.Corners);
        Vec3 centre =
            polygon is null ? box.Centre
            : polygon.IsRegular ? polygon.Centroid
            : point;
        return new Cell(
            index,
            name,
            PlanGraph.Snapped(centre.X),
            PlanGraph.Snapped(centre.Y),
            PlanGraph.Snapped(box.SizeX),
            PlanGraph.Snapped(box.SizeY),
            IsRound: false
        )
        {
            Polygon = polygon,
            Inscribed = polygon?.InscribedDiameter(),
            IsBetween = sketch.Between.Contains(name) || loop.Rings.Count() > 1,
            IsCurved = loop.IsCurved,
        };
    }
}
