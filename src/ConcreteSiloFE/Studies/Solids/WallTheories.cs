using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>The classical pressures on a vertical wall, at depth z below a level surface.</summary>
internal static class WallTheories
{
    /// <summary>A horizontal slice hangs on the wall by friction, with a constant K.</summary>
    public static Pressures Janssen(BinShape bin, double k, double z)
    {
        double z0 = bin.HydraulicRadius / (k * bin.Friction.Mu);
        double vertical = bin.UnitWeight * z0 * (1 - Math.Exp(-z / z0));
        return Sliding(bin, k * vertical, vertical);
    }

    /// <summary>The active state behind a smooth wall.</summary>
    public static Pressures Rankine(BinShape bin, double z) =>
        new(LateralRatio.Koenen.Of(bin.Friction) * bin.UnitWeight * z, 0, bin.UnitWeight * z);

    /// <summary>
    /// A hyperbola with Janssen's limit. The surface is level, so the term for the top cone drops out.
    /// </summary>
    public static Pressures Reimbert(BinShape bin, double z)
    {
        double mu = bin.Friction.Mu;
        double spread = 1 + (z * mu * LateralRatio.Koenen.Of(bin.Friction) / bin.HydraulicRadius);
        return Sliding(
            bin,
            bin.UnitWeight * bin.HydraulicRadius / mu * (1 - (1 / (spread * spread))),
            bin.UnitWeight * z / spread
        );
    }

    /// <summary>
    /// The sliding wedge that pushes hardest. The theory is plane, so the vertical stress is that of a strip between
    /// two walls.
    /// </summary>
    public static Pressures Airy(BinShape bin, double z)
    {
        double inner = Degrees.Tan(bin.Friction.Internal);
        double wall = bin.Friction.Mu;
        double sum = inner + wall;
        double secant = Math.Sqrt(1 + (inner * inner));
        double gamma = bin.UnitWeight;
        double d = bin.Width;

        double normal,
            thrust;
        if (z <= d * (inner + (secant * Math.Sqrt(inner / sum))))
        {
            normal = gamma * z / Math.Pow(Math.Sqrt(inner * sum) + secant, 2);
            thrust = normal * z / 2;
        }
        else
        {
            // The sliding plane meets the far wall.
            double root = Math.Sqrt((2 * z / d * sum) + 1 - (inner * wall));
            normal = gamma * d / sum * (1 - (secant / root));
            thrust = gamma * d * d / 2 * Math.Pow((root - secant) / sum, 2);
        }

        return Sliding(bin, normal, (gamma * z) - (2 * wall * thrust / d));
    }

    private static Pressures Sliding(BinShape bin, double normal, double vertical) =>
        new(normal, bin.Friction.Mu * normal, vertical);
}
