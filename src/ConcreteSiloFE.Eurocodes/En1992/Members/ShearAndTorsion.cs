using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>Shear in both directions with torsion, by the truss of 6.2.3 and the thin-walled tube of 6.3.2.</summary>
/// <remarks>Forces are in kN and kNm, with tension positive. <paramref name="vz"/> acts along the depth.</remarks>
internal readonly struct ShearAndTorsion(
    Cage cage,
    DesignStrengths strengths,
    MemberValues annex,
    double n,
    double vy,
    double vz,
    double torque
)
{
    private static readonly Formula Size = new(En1992Clauses.ShearWithoutLinks, "Size factor", "k", "", (double d) =>
        Math.Min(1 + Math.Sqrt(200 / d), 2)
    );

    private static readonly Formula Ratio = new(
        En1992Clauses.ShearWithoutLinks,
        "Ratio of tension steel",
        "rho_l",
        "",
        (double n_b, double A_b, double b, double d) => Math.Min(n_b * A_b / (b * d), 0.02)
    );

    private static readonly Formula Axial = new(
        En1992Clauses.ShearWithoutLinks,
        "Axial stress, compression positive",
        "sigma_cp",
        "MPa",
        (double N_Ed, double b, double h, double f_cd) => Math.Min(-1000 * N_Ed / (b * h), 0.2 * f_cd)
    );

    private static readonly Formula Strength = new(
        En1992Clauses.ShearWithoutLinks,
        "Shear strength without axial force",
        "v_c",
        "MPa",
        (double C_Rd_c, double k, double rho_l, double f_ck, double c_min) =>
            Math.Max(C_Rd_c * k * Math.Pow(100 * rho_l * f_ck, 1.0 / 3), c_min * Math.Pow(k, 1.5) * Math.Sqrt(f_ck))
    );

    private static readonly Formula Unreinforced = new(
        En1992Clauses.ShearWithoutLinks,
        "Shear resistance without links",
        "V_Rd_c",
        "kN",
        (double v_c, double k_1, double sigma_cp, double b, double d) =>
            Math.Max(v_c + (k_1 * sigma_cp), 0) * b * d / 1000
    );

    private static readonly Formula Wall = new(
        MemberClauses.Torsion,
        "Wall of the equivalent tube",
        "t_ef",
        "mm",
        (double b, double h, double a) => Math.Min(Math.Min(b, h) / 2, Math.Max(b * h / (2 * (b + h)), 2 * a))
    );

    private static readonly Formula Core = new(
        MemberClauses.Torsion,
        "Area inside its centre line",
        "A_k",
        "mm²",
        (double b, double h, double t_ef) => (b - t_ef) * (h - t_ef)
    );

    private static readonly Formula ShearStruts = new(
        En1992Clauses.ShearWithLinks,
        "Shear resistance of struts at 45°",
        "V_Rd_max",
        "kN",
        (double b, double d, double nu, double f_cd) => b * 0.9 * d * nu * f_cd / 2000
    );

    private static readonly Formula TorsionStruts = new(
        MemberClauses.Torsion,
        "Torsion resistance of struts at 45°",
        "T_Rd_max",
        "kNm",
        (double nu, double f_cd, double A_k, double t_ef) => nu * f_cd * A_k * t_ef / 1000000
    );

    private static readonly Formula StrutUse = new(
        MemberClauses.Torsion,
        "Utilisation of struts at 45°",
        "u_c",
        "",
        (double T_Ed, double T_Rd_max, double V_z, double V_Rd_z, double V_y, double V_Rd_y) =>
            (Math.Abs(T_Ed) / T_Rd_max) + (Math.Abs(V_z) / V_Rd_z) + (Math.Abs(V_y) / V_Rd_y)
    );

    private static readonly Formula Flattest = new(
        En1992Clauses.StrutsInTension,
        "Flattest struts; tension makes them steeper",
        "cot_theta_max",
        "",
        (double cot_theta_0, double N_Ed, double V_y, double V_z) =>
            N_Ed > 0
                ? Math.Max(cot_theta_0 - (0.1 * N_Ed / Math.Sqrt(Math.Pow(V_y, 2) + Math.Pow(V_z, 2) + 0.001)), 1)
                : cot_theta_0
    );

    // The resistance of struts goes with sin 2θ.
    private static readonly Formula Slope = new(
        En1992Clauses.ShearWithLinks,
        "Flattest struts that hold, as they need the fewest links",
        "cot_theta",
        "",
        (double u_c, double cot_theta_max) =>
            u_c >= 1 ? 1 : Math.Min((1 + Math.Sqrt(1 - Math.Pow(u_c, 2))) / Math.Max(u_c, 0.001), cot_theta_max)
    );

    private static readonly Formula LegForShear = new(
        En1992Clauses.ShearWithLinks,
        "Area of each leg, for shear",
        "a_sw_V",
        "mm²/m",
        (double V_Ed, double cot_theta, double n, double d, double f_yd) =>
            1000000 * Math.Abs(V_Ed) / (cot_theta * n * 0.9 * d * f_yd)
    );

    private static readonly Formula LegForTorsion = new(
        MemberClauses.Torsion,
        "Area of each outer leg, for torsion",
        "a_sw_T",
        "mm²/m",
        (double T_Ed, double cot_theta, double A_k, double f_yd) => 1e9 * Math.Abs(T_Ed) / (cot_theta * 2 * A_k * f_yd)
    );

    private static readonly Formula LinkUse = new(
        MemberClauses.Torsion,
        "Links needed over links provided",
        "u",
        "",
        (double a_sw_T, double a_sw_z, double a_sw_y, double a_sw) => (a_sw_T + Math.Max(a_sw_z, a_sw_y)) / a_sw
    );

    private static readonly Formula CrackingTorque = new(
        MemberClauses.Torsion,
        "Torque that cracks the concrete",
        "T_Rd_c",
        "kNm",
        (double A_k, double t_ef, double f_ctd) => 2 * A_k * t_ef * f_ctd / 1000000
    );

    private static readonly Formula ConcreteUse = new(
        MemberClauses.Torsion,
        "Utilisation of the concrete alone, (6.31)",
        "u",
        "",
        (double T_Ed, double T_Rd_c, double V_z, double V_Rd_z, double V_y, double V_Rd_y) =>
            (Math.Abs(T_Ed) / T_Rd_c)
            + (Math.Abs(V_z) / Math.Max(V_Rd_z, 0.001))
            + (Math.Abs(V_y) / Math.Max(V_Rd_y, 0.001))
    );

    private static readonly Formula Longitudinal = new(
        MemberClauses.Torsion,
        "Tension along the member from torsion",
        "N_T",
        "kN",
        (double T_Ed, double b, double h, double t_ef, double A_k, double cot_theta) =>
            1000 * Math.Abs(T_Ed) * (b + h - (2 * t_ef)) * cot_theta / A_k
    );

    /// <summary>VRd,c along the depth, in kN.</summary>
    public static double WithoutLinks(Cage cage, DesignStrengths strengths, double n, Trace? trace = null)
    {
        ShearValues values = strengths.Annex.Shear;
        double d = CageSteps.EffectiveDepth(trace, cage),
            ratio = Ratio.Of(trace, cage.BarsAcross, cage.BarArea, cage.Width, d);
        double strength = Strength.Of(
            trace,
            values.ConcreteFactor / strengths.GammaC,
            Size.Of(trace, d),
            ratio,
            strengths.Concrete.Fck,
            values.MinimumFactor
        );
        double axial = Axial.Of(trace, n, cage.Width, cage.Depth, strengths.Fcd);
        return Unreinforced.Of(trace, strength, values.AxialFactor, axial, cage.Width, d);
    }

    /// <summary>Utilisation of the concrete struts.</summary>
    public double Struts(Trace? trace = null)
    {
        (double wall, double core) = Tube(trace);
        (double nu, double fcd) = (strengths.Nu, strengths.Fcd);
        double Along(Cage face) => ShearStruts.Of(trace, face.Width, CageSteps.EffectiveDepth(trace, face), nu, fcd);
        return StrutUse.Of(
            trace,
            torque,
            TorsionStruts.Of(trace, nu, fcd, core, wall),
            vz,
            Along(cage),
            vy,
            Along(cage.Turned)
        );
    }

    /// <summary>Utilisation of the links, or of the concrete where that is lower and it needs none.</summary>
    public double Links(Trace? trace = null)
    {
        // 9.2.2(6): a crack can pass between links that are too far apart for the depth that it crosses.
        double down = Math.Abs(vz) / Math.Max(1e-9, WithoutLinks(cage, strengths, n));
        double across = Math.Abs(vy) / Math.Max(1e-9, WithoutLinks(cage.Turned, strengths, n));
        double depth =
            Math.Min(down, across) > 1 ? Math.Min(cage.EffectiveDepth, cage.Turned.EffectiveDepth)
            : down >= across ? cage.EffectiveDepth
            : cage.Turned.EffectiveDepth;
        double widest = annex.Beams.LinkSpacingDepths * depth;
        if (cage.LinkSpacing > widest)
        {
            const string Title = "Links further apart than this are not counted";
            trace?.Given(MemberClauses.BeamDetailing, Title, "s_l_max", widest, "mm");
            return Uncracked(trace);
        }

        return Uncracked(null) < Math.Min(1, Truss(null)) ? Uncracked(trace) : Truss(trace);
    }

    /// <summary>The tension that torsion adds along the member, in kN. Concrete that does not crack has none.</summary>
    public double Pull(Trace? trace = null)
    {
        if (Uncracked(null) <= 1)
        {
            return 0;
        }

        (double wall, double core) = Tube(null);
        return Longitudinal.Of(trace, torque, cage.Width, cage.Depth, wall, core, CotTheta(trace));
    }

    private (double Wall, double Core) Tube(Trace? trace)
    {
        double wall = Wall.Of(trace, cage.Width, cage.Depth, cage.AxisDistance);
        return (wall, Core.Of(trace, cage.Width, cage.Depth, wall));
    }

    private double CotTheta(Trace? trace) =>
        Slope.Of(trace, Struts(trace), Flattest.Of(trace, strengths.Annex.Shear.MaxCotTheta, n, vy, vz));

    private double Truss(Trace? trace)
    {
        (double cot, double fyd) = (CotTheta(trace), strengths.Fyd);
        double Leg(double shear, Cage face) =>
            LegForShear.Of(trace, shear, cot, face.LegsAcross, face.EffectiveDepth, fyd);
        double twisted = LegForTorsion.Of(trace, torque, cot, Tube(null).Core, fyd);
        return LinkUse.Of(trace, twisted, Leg(vz, cage), Leg(vy, cage.Turned), cage.LegArea);
    }

    private double Uncracked(Trace? trace)
    {
        (double wall, double core) = Tube(trace);
        return ConcreteUse.Of(
            trace,
            torque,
            CrackingTorque.Of(trace, core, wall, strengths.Fctd),
            vz,
            WithoutLinks(cage, strengths, n, trace),
            vy,
            WithoutLinks(cage.Turned, strengths, n, trace)
        );
    }
}
