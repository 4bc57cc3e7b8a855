using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992.Shells;

/// <summary>Equilibrium on every facet with a rectangular stress block. It shares no code with the design.</summary>
internal static class FacetOracle
{
    private const int Angles = 36;

    /// <summary>
    /// The highest ratio of the work of the forces to the work of the section, over yield lines of every angle and
    /// depth.
    /// </summary>
    public static double Utilisation(ShellForces f, ShellSection section, DesignStrengths strengths)
    {
        double h = section.Thickness,
            worst = 0;
        foreach ((double c2, double n, double m) in Facets(f))
        {
            double[] areas =
            [
                section.X.Top.Area * c2,
                section.X.Bottom.Area * c2,
                section.Y.Top.Area * (1 - c2),
                section.Y.Bottom.Area * (1 - c2),
            ];
            double[] levels =
            [
                (h / 2) - section.X.Top.Axis,
                section.X.Bottom.Axis - (h / 2),
                (h / 2) - section.Y.Top.Axis,
                section.Y.Bottom.Axis - (h / 2),
            ];
            foreach (double neutral in Enumerable.Range(0, 101).Select(i => h * (i - 50) / 100).Concat(levels))
            {
                double steel = 0;
                for (int i = 0; i < 4; i++)
                {
                    steel += areas[i] / 1000 * strengths.Fyd * Math.Abs(levels[i] - neutral);
                }

                double work = m - (n * neutral),
                    crushed = (h / 2) + (Math.Sign(work) * neutral);
                worst = Math.Max(worst, Math.Abs(work) / (steel + (strengths.Fcd * crushed * crushed / 2) + 1e-3));
            }
        }

        return worst;
    }

    /// <summary>The total steel by Capra and Maury; null where a facet needs compression steel.</summary>
    public static double? CapraMaury(ShellForces f, ShellSection section, DesignStrengths strengths)
    {
        double h = section.Thickness;
        List<(double C2, double Area)> top = [],
            bottom = [];
        foreach ((double c2, double n, double m) in Facets(f))
        {
            double level = (h / 2) - double.Lerp(section.Y.Top.Axis, section.X.Top.Axis, c2),
                d = (h / 2) + level;
            double aboutBars = Math.Abs(m) - (n * level),
                near = (n / 2) + (Math.Abs(m) / (2 * level)),
                far = n - near;
            if (aboutBars > 0)
            {
                double mu = aboutBars / (strengths.Fcd * d * d);
                if (mu > 0.37)
                {
                    return null;
                }

                (near, far) = (n + (strengths.Fcd * d * (1 - Math.Sqrt(1 - (2 * mu)))), 0);
            }

            top.Add((c2, 1000 * (m >= 0 ? near : far) / strengths.Fyd));
            bottom.Add((c2, 1000 * (m >= 0 ? far : near) / strengths.Fyd));
        }

        return LeastSum(top) + LeastSum(bottom);
    }

    /// <summary>The least Ax + Ay with Ax cos² + Ay sin² enough on every facet. The sum is convex in Ax.</summary>
    private static double LeastSum(List<(double C2, double Area)> needs)
    {
        double Sum(double x) =>
            x
            + Math.Max(
                needs.Where(need => need.C2 < 0.9999).Max(need => (need.Area - (x * need.C2)) / (1 - need.C2)),
                0
            );
        double low = Math.Max(needs[0].Area, 0),
            high = low + (2 * Math.Max(needs.Max(need => need.Area), 0));
        for (int i = 0; i < 20; i++)
        {
            double third = (high - low) / 3;
            (low, high) = Sum(low + third) < Sum(high - third) ? (low, high - third) : (low + third, high);
        }

        return Sum(low);
    }

    private static IEnumerable<(double C2, double N, double M)> Facets(ShellForces f) =>
        Enumerable
            .Range(0, Angles)
            .Select(i =>
            {
                (double s, double c) = Math.SinCos(Math.PI * i / Angles);
                return (
                    c * c,
                    (f.Nx * c * c) + (f.Ny * s * s) + (2 * f.Nxy * s * c),
                    1000 * ((f.Mx * c * c) + (f.My * s * s) + (2 * f.Mxy * s * c))
                );
            });
}
