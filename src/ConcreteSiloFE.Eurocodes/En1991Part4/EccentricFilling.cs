using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1991Part4;

/// <summary>The extra vertical force in a low circular wall under a pile far off centre, EN 1991-4 5.3.3.</summary>
internal sealed class EccentricFilling
{
    private static readonly Clause Rule = SiloClauses.B("5.3.3");

    private static readonly Formula Asymptote = new(
        Rule,
        "Pressure at great depth",
        "p_ho",
        "kPa",
        (double gamma, double r, double mu) => gamma * r / (2 * mu)
    );

    private static readonly Formula Contact = new(
        Rule,
        "Height of the highest wall contact",
        "h_o",
        "m",
        (double r, double phi_r, double e_t) => r * Degrees.Tan(phi_r) * (1 - Math.Pow(e_t / r, 2)) / 3
    );

    private static readonly Formula DepthScale = new(
        Rule,
        "Characteristic depth",
        "B",
        "m",
        (double r, double mu, double K, double h_o) => (r / (2 * mu * K)) - h_o
    );

    private static readonly Formula Slope = new(
        Clause.Own,
        "Factor for the pile: the larger of two readings",
        "f",
        "",
        (double phi_r, double e_t, double r) =>
            Math.Max(Math.Pow(Degrees.Tan(phi_r), e_t / r), Degrees.Tan(phi_r) * e_t / r)
    );

    private static readonly Formula Depth = new(
        Rule,
        "Depth below the highest wall contact",
        "z_s",
        "m",
        (double z, double h_o) => z + h_o
    );

    private static readonly Formula Force = new(
        Rule,
        "Extra vertical force",
        "n_zSk",
        "kN/m",
        (double p_ho, double z_s, double f, double B) =>
            0.04 * p_ho * z_s * f * (6 + (7 * z_s / B) - Math.Pow(z_s / B, 2))
    );

    /// <summary>The expression peaks at this zs/B. Friction cannot lift the wall, so the force is held there.</summary>
    private static readonly double Peak = (7 + Math.Sqrt(67)) / 3;

    private readonly double _asymptote;
    private readonly double _contact;
    private readonly double _scale;
    private readonly double _slope;

    /// <summary>The solid has its upper K and μ.</summary>
    public EccentricFilling(SolidColumn fill, SolidState solid, Trace? trace = null)
    {
        (double r, double et) = (fill.Dc / 2, fill.FillingEccentricity);
        _asymptote = Asymptote.Of(trace, solid.Gamma, r, solid.Mu);
        _contact = Contact.Of(trace, r, solid.PhiR, et);
        _scale = Math.Max(DepthScale.Of(trace, r, solid.Mu, solid.K, _contact), 0.1 * r);
        _slope = Slope.Of(trace, solid.PhiR, et, r);
    }

    /// <summary>The compression in kN/m, at a depth z below the equivalent surface.</summary>
    public double At(double z, Trace? trace = null) =>
        Force.Of(trace, _asymptote, Math.Min(Depth.Of(trace, z, _contact), Peak * _scale), _slope, _scale);

    /// <summary>
    /// The friction in kPa that sums to it. What acts above the surface enters over a depth under it.
    /// </summary>
    public double Friction(double z, double entry)
    {
        const double step = 1e-4;
        return z < 0 ? 0 : ((At(z + step) - At(z)) / step) + (2 * At(0) * Math.Max(0, 1 - (z / entry)) / entry);
    }
}
