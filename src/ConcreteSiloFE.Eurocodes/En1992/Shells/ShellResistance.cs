using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// Checks given bars against the six membrane forces and moments: all together by plasticity, and by plane sections on
/// four facets, where bars near the neutral axis cannot yield.
/// </summary>
internal sealed class ShellResistance(ShellSection section, DesignStrengths strengths)
{
    /// <summary>The plastic state is shown where it adds more than this factor to plane sections.</summary>
    private const double WorthShowing = 1.002;

    /// <summary>
    /// The diagram of a strong concrete is not quite convex, so a strip may exceed its bound a little.
    /// </summary>
    public const double MostOverBound = 1.005;

    public static readonly Facet[] Facets = Facet.Fan(4);

    private static readonly Formula Governing = new(
        En1992Clauses.Bending,
        "Utilisation of the section",
        "u",
        "",
        (double u_pl, double u_NM) => Math.Max(u_pl, u_NM)
    );

    private readonly PlasticSection _plastic = new(section, strengths);
    private readonly AxialBending[] _strips = [.. Facets.Select(facet => new AxialBending(section, facet, strengths))];

    /// <summary>
    /// A proof that the utilisation is under <paramref name="limit"/>, mostly far quicker than finding it. False proves
    /// nothing.
    /// </summary>
    public bool IsSurelyBelow(in ShellForces forces, double limit) =>
        StripBound(forces) < limit
        && (_plastic.SurelyCarries(forces, 1 / limit) || _plastic.Utilisation(forces, out _, limit) < limit);

    /// <summary>The inverse of the factor by which all six forces may grow.</summary>
    public double Utilisation(in ShellForces forces, Trace? trace = null) => Utilisation(forces, out _, trace);

    public double Utilisation(in ShellForces forces, out ShellForces gradient, Trace? trace = null)
    {
        double plastic = _plastic.Utilisation(forces, out gradient),
            strip = 0;
        int worst = 0;
        for (int i = 0; i < Facets.Length; i++)
        {
            Facet facet = Facets[i];
            if (
                trace is null
                && MostOverBound * _strips[i].UpperBound(forces.Normal(facet), forces.Moment(facet))
                    < Math.Max(plastic, strip)
            )
            {
                continue;
            }

            double utilisation = _strips[i]
                .Utilisation(forces.Normal(facet), forces.Moment(facet), out (double N, double M) rate);
            if (utilisation > Math.Max(plastic, strip))
            {
                (double c, double s, double sc) = (facet.Cos2, facet.Sin2, facet.TwiceSinCos);
                gradient = new ShellForces(
                    rate.N * c,
                    rate.N * s,
                    rate.N * sc,
                    rate.M * c,
                    rate.M * s,
                    rate.M * sc,
                    0,
                    0
                );
            }

            (worst, strip) = utilisation > strip ? (i, utilisation) : (worst, strip);
        }

        if (trace is not null && strip > 0)
        {
            BendingSteps.Show(trace, forces, section, Facets[worst], strengths);
            if (plastic > WorthShowing * strip)
            {
                PlasticSteps.Show(trace, forces, section, strengths, _plastic.State(forces));
            }
            else
            {
                trace.Given(Clause.Own, "The same under all six forces, by plasticity", "u_pl", plastic, "");
            }
        }

        return Governing.Of(trace, plastic, strip);
    }

    private double StripBound(in ShellForces forces)
    {
        double bound = 0;
        for (int i = 0; i < Facets.Length; i++)
        {
            bound = Math.Max(bound, _strips[i].UpperBound(forces.Normal(Facets[i]), forces.Moment(Facets[i])));
        }

        return bound;
    }
}
