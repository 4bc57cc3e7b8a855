using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>Shows a cracked elastic state, so that a reader can see that it carries the forces.</summary>
internal static class StripSteps
{
    private static readonly Formula Depth = new(
        Clause.Mechanics,
        "Depth of the compression zone; below 0 the whole section is in tension",
        "x",
        "mm",
        (double sigma_1, double sigma_2, double h) =>
            sigma_1 <= 0 ? h
            : 2 * sigma_2 >= sigma_1 ? -h
            : -sigma_2 * h / (sigma_1 - sigma_2)
    );

    private static readonly Formula OuterBars = new(
        Clause.Mechanics,
        "Stress in the outer or top bars",
        "sigma_s_o",
        "MPa",
        (double sigma_o, double sigma_i, double a_o, double h) => sigma_o + ((sigma_i - sigma_o) * a_o / h)
    );

    private static readonly Formula InnerBars = new(
        Clause.Mechanics,
        "Stress in the inner or bottom bars",
        "sigma_s_i",
        "MPa",
        (double sigma_o, double sigma_i, double a_i, double h) => sigma_i + ((sigma_o - sigma_i) * a_i / h)
    );

    private static readonly Formula ConcreteForce = new(
        Clause.Mechanics,
        "Force in the concrete",
        "n_c",
        "kN/m",
        (double sigma_o, double sigma_i, double alpha, double x) =>
            (Math.Min(sigma_o, 0) + Math.Min(sigma_i, 0)) / alpha * x / 2
    );

    private static readonly Formula ConcreteMoment = new(
        Clause.Mechanics,
        "Its moment about the mid-surface",
        "m_c",
        "kNm/m",
        (double sigma_o, double sigma_i, double alpha, double x, double h) =>
            (Math.Min(sigma_o, 0) - Math.Min(sigma_i, 0)) / alpha * x * ((3 * h) - (2 * x)) / 12000
    );

    private static readonly Formula Force = new(
        Clause.Mechanics,
        "Axial force that this state carries",
        "n_R",
        "kN/m",
        (double n_c, double A_o, double sigma_s_o, double A_i, double sigma_s_i) =>
            n_c + (((A_o * sigma_s_o) + (A_i * sigma_s_i)) / 1000)
    );

    private static readonly Formula Moment = new(
        Clause.Mechanics,
        "Moment that this state carries",
        "m_R",
        "kNm/m",
        (double m_c, double A_o, double sigma_s_o, double a_o, double A_i, double sigma_s_i, double a_i, double h) =>
            m_c + (((A_o * sigma_s_o * ((h / 2) - a_o)) - (A_i * sigma_s_i * ((h / 2) - a_i))) / 1000000)
    );

    private static readonly Formula Serving = new(
        Clause.Mechanics,
        "Stress in the bars of the cracked section",
        "sigma_s",
        "MPa",
        (double sigma_f, double sigma_op, double a, double h) => sigma_f + ((sigma_op - sigma_f) * a / h)
    );

    private static readonly Formula Compression = new(
        Clause.Mechanics,
        "Largest compression in the concrete",
        "sigma_c",
        "MPa",
        (double sigma_o, double sigma_i, double alpha) => Math.Max(-Math.Min(sigma_o, sigma_i), 0) / alpha
    );

    private static readonly Formula Scale = new(
        Clause.Own,
        "Stress at a face in that state",
        "sigma",
        "MPa",
        (double k_y, double sigma) => k_y * sigma
    );

    /// <summary>The state under forces that are smaller by a factor.</summary>
    public static CrackedStrip Scaled(Trace? trace, in CrackedStrip strip, double factor) =>
        strip with
        {
            AtTop = Scale.Of(trace, factor, strip.AtTop),
            AtBottom = Scale.Of(trace, factor, strip.AtBottom),
        };

    /// <summary>The stresses at the faces, and the force and moment that they add up to.</summary>
    public static void State(Trace trace, in CrackedStrip strip, in BarPair bars)
    {
        (double h, double alpha, double top, double bottom) = strip;
        const string Outer = "Stress that a bar would have at the outer or top face, by iteration";
        const string Inner = "Stress that a bar would have at the inner or bottom face, by iteration";
        trace.Given(Clause.Mechanics, Outer, "sigma_o", top, "MPa");
        trace.Given(Clause.Mechanics, Inner, "sigma_i", bottom, "MPa");
        double x = Depth.Of(trace, Math.Max(top, bottom), Math.Min(top, bottom), h);
        (BarLayer outer, BarLayer inner) = bars;
        double atOuter = outer.Area > 0 ? OuterBars.Of(trace, top, bottom, outer.Axis, h) : 0;
        double atInner = inner.Area > 0 ? InnerBars.Of(trace, top, bottom, inner.Axis, h) : 0;
        double force = x > 0 ? ConcreteForce.Of(trace, top, bottom, alpha, x) : 0;
        double moment = x > 0 ? ConcreteMoment.Of(trace, top, bottom, alpha, x, h) : 0;
        Force.Of(trace, force, outer.Area, atOuter, inner.Area, atInner);
        Moment.Of(
            trace,
            moment,
            outer.Area,
            atOuter,
            outer.Area > 0 ? outer.Axis : 0,
            inner.Area,
            atInner,
            inner.Area > 0 ? inner.Axis : 0,
            h
        );
    }

    /// <summary>The stress in bars at a distance from one face.</summary>
    public static double BarStress(Trace? trace, in CrackedStrip strip, bool top, double axis) =>
        trace is null
            ? strip.BarStress(top, axis)
            : Serving.Of(trace, strip.BarStress(top, 0), strip.BarStress(!top, 0), axis, strip.Thickness);

    public static void ConcreteStress(Trace trace, in CrackedStrip strip) =>
        Compression.Of(trace, strip.AtTop, strip.AtBottom, strip.ModularRatio);
}
