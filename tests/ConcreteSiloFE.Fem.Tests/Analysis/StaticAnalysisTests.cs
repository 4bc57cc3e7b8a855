using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Tests.Analysis;

internal sealed class StaticAnalysisTests
{
    private static readonly FeModel Model = SampleModels.WithEveryPart();

    private FactorisedModel structure = null!;

    [OneTimeSetUp]
    public void Factorise() => structure = FactorisedModel.Create(Model);

    [OneTimeTearDown]
    public void Free() => structure.Dispose();

    [Test]
    public void Reactions_balance_the_loads_with_warped_shells_links_springs_strains_and_settlement()
    {
        LoadSet[] loads = SampleModels.RandomLoads(Model, 20);
        loads[0] = loads[0] with
        {
            Forces = [.. loads[0].Forces, new(0, Vec3.UnitX, Vec3.UnitY), new(1, Vec3.UnitZ)],
            ShellStrains = [new(3, 1e-4, 1e-3)],
            BeamStrains = [new(0, 1e-4)],
            CoreStrains = [new(0, 1e-4)],
            Movements = [new(0, new Vec3(1e-3, 0, -2e-3)), new(1, new Vec3(0, 1e-3, 1e-3)), new(2, -1e-3 * Vec3.UnitZ)],
        };

        Solution solution = structure.Solve(loads);

        for (int i = 0; i < loads.Length; i++)
        {
            NodalLoad[] all =
            [
                .. loads[i].Forces,
                .. solution.SupportNodes.Select((_, support) => solution.Reaction(support, i)),
            ];
            Vec3 force = all.Aggregate(default(Vec3), (sum, load) => sum + load.Force);
            Vec3 moment = all.Aggregate(default(Vec3), (sum, load) =>
                sum + load.Moment + Model.Nodes[load.Node].Cross(load.Force)
            );
            Assert.That(new[] { force.Length, moment.Length }, Is.All.LessThan(1e-8));
        }
    }

    [Test]
    public void Ground_that_moves_as_one_carries_the_structure_without_stress()
    {
        var shift = new Vec3(0.01, -0.02, 0.03);

        Solution solution = structure.Solve([
            new LoadSet { Movements = [.. structure.Supports.Nodes.Select(node => new GroundMovement(node, shift))] },
        ]);

        Assert.That(
            Model.Nodes.Select((_, node) => (solution.Translation(node, 0) - shift).Length),
            Is.All.LessThan(1e-12)
        );
        Assert.That(
            solution.SupportNodes.Select((_, support) => solution.Reaction(support, 0).Force.Length),
            Is.All.LessThan(1e-7)
        );
    }

    [Test]
    public void A_slave_moves_rigidly_with_its_master()
    {
        Solution solution = structure.Solve(SampleModels.RandomLoads(Model, 1));

        foreach ((int master, int slave) in Model.Links)
        {
            Vec3 rigid =
                solution.Translation(master, 0)
                + solution.Rotation(master, 0).Cross(Model.Nodes[slave] - Model.Nodes[master]);
            Assert.That((solution.Translation(slave, 0) - rigid).Length, Is.LessThan(1e-15));
            Assert.That(solution.Rotation(slave, 0), Is.EqualTo(solution.Rotation(master, 0)));
        }
    }

    [Test]
    public void A_structure_that_is_free_to_expand_does_so_without_stress()
    {
        FeModel free = Model with
        {
            Nodes = [.. SampleModels.Tube(16, 8).Nodes, new Vec3(6, 1, 0)],
            Beams = [Model.Beams[0] with { N2 = 5 }],
            Links = [],
            Springs = [],
            Restraints = [new Restraint(0, Freedoms.All)],
        };
        using var warm = FactorisedModel.Create(free);

        Solution solution = warm.Solve([
            new LoadSet
            {
                ShellStrains = [.. free.Shells.Select((_, shell) => new ShellStrain(shell, 1e-3, 0))],
                BeamStrains = [new(0, 1e-3)],
                CoreStrains = [new(0, 1e-3)],
            },
        ]);

        double[] results = new double[32 + 12 + 6];
        solution.ShellResultants(33, results);
        solution.BeamForces(0, results.AsSpan(32));
        solution.CoreStresses(0, results.AsSpan(44));
        Assert.That(results, Is.All.EqualTo(0).Within(1e-5));
        Assert.That(
            free.Nodes.Select((at, node) => (solution.Translation(node, 0) - (1e-3 * (at - free.Nodes[0]))).Length),
            Is.All.LessThan(1e-10)
        );
    }

    [Test]
    public void No_cases_give_an_empty_solution() => Assert.That(structure.Solve([]).Cases, Is.Zero);

    [Test]
    public void A_disposed_solution_refuses_to_be_read()
    {
        Solution solution = structure.Solve(SampleModels.RandomLoads(Model, 1));

        solution.Dispose();

        Assert.Throws<ObjectDisposedException>(() => solution.Translation(0, 0));
    }

    [Test]
    public void A_load_that_is_not_finite_is_refused_by_its_case()
    {
        LoadSet[] loads = [new(), new() { Forces = [new NodalLoad(50, new Vec3(double.NaN, 0, 0))] }];

        Assert.That(Assert.Throws<BadLoadException>(() => structure.Solve(loads))!.LoadCase, Is.EqualTo(1));
    }
}
