using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Analysis;

/// <summary>
/// Solves the load cases in blocks on one factorisation. A block's displacements are dropped once it has been read.
/// </summary>
internal static class CaseSolver
{
    public const int CasesInBlock = 64;

    /// <summary>The load case that starts each block.</summary>
    public static int[] FirstCases(int cases) => [.. Enumerable.Range(0, cases).Where(n => n % CasesInBlock == 0)];

    public static AnalysisResults Solve(
        Structure structure,
        LoadPlan plan,
        IReadOnlyList<Gauge> gauges,
        RunControl control,
        Stage? stage = null
    )
    {
        var format = StationFormat.Of(structure.Mesh);
        int[] watched = NodeMovements.NodesOf(structure.Mesh);
        AnalysisResults? Completed(AnalysisResults? rest, Blocks blocks) =>
            rest is not null
            && GaugeReadings.Of(gauges, blocks, format, plan.Cases, control) is { } points
            && NodeMovements.In(blocks, watched, plan.Cases.Length) is { } movements
                ? rest with
                {
                    Points = points,
                    Displacements = movements,
                }
                : null;

        stage ??= Stage.Uncached;
        if (
            stage.Find() is { } kept
            && Completed(Stage.ValueIn<AnalysisResults>(kept, SharedObjects.None), kept) is { } known
        )
        {
            return known;
        }

        using BlockWriter store = stage.Begin();
        var shells = new StationForces(GaugeReadings.FieldsOf(gauges), format, store);
        AnalysisResults results = Solve(
            structure,
            plan,
            shells,
            (solution, first) => NodeMovements.Keep(watched, solution, first, store),
            control
        );
        if (results.Equilibrium.Any(sums => !(sums.Error <= EquilibriumSums.Tolerance)) && structure.RaisePrecision())
        {
            store.Dispose();
            return Solve(structure, plan, gauges, control, stage);
        }

        Stage.AddValue(store, results, SharedObjects.None);
        return Completed(results, store.Finish())!;
    }

    private static AnalysisResults Solve(
        Structure structure,
        LoadPlan plan,
        StationForces shells,
        Action<Solution, int> keepMovements,
        RunControl control
    )
    {
        structure.Factorised();
        int cases = plan.Cases.Length;
        var members = new MemberReader(structure.Mesh, cases);
        ImmutableArray<Vec3> nodes = structure.Mesh.Model.Nodes;
        var sums = new EquilibriumSums[cases];
        Vec3[][] shapes = [.. plan.Shapes.Select(_ => new Vec3[nodes.Length])];
        for (int first = 0; first < cases; first += CasesInBlock)
        {
            control.Report("Solving the load cases", (double)first / cases);
            var loads = new LoadSet[Math.Min(CasesInBlock, cases - first)];
            Parallel.For(0, loads.Length, control.Parallel, n =>
                loads[n] = LoadBuilder.Build(structure.Mesh, plan.Cases[first + n])
            );

            using Solution solution = Solve(structure, loads, n => plan.Cases[first + n].Name, control);
            Parallel.Invoke(
                control.Parallel,
                () => shells.Keep(solution, first, control),
                () =>
                {
                    members.Read(solution, first);
                    keepMovements(solution, first);
                    for (int n = 0; n < loads.Length; n++)
                    {
                        sums[first + n] = SumsOf(plan.Cases[first + n].Name, loads[n], solution, n, nodes);
                    }

                    foreach ((Combination combination, Vec3[] shape) in plan.Shapes.Zip(shapes))
                    {
                        AddToShape(shape, combination, solution, first);
                    }
                }
            );
        }

        return new AnalysisResults
        {
            Points = [],
            Dofs = structure.Solver.Freedoms,
            Beams = members.Beams,
            JointStrips = members.JointStrips,
            Displacements = new Dictionary<int, Response>(),
            Reactions = members.Reactions,
            Equilibrium = [.. sums],
            Shapes = [.. plan.Shapes.Zip(shapes, (combination, shape) => new DeformedShape(combination, [.. shape]))],
        };
    }

    private static Solution Solve(Structure structure, LoadSet[] loads, Func<int, string> nameOf, RunControl control)
    {
        try
        {
            return structure.Solver.Solve(loads, control.Cancellation);
        }
        catch (BadLoadException bad)
        {
            throw new InvalidOperationException($"The load case {nameOf(bad.LoadCase)} is not finite.", bad);
        }
    }

    private static void AddToShape(Vec3[] shape, Combination combination, Solution solution, int firstCase)
    {
        CaseFactor[] terms =
        [
            .. combination.Factors.Where(term => term.Case >= firstCase && term.Case < firstCase + solution.Cases),
        ];
        for (int node = 0; node < shape.Length; node++)
        {
            foreach (CaseFactor term in terms)
            {
                shape[node] += term.Factor * solution.Translation(node, term.Case - firstCase);
            }
        }
    }

    private static EquilibriumSums SumsOf(
        string name,
        LoadSet loads,
        Solution solution,
        int loadCase,
        ImmutableArray<Vec3> nodes
    )
    {
        (Vec3 Force, Vec3 Moment, double Size) Sum(IEnumerable<NodalLoad> all)
        {
            (Vec3 force, Vec3 moment, double size) = (default, default, 0);
            foreach (NodalLoad load in all)
            {
                (force, size) = (force + load.Force, size + load.Force.Length);
                moment += load.Moment + nodes[load.Node].Cross(load.Force);
            }

            return (force, moment, size);
        }

        (Vec3 f, Vec3 m, double applied) = Sum(loads.Forces);
        (Vec3 rf, Vec3 rm, double reacted) = Sum(
            Enumerable.Range(0, solution.SupportNodes.Length).Select(n => solution.Reaction(n, loadCase))
        );
        double arm = Math.Max(1, solution.SupportNodes.Max(node => nodes[node].Length));
        double error = Math.Max((f + rf).Length, (m + rm).Length / arm) / Math.Max(1, Math.Max(applied, reacted));
        return new EquilibriumSums(name, [f.X, f.Y, f.Z, m.X, m.Y, m.Z], [rf.X, rf.Y, rf.Z, rm.X, rm.Y, rm.Z], error);
    }
}
