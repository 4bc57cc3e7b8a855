using System.IO.Compression;
using System.Xml;
using ClosedXML.Excel;
using ConcreteSiloFE.Projects;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace ConcreteSiloFE.Documents.Input.Sheets;

/// <summary>
/// Reads the cells of a workbook and nothing else. It uses the Open XML SDK, because ClosedXML fails on notes and
/// pictures that other programs have saved, and spends memory on every cell of a large range.
/// </summary>
internal static class WorkbookGrids
{
    public const string Damaged =
        "This is not an .xlsx workbook, or it is damaged. Save it again as an Excel workbook (.xlsx).";

    public static List<CellGrid> Read(InputFile file)
    {
        try
        {
            CheckLimits(file);
            using var document = SpreadsheetDocument.Open(new MemoryStream(file.Bytes), isEditable: false);
            WorkbookPart book = document.WorkbookPart!;
            var values = new CellValues(book);
            return
            [
                .. book.Workbook!.Sheets!.Elements<Sheet>()
                    .Select(sheet =>
                        (Name: sheet.Name?.Value ?? "", Part: book.GetPartById(sheet.Id!) as WorksheetPart)
                    )
                    .Where(sheet => sheet.Part is not null)
                    .DistinctBy(sheet => sheet.Part)
                    .Select(sheet => Read(file.Path, sheet.Name, sheet.Part!, values)),
            ];
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // The zip, XML and workbook libraries throw all manner of exceptions at a damaged file.
            throw InputFile.Refusal(file.Path, Damaged);
        }
    }

    // The library holds whole parts in memory, so the size is measured first, as a stream.
    private static void CheckLimits(InputFile file)
    {
        using var zip = new ZipArchive(new MemoryStream(file.Bytes));
        if (zip.Entries.Sum(entry => (double)entry.Length) > InputLimits.WorkbookUnpackedBytes)
        {
            throw InputFile.Refusal(
                file.Path,
                "Unpacked, the workbook is larger than the limit of "
                    + $"{InputLimits.WorkbookUnpackedBytes / InputLimits.Megabyte} MB."
            );
        }

        int cells = 0;
        foreach (
            ZipArchiveEntry entry in zip.Entries.Where(entry =>
                entry.FullName.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            using var xml = XmlReader.Create(entry.Open(), new XmlReaderSettings { CloseInput = true });
            while (xml.Read())
            {
                if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" } && ++cells > InputLimits.WorkbookCells)
                {
                    throw InputFile.Refusal(
                        file.Path,
                        $"The workbook has more than the limit of {InputLimits.WorkbookCells} cells."
                    );
                }

                if (xml.Depth > InputLimits.WorkbookXmlDepth)
                {
                    throw InputFile.Refusal(
                        file.Path,
                        $"The workbook is nested deeper than the limit of {InputLimits.WorkbookXmlDepth} levels."
                    );
                }
            }
        }
    }

    private static CellGrid Read(string path, string name, WorksheetPart sheet, CellValues values)
    {
        string place = $"{path}, sheet {name}";
        var rows = new List<GridRow>();
        uint number = 0;
        int slots = 0;
        using var reader = OpenXmlReader.Create(sheet);
        while (reader.Read())
        {
            if (reader.ElementType == typeof(Row) && reader.LoadCurrentElement() is Row row)
            {
                number = row.RowIndex?.Value ?? number + 1;
                if (Cells(row, number, place, values) is { Count: > 0 } cells)
                {
                    rows.Add(new GridRow(FormattableString.Invariant($"{place}, row {number}"), cells));
                    slots += cells.Count;
                }
            }

            if (slots > InputLimits.WorkbookCells)
            {
                throw InputFile.Refusal(
                    place,
                    $"The sheet spans more than the limit of {InputLimits.WorkbookCells} cells."
                );
            }
        }

        return new CellGrid(name, place, rows);
    }

    private static List<ScalarNode> Cells(Row row, uint number, string place, CellValues values)
    {
        var cells = new List<ScalarNode>();
        int column = 0;
        foreach (Cell cell in row.Elements<Cell>())
        {
            column = cell.CellReference?.Value is { } address
                ? XLHelper.GetColumnNumberFromAddress(address)
                : column + 1;
            string location = FormattableString.Invariant(
                $"{place}, cell {XLHelper.GetColumnLetterFromNumber(column)}{number}"
            );
            if (values.Read(cell, location) is not { IsBlank: false } value)
            {
                continue;
            }

            if (column > InputLimits.TableColumns)
            {
                throw InputFile.Refusal(location, $"A sheet has at most {InputLimits.TableColumns} columns.");
            }

            cells.AddRange(Enumerable.Repeat(new ScalarNode(place, ""), column - 1 - cells.Count));
            cells.Add(value);
        }

        return cells;
    }
}
