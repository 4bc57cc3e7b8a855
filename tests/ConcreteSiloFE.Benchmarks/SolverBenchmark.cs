using System.Diagnostics;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;
using ConcreteSiloFE.Fem.Tests.Solver;
using ConcreteSiloFE.Meshing;
using CSparse;
using CSparse.Double.Factorization;

namespace ConcreteSiloFE.Benchmarks;

/// <summary>
/// The solver alone, on a project's stiffness matrix. Each step takes seconds and is timed once, cold, as a user meets
/// it.
/// </summary>
internal static class SolverBenchmark
{
    private const int Cases = 128;

    public static void AgainstCSparse(string project)
    {
        using var system = new ReferenceSystem(Mesh(project).Model);

        // Every freedom is loaded, so our solver gains nothing from skipping zeros.
        double[][] loads = new double[Cases][];
        for (int i = 0; i < Cases; i++)
        {
            loads[i] = [.. Enumerable.Range(i * system.Size, system.Size).Select(entry => Noise.At(entry))];
        }

        Console.WriteLine($"{system.Size} freedoms, {Cases} load cases");
        int threads = Environment.ProcessorCount;
        double ours = Report("ConcreteSiloFE", system, loads, () =>
        {
            var shape = new SymbolicFactor(
                EliminationOrder.Best(system.Equations.Graph, system.Equations.Points, threads, default)
            );
            var factor = SupernodalCholesky.Factorise(shape, system.Blocks, Kernels.For(Lanes.Best), threads, default);
            return (shape.Entries, SolveAndFree);

            void SolveAndFree(double[][] solutions)
            {
                ReferenceSystem.Solve(factor, solutions);
                factor.Dispose();
            }
        });
        double theirs = Report("CSparse", system, loads, () =>
        {
            var factor = SparseCholesky.Create(system.Scalars, ColumnOrdering.MinimumDegreeAtPlusA);
            return (factor.NonZerosCount, solutions =>
                Array.ForEach(solutions, vector => factor.Solve(vector, vector))
            );
        });
        Console.WriteLine($"ConcreteSiloFE is {theirs / ours:0.0} times as fast.");
    }

    /// <summary>Where the time of an analysis goes.</summary>
    public static void Stages(string project)
    {
        SiloMesh mesh = Timed("Mesh", () => Mesh(project));
        FeModel model = mesh.Model;
        using FactorisedModel structure = Timed("Order, assemble and factorise", () => FactorisedModel.Create(model));
        SymbolicFactor shape = structure.Equations.Factor;
        double operations = Enumerable.Range(0, shape.Panels).Sum(shape.Operations);
        Console.WriteLine(
            $"  {structure.Freedoms} freedoms, {mesh.Elements} elements, "
                + $"{structure.Matrices.Distinct().Count()} of them distinct"
        );
        Console.WriteLine($"  factor {structure.FactorBytes / 1e9:0.00} GB, {operations / 1e9:0} Gflop");
        long needed = MemoryEstimate.Bytes(structure.Equations, structure.Factor.Precision, 64);
        Console.WriteLine($"  memory for 64 cases {needed / 1e9:0.00} GB");
        Console.WriteLine(
            $"  estimated from the node count {MemoryEstimate.Bytes(model.Nodes.Length, 64) / 1e9:0.00} GB"
        );

        var weight = new LoadSet
        {
            Forces = [.. mesh.NodeVolumes.Select((volume, node) => new NodalLoad(node, -25 * volume * Vec3.UnitZ))],
        };
        using Solution solution = Timed("Solve 64 cases", () => structure.Solve([.. Enumerable.Repeat(weight, 64)]));
        Timed("Recover their shell forces", () =>
            Parallel.For(0, model.Shells.Length, shell =>
                solution.ShellResultants(shell, stackalloc double[32 * solution.Cases])
            )
        );
        Timed("Find 12 modes", () =>
            ModalAnalysis.Solve(structure, [.. mesh.NodeVolumes.Select(volume => 2.5 * volume * new Vec3(1, 1, 1))], 12)
        );
    }

    private static SiloMesh Mesh(string project) => SiloModel.Of(ProjectFile.Load(project)).FullMesh;

    private static T Timed<T>(string name, Func<T> step)
    {
        var clock = Stopwatch.StartNew();
        TimeSpan before = Environment.CpuUsage.TotalTime;
        T result = step();
        Console.WriteLine(
            $"{name}: {clock.Elapsed.TotalSeconds:0.00} s "
                + $"({(Environment.CpuUsage.TotalTime - before).TotalSeconds:0.00} s of CPU)"
        );
        return result;
    }

    private static double Report(
        string name,
        ReferenceSystem system,
        double[][] loads,
        Func<(long Entries, Action<double[][]> SolveInPlace)> factorise
    )
    {
        double[][] solutions = [.. loads.Select(load => load.ToArray())];
        GC.Collect();
        var clock = Stopwatch.StartNew();
        (long entries, Action<double[][]> solve) = factorise();
        double factorising = clock.Elapsed.TotalSeconds;
        solve(solutions);
        double total = clock.Elapsed.TotalSeconds;
        double residual = solutions
            .Zip(loads)
            .AsParallel()
            .Max(pair => system.RelativeResidual(pair.First, pair.Second));
        Console.WriteLine(
            $"{name}: order and factorise {factorising:0.00} s, solve {total - factorising:0.00} s, "
                + $"total {total:0.00} s; "
                + $"{entries / 1e6:0} million entries; largest relative residual {residual:0.0e0}"
        );
        return total;
    }
}
