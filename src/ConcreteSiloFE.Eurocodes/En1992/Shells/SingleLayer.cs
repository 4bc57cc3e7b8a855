using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>The steel that a single layer of bars needs, with struts at 45° and the rectangular stress block.</summary>
internal static class SingleLayer
{
    private static readonly Formula Force = new(
        En1992Clauses.MembraneSteel,
        "Force along the bars, with the thrust of the struts",
        "n_Ed",
        "kN/m",
        (double n, double s, double n_hv) => n + (s * n_hv)
    );

    private static readonly Formula AboutBars = new(
        En1992Clauses.Bending,
        "Moment about the bars",
        "m_s",
        "kNm/m",
        (double m, double s, double m_hv, double n_Ed, double z_s) => m + (s * m_hv) - (n_Ed * z_s / 1000)
    );

    private static readonly Formula Depth = new(
        Clause.Mechanics,
        "Effective depth",
        "d",
        "mm",
        (double h, double m_s, double z_s) => m_s >= 0 ? (h / 2) + z_s : (h / 2) - z_s
    );

    private static readonly Formula Block = new(
        En1992Clauses.StressBlock,
        "Depth of the stress block",
        "x_c",
        "mm",
        (double d, double m_s, double eta, double f_cd) =>
            d * (1 - Math.Sqrt(Math.Max(1 - (2000 * Math.Abs(m_s) / (eta * f_cd * Math.Pow(d, 2))), 0)))
    );

    private static readonly Formula Area = new(
        En1992Clauses.Bending,
        "Steel required in a single layer",
        "A_s_req",
        "mm²/m",
        (double n_Ed, double eta, double f_cd, double x_c, double f_yd) =>
            1000 * Math.Max(n_Ed + (eta * f_cd * x_c), 0) / f_yd
    );

    /// <summary>In mm²/m. Where the concrete cannot carry the moment, for a block that reaches the bars.</summary>
    /// <param name="forces">The design forces.</param>
    /// <param name="alongX">The direction of the bars.</param>
    /// <param name="h">The thickness, in mm.</param>
    /// <param name="level">Height of the bars above the mid-surface, in mm.</param>
    /// <param name="strengths">The materials.</param>
    /// <param name="trace">Takes the steps.</param>
    public static double Required(
        in ShellForces forces,
        bool alongX,
        double h,
        double level,
        DesignStrengths strengths,
        Trace? trace = null
    )
    {
        ShellForces f = forces;
        double With(int sign, Trace? steps)
        {
            double n = Force.Of(steps, alongX ? f.Nx : f.Ny, sign, f.Nxy),
                eta = strengths.Concrete.Eta;
            double m = AboutBars.Of(steps, alongX ? f.Mx : f.My, sign, f.Mxy, n, level);
            double block = Block.Of(steps, Depth.Of(steps, h, m, level), m, eta, strengths.Fcd);
            return Area.Of(steps, n, eta, strengths.Fcd, block, strengths.Fyd);
        }

        (double plus, double minus) = (With(1, null), With(-1, null));
        if (trace is null)
        {
            return Math.Max(plus, minus);
        }

        int worse = plus >= minus ? 1 : -1;
        trace.Given(Clause.Mechanics, "The worse of the two directions of struts", "s", worse, "");
        trace.Given(Clause.Mechanics, "Height of the bars above the mid-surface", "z_s", level, "mm");
        return With(worse, trace);
    }
}
