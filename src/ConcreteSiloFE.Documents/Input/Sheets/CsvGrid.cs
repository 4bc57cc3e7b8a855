using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Input.Text;
using nietras.SeparatedValues;

namespace ConcreteSiloFE.Documents.Input.Sheets;

/// <summary>Reads delimited text from its header down. The header shows which separator the file uses.</summary>
internal static partial class CsvGrid
{
    private static readonly char[] Separators = ['\t', ';', ',', '|', ' '];

    public static CellGrid Read(InputFile file, Type row)
    {
        string text = TextDecoder.Decode(file);
        string[] top = text.Split('\n', InputLimits.TitleRows + 1);
        (int titles, char separator, _) = top.Take(InputLimits.TitleRows)
            .SelectMany((line, index) => Separators.Select(mark => (index, mark, Score: Score(line, mark, row))))
            .MaxBy(candidate => candidate.Score);

        string body = string.Join('\n', top.Skip(titles));
        CellGrid grid =
            separator == ' '
                ? Split(file.Path, WithTabs(body), '\t', titles)
                : Split(file.Path, body, separator, titles);

        // Between spaces a blank cell cannot be seen, so only a line with a cell for each column can head them.
        int columns = grid.Rows is [var header, ..] ? header.Cells.Count : 0;
        ILookup<bool, string> above = top.Take(titles)
            .ToLookup(line => separator != ' ' || TitleCells(line, separator).Length == columns);
        GridRow Title(string line) =>
            new(file.Path, [.. TitleCells(line, separator).Select(cell => new ScalarNode(file.Path, cell))]);
        return grid with { Titles = [.. above[true].Select(Title)], Comments = [.. above[false], .. grid.Comments] };
    }

    private static string WithTabs(string text) => Gap().Replace(Margin().Replace(text, ""), "\t");

    // A title is free text, so its quotation marks need not pair up.
    private static string[] TitleCells(string line, char separator) =>
        separator == ' '
            ? line.Split(' ', InputLimits.TableColumns, StringSplitOptions.RemoveEmptyEntries)
            :
            [
                .. Quoted()
                    .Replace(line, text => text.Value.Replace(separator, ' '))
                    .Split(separator, InputLimits.TableColumns)
                    .Select(cell => cell.Trim().Trim('"', '\'')),
            ];

    // Spaces separate only where the line has no other separator.
    private static int Score(string line, char separator, Type row) =>
        separator == ' ' && line.AsSpan().ContainsAny("\t;,|")
            ? 0
            : ColumnHeading.Score(
                line.Split(separator, InputLimits.TableColumns).Select(cell => cell.Trim().Trim('"', '\'')),
                row
            );

    private static CellGrid Split(string path, string text, char separator, int linesAbove)
    {
        var options = new SepReaderOptions(new Sep(separator))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            Unescape = true,
            Trim = SepTrim.All,
        };
        var rows = new List<GridRow>();
        var comments = new List<string>();
        int line = linesAbove + 1;
        try
        {
            using SepReader reader = options.FromText(text);
            foreach (SepReader.Row row in reader)
            {
                string location = InputFile.Line(path, line);
                line += 1 + row.Span.Count('\n');
                if (row.Span.Count('"') % 2 == 1)
                {
                    throw InputFile.Refusal(location, "A quotation mark on this line is never closed.");
                }

                if (rows.Count > InputLimits.TableRows || row.ColCount > InputLimits.TableColumns)
                {
                    throw InputFile.Refusal(
                        location,
                        $"A table has at most {InputLimits.TableRows} rows and {InputLimits.TableColumns} columns."
                    );
                }

                var cells = new ScalarNode[row.ColCount];
                for (int i = 0; i < cells.Length; i++)
                {
                    cells[i] = new ScalarNode(location, Unguard(row[i].ToString().Trim()))
                    {
                        IsBetweenSemicolons = separator == ';',
                    };
                }

                int used = Array.FindLastIndex(cells, cell => !cell.IsBlank) + 1;
                if (used == 1 && cells[0].Text.StartsWith('#'))
                {
                    comments.Add(cells[0].Text);
                }
                else if (used > 0)
                {
                    rows.Add(new GridRow(location, cells[..used]));
                }
            }
        }
        catch (NotSupportedException)
        {
            throw InputFile.Refusal(
                InputFile.Line(path, line),
                "This row is too long to read. Check that its quotation marks are closed."
            );
        }

        return new CellGrid("", path, rows) { Comments = comments };
    }

    // Spreadsheets keep a value as text by writing '12 or ="12".
    private static string Unguard(string cell) =>
        cell switch
        {
            ['=', '"', .. var inner, '"'] => inner,
            ['\'', .. var inner, '\''] => inner,
            ['\'', .. var rest] => rest,
            _ => cell,
        };

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex("^ +", RegexOptions.Multiline)]
    private static partial Regex Margin();

    [GeneratedRegex(@"(?> +)(?![\[(])")]
    private static partial Regex Gap();
}
