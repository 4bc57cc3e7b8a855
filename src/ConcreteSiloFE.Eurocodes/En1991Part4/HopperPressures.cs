using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1991Part4;

/// <param name="HalfAngle">β, in degrees from the vertical.</param>
/// <param name="Height">hh, from the apex to the transition.</param>
/// <param name="S">2 for a cone or a square pyramid, 1 for a wedge, and 1 + b/a for a rectangle.</param>
internal readonly record struct HopperForm(double HalfAngle, double Height, double S);

/// <summary>The mean vertical stress, and the normal pressure and friction on the face, in kPa.</summary>
internal readonly record struct BottomStress(double Pv, double Pn, double Pt);

/// <summary>Pressures on a hopper by the height x above its apex, EN 1991-4 6.3 and 6.4.</summary>
internal sealed class HopperPressures
{
    private static readonly Formula SteepLimit = new(
        SiloClauses.A("6.1.1"),
        "Largest angle of a steep hopper",
        "beta_lim",
        "°",
        (double K, double mu_h) => Degrees.Atan((1 - K) / (2 * mu_h))
    );

    private static readonly Formula Mobilised = new(
        SiloClauses.A("6.3.1, 6.4.1"),
        "Friction that is mobilised",
        "mu_heff",
        "",
        (double mu_h, double K, double beta) => Math.Min(mu_h, (1 - K) / (2 * Degrees.Tan(beta)))
    );

    private static readonly Formula FillingRatio = new(
        SiloClauses.A("6.3.2, 6.4.2"),
        "Hopper pressure ratio",
        "F",
        "",
        (double beta, double mu_heff) => 1 - (0.2 / (1 + (Degrees.Tan(beta) / mu_heff)))
    );

    private static readonly Formula StressAngle = new(
        SiloClauses.A("6.3.3"),
        "Direction of the principal stress",
        "epsilon",
        "°",
        (double phi_wh, double phi_i) => phi_wh + Degrees.Asin(Math.Min(1, Degrees.Sin(phi_wh) / Degrees.Sin(phi_i)))
    );

    private static readonly Formula DischargeRatio = new(
        SiloClauses.A("6.3.3"),
        "Hopper pressure ratio on discharge",
        "F",
        "",
        (double phi_i, double epsilon, double beta) =>
            (1 + (Degrees.Sin(phi_i) * Degrees.Cos(epsilon)))
            / (1 - (Degrees.Sin(phi_i) * Degrees.Cos((2 * beta) + epsilon)))
    );

    private static readonly Formula EquilibriumExponent = new(
        SiloClauses.A("6.3.2, 6.4.2"),
        "Exponent",
        "n",
        "",
        (double S, double F, double mu_heff, double beta) => S * ((F * mu_heff / Degrees.Tan(beta)) + F - 1)
    );

    private static readonly Formula PrintedExponent = new(
        SiloClauses.A("6.1.2 (6.8)"),
        "Exponent",
        "n",
        "",
        (double S, double F, double mu_heff, double beta) => (S * ((F * mu_heff / Degrees.Tan(beta)) + F)) - 2
    );

    private static readonly Formula Vertical = new(
        SiloClauses.A("6.1.2"),
        "Vertical stress",
        "p_v",
        "kPa",
        (double gamma, double h_h, double n, double x, double p_vft) =>
            (gamma * h_h / (n - 1) * ((x / h_h) - Math.Pow(x / h_h, n))) + (p_vft * Math.Pow(x / h_h, n))
    );

    private static readonly Formula Normal = new(
        SiloClauses.A("6.3, 6.4"),
        "Normal pressure",
        "p_n",
        "kPa",
        (double F, double p_v) => F * p_v
    );

    private static readonly Formula Traction = new(
        SiloClauses.A("6.3, 6.4"),
        "Friction",
        "p_t",
        "kPa",
        (double mu_heff, double p_n) => mu_heff * p_n
    );

    private readonly HopperForm _form;
    private readonly double _gamma;
    private readonly double _pvft;
    private readonly double _friction;
    private readonly double _ratio;
    private readonly double _exponent;

    public HopperPressures(HopperForm form, BulkSolid solid, bool discharge, double pvft, Trace? trace = null)
    {
        (_form, _gamma, _pvft) = (form, solid.UnitWeight, pvft);
        double beta = form.HalfAngle;
        bool flowing = IsSteep(form, solid, trace) && discharge;
        if (flowing)
        {
            SolidState state = solid.For(Purpose.HopperDischarge);
            _friction = state.Mu;
            _ratio = DischargeRatio.Of(
                trace,
                state.PhiI,
                StressAngle.Of(trace, Degrees.Atan(state.Mu), state.PhiI),
                beta
            );
        }
        else
        {
            SolidState state = solid.For(Purpose.HopperFilling);

            // With K at 1 no friction is mobilised, and the ratio tends to 1.
            _friction = Mobilised.Of(trace, state.Mu, Math.Min(state.K, 1 - 1e-9), beta);
            _ratio = FillingRatio.Of(trace, beta, _friction);
        }

        Formula exponent = flowing ? PrintedExponent : EquilibriumExponent;
        _exponent = Singular.Avoid(exponent.Of(trace, form.S, _ratio, _friction, beta), 1);
    }

    public static bool IsSteep(HopperForm form, BulkSolid solid, Trace? trace = null)
    {
        SolidState lower = solid.For(Purpose.HopperFilling);
        return form.HalfAngle < SteepLimit.Of(trace, lower.K, lower.Mu);
    }

    public BottomStress At(double x, Trace? trace = null)
    {
        // A negative exponent is infinite at the apex, which lies below any outlet.
        double pv = Vertical.Of(
            trace,
            _gamma,
            _form.Height,
            _exponent,
            Math.Clamp(x, 1e-6 * _form.Height, _form.Height),
            _pvft
        );
        double pn = Normal.Of(trace, _ratio, pv);
        return new BottomStress(pv, pn, Traction.Of(trace, _friction, pn));
    }
}
