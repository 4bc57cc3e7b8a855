using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>
/// The concrete between two circular cells. Each cell's wall runs right round, and the joint fills the gap.
/// </summary>
/// <param name="Thickness">Of the two walls, at the foot of the storage wall.</param>
/// <param name="LeastWidth">As it was given. Walls that overlap over more than this make the joint wider.</param>
internal sealed record Joint(int Index, RingWall FirstWall, RingWall SecondWall, double Thickness, double LeastWidth)
{
    public Cell First => FirstWall.Owner;

    public Cell Second => SecondWall.Owner;

    /// <summary>From centre to centre.</summary>
    public double Pitch => PlanGraph.Snapped((Second.Centre - First.Centre).Length);

    /// <summary>The side of the first cell that faces the second.</summary>
    public Side Side => Sides.Towards(Second.Centre - First.Centre);

    /// <summary>Of the walls' mid-surfaces.</summary>
    public double Radius => FirstWall.Radius;

    public double Width => Math.Max(LeastWidth, OverlapWidth(Pitch, OuterRadius));

    /// <summary>About a cell's centre, from the line of centres to where the joint's face meets the wall.</summary>
    public double HalfAngle => Degrees.Asin(Math.Min(1, Width / 2 / OuterRadius));

    /// <summary>The least thickness of concrete between the insides of the two cells.</summary>
    public double Neck => Pitch - (2 * Radius) + Thickness;

    /// <summary>The strip of its width, from centre to centre.</summary>
    public PlanBox Box => Side.FacesX() ? PlanBox.Around(Centre, Pitch, Width) : PlanBox.Around(Centre, Width, Pitch);

    public double OuterRadius => Radius + (Thickness / 2);

    public string Name => $"{First.Name}/{Second.Name}";

    public Vec3 Centre => 0.5 * (First.Centre + Second.Centre);

    /// <summary>The cell across the joint from one of its two.</summary>
    public Cell Beyond(Cell cell) => cell.Index == First.Index ? Second : First;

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
        double pitch = Pitch;
        double overlap = Math.Min(Width, OverlapWidth(pitch, outerRadius));
        return GapArea(pitch, outerRadius, Width) - GapArea(pitch, outerRadius, overlap);
    }
}
