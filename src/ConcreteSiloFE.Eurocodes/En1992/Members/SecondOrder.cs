using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>A rectangular member in compression, seen in the plane in which it bends. Sizes are in m.</summary>
/// <param name="Length">Clear length between its restraints.</param>
/// <param name="EffectiveLength">l0.</param>
/// <param name="Width">Across that plane: 1 for a wall.</param>
/// <param name="Depth">In that plane.</param>
/// <param name="EffectiveDepth">d = h/2 + is, with is the radius of gyration of the bars.</param>
/// <param name="SteelRatio">All its bars over its area.</param>
/// <param name="Creep">The effective creep ratio φef.</param>
internal readonly record struct Strut(
    double Length,
    double EffectiveLength,
    double Width,
    double Depth,
    double EffectiveDepth,
    double SteelRatio,
    double Creep
)
{
    /// <summary>
    /// False where the steel ratio is only a lower bound. Kr grows with the steel, so it is then taken as 1.
    /// </summary>
    public bool SteelIsKnown { get; init; } = true;

    /// <summary>
    /// The greatest compression of any combination, in kN. It decides whether the strut is slender in all of them, as
    /// the step at λlim would otherwise hide the worst one from the search.
    /// </summary>
    public double GreatestCompression { get; init; }
}

/// <summary>Effective lengths, imperfections, and second-order eccentricities by nominal curvature.</summary>
internal static class SecondOrder
{
    private static readonly Formula Ratio = new(
        MemberClauses.EffectiveLength,
        "Slenderness",
        "lambda",
        "",
        (double l_0, double h) => l_0 * Math.Sqrt(12) / h
    );

    private static readonly Formula RelativeForce = new(
        MemberClauses.SlendernessLimit,
        "Relative axial force",
        "n",
        "",
        (double N_Ed, double b, double h, double f_cd) => N_Ed / (1000 * b * h * f_cd)
    );

    // C = 0.7: the member may sway, or its moments come from imperfections or from pressure across it.
    private static readonly Formula Limit = new(
        MemberClauses.SlendernessLimit,
        "Slenderness below which second-order effects are ignored",
        "lambda_lim",
        "",
        (double k, double phi_ef, double omega, double n) =>
            k / (1 + 0.2 * phi_ef) * Math.Sqrt(1 + 2 * omega) * 0.7 / Math.Sqrt(n)
    );

    private static readonly Formula Greatest = new(
        Clause.Own,
        "Relative force under it",
        "n_max",
        "",
        (double n, double N_max, double N_Ed) => n * N_max / N_Ed
    );

    private static readonly Formula Imperfection = new(
        MemberClauses.Imperfections,
        "Eccentricity from imperfections",
        "e_i",
        "m",
        (double theta_0, double l, double l_0) => theta_0 * Math.Min(1, Math.Max(2.0 / 3, 2 / Math.Sqrt(l))) * l_0 / 2
    );

    private static readonly Formula ForceCorrection = new(
        MemberClauses.NominalCurvature,
        "Correction for the axial force",
        "K_r",
        "",
        (double omega, double n) => Math.Max(0, Math.Min(1, (1 + omega - n) / (1 + omega - 0.4)))
    );

    private static readonly Formula CreepCorrection = new(
        MemberClauses.NominalCurvature,
        "Correction for creep",
        "K_phi",
        "",
        (double f_ck, double lambda, double phi_ef) => Math.Max(1, 1 + (0.35 + f_ck / 200 - lambda / 150) * phi_ef)
    );

    private static readonly Formula Deflection = new(
        MemberClauses.NominalCurvature,
        "Second-order eccentricity",
        "e_2",
        "m",
        (double K_r, double K_phi, double f_yd, double E_s, double d, double l_0) =>
            K_r * K_phi * f_yd / (E_s * 0.45 * d) * l_0 * l_0 / 10
    );

    private static readonly Formula Least = new(En1992Clauses.Bending, "Least eccentricity", "e_0", "m", (double h) =>
        Math.Max(h / 30, 0.02)
    );

    private static readonly Formula Mechanical = new(
        MemberClauses.SlendernessLimit,
        "Mechanical ratio of steel",
        "omega",
        "",
        (double rho, double f_yd, double f_cd) => rho * f_yd / f_cd
    );

