using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>A straight line or a circular arc in plan. Distances along it may run past its ends.</summary>
/// <param name="Sweep">In degrees about the centre, anticlockwise; zero for a line.</param>
internal sealed record PlanCurve(Vec3 Start, Vec3 End, Vec3 Centre = default, double Sweep = 0)
{
    /// <summary>Degrees between the corners of the polygon that stands for an arc.</summary>
    private const double ArcStep = 2;

    public bool IsArc => Sweep != 0;

    public double Radius => IsArc ? (Start - Centre).Length : double.PositiveInfinity;

    public double Length => IsArc ? Radius * double.DegreesToRadians(Math.Abs(Sweep)) : (End - Start).Length;

    /// <summary>Positive where it turns left.</summary>
    public double Curvature => Math.Sign(Sweep) / Radius;

    public Vec3 Middle => At(Length / 2);

    /// <summary>From the middle of its chord to its own.</summary>
    public double Rise => (Middle - (0.5 * (Start + End))).Length;

    public PlanCurve Reversed => new(End, Start, Centre, -Sweep);

    public PlanBox Box => PlanBox.Around(Points(0, Length));

    /// <summary>Up to a half circle. It turns left if the radius is positive, and is straight without one.</summary>
    public static PlanCurve Between(Vec3 start, Vec3 end, double? radius)
    {
        if (radius is not { } given)
        {
            return new(start, end);
        }

        double half = (end - start).Length / 2;
        double toCentre = Math.Abs(given) < half + PlanPolygon.Typed ? 0 : Math.Sqrt((given * given) - (half * half));
        Vec3 centre = (0.5 * (start + end)) + (Math.Sign(given) * toCentre * Vec3.UnitZ.Cross((end - start).Unit));
        return new(start, end, centre, Math.Sign(given) * 2 * Degrees.Atan2(half, toCentre));
    }

    public Vec3 At(double along) =>
        IsArc ? Centre + (Radius * Plan.Direction(AngleAt(along))) : Start + (along * (End - Start).Unit);

    public Vec3 DirectionAt(double along) =>
        IsArc ? Plan.Direction(AngleAt(along) + (90 * Math.Sign(Sweep))) : (End - Start).Unit;

    /// <summary>The point so far to its left.</summary>
    public Vec3 Beside(double along, double left) => At(along) + (left * Vec3.UnitZ.Cross(DirectionAt(along)));

    /// <summary>To the foot of the perpendicular from a point.</summary>
    public double AlongAt(Vec3 point) =>
        IsArc
            ? (Length / 2) + (double.DegreesToRadians(Plan.Turn(Middle - Centre, point.At(0) - Centre)) / Curvature)
            : (point.At(0) - Start).Dot((End - Start).Unit);

    public Vec3 NearestTo(Vec3 point) => At(Math.Clamp(AlongAt(point), 0, Length));

    public double DistanceFrom(Vec3 point) => (NearestTo(point) - point.At(0)).Length;

    /// <summary>A polyline so far to its left, with both of its ends.</summary>
    public IEnumerable<Vec3> Points(double from, double to, double left = 0)
    {
        double turn = double.RadiansToDegrees(Math.Abs((to - from) * Curvature));
        int count = Math.Max(1, (int)Math.Ceiling(turn / ArcStep));
        return Enumerable.Range(0, count + 1).Select(n => Beside(double.Lerp(from, to, (double)n / count), left));
    }

    /// <summary>The points that lie on both.</summary>
    public IEnumerable<Vec3> Crossings(PlanCurve other) =>
        (
            IsArc ? OnCircle(other)
            : other.IsArc ? other.OnCircle(this)
            : OnLine(other)
        ).Where(point => DistanceFrom(point) < 1e-5 && other.DistanceFrom(point) < 1e-5);

    /// <summary>The points of an arc at which it may come nearest to another curve, apart from its ends.</summary>
    public IEnumerable<Vec3> Approaches(PlanCurve other)
    {
        Vec3 way = other.IsArc ? other.Centre - Centre : Vec3.UnitZ.Cross(other.End - other.Start);
        Vec3[] points = IsArc && way.Length > 1e-5 ? [Centre + (Radius * way.Unit), Centre - (Radius * way.Unit)] : [];
        return points.Where(point => DistanceFrom(point) < 1e-5);
    }

    private double AngleAt(double along) => Plan.AngleOf(Start - Centre) + double.RadiansToDegrees(along * Curvature);

    private Vec3[] OnLine(PlanCurve line)
    {
        (Vec3 way, Vec3 across) = (End - Start, line.End - line.Start);
        double sine = way.Cross(across).Z;
        return Math.Abs(sine) < 1e-9 ? [] : [Start + ((line.Start - Start).Cross(across).Z / sine * way)];
    }

    /// <summary>Two circles meet on their common chord.</summary>
    private Vec3[] OnCircle(PlanCurve other)
    {
        Vec3 apart = other.Centre - Centre;
        Vec3 way = other.IsArc ? Vec3.UnitZ.Cross(apart.Unit) : other.DirectionAt(0);
        Vec3 foot = other.IsArc
            ? Centre + (Plan.ToCommonChord(apart.Length, Radius, other.Radius) * apart.Unit)
            : other.At(other.AlongAt(Centre));
        double square = (Radius * Radius) - (foot - Centre).Dot(foot - Centre);
        return square >= 0 ? [foot + (Math.Sqrt(square) * way), foot - (Math.Sqrt(square) * way)] : [];
    }
}
