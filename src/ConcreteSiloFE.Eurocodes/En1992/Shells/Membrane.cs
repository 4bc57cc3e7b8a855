using System.Runtime.CompilerServices;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// The concrete of one layer in plane stress, by EN 1992-1-1 Annex F. Here, as there, compression is positive.
/// </summary>
internal static class Membrane
{
    private static readonly Formula[] HalfStress =
    [
        .. new[] { "sigma_h", "sigma_v", "tau" }.Select(symbol => new Formula(
            Clause.Mechanics,
            "Mean elastic stress in that half",
            symbol,
            "MPa",
            (double n, double s, double m, double h) => (n + (3000 * s * m / h)) / h
        )),
    ];

    private static readonly Formula Principal = new(
        Clause.Mechanics,
        "Its principal tension",
        "sigma_1",
        "MPa",
        (double sigma_h, double sigma_v, double tau) =>
            ((sigma_h + sigma_v) / 2) + Math.Sqrt(Math.Pow((sigma_h - sigma_v) / 2, 2) + Math.Pow(tau, 2))
    );

    private static readonly Formula Softened = new(
        Clause.Own,
        "Strength of that half, falling to ν·fcd as its tension reaches fctd",
        "f_c",
        "MPa",
        (double eta, double f_cd, double nu, double sigma_1, double f_ctd) =>
            f_cd * (eta - ((eta - nu) * Math.Min(Math.Max(sigma_1, 0) / f_ctd, 1)))
    );

    private static readonly Formula StrutRatio = new(
        Clause.Own,
        "Struts under in-plane shear and twisting, over their strength ν fcd",
        "u",
        "",
        (double n_hv, double m_hv, double nu, double f_cd, double h) =>
            ((4000 * Math.Abs(m_hv) / h) + Math.Sqrt(Math.Pow(4000 * m_hv / h, 2) + Math.Pow(2 * n_hv, 2)))
            / (nu * f_cd * h)
    );

    /// <summary>
    /// The forces in the concrete that need the least tension steel. <paramref name="applied"/> is what it would carry
    /// with no steel; the bars take the difference.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneTensor Struts(PlaneTensor applied)
    {
        (double x, double y, double xy) = applied;
        double shear = Math.Abs(xy);
        if (x <= shear && y <= shear)
        {
            return new PlaneTensor(shear, shear, xy);
        }

        return x >= y ? applied with { Y = Math.Max(y, xy * xy / x) } : applied with { X = Math.Max(x, xy * xy / y) };
    }

    /// <summary>
    /// The same for a layer that crushes at <paramref name="capacity"/>: bars in compression take the excess.
    /// </summary>
    public static PlaneTensor Struts(PlaneTensor applied, double capacity)
    {
        double largest = (capacity / 2) + Math.Sqrt(Math.Max((capacity * capacity / 4) - (applied.Xy * applied.Xy), 0));
        PlaneTensor struts = Struts(
            new PlaneTensor(Math.Min(applied.X, largest), Math.Min(applied.Y, largest), applied.Xy)
        );

        // The unused strength obeys the same rule as the concrete itself: it cannot be negative in any direction.
        var full = new PlaneTensor(capacity, capacity, 0);
        return full - Struts(full - struts);
    }

    /// <summary>
    /// The compressive strength of the top or bottom half, from the mean elastic tension in that half.
    /// </summary>
    public static double Strength(in ShellForces f, double h, bool top, DesignStrengths strengths, Trace? trace = null)
    {
        double side = top ? 1 : -1,
            bending = 3000 * side / h;
        var half = new PlaneTensor(f.Nx + (bending * f.Mx), f.Ny + (bending * f.My), f.Nxy + (bending * f.Mxy));
        if (trace is not null)
        {
            trace.Given(Clause.Mechanics, "Half of the section: 1 is the outer or top, −1 the other", "s", side, "");
            Principal.Of(
                trace,
                HalfStress[0].Of(trace, f.Nx, side, f.Mx, h),
                HalfStress[1].Of(trace, f.Ny, side, f.My, h),
                HalfStress[2].Of(trace, f.Nxy, side, f.Mxy, h)
            );
        }

        double tension = half.Largest / h;
        return Softened.Of(trace, strengths.Concrete.Eta, strengths.Fcd, strengths.Nu, tension, strengths.Fctd);
    }

    /// <summary>
    /// Utilisation of the cracked struts over the whole thickness. No steel can help where it exceeds 1.
    /// </summary>
    public static double StrutUtilisation(in ShellForces f, double h, DesignStrengths strengths, Trace? trace = null) =>
        StrutRatio.Of(trace, f.Nxy, f.Mxy, strengths.Nu, strengths.Fcd, h);
}
