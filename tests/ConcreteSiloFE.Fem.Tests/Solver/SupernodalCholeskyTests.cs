using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;
using CSparse;
using CSparse.Double.Factorization;

namespace ConcreteSiloFE.Fem.Tests.Solver;

internal sealed class SupernodalCholeskyTests
{
    [Test]
    public void Every_instruction_set_agrees_with_CSparse(
        [Values] InstructionSet instructions,
        [Values(1, 13, 24, 70)] int cases
    )
    {
        using var system = new ReferenceSystem(SampleModels.WithEveryPart(24, 16));
        var random = new Random(cases);
        double[][] loads =
        [
            .. Enumerable
                .Range(0, cases)
                .Select(_ => Enumerable.Range(0, system.Size).Select(_ => random.NextDouble()).ToArray()),
        ];
        using var factor = SupernodalCholesky.Factorise(
            system.Equations.Factor,
            system.Blocks,
            Kernels.For(instructions),
            1,
            default
        );

        double[][] solutions = [.. loads.Select(load => load.ToArray())];
        ReferenceSystem.Solve(factor, solutions);

        double[] expected = new double[system.Size];
        SparseCholesky.Create(system.Scalars, ColumnOrdering.MinimumDegreeAtPlusA).Solve(loads[^1], expected);
        Assert.That(solutions[^1], Is.EqualTo(expected).Within(1e-12));
        Assert.That(solutions.Zip(loads, system.RelativeResidual), Is.All.LessThan(1e-10));
    }

    [TestCase(FactorPrecision.FiveBytes, 2.4e-10)]
    [TestCase(FactorPrecision.SixBytes, 1e-12)]
    public void A_compact_factor_loses_no_more_than_its_rounding(FactorPrecision precision, double rounding)
    {
        using var system = new ReferenceSystem(SampleModels.WithEveryPart(48, 30));
        var random = new Random(1);
        double[] load = [.. Enumerable.Range(0, system.Size).Select(_ => random.NextDouble())];
        using var factor = SupernodalCholesky.Factorise(
            system.Equations.Factor,
            system.Blocks,
            Kernels.For(Lanes.Best),
            2,
            default,
            precision
        );
        double[][] solutions =
        [
            [.. load],
        ];

        ReferenceSystem.Solve(factor, solutions);

        // Against CSparse. A rounding of the matrix grows by its condition, which is about 10⁴ once it is scaled.
        double[] expected = new double[system.Size];
        SparseCholesky.Create(system.Scalars, ColumnOrdering.MinimumDegreeAtPlusA).Solve(load, expected);
        Assert.That(solutions[0], Is.EqualTo(expected).Within(1e4 * rounding * expected.Max(Math.Abs)));
    }

    [Test]
    public void Results_are_the_same_to_the_bit_on_any_number_of_threads([Values(2, 3, 8)] int threads)
    {
        FeModel model = SampleModels.WithEveryPart(48, 30);
        LoadSet[] loads = SampleModels.RandomLoads(model, 37);
        using var one = FactorisedModel.Create(model, new SolverOptions { Threads = 1 });
        using var many = FactorisedModel.Create(model, new SolverOptions { Threads = threads });

        double[] Displacements(FactorisedModel structure)
        {
            using Solution solution = structure.Solve(loads);
            double[] all = new double[6 * loads.Length * model.Nodes.Length];
            Parallel.For(0, model.Nodes.Length, node =>
                solution.NodeDisplacements(node, all.AsSpan(6 * loads.Length * node))
            );
            return all;
        }

        Assert.That(Displacements(many).AsSpan().SequenceEqual(Displacements(one)));
    }

    [Test]
    public void A_case_gives_the_same_bits_alone_as_in_a_block_even_when_solves_run_at_once(
        [Values] InstructionSet instructions
    )
    {
        FeModel model = SampleModels.WithEveryPart();
        LoadSet[] loads = SampleModels.RandomLoads(model, 19);
        using var structure = FactorisedModel.Create(model, new SolverOptions { Instructions = instructions });
        double[] together = new double[32 * loads.Length];
        structure.Solve(loads).ShellResultants(40, together);
        double[][] alone = [.. loads.Select(_ => new double[32])];

        Parallel.For(0, loads.Length, i => structure.Solve([loads[i]]).ShellResultants(40, alone[i]));

        Assert.That(
            Enumerable.Range(0, together.Length).Select(i => alone[i % loads.Length][i / loads.Length]),
            Is.EqualTo(together)
        );
    }

    [Test]
    public void A_cancelled_analysis_stops()
    {
        FeModel model = SampleModels.WithEveryPart();
        using var structure = FactorisedModel.Create(model);
        var cancelled = new CancellationToken(canceled: true);

        Assert.Catch<OperationCanceledException>(() => FactorisedModel.Create(model, null, cancelled));
        Assert.Catch<OperationCanceledException>(() => structure.Solve(SampleModels.RandomLoads(model, 3), cancelled));
    }
}
