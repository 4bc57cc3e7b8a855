using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Geometry;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;
using NetTopologySuite.Simplify;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>An area of a plane, in metres, that can be joined to others and cut.</summary>
internal sealed class PlaneArea
{
    /// <summary>Degrees between the corners of the polygon that stands for a circle.</summary>
    public const double ArcStep = 2;

    /// <summary>Corners are rounded to this many decimals, so that faces which meet leave no sliver.</summary>
    private const int Decimals = 6;

    public static readonly PlaneArea Empty = new(Polygon.Empty);

    private readonly Shape shape;

    private PlaneArea(Shape shape) => this.shape = shape.Factory.BuildGeometry(PolygonExtracter.GetPolygons(shape));

    public double Area => shape.Area;

    public Box Bounds => Box.Around(Points(shape));

    /// <summary>Its outlines and those of its holes, without repeating the first point.</summary>
    public IEnumerable<Xy[]> Loops =>
        LinearComponentExtracter
            .GetLines(DouglasPeuckerSimplifier.Simplify(shape, 5e-6))
            .Where(ring => !ring.IsEmpty)
            .Select(ring => Points(ring)[..^1]);

    /// <summary>The smallest convex region that holds the points.</summary>
    public static PlaneArea Hull(IEnumerable<Xy> points) => new(Path(points).ConvexHull());

    public static PlaneArea Of(Shape area) => new(area);

    public static PlaneArea Of(Box box) => Hull(box.Corners);

    public static PlaneArea Of(PlanPolygon polygon) =>
        new(
            new Polygon(new LinearRing(Path(polygon.Corners.Append(polygon.Corners[0]).Select(Pen.InPlan)).Coordinates))
        );

    public static PlaneArea Disc(Xy centre, double radius, double start = 0) =>
        Hull(Enumerable.Range(0, (int)(360 / ArcStep)).Select(i => centre + Xy.Polar(radius, start + (i * ArcStep))));

    /// <summary>A rectangle about the line between two points.</summary>
    public static PlaneArea Strip(Xy from, Xy to, double width)
    {
        Xy half = width / 2 * (to - from).Unit.Left;
        return Hull([from - half, to - half, to + half, from + half]);
    }

    public static PlaneArea Union(params IEnumerable<PlaneArea> regions)
    {
        Shape[] shapes = [.. regions.Select(region => region.shape).Where(shape => !shape.IsEmpty)];
        return shapes.Length == 0 ? Empty : new(OverlayNGRobust.Union(shapes));
    }

    public PlaneArea Without(params IEnumerable<PlaneArea> holes) => Combine(Union(holes), SpatialFunction.Difference);

    public PlaneArea Within(PlaneArea other) => Combine(other, SpatialFunction.Intersection);

    /// <summary>The stretches of a line that lie in the region, in order from its start.</summary>
    public IEnumerable<(Xy From, Xy To)> Inside(Xy from, Xy to) => Pieces(from, to, SpatialFunction.Intersection);

    public IEnumerable<(Xy From, Xy To)> Outside(Xy from, Xy to) => Pieces(from, to, SpatialFunction.Difference);

    private static LineString Path(IEnumerable<Xy> points) =>
        new([.. points.Select(point => new Coordinate(Math.Round(point.X, Decimals), Math.Round(point.Y, Decimals)))]);

    private static Xy[] Points(Shape shape) => [.. shape.Coordinates.Select(point => new Xy(point.X, point.Y))];

    private PlaneArea Combine(PlaneArea other, SpatialFunction operation) =>
        shape.IsEmpty || other.shape.IsEmpty
            ? operation == SpatialFunction.Difference
                ? this
                : Empty
            : new(OverlayNGRobust.Overlay(shape, other.shape, operation));

    private List<(Xy From, Xy To)> Pieces(Xy from, Xy to, SpatialFunction operation)
    {
        Xy along = (to - from).Unit;
        IEnumerable<Xy[]> ends = LinearComponentExtracter
            .GetLines(OverlayNGRobust.Overlay(Path([from, to]), shape, operation))
            .Where(piece => piece.Length > 1e-5)
            .Select(piece => Points(piece).OrderBy(along.Dot).ToArray());
        List<(Xy From, Xy To)> pieces = [];
        foreach (Xy[] piece in ends.OrderBy(piece => along.Dot(piece[0])))
        {
            if (pieces.Count > 0 && (piece[0] - pieces[^1].To).Length < 1e-5)
            {
                pieces[^1] = (pieces[^1].From, piece[^1]);
            }
            else
            {
                pieces.Add((piece[0], piece[^1]));
            }
        }

        return pieces;
    }
}
