using System.Globalization;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Tests.Drawing;

internal static class SampleSheets
{
    /// <summary>A name with everything in it that has a meaning in DXF, XML, BVBS or a spreadsheet.</summary>
    public const string AwkwardName = "=Zelle 1/2: Süd\r\n0\nEOF <b>&\"@ %%u \\P ^J \u0001 \U0001F33E";

    public static readonly Project Project = new()
    {
        Name = AwkwardName,
        Concrete = new() { Class = "C30/37" },
        Cells = new()
        {
            InnerDiameter = 6,
            WallThickness = 0.2,
            WallHeight = 18,
        },
        Bottom = new() { Type = BottomType.Ground },
        TitleBlock = new()
        {
            Office = "Işık İnşaat",
            Client = "'Quoted' Ltd",
            Job = "+24@7",
            Revision = "-B",
            DrawingPrefix = "../S/",
        },
    };

    /// <summary>A sheet with every kind of entity, at two scales.</summary>
    public static Sheet Everything()
    {
        var plan = new View("PLAN", 50) { Subtitle = AwkwardName };
        plan.Circle(Layer.Cut, (0, 0), 3);
        plan.Arc(Layer.FarBar, (0, 0), 2.8, 300, 420);
        plan.GridLine((-3.5, 0), (4, 0), "A");
        plan.SectionMark((0, -3.3), (0, 3.3), "1");
        plan.DimensionX((-3, 0), (3, 0), -75, "Ø<>");
        plan.Callout(Xy.Polar(2.8, 30), "24H12-07-150 OF", 30, "07");
        var detail = new View("DETAIL", 10);
        detail.Rectangle(Layer.Cut, (0, 0), (0.3, 0.4));
        detail.Shade([new Box(0, 0, 0.3, 0.4).Corners]);
        detail.Dot(Layer.Bar, (0.05, 0.05), 0.016);
        detail.Dimension((0, 0), (0.3, 0.4), 30);
        detail.DimensionY((0, 0), (0, 0.035), -8);
        detail.Level((0.3, 0.4));
        return Compose(plan, detail).Single();
    }

    public static ImmutableArray<Sheet> Compose(params View[] views)
    {
        var set = new SheetSet(Project);
        set.Add("sample: 1/2", "Sample", views, ["Dimensions are in mm.", AwkwardName]);
        return set.Sheets;
    }

    public static byte[] Bytes(Action<Stream> write, string culture = "en-GB")
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            using var stream = new MemoryStream();
            write(stream);
            return stream.ToArray();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
