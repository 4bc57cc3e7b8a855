using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1998;

/// <summary>The pressure that the contents add in an earthquake, EN 1998-4 3.3.</summary>
internal static class SeismicPressure
{
    /// <summary>The acceleration of gravity, in m/s².</summary>
    public const double Gravity = 9.81;

    /// <summary>The share of the contents' mass that moves with the structure in the modal analysis.</summary>
    public const double EffectiveMass = 0.8;

    /// <summary>The share of the other horizontal component, EN 1998-1 4.3.3.5.1.</summary>
    public const double OtherDirection = 0.3;

    private static readonly Formula Reference = new(
        new Clause("EN 1998-4", "3.3", Standing.B),
        "Reference pressure",
        "Deltap_hso",
        "kPa",
        (double a, double g, double gamma, double h_b, double d_c, double x) =>
            a / g * gamma * Math.Min(Math.Min(h_b, d_c / 2), 3 * x)
    );

    /// <summary>
    /// Δph,so at a height x above a flat bottom or a hopper's apex. The width is the inside size along the earthquake.
    /// </summary>
    public static double OnWall(
        double acceleration,
        double gamma,
        double hb,
        double width,
        double x,
        Trace? trace = null
    ) => Reference.Of(trace, acceleration, Gravity, gamma, hb, width, Math.Max(x, 0));

    /// <summary>
    /// Keeps a suction within the static pressure that is there to be relieved. What one wall cannot take goes to the
    /// wall opposite, so that the resultant stays the same.
    /// </summary>
    public static double WithoutSuction(double added, double staticPressure) =>
        added + Math.Max(0, Math.Abs(added) - staticPressure);
}
