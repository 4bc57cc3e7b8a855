using System.Globalization;
using ClosedXML.Excel;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Workbooks;

namespace ConcreteSiloFE.Documents.Schedule;

/// <summary>The key to the shape codes, a sketch of every bar of shape 99, and the radii of the bends.</summary>
internal static class ShapesSheet
{
    private const double PointsPerMillimetre = 72 / 25.4;

    private static readonly ImmutableArray<(BarShape Example, string Name, string Length)> Key =
    [
        (BarShape.Straight(12, 1000), "Straight. Also a hoop or ring that is sprung to its radius on site.", "A"),
        (BarShape.L(12, 1000, 400), "One right-angled bend.", "A + B − 0.5r − d"),
        (
            BarShape.L(12, 1000, 400).WithRadius(80),
            "The same, bent to the larger inner radius R.",
            "A + B − 0.43R − 1.2d"
        ),
        (BarShape.Bent(12, 500, 40, 600), "One shallow bend. B is the offset of the end of leg A.", "A + C"),
        (BarShape.U(12, 1000, 300, 800), "U-bar.", "A + B + C − r − 2d"),
        (
            BarShape.Link(12, 1000, 500),
            "Closed link, with both ends (C = D) bent round one corner.",
            "2(A + B + C) − 2.5r − 5d"
        ),
        (BarShape.Arc(12, 1500, 1000), "Arc of length A and inner radius R.", "A"),
        (BarShape.Arc(12, 3000, 400), "Ring of outer diameter A, which laps with itself by B.", "π(A − d) + B"),
    ];

    public static (string SheetName, ImmutableArray<Sketch> Sketches) Add(XLWorkbook book, BarSchedule schedule)
    {
        IXLWorksheet sheet = SheetStyle.AddSheet(book, "Shapes", XLPageOrientation.Portrait);
        sheet.ShowGridLines = false;
        (sheet.Column(1).Width, sheet.Column(2).Width, sheet.Column(3).Width, sheet.Column(4).Width) = (11, 36, 30, 22);
        SheetStyle.Title(sheet.Cell(1, 1), "Shapes, to BS 8666:2005");
        sheet.Cell(2, 1).Value = "Not to scale. d is the bar's diameter, and r the inner radius of its bends.";
        SheetStyle.Headings(sheet.Cell(4, 1), ["Shape code", "Sketch", "Description", "Length"]);

        List<Sketch> sketches = [];
        int row = 4;
        void AddRow(BarShape shape, string description, XLCellValue length)
        {
            sheet.Row(++row).Height = ShapeSketch.Size.Y * PointsPerMillimetre;
            (sheet.Cell(row, 1).Value, sheet.Cell(row, 3).Value, sheet.Cell(row, 4).Value) = (
                BarMark.Label(shape.Code),
                description,
                length
            );
            sketches.Add(new Sketch(row, 2, ShapeSketch.Draw(shape)));
        }

        Key.ToList().ForEach(entry => AddRow(entry.Example, entry.Name, entry.Length));
        foreach (ScheduleRow other in schedule.Rows.Where(line => line.Shape.Code == 99).DistinctBy(line => line.Mark))
        {
            AddRow(other.Shape, Describe(other), other.Shape.Length);
        }

        Box(sheet.Range(4, 1, row, 4));
        Radii(sheet, row + 2, schedule);
        return (sheet.Name, [.. sketches]);
    }

    private static string Describe(ScheduleRow row)
    {
        IEnumerable<string> steps = row.Shape.Legs.Select(
            (leg, index) =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{(char)('A' + index)} = {leg.Length}{leg.Turn:', turn '0'° left';', turn '0'° right';''}"
                )
        );
        return $"Mark {row.Mark}: {string.Join("; ", steps)}.";
    }

    private static void Radii(IXLWorksheet sheet, int first, BarSchedule schedule)
    {
        SheetStyle.Headings(sheet.Cell(first, 1), ["d, mm", "r, mm", "Mandrel diameter, mm"]);
        int row = first;
        foreach (
            BarShape shape in schedule
                .Rows.Select(line => line.Shape)
                .DistinctBy(shape => shape.Diameter)
                .OrderBy(shape => shape.Diameter)
        )
        {
            row++;
            (sheet.Cell(row, 1).Value, sheet.Cell(row, 2).Value, sheet.Cell(row, 3).Value) = (
                shape.Diameter,
                Bending.SmallestRadius(shape.Diameter),
                Bending.Mandrel(shape.Diameter)
            );
        }

        Box(sheet.Range(first, 1, row, 3));
    }

    private static void Box(IXLRange range)
    {
        SheetStyle.Rule(range);
        range
            .Style.Alignment.SetWrapText()
            .Alignment.SetVertical(XLAlignmentVerticalValues.Center)
            .Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
    }
}
