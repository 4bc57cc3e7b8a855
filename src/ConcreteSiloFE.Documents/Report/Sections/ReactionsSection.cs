using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>The equilibrium of each load case, and the extremes of what the foundation must give.</summary>
internal static class ReactionsSection
{
    private static readonly string[] Names = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"];

    private static IEnumerable<Head> Heads => Names.Select(name => new Head(name, name[0] == 'F' ? "kN" : "kNm", 0));

    public static TemplateData Build(AnalysedSilo silo)
    {
        ImmutableArray<EquilibriumSums> sums = silo.Results.Equilibrium;
        EquilibriumSums worst = sums.MaxBy(each => each.Error)!;
        Vec3 centre = silo.Geometry.Outline.Centre;
        var total = Response.Of(sums.Length, loadCase => About(centre, sums[loadCase].Reaction));
        return new TemplateData
        {
            ["worst_case"] = Wording.OfCase(worst.Case),
            ["worst_error"] = Phrase.Of($"{worst.Error:0.0e0}"),
            ["centre"] = Phrase.Of($"x = {centre.X:0.00} m, y = {centre.Y:0.00} m"),
            ["cases"] = new Fold(Phrase.Of($"Equilibrium of the {sums.Length} load cases"), [Cases(sums)])
            {
                StartsOpen = sums.Length <= 30,
            },
            ["extremes"] = silo
                .Envelopes.Keys.Order()
                .Where(situation => situation is not (Situation.Frequent or Situation.QuasiPermanent))
                .Select(situation => Extremes(situation, silo.Envelopes[situation].NewSearch(), total))
                .ToArray(),
        };
    }

    private static Resultants About(Vec3 centre, ImmutableArray<double> sum)
    {
        var force = new Vec3(sum[0], sum[1], sum[2]);
        Vec3 moment = new Vec3(sum[3], sum[4], sum[5]) - centre.Cross(force);
        return new Resultants(force.X, force.Y, force.Z, moment.X, moment.Y, moment.Z);
    }

    private static Grid Cases(ImmutableArray<EquilibriumSums> sums) =>
        new(
            Language.Words("Applied loads, about the origin"),
            [new Head("Load case"), .. Heads, new Head("Reaction Fz", "kN", 0), new Head("Imbalance")],
            [
                .. sums.Select(each => new Row([
                    Wording.OfCase(each.Case),
                    .. each.Applied.Cast<object>(),
                    each.Reaction[2],
                    Phrase.Of($"{each.Error:0e0}"),
                ])),
            ]
        );

    private static Grid Extremes(Situation situation, EnvelopeSearch search, Response total)
    {
        Row RowOf(int component, int sign)
        {
            Combination combination = search.Governing(total, Resultants.Only(component, sign));
            Resultants values = total.Under(combination);
            Phrase name = sign > 0 ? Phrase.Of($"max {Names[component]}") : Phrase.Of($"min {Names[component]}");
            return new Row([
                name,
                .. Names.Select((_, each) => (object)values[each]),
                Wording.OfCombination(combination.Name),
            ]);
        }

        return new Grid(
            Wording.Of(situation),
            [new Head("Extreme"), .. Heads, new Head("Combination")],
            [.. Enumerable.Range(0, 5).SelectMany(component => new[] { RowOf(component, 1), RowOf(component, -1) })]
        );
    }
}
