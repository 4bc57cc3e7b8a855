using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Tests.Drawing;

/// <summary>
/// What AutoCAD needs of a file, after the ezdxf documentation. ezdxf repairs these as it loads, so the raw tags are
/// checked.
/// </summary>
internal static class DxfRules
{
    public static void AssertAll(Sheet sheet)
    {
        var file = new DxfFile(sheet);
        Structure(file, sheet);
        Tables(file);
        Handles(file);
        Names(file);
        Objects(file);
        Entities(file);
        Dimensions(file);
    }

    private static void Structure(DxfFile file, Sheet sheet)
    {
        Assert.That(file.Bytes.All(b => b is (>= 32 and < 127) or 10 or 13), "plain ASCII");
        Assert.That(
            file.Records.SelectMany(r => r.Tags).All(tag => tag.Value.Length <= 255 && !tag.Value.Any(char.IsControl)),
            "one line each"
        );
        Assert.That(
            file["SECTION"].Select(r => r[2]),
            Is.EqualTo(new[] { "HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS" })
        );
        Assert.That((file["ENDSEC"].Count(), file["EOF"].Count(), file.Records[^1].Type), Is.EqualTo((6, 1, "EOF")));
        string[] variables = ["$ACADVER", "$INSUNITS", "$MEASUREMENT", "$DWGCODEPAGE"];
        Assert.That(variables.SelectMany(file.Variable), Is.EqualTo(new[] { "AC1015", "4", "1", "ANSI_1252" }));

        Xy size = sheet.Scale * new Xy(sheet.Paper.Width, sheet.Paper.Height);
        Assert.That(file.Variable("$EXTMIN").Select(System.Xml.XmlConvert.ToDouble), Is.EqualTo(new[] { 0.0, 0, 0 }));
        Assert.That(
            file.Variable("$EXTMAX").Select(System.Xml.XmlConvert.ToDouble),
            Is.EqualTo(new[] { size.X, size.Y, 0 })
        );
        DxfRecord view = file.Named("VPORT", "*ACTIVE");
        Assert.That(view.Point(12), Is.EqualTo(size / 2));
        Assert.That(view.Number(40) / size.Y, Is.InRange(1, 1.1));
        Assert.That(
            file["VIEWPORT"].Last().Number(45) / file["VIEWPORT"].Last().Number(41),
            Is.EqualTo(sheet.Scale),
            "plots to scale"
        );
    }

    private static void Tables(DxfFile file)
    {
        string[] tables = ["VPORT", "LTYPE", "LAYER", "STYLE", "VIEW", "UCS", "APPID", "DIMSTYLE", "BLOCK_RECORD"];
        Assert.That(file["TABLE"].Select(r => r[2]), Is.EqualTo(tables));
        Assert.That(file["TABLE"].Select(r => r.Number(70)), Is.EqualTo(tables.Select(type => file[type].Count())));
        Assert.That(
            tables.SelectMany(type => file[type]).Select(r => $"{r.Type} {r[2]}"),
            Is.Unique.And.SupersetOf(
                new[]
                {
                    "LTYPE ByBlock",
                    "LTYPE ByLayer",
                    "LTYPE Continuous",
                    "LAYER 0",
                    "STYLE Standard",
                    "APPID ACAD",
                    "DIMSTYLE Standard",
                    "BLOCK_RECORD *Model_Space",
                    "BLOCK_RECORD *Paper_Space",
                }
            )
        );
        Assert.That(file["BLOCK"].Select(r => r[2]), Is.EquivalentTo(file["BLOCK_RECORD"].Select(r => r[2])));
        Assert.That(
            file.Records.Where(r => r.All(100).Contains("AcDbDimStyleTable")).Select(r => r[2]),
            Is.EqualTo(new[] { "DIMSTYLE" })
        );
        Assert.That(file["DIMSTYLE"].Select(r => r[5]), Is.All.Null);
    }

    private static void Handles(DxfFile file)
    {
        DxfRecord[] records =
        [
            .. file.Records.Where(r => r.Type is not ("SECTION" or "ENDSEC" or "ENDTAB" or "CLASS" or "EOF")),
        ];
        HashSet<long> handles = [.. records.Select(r => Convert.ToInt64(r.Handle, 16))];
        Assert.That(handles, Has.Count.EqualTo(records.Length), "unique");
        Assert.That(handles.Min(), Is.Positive);
        Assert.That(handles.Max(), Is.LessThan(Convert.ToInt64(file.Variable("$HANDSEED")[0], 16)));
        IEnumerable<string> pointers = records
            .SelectMany(r => r.Tags)
            .Where(tag => tag.Code is 330 or 340 or 350 or 390)
            .Select(tag => tag.Value);
        Assert.That(
            pointers.Where(pointer => pointer != "0" && !handles.Contains(Convert.ToInt64(pointer, 16))),
            Is.Empty
        );

        Dictionary<string, string?> blocks = file["BLOCK_RECORD"].ToDictionary(r => r[2]!, r => r.Handle);
        string? Owner(DxfRecord r) =>
            r.Section switch
            {
                "TABLES" => r.Parent?.Handle ?? "0",
                "BLOCKS" => blocks[(r.Parent ?? r)[2]!],
                _ => blocks[r[67] == "1" ? "*Paper_Space" : "*Model_Space"],
            };
        Assert.That(
            records.Where(r => r.Section != "OBJECTS" && r[330] != Owner(r)).Select(r => r.Handle),
            Is.Empty,
            "owners"
        );
    }

