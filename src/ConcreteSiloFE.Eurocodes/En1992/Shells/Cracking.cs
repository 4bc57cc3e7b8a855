using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// Crack widths and the least steel that controls them, by EN 1992-1-1 7.3 and EN 1992-3. Sizes are in mm.
/// </summary>
internal static class Cracking
{
    /// <summary>kt for long-term loading.</summary>
    public const double LongTerm = 0.4;

    private static readonly Formula EffectiveDepth = new(
        En1992Clauses.CrackWidth,
        "Depth of the effective tension area",
        "h_c_ef",
        "mm",
        (double a_s, double h, double x) => Math.Min(Math.Min(2.5 * a_s, (h - x) / 3), h / 2)
    );

    private static readonly Formula Ratio = new(
        En1992Clauses.CrackWidth,
        "Effective steel ratio",
        "rho_p_eff",
        "",
        (double A_s, double h_c_ef) => A_s / (1000 * h_c_ef)
    );

    private static readonly Formula Spacing = new(
        En1992Clauses.CrackWidth,
        "Largest crack spacing",
        "s_r_max",
        "mm",
        (double k_3, double c, double k_1, double k_2, double k_4, double phi, double rho_p_eff) =>
            (k_3 * c) + (k_1 * k_2 * k_4 * phi / rho_p_eff)
    );

    private static readonly Formula WideSpacing = new(
        Clause.Own,
        "Between widely spaced bars, the larger of (7.11) and (7.14)",
        "s_r_max",
        "mm",
        (double s_r, double h, double x) => Math.Max(s_r, 1.3 * (h - x))
    );

    private static readonly Formula Strain = new(
        En1992Clauses.CrackWidth,
        "Mean strain of the bars less that of the concrete",
        "Delta_epsilon",
        "",
        (double sigma_s, double k_t, double f_ctm, double rho_p_eff, double alpha_e, double E_s) =>
            Math.Max(sigma_s - (k_t * f_ctm / rho_p_eff * (1 + (alpha_e * rho_p_eff))), 0.6 * sigma_s) / E_s
    );

    private static readonly Formula Opening = new(
        En1992Clauses.CrackWidth,
        "Crack width",
        "w_k",
        "mm",
        (double s_r_max, double Delta_epsilon) => s_r_max * Delta_epsilon
    );

    private static readonly Formula Unreinforced = new(
        Clause.Own,
        "Crack width at a face with no bars near it, from (7.14) and its strain",
        "w_k",
        "mm",
        (double h, double x, double sigma_f, double E_s) => 1.3 * (h - x) * sigma_f / E_s
    );

    private static readonly Formula Onset = new(
        Clause.Own,
        "Lasting tension that is taken to crack a face",
        "sigma_cr",
        "MPa",
        (double f_ctm) => f_ctm / 4
    );

    private static readonly Formula Cracked = new(
        Clause.Own,
        "Share of the crack that counts; none below half that tension",
        "k_cr",
        "",
        (double sigma_ct, double sigma_cr) => Math.Min(Math.Max((2 * sigma_ct / sigma_cr) - 1, 0), 1)
    );

    private static readonly Formula SteelRatio = new(
        En1992Clauses.CrackWidth,
        "Modular ratio",
        "alpha_e",
        "",
        (double E_s, double E_cm) => E_s / E_cm
    );

    private static readonly Formula TensionZone = new(
        En1992Clauses.MinimumCrackSteel,
        "Depth in tension just before the first crack, at least h/2",
        "h_t",
        "mm",
        (double h, double n_Ed, double f_ctm) =>
            n_Ed / h >= f_ctm / 2 ? h : h * f_ctm / (2 * (f_ctm - Math.Max(n_Ed / h, 0)))
    );

    private static readonly Formula SelfStress = new(
        En1992Clauses.MinimumCrackSteel,
        "Factor for self-equilibrating stresses",
        "k",
        "",
        (double h) => Math.Min(Math.Max(1 - (0.35 * (h - 300) / 500), 0.65), 1)
    );

    private static readonly Formula Distribution = new(
        En1992Clauses.MinimumCrackSteel,
        "Factor for bending with axial force",
        "k_c",
        "",
        (double n_Ed, double h, double k_1, double f_ctm) =>
            Math.Min(Math.Max(0.4 * (1 + (n_Ed / (k_1 * Math.Max(h / 1000, 1) * h * f_ctm))), 0), 1)
    );

    private static readonly Formula Least = new(
        En1992Clauses.MinimumCrackSteel,
        "Least steel on each face for crack control",
        "A_s_min",
        "mm²/m",
        (double k_c, double h_t, double h, double k, double f_ctm, double f_yk) =>
            1000 * Math.Min(k_c * h_t, h / 2) * k * f_ctm / f_yk
    );

    private static readonly Formula Tight = new(
        En1992Clauses.Tightness,
        "Limit on cracks through the section",
        "w_k1",
        "mm",
        (double w_5, double w_35, double h_D, double h) =>
            w_5 + ((w_35 - w_5) * Math.Min(Math.Max(((h_D / h) - 5) / 30, 0), 1))
    );

