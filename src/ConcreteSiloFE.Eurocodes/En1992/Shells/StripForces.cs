using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>The force and moment along one direction of bars in service, with the thrust of the struts.</summary>
/// <remarks>Each face carries its share of in-plane shear and twisting by struts, whose thrust the bars tie.</remarks>
internal static class StripForces
{
    /// <summary>The lever arm of the struts, over the thickness.</summary>
    public const double StrutArm = 0.75;

    private static readonly Formula Arm = new(
        Clause.Own,
        "Lever arm of the struts that carry twisting",
        "z_s",
        "m",
        (double h) => StrutArm * h / 1000
    );

    private static readonly Formula[] ShearIn =
    [
        new(
            Clause.Own,
            "In-plane shear of the outer or top half",
            "S",
            "kN/m",
            (double n_hv, double m_hv, double z_s) => (n_hv / 2) + (m_hv / z_s)
        ),
        new(
            Clause.Own,
            "In-plane shear of the inner or bottom half",
            "S",
            "kN/m",
            (double n_hv, double m_hv, double z_s) => (n_hv / 2) - (m_hv / z_s)
        ),
    ];

    private static readonly Formula[] CompressionIn =
    [
        new(Clause.Own, "Its compression across the bars", "C", "kN/m", (double n_t, double m_t, double z_s) =>
            (-n_t / 2) - (m_t / z_s)
        ),
        new(Clause.Own, "Its compression across the bars", "C", "kN/m", (double n_t, double m_t, double z_s) =>
            (-n_t / 2) + (m_t / z_s)
        ),
    ];

    private static readonly Formula[] ThrustIn = [ThrustOf("T_o"), ThrustOf("T_i")];

    private static readonly Formula Force = new(
        Clause.Own,
        "Force along the bars, with the thrust of the struts",
        "n",
        "kN/m",
        (double n_l, double T_o, double T_i) => n_l + T_o + T_i
    );

    private static readonly Formula Moment = new(
        Clause.Own,
        "Moment along the bars, with the thrust of the struts",
        "m",
        "kNm/m",
        (double m_l, double T_o, double T_i, double z_s) => m_l + ((T_o - T_i) * z_s / 2)
    );

    public static (double N, double M) Along(in ShellForces f, bool alongX, double h, Trace? trace = null)
    {
        (double n, double m) = alongX ? (f.Nx, f.Mx) : (f.Ny, f.My);
        (double nAcross, double mAcross) = alongX ? (f.Ny, f.My) : (f.Nx, f.Mx);
        if (f.Nxy == 0 && f.Mxy == 0)
        {
            return (n, m);
        }

        if (trace is not null)
        {
            (double nxy, double mxy, double z) = (f.Nxy, f.Mxy, Arm.Of(trace, h));
            double Half(int i) =>
                ThrustIn[i]
                    .Of(trace, ShearIn[i].Of(trace, nxy, mxy, z), CompressionIn[i].Of(trace, nAcross, mAcross, z));
            (double outer, double inner) = (Half(0), Half(1));
            return (Force.Of(trace, n, outer, inner), Moment.Of(trace, m, outer, inner, z));
        }

        // The same without the formulas, which are too slow for the innermost loop of the search.
        double arm = StrutArm * h / 1000;
        double top = Thrust((f.Nxy / 2) + (f.Mxy / arm), (-nAcross / 2) - (mAcross / arm));
        double bottom = Thrust((f.Nxy / 2) - (f.Mxy / arm), (-nAcross / 2) + (mAcross / arm));
        return (n + top + bottom, m + ((top - bottom) * arm / 2));
    }

    private static Formula ThrustOf(string symbol) =>
        new(
            Clause.Own,
            "Thrust of struts at 45°, or of steeper ones where that compression holds them",
            symbol,
            "kN/m",
            (double S, double C) => C > Math.Abs(S) ? Math.Pow(S, 2) / C : Math.Abs(S)
        );

    private static double Thrust(double shear, double compression) =>
        compression > Math.Abs(shear) ? shear * shear / compression : Math.Abs(shear);
}