    private static void Names(DxfFile file)
    {
        IEnumerable<string?> Defined(string type) => file[type].Select(r => r[2]);
        Assert.That(file.Records.SelectMany(r => r.All(8)).Except(Defined("LAYER")), Is.Empty);
        Assert.That(file["LAYER"].Select(r => r[6]).Except(Defined("LTYPE")), Is.Empty);
        Assert.That(file["TEXT"].Select(r => r[7]).Except(Defined("STYLE")), Is.Empty);
        Assert.That(file["DIMENSION"].Select(r => r[3]).Except(Defined("DIMSTYLE")), Is.Empty);
        Assert.That(file["INSERT"].Select(r => r[2]).Except(Defined("BLOCK")), Is.Empty);
        Assert.That(file["LAYER"].Select(r => r[390]), Is.All.EqualTo(file["ACDBPLACEHOLDER"].Single().Handle));
        Assert.That(file["LAYER"].Select(r => r[370]), Is.All.AnyOf("13", "18", "25", "35", "50", "70"));
        Assert.That(
            new[] { "LAYER", "LTYPE", "STYLE", "DIMSTYLE", "BLOCK" }.SelectMany(Defined),
            Is.All.Match(@"^\*?[A-Za-z0-9_-]+$")
        );
    }

    private static void Objects(DxfFile file)
    {
        DxfRecord[] objects = [.. file.Records.Where(r => r.Section == "OBJECTS" && r.Handle is not null)];
        Dictionary<string, DxfRecord> Entries(DxfRecord dictionary) =>
            dictionary
                .All(3)
                .Zip(dictionary.All(350))
                .ToDictionary(
                    pair => pair.First,
                    pair => objects.Single(r => r.Handle == pair.Second && r[330] == dictionary.Handle)
                );
        Dictionary<string, DxfRecord> root = Entries(objects[0]);
        Assert.That(root.Keys, Is.EquivalentTo(new[] { "ACAD_GROUP", "ACAD_LAYOUT", "ACAD_PLOTSTYLENAME" }));
        Assert.That(Entries(root["ACAD_PLOTSTYLENAME"]).Keys, Is.EqualTo(new[] { "Normal" }));
        Dictionary<string, DxfRecord> layouts = Entries(root["ACAD_LAYOUT"]);
        Assert.That(layouts.Keys, Is.EquivalentTo(new[] { "Model", "Sheet" }));
        foreach ((string layout, string space) in new[] { ("Model", "*Model_Space"), ("Sheet", "*Paper_Space") })
        {
            DxfRecord block = file.Named("BLOCK_RECORD", space);
            Assert.That(
                (block[340], layouts[layout].All(330).Last()),
                Is.EqualTo((layouts[layout].Handle, block.Handle))
            );
        }
    }

    private static void Entities(DxfFile file)
    {
        Assert.That(file["HATCH"], Is.Empty);
        Assert.That(
            file["TEXT"].All(r => r.All(100).Count(name => name == "AcDbText") == 2),
            "TEXT has its marker twice"
        );
        Assert.That(
            file["LWPOLYLINE"].All(r => r.Tags[r.Tags.IndexOf((100, "AcDbPolyline")) + 1].Code == 90),
            "the count comes first"
        );
        Assert.That(file["LWPOLYLINE"].All(r => r.All(10).Count() == r.Number(90)), "the count is right");
    }

    /// <summary>Each has a block of its own, whose figure is what a CAD program would measure with its style.</summary>
    private static void Dimensions(DxfFile file)
    {
        Assert.That(file["DIMENSION"].Select(r => r[2]), Is.Unique.And.All.Match(@"^\*D\d+$"));
        ILookup<string?, DxfRecord> blocks = file.Records.Where(r => r.Section == "BLOCKS").ToLookup(r => r.Parent?[2]);
        foreach (DxfRecord dimension in file["DIMENSION"])
        {
            double length = Math.Abs(
                (dimension.Point(14) - dimension.Point(13)).Dot(Xy.Polar(1, dimension.Number(50)))
            );
            DxfRecord style = file.Named("DIMSTYLE", dimension[3]!);
            string figure = FormattableString.Invariant($"{(length * style.Number(144)) + 1e-4:0}");
            DxfRecord text = blocks[dimension[2]].Single(r => r.Type == "TEXT");
            Assert.That(text[1], Is.EqualTo(dimension[1]!.Replace("<>", figure, StringComparison.Ordinal)));
            Assert.That(text.Number(40), Is.EqualTo(style.Number(140) * style.Number(40)));
            Assert.That(blocks[dimension[2]].Count(r => r.Type == "LINE"), Is.EqualTo(5));
        }
    }
}
