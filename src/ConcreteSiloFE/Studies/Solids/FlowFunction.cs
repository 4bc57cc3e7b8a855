using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>
/// Unconfined yield strength against consolidation stress, in kPa: straight between the tests, and beyond them.
/// </summary>
internal sealed class FlowFunction
{
    public FlowFunction(IEnumerable<FlowPoint> points)
    {
        Points = [.. points.OrderBy(point => point.Stress)];
        if (Fault(Points) is { } fault)
        {
            throw InputException.For("flow.function", fault);
        }
    }

    public ImmutableArray<FlowPoint> Points { get; }

    /// <summary>Why these points are no flow function; null if they are one.</summary>
    public static string? Fault(IReadOnlyList<FlowPoint> points) =>
        points.Count < 2 || points.DistinctBy(point => point.Stress).Count() < points.Count
            ? "A flow function needs two points or more, each at a stress of its own."
            : null;

    /// <summary>Jenike's class for the ratio σ1/σc.</summary>
    public static string Flowability(double ratio) =>
        ratio switch
        {
            < 1 => "not flowing",
            < 2 => "very cohesive",
            < 4 => "cohesive",
            < 10 => "easy flowing",
            _ => "free flowing",
        };

    public bool Covers(double stress) => stress >= Points[0].Stress && stress <= Points[^1].Stress;

    /// <summary>Outside the tests, scatter is not allowed to make strength fall as stress rises.</summary>
    public double Strength(double stress)
    {
        int upper = Math.Clamp(Points.Count(point => point.Stress < stress), 1, Points.Length - 1);
        (FlowPoint a, FlowPoint b) = (Points[upper - 1], Points[upper]);
        double slope = (b.Strength - a.Strength) / (b.Stress - a.Stress);
        FlowPoint from = stress > b.Stress ? b : a;
        return Math.Max(0, from.Strength + ((Covers(stress) ? slope : Math.Max(0, slope)) * (stress - from.Stress)));
    }

    /// <summary>
    /// The strength at the highest stress σ1 at which the product is as strong as σ1/ff: zero if it never is, and null
    /// if it is at every stress above the tests.
    /// </summary>
    public double? CriticalStrength(double flowFactor)
    {
        const double FarBeyond = 1e3;
        double[] stresses = [0, .. Points.Select(point => point.Stress), FarBeyond * Points[^1].Stress];
        double Excess(double stress) => Strength(stress) - (stress / flowFactor);
        if (Excess(stresses[^1]) > 0)
        {
            return null;
        }

        int last = Array.FindLastIndex(stresses, stress => Excess(stress) > 0);
        if (last < 0)
        {
            return 0;
        }

        (double low, double high) = (stresses[last], stresses[last + 1]);
        return (low + ((high - low) * Excess(low) / (Excess(low) - Excess(high)))) / flowFactor;
    }
}
