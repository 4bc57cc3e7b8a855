using System.Globalization;
using System.Text.RegularExpressions;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>One project through several issues: its marks, its PDF, and a designer's own bars.</summary>
internal sealed partial class IssueTests
{
    private ScratchFolder _folder = null!;

    [OneTimeSetUp]
    public void IssueTwice()
    {
        _folder = new ScratchFolder();
        Assert.That(Run("a", 0.2, "A").ExitCode, Is.Zero);
        Assert.That(Run("b", 0.26, "B", "--previous", _folder.PathOf("a")).ExitCode, Is.Zero);
    }

    [OneTimeTearDown]
    public void Remove() => _folder.Dispose();

    [Test]
    public void No_mark_changes_its_meaning_and_the_changes_are_listed()
    {
        (var before, var after) = (Marks("a"), Marks("b"));
        string[] kept = [.. before.Keys.Intersect(after.Keys)];
        IEnumerable<string> expected =
        [
            .. before.Keys.Except(kept).Select(mark => $"{mark},removed"),
            .. after.Keys.Except(kept).Select(mark => $"{mark},added"),
            .. kept.Where(mark => before[mark].Total != after[mark].Total).Select(mark => $"{mark},changed"),
        ];

        Assert.That(kept, Is.Not.Empty.And.Length.LessThan(after.Count));
        Assert.That(kept.Select(mark => after[mark].Bar), Is.EqualTo(kept.Select(mark => before[mark].Bar)));
        Assert.That(Rows("b/changes.csv").Select(row => $"{row["mark"]},{row["change"]}"), Is.EquivalentTo(expected));
        Assert.That(Rows("a/changes.csv"), Is.Empty);
    }

    [Test]
    public void A_retired_mark_is_given_to_no_other_bar_and_a_rerun_keeps_the_changes()
    {
        Copy("b", "c");
        Assert.That(Run("c", 0.3, "C").ExitCode, Is.Zero);
        (byte[] pdf, string changes) = (Bytes("c/drawings.pdf"), File.ReadAllText(_folder.PathOf("c/changes.csv")));
        Assert.That(Run("c", 0.3, "C").ExitCode, Is.Zero);

        string[] issues = ["a", "b", "c"];
        var meanings = issues.SelectMany(Marks).ToLookup(mark => mark.Key, mark => mark.Value.Bar);
        Assert.That(meanings.Where(mark => mark.Distinct().Count() > 1), Is.Empty);
        Assert.That(File.ReadAllText(_folder.PathOf("c/changes.csv")), Is.EqualTo(changes).And.Contain("added"));
        Assert.That(Bytes("c/drawings.pdf"), Is.EqualTo(pdf));
    }

    [Test]
    public void An_issue_with_a_schedule_alone_keeps_its_marks_too()
    {
        Copy("a", "old");
        File.Delete(_folder.PathOf("old/marks.json"));

        Assert.That(Run("old", 0.26, "B").ExitCode, Is.Zero);
        Assert.That(Marks("old"), Is.EquivalentTo(Marks("b")));
    }

    [TestCase("\"checksum\"", "", "damaged")]
    [TestCase("shape 00", "shape 11", "damaged")]
    [TestCase("Tank", "Quay", "another project (\"Quay")]
    public void A_bad_previous_issue_is_named_and_nothing_is_overwritten(string text, string by, string cause)
    {
        string name = $"bad{by.Length}";
        Copy("a", name);
        string marks = _folder.PathOf($"{name}/marks.json");
        File.WriteAllText(marks, File.ReadAllText(marks).Replace(text, by, StringComparison.Ordinal));

        Silofe call = Run(name, 0.26, "B");

        Assert.That(call.ExitCode, Is.EqualTo(2));
        Assert.That(call.Error, Does.Contain(marks).And.Contain(cause));
        Assert.That(Bytes($"{name}/schedule.csv"), Is.EqualTo(Bytes("a/schedule.csv")));
    }

    [Test]
    public void The_PDF_has_a_page_of_its_paper_size_for_each_sheet_with_every_mark_as_text()
    {
        string Poppler(string program, params string[] arguments) =>
            OutsideProgram.Run(OutsideProgram.Find(program), _folder.PathOf("b"), arguments).Output;
        string info = Poppler("pdfinfo", "-l", "99", "drawings.pdf");
        string text = Poppler("pdftotext", "drawings.pdf", "-");

        Assert.That(PaperSize().Count(info), Is.EqualTo(Directory.GetFiles(_folder.PathOf("b/drawings")).Length), info);
        Assert.That(text, Does.Contain("Łódź Силос").And.Contain("REVISED since A"));
        Assert.That(Marks("b").Keys.Where(mark => !text.Contains($"-{mark}", StringComparison.Ordinal)), Is.Empty);
    }

