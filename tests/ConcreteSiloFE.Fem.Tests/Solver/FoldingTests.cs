using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;
using ConcreteSiloFE.Verification.Elements;

namespace ConcreteSiloFE.Fem.Tests.Solver;

/// <summary>The factor of half a structure, held against that of the whole.</summary>
internal sealed class FoldingTests
{
    private static readonly SolverOptions Folding = new() { UsesSymmetry = true };

    internal enum Form
    {
        /// <summary>The mirror passes through nodes.</summary>
        Tube,

        /// <summary>The mirror passes through nodes on one side and through shells on the other.</summary>
        OddTube,

        /// <summary>Two tubes on springs, joined by beams on rigid arms that cross the mirror.</summary>
        JoinedTubes,

        /// <summary>The seam is a whole wall in the mirror, far longer than the cut beside it.</summary>
        DividedTube,

        /// <summary>There is no seam.</summary>
        SeparateTubes,
    }

    [Test]
    public void Half_a_factor_gives_the_movements_of_the_whole(
        [Values] Form form,
        [Values(1, 70)] int cases,
        [Values] InstructionSet instructions
    )
    {
        FeModel model = ModelOf(form);
        LoadSet[] loads = SampleModels.RandomLoads(model, cases);
        using var half = FactorisedModel.Create(model, Folding with { Instructions = instructions });
        using var whole = FactorisedModel.Create(model, new SolverOptions { UsesSymmetry = false });

        double[] expected = Movements(whole, loads);

        Assert.That(half.FactorBytes, Is.LessThan((form == Form.DividedTube ? 1 : 0.75) * whole.FactorBytes));
        Assert.That(Gap(Movements(half, loads), expected), Is.LessThan(1e-9 * expected.Max(Math.Abs)));
    }

    [TestCase(FactorPrecision.FiveBytes, 2.4e-10)]
    [TestCase(FactorPrecision.SixBytes, 1e-12)]
    public void A_compact_half_loses_no_more_than_its_rounding(FactorPrecision precision, double rounding)
    {
        FeModel model = ModelOf(Form.OddTube);
        LoadSet[] loads = SampleModels.RandomLoads(model, 5);
        using var half = FactorisedModel.Create(model, Folding with { Precision = precision });
        using var whole = FactorisedModel.Create(model, new SolverOptions { UsesSymmetry = false });

        double[] expected = Movements(whole, loads);

        // A rounding grows by the condition of the scaled matrix, which is about 10⁴.
        Assert.That((half.Equations.Folding is not null, half.Factor.Precision), Is.EqualTo((true, precision)));
        Assert.That(Gap(Movements(half, loads), expected), Is.LessThan(1e4 * rounding * expected.Max(Math.Abs)));
    }

    [Test]
    public void The_number_of_threads_changes_no_bit([Values(2, 5)] int threads, [Values(3, 70)] int cases)
    {
        FeModel model = ModelOf(Form.OddTube);
        LoadSet[] loads = SampleModels.RandomLoads(model, cases);
        using var one = FactorisedModel.Create(model, Folding with { Threads = 1 });
        using var many = FactorisedModel.Create(model, Folding with { Threads = threads });

        Assert.That(Gap(Movements(many, loads), Movements(one, loads)), Is.Zero);
    }

    [Test]
    public void A_symmetric_mesh_is_not_folded_if_anything_differs_from_its_image(
        [Values("thickness", "restraint", "spring", "node")] string difference,
        [Values(40, 52)] int place
    )
    {
        FeModel even = ModelOf(Form.OddTube);
        Shell shell = even.Shells[place];
        FeModel model = difference switch
        {
            "thickness" => even with { Shells = even.Shells.SetItem(place, shell with { Thickness = 0.200_001 }) },
            "restraint" => even with { Restraints = even.Restraints.Add(new Restraint(place, Freedoms.Y)) },
            "spring" => even with { Springs = [new Spring(place, new Vec3(0, 0, 10))] },
            _ => even with { Nodes = even.Nodes.SetItem(place, even.Nodes[place] + new Vec3(0, 0, 1e-6)) },
        };
        LoadSet[] loads = SampleModels.RandomLoads(model, 2);
        using var tried = FactorisedModel.Create(model, Folding);
        using var whole = FactorisedModel.Create(model, new SolverOptions { UsesSymmetry = false });

        Assert.That(tried.Equations.Folding, Is.Null);
        Assert.That(Gap(Movements(tried, loads), Movements(whole, loads)), Is.Zero);
    }

