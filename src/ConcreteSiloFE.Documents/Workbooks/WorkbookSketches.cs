using System.Xml.Linq;
using ConcreteSiloFE.Documents.Drawing.Model;
using DocumentFormat.OpenXml.Packaging;
using Spreadsheet = DocumentFormat.OpenXml.Spreadsheet;

namespace ConcreteSiloFE.Documents.Workbooks;

/// <summary>
/// Polylines and text in mm, with the origin at the top left corner of a cell (so y is negative). Rows and columns
/// count from 1.
/// </summary>
internal sealed record Sketch(int Row, int Column, ImmutableArray<Entity> Entities);

/// <summary>Adds line sketches to a saved workbook as its own drawing shapes, which ClosedXML cannot make.</summary>
internal static class WorkbookSketches
{
    private const double UnitsPerMillimetre = 36000;

    private static readonly XNamespace Xdr = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
    private static readonly XNamespace A = "http://schemas.openxmlformats.org/drawingml/2006/main";

    public static void Add(MemoryStream saved, string sheetName, IEnumerable<Sketch> sketches)
    {
        using var document = SpreadsheetDocument.Open(saved, isEditable: true);
        WorkbookPart book = document.WorkbookPart!;
        var sheet = (WorksheetPart)
            book.GetPartById(book.Workbook.Descendants<Spreadsheet.Sheet>().First(s => s.Name == sheetName).Id!);
        DrawingsPart part = sheet.AddNewPart<DrawingsPart>("sketches");
        IEnumerable<XElement> shapes = sketches
            .SelectMany(sketch => sketch.Entities, (sketch, entity) => (sketch, entity))
            .Select((pair, index) => Anchored(pair.sketch, pair.entity, index + 1));
        using (Stream stream = part.GetStream(FileMode.Create))
        {
            new XElement(
                Xdr + "wsDr",
                new XAttribute(XNamespace.Xmlns + "xdr", Xdr),
                new XAttribute(XNamespace.Xmlns + "a", A),
                shapes
            ).Save(stream, SaveOptions.DisableFormatting);
        }

        sheet.Worksheet.AddChild(new Spreadsheet.Drawing { Id = "sketches" });
    }

    private static XElement Anchored(Sketch sketch, Entity entity, int id)
    {
        Box box = Box.Around(entity.Outline()).Grown(entity is Text ? 1 : 0.1);
        XAttribute[] size = [new("cx", Units(box.Width)), new("cy", Units(box.Height))];
        var from = new XElement(
            Xdr + "from",
            new XElement(Xdr + "col", sketch.Column - 1),
            new XElement(Xdr + "colOff", Units(box.Left)),
            new XElement(Xdr + "row", sketch.Row - 1),
            new XElement(Xdr + "rowOff", Units(-box.Top))
        );
        var identity = new XElement(
            Xdr + "nvSpPr",
            new XElement(Xdr + "cNvPr", new XAttribute("id", id + 1), new XAttribute("name", "Sketch")),
            new XElement(Xdr + "cNvSpPr")
        );
        var frame = new XElement(
            A + "xfrm",
            new XElement(A + "off", new XAttribute("x", 0), new XAttribute("y", 0)),
            new XElement(A + "ext", size)
        );
        XElement[] content = entity is Text text ? Label(frame, text) : [Stroke(frame, entity, box)];
        return new XElement(
            Xdr + "oneCellAnchor",
            from,
            new XElement(Xdr + "ext", size),
            new XElement(Xdr + "sp", identity, content),
            new XElement(Xdr + "clientData")
        );
    }

    private static XElement Stroke(XElement frame, Entity entity, Box box)
    {
        IEnumerable<XElement> steps = entity
            .Outline()
            .Select(
                (point, index) =>
                    new XElement(
                        A + (index == 0 ? "moveTo" : "lnTo"),
                        new XElement(
                            A + "pt",
                            new XAttribute("x", Units(point.X - box.Left)),
                            new XAttribute("y", Units(box.Top - point.Y))
                        )
                    )
            );
        var path = new XElement(
            A + "path",
            new XAttribute("w", Units(box.Width)),
            new XAttribute("h", Units(box.Height)),
            steps
        );
        var black = new XElement(A + "solidFill", new XElement(A + "srgbClr", new XAttribute("val", "000000")));
        return new XElement(
            Xdr + "spPr",
            frame,
            new XElement(A + "custGeom", new XElement(A + "pathLst", path)),
            new XElement(A + "noFill"),
            new XElement(A + "ln", new XAttribute("w", Units(entity.Layer.Weight)), black, new XElement(A + "round"))
        );
    }

    private static XElement[] Label(XElement frame, Text text)
    {
        IEnumerable<XAttribute> noInsets = ((string[])["lIns", "tIns", "rIns", "bIns"]).Select(side => new XAttribute(
            side,
            0
        ));
        var font = new XElement(
            A + "rPr",
            new XAttribute("sz", 800),
            new XElement(A + "latin", new XAttribute("typeface", "Arial"))
        );
        var paragraph = new XElement(
            A + "p",
            new XElement(A + "pPr", new XAttribute("algn", "ctr")),
            new XElement(A + "r", font, new XElement(A + "t", text.Value))
        );
        return
        [
            new XElement(
                Xdr + "spPr",
                frame,
                new XElement(A + "prstGeom", new XAttribute("prst", "rect")),
                new XElement(A + "noFill")
            ),
            new XElement(
                Xdr + "txBody",
                new XElement(A + "bodyPr", noInsets, new XAttribute("anchor", "ctr")),
                paragraph
            ),
        ];
    }

    private static long Units(double millimetres) => (long)Math.Round(Math.Max(0, millimetres) * UnitsPerMillimetre);
}
