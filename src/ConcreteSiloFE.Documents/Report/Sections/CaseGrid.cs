using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>Shows how the load cases of a combination add up to the forces of a check.</summary>
internal static class CaseGrid
{
    private const int FactorDigits = -1;

    public static Grid Of(CaseTable table, Func<int, string> nameOfCase)
    {
        Resultants sum = table.Sum;
        Head HeadOf(CaseColumn column) => new("$" + column.Symbol, column.Unit, Decimals(sum[column.Component]));
        IEnumerable<object?> Cells(Resultants values) =>
            table.Columns.Select(column => (object?)values[column.Component]);
        return new Grid(
            Language.Words("Forces of each load case, before its factor"),
            [new Head("Load case"), new Head("Factor", "", FactorDigits), .. table.Columns.Select(HeadOf)],
            [
                .. table.Rows.Select(row => new Row([
                    Phrase.Of($"{nameOfCase(row.Case)}"),
                    row.Factor,
                    .. Cells(row.Values),
                ])),
                new Row([Language.Words("Sum with the factors"), null, .. Cells(sum)]) { Mark = Mark.Governs },
            ]
        );
    }

    /// <summary>Enough for many rounded rows to give their sum within a fraction of one per cent.</summary>
    private static int Decimals(double sum) =>
        Math.Abs(sum) switch
        {
            >= 200 => 1,
            >= 20 => 2,
            _ => 3,
        };
}
