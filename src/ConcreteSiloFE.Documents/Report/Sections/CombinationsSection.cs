using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Typesetting;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>The factors with their sources, and each combination as their products.</summary>
internal static class CombinationsSection
{
    public static TemplateData Build(ImmutableArray<CombinationRule> rules)
    {
        ActionKind[] actions =
        [
            .. rules.SelectMany(rule => rule.Factors).Select(factor => factor.Action).Distinct().Order(),
        ];
        return new TemplateData
        {
            ["factors"] = Factors(rules),
            ["tables"] = rules
                .GroupBy(rule => rule.Situation)
                .Select(situation => new Grid(
                    Wording.Of(situation.Key),
                    [
                        new Head("Combination"),
                        new Head("Expression"),
                        .. actions.Select(action => new Head(action.Key())),
                    ],
                    [
                        .. situation.Select(rule => new Row([
                            Wording.OfCombination(rule.Name),
                            rule.Clause.Reference,
                            .. actions.Select(action => Product(rule, action)),
                        ])),
                    ]
                ))
                .ToArray(),
        };
    }

    private static string Product(CombinationRule rule, ActionKind action) =>
        rule.Factors.FirstOrDefault(factor => factor.Action == action) switch
        {
            null => "–",
            { Parts.IsEmpty: true } => "1",
            var factor => string.Join("\u00a0×\u00a0", factor.Parts.Select(part => Figures.Significant(part.Value))),
        };

    private static Grid Factors(ImmutableArray<CombinationRule> rules) =>
        new(
            Language.Words("Factors"),
            [new Head("Factor"), new Head("Value", "", -1), new Head("On"), new Head("From")],
            [
                .. rules
                    .SelectMany(rule => rule.Factors)
                    .SelectMany(factor => factor.Parts.Select(part => (factor.Action, Part: part)))
                    .GroupBy(use => use.Part, use => use.Action)
                    .OrderBy(uses => uses.Key.Symbol, StringComparer.Ordinal)
                    .Select(uses => new Row(
                        new Symbol(uses.Key.Symbol),
                        uses.Key.Value,
                        uses.Distinct().Order().Select(action => Language.Words(action.Key())).ToArray(),
                        uses.Key.Clause
                    )),
            ]
        );
}
