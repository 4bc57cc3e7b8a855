using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Verification.Elements;

namespace ConcreteSiloFE.Fem.Tests.Analysis;

internal sealed class RefusalTests
{
    private static readonly FeModel Sound = SampleModels.FixedTube(12, 4).Model;

    [TestCase(8, 2)]
    [TestCase(64, 60)]
    public void A_structure_without_supports_is_a_mechanism(int around, int up) =>
        Assert.Throws<MechanismException>(() => FactorisedModel.Create(SampleModels.Tube(around, up).Model));

    [Test]
    public void The_direction_that_nothing_holds_is_named([Values(Freedoms.X, Freedoms.Y, Freedoms.Z)] Freedoms free)
    {
        FeModel model = SampleModels.Tube(32, 20).Hold(Freedoms.All & ~free, (_, j) => j == 0).Model;

        Assert.That(
            Assert.Throws<MechanismException>(() => FactorisedModel.Create(model))!.Direction,
            Is.EqualTo(free)
        );
    }

    [Test]
    public void A_large_structure_that_can_only_tip_over_is_a_mechanism([Values(0, 7, 19)] int hinge)
    {
        ShellGrid tube = SampleModels.Tube(48, 80).Hold(Freedoms.Translations, (i, j) => j == 0 && i % 24 == hinge);

        Assert.Throws<MechanismException>(() => FactorisedModel.Create(tube.Model));
    }

    [Test]
    public void A_loose_node_is_named()
    {
        FeModel model = Sound with { Nodes = Sound.Nodes.Add(new Vec3(9, 9, 9)) };

        Assert.That(
            Assert.Throws<MechanismException>(() => FactorisedModel.Create(model))!.Node,
            Is.EqualTo(Sound.Nodes.Length)
        );
    }

    [TestCase("no thickness", "thickness")]
    [TestCase("thickness not a number", "thickness")]
    [TestCase("no area", "no area")]
    [TestCase("bow tie", "folded")]
    [TestCase("axis along the normal", "axes")]
    [TestCase("no modulus", "modulus")]
    [TestCase("infinite modulus", "not finite")]
    public void A_bad_shell_is_named_with_the_reason(string fault, string reason)
    {
        Shell shell = Sound.Shells[7];
        Shell bad = fault switch
        {
            "no thickness" => shell with { Thickness = 0 },
            "thickness not a number" => shell with { Thickness = double.NaN },
            "no area" => shell with { N3 = shell.N2, N4 = shell.N1 },
            "bow tie" => shell with { N3 = shell.N4, N4 = shell.N3 + 1 },
            "axis along the normal" => shell with { Axis1 = shell.Outward },
            "no modulus" => shell with { Material = new Material(0, 0.2) },
            _ => shell with { Material = new Material(double.PositiveInfinity, 0.2) },
        };

        var error = Assert.Throws<BadElementException>(() =>
            FactorisedModel.Create(Sound with { Shells = Sound.Shells.SetItem(7, bad) })
        )!;

        Assert.That((error.Kind, error.Element, error.Node), Is.EqualTo((ElementKind.Shell, 7, shell.N1)));
        Assert.That(error.Reason, Does.Contain(reason));
    }

    [Test]
    public void Bad_beams_cores_and_springs_are_named()
    {
        FeModel[] models =
        [
            Sound with
            {
                Beams = [new Beam(20, 20, 0.3, 0.3, SampleModels.Concrete, Vec3.UnitX)],
            },
            Sound with
            {
                Cores = [new Core([0, 1, 13, 12, 0, 1, 13, 12], Vec3.UnitX, Vec3.UnitY, 1, 1, 1, 1, 1, 1)],
            },
            Sound with
            {
                Springs = [new Spring(20, -Vec3.UnitZ)],
            },
        ];

        Assert.That(
            models.Select(model => Assert.Throws<BadElementException>(() => FactorisedModel.Create(model))!.Kind),
            Is.EqualTo(new[] { ElementKind.Beam, ElementKind.Core, ElementKind.Spring })
        );
    }

    [Test]
    public void A_model_too_large_for_the_memory_is_refused_with_its_size()
    {
        var error = Assert.Throws<ModelTooLargeException>(() =>
            FactorisedModel.Create(Sound, new SolverOptions { MemoryLimit = 1000 })
        )!;

        using var structure = FactorisedModel.Create(Sound);
        Assert.That(error.Bytes, Is.GreaterThan(structure.FactorBytes));
    }

    [Test]
    public void The_estimate_of_a_huge_mesh_does_not_overflow() =>
        Assert.That(
            new[] { 1_000_000_000, long.MaxValue }.Select(nodes => MemoryEstimate.Bytes(nodes, 64)),
            Is.All.GreaterThan(1e13)
        );
}
