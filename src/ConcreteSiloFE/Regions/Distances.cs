using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Regions;

/// <summary>Movement in a panel's chart by a function that gives the distance from something.</summary>
internal static class Distances
{
    /// <summary>Keeps a point off the lines between elements, in m or as a share of an element.</summary>
    public const double Nudge = 1e-6;

    private const double Step = 1e-7;
    private const int Attempts = 6;

    /// <summary>Points away from the thing. It is short, or zero, midway between two.</summary>
    public static Vec3 Slope(this Func<Vec3, double> distance, Vec3 chart)
    {
        double Along(Vec3 way) => (distance(chart + (Step * way)) - distance(chart - (Step * way))) / (2 * Step);
        return new Vec3(Along(Vec3.UnitX), Along(Vec3.UnitY), 0);
    }

    /// <summary>Moves square to the thing until it is that far from it, or as near to that as there is room.</summary>
    public static Vec3 MoveTo(this Func<Vec3, double> distance, Vec3 start, double wanted)
    {
        (Vec3 chart, Vec3 best, double leastMiss) = (start, start, double.PositiveInfinity);
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            double here = distance(chart);
            if (Math.Abs(wanted - here) < leastMiss)
            {
                (best, leastMiss) = (chart, Math.Abs(wanted - here));
            }

            if (leastMiss < Nudge / 10 || distance.Slope(chart) is not { Length: > 0.1 } slope)
            {
                break;
            }

            chart += (wanted - here) * slope.Unit;
        }

        return best;
    }
}
