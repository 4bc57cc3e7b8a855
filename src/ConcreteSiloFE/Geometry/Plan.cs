using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>Points and directions in plan. Angles are in degrees, anticlockwise from +x.</summary>
internal static class Plan
{
    public static Vec3 Direction(double angle) => new(Degrees.Cos(angle), Degrees.Sin(angle), 0);

    /// <summary>From 0 up to 360.</summary>
    public static double AngleOf(Vec3 offset) => Degrees.Normalise(Degrees.Atan2(offset.Y, offset.X));

    /// <summary>The smaller angle between two directions.</summary>
    public static double Between(double first, double second) => Math.Abs(Math.IEEERemainder(first - second, 360));

    /// <summary>From one direction to another, in degrees to the left.</summary>
    public static double Turn(Vec3 from, Vec3 to) => Degrees.Atan2(from.Cross(to).Z, from.Dot(to));

    /// <summary>The point between two others that is nearest to a third.</summary>
    public static Vec3 NearestOn(Vec3 from, Vec3 to, Vec3 point) =>
        Lerp(from, to, Math.Clamp((point - from).Dot(to - from) / (to - from).Dot(to - from), 0, 1));

    /// <summary>From the centre of one circle to the line on which it meets another, or would if both grew.</summary>
    public static double ToCommonChord(double apart, double radius, double other) =>
        (apart / 2) + (((radius * radius) - (other * other)) / (2 * apart));

    /// <summary>The angle of a point of a loop that ends where it starts. It rises by 360 round the loop.</summary>
    public static double AngleRound(Vec3[] loop, int point, Vec3 centre)
    {
        double first = AngleOf(loop[0] - centre);
        return first + (point == loop.Length - 1 ? 360 : Degrees.Normalise(AngleOf(loop[point] - centre) - first));
    }

    public static Vec3 At(this Vec3 point, double level) => point with { Z = level };

    public static Vec3 Lerp(Vec3 from, Vec3 to, double share) => from + (share * (to - from));

    /// <summary>Where a ray from the centre of a rectangle leaves it, from the centre.</summary>
    public static (Side Side, Vec3 Offset) OnRectangle(double sizeX, double sizeY, double angle)
    {
        Vec3 ray = Direction(angle);
        double toX = sizeX / 2 / Math.Abs(ray.X);
        double toY = sizeY / 2 / Math.Abs(ray.Y);
        return toX <= toY
            ? (ray.X > 0 ? Side.East : Side.West, toX * ray)
            : (ray.Y > 0 ? Side.North : Side.South, toY * ray);
    }
}
