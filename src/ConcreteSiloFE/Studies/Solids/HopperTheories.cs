using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>The normal pressure and the friction on a wall, each over the mean vertical stress.</summary>
internal readonly record struct WallRatios(double Normal, double Friction)
{
    public static WallRatios Sliding(double normal, Friction friction) => new(normal, normal * friction.Mu);
}

/// <summary>
/// The classical hopper theories. They share the equilibrium of a slice, and differ in their wall ratios.
/// </summary>
internal static class HopperTheories
{
    /// <summary>The pressures at height x above the apex, under a vertical stress at the transition.</summary>
    public static Pressures Slice(double unitWeight, Funnel hopper, WallRatios ratios, double surcharge, double x)
    {
        double n = (hopper.Plane ? 1 : 2) * (ratios.Normal + (ratios.Friction / Degrees.Tan(hopper.HalfAngle)) - 1);
        double share = x / hopper.Height;
        double own = Math.Abs(n - 1) < 1e-6 ? -share * Math.Log(share) : (share - Math.Pow(share, n)) / (n - 1);
        double vertical = (unitWeight * hopper.Height * own) + (surcharge * Math.Pow(share, n));
        return new Pressures(ratios.Normal * vertical, ratios.Friction * vertical, vertical);
    }

    /// <summary>
    /// The major stress is vertical and the wall's friction is all in use, so the vertical stress grows as in a liquid.
    /// </summary>
    public static WallRatios Hydrostatic(Friction friction, double halfAngle) =>
        WallRatios.Sliding(Degrees.Tan(halfAngle) / (Degrees.Tan(halfAngle) + friction.Mu), friction);

    /// <summary>As <see cref="Hydrostatic"/>, unless the product would yield before it slid on the wall.</summary>
    public static WallRatios WalkerFilling(Friction friction, double halfAngle)
    {
        double s = friction.Sin;
        return s * Degrees.Sin(friction.Wall + (2 * halfAngle)) >= Degrees.Sin(friction.Wall)
            ? Hydrostatic(friction, halfAngle)
            : new WallRatios(
                (1 - (s * Degrees.Cos(2 * halfAngle))) / (1 + s),
                s * Degrees.Sin(2 * halfAngle) / (1 + s)
            );
    }

    /// <summary>
    /// The product yields in the passive state and slides on the wall, under an even vertical stress.
    /// </summary>
    public static WallRatios WalkerDischarge(Friction friction, double halfAngle) =>
        WallRatios.Sliding(AtYield(friction, halfAngle, passive: true), friction);

    /// <summary>
    /// Walker's ratio times the distribution factor D: the vertical stress at the wall over its mean, when the
    /// horizontal stress is even across the slice and the shear grows linearly from the axis. A half angle of zero
    /// gives K.
    /// </summary>
    public static WallRatios Walters(Friction friction, double halfAngle, bool plane, bool passive)
    {
        double s = friction.Sin;
        double theta = MohrAngle(friction, passive) + (2 * halfAngle);
        double obliquity = s * Degrees.Sin(theta) / (1 + (s * Degrees.Cos(theta)));
        double c = Math.Clamp(Math.Pow(obliquity / Degrees.Tan(friction.Internal), 2), 1e-8, 1);
        double mean = plane
            ? (Math.Sqrt(1 - c) + (Math.Asin(Math.Sqrt(c)) / Math.Sqrt(c))) / 2
            : 2 * (1 - Math.Pow(1 - c, 1.5)) / (3 * c);
        double branch = passive ? -2 * s : 2 * s;
        double distribution = (1 + (s * s) + (branch * Math.Sqrt(1 - c))) / (1 + (s * s) + (branch * mean));
        return WallRatios.Sliding(distribution * AtYield(friction, halfAngle, passive), friction);
    }

    /// <summary>
    /// The half angle beyond which the slice cannot be at yield in one state from the axis to the wall.
    /// </summary>
    public static double WaltersLimit(Friction friction, bool passive) =>
        ((passive ? 90 + friction.Internal : 270 - friction.Internal) - MohrAngle(friction, passive)) / 2;

    /// <summary>The ratio with which the slice tends to the wall pressure of the radial field at the apex.</summary>
    public static WallRatios JenikeDischarge(RadialField field)
    {
        int m = field.Plane ? 0 : 1;
        double tan = Degrees.Tan(field.HalfAngle);
        double wall = field.WallStress;
        return WallRatios.Sliding(
            2 * (2 + m) * wall * tan / ((2 * (1 + m) * wall * (tan + field.Friction.Mu)) - 1),
            field.Friction
        );
    }

    /// <summary>Twice the angle from the wall's normal to the major stress.</summary>
    private static double MohrAngle(Friction friction, bool passive) =>
        friction.Wall + (passive ? friction.Omega : 180 - friction.Omega);

    private static double AtYield(Friction friction, double halfAngle, bool passive)
    {
        double angle = MohrAngle(friction, passive);
        return (1 + (friction.Sin * Degrees.Cos(angle))) / (1 - (friction.Sin * Degrees.Cos(angle + (2 * halfAngle))));
    }
}
