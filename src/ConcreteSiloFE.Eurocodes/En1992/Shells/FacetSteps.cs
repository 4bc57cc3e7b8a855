using System.Runtime.CompilerServices;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>Shows how the forces and the bars on a facet follow from those in the two bar directions.</summary>
/// <remarks>The checks resolve them without a trace, from sines and cosines that they keep.</remarks>
internal static class FacetSteps
{
    private static readonly Formula Normal = new(
        Clause.Mechanics,
        "Axial force on the facet",
        "n_Ed",
        "kN/m",
        (double n_h, double n_v, double n_hv, double theta) =>
            (n_h * Math.Pow(Degrees.Cos(theta), 2))
            + (n_v * Math.Pow(Degrees.Sin(theta), 2))
            + (n_hv * Degrees.Sin(2 * theta))
    );

    private static readonly Formula Moment = new(
        Clause.Mechanics,
        "Moment on the facet; positive pulls the outer or top face",
        "m_Ed",
        "kNm/m",
        (double m_h, double m_v, double m_hv, double theta) =>
            (m_h * Math.Pow(Degrees.Cos(theta), 2))
            + (m_v * Math.Pow(Degrees.Sin(theta), 2))
            + (m_hv * Degrees.Sin(2 * theta))
    );

    private static readonly Formula Shear = new(
        Clause.Mechanics,
        "Shear on the facet",
        "V_Ed",
        "kN/m",
        (double v_h, double v_v, double theta) => Math.Abs((v_h * Degrees.Cos(theta)) + (v_v * Degrees.Sin(theta)))
    );

    private static readonly Formula FromOtherFace = new(
        Clause.Mechanics,
        "Axis of the single layer, from the other face",
        "a",
        "mm",
        (double h, double a_0) => h - a_0
    );

    private static readonly Formula Axis = new(
        Clause.Mechanics,
        "Axis of the bars across the facet, from their face",
        "a",
        "mm",
        (double a_h, double a_v, double theta) =>
            (a_h * Math.Pow(Degrees.Cos(theta), 2)) + (a_v * Math.Pow(Degrees.Sin(theta), 2))
    );

    private static readonly Formula Steel = new(
        Clause.Mechanics,
        "Steel across the facet",
        "A_sl",
        "mm²/m",
        (double A_h, double A_v, double theta) =>
            (A_h * Math.Pow(Degrees.Cos(theta), 2)) + (A_v * Math.Pow(Degrees.Sin(theta), 2))
    );

    private static readonly Formula Centroid = new(
        Clause.Mechanics,
        "Centroid of that steel, from its face",
        "a",
        "mm",
        (double A_h, double a_h, double A_v, double a_v, double theta, double A_sl) =>
            ((A_h * a_h * Math.Pow(Degrees.Cos(theta), 2)) + (A_v * a_v * Math.Pow(Degrees.Sin(theta), 2))) / A_sl
    );

    private static readonly Formula Depth = new(Clause.Mechanics, "Effective depth", "d", "mm", (double h, double a) =>
        h - a
    );

    public static double Angle(Facet facet) => Math.Round(double.Atan2Pi(facet.Sin, facet.Cos) * 180, 6);

    /// <summary>The angle of the facet, and the axial force and moment on it.</summary>
    public static void Forces(Trace trace, in ShellForces f, Facet facet)
    {
        double theta = Angle(facet);
        trace.Given(Clause.Mechanics, "Worst facet, from the hoop or x direction", "theta", theta, "°");
        Normal.Of(trace, f.Nx, f.Ny, f.Nxy, theta);
        Moment.Of(trace, f.Mx, f.My, f.Mxy, theta);
    }

    public static void ShearOn(Trace trace, in ShellForces f, Facet facet) => Shear.Of(trace, f.Vx, f.Vy, Angle(facet));

    /// <summary>The bars of one direction that serve a face.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BarLayer Serving(Trace? trace, in BarPair pair, bool top, double h)
    {
        BarLayer serving = pair.Serving(top, h);
        if (trace is not null && serving != (top ? pair.Top : pair.Bottom))
        {
            FromOtherFace.Of(trace, h, h - serving.Axis);
        }

        return serving;
    }

    /// <summary>The area and the axis of two layers, one of each direction, across a facet.</summary>
    public static BarLayer Across(Trace trace, in BarLayer x, in BarLayer y, Facet facet) =>
        new(Steel.Of(trace, x.Area, y.Area, Angle(facet)), Axis.Of(trace, x.Axis, y.Axis, Angle(facet)));

    /// <summary>The two layers at one face as one layer across a facet, at their centroid.</summary>
    public static BarLayer Blend(Trace? trace, in BarLayer x, in BarLayer y, Facet facet, bool top)
    {
        double fromX = x.Area * facet.Cos2,
            fromY = y.Area * facet.Sin2,
            area = fromX + fromY;
        if (trace is not null && area > 0)
        {
            var part = new Trace();
            Steel.Of(part, x.Area, y.Area, Angle(facet));
            if (top)
            {
                trace.Add(part, "Outer or top steel across the facet", "A_o");
            }
            else
            {
                trace.Add(part, "Inner or bottom steel across the facet", "A_i");
            }

            Centroid.Of(trace, x.Area, x.Area > 0 ? x.Axis : 0, y.Area, y.Area > 0 ? y.Axis : 0, Angle(facet), area);
        }

        return new BarLayer(area, area > 0 ? ((fromX * x.Axis) + (fromY * y.Axis)) / area : 0);
    }

    public static double EffectiveDepth(Trace? trace, double h, double axis) => Depth.Of(trace, h, axis);
}
