using ClosedXML.Excel;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Workbooks;

/// <summary>
/// The look that all generated worksheets share. Widths are always set, never measured: measuring needs installed
/// fonts.
/// </summary>
internal static class SheetStyle
{
    private const int LongestName = 31;
    private const int LongestText = 32000;

    /// <summary>
    /// Adds a worksheet that prints one page wide on A4, under a name that is legal and not yet taken.
    /// </summary>
    public static IXLWorksheet AddSheet(XLWorkbook book, string title, XLPageOrientation orientation)
    {
        IXLWorksheet sheet = book.AddWorksheet(FreeName(title, book.Worksheets.Contains));
        sheet.Style.Font.SetFontName("Arial").Font.SetFontSize(9);
        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper).SetPageOrientation(orientation).FitToPages(1, 0);
        sheet.PageSetup.Margins.SetLeft(0.7).SetRight(0.4).SetTop(0.7).SetBottom(0.7).SetHeader(0.3).SetFooter(0.3);
        sheet.PageSetup.Footer.Right.AddText("Page &P of &N", XLHFOccurrence.OddPages);
        return sheet;
    }

    public static string FreeName(string title, Func<string, bool> isTaken)
    {
        string legal = string.Join(' ', PlainText.OneLine(title).Split(['\\', '/', '?', '*', '[', ']', ':', '\'']));
        return Enumerable
            .Range(1, int.MaxValue)
            .Select(n =>
                n == 1 ? Cut(legal, LongestName) : FormattableString.Invariant($"{Cut(legal, LongestName - 4)} {n}")
            )
            .First(candidate => candidate.Length > 0 && !isTaken(candidate));
    }

    /// <summary>One line that a cell can hold.</summary>
    public static string CellText(string text) => Cut(PlainText.OneLine(text), LongestText);

    /// <summary>A value that stays text, whatever it begins with.</summary>
    public static XLCellValue Words(string? text)
    {
        string line = CellText(text ?? "");

        // A first apostrophe is taken as the mark of text, and dropped.
        return line.Length == 0 ? Blank.Value
            : line[0] == '\'' ? "'" + line
            : line;
    }

    public static void Title(IXLCell cell, string text, double size = 14)
    {
        cell.Value = Words(text);
        cell.Style.Font.SetBold().Font.SetFontSize(size);
    }

    public static void Headings(IXLCell first, IReadOnlyList<string> headings)
    {
        for (int i = 0; i < headings.Count; i++)
        {
            first.CellRight(i).Value = Words(headings[i]);
        }

        first
            .Worksheet.Range(first, first.CellRight(headings.Count - 1))
            .Style.Font.SetBold()
            .Fill.SetBackgroundColor(XLColor.FromArgb(0xE4, 0xE8, 0xEC))
            .Alignment.SetWrapText()
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center)
            .Alignment.SetVertical(XLAlignmentVerticalValues.Center);
    }

    public static void Rule(IXLRange range) =>
        range.Style.Border.SetInsideBorder(XLBorderStyleValues.Thin).Border.SetOutsideBorder(XLBorderStyleValues.Thin);

    private static string Cut(string text, int length) =>
        text.Length <= length
            ? text.Trim()
            : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)].Trim();
}
