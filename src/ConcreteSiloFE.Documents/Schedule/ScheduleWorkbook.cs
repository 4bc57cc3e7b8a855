using System.Globalization;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Workbooks;

namespace ConcreteSiloFE.Documents.Schedule;

/// <summary>
/// Writes schedule.xlsx. Totals and masses are live formulas, saved with their values for viewers that do not
/// calculate.
/// </summary>
internal static partial class ScheduleWorkbook
{
    public static void Write(BarSchedule schedule, Stream stream)
    {
        Projects.TitleBlock block = schedule.Project.TitleBlock with { Status = schedule.Status };
        using var template = ScheduleTemplate.Open(schedule.Project with { TitleBlock = block });
        if (schedule.Stamp is not null)
        {
            template.StatusCells.ForEach(ScheduleStamp.Highlight);
        }

        IXLWorksheet sheet = template.BarRow.Worksheet;
        int first = template.BarRow.RowNumber();
        int last = first + Math.Max(schedule.Rows.Length, 1) - 1;
        string Range(string field) =>
            sheet
                .Range(first, template.Columns[field], last, template.Columns[field])
                .RangeAddress.ToStringFixed(XLReferenceStyle.A1, includeSheet: true);

        Repeat(template, schedule.Rows.Length);
        foreach (IXLCell cell in template.TotalCells)
        {
            bool moved = cell.Worksheet == sheet && cell.Address.RowNumber > first;
            cell.CellBelow(moved ? last - first : 0).FormulaA1 = $"SUM({Range("mass")})";
        }

        foreach ((int index, ScheduleRow row) in schedule.Rows.Index())
        {
            Fill(sheet.Row(first + index), template.Columns, row, schedule.Project.TitleBlock.Revision);
        }

        TotalsSheet.Add(template.Book, schedule, Range);
        (string shapesSheet, ImmutableArray<Sketch> sketches) = ShapesSheet.Add(template.Book, schedule);
        if (schedule.Stamp is { } stamp)
        {
            ScheduleStamp.Add(template.Book, stamp, isShown: template.StatusCells.Count > 0);
        }

        using var saved = new MemoryStream();
        template.Book.SaveAs(saved, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        WorkbookSketches.Add(saved, shapesSheet, sketches);
        WorkbookPackage.CopyReproducibly(saved, stream);
    }

    /// <summary>The mass of a bar in kg/m, as a formula of its diameter in mm.</summary>
    public static string MassPerMetre(string diameter) =>
        string.Create(CultureInfo.InvariantCulture, $"{Bending.MassPerMetre(1)}*{diameter}^2");

    /// <summary>Copies the bar row, with its look and any formulas of the office's own.</summary>
    private static void Repeat(ScheduleTemplate template, int count)
    {
        IXLRow pattern = template.BarRow;
        foreach (int column in template.Columns.Values)
        {
            pattern.Cell(column).Value = Blank.Value;
        }

        if (count < 2)
        {
            return;
        }

        IXLCell[] own = [.. pattern.CellsUsed(XLCellsUsedOptions.Contents)];
        IXLRange[] merged =
        [
            .. pattern.Worksheet.MergedRanges.Where(range =>
                range.RowCount() == 1 && range.Intersects(pattern.AsRange())
            ),
        ];
        foreach (IXLRow row in pattern.InsertRowsBelow(count - 1))
        {
            Array.ForEach(own, cell => cell.CopyTo(row.Cell(cell.Address.ColumnNumber)));
            Array.ForEach(merged, range =>
                row.Row(range.FirstColumn().ColumnNumber(), range.LastColumn().ColumnNumber()).Merge()
            );
        }

        Stretch(template, count);
    }

    /// <summary>
    /// A range that ends on the bar row must take in all its copies, or an office's own sum would count the first
    /// alone.
    /// </summary>
    private static void Stretch(ScheduleTemplate template, int count)
    {
        (IXLWorksheet bars, int first) = (template.BarRow.Worksheet, template.BarRow.RowNumber());
        bool IsBarRow(IXLCell cell) =>
            cell.Worksheet == bars && cell.Address.RowNumber >= first && cell.Address.RowNumber < first + count;
        foreach (
            IXLCell cell in template.Book.Worksheets.SelectMany(sheet =>
                sheet.CellsUsed(cell => cell.HasFormula && !IsBarRow(cell))
            )
        )
        {
            string Stretched(Match range)
            {
                string sheet = range.Groups["sheet"].Success ? range.Groups["sheet"].Value : cell.Worksheet.Name;
                bool endsOnBarRow =
                    sheet == bars.Name && int.Parse(range.Groups["end"].Value, CultureInfo.InvariantCulture) == first;
                return endsOnBarRow
                    ? string.Create(CultureInfo.InvariantCulture, $"{range.Groups["start"]}{first + count - 1}")
                    : range.Value;
            }

            cell.FormulaA1 = CellRange().Replace(cell.FormulaA1, Stretched);
        }
    }

    [GeneratedRegex(
        @"(?<start>(?:'(?<sheet>[^']+)'!|(?<sheet>\w+)!)?\$?[A-Z]+\$?[0-9]+:\$?[A-Z]+\$?)(?<end>[0-9]{1,7})"
    )]
    private static partial Regex CellRange();

    private static void Fill(IXLRow cells, IReadOnlyDictionary<string, int> columns, ScheduleRow row, string revision)
    {
        (string Field, XLCellValue Value)[] values =
        [
            ("member", SheetStyle.Words(row.Line.Member.Name)),
            ("mark", row.Mark),
            ("diameter", row.Shape.Diameter),
            ("members", row.Line.Member.Count),
            ("each", row.Line.NumberInEach),
            ("total", row.Line.Total),
            ("length", row.Shape.Length),
            ("shape", row.ShapeCode),
            ("a", row.Shape.A),
            ("b", row.Shape.B),
            ("c", row.Shape.C),
            ("d", row.Shape.D),
            ("e", row.Shape.EOrR),
            ("revision", SheetStyle.Words(revision)),
            ("drawing", SheetStyle.Words(row.Drawing)),
        ];
        foreach ((string field, XLCellValue value) in values.Where(pair => columns.ContainsKey(pair.Field)))
        {
            cells.Cell(columns[field]).Value = value;
        }

        string At(string field) => cells.Cell(columns[field]).Address.ToStringRelative();
        cells.Cell(columns["mass"]).FormulaA1 = $"{At("total")}*{At("length")}/1000*{MassPerMetre(At("diameter"))}";
        if (columns.ContainsKey("members") && columns.ContainsKey("each"))
        {
            cells.Cell(columns["total"]).FormulaA1 = $"{At("members")}*{At("each")}";
        }
    }
}
