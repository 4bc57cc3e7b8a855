using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1991Wind;

/// <summary>
/// A site on a hill, or on a cliff if there is no downwind slope: EN 1991-1-4 A.3. The distance is negative upwind.
/// </summary>
internal sealed record Hill(double Height, double UpwindLength, double? DownwindLength, double Distance)
{
    private static readonly Clause AnnexA = new("EN 1991-1-4", "A.3", Standing.B);

    private static readonly Formula Slope = new(AnnexA, "Upwind slope", "Phi", "", (double H, double L_u) => H / L_u);

    private static readonly Formula Factor = new(AnnexA, "Orography factor", "c_o", "", (double Phi, double s) =>
        Phi < 0.05 ? 1 : 1 + (2 * s * Math.Min(Phi, 0.3))
    );

    public double OrographyFactor(double z, Trace? trace = null)
    {
        double slope = Slope.Of(trace, Height, UpwindLength);
        double s = Math.Max(0, Location(z, slope > 0.3 ? Height / 0.3 : UpwindLength));
        trace?.Given(AnnexA, "Orographic location factor", "s", s, "");
        return Factor.Of(trace, slope, s);
    }

    // The fits of A.4 to A.13 to Figures A.2 and A.3.
    private double Location(double z, double effectiveLength)
    {
        double u = z / effectiveLength;
        if (u > 2)
        {
            return 0;
        }

        double crest = Polynomial(u, 0.1552, -0.8575, 1.8133, -1.9115, 1.0124);
        if (Distance <= 0)
        {
            return Distance < -1.5 * UpwindLength
                ? 0
                : crest * Math.Exp(Polynomial(u, 0.3542, -1.0577, 2.6456) * Distance / UpwindLength);
        }

        if (DownwindLength is { } length && Height / length > 0.05)
        {
            return Distance > 2 * length
                ? 0
                : crest * Math.Exp(Polynomial(u, -0.3056, 1.0212, -1.7637) * Distance / length);
        }

        double x = Distance / effectiveLength;
        return x > 3.5 ? 0
            : x < 0.1 ? double.Lerp(crest, BehindCliff(0.1, u), x / 0.1)
            : BehindCliff(x, u);
    }

    private static double BehindCliff(double x, double u)
    {
        double logHeight = Math.Log10(Math.Max(u, 0.1));
        return Polynomial(
            Math.Log10(x),
            Polynomial(logHeight, -1.3420, -0.8222, 0.4609, -0.0791),
            Polynomial(logHeight, -1.0196, -0.8910, 0.5343, -0.1156),
            Polynomial(logHeight, 0.8030, 0.4236, -0.5738, 0.1606)
        );
    }

    private static double Polynomial(double x, params double[] fromHighest) =>
        fromHighest.Aggregate((sum, next) => (sum * x) + next);
}
