using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Design;

/// <summary>Holds the search against plain enumeration, at random points and on random parts of the tree.</summary>
internal static class SearchAudit
{
    public static Situation[] Situations { get; } = [Situation.Uls, Situation.Seismic, Situation.QuasiPermanent];

    /// <summary>What the search missed at each trial, as a share of the tolerance.</summary>
    public static List<(double Share, string Where)> Misses(
        AnalysedSilo silo,
        ShellDesign design,
        Situation situation,
        int points,
        double most,
        int wanderings
    )
    {
        var random = new Random(5);
        List<(double Share, string Where)> misses = [];
        for (int i = 0; i < points; i++)
        {
            BarRegion region = design.Regions[
                points < design.Regions.Length ? random.Next(design.Regions.Length) : i % design.Regions.Length
            ];
            Zone zone = region.Zones[random.Next(region.Zones.Length)];
            DesignPoint point = silo.Layout.Points[zone.Points[random.Next(zone.Points.Length)]];
            DesignBasis basis = DesignBasis.Of(silo, design.Materials, region.Region) with { Situations = [situation] };
            Term tree = BruteForce.Thinned(silo.Envelopes[situation].Root, most, random);
            Response response = silo.ForcesAt(point);
            var demand = new CandidateForces(new Envelope(tree), situation, [default], _ => response, basis.Thickness);
            demand.Add(0, response);
            var bars = new SectionBars(region.Section, region.Links);
            List<Resultants> every = wanderings == 0 ? BruteForce.Every(tree, response) : [];
            foreach (
                SectionCheck rule in basis
                    .LayerRules(bars)
                    .Concat(basis.SectionRules(bars).Where(rule => rule is ShearCheck or BendingCheck))
            )
            {
                var aids = SearchAids.For(rule, basis.Thickness);
                double[] worst =
                    wanderings == 0 ? Worst(aids, every) : Wandered(rule, tree, response, wanderings, random);
                foreach ((int output, Peak peak) in GoverningSearch.Run(aids, demand, [0]).Worst.Index())
                {
                    double allowed =
                        rule is RequiredSteelCheck
                            ? Math.Max(0.01 * peak.Value, 10 / region.Section[output].Area)
                            : Math.Max(0.02 * peak.Value, 0.002);
                    misses.Add(
                        (
                            (worst[output] - peak.Value) / allowed,
                            $"{rule.Kind.Title} {output} at {zone.Part} point {point.Index}: "
                                + $"{peak.Value:F4}, {worst[output]:F4}"
                        )
                    );
                }
            }
        }

        return misses;
    }

    private static double[] Worst(SearchAids aids, List<Resultants> every)
    {
        SectionCheck rule = aids.Check;
        double[] worst = new double[rule.Outputs],
            values = new double[rule.Outputs];
        foreach (Resultants forces in every.Where(forces => !aids.IsSurelyBelow(forces.ToShell(), worst[0])))
        {
            rule.Evaluate(forces.ToShell(), values);
            for (int output = 0; output < values.Length; output++)
            {
                worst[output] = Math.Max(worst[output], values[output]);
            }
        }

        return worst;
    }

    private static double[] Wandered(SectionCheck rule, Term tree, Response response, int starts, Random random)
    {
        double[] values = new double[rule.Outputs];
        return
        [
            .. Enumerable
                .Range(0, rule.Outputs)
                .Select(output =>
                    BruteForce.Wander(
                        tree,
                        response,
                        forces =>
                        {
                            rule.Evaluate(forces.ToShell(), values);
                            return values[output];
                        },
                        starts,
                        random
                    )
                ),
        ];
    }
}
