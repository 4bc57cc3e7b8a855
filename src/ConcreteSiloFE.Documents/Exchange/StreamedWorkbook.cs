using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace ConcreteSiloFE.Documents.Exchange;

/// <summary>
/// A plain workbook written row by row. A model's loads run to a million rows, which ClosedXML would hold in gigabytes.
/// </summary>
internal sealed class StreamedWorkbook(Stream stream) : IDisposable
{
    /// <summary>The rows that a worksheet holds below its header.</summary>
    public const int MaxRows = (1 << 20) - 1;

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string MediaType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private readonly ZipArchive _zip = new(stream, ZipArchiveMode.Create, leaveOpen: true);
    private readonly List<string> _sheets = [];

    /// <summary>Writes a sheet of up to 26 columns. A cell is text, a number, or null.</summary>
    public void Sheet(string name, IEnumerable<object?[]> rows)
    {
        _sheets.Add(name);
        using XmlWriter xml = Part($"xl/{SheetPart(_sheets.Count - 1)}");
        xml.WriteStartElement("worksheet", Main);
        xml.WriteStartElement("sheetData", Main);
        foreach ((int index, object?[] cells) in rows.Index())
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(index, MaxRows);
            string row = (index + 1).ToString(CultureInfo.InvariantCulture);
            xml.WriteStartElement("row", Main);
            xml.WriteAttributeString("r", row);
            for (int column = 0; column < cells.Length; column++)
            {
                if (cells[column] is { } value)
                {
                    WriteCell(xml, (char)('A' + column) + row, value);
                }
            }

            xml.WriteEndElement();
        }

        xml.WriteEndDocument();
    }

    /// <summary>Writes the parts that list the sheets.</summary>
    public void Finish()
    {
        XNamespace main = Main,
            relations = Relations,
            types = "http://schemas.openxmlformats.org/package/2006/content-types";
        XElement Override(string part, string type) =>
            new(
                types + "Override",
                new XAttribute("PartName", part),
                new XAttribute("ContentType", $"{MediaType}.{type}+xml")
            );
        Save(
            "[Content_Types].xml",
            new XElement(
                types + "Types",
                new XElement(
                    types + "Default",
                    new XAttribute("Extension", "rels"),
                    new XAttribute("ContentType", "application/vnd.openxmlformats-package.relationships+xml")
                ),
                Override("/xl/workbook.xml", "sheet.main"),
                Override("/xl/styles.xml", "styles"),
                _sheets.Select((_, sheet) => Override($"/xl/{SheetPart(sheet)}", "worksheet"))
            )
        );
        SaveRelations("_rels/.rels", [("officeDocument", "xl/workbook.xml")]);
        SaveRelations(
            "xl/_rels/workbook.xml.rels",
            [.. _sheets.Select((_, sheet) => ("worksheet", SheetPart(sheet))), ("styles", "styles.xml")]
        );
        IEnumerable<XElement> sheets = _sheets.Select(
            (name, sheet) =>
                new XElement(
                    main + "sheet",
                    new XAttribute("name", name),
                    new XAttribute("sheetId", sheet + 1),
                    new XAttribute(relations + "id", Id(sheet))
                )
        );
        Save(
            "xl/workbook.xml",
            new XElement(
                main + "workbook",
                new XAttribute(XNamespace.Xmlns + "r", Relations),
                new XElement(main + "sheets", sheets)
            )
        );
        Save(
            "xl/styles.xml",
            XElement.Parse(
                $"""
                <styleSheet xmlns="{Main}">
                  <fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
                  <fills count="2"><fill><patternFill patternType="none"/></fill>
                  <fill><patternFill patternType="gray125"/></fill></fills>
                  <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
                  <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
                  <cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>
                  <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
                </styleSheet>
                """
            )
        );
    }

    public void Dispose() => _zip.Dispose();

    private static string SheetPart(int sheet) => FormattableString.Invariant($"worksheets/sheet{sheet + 1}.xml");

    private static string Id(int index) => FormattableString.Invariant($"rId{index + 1}");

    private static void WriteCell(XmlWriter xml, string address, object value)
    {
        xml.WriteStartElement("c", Main);
        xml.WriteAttributeString("r", address);
        if (value is string text)
        {
            xml.WriteAttributeString("t", "inlineStr");
            xml.WriteStartElement("is", Main);
            bool Allowed(char letter) => XmlConvert.IsXmlChar(letter) || char.IsSurrogate(letter);
            xml.WriteElementString("t", Main, text.All(Allowed) ? text : string.Concat(text.Where(Allowed)));
            xml.WriteEndElement();
        }
        else
        {
            xml.WriteElementString(
                "v",
                Main,
                RecordWriter.Number(Convert.ToDouble(value, CultureInfo.InvariantCulture))
            );
        }

        xml.WriteEndElement();
    }

    private XmlWriter Part(string path)
    {
        ZipArchiveEntry entry = _zip.CreateEntry(path, CompressionLevel.Fastest);

        // A fixed date, so that the same model gives the same bytes.
        entry.LastWriteTime = new DateTimeOffset(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
        return XmlWriter.Create(
            entry.Open(),
            new XmlWriterSettings { Encoding = new UTF8Encoding(false), CloseOutput = true }
        );
    }

    private void Save(string path, XElement root)
    {
        using XmlWriter xml = Part(path);
        root.Save(xml);
    }

    private void SaveRelations(string path, (string Type, string Target)[] targets)
    {
        XNamespace package = "http://schemas.openxmlformats.org/package/2006/relationships";
        Save(
            path,
            new XElement(
                package + "Relationships",
                targets.Select(
                    (target, index) =>
                        new XElement(
                            package + "Relationship",
                            new XAttribute("Id", Id(index)),
                            new XAttribute("Type", $"{Relations}/{target.Type}"),
                            new XAttribute("Target", target.Target)
                        )
                )
            )
        );
    }
}
