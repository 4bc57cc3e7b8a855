using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Documents.Results;

/// <summary>The tables of results.xlsx, in the order of the calculation.</summary>
internal static class ResultTables
{
    /// <param name="loads">The tables of loads and combinations.</param>
    public static IEnumerable<Table> Of(IEnumerable<Table> loads, SiloResult result)
    {
        (AnalysedSilo silo, ShellDesign shells) = (result.Analysis.Silo, result.Shells);
        var reactions = new ReactionTables(silo);
        return
        [
            .. loads,
            LoadCases(silo),
            ForceTables.Shells(silo),
            ForceTables.Members(silo),
            ReinforcementTables.Bars(shells),
            ReinforcementTables.Links(shells),
            .. result.Tendons.IsEmpty
                ? []
                : new[] { TendonTables.Forces(silo.Loads.Tendons), TendonTables.Stressing(result.Tendons) },
            Checks(silo, shells.Regions.SelectMany(region => region.Checks).Union(result.AllChecks)),
            .. result.Members.Piles is { } piles ? [PileTables.Forces(piles)] : Array.Empty<Table>(),
            reactions.Envelopes(),
            reactions.ByCase(),
            Notices(result.Notices),
        ];
    }

    /// <summary>The resultant of each case about the origin, and how closely the reactions balance it.</summary>
    private static Table LoadCases(AnalysedSilo silo) =>
        new(
            "Load resultants",
            [
                new("case"),
                new("fx", "kN", 1),
                new("fy", "kN", 1),
                new("fz", "kN", 1),
                new("mx", "kNm", 1),
                new("my", "kNm", 1),
                new("mz", "kNm", 1),
                new("out_of_balance", "ppm", 3),
            ],
            [
                .. silo.Results.Equilibrium.Select(sums =>
                    (object?[])[sums.Case, .. sums.Applied.Cast<object>(), 1e6 * sums.Error]
                ),
            ]
        );

    private static Table Checks(AnalysedSilo silo, IEnumerable<Check> checks) =>
        new(
            "Checks",
            [
                new("part"),
                new("name"),
                new("level", "m"),
                new("angle", "°", 1),
                new("check"),
                new("subject"),
                new("clause"),
                new("utilisation", "", 3),
                new("result"),
                new("situation"),
                new("combination"),
                new("factors"),
            ],
            [
                .. checks.Select(check =>
                    new object?[]
                    {
                        check.Place.Part.Key(),
                        check.Place.Name,
                        check.Place.Level,
                        check.Place.Angle,
                        check.Title,
                        check.Subject?.ToString(),
                        check.Clause.ToString(),
                        check.Utilisation,
                        check.Fails ? "fail"
                        : check.Utilisation > 1 ? "advisory"
                        : "pass",
                        check.Situation is { } situation ? situation.Key() : null,
                        check.Combination?.Name,
                        check.Combination is { } combination ? Extremes.Factors(silo, combination) : null,
                    }
                ),
            ]
        );

    private static Table Notices(IEnumerable<Notice> notices) =>
        new(
            "Notices",
            [new("kind"), new("text")],
            [
                .. notices.Select(notice =>
                    new object?[]
                    {
                        notice.Kind == NoticeKind.NotChecked
                            ? "not checked"
                            : notice.Kind.ToString().ToLowerInvariant(),
                        notice.Text.ToString(),
                    }
                ),
            ]
        );
}
