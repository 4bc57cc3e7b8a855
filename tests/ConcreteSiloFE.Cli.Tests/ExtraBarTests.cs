using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

/// <summary>Four cells whose joints bend their walls, with base bars and extra bars.</summary>
internal sealed class ExtraBarTests
{
    private const string Block = """
        concrete: { class: C30/37 }
        cells:
          { columns: 2, rows: 2, inner_diameter: 6.46, wall_thickness: 0.2, wall_height: 14, pitch: 7.08,
            joint_width: 1.9 }
        bottom: { type: ground }
        product: { name: wheat }
        mesh: { size: 0.8 }
        """;

    private Project _project = null!;
    private SiloResult _design = null!;

    [OneTimeSetUp]
    public void DesignOnce()
    {
        using var folder = new ScratchFolder();
        _project = ProjectFile.Load(folder.Write("block.yaml", Block));
        _design = SiloAnalysis.Run(_project).Design();
    }

    [Test]
    public void They_take_less_steel_than_even_bars()
    {
        SiloResult even = SiloAnalysis.Run(_project with { Design = new DesignOptions { ExtraBars = false } }).Design();

        Assert.That(_design.Status, Is.EqualTo(SiloStatus.Pass));
        Assert.That(even.DesignedBars!.Bars.Where(bars => bars.Adds), Is.Empty);
        Assert.That(_design.SteelMass, Is.LessThan(even.SteelMass!.Value));
    }

    [Test]
    public void They_pass_a_check_on_a_finer_mesh_and_the_base_bars_alone_do_not()
    {
        Existing bars = _design.DesignedBars!;
        var finer = SiloAnalysis.Run(_project with { Mesh = new MeshOptions { Size = 0.4 } });

        Assert.That(finer.Check(bars).Status, Is.EqualTo(SiloStatus.Pass));
        Existing bare = bars with { Bars = [.. bars.Bars.Where(entry => !entry.Adds)] };
        Assert.That(_design.Analysis.Check(bare).Status, Is.EqualTo(SiloStatus.Fail));
    }

    [Test]
    public void Given_back_they_are_drawn_the_same()
    {
        SiloResult own = SiloModel.Of(_project).Detail(_design.DesignedBars!);

        Assert.That(own.Status, Is.EqualTo(SiloStatus.Pass));
        Assert.That(own.SteelMass, Is.EqualTo(_design.SteelMass).Within(0.1).Percent);
    }

    [Test]
    public void Vertical_bars_keep_one_spacing_up_the_wall() =>
        Assert.That(
            _design
                .DesignedBars!.Bars.Where(bars => bars is { Direction: BarRun.Vertical, Adds: false })
                .SelectMany(
                    bars =>
                        bars.Face == BarPosition.Both ? [BarPosition.Inner, BarPosition.Outer] : new[] { bars.Face },
                    (bars, face) => (face, bars.Spacing)
                )
                .Distinct()
                .ToList(),
            Has.Count.EqualTo(2)
        );
}
