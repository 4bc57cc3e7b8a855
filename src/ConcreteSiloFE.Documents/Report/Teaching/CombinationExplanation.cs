using System.Text;
using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Report.Sections;
using ConcreteSiloFE.Documents.Report.Typesetting;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Report.Teaching;

/// <summary>
/// Writes out each combination term by term, with the source of each factor, and with a force carried through if there
/// is one.
/// </summary>
internal sealed class CombinationExplanation(ActionSet actions, CarriedForce? force = null)
{
    /// <summary>One row for each term, for scripts.</summary>
    public Table ToTable()
    {
        Column[] ofForce = force is null
            ? []
            :
            [
                new("effect"),
                new("characteristic", force.Effect.Unit),
                new("design", force.Effect.Unit),
                new("total", force.Effect.Unit),
                new("governs"),
            ];
        object?[] RowOf(CombinationRule rule, ActionFactor factor) =>
            [
                rule.Name,
                rule.Situation.Key(),
                factor.Action.Key(),
                Term(factor),
                Numbers(factor),
                factor.Value,
                Sources(factor),
                .. force is null
                    ? Array.Empty<object?>()
                    :
                    [
                        force.Effect.Name.ToString(),
                        force.Characteristic(rule, factor),
                        force.Share(rule, factor.Action),
                        force.Total(rule),
                        Governs(rule),
                    ],
            ];
        return new Table(
            "Combinations, term by term",
            [
                new("name"),
                new("situation"),
                new("action"),
                new("term"),
                new("numbers"),
                new("factor", "", 3),
                new("source"),
                .. ofForce,
            ],
            [.. actions.Combinations.SelectMany(rule => rule.Factors.Select(factor => RowOf(rule, factor)))]
        );
    }

    public string ToText()
    {
        var text = new StringBuilder();
        text.Append(
            force is null
                ? "Each compartment takes its own worst state, and a variable action that helps is left out.\n"
                : $"{force.Effect.Name} in {force.Effect.Unit}, at {force.Place}.\n"
                    + "In each combination every compartment takes its worst state, "
                    + "and a variable action that helps is left out.\n"
        );
        foreach (CombinationRule rule in actions.Combinations)
        {
            text.Append('\n').Append(rule.Name).Append(": ").Append(rule.Clause).Append('\n');
            string[][] total = force is null
                ? []
                :
                [
                    ["total", "", $"= {Figure(force.Total(rule)), 9}", Governs(rule) ? "<-- governs" : ""],
                ];
            AppendAligned(text, [.. rule.Factors.Select(factor => Line(rule, factor)), .. total]);
        }

        if (force is not null)
        {
            AppendGoverning(text, force);
        }

        return text.ToString();
    }

    private static string Figure(double value) => Figures.Fixed(value, 2).Replace('−', '-');

    private static string Plain(double value) => Figures.Significant(value, 6).Replace('−', '-');

    private static string SymbolOf(FactorPart part)
    {
        (string letter, string subscript) = MathSymbols.Read(part.Symbol);
        return letter + subscript;
    }

    private static string Term(ActionFactor factor) =>
        string.Join('·', factor.Parts.Select(SymbolOf).Append(factor.Action.Key()));

    private static string Numbers(ActionFactor factor) =>
        factor.Parts.IsEmpty ? "1" : string.Join(" × ", factor.Parts.Select(part => Plain(part.Value)));

    private static string Sources(ActionFactor factor) =>
        string.Join(
            "; ",
            factor
                .Parts.GroupBy(part => part.Clause)
                .Select(parts =>
                    $"{string.Join(", ", parts.Select(SymbolOf))}: "
                    + $"{parts.Key}{(parts.Key.Standing == Standing.C ? " (not corroborated)" : "")}"
                )
        );

    private static void AppendAligned(StringBuilder text, string[][] lines)
    {
        foreach (string[] line in lines)
        {
            IEnumerable<string> cells = line.Select(
                (cell, column) => cell.PadRight(lines.Max(other => other[column].Length))
            );
            text.Append(("  " + string.Join("  ", cells)).TrimEnd()).Append('\n');
        }
    }

    private bool Governs(CombinationRule rule) => force!.Governing(rule.Situation).Name == rule.Name;

    private string[] Line(CombinationRule rule, ActionFactor factor)
    {
        if (force is null)
        {
            return
            [
                Term(factor),
                factor.Parts.Length > 1 ? $"{Numbers(factor)} = {Plain(factor.Value)}" : Numbers(factor),
                Sources(factor),
            ];
        }

        return force.Characteristic(rule, factor) is { } value
            ?
            [
                Term(factor),
                $"{Numbers(factor)} × {Figure(value)}",
                $"= {Figure(force.Share(rule, factor.Action)), 9}",
                Sources(factor),
            ]
            : [Term(factor), $"{Numbers(factor)}, left out", "", Sources(factor)];
    }

    private void AppendGoverning(StringBuilder text, CarriedForce carried)
    {
        text.Append("\nWhat governs in each situation\n");
        AppendAligned(
            text,
            [
                .. actions
                    .Combinations.Select(rule => rule.Situation)
                    .Distinct()
                    .Select(carried.Governing)
                    .Select(rule =>
                        new[] { Wording.Of(rule.Situation).ToString(), rule.Name, $"{Figure(carried.Total(rule)), 9}" }
                    ),
            ]
        );

        CombinationRule ultimate = carried.Governing(Situation.Uls);
        Combination worst = carried.WorstOf(ultimate);
        text.Append('\n').Append(ultimate.Name).Append(", load case by load case\n");
        AppendAligned(
            text,
            [
                .. worst.Factors.Select(term =>
                    new[]
                    {
                        actions.Loads.Cases[term.Case].Name,
                        $"{Plain(term.Factor)} × {Figure(carried.OfCase(term.Case))}",
                        $"= {Figure(term.Factor * carried.OfCase(term.Case)), 9}",
                    }
                ),
            ]
        );

        string WithHeight(string name) =>
            worst.Pattern.FirstOrDefault(state => state.Compartment == name)?.PartFill is { } height
                ? $"{name} (only to {Plain(Math.Round(height, 2))} m)"
                : name;
        ILookup<Fill, string> fills = actions
            .Uses.Select(use => use.Compartment.Name)
            .ToLookup(name => worst.Pattern.FirstOrDefault(state => state.Compartment == name)?.Fill ?? Fill.Empty);
        foreach (IGrouping<Fill, string> names in fills.OrderByDescending(names => names.Key))
        {
            string state = names.Key switch
            {
                Fill.Empty => "empty",
                Fill.Filling => "full",
                _ => "discharging",
            };
            text.Append("  ").Append(state).Append(": ").AppendJoin(", ", names.Select(WithHeight)).Append('\n');
        }
    }
}
