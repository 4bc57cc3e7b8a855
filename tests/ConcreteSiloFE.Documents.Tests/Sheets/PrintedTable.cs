using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Tests.Sheets;

/// <summary>A placing table, read back from the text of a sheet. Each row has its cells by their headings.</summary>
internal sealed record PrintedTable(string Title, ImmutableArray<ILookup<string, string>> Rows)
{
    private const string Start = "PLACING OF ";

    public static IEnumerable<PrintedTable> On(Sheet sheet)
    {
        Text[] texts = [.. sheet.Texts];
        for (int title = 0; title < texts.Length; title++)
        {
            if (texts[title].Height == Text.Large && texts[title].Value.StartsWith(Start, StringComparison.Ordinal))
            {
                // The cells come just before their title. All text of the view before them is centred.
                Text[] cells = [.. texts[..title].Reverse().TakeWhile(text => text.Align == Align.Left)];
                string name = string.Join(
                    ' ',
                    texts[title..].TakeWhile(text => text.Height == Text.Large).Select(text => text.Value)
                );
                yield return new(
                    name[Start.Length..].Replace(" (continued)", "", StringComparison.Ordinal),
                    RowsOf(cells)
                );
            }
        }
    }

    /// <summary>The rows in sets, each of which starts where a column is filled.</summary>
    public IEnumerable<ILookup<string, string>[]> Entries(string column)
    {
        int entry = 0;
        return Rows.GroupBy(row => row.Contains(column) ? ++entry : entry).Select(rows => rows.ToArray());
    }

    /// <param name="backwards">The cells from the last to the first, and perhaps some text of the frame.</param>
    private static ImmutableArray<ILookup<string, string>> RowsOf(Text[] backwards)
    {
        int first = Array.FindLastIndex(backwards, text => text.Value is "Bars" or "Mark");
        var rows = backwards[..(first + 1)].GroupBy(text => Math.Round(text.At.Y, 1)).OrderByDescending(row => row.Key);
        string HeadingOf(Text cell) => rows.First().Single(heading => Math.Abs(heading.At.X - cell.At.X) < 0.1).Value;
        return [.. rows.Skip(1).Select(row => row.ToLookup(HeadingOf, cell => cell.Value))];
    }
}
