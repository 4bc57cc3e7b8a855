using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>
/// The concrete between two circular cells. Each cell's wall runs right round, and the joint fills the gap.
/// </summary>
/// <param name="Side">The side of the first cell that faces the second: east or north.</param>
/// <param name="HalfAngle">
/// About a cell's centre, from the line of centres to where the joint's face meets the wall.
/// </param>
internal sealed record Joint(int Index, Cell First, Cell Second, Side Side, double Width, double HalfAngle)
{
    public string Name => $"{First.Name}/{Second.Name}";

    public Vec3 Centre => 0.5 * (First.Centre + Second.Centre);

    /// <summary>Plan area between two circles over a width, counted negative where they overlap.</summary>
    public static double GapArea(double pitch, double radius, double width)
    {
        double y = Math.Min(width / 2, radius);
        return 2
            * ((pitch * y) - (y * Math.Sqrt((radius * radius) - (y * y))) - (radius * radius * Math.Asin(y / radius)));
    }

    /// <summary>The width over which two circles overlap; zero if they do not.</summary>
    public static double OverlapWidth(double pitch, double radius) =>
        Math.Sqrt(Math.Max(0, (4 * radius * radius) - (pitch * pitch)));

    /// <summary>Plan area of the concrete that belongs to neither wall.</summary>
    public double InfillArea(double outerRadius)
    {
        double pitch = (Second.Centre - First.Centre).Length;
        double overlap = Math.Min(Width, OverlapWidth(pitch, outerRadius));
        return GapArea(pitch, outerRadius, Width) - GapArea(pitch, outerRadius, overlap);
    }
}
