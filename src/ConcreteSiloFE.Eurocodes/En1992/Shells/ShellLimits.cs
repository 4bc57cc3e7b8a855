using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// The detailing limits of walls and slabs, by EN 1992-1-1 8.2, 9.3 and 9.6. Sizes are in mm, and areas in mm²/m on one
/// face.
/// </summary>
internal static class ShellLimits
{
    private const double WidestInWalls = 400;

    private static readonly Formula WallVertical = new(
        En1992Clauses.WallSteel,
        "Least vertical steel on each face",
        "A_s_min",
        "mm²/m",
        (double rho_v, double h) => rho_v * 1000 * h / 2
    );

    private static readonly Formula WallHorizontal = new(
        En1992Clauses.WallSteel,
        "Least horizontal steel on each face",
        "A_s_min",
        "mm²/m",
        (double rho_h, double h, double k, double A_s_v) => Math.Max(rho_h * 1000 * h / 2, k * A_s_v)
    );

    private static readonly Formula Slab = new(
        En1992Clauses.SlabSteel,
        "Least steel of a slab, and a fifth of the steel across",
        "A_s_min",
        "mm²/m",
        (double k, double f_ctm, double f_yk, double rho_min, double d, double A_s_t) =>
            Math.Max(Math.Max(k * f_ctm / f_yk, rho_min) * 1000 * d, 0.2 * A_s_t)
    );

    private static readonly Formula Most = new(
        En1992Clauses.WallSteel,
        "Most steel in one direction",
        "A_s_max",
        "mm²/m",
        (double rho_max, double h) => rho_max * 1000 * h
    );

    private static readonly Formula Clear = new(
        En1992Clauses.BarSpacing,
        "Least clear distance between bars",
        "s_min",
        "mm",
        (double k_1, double phi, double d_g, double k_2) => Math.Max(Math.Max(k_1 * phi, d_g + k_2), 20)
    );

    private static readonly Formula WidestSlab = new(
        En1992Clauses.SlabSteel,
        "Widest spacing",
        "s_max",
        "mm",
        (double k, double h, double s_0) => Math.Min(k * h, s_0)
    );

    private static readonly Formula WidestVertical = new(
        En1992Clauses.WallSteel,
        "Widest spacing",
        "s_max",
        "mm",
        (double h) => Math.Min(3 * h, WidestInWalls)
    );

    private static readonly Formula WidestHorizontal = new(
        En1992Clauses.WallSteel,
        "Widest spacing",
        "s_max",
        "mm",
        () => WidestInWalls
    );

    /// <summary>The least steel of a layer of a wall, given the steel across it on the same face.</summary>
    public static double WallSteel(bool alongX, double h, double across, SteelLimitValues limits, Trace? trace) =>
        alongX
            ? WallHorizontal.Of(trace, limits.WallHorizontal, h, limits.WallHorizontalShare, across)
            : WallVertical.Of(trace, limits.WallVertical, h);

    /// <summary>The same for a slab.</summary>
    public static double SlabSteel(double h, double axis, double across, DesignStrengths materials, Trace? trace)
    {
        (SteelLimitValues limits, double d) = (materials.Annex.Limits, FacetSteps.EffectiveDepth(trace, h, axis));
        return Slab.Of(
            trace,
            limits.SlabFactor,
            materials.Concrete.Fctm,
            materials.Steel.Fyk,
            limits.SlabRatio,
            d,
            across
        );
    }

    /// <summary>For both faces together.</summary>
    public static double MaximumSteel(double h, SteelLimitValues limits, Trace? trace) =>
        Most.Of(trace, limits.Maximum, h);

    public static double WallSpacing(bool alongX, double h, Trace? trace) =>
        alongX ? WidestHorizontal.Of(trace) : WidestVertical.Of(trace, h);

    public static double SlabSpacing(double h, SteelLimitValues limits, Trace? trace) =>
        WidestSlab.Of(trace, limits.SlabSpacingThicknesses, h, limits.SlabSpacing);

    public static double ClearDistance(double diameter, double aggregate, SteelLimitValues limits, Trace? trace) =>
        Clear.Of(trace, limits.ClearDiameters, diameter, aggregate, limits.ClearOverAggregate);

    /// <summary>
    /// The widest spacing of links along the shear, 9.3.2(4). Across it they may be twice as far apart.
    /// </summary>
    public static double WidestLinks(ShellSection section) =>
        0.75 * (section.Thickness - Enumerable.Range(0, ShellSection.Layers).Max(layer => section[layer].Axis));
}
