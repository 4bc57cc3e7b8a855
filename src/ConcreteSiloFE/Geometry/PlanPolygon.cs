using ConcreteSiloFE.Fem;
using NetTopologySuite.Algorithm.Construct;
using NetTopologySuite.Geometries;

namespace ConcreteSiloFE.Geometry;

/// <summary>A simple polygon in plan.</summary>
/// <param name="Corners">Anticlockwise.</param>
internal sealed record PlanPolygon(ImmutableArray<Vec3> Corners)
{
    /// <summary>Sizes that were typed to the millimetre agree within this, in m.</summary>
    public const double Typed = 0.002;

    /// <summary>A wall that turns by less, in degrees, runs straight on.</summary>
    private const double LeastTurn = 0.08;

    public IEnumerable<(Vec3 From, Vec3 To)> Edges =>
        Corners.Select((from, n) => (from, Corners[(n + 1) % Corners.Length]));

    /// <summary>Negative if the corners run clockwise.</summary>
    public double Area => Edges.Sum(edge => (edge.From - Corners[0]).Cross(edge.To - Corners[0]).Z) / 2;

    public double Perimeter => Edges.Sum(edge => (edge.To - edge.From).Length);

    public PlanBox Box => PlanBox.Around(Corners);

    public Vec3 Centroid =>
        Edges.Aggregate(Corners[0], (sum, edge) =>
            sum
            + (
                (edge.From - Corners[0]).Cross(edge.To - Corners[0]).Z
                / (6 * Area)
                * (edge.From + edge.To - (2 * Corners[0]))
            )
        );

    /// <summary>At each corner, in degrees to the left.</summary>
    public IEnumerable<double> Turns => Corners.Select((_, n) => Plan.Turn(Before(n), Before(n + 1)));

    public bool IsRegular =>
        Corners.All(corner => Math.Abs((corner - Centroid).Length - (Corners[0] - Centroid).Length) < Typed)
        && Edges.All(edge => Math.Abs((edge.To - edge.From).Length - (Perimeter / Corners.Length)) < Typed);

    /// <summary>Through the points of a loop at which it turns.</summary>
    public static PlanPolygon Through(IEnumerable<Vec3> loop)
    {
        var all = new PlanPolygon([.. loop]);
        return new([.. all.Corners.Zip(all.Turns).Where(at => Math.Abs(at.Second) > LeastTurn).Select(at => at.First)]);
    }

    /// <summary>Distance from its outline, negative inside.</summary>
    public double DistanceFrom(Vec3 point)
    {
        (double nearest, bool isInside) = (double.PositiveInfinity, false);
        for (int n = 0; n < Corners.Length; n++)
        {
            (Vec3 a, Vec3 b) = (Corners[n], Corners[(n + 1) % Corners.Length]);
            nearest = Math.Min(nearest, (Plan.NearestOn(a, b, point) - point.At(0)).Length);
            isInside ^=
                a.Y > point.Y != b.Y > point.Y && point.X < double.Lerp(a.X, b.X, (point.Y - a.Y) / (b.Y - a.Y));
        }

        return isInside ? -nearest : nearest;
    }

    /// <summary>Every side moved outwards. The corners stay sharp.</summary>
    public PlanPolygon Grown(double margin)
    {
        Vec3 Moved(Vec3 corner, int n)
        {
            (Vec3 first, Vec3 second) = (Before(n).Cross(Vec3.UnitZ), Before(n + 1).Cross(Vec3.UnitZ));
            return corner + (margin / (1 + first.Dot(second)) * (first + second));
        }

        return new([.. Corners.Select(Moved)]);
    }

    public double InscribedDiameter()
    {
        if (IsRegular)
        {
            return 4 * Area / Perimeter;
        }

        Coordinate[] ring = [.. Corners.Append(Corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))];
        return 2 * MaximumInscribedCircle.GetRadiusLine(new Polygon(new LinearRing(ring)), Typed / 2).Length;
    }

    /// <summary>The direction of the side that ends at a corner.</summary>
    private Vec3 Before(int corner) =>
        (Corners[corner % Corners.Length] - Corners[(corner + Corners.Length - 1) % Corners.Length]).Unit;
}
