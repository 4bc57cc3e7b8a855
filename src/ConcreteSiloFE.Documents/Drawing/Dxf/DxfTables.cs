using System.Globalization;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Dxf;

/// <summary>The nine tables of the TABLES section.</summary>
internal sealed class DxfTables(Sheet sheet, DxfHandles handles)
{
    private readonly DxfTags tags = new();

    public static string DimensionStyle(double scale) =>
        PlainText.Slug(string.Create(CultureInfo.InvariantCulture, $"SCALE 1 {scale}"));

    public DxfTags Write(IReadOnlyList<(string Name, string Handle)> blocks)
    {
        Layer[] layers =
        [
            new("0", 7, 0.25, LineStyle.Continuous),
            .. sheet
                .Entities.SelectMany(entity => entity.Exploded().Append(entity))
                .Select(entity => entity.Layer)
                .Distinct(),
        ];
        LineStyle[] lineStyles =
        [
            new("ByBlock", []),
            new("ByLayer", []),
            .. layers.Select(layer => layer.Style).Distinct(),
        ];
        IEnumerable<double> scales = sheet.Entities.OfType<Dimension>().Select(dimension => dimension.Scale).Distinct();

        Table("VPORT", "Viewport", [("*ACTIVE", handles.Next(), ActiveView())]);
        Table("LTYPE", "Linetype", [.. lineStyles.Select(style => (style.Name, handles.Next(), LineType(style)))]);
        Table("LAYER", "Layer", [.. layers.Select(layer => (layer.Name, handles.Next(), LayerRecord(layer)))]);
        Table("STYLE", "TextStyle", [("Standard", DxfHandles.TextStyle, TextStyle())]);
        Table("VIEW", "View", []);
        Table("UCS", "UCS", []);
        Table("APPID", "RegApp", [("ACAD", handles.Next(), Flags())]);
        Table(
            "DIMSTYLE",
            "DimStyle",
            [
                ("Standard", handles.Next(), DimensionStyleRecord(sheet.Scale)),
                .. scales.Select(scale => (DimensionStyle(scale), handles.Next(), DimensionStyleRecord(scale))),
            ]
        );
        Table(
            "BLOCK_RECORD",
            "Block",
            [.. blocks.Select(block => (block.Name, block.Handle, new DxfTags().Add(340, LayoutOf(block.Handle))))]
        );
        return tags;
    }

    private static string LayoutOf(string block) =>
        block switch
        {
            DxfHandles.ModelSpace => DxfHandles.ModelLayout,
            DxfHandles.PaperSpace => DxfHandles.SheetLayout,
            _ => DxfHandles.NoOwner,
        };

    private static DxfTags Flags() => new DxfTags().Add(70, 0);

    private static DxfTags LayerRecord(Layer layer) =>
        Flags()
            .Add(62, layer.Colour)
            .Add(6, layer.Style.Name)
            .Add(370, (int)Math.Round(100 * layer.Weight))
            .Add(390, DxfHandles.NormalPlotStyle);

    private static DxfTags TextStyle() =>
        Flags().Add(40, 0.0).Add(41, 1.0).Add(50, 0.0).Add(71, 0).Add(42, Text.Normal).Add(3, "arial.ttf").Add(4, "");

    private void Table(string type, string kind, (string Name, string Handle, DxfTags Fields)[] records)
    {
        string table = handles.Next();
        tags.Add(0, "TABLE")
            .Add(2, type)
            .Add(5, table)
            .Add(330, DxfHandles.NoOwner)
            .Subclass("AcDbSymbolTable")
            .Add(70, records.Length);
        if (type == "DIMSTYLE")
        {
            tags.Subclass("AcDbDimStyleTable");
        }

        foreach ((string name, string handle, DxfTags fields) in records)
        {
            tags.Start(type, handle, table)
                .Subclass("AcDbSymbolTableRecord")
                .Subclass($"AcDb{kind}TableRecord")
                .Add(2, name)
                .Add(fields);
        }

        tags.Add(0, "ENDTAB");
    }

    private DxfTags ActiveView()
    {
        Xy size = sheet.Scale * new Xy(sheet.Paper.Width, sheet.Paper.Height);
        return Flags()
            .Point2(10, default)
            .Point2(11, (1, 1))
            .Point2(12, size / 2)
            .Point2(13, default)
            .Point2(14, (10, 10))
            .Point2(15, (10, 10))
            .Point3(16, default, 1)
            .Point3(17, default)
            .Add(40, 1.05 * size.Y)
            .Add(41, size.X / size.Y)
            .Add(42, 50.0)
            .Add(43, 0.0)
            .Add(44, 0.0)
            .Add(50, 0.0)
            .Add(51, 0.0)
            .Add(71, 0)
            .Add(72, 1000)
            .Add(73, 1)
            .Add(74, 3)
            .Add(75, 0)
            .Add(76, 0)
            .Add(77, 0)
            .Add(78, 0);
    }

    private DxfTags LineType(LineStyle style)
    {
        DxfTags fields = Flags()
            .Add(3, "")
            .Add(72, 65)
            .Add(73, style.Pattern.Length)
            .Add(40, sheet.Scale * style.Pattern.Sum(Math.Abs));
        style.Pattern.ToList().ForEach(length => fields.Add(49, sheet.Scale * length).Add(74, 0));
        return fields;
    }

    /// <summary>
    /// A style with which a CAD program redraws an edited dimension as it was drawn here, with the same figure.
    /// </summary>
    private DxfTags DimensionStyleRecord(double viewScale) =>
        Flags()
            .Add(40, sheet.Scale) // DIMSCALE
            .Add(41, 2.5) // DIMASZ
            .Add(42, Dimension.Gap) // DIMEXO
            .Add(44, Dimension.Overshoot) // DIMEXE
            .Add(140, Text.Normal) // DIMTXT
            .Add(142, Dimension.Tick) // DIMTSZ
            .Add(144, viewScale / sheet.Scale) // DIMLFAC
            .Add(147, Dimension.Gap) // DIMGAP
            .Add(73, 0)
            .Add(74, 0)
            .Add(77, 1) // DIMTIH, DIMTOH, DIMTAD: text along and above the line
            .Add(78, 8)
            .Add(172, 1)
            .Add(271, 0)
            .Add(277, 2)
            .Add(278, '.') // DIMZIN, DIMTOFL, DIMDEC, DIMLUNIT, DIMDSEP
            .Add(279, 2) // DIMTMOVE: moved text leaves the line where it is
            .Add(340, DxfHandles.TextStyle);
}
