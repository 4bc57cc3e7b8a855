using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>
/// Buckling loads of a cylindrical wall, in kN/m. EN 1992 has no rule for shells, so these are the classical loads with
/// a reduction for imperfections, and with the cracked, long-term stiffness that it gives for columns.
/// </summary>
internal static class ShellBuckling
{
    /// <summary>(5.26) holds from this ratio of steel up.</summary>
    private const double HeavilyReinforced = 0.01;

    private static readonly Formula Simplified = new(
        MemberClauses.NominalStiffness,
        "Modulus allowing for cracks and creep, with 1 % of steel or more",
        "E",
        "MPa",
        (double E_cm, double gamma_cE, double phi_ef) => 0.3 / (1 + 0.5 * phi_ef) * E_cm / gamma_cE
    );

    // Under little compression (5.25) leaves no concrete at all, although the wall has not cracked right through.
    private static readonly Formula Closing = new(
        Clause.Own,
        "Factor for the compression, as in (5.25) but at least 0.05",
        "k_2",
        "",
        (double n_Ed, double h, double f_cd) => Math.Min(Math.Max(-0.3 * n_Ed / (h * f_cd), 0.05), 0.2)
    );

    private static readonly Formula OfBars = new(
        MemberClauses.NominalStiffness,
        "Stiffness of the bars, as a modulus of the whole section",
        "E_sh",
        "MPa",
        (double E_s, double A_o, double A_i, double h, double a_o, double a_i) =>
            0.012 * E_s * A_o * A_i / (A_o + A_i) * Math.Pow(h - a_o - a_i, 2) / Math.Pow(h, 3)
    );

    private static readonly Formula General = new(
        MemberClauses.NominalStiffness,
        "Modulus allowing for cracks and creep",
        "E",
        "MPa",
        (double f_ck, double k_2, double phi_ef, double E_cm, double gamma_cE, double E_sh) =>
            (Math.Sqrt(f_ck / 20) * k_2 / (1 + phi_ef) * E_cm / gamma_cE) + E_sh
    );

    // The lower bound to tests on cylinders, of Weingarten, Morgan and Seide.
    private static readonly Formula Imperfect = new(
        MemberClauses.ShellBuckling,
        "Reduction for imperfections",
        "alpha",
        "",
        (double r, double t) => 1 - 0.901 * (1 - Math.Exp(-Math.Sqrt(r / t) / 16))
    );

    private static readonly Formula Axial = new(
        MemberClauses.ShellBuckling,
        "Buckling load in vertical compression",
        "n_Rd_v",
        "kN/m",
        (double alpha, double E, double t, double r) => 1000 * alpha * E * t * t / (r * Math.Sqrt(3))
    );

    // A long cylinder buckles as a ring does. The 0.65 allows for imperfections.
    private static readonly Formula Hoop = new(
        MemberClauses.ShellBuckling,
        "Buckling load in hoop compression",
        "n_Rd_h",
        "kN/m",
        (double C, double E, double t, double r, double l) =>
            650 * E * t * Math.Max(0.82 * C * r / l * Math.Pow(t / r, 1.5), Math.Pow(t / r, 2) / 4)
    );

    /// <summary>The modulus in MPa of a wall with these bars, under a force along them in kN/m.</summary>
    public static double NominalModulus(
        double h,
        in BarPair bars,
        double force,
        DesignStrengths strengths,
        double gammaCe,
        double creep,
        Trace? trace = null
    )
    {
        (ConcreteMaterial concrete, BarLayer outer, BarLayer inner) = (strengths.Concrete, bars.Top, bars.Bottom);
        double Cracked(Trace? steps) =>
            General.Of(
                steps,
                concrete.Fck,
                Closing.Of(steps, force, h, strengths.Fcd),
                creep,
                concrete.Ecm,
                gammaCe,
                outer.Area * inner.Area == 0
                    ? 0
                    : OfBars.Of(steps, SteelMaterial.Es, outer.Area, inner.Area, h, outer.Axis, inner.Axis)
            );
        bool isHeavy = !bars.IsSingle && bars.Area >= HeavilyReinforced * 1000 * h;
        return isHeavy && Simplified.Of(null, concrete.Ecm, gammaCe, creep) > Cracked(null)
            ? Simplified.Of(trace, concrete.Ecm, gammaCe, creep)
            : Cracked(trace);
    }

    public static double VerticalResistance(double modulus, double radius, double thickness, Trace? trace = null) =>
        Axial.Of(trace, Imperfect.Of(trace, radius, thickness), modulus, thickness, radius);

    /// <param name="freeTop">No roof holds the top round.</param>
    public static double HoopResistance(
        double modulus,
        double radius,
        double thickness,
        double height,
        bool freeTop,
        Trace? trace = null
    )
    {
        trace?.Given(Clause.Mechanics, "Height of the wall", "l", height, "m");
        trace?.Given(
            MemberClauses.ShellBuckling,
            "1 under a roof, and 0.6 with a free top",
            "C",
            freeTop ? 0.6 : 1,
            ""
        );
        return Hoop.Of(trace, freeTop ? 0.6 : 1, modulus, thickness, radius, height);
    }
}
