using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Verification.Elements;

namespace ConcreteSiloFE.Fem.Tests.Elements;

internal sealed class ShellElementTests
{
    [Test]
    public void Results_do_not_depend_on_node_order_or_on_turning_the_plan(
        [Values(1, 2, 3)] int shift,
        [Values(1, 3)] int step
    )
    {
        FeModel model = SampleModels.WithEveryPart() with { Springs = [], Cores = [] };
        LoadSet loads = SampleModels.RandomLoads(model, 1)[0];
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(37));
        Vec3 Turn(Vec3 v) => new((cos * v.X) - (sin * v.Y), (sin * v.X) + (cos * v.Y), v.Z);
        int Old(int corner) => (shift + (step * corner)) % 4;
        FeModel turned = model with
        {
            Nodes = [.. model.Nodes.Select(Turn)],
            Beams = [model.Beams[0] with { DepthAxis = Turn(model.Beams[0].DepthAxis) }],
            Shells =
            [
                .. model.Shells.Select(s => new Shell(
                    s[Old(0)],
                    s[Old(1)],
                    s[Old(2)],
                    s[Old(3)],
                    s.Thickness,
                    s.Material,
                    Turn(s.Axis1),
                    Turn(s.Outward)
                )),
            ],
        };
        using var before = FactorisedModel.Create(model);
        using var after = FactorisedModel.Create(turned);
        double[] expected = new double[32],
            actual = new double[32];

        before.Solve([loads]).ShellResultants(70, expected);
        after
            .Solve([
                new LoadSet
                {
                    Forces = [.. loads.Forces.Select(f => new NodalLoad(f.Node, Turn(f.Force), Turn(f.Moment)))],
                },
            ])
            .ShellResultants(70, actual);

        Assert.That(
            actual,
            Is.EqualTo(Enumerable.Range(0, 32).Select(i => expected[(8 * Old(i / 8)) + (i % 8)])).Within(1e-8)
        );
    }

    [Test]
    public void A_cantilever_strip_has_the_moment_and_shear_of_statics_whichever_way_it_spans(
        [Values] bool alongAxis1,
        [Values(0.02, 0.5)] double thickness
    )
    {
        ShellGrid grid = new ShellGrid(
            4,
            4,
            (i, j) => new Vec3(0.5 * i, 0.5 * j, 0),
            thickness,
            new Material(3e7, 0)
        ).Hold(Freedoms.All, (i, j) => (alongAxis1 ? i : j) == 0);
        NodalLoad Down(int k) =>
            new(alongAxis1 ? grid.Node(4, k) : grid.Node(k, 4), (k % 4 == 0 ? -2.5 : -5) * Vec3.UnitZ);

        Solution solution = grid.Solve([.. Enumerable.Range(0, 5).Select(Down)]);

        // 10 kN/m downwards at 2 m stretches the upper, outward face at the root.
        double[] root = new double[32];
        solution.ShellResultants(0, root);
        double[] expected = alongAxis1 ? [0, 0, 0, 20, 0, 0, -10, 0] : [0, 0, 0, 0, 20, 0, 0, -10];
        Assert.That(root[..8], Is.EqualTo(expected).Within(1e-6));
    }

    [Test]
    public void The_hemisphere_does_not_hang_on_the_drilling_stiffness([Values(0.1, 10)] double scale) =>
        Assert.That(ObstacleCourse.Hemisphere(16, scale), Is.EqualTo(0.0935).Within(2).Percent);

    [Test]
    public void Translated_copies_share_their_matrices()
    {
        using var structure = FactorisedModel.Create(SampleModels.FixedTube(12, 9).Model);

        Assert.That(structure.Matrices.Distinct(ReferenceEqualityComparer.Instance).Count(), Is.EqualTo(12));
    }
}
