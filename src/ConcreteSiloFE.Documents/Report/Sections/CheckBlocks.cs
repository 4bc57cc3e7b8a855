using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>Shows the governing checks: as rows of a table, each leading to its working.</summary>
internal sealed class CheckBlocks(AnalysedSilo silo, IEnumerable<Check> checks)
{
    /// <summary>For each part and rule, the worst place. Part by part, the most used first.</summary>
    public ImmutableArray<Check> Governing { get; } =
    [
        .. checks
            .GroupBy(check => check.Place.Part)
            .SelectMany(part =>
                part.GroupBy(check => (check.Kind, check.Advisory))
                    .Select(alike => alike.MaxBy(check => check.Utilisation)!)
                    .OrderByDescending(check => check.Counts)
                    .ThenByDescending(check => check.Utilisation)
            ),
    ];

    public Grid Table(IEnumerable<Check> shown) =>
        new(
            Language.Words(""),
            [new Head("Check"), new Head("Where"), new Head("Clause"), new Head("Utilisation"), new Head("Result")],
            [
                .. shown.Select(check => new Row(
                    new Link(Wording.Of(check), IdOf(check)),
                    Wording.Of(check.Place),
                    BasisOf(check),
                    Utilisation(check),
                    Result(check)
                )
                {
                    Mark =
                        check.Fails ? Mark.Fails
                        : check.Utilisation > 1 ? Mark.Assumed
                        : Mark.None,
                }),
            ]
        );

    public Fold Working(Check check, bool open) =>
        new(
            Phrase.Of($"{Wording.Of(check)} – {Wording.Of(check.Place)} – {Utilisation(check):0.00}"),
            [.. Blocks(check), Conclusion(check)]
        )
        {
            Id = IdOf(check),
            StartsOpen = open,
        };

    /// <summary>The combination, its fill pattern, the forces of its load cases, the bars and the steps.</summary>
    public IEnumerable<Block> Blocks(Check check)
    {
        if (check.Combination is { } combination)
        {
            yield return new GoverningLoads(
                Wording.OfCombination(combination.Name),
                Wording.Terms(combination, loadCase => silo.Loads.Cases[loadCase].Name),
                new FillPlan(silo.Geometry, combination.Pattern, check.Place.Position)
            );
        }

        if (check.Cases is { } cases)
        {
            yield return CaseGrid.Of(cases, loadCase => silo.Loads.Cases[loadCase].Name);
        }

        if (!check.Bars.IsEmpty)
        {
            yield return new Bullets(check.Bars);
        }

        yield return new Calculation(Language.Words(""), check.Steps);
    }

    private static Basis BasisOf(Check check)
    {
        Standing[] used = [.. check.Steps.Select(step => step.Clause.Standing)];
        Standing weakest = used.Where(standing => standing <= Standing.C).DefaultIfEmpty().Max();
        bool usesOwn = used.Contains(Standing.Own) && check.Clause.Standing != Standing.Own;
        return new Basis(check.Clause, weakest > check.Clause.Standing ? weakest : null, usesOwn);
    }

    private static Paragraph Conclusion(Check check) =>
        Paragraph.Of(
            $"Utilisation {Utilisation(check):0.00}: {Result(check)}. {(check.Utilisation > 1 ? check.Advice : null)}"
        );

    public static object Utilisation(Check check) =>
        check.Utilisation == Check.NoResistance ? Language.Words("no resistance") : Wording.Shown(check.Utilisation);

    private static Phrase Result(Check check) =>
        check switch
        {
            { Fails: true } => Phrase.Of($"fails"),
            { Utilisation: > 1 } => Phrase.Of($"advisory: not met"),
            { Counts: false } => Phrase.Of($"met"),
            _ => Phrase.Of($"holds"),
        };

    private string IdOf(Check check) => FormattableString.Invariant($"check-{Governing.IndexOf(check) + 1}");
}
