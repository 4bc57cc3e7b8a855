using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Input.Text;
using ConcreteSiloFE.Projects.Keys;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace ConcreteSiloFE.Documents.Input.Sheets;

/// <summary>
/// What a workbook's cells hold. Formulas are never evaluated: their stored values are what the user saw.
/// </summary>
internal sealed partial class CellValues
{
    private const double LastDate = 2_900_000;
    private const int DaysFrom1900To1904 = 1462;

    private static readonly SearchValues<char> DateLetters = SearchValues.Create("dmyhsDMYHS");

    private readonly string[] sharedTexts;
    private readonly Shown[] styles;
    private readonly string[] shownUnits;
    private readonly int dayOffset;

    public CellValues(WorkbookPart book)
    {
        sharedTexts =
        [
            .. book.SharedStringTablePart?.SharedStringTable?.Elements<SharedStringItem>().Select(TextOf) ?? [],
        ];
        dayOffset = book.Workbook?.WorkbookProperties?.Date1904?.Value == true ? DaysFrom1900To1904 : 0;

        Stylesheet? sheet = book.WorkbookStylesPart?.Stylesheet;
        Dictionary<uint, Shown> custom = (sheet?.NumberingFormats?.Elements<NumberingFormat>() ?? [])
            .DistinctBy(format => format.NumberFormatId?.Value)
            .ToDictionary(
                format => format.NumberFormatId?.Value ?? 0,
                format => FromCode(format.FormatCode?.Value ?? "")
            );
        styles =
        [
            .. (sheet?.CellFormats?.Elements<CellFormat>() ?? [])
                .Select(style => style.NumberFormatId?.Value ?? 0)
                .Select(id => custom.GetValueOrDefault(id, BuiltIn(id))),
        ];
        ILookup<uint?, string> units = (sheet?.NumberingFormats?.Elements<NumberingFormat>() ?? []).ToLookup(
            format => format.NumberFormatId?.Value,
            format => UnitIn(format.FormatCode?.Value ?? "")
        );
        shownUnits =
        [
            .. (sheet?.CellFormats?.Elements<CellFormat>() ?? []).Select(style =>
                units[style.NumberFormatId?.Value].FirstOrDefault("")
            ),
        ];
    }

    private enum Shown
    {
        Number,
        Percentage,
        Date,
    }

    public ScalarNode Read(Cell cell, string location)
    {
        var blank = new ScalarNode(location, "");
        string? stored = cell.CellValue?.Text;
        int style = (int)(cell.StyleIndex?.Value ?? 0);
        return (cell.DataType?.InnerText, stored) switch
        {
            ("inlineStr", _) when cell.InlineString is { } inline => blank with { Text = TextOf(inline) },
            ("str", { } text) => blank with { Text = Tidy(text) },
            (_, null or "") when cell.CellFormula is not null => blank with
            {
                Problem = "The cell's formula has no stored value. Open the workbook, and save it again.",
            },
            (_, null or "") => blank,
            ("s", _) => blank with { Text = sharedTexts[int.Parse(stored, CultureInfo.InvariantCulture)] },
            ("b", _) => blank with { Text = KeyValues.Format(stored is "1" or "true") },
            ("e", _) => blank with { Problem = $"The cell holds the error {Spelling.Quote(stored)}." },
            ("d", _) => blank with { Text = stored.Split('T')[0], IsDate = true },
            _ => Number(blank, stored, styles.ElementAtOrDefault(style), shownUnits.ElementAtOrDefault(style) ?? ""),
        };
    }

    private ScalarNode Number(ScalarNode blank, string stored, Shown shown, string unit)
    {
        // A spreadsheet has 15 digits; the rest is the rounding of its formulas, as in 6.86 - 0.4.
        double exact = double.Parse(stored, NumberStyles.Float, CultureInfo.InvariantCulture);
        double value = double.Parse(exact.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        if (shown == Shown.Date && value is >= 0 and < LastDate)
        {
            DateTime date = DateTime.FromOADate(value + dayOffset);
            return blank with { Text = date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), IsDate = true };
        }

        value = shown == Shown.Percentage ? UnitConversion.Scale(value, 100) : value;
        return blank with
        {
            Text = KeyValues.Format(value),
            Number = value,
            Unit = shown == Shown.Percentage ? "%" : unit,
        };
    }

    // ECMA-376 Part 1, 18.8.30.
    private static Shown BuiltIn(uint id) =>
        id switch
        {
            9 or 10 => Shown.Percentage,
            (>= 14 and <= 22) or (>= 45 and <= 47) => Shown.Date,
            _ => Shown.Number,
        };

    private static Shown FromCode(string code) =>
        Literals().Replace(code, "") switch
        {
            var bare when bare.Contains('%') => Shown.Percentage,
            var bare when bare.AsSpan().ContainsAny(DateLetters) && !bare.AsSpan().ContainsAny("0#") => Shown.Date,
            _ => Shown.Number,
        };

    // A format such as 0.00 "MN/m" shows the user a unit that the stored number does not have.
    private static string UnitIn(string code)
    {
        string shown = string.Concat(
                Literals()
                    .Matches(code.Split(';')[0])
                    .Where(literal => literal.Value[0] is '"' or '\\')
                    .Select(literal => literal.Value.Trim('"', '\\'))
            )
            .Trim();
        return shown.Any(char.IsLetter) && UnitConversion.IsUnit(shown) ? shown : "";
    }

    private static string TextOf(RstType item) =>
        Tidy(item.Text?.Text + string.Concat(item.Elements<Run>().Select(run => run.Text?.Text)));

    private static string Tidy(string text) =>
        Escape()
            .Replace(text, code => ((char)Convert.ToInt32(code.Groups[1].Value, 16)).ToString())
            .Replace("\u200B", "", StringComparison.Ordinal)
            .Trim();

    [GeneratedRegex("""General|"[^"]*"|\[[^\]\[]*\]|[\\_*].""")]
    private static partial Regex Literals();

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
