using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1991Part4;

/// <summary>
/// Pressures on an inverted cone, which EN 1991-4 leaves out. The vertical stress of the silo at each level is resolved
/// on the slope, as ACI 313 does for a hopper at filling. Whatever the friction, the face carries just that stress.
/// </summary>
/// <param name="halfAngle">In degrees from the vertical.</param>
/// <param name="solid">With its friction on the cone.</param>
internal sealed class ConePressures(double halfAngle, SolidState solid)
{
    private static readonly Clause Practice = new("ACI 313-97", "4.4.3", Standing.C);

    private static readonly Formula Traction = new(
        Practice,
        "Friction on the inverted cone, at rest or sliding",
        "p_t",
        "kPa",
        (double p_v, double K, double mu_h, double beta) =>
            p_v
            * Math.Min(
                (1 - K) * Degrees.Sin(beta) * Degrees.Cos(beta),
                mu_h * Degrees.Tan(beta) / (Degrees.Tan(beta) + mu_h)
            )
    );

    private static readonly Formula Normal = new(
        Practice,
        "Normal pressure on the inverted cone",
        "p_n",
        "kPa",
        (double p_v, double p_t, double beta) => p_v - (p_t / Degrees.Tan(beta))
    );

    public BottomStress Under(double verticalStress, Trace? trace = null)
    {
        double friction = Traction.Of(trace, verticalStress, Math.Min(solid.K, 1), solid.Mu, halfAngle);
        return new BottomStress(verticalStress, Normal.Of(trace, verticalStress, friction, halfAngle), friction);
    }
}
