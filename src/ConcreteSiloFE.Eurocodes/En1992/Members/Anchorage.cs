using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>A bar that must pass its force to the concrete. Lengths are in mm and stresses in MPa.</summary>
/// <param name="Diameter">The bar's diameter.</param>
/// <param name="Stress">σsd, usually fyd.</param>
/// <param name="Fctd">The concrete's design tensile strength.</param>
/// <param name="Cd">The lesser of the cover and half the clear gap to the next bar.</param>
/// <param name="GoodBond">
/// False for all bars of a slipformed wall, and for top bars of members over 250 mm deep.
/// </param>
internal readonly record struct BondedBar(double Diameter, double Stress, double Fctd, double Cd, bool GoodBond)
{
    /// <summary>The bar ends in a standard bend, hook or loop.</summary>
    public bool Bent { get; init; }

    public bool InCompression { get; init; }
}

/// <summary>Anchorage and laps of ribbed bars, in mm. Confinement by links or by pressure is not counted on.</summary>
internal static class Anchorage
{
    // 8.4.2(2) holds the bond of stronger concrete to that of C60/75, whose fctk,0.05 is 3.1 MPa.
    private const double HighestFctd = 3.1 / 1.5;

    // 8.3(3) holds fcd to that of C55/67.
    private const double HighestFcd = 55 / 1.5;

    private static readonly Formula BondStrength = new(
        At("8.4.2"),
        "Bond strength",
        "f_bd",
        "MPa",
        (double eta_1, double eta_2, double f_ctd) => 2.25 * eta_1 * eta_2 * f_ctd
    );

    private static readonly Formula BasicLength = new(
        At("8.4.3"),
        "Basic anchorage length",
        "l_b_rqd",
        "mm",
        (double phi, double sigma_sd, double f_bd) => phi / 4 * sigma_sd / f_bd
    );

    private static readonly Formula StraightCover = new(
        At("Table 8.2"),
        "Effect of the cover",
        "alpha_2",
        "",
        (double c_d, double phi) => Math.Min(1, Math.Max(0.7, 1 - 0.15 * (c_d - phi) / phi))
    );

    private static readonly Formula BentCover = new(
        At("Table 8.2"),
        "Effect of the cover",
        "alpha_2",
        "",
        (double c_d, double phi) => Math.Min(1, Math.Max(0.7, 1 - 0.15 * (c_d - 3 * phi) / phi))
    );

    private static readonly Formula DesignLength = new(
        At("8.4.4"),
        "Anchorage length",
        "l_bd",
        "mm",
        (double alpha_1, double alpha_2, double l_b_rqd, double phi) =>
            Math.Max(alpha_1 * alpha_2 * l_b_rqd, Math.Max(10 * phi, 100))
    );

    private static readonly Formula LappedShare = new(
        At("8.7.3"),
        "Effect of the share of bars lapped at one section",
        "alpha_6",
        "",
        (double rho_1) => Math.Min(1.5, Math.Max(1, Math.Sqrt(rho_1 / 25)))
    );

    private static readonly Formula Lap = new(
        At("8.7.3"),
        "Lap length",
        "l_0",
        "mm",
        (double alpha_1, double alpha_2, double alpha_6, double l_b_rqd, double phi) =>
            Math.Max(alpha_1 * alpha_2 * alpha_6 * l_b_rqd, Math.Max(15 * phi, 200))
    );

    private static readonly Formula LeastMandrel = new(
        At("8.3"),
        "Least mandrel for the force in a bend",
        "phi_m",
        "mm",
        (double F_bt, double a_b, double phi, double f_cd) => 1000 * F_bt * ((1 / a_b) + (1 / (2 * phi))) / f_cd
    );

    private static readonly Formula StressOfLap = new(
        At("8.7.3"),
        "Stress that the lap passes",
        "sigma_l",
        "MPa",
        (double f_bd, double l_0, double phi, double alpha_1, double alpha_2, double alpha_6) =>
            4 * f_bd * l_0 / (phi * alpha_1 * alpha_2 * alpha_6)
    );

    /// <summary>lbd, along the bar. The products of α here are never below 0.49, so 0.3 lb,rqd never governs.</summary>
    public static double Length(BondedBar bar, Trace? trace = null)
    {
        double basic = Basic(bar, trace);
        return DesignLength.Of(trace, Shape(bar), Cover(bar, trace), basic, bar.Diameter);
    }

    /// <summary>l0, where <paramref name="percentLapped"/> of the bars are lapped at one section.</summary>
    public static double LapLength(BondedBar bar, double percentLapped, Trace? trace = null)
    {
        double basic = Basic(bar, trace);
        return Lap.Of(trace, Shape(bar), Cover(bar, trace), LappedShare.Of(trace, percentLapped), basic, bar.Diameter);
    }

    /// <summary>
    /// The design stress that a lap of a given length passes, whatever that of <paramref name="bar"/>.
    /// </summary>
    public static double LapStress(BondedBar bar, double length, double percentLapped, Trace? trace = null) =>
        StressOfLap.Of(
            trace,
            Bond(bar, trace),
            length,
            bar.Diameter,
            Shape(bar),
            Cover(bar, trace),
            LappedShare.Of(trace, percentLapped)
        );

    /// <summary>The diameter of a bend that does not crush the concrete inside it, (8.1).</summary>
    /// <param name="force">In kN, at the start of the bend.</param>
    /// <param name="room">ab: half the spacing, or for a bar at a face its cover and half its diameter.</param>
    public static double Mandrel(double force, double room, double diameter, double fcd) =>
        LeastMandrel.Of(null, force, room, diameter, Math.Min(fcd, HighestFcd));

    private static double Basic(BondedBar bar, Trace? trace) =>
        BasicLength.Of(trace, bar.Diameter, bar.Stress, Bond(bar, trace));

    private static double Bond(BondedBar bar, Trace? trace)
    {
        double size = bar.Diameter <= 32 ? 1 : (132 - bar.Diameter) / 100;
        return BondStrength.Of(trace, bar.GoodBond ? 1 : 0.7, size, Math.Min(bar.Fctd, HighestFctd));
    }

    private static double Shape(BondedBar bar) =>
        bar is { Bent: true, InCompression: false } && bar.Cd > 3 * bar.Diameter ? 0.7 : 1;

    private static double Cover(BondedBar bar, Trace? trace) =>
        bar.InCompression ? 1 : (bar.Bent ? BentCover : StraightCover).Of(trace, bar.Cd, bar.Diameter);

    private static Clause At(string reference) => new("EN 1992-1-1", reference, Standing.A);
}
