using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>The keys of <c>design</c> that steer the choice of bars and links.</summary>
internal sealed class BarListTests
{
    private const string Tank = """
        concrete: { class: C30/37 }
        cells: { inner_diameter: 4, wall_thickness: 0.2, wall_height: 4 }
        bottom: { type: ground }
        product: { name: wheat }
        mesh: { size: 0.8 }

        """;

    private const string Wide = """
        concrete: { class: C35/45, exposure: XC3 }
        cells: { inner_diameter: 20, wall_thickness: 0.35, wall_height: 40 }
        bottom: { type: ground }
        product: { name: wheat, wall_surface: D2 }
        mesh: { size: 2.5 }

        """;

    [Test]
    public void A_part_takes_its_bars_from_its_own_lists()
    {
        const string Lists =
            "design: { parts: [{ part: wall, direction: vertical, diameters: [14], spacings: [220] }] }";
        ILookup<BarRun, ExistingBars> bars = Designed(Tank + Lists)
            .DesignedBars!.Bars.ToLookup(entry => entry.Direction);

        Assert.That(
            bars[BarRun.Vertical].Select(entry => (entry.Diameter, entry.Spacing)),
            Is.Not.Empty.And.All.EqualTo((14, 220))
        );
        Assert.That(bars[BarRun.Hoop].Select(entry => entry.Diameter), Has.None.EqualTo(14));
    }

    [Test]
    public void A_list_that_cannot_serve_fails_with_the_place()
    {
        Trial run = Trial.Run(Tank + "design: { parts: [{ part: wall, diameters: [6], spacings: [250] }] }");

        Assert.That(run.ExitCode, Is.EqualTo(1));
        Assert.That(run.Messages, Does.Match("fails: Minimum steel .* in wall A1, level"));
    }

    [TestCase("design: { shear_rule: 2010 }", "design.shear_rule")]
    [TestCase("design: { parts: [{ part: wall }] }", "design.parts[1]")]
    public void Mistakes_are_named(string design, string key)
    {
        using var folder = new ScratchFolder();
        Silofe call = Silofe.Run("run", folder.Write("silo.yaml", Tank + design), "--out", folder.PathOf("out"));

        Assert.That(call.ExitCode, Is.EqualTo(2));
        Assert.That(call.Error, Does.Contain(key));
    }

    [Test]
    public void Hoop_tension_brings_links_by_the_rule_of_2004_alone_and_the_run_says_so()
    {
        (SiloResult old, SiloResult recent) = (Designed(Wide), Designed(Wide + "design: { shear_rule: 2023 }"));

        Assert.That(old.DesignedBars!.Links.Max(links => links.ToLevel), Is.GreaterThan(5));
        Assert.That(old.Warnings, Has.Some.Contains("tension lowers").And.Some.Contains("shear_rule: 2023"));
        Assert.That(recent.Status, Is.EqualTo(SiloStatus.Pass));
        Assert.That(recent.DesignedBars!.Links.Select(links => links.FromLevel), Has.All.Zero);
    }

    private static SiloResult Designed(string project)
    {
        using var folder = new ScratchFolder();
        return SiloAnalysis.Run(ProjectFile.Load(folder.Write("silo.yaml", project))).Design();
    }
}
