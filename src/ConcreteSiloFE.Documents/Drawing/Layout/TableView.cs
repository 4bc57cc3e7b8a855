using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>A ruled table on a sheet.</summary>
internal static class TableView
{
    private const double RowHeight = 5.5;
    private const double Padding = 2;
    private const int RowsPerView = 80;

    /// <summary>One view, or several if the table is too long for a sheet.</summary>
    /// <remarks>The title and the headings are translated; the rows are not.</remarks>
    public static ImmutableArray<View> Of(
        Language language,
        string title,
        IEnumerable<string> headings,
        IEnumerable<IReadOnlyList<string>> rows
    ) =>
        [
            .. rows.Chunk(RowsPerView)
                .Select(
                    (part, index) =>
                        Draw(
                            index == 0 ? language.Say(title) : language.Format($"{Language.Words(title)} (continued)"),
                            [
                                [.. headings.Select(language.Say)],
                                .. part,
                            ]
                        )
                ),
        ];

    /// <summary>A table whose entries have one or more rows. A column that is empty throughout is left out.</summary>
    /// <remarks>Nothing is translated, and no entry is split between views unless it is too long for one.</remarks>
    public static ImmutableArray<View> OfEntries(
        Language language,
        string title,
        string[] headings,
        IEnumerable<string[][]> entries,
        string explanation
    )
    {
        List<List<string[][]>> parts = [];
        foreach (string[][] entry in entries.SelectMany(entry => entry.Chunk(RowsPerView)))
        {
            if (parts.Count == 0 || parts[^1].Sum(each => each.Length) + entry.Length > RowsPerView)
            {
                parts.Add([]);
            }

            parts[^1].Add(entry);
        }

        View Part(List<string[][]> part, int index)
        {
            bool IsUsed(int column) => part.Any(entry => entry.Any(row => row[column].Length > 0));
            int[] used = [.. Enumerable.Range(0, headings.Length).Where(IsUsed)];
            string[] Cells(string[] row) => [.. used.Select(column => row[column])];
            View view = Draw(
                index == 0 ? title : language.Format($"{Language.Verbatim(title)} (continued)"),
                [Cells(headings), .. part.SelectMany(entry => entry.Select(Cells))],
                [true, .. part.SelectMany(entry => entry.Select((_, row) => row == 0))]
            );
            view.Subtitle = explanation;
            view.IsAttached = index == 0;
            return view;
        }

        return [.. parts.Select(Part)];
    }

    /// <param name="isRuled">Whether each row has a line over it. All have, unless this is given.</param>
    private static View Draw(string title, IReadOnlyList<string>[] rows, bool[]? isRuled = null)
    {
        var view = View.Unscaled(title);
        double bottom = -rows.Length * RowHeight;
        double x = 0;
        for (int column = 0; column < rows[0].Count; column++)
        {
            foreach (int row in Enumerable.Range(0, rows.Length).Where(row => rows[row][column].Length > 0))
            {
                view.Label((x + Padding, -(row + 0.5) * RowHeight), rows[row][column], Align.Left);
            }

            view.Line(Layer.Rules, (x, 0), (x, bottom));
            x += rows.Max(row => TextMetrics.Width(row[column], Text.Normal)) + (2 * Padding);
        }

        foreach (int row in Enumerable.Range(1, rows.Length - 1).Where(row => isRuled?[row] ?? true))
        {
            view.Line(row == 1 ? Layer.Cut : Layer.Rules, (0, -row * RowHeight), (x, -row * RowHeight));
        }

        view.Rectangle(Layer.Cut, (0, 0), (x, bottom));
        return view;
    }
}