    // Sliding along the mirror's normal is an odd movement, and rising is an even one.
    [Test]
    public void A_mechanism_is_found_whether_it_is_even_or_odd([Values(Freedoms.Y, Freedoms.Z)] Freedoms free)
    {
        FeModel model = SampleModels.Tube(33, 24).Hold(Freedoms.All & ~free, (_, j) => j == 0).Model;

        MechanismException found = Assert.Throws<MechanismException>(() => FactorisedModel.Create(model, Folding))!;

        Assert.That(found.Direction, Is.EqualTo(free));
    }

    private static double Gap(double[] a, double[] b) => a.Zip(b, (x, y) => Math.Abs(x - y)).Aggregate(Math.Max);

    private static double[] Movements(FactorisedModel structure, LoadSet[] loads)
    {
        using Solution solution = structure.Solve(loads);
        double[] all = new double[6 * loads.Length * structure.Model.Nodes.Length];
        for (int node = 0; node < structure.Model.Nodes.Length; node++)
        {
            solution.NodeDisplacements(node, all.AsSpan(6 * loads.Length * node));
        }

        return all;
    }

    private static FeModel ModelOf(Form form) =>
        form switch
        {
            Form.Tube => SampleModels.FixedTube(32, 24).Model,
            Form.OddTube => SampleModels.FixedTube(33, 24).Model,
            Form.DividedTube => DividedTube(),
            _ => TwoTubes(isJoined: form == Form.JoinedTubes),
        };

    private static FeModel DividedTube()
    {
        const int Around = 48;
        const int Up = 24;
        const int Across = 10;
        ShellGrid tube = SampleModels.FixedTube(Around, Up);
        FeModel model = tube.Model;

        // The wall is graded, which leaves its own plane as the only mirror.
        int Node(int i, int j) =>
            i == 0 ? tube.Node(0, j)
            : i == Across ? tube.Node(Around / 2, j)
            : model.Nodes.Length + ((i - 1) * (Up + 1)) + j;
        IEnumerable<Vec3> nodes =
            from i in Enumerable.Range(1, Across - 1)
            from j in Enumerable.Range(0, Up + 1)
            select new Vec3(3 - (6.0 * i * i / (Across * Across)), 0, 0.5 * j);
        IEnumerable<Shell> shells =
            from i in Enumerable.Range(0, Across)
            from j in Enumerable.Range(0, Up)
            select new Shell(
                Node(i, j),
                Node(i + 1, j),
                Node(i + 1, j + 1),
                Node(i, j + 1),
                0.2,
                SampleModels.Concrete,
                Vec3.UnitX,
                Vec3.UnitY
            );
        return model with { Nodes = [.. model.Nodes, .. nodes], Shells = [.. model.Shells, .. shells] };
    }

    private static FeModel TwoTubes(bool isJoined)
    {
        ShellGrid grid = SampleModels.FixedTube(17, 12);
        FeModel one = grid.Model;
        int count = one.Nodes.Length;
        static Vec3 Reflected(Vec3 vector) => vector with { X = -vector.X };
        Vec3 Image(Vec3 point) => Reflected(point) + new Vec3(8, 0, 0);
        Shell Other(Shell shell) =>
            shell with
            {
                N1 = shell.N4 + count,
                N2 = shell.N3 + count,
                N3 = shell.N2 + count,
                N4 = shell.N1 + count,
                Axis1 = Reflected(shell.Axis1),
                Outward = Reflected(shell.Outward),
            };
        FeModel both = one with
        {
            Nodes = [.. one.Nodes, .. one.Nodes.Select(Image)],
            Shells = [.. one.Shells, .. one.Shells.Select(Other)],
            Restraints = [.. one.Restraints, .. one.Restraints.Select(held => held with { Node = held.Node + count })],
        };
        int top = grid.Node(1, 12);
        Vec3 arm = one.Nodes[top] + new Vec3(0.3, 0.1, 0.2);
        return !isJoined
            ? both
            : both with
            {
                Nodes = [.. both.Nodes, arm, Image(arm)],
                Links = [new RigidLink(top, 2 * count), new RigidLink(top + count, (2 * count) + 1)],
                Beams = [new Beam(2 * count, (2 * count) + 1, 0.3, 0.5, SampleModels.Concrete, Vec3.UnitZ)],
                Restraints = [],
                Springs = [.. both.Restraints.Select(held => new Spring(held.Node, new Vec3(1e6, 2e6, 3e6)))],
            };
    }
}
