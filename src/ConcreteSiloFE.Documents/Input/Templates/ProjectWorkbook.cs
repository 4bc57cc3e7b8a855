using System.Collections;
using ClosedXML.Excel;
using ConcreteSiloFE.Documents.Input.Binding;
using ConcreteSiloFE.Documents.Input.Sheets;
using ConcreteSiloFE.Documents.Workbooks;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Documents.Input.Templates;

/// <summary>
/// Writes a project as the workbook that <see cref="KeyedWorkbook"/> reads: every key with its unit and help.
/// </summary>
internal sealed class ProjectWorkbook
{
    private const int HeaderRow = 4;
    private const int SpareRows = 25;
    private const int HelpWidth = 95;
    private const int TableColumnWidth = 21;
    private const double LineHeight = 12.5;
    private static readonly XLColor Band = XLColor.FromArgb(0xD5, 0xE1, 0xEE);
    private static readonly XLColor Quiet = XLColor.FromArgb(0x55, 0x5B, 0x62);

    private readonly XLWorkbook book;
    private readonly Project project;
    private readonly InputCells inputs;

    private ProjectWorkbook(XLWorkbook book, Project project, IXLWorksheet lists)
    {
        this.book = book;
        this.project = project;
        inputs = new InputCells(lists);
    }

    public static byte[] Write(Project project)
    {
        using var book = new XLWorkbook();
        IXLWorksheet keys = SheetStyle.AddSheet(book, "Project", XLPageOrientation.Landscape);
        IXLWorksheet lists = book.AddWorksheet("Choices");
        new ProjectWorkbook(book, project, lists).KeySheet(keys);
        lists.Position = book.Worksheets.Count;
        lists.Hide();

        using var saved = new MemoryStream();
        using var output = new MemoryStream();
        book.SaveAs(saved);
        WorkbookPackage.CopyReproducibly(saved, output);
        return output.ToArray();
    }

    private void KeySheet(IXLWorksheet sheet)
    {
        SheetStyle.Title(sheet.Cell(1, 1), "ConcreteSiloFE project");
        sheet.Cell(2, 1).Value =
            "Fill in the yellow cells, save, and run: silofe run FILE.xlsx. An empty cell takes the default. "
            + "A section with no values is left out, and so is one with 'no' beside its name; "
            + "its keys are then not required.";
        SheetStyle.Headings(
            sheet.Cell(HeaderRow, 1),
            [
                KeyedWorkbook.KeyColumn,
                KeyedWorkbook.ValueColumn,
                KeyedWorkbook.UnitColumn,
                "Default",
                "Allowed",
                "Meaning",
            ]
        );
        foreach ((int column, int width) in new[] { 36, 22, 8, 14, 28, HelpWidth }.Index())
        {
            sheet.Column(column + 1).Width = width;
        }

        sheet.Range(HeaderRow, 1, HeaderRow, 6).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left);
        int row = HeaderRow;
        foreach ((KeyInfo key, string path) in InSheetOrder(typeof(Project), ""))
        {
            KeyRow(sheet.Range(++row, 1, row, 6), key, path);
        }

