using System.Collections;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>Every clause that the other sections cite, with its standing.</summary>
internal static partial class ClausesSection
{
    public static TemplateData Build(TemplateData sections)
    {
        IGrouping<Clause, Phrase>[] clauses =
        [
            .. Citations(sections)
                .Where(use => use.Clause.Standing != Standing.Derived)
                .GroupBy(use => use.Clause, use => use.Title)
                .OrderByDescending(uses => uses.Key.Standing)
                .ThenBy(
                    uses => Number().Replace(uses.Key.ToString(), number => number.Value.PadLeft(5, '0')),
                    StringComparer.Ordinal
                ),
        ];
        return new TemplateData
        {
            ["uncorroborated"] = clauses.Count(uses => uses.Key.Standing == Standing.C),
            ["own"] = clauses.Where(uses => uses.Key.Standing == Standing.Own).Sum(uses => uses.Distinct().Count()),
            ["table"] = new Grid(
                Language.Words(""),
                [new Head("Clause"), new Head("Used for")],
                [.. clauses.Select(uses => new Row(uses.Key, Titles(uses)))]
            ),
        };
    }

    private static Phrase Titles(IEnumerable<Phrase> uses) => Wording.Joined("; ", uses.Distinct());

    private static IEnumerable<(Clause Clause, Phrase Title)> Citations(object? shown) =>
        shown switch
        {
            Calculation calculation => calculation.Steps.Select(step => (step.Clause, Language.Words(step.Title))),
            Grid grid => grid.Rows.SelectMany(row =>
                row.Cells.OfType<Clause>().Select(clause => (clause, (row.Cells[0] as Link)?.Text ?? grid.Title))
            ),
            Gallery gallery => Citations(gallery.Blocks),
            Fold fold => Citations(fold.Blocks),
            TemplateData view => Citations(view.Values),
            IEnumerable list and not string => list.Cast<object?>().SelectMany(Citations),
            _ => [],
        };

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
