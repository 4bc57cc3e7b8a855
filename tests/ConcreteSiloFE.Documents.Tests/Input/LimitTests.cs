using System.IO.Compression;
using System.Text;
using ConcreteSiloFE.Documents.Input;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;
using static ConcreteSiloFE.Documents.Tests.Input.Samples;

namespace ConcreteSiloFE.Documents.Tests.Input;

internal sealed class LimitTests
{
    [Test]
    public void A_huge_file_is_refused() =>
        Assert.That(Errors(new string('#', InputLimits.YamlBytes + 1)).Single().Message, Does.Contain("limit of 8 MB"));

    [Test]
    public void Deep_nesting_is_refused([Values("[", "{a: ", "- ")] string opening) =>
        Assert.That(Errors("name:\n  " + Repeat(opening, 50_000)).Single().Message, Does.Contain("limit of 20 levels"));

    [Test]
    public void Aliases_that_multiply_are_refused()
    {
        IEnumerable<string> levels = Enumerable
            .Range(1, 12)
            .Select(level => $"k{level}: &k{level} [{Repeat($"*k{level - 1}, ", 9)}]\n");

        Assert.That(Errors("k0: &k0 x\n" + string.Concat(levels)).Single().Message, Does.Contain("aliases expanded"));
    }

    [Test]
    public void Too_many_aliases_are_refused() =>
        Assert.That(
            Errors($"name: &a x\nassumed: [{Repeat("*a, ", 1001)}]").Single().Message,
            Does.Contain("limit of 1000 aliases")
        );

    [Test]
    public void An_alias_of_itself_is_refused() =>
        Assert.That(Errors("cells: &a {x: *a}").Single().Message, Does.Contain("has no anchor"));

    [Test]
    public void The_list_of_mistakes_ends() =>
        Assert.That(Errors(Silo + $"assumed: [{Repeat("[], ", 5000)}]"), Has.Count.EqualTo(InputLimits.Errors + 1));

    [Test]
    public void A_table_with_too_many_columns_is_refused()
    {
        using var folder = new ScratchFolder();
        string path = folder.Write("f.csv", "id,nx" + Repeat(",x", 300));

        Assert.That(
            () => TableFile.Read<Forces>(path),
            Throws.TypeOf<InputException>().With.Message.Contains("256 columns")
        );
    }

    [TestCase("                                                                ", 1_050_000, "limit of 64 MB")]
    [TestCase("<c/>", 1_000_001, "limit of 1000000 cells")]
    [TestCase("<a>", 100, "limit of 64 levels")]
    public void A_workbook_that_unpacks_to_too_much_is_refused(string piece, int count, string expected)
    {
        using var folder = new ScratchFolder();
        string path = folder.PathOf("silo.xlsx");
        using (ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create))
        using (Stream sheet = zip.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
        {
            sheet.Write(Encoding.ASCII.GetBytes($"<worksheet>{Repeat(piece, count)}</worksheet>"));
        }

        Assert.That(() => ProjectFile.Load(path), Throws.TypeOf<InputException>().With.Message.Contains(expected));
    }

    private static string Repeat(string piece, int count) => new StringBuilder().Insert(0, piece, count).ToString();
}
