using System.Text;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Sheets;
using ConcreteSiloFE.Documents.Tests.Report;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests;

/// <summary>
/// Every example in full. Its figures are the program's own, pinned so that no change moves them unseen. They prove
/// nothing right: the tests of each rule do that.
/// </summary>
[TestFixtureSource(nameof(Names))]
internal sealed class ExampleTests(string name)
{
    private static readonly Dictionary<string, MainFigures> Pinned = new()
    {
        ["braganca"] = new(SiloStatus.Pass, 0.952, 2621.2, 451.09, 302),
        ["cement"] = new(SiloStatus.Pass, 0.895, 322.6, 39.13, 247),
        ["damac-silo"] = new(SiloStatus.Pass, 0.952, 1193.9, 234.22, 214),
        ["falcon-terminal"] = new(SiloStatus.Pass, 0.943, 1314.1, 141.29, 187),
        ["feed-mill"] = new(SiloStatus.Pass, 0.952, 284.1, 31.08, 251),
        ["inverted-cone"] = new(SiloStatus.Pass, 0.952, 833.9, 83.85, 352),
        ["rectangular-block"] = new(SiloStatus.Pass, 0.936, 358.8, 34.43, 192),
        ["silo-1960s"] = new(SiloStatus.Fail, 1.504, 232.2, 0.00, 216),
        ["squat-silo"] = new(SiloStatus.Pass, 0.930, 94.1, 7.70, 53),
        ["texas-ethanol"] = new(SiloStatus.Pass, 0.938, 1029.3, 105.91, 116),
    };

    private SiloResult? _result;

    private SiloResult Result => _result ??= Run();

    [OneTimeTearDown]
    public void Forget() => _result = null;

    [Test]
    public void It_keeps_its_main_figures()
    {
        MainFigures expected = Pinned[name];
        Assert.Multiple(() =>
        {
            Assert.That(Result.Status, Is.EqualTo(expected.Status));
            Assert.That(Result.MaxUtilisation, Is.EqualTo(expected.Utilisation).Within(0.5).Percent);
            Assert.That(Result.Analysis.ConcreteVolume, Is.EqualTo(expected.Concrete).Within(0.5).Percent);
            Assert.That((Result.SteelMass ?? 0) / 1000, Is.EqualTo(expected.SteelTonnes).Within(0.5).Percent);
            Assert.That(Result.Analysis.LoadCases, Has.Count.EqualTo(expected.LoadCases));
            Assert.That(Result.NotChecked, Has.Count.AtMost(name == "braganca" ? 2 : int.MaxValue));
        });
    }

    [Test]
    public void Its_bars_check_as_they_were_designed_or_given()
    {
        SiloResult again = Result.Analysis.Check(Result.DesignedBars ?? Result.Analysis.Project.Existing!);

        Assert.That(again.Status, Is.EqualTo(Result.Status));
        Assert.That(again.MaxUtilisation, Is.EqualTo(Result.MaxUtilisation).Within(2).Percent);
    }

    [Test]
    public void Its_report_and_sheets_leave_nothing_in_English_and_stay_under_20_MB()
    {
        var pages = new PageWriter("pt");

        string page = Reports.Write(Result, pages);

        Assert.That(string.Join('\n', pages.Language.Missing), Is.Empty);
        Assert.That(Encoding.UTF8.GetByteCount(page), Is.LessThan(20_000_000));
    }

    [Test]
    public void The_workbook_of_clauses_holds_every_rule_that_its_report_cites() =>
        Assert.That(Clauses.ClauseWorkbookTests.MissingFrom(Result), Is.Empty);

    [Test]
    public void Its_sheets_have_no_text_that_overlaps_or_is_too_small() =>
        Assert.That(DrawingSet.Of(Result, Language.English).SelectMany(Legibility.Faults), Is.Empty);

    [Test]
    public void Its_sheets_place_every_bar_of_its_walls_hoppers_and_slabs() =>
        Assert.That(
            Sheets.PlacingFaults.In(
                Result.Analysis.Silo.Geometry,
                Result.Bars ?? new([]),
                DrawingSet.Of(Result, Language.English)
            ),
            Is.Empty
        );

    private static IEnumerable<string> Names() =>
        Directory
            .GetFiles(Repository.PathOf("examples"), "*.yaml")
            .Select(path => Path.GetFileNameWithoutExtension(path));

    private SiloResult Run()
    {
        Project project = ProjectFile.Load(Repository.PathOf($"examples/{name}.yaml"));
        var analysis = SiloAnalysis.Run(project);
        return project.Existing is { } bars ? analysis.Check(bars) : analysis.Design();
    }

    private sealed record MainFigures(
        SiloStatus Status,
        double Utilisation,
        double Concrete,
        double SteelTonnes,
        int LoadCases
    );
}
