using System.Globalization;
using System.Text;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Dxf;

/// <summary>Writes a sheet as an AutoCAD 2000 (AC1015) DXF file, with a layout that plots it at its scale.</summary>
internal static class DxfWriter
{
    public static void Write(Sheet sheet, Stream stream)
    {
        var handles = new DxfHandles();
        var content = new DxfEntities(sheet, handles);
        DxfTags tables = new DxfTables(sheet, handles).Write(content.BlockRecords);
        DxfTags file = new DxfTags()
            .Section("HEADER", Header(sheet, seed: handles.Next()))
            .Section("CLASSES", Classes())
            .Section("TABLES", tables)
            .Section("BLOCKS", content.Blocks)
            .Section("ENTITIES", content.Entities)
            .Section("OBJECTS", Objects(sheet))
            .Add(0, "EOF");
        stream.Write(Encoding.ASCII.GetBytes(file.ToString()));
    }

    private static DxfTags Header(Sheet sheet, string seed)
    {
        Xy corner = sheet.Scale * new Xy(sheet.Paper.Width, sheet.Paper.Height);
        return new DxfTags()
            .Add(9, "$ACADVER")
            .Add(1, "AC1015")
            .Add(9, "$DWGCODEPAGE")
            .Add(3, "ANSI_1252")
            .Add(9, "$INSBASE")
            .Point3(10, default)
            .Add(9, "$EXTMIN")
            .Point3(10, default)
            .Add(9, "$EXTMAX")
            .Point3(10, corner)
            .Add(9, "$LIMMIN")
            .Point2(10, default)
            .Add(9, "$LIMMAX")
            .Point2(10, corner)
            .Add(9, "$LTSCALE")
            .Add(40, 1.0)
            .Add(9, "$PSLTSCALE")
            .Add(70, 0)
            .Add(9, "$LWDISPLAY")
            .Add(290, 1)
            .Add(9, "$HANDSEED")
            .Add(5, seed)
            .Add(9, "$MEASUREMENT")
            .Add(70, 1)
            .Add(9, "$INSUNITS")
            .Add(70, 4);
    }

    private static DxfTags Classes()
    {
        var tags = new DxfTags();
        (string, string)[] classes =
        [
            ("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
            ("ACDBPLACEHOLDER", "AcDbPlaceHolder"),
            ("LAYOUT", "AcDbLayout"),
        ];
        foreach ((string name, string className) in classes)
        {
            tags.Add(0, "CLASS")
                .Add(1, name)
                .Add(2, className)
                .Add(3, "ObjectDBX Classes")
                .Add(90, 0)
                .Add(280, 0)
                .Add(281, 0);
        }

        return tags;
    }

    private static DxfTags Objects(Sheet sheet)
    {
        var tags = new DxfTags();
        DxfTags Dictionary(string type, string handle, string owner) =>
            tags.Start(type, handle, owner).Subclass("AcDbDictionary").Add(281, 1);
        Dictionary("DICTIONARY", DxfHandles.RootDictionary, DxfHandles.NoOwner)
            .Add(3, "ACAD_GROUP")
            .Add(350, DxfHandles.Groups)
            .Add(3, "ACAD_LAYOUT")
            .Add(350, DxfHandles.Layouts)
            .Add(3, "ACAD_PLOTSTYLENAME")
            .Add(350, DxfHandles.PlotStyles);
        Dictionary("DICTIONARY", DxfHandles.Groups, DxfHandles.RootDictionary);
        Dictionary("DICTIONARY", DxfHandles.Layouts, DxfHandles.RootDictionary)
            .Add(3, "Model")
            .Add(350, DxfHandles.ModelLayout)
            .Add(3, "Sheet")
            .Add(350, DxfHandles.SheetLayout);
        Dictionary("ACDBDICTIONARYWDFLT", DxfHandles.PlotStyles, DxfHandles.RootDictionary)
            .Add(3, "Normal")
            .Add(350, DxfHandles.NormalPlotStyle)
            .Subclass("AcDbDictionaryWithDefault")
            .Add(340, DxfHandles.NormalPlotStyle);
        tags.Start("ACDBPLACEHOLDER", DxfHandles.NormalPlotStyle, DxfHandles.PlotStyles);
        return tags.Add(Layout(sheet, isModel: true)).Add(Layout(sheet, isModel: false));
    }

    private static DxfTags Layout(Sheet sheet, bool isModel)
    {
        const int PlotLineWeights = 128;
        const int ModelType = 1024;
        const int PlotExtents = 1;
        const int PlotLayout = 5;
        Paper paper = sheet.Paper;
        double scale = isModel ? sheet.Scale : 1;
        Xy corner = scale * new Xy(paper.Width, paper.Height);
        string media = string.Create(
            CultureInfo.InvariantCulture,
            $"ISO_full_bleed_{paper.Name}_({paper.Width:0.00}_x_{paper.Height:0.00}_MM)"
        );
        return new DxfTags()
            .Start("LAYOUT", isModel ? DxfHandles.ModelLayout : DxfHandles.SheetLayout, DxfHandles.Layouts)
            .Subclass("AcDbPlotSettings")
            .Add(1, "")
            .Add(2, "none_device")
            .Add(4, media)
            .Add(6, "")
            .Add(40, 0.0)
            .Add(41, 0.0)
            .Add(42, 0.0)
            .Add(43, 0.0)
            .Add(44, paper.Width)
            .Add(45, paper.Height)
            .Add(46, 0.0)
            .Add(47, 0.0)
            .Add(48, 0.0)
            .Add(49, 0.0)
            .Add(140, 0.0)
            .Add(141, 0.0)
            .Add(142, 1.0)
            .Add(143, scale)
            .Add(70, PlotLineWeights + (isModel ? ModelType : 0))
            .Add(72, 1)
            .Add(73, 0)
            .Add(74, isModel ? PlotExtents : PlotLayout)
            .Add(7, "")
            .Add(75, 16)
            .Add(147, 1 / scale)
            .Add(148, 0.0)
            .Add(149, 0.0)
            .Subclass("AcDbLayout")
            .Add(1, isModel ? "Model" : "Sheet")
            .Add(70, 0)
            .Add(71, isModel ? 0 : 1)
            .Point2(10, default)
            .Point2(11, corner)
            .Point3(12, default)
            .Point3(14, default)
            .Point3(15, corner)
            .Add(146, 0.0)
            .Point3(13, default)
            .Point3(16, (1, 0))
            .Point3(17, (0, 1))
            .Add(76, 0)
            .Add(330, isModel ? DxfHandles.ModelSpace : DxfHandles.PaperSpace);
    }
}
