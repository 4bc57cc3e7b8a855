using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>The piles under a cap.</summary>
internal sealed record PileGroup(Piles Input, ImmutableArray<Vec3> Positions)
{
    public const int Most = 5000;

    /// <summary>The concrete between a pile of a grid and the edge of the cap, in m.</summary>
    private const double EdgeCover = 0.15;

    private const double HorizontalShare = 0.1;

    public double HorizontalStiffness => Input.HorizontalStiffness ?? HorizontalShare * Input.Stiffness;

    /// <summary>The sum of the squared distances from the axis about which the group rocks most easily.</summary>
    public double LeastSecondMoment
    {
        get
        {
            var centre = new Vec3(Positions.Average(at => at.X), Positions.Average(at => at.Y), 0);
            Vec3[] arms = [.. Positions.Select(at => at - centre)];
            (double xx, double yy) = (arms.Sum(arm => arm.X * arm.X), arms.Sum(arm => arm.Y * arm.Y));
            return ((xx + yy) / 2) - double.Hypot((xx - yy) / 2, arms.Sum(arm => arm.X * arm.Y));
        }
    }

    public static PileGroup Under(Raft cap, Piles piles) =>
        new(
            piles,
            piles.Spacing is > 0 and var spacing
                ? Grid(cap, spacing, (piles.Diameter / 2) + EdgeCover)
                : [.. piles.Positions.Select(at => new Vec3(at.X, at.Y, 0))]
        );

    /// <summary>
    /// A square grid about the middle of the cap. A round cap takes the grid with a pile at its centre, or the one
    /// without, whichever has more.
    /// </summary>
    private static ImmutableArray<Vec3> Grid(Raft cap, double spacing, double edge)
    {
        int Count(double size) => Math.Max(0, (int)Math.Floor(((size - (2 * edge)) / spacing) + 1e-9) + 1);
        IEnumerable<double> Lines(double middle, int count) =>
            Enumerable.Range(0, count).Select(n => PlanGraph.Snapped(middle + ((n - ((count - 1) / 2.0)) * spacing)));
        ImmutableArray<Vec3> Of(int extra)
        {
            IEnumerable<Vec3> all =
                from y in Lines(cap.Box.Centre.Y, Count(cap.Box.SizeY) + extra)
                from x in Lines(cap.Box.Centre.X, Count(cap.Box.SizeX) + extra)
                select new Vec3(x, y, 0);
            return [.. all.Where(at => cap.DistanceToEdge(at) > edge - PlanGraph.Tolerance).Take(Most + 1)];
        }

        return new[] { Of(0), Of(1) }.MaxBy(grid => grid.Length);
    }
}
