using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>Punching shear, 6.4. Lengths are in mm, forces in kN and stresses in MPa.</summary>
internal static class Punching
{
    private static readonly Formula MeanDepth = new(
        MemberClauses.PunchingPerimeter,
        "Mean effective depth",
        "d",
        "mm",
        (double h, double a_x, double a_y) => h - ((a_x + a_y) / 2)
    );

    private static readonly Formula Ratio = new(
        MemberClauses.PunchingResistance,
        "Ratio of tension steel",
        "rho_l",
        "",
        (double A_x, double A_y, double d) => Math.Min(Math.Sqrt(A_x * A_y) / (1000 * d), 0.02)
    );

    private static readonly Formula Size = new(MemberClauses.PunchingResistance, "Size factor", "k", "", (double d) =>
        Math.Min(1 + Math.Sqrt(200 / d), 2)
    );

    private static readonly Formula Least = new(
        MemberClauses.PunchingResistance,
        "Least resistance",
        "v_min",
        "MPa",
        (double c_min, double k, double f_ck) => c_min * Math.Pow(k, 1.5) * Math.Sqrt(f_ck)
    );

    private static readonly Formula Eccentric = new(
        Clause.Own,
        "(6.43) on any perimeter, and at least β0 for the column's position",
        "beta",
        "",
        (double beta_0, double M_y, double M_z, double V_Ed, double c, double a) =>
            Math.Max(beta_0, 1 + (1800 * Math.Sqrt(Math.Pow(M_y, 2) + Math.Pow(M_z, 2)) / (V_Ed * (c + (2 * a)))))
    );

    private static readonly Formula Acting = new(
        MemberClauses.PunchingStress,
        "Shear stress on the perimeter",
        "v_Ed",
        "MPa",
        (double beta, double V_Ed, double u, double d) => 1000 * beta * V_Ed / (u * d)
    );

    // Compression may come from restraint that cracking releases, so only tension counts.
    private static readonly Formula Concrete = new(
        MemberClauses.PunchingResistance,
        "Punching resistance without links; tension lowers it",
        "v_Rd_c",
        "MPa",
        (double C_Rd_c, double k, double rho_l, double f_ck, double v_min, double k_1, double sigma_cp) =>
            Math.Max(
                0,
                Math.Max(C_Rd_c * k * Math.Pow(100 * rho_l * f_ck, 1.0 / 3), v_min) + (k_1 * Math.Min(sigma_cp, 0))
            )
    );

    private static readonly Formula Nearer = new(
        MemberClauses.PunchingResistance,
        "Resistance on this perimeter",
        "v_Rd",
        "MPa",
        (double v_Rd_c, double d, double a) => v_Rd_c * 2 * d / a
    );

    private static readonly Formula Face = new(
        MemberClauses.PunchingLinks,
        "Resistance at the column's face",
        "v_Rd_max",
        "MPa",
        (double k, double nu, double f_cd) => k * nu * f_cd
    );

    private static readonly Formula Links = new(
        MemberClauses.PunchingLinks,
        "Links on each perimeter",
        "A_sw",
        "mm²",
        (double v_Ed, double v_Rd, double u, double s_r, double d, double f_yd) =>
            (v_Ed - (0.75 * v_Rd)) * u * s_r / (1.5 * Math.Min(250 + (0.25 * d), f_yd))
    );

    /// <summary>The whole perimeter at a distance from a square column.</summary>
    public static double Perimeter(double side, double distance) => (4 * side) + (2 * Math.PI * distance);

    /// <summary>The depth to the bars of the face in tension.</summary>
    public static double Depth(ShellSection section, bool top, Trace? trace = null)
    {
        double h = section.Thickness;
        return MeanDepth.Of(
            trace,
            h,
            FacetSteps.Serving(trace, section.X, top, h).Axis,
            FacetSteps.Serving(trace, section.Y, top, h).Axis
        );
    }

    /// <summary>β by (6.43), for a square column.</summary>
    public static double Beta(
        double least,
        (double Y, double Z) moment,
        double force,
        double side,
        double distance,
        Trace? trace = null
    ) => Eccentric.Of(trace, least, moment.Y, moment.Z, force, side, distance);

    public static double Stress(double beta, double force, double perimeter, double depth, Trace? trace = null) =>
        Acting.Of(trace, beta, force, perimeter, depth);

    /// <summary>ρl of the face in tension.</summary>
    public static double SteelRatio(ShellSection section, bool top, double depth, Trace? trace = null)
    {
        double h = section.Thickness;
        return Ratio.Of(trace, section.X.Serving(top, h).Area, section.Y.Serving(top, h).Area, depth);
    }

    /// <param name="depth">d.</param>
    /// <param name="ratio">The geometric mean of the steel ratios in the two directions.</param>
    /// <param name="compression">The mean stress in the slab's plane.</param>
    /// <param name="strengths">The materials.</param>
    /// <param name="annex">The national values.</param>
    /// <param name="trace">Takes the steps.</param>
    public static double Resistance(
        double depth,
        double ratio,
        double compression,
        DesignStrengths strengths,
        PunchingValues annex,
        Trace? trace = null
    )
    {
        double size = Size.Of(trace, depth),
            fck = strengths.Concrete.Fck;
        double least = Least.Of(trace, strengths.Annex.Shear.MinimumFactor, size, fck);
        double factor = annex.ConcreteFactor / strengths.GammaC;
        return Concrete.Of(trace, factor, size, Math.Min(0.02, ratio), fck, least, annex.AxialFactor, compression);
    }

    /// <summary>(6.50): a perimeter nearer than 2 d is stronger.</summary>
    public static double ResistanceAt(double resistance, double depth, double distance, Trace? trace = null) =>
        Math.Max(1e-6, Nearer.Of(trace, resistance, depth, distance));

    public static double FaceResistance(DesignStrengths strengths, PunchingValues annex, Trace? trace = null) =>
        Face.Of(trace, annex.FaceFactor, strengths.Nu, strengths.Fcd);

    /// <summary>(6.52), for upright links.</summary>
    public static double LinkArea(
        double stress,
        double resistance,
        double perimeter,
        double radialSpacing,
        double depth,
        DesignStrengths strengths,
        Trace? trace = null
    ) => Links.Of(trace, stress, resistance, perimeter, radialSpacing, depth, strengths.Fyd);
}
