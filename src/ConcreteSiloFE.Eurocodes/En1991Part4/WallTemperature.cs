using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1991Part4;

/// <summary>
/// Temperatures in the wall of a silo, and the pressure when it cools onto its contents: EN 1991-4 5.6.
/// </summary>
internal static class WallTemperature
{
    /// <summary>
    /// In °C. A product that is no warmer may have come in with the air, and kept the warmth of its season.
    /// </summary>
    public const double WarmestSeason = 40;

    // Heat flow through the wall is silo practice. The standard asks for it and gives no expression.
    private static readonly Clause Practice = new("Silo practice for EN 1991-4", "5.6.3", Standing.B);

    private static readonly Formula HotProduct = new(
        Practice,
        "Temperature in the product",
        "T_i",
        "°C",
        (double T_r) => 0.90 * T_r
    );
    private static readonly Formula HotAir = new(
        Practice,
        "Temperature of the air above it",
        "T_a",
        "°C",
        (double T_r) => 0.72 * T_r
    );

    private static readonly Formula ProductGradient = new(
        Practice,
        "Difference through the wall against the product",
        "DeltaT_p",
        "K",
        (double T_i, double T_e, double t) => (T_i - T_e) * t / (t + 1.00)
    );

    private static readonly Formula AirGradient = new(
        Practice,
        "Difference through the wall against air",
        "DeltaT_a",
        "K",
        (double T_a, double T_e, double t) => (T_a - T_e) * t / (t + 0.30)
    );

    private static readonly Formula CameInHot = new(
        Clause.Own,
        "How far the stored product counts as having come in hot",
        "k_hot",
        "",
        (double T_i) => Math.Min(Math.Max((T_i - WarmestSeason) / 10, 0), 1)
    );

    // A balance of heat between the surface and the bare wall. It gives the whole warmth to the air under the roof
    // of a full cell, which is over twice what the surface could supply.
    private static readonly Formula AirWarmth = new(
        Clause.Own,
        "Share of that difference under a bare wall of height ha",
        "k_a",
        "",
        (double k_hot, double h_a, double d_c) => k_hot + ((1 - k_hot) / (1 + (2.5 * h_a / d_c)))
    );

    private static readonly Formula Unloading = new(
        SiloClauses.C("C.10.3"),
        "Estimated unloading modulus",
        "E_sU",
        "kPa",
        (double gamma, double p_vft) => 7 * Math.Pow(gamma, 1.5) * p_vft
    );

    private static readonly Formula Cooling = new(
        SiloClauses.C("5.6.2"),
        "Pressure as the wall cools",
        "p_hT",
        "kPa",
        (double C_T, double alpha, double DeltaT, double E_w, double r, double t, double E_sU) =>
            C_T * alpha * DeltaT * E_w / ((r / t) + ((1 - 0.3) * E_w / E_sU))
    );

    public static (double Product, double Air) AfterHotFilling(double entering, Trace? trace = null) =>
        (HotProduct.Of(trace, entering), HotAir.Of(trace, entering));

    public static double AgainstProduct(double inside, double outside, double thickness, Trace? trace = null) =>
        ProductGradient.Of(trace, inside, outside, thickness);

    public static double AgainstAir(double inside, double outside, double thickness, Trace? trace = null) =>
        AirGradient.Of(trace, inside, outside, thickness);

    /// <summary>From 0 for a product that is only warm, to 1 for one that heats the air as it falls in.</summary>
    public static double Hotness(double stored, Trace? trace = null) => CameInHot.Of(trace, stored);

    /// <summary>The share of its excess temperature that the air keeps between bare walls, in m.</summary>
    public static double AirShare(double hotness, double bareHeight, double diameter, Trace? trace = null) =>
        AirWarmth.Of(trace, hotness, bareHeight, diameter);

    /// <summary>phT, in kPa.</summary>
    public static double CoolingPressure(BulkSolid solid, double pvft, CoolingWall wall, Trace? trace = null)
    {
        double multiplier = solid.UnloadingModulus is null ? 3.0 : 1.2;
        double modulus = solid.UnloadingModulus ?? Unloading.Of(trace, solid.UnitWeight, pvft);
        return Cooling.Of(
            trace,
            multiplier,
            wall.Expansion,
            wall.Fall,
            wall.Modulus,
            wall.Radius,
            wall.Thickness,
            modulus
        );
    }
}

/// <summary>
/// A circular wall that cools: sizes in m, its modulus in kPa, its expansion per K and the fall in K.
/// </summary>
internal readonly record struct CoolingWall(
    double Radius,
    double Thickness,
    double Modulus,
    double Expansion,
    double Fall
);