    private static readonly Formula Unbraced = new(
        MemberClauses.EffectiveLength,
        "Effective length of a column that may sway",
        "l_0",
        "m",
        (double l, double k_1, double k_2) =>
            l * Math.Max(Math.Sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2)), (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))
    );

    private static readonly Formula HeldOnFourSides = new(
        MemberClauses.WallLength,
        "Effective length of a wall held on four sides",
        "l_0",
        "m",
        (double l_w, double b) => b >= l_w ? l_w / (1 + Math.Pow(l_w / b, 2)) : b / 2
    );

    private static readonly Formula HeldOnThreeSides = new(
        MemberClauses.WallLength,
        "Effective length of a wall held on three sides",
        "l_0",
        "m",
        (double l_w, double b) => Math.Min(l_w, 3 * b) / (1 + Math.Pow(Math.Min(l_w / (3 * b), 1), 2))
    );

    /// <summary>k is the flexibility of an end's restraint against turning, relative to the column's own.</summary>
    public static double SwayLength(double length, double foot, double head, Trace? trace = null) =>
        Unbraced.Of(trace, length, foot, head);

    public static double PanelLength(double height, double width, Trace? trace = null)
    {
        trace?.Given(
            Clause.Mechanics,
            "Height between restraints; twice the height under a free top",
            "l_w",
            height,
            "m"
        );
        trace?.Given(Clause.Mechanics, "Length of the wall", "b", width, "m");
        return HeldOnFourSides.Of(trace, height, width);
    }

    /// <summary>
    /// The expression peaks at a height of 3 b. A higher pier buckles in several such waves, so it keeps that length.
    /// </summary>
    public static double PierLength(double height, double width, Trace? trace = null)
    {
        trace?.Given(Clause.Mechanics, "Width of the pier beside the opening", "b", width, "m");
        return HeldOnThreeSides.Of(trace, height, width);
    }

    /// <summary>The least eccentricity of a compressed section, 6.1(4), in m.</summary>
    public static double LeastEccentricity(double depth, Trace? trace = null) => Least.Of(trace, depth);

    /// <summary>The sizes that the steps of a strut start from.</summary>
    public static void Show(Trace trace, Strut strut)
    {
        trace.Given(Clause.Mechanics, "Clear length", "l", strut.Length, "m");
        trace.Given(MemberClauses.EffectiveLength, "Effective length", "l_0", strut.EffectiveLength, "m");
        trace.Given(Clause.Mechanics, "Width", "b", strut.Width, "m");
        trace.Given(Clause.Mechanics, "Depth in the plane of bending", "h", strut.Depth, "m");
        trace.Given(
            MemberClauses.NominalCurvature,
            "Half of it, plus the bars' radius of gyration",
            "d",
            strut.EffectiveDepth,
            "m"
        );
        trace.Given(Clause.Mechanics, "Ratio of steel that is counted", "rho", strut.SteelRatio, "");
        trace.Given(
            Clause.Own,
            "Creep coefficient times 0.65, the lasting share of the load",
            "phi_ef",
            strut.Creep,
            ""
        );
    }

    public static double ImperfectionEccentricity(Strut strut, MemberValues annex, Trace? trace = null) =>
        Imperfection.Of(trace, annex.Inclination, strut.Length, strut.EffectiveLength);

    /// <summary>e2 in m under a compression in kN; zero where the member is stocky.</summary>
    public static double Eccentricity(
        Strut strut,
        double compression,
        DesignStrengths strengths,
        MemberValues annex,
        Trace? trace = null
    )
    {
        if (compression <= 0)
        {
            return 0;
        }

        double slenderness = Ratio.Of(trace, strut.EffectiveLength, strut.Depth);
        double force = RelativeForce.Of(trace, compression, strut.Width, strut.Depth, strengths.Fcd);
        double omega = Mechanical.Of(trace, strut.SteelRatio, strengths.Fyd, strengths.Fcd);
        double deciding = force;
        if (strut.GreatestCompression > compression)
        {
            const string Title = "Greatest compression of any combination, which decides the slenderness";
            trace?.Given(Clause.Own, Title, "N_max", strut.GreatestCompression, "kN");
            deciding = Greatest.Of(trace, force, strut.GreatestCompression, compression);
        }

        if (slenderness <= Limit.Of(trace, annex.SlendernessFactor, strut.Creep, omega, deciding))
        {
            trace?.Given(MemberClauses.SlendernessLimit, "Second-order eccentricity", "e_2", 0, "m");
            return 0;
        }

        double forForce = strut.SteelIsKnown ? ForceCorrection.Of(trace, omega, force) : 1;
        if (!strut.SteelIsKnown)
        {
            trace?.Given(
                MemberClauses.NominalCurvature,
                "Correction for the axial force, at its largest",
                "K_r",
                1,
                ""
            );
        }

        double forCreep = CreepCorrection.Of(trace, strengths.Concrete.Fck, slenderness, strut.Creep);
        return Deflection.Of(
            trace,
            forForce,
            forCreep,
            strengths.Fyd,
            SteelMaterial.Es,
            strut.EffectiveDepth,
            strut.EffectiveLength
        );
    }
}
