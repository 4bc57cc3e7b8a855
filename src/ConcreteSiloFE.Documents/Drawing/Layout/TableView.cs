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

    private static View Draw(string title, IReadOnlyList<string>[] rows)
    {
        var view = View.Unscaled(title);
        double bottom = -rows.Length * RowHeight;
        double x = 0;
        for (int column = 0; column < rows[0].Count; column++)
        {
            for (int row = 0; row < rows.Length; row++)
            {
                view.Label((x + Padding, -(row + 0.5) * RowHeight), rows[row][column], Align.Left);
            }

            view.Line(Layer.Rules, (x, 0), (x, bottom));
            x += rows.Max(row => TextMetrics.Width(row[column], Text.Normal)) + (2 * Padding);
        }

        for (int row = 1; row < rows.Length; row++)
        {
            view.Line(row == 1 ? Layer.Cut : Layer.Rules, (0, -row * RowHeight), (x, -row * RowHeight));
        }

        view.Rectangle(Layer.Cut, (0, 0), (x, bottom));
        return view;
    }
}
