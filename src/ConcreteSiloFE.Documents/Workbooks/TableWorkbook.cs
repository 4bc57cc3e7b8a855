using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;
using ConcreteSiloFE.Documents.Tables;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Workbooks;

/// <summary>
/// Writes tables as the worksheets of a workbook, each with filters and the units in its headings. It writes the XML
/// itself: for the hundred thousand cells of a block of silos, ClosedXML takes seconds.
/// </summary>
internal sealed class TableWorkbook
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const string Related = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private const string Package = "http://schemas.openxmlformats.org/package/2006";

    private readonly ZipArchive zip;
    private readonly StringBuilder contentTypes = new();

    private TableWorkbook(ZipArchive zip) => this.zip = zip;

    public static void Write(IReadOnlyList<Table> tables, Stream stream)
    {
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        new TableWorkbook(zip).Write(tables);
    }

    private static string Relationships(params IEnumerable<(string Type, string Target)> targets) =>
        $"""<Relationships xmlns="{Package}/relationships">"""
        + string.Concat(
            targets.Select(
                (to, i) =>
                    Invariant($"""<Relationship Id="r{i + 1}" Type="{Related}/{to.Type}" Target="{to.Target}"/>""")
            )
        )
        + "</Relationships>";

    private static string Book(IReadOnlyList<Table> tables)
    {
        var (sheets, printTitles, names) = (
            new StringBuilder(),
            new StringBuilder(),
            new HashSet<string>(StringComparer.OrdinalIgnoreCase)
        );
        foreach ((int i, Table table) in tables.Index())
        {
            string name = SecurityElement.Escape(SheetStyle.FreeName(table.Title, candidate => !names.Add(candidate)));
            sheets.Append(
                CultureInfo.InvariantCulture,
                $"""<sheet name="{name}" sheetId="{i + 1}" r:id="r{i + 1}"/>"""
            );
            printTitles.Append(
                CultureInfo.InvariantCulture,
                $"""<definedName name="_xlnm.Print_Titles" localSheetId="{i}">'{name}'!$1:$1</definedName>"""
            );
        }

        return $"""<workbook xmlns="{Main}" xmlns:r="{Related}"><bookViews><workbookView/></bookViews>"""
            + $"<sheets>{sheets}</sheets><definedNames>{printTitles}</definedNames></workbook>";
    }

    private void Write(IReadOnlyList<Table> tables)
    {
        var worksheets = new TableWorksheets();
        List<(string, string)> parts = [];
        foreach (Table table in tables)
        {
            string number = Invariant($"{parts.Count + 1}");
            parts.Add(("worksheet", $"worksheets/sheet{number}.xml"));
            Add($"xl/worksheets/sheet{number}.xml", worksheets.Sheet(table), "worksheet");
            Add(
                $"xl/worksheets/_rels/sheet{number}.xml.rels",
                Relationships(("table", $"../tables/table{number}.xml"))
            );
            Add($"xl/tables/table{number}.xml", TableWorksheets.Filters(table, number), "table");
        }

        Add("xl/sharedStrings.xml", worksheets.SharedStrings(), "sharedStrings");
        Add("xl/styles.xml", TableWorksheets.Styles(), "styles");
        Add("xl/workbook.xml", Book(tables), "sheet.main");
        Add(
            "xl/_rels/workbook.xml.rels",
            Relationships([.. parts, ("sharedStrings", "sharedStrings.xml"), ("styles", "styles.xml")])
        );
        Add("_rels/.rels", Relationships(("officeDocument", "xl/workbook.xml")));
        Add(
            "[Content_Types].xml",
            $"""
            <Types xmlns="{Package}/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="xml" ContentType="application/xml"/>{contentTypes}</Types>
            """
        );
    }

    private void Add(string name, string xml, string? type = null)
    {
        if (type is not null)
        {
            const string Family = "application/vnd.openxmlformats-officedocument.spreadsheetml";
            contentTypes.Append(
                CultureInfo.InvariantCulture,
                $"""<Override PartName="/{name}" ContentType="{Family}.{type}+xml"/>"""
            );
        }

        using Stream part = WorkbookPackage.AddPart(zip, name);
        part.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>"""u8);
        part.Write(Encoding.UTF8.GetBytes(xml));
    }
}
