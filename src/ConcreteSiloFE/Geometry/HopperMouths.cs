using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>
/// Finds the largest equal holes that a slab can have, one about each outlet, for pyramids to hang from.
/// </summary>
/// <param name="depthAt">From a point to the nearest inner face of the compartment; negative outside.</param>
/// <param name="ledge">The least slab beside a hole. Between two holes there is twice as much.</param>
internal sealed class HopperMouths(Func<Vec3, double> depthAt, Vec3[] centres, double ledge)
{
    private const double Step = 0.05;

    /// <summary>A hole is no longer than this many of its widths.</summary>
    private const double Longest = 2;

    /// <summary>Points along each side of a hole at which the ledge is measured.</summary>
    private const int Samples = 20;

    /// <param name="maySpread">The hole may grow from a square to a rectangle.</param>
    public (double X, double Y) Largest(bool maySpread)
    {
        double side = Grown(0, double.PositiveInfinity, size => Fits(size, size));
        double most = maySpread ? Longest * side : side;
        double x = Grown(side, most, size => Fits(size, side));
        return (x, Grown(side, most, size => Fits(x, size)));
    }

    private static double Grown(double size, double most, Func<double, bool> fits)
    {
        while (size + Step < most + (Step / 2) && fits(size + Step))
        {
            size = Math.Round(size + Step, 6);
        }

        return size;
    }

    private bool Fits(double x, double y)
    {
        PlanBox[] holes = [.. centres.Select(centre => PlanBox.Around(centre, x, y))];
        IEnumerable<Vec3> rims =
            from hole in holes
            from side in new PlanPolygon(hole.Corners).Edges
            from n in Enumerable.Range(0, Samples)
            select Plan.Lerp(side.From, side.To, (double)n / Samples);
        bool Crowds(PlanBox hole, int n) => holes.Take(n).Any(hole.Grown((2 * ledge) - 1e-6).Overlaps);
        return !holes.Where(Crowds).Any() && rims.All(point => depthAt(point) > ledge - 1e-6);
    }
}
