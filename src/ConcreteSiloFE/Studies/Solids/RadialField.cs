using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>
/// Jenike's stresses near the outlet of a mass-flow hopper, in Enstad's closed form. They are in proportion to the
/// width B.
/// </summary>
/// <param name="Friction">The product's angles.</param>
/// <param name="HalfAngle">The wall's angle to the vertical, in degrees.</param>
/// <param name="Plane">A wedge; otherwise a cone.</param>
internal readonly record struct RadialField(Friction Friction, double HalfAngle, bool Plane)
{
    /// <summary>The usual margin below the limit of a cone, in degrees. A wedge needs none.</summary>
    public const double ConeMargin = 3;

    /// <summary>Jenike's H: the width of an arch is H σ/γ.</summary>
    public double H => Plane ? (200 + HalfAngle) / 200 : (130 + HalfAngle) / 65;

    /// <summary>The stress that consolidates the product, over the stress in an arch.</summary>
    public double FlowFactor => MeanStress * (1 + Friction.Sin) * H;

    /// <summary>The normal pressure on the wall, over γB.</summary>
    public double WallStress => MeanStress * (1 + (Friction.Sin * Degrees.Cos(2 * Beta)));

    private double Beta => (Friction.Wall + Friction.Omega) / 2;

    /// <summary>The centre of Mohr's circle at the wall, over γB.</summary>
    private double MeanStress
    {
        get
        {
            int m = Plane ? 0 : 1;
            double s = Friction.Sin;
            double sinAlpha = Degrees.Sin(HalfAngle);
            double theta = Beta + HalfAngle;
            double x = (m + 1) * s / (1 - s) * ((Degrees.Sin(Beta + theta) / sinAlpha) + 1);
            double arc = Plane ? double.DegreesToRadians(theta) : 2 * (1 - Degrees.Cos(theta));
            double y =
                ((arc * sinAlpha) + (Degrees.Sin(Beta) * Math.Pow(Degrees.Sin(theta), 1 + m)))
                / ((1 - s) * Math.Pow(Degrees.Sin(theta), 2 + m));
            return y / (2 * (x - 1) * sinAlpha);
        }
    }

    /// <summary>Whether all of the product moves when some is drawn.</summary>
    public bool IsMassFlow => HalfAngle <= MassFlowLimit(Friction, Plane) && MeanStress > 0;

    /// <summary>Why the limits of mass flow cannot be found; null if they can.</summary>
    public static Phrase? Fault(Friction friction) =>
        friction.Fault
        ?? (
            friction.Sin < 1.0 / 3
                ? Phrase.Of(
                    $"The limits of mass flow need an internal friction above 19.5°, not {friction.Internal:0.##}°."
                )
                : null
        );

    /// <summary>
    /// The largest angle to the vertical that gives mass flow, with its margin; zero where none does.
    /// </summary>
    public static double MassFlowLimit(Friction friction, bool plane)
    {
        double s = friction.Sin;
        if (!plane)
        {
            return Math.Max(
                0,
                ((180 - Degrees.Acos((1 - s) / (2 * s)) - friction.Wall - friction.Omega) / 2) - ConeMargin
            );
        }

        // McLean's fit to Jenike's chart. It ends where the wall is nearly as rough as the product (Gaylord and
        // Gaylord).
        double smooth = Math.Exp(3.75 * Math.Pow(1.01, (friction.Internal - 30) / 10));
        double limit = (smooth - friction.Wall) / (0.725 * Math.Pow(Degrees.Tan(friction.Internal), 0.2));
        return friction.Wall > 0.9 * friction.Internal ? 0 : Math.Clamp(limit, 0, 60);
    }
}