        sheet.ShowGridLines = false;
        sheet.SheetView.FreezeRows(HeaderRow);
        sheet.PageSetup.SetRowsToRepeatAtTop(HeaderRow, HeaderRow);
    }

    // A section's own values come before its inner sections, so that each stands under the right band.
    private static IEnumerable<(KeyInfo Key, string Path)> InSheetOrder(Type record, string path) =>
        KeyInfo
            .AllOf(record)
            .OrderBy(key => key.Shape.Kind == ValueKind.Section || key.Shape.IsTable)
            .SelectMany(key =>
                (
                    key.Shape.Kind == ValueKind.Section
                        ? InSheetOrder(key.Shape.Type, KeyInfo.Join(path, key.Name))
                        : []
                ).Prepend((key, KeyInfo.Join(path, key.Name)))
            );

    private void KeyRow(IXLRange row, KeyInfo key, string path)
    {
        object? value = ValueAt(project, path);
        string allowed = key.Shape.IsTable ? $"on the sheet '{path}'" : KeyHints.Allowed(key);
        string[] texts = [path, "", key.UnitSymbol, KeyHints.Default(key), allowed, key.Rules.Help];
        foreach ((int column, string text) in texts.Index().Where(cell => cell.Item.Length > 0))
        {
            row.Cell(1, column + 1).Value = text;
        }

        row.Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Center);
        row.Range(1, 4, 1, 6).Style.Font.SetFontColor(Quiet);
        int lines = Math.Max(Lines(key.Rules.Help, HelpWidth), Math.Max(Lines(allowed, 28), Lines(texts[3], 14)));
        IXLCell input = row.Cell(1, 2);
        if (key.Shape.IsTable)
        {
            IXLWorksheet table = TableSheet(path, key, (IEnumerable?)value, path);
            row.Cell(1, 5).SetHyperlink(new XLHyperlink(table.Cell(HeaderRow + 1, 1)));
        }
        else if (key.Shape.Kind == ValueKind.Section)
        {
            SectionSwitch(input, key, value, path);
        }
        else
        {
            inputs.Prepare(input.AsRange(), key);
            if (value is not null && IsGiven(key, value, path))
            {
                InputCells.Set(input, value);
                lines = Math.Max(lines, Lines(KeyValues.Format(value), 22));
            }
        }

        if (key.Shape.Kind == ValueKind.Section || (key.Shape.IsTable && !path.Contains('.')))
        {
            row.Style.Fill.SetBackgroundColor(Band);
            row.Cell(1, 1).Style.Font.SetBold();
        }

        row.Worksheet.Row(input.Address.RowNumber).Height = lines * LineHeight + 3;
    }

    private void SectionSwitch(IXLCell cell, KeyInfo key, object? section, string path)
    {
        if (key.Required || key.Default is not null)
        {
            return;
        }

        inputs.Offer(cell.AsRange(), ["yes", "no"], onlyThese: true);
        if (section is not null && !KeyValues.Walk(section, path).Any(item => IsGiven(item.Key, item.Value, item.Path)))
        {
            cell.Value = "yes";
        }
    }

    private IXLWorksheet TableSheet(string name, KeyInfo list, IEnumerable? entries, string path)
    {
        IXLWorksheet sheet = SheetStyle.AddSheet(book, name, XLPageOrientation.Landscape);
        List<(KeyInfo Key, string Path)> columns =
        [
            .. KeyNames
                .AllPaths(list.Shape.Item!.Type)
                .Where(column => column.Key.Shape.Kind != ValueKind.Section)
                .OrderBy(column => !column.Key.Required),
        ];
        List<object> rows = [.. entries?.Cast<object>() ?? []];

        SheetStyle.Title(sheet.Cell(1, 1), $"Table of {name}");
        sheet.Cell(2, 1).Value = $"{list.Rules.Help} One entry to a row; a column marked * must be filled in.";
        SheetStyle.Headings(sheet.Cell(HeaderRow, 1), [.. columns.Select(column => Heading(column.Key, column.Path))]);
        foreach ((int index, (KeyInfo key, string own)) in columns.Index())
        {
            sheet.Column(index + 1).Width = TableColumnWidth;
            sheet
                .Cell(HeaderRow - 1, index + 1)
                .SetValue(ColumnHelp(key))
                .Style.Font.SetFontColor(Quiet)
                .Alignment.SetWrapText()
                .Alignment.SetVertical(XLAlignmentVerticalValues.Bottom);
            inputs.Prepare(sheet.Range(HeaderRow + 1, index + 1, HeaderRow + rows.Count + SpareRows, index + 1), key);
            foreach ((int row, object entry) in rows.Index())
            {
                TableCell(
                    sheet.Cell(HeaderRow + 1 + row, index + 1),
                    key,
                    ValueAt(entry, own),
                    KeyInfo.Join(KeyInfo.Entry(path, row), own)
                );
            }
        }

        sheet.Row(HeaderRow - 1).Height =
            (1 + columns.Max(column => Lines(ColumnHelp(column.Key), TableColumnWidth))) * LineHeight;
        sheet.Row(HeaderRow).Height = 2 * LineHeight;
        sheet.ShowGridLines = false;
        sheet.SheetView.FreezeRows(HeaderRow);
        return sheet;
    }

    private void TableCell(IXLCell cell, KeyInfo key, object? value, string path)
    {
        if (value is IEnumerable rows && key.Shape.IsTable)
        {
            if (rows.Cast<object>().Any())
            {
                cell.Value = TableSheet(path.Replace("].", " ", StringComparison.Ordinal), key, rows, path).Name;
            }
        }
        else if (value is not null && IsGiven(key, value, path))
        {
            InputCells.Set(cell, value);
        }
    }

    private bool IsGiven(KeyInfo key, object value, string path) =>
        project.Locations.ContainsKey(path) || KeyValues.Format(value) != KeyValues.Format(key.Default);

    private static string Heading(KeyInfo key, string path) =>
        path + (key.UnitSymbol.Length > 0 ? $" [{key.UnitSymbol}]" : "") + (key.Required ? " *" : "");

    private static string ColumnHelp(KeyInfo key) =>
        key switch
        {
            { Shape.IsTable: true } => "The name of another sheet, or the path of a CSV file, with the columns "
                + $"{string.Join(", ", KeyInfo.AllOf(key.Shape.Item!.Type).Select(column => column.Name))}.",
            { Required: false } when KeyHints.Default(key) is { Length: > 0 } value =>
                $"{key.Rules.Help} Left out: {value}.",
            _ => key.Rules.Help,
        };

    private static object? ValueAt(object record, string path) =>
        path.Split('.')
            .Aggregate((object?)record, (owner, name) =>
                owner is null ? null : KeyNames.Find(owner.GetType(), name)!.ValueIn(owner)
            );

    // Row heights are estimated, because measuring text needs installed fonts.
    private static int Lines(string text, int width) => 1 + (int)(text.Length / (1.1 * width));
}
