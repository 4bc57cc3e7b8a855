using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Checks;

/// <summary>One of the eight values of a response, under the symbol that the steps of a check give it.</summary>
internal sealed record CaseColumn(string Symbol, string Unit, int Component);

/// <param name="Values">Of the load case alone, without its factor.</param>
internal readonly record struct CaseRow(int Case, double Factor, Resultants Values);

/// <summary>The load cases of a combination at one place. With their factors, they sum to the design forces.</summary>
internal sealed record CaseTable(ImmutableArray<CaseColumn> Columns, ImmutableArray<CaseRow> Rows)
{
    public static ImmutableArray<CaseColumn> ShellColumns { get; } =
    [
        new("n_h", "kN/m", 0),
        new("n_v", "kN/m", 1),
        new("n_hv", "kN/m", 2),
        new("m_h", "kNm/m", 3),
        new("m_v", "kNm/m", 4),
        new("m_hv", "kNm/m", 5),
        new("v_h", "kN/m", 6),
        new("v_v", "kN/m", 7),
    ];

    public Resultants Sum => Rows.Aggregate(default(Resultants), (sum, row) => sum + (row.Factor * row.Values));

    public static CaseTable Of(Response response, Combination combination, params IEnumerable<CaseColumn> columns) =>
        new(
            [.. columns],
            [.. combination.Factors.Select(term => new CaseRow(term.Case, term.Factor, response[term.Case]))]
        );
}