    [Test]
    public void The_bars_of_a_run_are_drawn_the_same_when_they_are_given_back()
    {
        Copy("a", "own");
        Silofe call = Run("own", 0.2, "A", "--bars", _folder.PathOf("own/bars.yaml"));

        Assert.That(call.ExitCode, Is.Zero, call.Error);
        Assert.That(Marks("own"), Is.EquivalentTo(Marks("a")));
        Assert.That(call.Error, Does.Not.Contain("are not used"));
    }

    [TestCase(16, 150, 0, "PASS")]
    [TestCase(8, 250, 1, "fails: Minimum steel")]
    public void Own_bars_are_drawn_as_given_and_must_meet_the_rules_for_new_work(
        int size,
        int gap,
        int code,
        string verdict
    )
    {
        string[] entries =
        [
            $"{{ part: wall, direction: hoop, diameter: {size}, spacing: {gap} }}",
            "{ part: wall, direction: vertical, diameter: 12, spacing: 200 }",
            "{ part: roof, direction: x, diameter: 12, spacing: 125 }",
            "{ part: roof, direction: y, diameter: 12, spacing: 125 }",
        ];
        string bars = _folder.Write($"own{size}.yaml", $"existing: {{ bars: [{string.Join(", ", entries)}] }}");

        Silofe call = Run($"own{size}", 0.2, "A", "--bars", bars);

        Assert.That(call.ExitCode, Is.EqualTo(code), call.Error);
        Assert.That(call.Error, Does.Contain(verdict));
        Assert.That(
            Rows($"own{size}/schedule.csv").Select(row => row["diameter"]).Distinct(),
            Is.EquivalentTo(new[] { $"{size}", "12" })
        );
    }

    [Test]
    public void Own_bars_that_leave_a_part_bare_are_incomplete()
    {
        string bars = _folder.Write(
            "few.yaml",
            "existing: { bars: [{ part: wall, direction: hoop, diameter: 16, spacing: 150 }] }"
        );

        Silofe call = Run("few", 0.2, "A", "--bars", bars);

        Assert.That(call.ExitCode, Is.EqualTo(3), call.Error);
        Assert.That(call.Error, Does.Contain("No bars are drawn").And.Contain("roof"));
    }

    [GeneratedRegex(@"size: +(1190\.\d* x 841\.\d*|1683\.\d* x 1190\.\d*|2383\.\d* x 1683\.\d*) pts")]
    private static partial Regex PaperSize();

    private Silofe Run(string output, double wall, string revision, params string[] options)
    {
        string project = string.Create(
            CultureInfo.InvariantCulture,
            $$"""
            name: Tank
            concrete: { class: C30/37 }
            cells: { inner_diameter: 4, wall_thickness: {{wall}}, wall_height: 4 }
            bottom: { type: ground }
            roof: { thickness: 0.2, imposed: 2 }
            product: { name: wheat }
            mesh: { size: 0.8 }
            title_block: { revision: {{revision}}, site: Łódź Силос }
            """
        );
        return Silofe.Run([
            "run",
            _folder.Write($"{output}-silo.yaml", project),
            "--out",
            _folder.PathOf(output),
            .. options,
        ]);
    }

    private byte[] Bytes(string name) => File.ReadAllBytes(_folder.PathOf(name));

    private void Copy(string from, string to)
    {
        foreach (string file in Directory.GetFiles(_folder.PathOf(from), "*", SearchOption.AllDirectories))
        {
            File.Copy(
                file,
                _folder.Write(Path.Combine(to, Path.GetRelativePath(_folder.PathOf(from), file)), ""),
                true
            );
        }
    }

    private Dictionary<string, string>[] Rows(string name)
    {
        string[][] lines = [.. File.ReadAllLines(_folder.PathOf(name)).Select(line => line.Split(','))];
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    private Dictionary<string, (string Bar, int Total)> Marks(string issue)
    {
        string[] columns = ["diameter", "shape", "length", "a", "b", "c", "d", "e"];
        return Rows($"{issue}/schedule.csv")
            .GroupBy(row => row["mark"])
            .ToDictionary(
                same => same.Key,
                same =>
                    (
                        string.Join(' ', columns.Select(key => same.First()[key])),
                        same.Sum(row => int.Parse(row["total"], CultureInfo.InvariantCulture))
                    )
            );
    }
}
