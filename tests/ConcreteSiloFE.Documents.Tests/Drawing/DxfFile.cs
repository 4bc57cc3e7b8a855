using System.Globalization;
using System.Text;
using ConcreteSiloFE.Documents.Drawing.Dxf;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Drawing;

/// <summary>The tags from one code 0 to the next, and the table or block record that they stand in.</summary>
internal sealed record DxfRecord(string Section, DxfRecord? Parent, string Type, List<(int Code, string Value)> Tags)
{
    public string? this[int code] => All(code).FirstOrDefault();

    public string? Handle => this[Type == "DIMSTYLE" ? 105 : 5];

    public IEnumerable<string> All(int code) => Tags.Where(tag => tag.Code == code).Select(tag => tag.Value);

    public double Number(int code) => double.Parse(this[code]!, CultureInfo.InvariantCulture);

    public Xy Point(int code) => new(Number(code), Number(code + 10));
}

/// <summary>The raw tags of a written sheet, read with no repair.</summary>
internal sealed class DxfFile
{
    public DxfFile(Sheet sheet)
    {
        Bytes = SampleSheets.Bytes(stream => DxfWriter.Write(sheet, stream));
        (string section, DxfRecord? parent) = ("", null);
        foreach (string[] pair in Encoding.Latin1.GetString(Bytes).Split("\r\n")[..^1].Chunk(2))
        {
            int code = int.Parse(pair[0], CultureInfo.InvariantCulture);
            if (code != 0)
            {
                Records[^1].Tags.Add((code, pair[1]));
                section = Records[^1] is { Type: "SECTION" } start ? start[2]! : section;
                continue;
            }

            Records.Add(new DxfRecord(section, parent, pair[1], []));
            parent = pair[1] switch
            {
                "TABLE" or "BLOCK" => Records[^1],
                "ENDTAB" or "ENDBLK" => null,
                _ => parent,
            };
        }
    }

    public byte[] Bytes { get; }

    public List<DxfRecord> Records { get; } = [];

    public IEnumerable<DxfRecord> this[string type] => Records.Where(record => record.Type == type);

    public DxfRecord Named(string type, string name) => this[type].Single(record => record[2] == name);

    public string[] Variable(string name) =>
        [
            .. Records[0]
                .Tags.SkipWhile(tag => tag != (9, name))
                .Skip(1)
                .TakeWhile(tag => tag.Code != 9)
                .Select(tag => tag.Value),
        ];

    /// <summary>What ezdxf's audit finds and repairs in the sheets, one line each.</summary>
    public static string[] Audit(IEnumerable<Sheet> sheets)
    {
        const string Script = """
            import glob
            from ezdxf import recover
            for name in sorted(glob.glob("*.dxf")):
                document, loading = recover.readfile(name)
                audit = document.audit()
                for fault in loading.errors + loading.fixes + audit.errors + audit.fixes:
                    print("FAULT", name, fault.message)
            """;
        string python = OutsideProgram.FindPythonWith("ezdxf");
        using var folder = new ScratchFolder();
        foreach ((int index, Sheet sheet) in sheets.Index())
        {
            using FileStream file = File.Create(
                folder.PathOf(FormattableString.Invariant($"{index}-{sheet.FileName}.dxf"))
            );
            DxfWriter.Write(sheet, file);
        }

        (int exitCode, string output) = OutsideProgram.Run(python, folder.Root, "-c", Script);
        return exitCode != 0
            ? [output]
            : [.. output.Split('\n').Where(line => line.StartsWith("FAULT", StringComparison.Ordinal))];
    }
}