    private static readonly Formula LeastCompression = new(
        En1992Clauses.Tightness,
        "Least depth in compression",
        "x_min",
        "mm",
        (double x_0, double k_x, double h) => Math.Min(x_0, k_x * h)
    );

    /// <summary>xmin of EN 1992-3: a crack that leaves less in compression counts as going through.</summary>
    public static double TightDepth(double h, ServiceValues values, Trace? trace = null) =>
        LeastCompression.Of(trace, values.TightDepth, values.TightDepthShare, h);

    public static double TensionDepth(double axis, double h, double x, Trace? trace = null) =>
        EffectiveDepth.Of(trace, axis, h, x);

    /// <summary>k1 of (7.11).</summary>
    public static double BondFactor(DesignStrengths materials) => materials.Steel.Smooth ? 1.6 : 0.8;

    public static bool IsWidelySpaced(in BarLayer bars) => bars.Spacing > 5 * bars.Axis;

    public static double SelfStressFactor(double h, Trace? trace = null) => SelfStress.Of(trace, h);

    /// <summary>sr,max, and the effective steel ratio that gives it.</summary>
    public static (double Spacing, double Ratio) SpacingOf(
        in CrackState state,
        DesignStrengths materials,
        Trace? trace = null
    )
    {
        ServiceValues values = materials.Annex.Service;
        BarLayer bars = state.Bars;
        double ratio = Ratio.Of(trace, bars.Area, state.TensionDepth),
            bond = BondFactor(materials);
        double spacing = Spacing.Of(
            trace,
            values.CrackCoverFactor,
            bars.Cover,
            bond,
            state.K2,
            values.CrackBarFactor,
            bars.Diameter,
            ratio
        );
        if (IsWidelySpaced(bars))
        {
            // (7.14) alone would reward a wider spacing of the bars in a thin wall.
            spacing = WideSpacing.Of(trace, spacing, state.Thickness, Math.Max(state.CompressionDepth, 0));
        }

        return (spacing, ratio);
    }

    /// <summary>The crack spacing and width under long-term load.</summary>
    public static (double Spacing, double Width) Width(
        in CrackState state,
        DesignStrengths materials,
        Trace? trace = null
    )
    {
        (double spacing, double ratio) = SpacingOf(state, materials, trace);
        ConcreteMaterial concrete = materials.Concrete;
        double alpha = SteelRatio.Of(trace, SteelMaterial.Es, concrete.Ecm);
        double strain = Strain.Of(trace, state.Stress, LongTerm, concrete.Fctm, ratio, alpha, SteelMaterial.Es);
        return (spacing, Opening.Of(trace, spacing, strain));
    }

    /// <summary>The width of bending cracks at a face, from the stress in MPa that a bar would have there.</summary>
    public static double WidthAwayFromBars(double stress, double h, double x, Trace? trace = null) =>
        Unreinforced.Of(trace, h, x, stress, SteelMaterial.Es);

    /// <summary>How far a face under this lasting tension in MPa counts as cracked, from 0 to 1.</summary>
    /// <remarks>7.1(2) allows fctm, but shrinkage and heavier loads use up most of that.</remarks>
    public static double CrackedShare(double tension, ConcreteMaterial concrete, Trace? trace = null) =>
        Cracked.Of(trace, tension, Onset.Of(trace, concrete.Fctm));

    /// <summary>As,min on each face in mm²/m, with the bars at fyk as the first crack forms.</summary>
    /// <param name="h">The thickness.</param>
    /// <param name="axialForce">The most tensile service force with bending, in kN/m; null for pure tension.</param>
    /// <param name="materials">The materials.</param>
    /// <param name="trace">Takes the steps.</param>
    public static double MinimumSteel(double h, double? axialForce, DesignStrengths materials, Trace? trace = null)
    {
        double fctm = materials.Concrete.Fctm;
        (double kc, double depth) = (1, h);
        if (axialForce is { } n)
        {
            kc = Distribution.Of(trace, n, h, n < 0 ? 1.5 : 2 * Math.Min(1000 / h, 1) / 3, fctm);
            depth = TensionZone.Of(trace, h, n, fctm);
        }

        // Each face takes half of pure tension, and no share of bending can ask for more.
        return Least.Of(trace, kc, depth, h, SelfStress.Of(trace, h), fctm, materials.Steel.Fyk);
    }

    /// <summary>wk1 of tightness class 1, under a head in mm.</summary>
    public static double TightLimit(double head, double h, ServiceValues values, Trace? trace = null) =>
        Tight.Of(trace, values.TightCrackLowHead, values.TightCrackHighHead, head, h);
}

/// <summary>What the crack width at one face depends on.</summary>
/// <param name="Stress">In the bars, in MPa.</param>
/// <param name="TensionDepth">hc,ef.</param>
/// <param name="K2">0.5 in bending, and up to 1 in pure tension.</param>
internal readonly record struct CrackState(
    BarLayer Bars,
    double Stress,
    double Thickness,
    double CompressionDepth,
    double TensionDepth,
    double K2
);
