using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>
/// The mean and standard deviation of K, over the share of the friction angles for which its rule applies.
/// </summary>
internal readonly record struct Scatter(double Mean, double Deviation, double ShareInRange);

/// <summary>One rule for K, the ratio of horizontal to vertical stress.</summary>
internal sealed class LateralRatio(string name, string expression, bool usesWall, Func<Friction, double> ratio)
{
    public static LateralRatio Koenen { get; } =
        new("koenen", "(1 − s)/(1 + s)", false, f => (1 - f.Sin) / (1 + f.Sin));

    public static LateralRatio Walker { get; } =
        new("walker", "(1 + s² − 2√(s² − μ²c²))/(4μ² + c²)", true, f =>
            (1 + (f.Sin * f.Sin) - (2 * f.Sin * Root(f))) / ((4 * f.Mu * f.Mu) + CosSquared(f.Internal))
        );

    public static LateralRatio Eurocode { get; } = new("en1991-4", "1.1 (1 − s)", false, f => 1.1 * (1 - f.Sin));

    public static ImmutableArray<LateralRatio> All { get; } =
    [
        Koenen,
        new("jaky", "(1 − s)(1 + 2s/3)/(1 + s)", false, f => (1 - f.Sin) * (1 + (2 * f.Sin / 3)) / (1 + f.Sin)),
        new("jaky-simplified", "1 − s", false, f => 1 - f.Sin),
        Walker,
        new("as3774", "Walker's, and at least 0.35", true, f => Math.Max(0.35, Walker.Of(f))),
        new("hartmann", "(1 − s²)/(1 + s²)", false, f => CosSquared(f.Internal) / (1 + (f.Sin * f.Sin))),
        new("frazer", "c²/(1 + s² + 2sm)", true, f =>
            CosSquared(f.Internal) / (1 + (f.Sin * f.Sin) + (2 * f.Sin * Root(f)))
        ),
        new("snbati-filling", "(1 − ms)/(1 + ms) cos²φw", true, f =>
            (1 - (Root(f) * f.Sin)) / (1 + (Root(f) * f.Sin)) * CosSquared(f.Wall)
        ),
        new("snbati-discharge", "cos²φw", true, f => CosSquared(f.Wall)),
        Eurocode,
        new("iso11697", "1.1 (1 − s)", false, f => Eurocode.Of(f)),
        new("din1055-6", "1.2 (1 − s)", false, f => 1.2 * (1 - f.Sin)),
    ];

    public string Name => name;

    /// <summary>With s = sin φe, c = cos φe, μ = tan φw and m = √(1 − μ²c²/s²).</summary>
    public string Expression => expression;

    /// <summary>Why the rule does not apply; null if it does. A smooth wall is within every rule's range.</summary>
    public Phrase? Fault(Friction friction) => usesWall && friction.Wall != 0 ? friction.Fault : friction.InternalFault;

    public double Of(Friction friction) => ratio(friction);

    /// <summary>
    /// The scatter of K when the two angles are independent and normal. It is integrated over a grid, as a first-order
    /// estimate fails where φw nears φe.
    /// </summary>
    public Scatter ScatterOf(Friction mean, Friction deviation)
    {
        double total = 0,
            inRange = 0,
            first = 0,
            second = 0;
        double centre = Of(mean);
        foreach ((double inner, double innerWeight) in NormalGrid(mean.Internal, deviation.Internal))
        {
            foreach ((double wall, double wallWeight) in NormalGrid(mean.Wall, usesWall ? deviation.Wall : 0))
            {
                var sample = new Friction(inner, wall);
                double weight = innerWeight * wallWeight;
                total += weight;
                if (Fault(sample) is null)
                {
                    double offset = Of(sample) - centre;
                    inRange += weight;
                    first += weight * offset;
                    second += weight * offset * offset;
                }
            }
        }

        double shift = first / inRange;
        return new Scatter(
            centre + shift,
            Math.Sqrt(Math.Max(0, (second / inRange) - (shift * shift))),
            inRange / total
        );
    }

    private static IEnumerable<(double Value, double Weight)> NormalGrid(double mean, double deviation) =>
        deviation == 0
            ? [(mean, 1)]
            : Enumerable
                .Range(-100, 201)
                .Select(step => step / 20.0)
                .Select(u => (mean + (u * deviation), Math.Exp(-u * u / 2)));

    private static double CosSquared(double angle) => Math.Pow(Degrees.Cos(angle), 2);

    private static double Root(Friction f) => Math.Sqrt(Math.Max(0, 1 - Math.Pow(f.Mu / Degrees.Tan(f.Internal), 2)));
}
