using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>A metre of slab where it sags most. Sizes are in mm, and the steel in mm²/m.</summary>
/// <param name="Sagging">
/// The largest moment in the span under characteristic loads, in kNm/m: it decides whether the slab has cracked.
/// </param>
/// <param name="Hogging">The same at the edges.</param>
/// <param name="TopSteel">It lies as deep below the top as the other steel lies above the bottom.</param>
internal readonly record struct SaggingStrip(
    double Thickness,
    double EffectiveDepth,
    double Steel,
    double TopSteel,
    double Sagging,
    double Hogging,
    double Span
);

/// <summary>Turns the elastic sag of a slab into its final one, with cracking, creep and shrinkage, by 7.4.3.</summary>
internal static class LongTermDeflection
{
    /// <summary>The final free shrinkage of ordinary concrete out of doors.</summary>
    public const double Shrinkage = 0.0004;

    private static readonly Formula CrackingMoment = new(
        MemberClauses.Deflection,
        "Cracking moment",
        "M_cr",
        "kNm/m",
        (double f_ctm, double h) => f_ctm * h * h / 6000
    );

    private static readonly Formula Distribution = new(
        MemberClauses.Deflection,
        "Share that acts as cracked",
        "zeta",
        "",
        (double M_cr, double M) => M > M_cr ? 1 - 0.5 * Math.Pow(M_cr / M, 2) : 0
    );

    private static readonly Formula Modular = new(
        MemberClauses.Deflection,
        "Long-term modular ratio",
        "alpha_e",
        "",
        (double E_s, double varphi, double E_cm) => E_s * (1 + varphi) / E_cm
    );

    private static readonly Formula NeutralAxis = new(
        Clause.Mechanics,
        "Neutral axis of the cracked section",
        "x",
        "mm",
        (double alpha_e, double A_s, double d) =>
            alpha_e * A_s / 1000 * (Math.Sqrt(1 + (2000 * d / (alpha_e * A_s))) - 1)
    );

    private static readonly Formula Whole = new(
        Clause.Mechanics,
        "Second moment of the whole section",
        "I_I",
        "mm⁴/m",
        (double h) => 1000 * Math.Pow(h, 3) / 12
    );

    private static readonly Formula Cracked = new(
        Clause.Mechanics,
        "Second moment of the cracked section",
        "I_II",
        "mm⁴/m",
        (double I_I, double x, double alpha_e, double A_s, double d) =>
            Math.Min(I_I, (1000 * Math.Pow(x, 3) / 3) + (alpha_e * A_s * Math.Pow(d - x, 2)))
    );

    // Cracks at the edges soften a slab about half as much as cracks everywhere.
    private static readonly Formula WithEdges = new(
        Clause.Own,
        "The same for the span and the edges together",
        "zeta",
        "",
        (double zeta_1, double zeta_2) => Math.Max(zeta_1, (zeta_1 + zeta_2) / 2)
    );

    private static readonly Formula WholeFirst = new(
        Clause.Mechanics,
        "First moment of the bars in the whole section",
        "S_I",
        "mm³/m",
        (double A_s, double A_sup, double d, double h) => Math.Max(A_s - A_sup, 0) * Math.Max(d - (h / 2), 0)
    );

    private static readonly Formula CrackedFirst = new(
        Clause.Mechanics,
        "First moment of the bars in the cracked section",
        "S_II",
        "mm³/m",
        (double A_s, double A_sup, double d, double x, double h) =>
            Math.Max((A_s * (d - x)) - (A_sup * Math.Max(x - (h - d), 0)), 0)
    );

    private static readonly Formula Final = new(
        MemberClauses.Deflection,
        "Final sag",
        "w",
        "mm",
        (double w_q, double w_cs) => w_q + w_cs
    );

    private static readonly Formula FromLoad = new(
        MemberClauses.Deflection,
        "Sag from load, with cracking and creep",
        "w_q",
        "mm",
        (double w_el, double varphi, double zeta, double I_I, double I_II) =>
            Math.Max(w_el, 0) * (1 + varphi) * (1 - zeta + zeta * I_I / I_II)
    );

    private static readonly Formula FromShrinkage = new(
        MemberClauses.Deflection,
        "Sag from shrinkage",
        "w_cs",
        "mm",
        (double epsilon_cs, double alpha_e, double zeta, double S_I, double I_I, double S_II, double I_II, double l) =>
            epsilon_cs * alpha_e * ((1 - zeta) * S_I / I_I + zeta * S_II / I_II) * l * l / 8
    );

    /// <summary>In mm, from the sag that the uncracked model gives under quasi-permanent loads.</summary>
    public static double Of(
        double elastic,
        SaggingStrip strip,
        ConcreteMaterial concrete,
        double creep,
        Trace? trace = null
    )
    {
        trace?.Given(Clause.Own, "Final shrinkage of ordinary concrete out of doors", "epsilon_cs", Shrinkage, "");
        (double h, double d, double steel, double top, double sagging, double hogging, double span) = strip;
        trace?.Given(Clause.Mechanics, "Effective depth", "d", d, "mm");
        trace?.Given(Clause.Mechanics, "Span", "l", span, "mm");
        trace?.Given(Clause.Mechanics, "Largest characteristic moment in the span", "M", sagging, "kNm/m");
        trace?.Given(Clause.Mechanics, "Largest characteristic moment at the edges", "M", hogging, "kNm/m");
        double modular = Modular.Of(trace, SteelMaterial.Es, creep, concrete.Ecm);
        double x = NeutralAxis.Of(trace, modular, steel, d),
            whole = Whole.Of(trace, h);
        double cracked = Cracked.Of(trace, whole, x, modular, steel, d);
        double cracking = CrackingMoment.Of(trace, concrete.Fctm, h);
        double zeta = WithEdges.Of(
            trace,
            Distribution.Of(trace, cracking, sagging),
            Distribution.Of(trace, cracking, hogging)
        );
        double fromLoad = FromLoad.Of(trace, elastic, creep, zeta, whole, cracked);
        double wholeFirst = WholeFirst.Of(trace, steel, top, d, h),
            crackedFirst = CrackedFirst.Of(trace, steel, top, d, x, h);
        return Final.Of(
            trace,
            fromLoad,
            FromShrinkage.Of(trace, Shrinkage, modular, zeta, wholeFirst, whole, crackedFirst, cracked, span)
        );
    }
}
