using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1991Part4;

/// <summary>
/// A property that scatters: its upper value is the mean times the factor, and its lower value the mean over it.
/// </summary>
internal readonly record struct Scattered(double Mean, double Factor);

/// <summary>The load that a choice of property bounds makes largest, EN 1991-4 Table 3.1.</summary>
internal enum Purpose
{
    MaxNormal,
    MaxFriction,
    MaxVertical,
    HopperFilling,
    HopperDischarge,

    /// <summary>The eccentric flow channel of 5.2.4.</summary>
    FlowChannel,
}

/// <summary>The properties for one purpose: γ in kN/m³, K, μ, and φi and φr in degrees.</summary>
internal readonly record struct SolidState(double Gamma, double K, double Mu, double PhiI, double PhiR);

/// <summary>
/// A stored solid against one wall surface. Angles are in degrees, and the unit weight is the upper value.
/// </summary>
internal sealed record BulkSolid
{
    /// <summary>The least Cop of Table E.1.</summary>
    public const double LeastPatchFactor = 0.4;

    private static readonly Clause Bounds = SiloClauses.A("4.2.3");

    private static readonly Formula UpperK = new(
        Bounds,
        "Upper lateral pressure ratio",
        "K",
        "",
        (double K_m, double a_K) => a_K * K_m
    );
    private static readonly Formula LowerK = new(
        Bounds,
        "Lower lateral pressure ratio",
        "K",
        "",
        (double K_m, double a_K) => K_m / a_K
    );

    private static readonly Formula UpperPhi = new(
        Bounds,
        "Upper angle of internal friction",
        "phi_i",
        "°",
        (double phi_im, double a_phi) => a_phi * phi_im
    );

    private static readonly Formula LowerPhi = new(
        Bounds,
        "Lower angle of internal friction",
        "phi_i",
        "°",
        (double phi_im, double a_phi) => phi_im / a_phi
    );

    private static readonly Formula UpperMu = new(
        Bounds,
        "Upper wall friction",
        "mu",
        "",
        (double mu_m, double a_mu, double phi_i) => Math.Min(a_mu * mu_m, Degrees.Tan(phi_i))
    );

    private static readonly Formula LowerMu = new(
        Bounds,
        "Lower wall friction",
        "mu",
        "",
        (double mu_m, double a_mu, double phi_i) => Math.Min(mu_m / a_mu, Degrees.Tan(phi_i))
    );

    public required string Name { get; init; }

    public required double UnitWeight { get; init; }

    /// <summary>Null where only the upper value is known.</summary>
    public double? LowerUnitWeight { get; init; }

    public required double ReposeAngle { get; init; }

    public required Scattered InternalFriction { get; init; }

    public required Scattered LateralRatio { get; init; }

    public required Scattered WallFriction { get; init; }

    /// <summary>Cop.</summary>
    public required double PatchFactor { get; init; }

    public bool DustExplosion { get; init; }

    /// <summary>Fine enough to be cohesive, 6.1.2, and to be fluidised, 5.5.</summary>
    public bool IsPowder { get; init; }

    public bool Interlocking { get; init; }

    /// <summary>A measured EsU, in kPa.</summary>
    public double? UnloadingModulus { get; init; }

    /// <summary>Cop of a solid that Table E.1 does not list, expression 4.8.</summary>
    public static double EstimatePatchFactor(double frictionFactor, double ratioFactor) =>
        Math.Max(0, (3.5 * frictionFactor) + (2.5 * ratioFactor) - 6.2);

    /// <summary>The solid without its scatter, as action class 1 takes it.</summary>
    public BulkSolid WithMeanProperties() =>
        this with
        {
            InternalFriction = InternalFriction with { Factor = 1 },
            LateralRatio = LateralRatio with { Factor = 1 },
            WallFriction = WallFriction with { Factor = 1 },
        };

    public SolidState For(Purpose purpose, Trace? trace = null)
    {
        (Formula mu, Formula k, Formula phi) = purpose switch
        {
            Purpose.MaxNormal => (LowerMu, UpperK, LowerPhi),
            Purpose.MaxFriction => (UpperMu, UpperK, LowerPhi),
            Purpose.MaxVertical => (LowerMu, LowerK, UpperPhi),
            Purpose.HopperFilling => (LowerMu, LowerK, LowerPhi),
            _ => (LowerMu, UpperK, UpperPhi),
        };
        double phiI = phi.Of(trace, InternalFriction.Mean, InternalFriction.Factor);
        return new SolidState(
            UnitWeight,
            k.Of(trace, LateralRatio.Mean, LateralRatio.Factor),
            mu.Of(trace, WallFriction.Mean, WallFriction.Factor, phiI),
            phiI,
            ReposeAngle
        );
    }
}
