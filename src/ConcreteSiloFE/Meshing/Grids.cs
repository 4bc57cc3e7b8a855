using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>Structured grids of quadrilaterals in plan.</summary>
internal static class Grids
{
    public static IEnumerable<Quad<Vec3>> Of(int across, int along, Func<int, int, Vec3> point) =>
        from j in Enumerable.Range(0, along)
        from i in Enumerable.Range(0, across)
        select new Quad<Vec3>(point(i, j), point(i + 1, j), point(i + 1, j + 1), point(i, j + 1));

    public static IEnumerable<Quad<Vec3>> Tensor(double[] xs, double[] ys) =>
        Of(xs.Length - 1, ys.Length - 1, (i, j) => new Vec3(xs[i], ys[j], 0));

    /// <summary>Layers between two closed loops of as many points, finest at the first.</summary>
    public static IEnumerable<Quad<Vec3>> Between(Vec3[] first, Vec3[] second, Spacing spacing)
    {
        double[] shares = spacing.SharesFromSupport(first.Zip(second, (a, b) => (a - b).Length).Average());
        return Of(first.Length, shares.Length - 1, (i, j) =>
            Plan.Lerp(first[i % first.Length], second[i % first.Length], shares[j])
        );
    }

    /// <summary>Layers between two such loops a width apart, finest at both.</summary>
    public static IEnumerable<Quad<Vec3>> Ring(Vec3[] first, Vec3[] second, double width, Spacing spacing)
    {
        double[] lines = spacing.Lines([0, width], spacing.Edge(0), spacing.Edge(width));
        return Of(first.Length, lines.Length - 1, (i, j) =>
            Plan.Lerp(first[i % first.Length], second[i % first.Length], lines[j] / width)
        );
    }

    public static bool IsConvex(Quad<Vec3> quad)
    {
        double sign = Math.Sign(quad.AreaVector().Z);
        return Enumerable
            .Range(0, 4)
            .All(n => sign * (quad[(n + 1) % 4] - quad[n]).Unit.Cross((quad[(n + 3) % 4] - quad[n]).Unit).Z > 0.02);
    }
}
