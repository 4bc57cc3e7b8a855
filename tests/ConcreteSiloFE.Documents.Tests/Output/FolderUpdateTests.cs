using System.Text;
using ConcreteSiloFE.Documents.Output;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Output;

internal sealed class FolderUpdateTests
{
    private ScratchFolder _folder = null!;

    [SetUp]
    public void WriteFirstRun()
    {
        _folder = new ScratchFolder();
        Write("first", "summary.json", "schedule.xlsx", "drawings/a.dxf", "drawings/b.dxf");
    }

    [TearDown]
    public void Remove() => _folder.Dispose();

    [Test]
    public void A_rerun_removes_its_stale_sheets_and_nothing_else()
    {
        _folder.Write("drawings/mine.dxf", "mine");
        _folder.Write("notes.txt", "mine");

        Assert.That(Write("second", "summary.json", "schedule.xlsx", "drawings/a.dxf"), Is.Empty);
        Assert.That(
            Contents(),
            Is.EquivalentTo(
                new[]
                {
                    "summary.json second",
                    "schedule.xlsx second",
                    "drawings/a.dxf second",
                    "drawings/mine.dxf mine",
                    "notes.txt mine",
                }
            )
        );
    }

    [Test]
    public void A_file_that_the_user_made_or_changed_is_kept_beside_the_new_one()
    {
        _folder.Write("schedule.xlsx", "edited");
        _folder.Write("drawings/b.dxf", "edited");
        _folder.Write("bars.yaml", "mine");

        Assert.That(Write("second", "schedule.xlsx", "bars.yaml", "drawings/a.dxf"), Has.Count.EqualTo(3));
        Assert.That(
            Contents(),
            Is.SupersetOf(
                new[]
                {
                    "schedule.xlsx second",
                    "schedule.xlsx.bak edited",
                    "drawings/b.dxf.bak edited",
                    "bars.yaml second",
                    "bars.yaml.bak mine",
                }
            )
        );
    }

    [Test]
    public void A_check_leaves_the_drawings_of_a_design_and_the_next_design_still_knows_them()
    {
        Write("check", "summary.json");
        Assert.That(Contents(), Does.Contain("drawings/b.dxf first"));

        Write("third", "summary.json", "drawings/a.dxf");
        Assert.That(Contents(), Has.None.StartsWith("drawings/b"));
    }

    [Test]
    public void A_workbook_that_is_open_elsewhere_is_named_and_nothing_changes()
    {
        string[] before = Contents();
        using (File.Open(_folder.PathOf("schedule.xlsx"), FileMode.Open, FileAccess.Read, FileShare.None))
        {
            Assert.That(
                () => Write("second", "summary.json", "schedule.xlsx"),
                Throws.TypeOf<InputException>().With.Message.Match("schedule.xlsx.*Excel")
            );
        }

        Assert.That(Contents(), Is.EquivalentTo(before));
    }

    [Test]
    public void A_failure_half_way_puts_the_earlier_results_back()
    {
        string[] before = Contents();
        Directory.CreateDirectory(_folder.PathOf("report.html"));

        Assert.Throws<InputException>(() => Write("second", "summary.json", "drawings/a.dxf", "report.html"));
        Assert.That(Contents(), Is.EquivalentTo(before));
    }

    private List<string> Write(string text, params string[] names) =>
        new FolderUpdate(_folder.Root).Replace([
            .. names.Select(name => new OutputFile(name, Encoding.UTF8.GetBytes(text))),
        ]);

    private string[] Contents() =>
        [
            .. Directory
                .EnumerateFiles(_folder.Root, "*", SearchOption.AllDirectories)
                .Where(path => Path.GetFileName(path) != ".silofe-files")
                .Select(path =>
                    $"{Path.GetRelativePath(_folder.Root, path).Replace('\\', '/')} {File.ReadAllText(path)}"
                ),
        ];
}
