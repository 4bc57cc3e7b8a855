using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// The shear resistance of a shell without links, by EN 1992-1-1:2023. The gain for a short shear span, (8.29), is
/// not taken.
/// </summary>
/// <param name="strengths">The materials.</param>
/// <param name="aggregate">Its size, in mm.</param>
internal sealed class ShearOf2023(DesignStrengths strengths, double aggregate)
{
    /// <summary>The factor on fcd for the struts between links.</summary>
    public const double Nu = 0.5;

    /// <summary>The factor on the largest cot θ, for steel of class A.</summary>
    public const double LowDuctility = 0.8;

    private static readonly Formula Roughness = new(
        En1992Clauses.ShearOf2023,
        "Roughness of the crack",
        "d_dg",
        "mm",
        (double D, double f_ck) => Math.Min(16 + (D * Math.Pow(Math.Min(60 / f_ck, 1), 4)), 40)
    );

    private static readonly Formula Least = new(
        En1992Clauses.ShearOf2023,
        "Least shear strength, whatever the axial force",
        "tau_min",
        "MPa",
        (double gamma_V, double f_ck, double d_dg, double f_yd, double d) =>
            11 / gamma_V * Math.Sqrt(f_ck * d_dg / (f_yd * d))
    );

    private static readonly Formula Ratio = new(
        En1992Clauses.ShearOf2023,
        "Ratio of tension steel along the principal shear",
        "rho_l",
        "",
        (double A_h, double A_v, double theta, double d) =>
            ((A_h * Math.Pow(Degrees.Cos(theta), 4)) + (A_v * Math.Pow(Degrees.Sin(theta), 4))) / (1000 * d)
    );

    private static readonly Formula Span = new(
        En1992Clauses.ShearOf2023,
        "Effective shear span",
        "a_cs",
        "mm",
        (double m_Ed, double V_Ed, double d) => Math.Max(1000 * Math.Abs(m_Ed) / V_Ed, d)
    );

    private static readonly Formula Axial = new(
        En1992Clauses.ShearOf2023,
        "Factor for the axial force",
        "k_vp",
        "",
        (double n_Ed, double V_Ed, double d, double a_cs) => Math.Max(1 + (n_Ed / V_Ed * d / (3 * a_cs)), 0.1)
    );

    private static readonly Formula Strength = new(
        En1992Clauses.ShearOf2023,
        "Shear strength without links",
        "tau_Rd_c",
        "MPa",
        (double gamma_V, double rho_l, double f_ck, double d_dg, double k_vp, double d, double tau_min) =>
            Math.Max(0.66 / gamma_V * Math.Pow(100 * rho_l * f_ck * d_dg / (k_vp * d), 1.0 / 3), tau_min)
    );

    private static readonly Formula OverArm = new(
        En1992Clauses.ShearOf2023,
        "Resistance without links",
        "V_Rd_c",
        "kN/m",
        (double tau_Rd_c, double d) => tau_Rd_c * 0.9 * d
    );

    /// <summary>What a depth in mm resists under any axial force, in kN/m.</summary>
    public double LeastResistance(double d) => OverArm.Of(null, LeastStrength(RoughnessOf(null), d, null), d);

    /// <summary>In kN/m, on a facet with some shear.</summary>
    /// <param name="forces">The design forces.</param>
    /// <param name="facet">That of the principal shear.</param>
    /// <param name="steel">The tension steel in each direction, in mm²/m.</param>
    /// <param name="d">The effective depth, in mm.</param>
    /// <param name="trace">Takes the steps.</param>
    public double Resistance(in ShellForces forces, Facet facet, (double X, double Y) steel, double d, Trace? trace)
    {
        double v = Math.Abs(forces.ShearOn(facet));
        double roughness = RoughnessOf(trace);
        double least = LeastStrength(roughness, d, trace);
        double ratio = Ratio.Of(trace, steel.X, steel.Y, FacetSteps.Angle(facet), d);
        double axial = Axial.Of(trace, forces.Normal(facet), v, d, Span.Of(trace, forces.Moment(facet), v, d));
        double strength = Strength.Of(
            trace,
            strengths.GammaV,
            ratio,
            strengths.Concrete.Fck,
            roughness,
            axial,
            d,
            least
        );
        return OverArm.Of(trace, strength, d);
    }

    private double RoughnessOf(Trace? trace) => Roughness.Of(trace, aggregate, strengths.Concrete.Fck);

    private double LeastStrength(double roughness, double d, Trace? trace) =>
        Least.Of(trace, strengths.GammaV, strengths.Concrete.Fck, roughness, strengths.Fyd, d);
}
