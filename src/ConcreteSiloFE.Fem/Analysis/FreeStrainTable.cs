using System.Runtime.CompilerServices;
using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>The free strains of a block of load cases, by element.</summary>
internal sealed class FreeStrainTable
{
    private readonly ElementTable elements;
    private readonly ElementMatrices[] matrices;
    private readonly List<(int Element, int Case, int Kind, double Strain)> entries;
    private readonly Adjacency byElement;

    public FreeStrainTable(ElementTable elements, ElementMatrices[] matrices, IReadOnlyList<LoadSet> cases)
    {
        this.elements = elements;
        this.matrices = matrices;
        entries = new(
            cases.Sum(loads => (2 * loads.ShellStrains.Length) + loads.BeamStrains.Length + loads.CoreStrains.Length)
        );
        for (int loadCase = 0; loadCase < cases.Count; loadCase++)
        {
            foreach ((int shell, double membrane, double curvature) in cases[loadCase].ShellStrains)
            {
                Add(elements.Number(ElementKind.Shell, shell), loadCase, 0, membrane);
                Add(elements.Number(ElementKind.Shell, shell), loadCase, 1, curvature);
            }

            foreach ((int beam, double strain) in cases[loadCase].BeamStrains)
            {
                Add(elements.Number(ElementKind.Beam, beam), loadCase, 0, strain);
            }

            foreach ((int core, double strain) in cases[loadCase].CoreStrains)
            {
                Add(elements.Number(ElementKind.Core, core), loadCase, 0, strain);
            }
        }

        byElement = Adjacency.Collect(elements.Count, add =>
        {
            for (int entry = 0; entry < entries.Count; entry++)
            {
                add(entries[entry].Element, entry);
            }
        });
    }

    /// <summary>Adds the equivalent nodal loads of some cases to the strip's first columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddLoads(NodalStrip strip, int firstCase, int count)
    {
        foreach ((int element, int loadCase, int kind, double strain) in entries)
        {
            if (loadCase < firstCase || loadCase >= firstCase + count)
            {
                continue;
            }

            ReadOnlySpan<double> f = matrices[element].FreeStrains[kind].Loads;
            foreach (int node in elements.Nodes[element])
            {
                strip.AddLoad(
                    node,
                    loadCase - firstCase,
                    strain * new Vec3(f[0], f[1], f[2]),
                    strain * new Vec3(f[3], f[4], f[5])
                );
                f = f[6..];
            }
        }
    }

    /// <summary>
    /// Corrects an element's results, found from its displacements, for the strain that causes no stress.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Correct(int element, int cases, Span<double> results)
    {
        foreach (int entry in byElement[element])
        {
            (_, int loadCase, int kind, double strain) = entries[entry];
            double[] restrained = matrices[element].FreeStrains[kind].RestrainedResults;
            for (int row = 0; row < restrained.Length; row++)
            {
                results[(row * cases) + loadCase] += strain * restrained[row];
            }
        }
    }

    private void Add(int element, int loadCase, int kind, double strain)
    {
        if (strain != 0)
        {
            entries.Add((element, loadCase, kind, strain));
        }
    }
}
