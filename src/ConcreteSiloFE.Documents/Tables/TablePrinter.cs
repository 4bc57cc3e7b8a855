using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using ConcreteSiloFE.Projects.Keys;
using Factors = System.Collections.Generic.IEnumerable<System.Collections.Generic.KeyValuePair<string, double>>;

namespace ConcreteSiloFE.Documents.Tables;

/// <summary>
/// Prints a table the same way in every culture. Text rounds to the column's decimals; CSV and JSON keep ten
/// significant digits. A number that is not finite is printed as an empty cell.
/// </summary>
internal static class TablePrinter
{
    private const double RoundingNoise = 1e-12;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static string ToText(Table table, TableFormat format)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        Write(table, format, writer);
        return writer.ToString();
    }

    public static void Write(Table table, TableFormat format, TextWriter writer)
    {
        IEnumerable<string> lines = format switch
        {
            TableFormat.Csv => CsvLines(table),
            TableFormat.Json => JsonLines(table),
            _ => TextLines(table),
        };
        foreach (string line in lines)
        {
            writer.Write(line + "\n");
        }
    }

    private static IEnumerable<string> TextLines(Table table)
    {
        List<string[]> rows =
        [
            [.. table.Columns.Select(column => column.Key)],
        ];
        if (table.Columns.Any(column => column.Unit.Length > 0))
        {
            rows.Add([.. table.Columns.Select(column => column.Unit)]);
        }

        int headerRows = rows.Count;
        rows.AddRange(
            table.Rows.Select(row => row.Select((cell, i) => Shown(cell, table.Columns[i].Decimals)).ToArray())
        );
        int[] widths = [.. table.Columns.Select((_, i) => rows.Max(row => row[i].Length))];
        bool[] numeric =
        [
            .. table.Columns.Select((_, i) => table.Rows.Any(row => row[i] is double or float or int or long)),
        ];
        rows.Insert(headerRows, [.. widths.Select(width => new string('-', width))]);

        IEnumerable<string> lines = rows.Select(row =>
            string.Join("  ", row.Select((text, i) => numeric[i] ? text.PadLeft(widths[i]) : text.PadRight(widths[i])))
                .TrimEnd()
        );
        return table.Title.Length == 0 ? lines : [OneLine(table.Title), "", .. lines];
    }

    private static string Shown(object? cell, int decimals) =>
        cell switch
        {
            float number => Shown((double)number, decimals),
            double number when double.IsFinite(number) => (
                Math.Round(number, Math.Clamp(decimals, 0, 15)) + 0.0
            ).ToString(FormattableString.Invariant($"F{decimals}"), CultureInfo.InvariantCulture),
            Factors factors => OneLine(Sum(factors, "0.00#")),
            _ => OneLine(Exact(cell)),
        };

    private static string Exact(object? cell) =>
        cell switch
        {
            float number => Exact(
                double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            ),
            double number when !double.IsFinite(number) => "",
            double number => Math.Abs(number) < RoundingNoise
                ? "0"
                : number.ToString("G10", CultureInfo.InvariantCulture),
            Factors factors => Sum(factors, "G10"),
            _ => KeyValues.Format(cell),
        };

    private static string Sum(Factors factors, string format) =>
        string.Join(
            " + ",
            factors.Select(term => $"{term.Value.ToString(format, CultureInfo.InvariantCulture)} {term.Key}")
        );

    // Control characters in a user's text would break the columns, or command the terminal.
    private static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static IEnumerable<string> CsvLines(Table table) =>
        table
            .Rows.Select(row => string.Join(',', row.Select(CsvCell)))
            .Prepend(string.Join(',', table.Columns.Select(column => CsvCell(column.Key))));

    private static string CsvCell(object? cell)
    {
        string text = Exact(cell);

        // A spreadsheet would run text that starts like a formula. A bare direction, such as +x or -y, can do no harm.
        if (
            cell is not (double or float or int or long)
            && text.TrimStart() is ['=' or '+' or '-' or '@', _, ..] and not ['+' or '-', 'x' or 'y' or 'z']
        )
        {
            text = "'" + text;
        }

        return text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    private static IEnumerable<string> JsonLines(Table table)
    {
        yield return "[";
        foreach ((int index, object?[] row) in table.Rows.Index())
        {
            string members = JsonObject(row.Select((cell, i) => (table.Columns[i].Key, cell)));
            yield return $"  {members}{(index < table.Rows.Length - 1 ? "," : "")}";
        }

        yield return "]";
    }

    private static string JsonObject(IEnumerable<(string Key, object? Value)> members) =>
        new StringBuilder("{")
            .AppendJoin(", ", members.Select(member => $"{JsonValue(member.Key)}: {JsonValue(member.Value)}"))
            .Append('}')
            .ToString();

    private static string JsonValue(object? cell) =>
        cell switch
        {
            null or double or float or int or long or bool => Exact(cell) is { Length: > 0 } text ? text : "null",
            Factors factors => JsonObject(factors.Select(term => (term.Key, (object?)term.Value))),
            _ => $"\"{JsonEncodedText.Encode(Exact(cell), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        };
}
