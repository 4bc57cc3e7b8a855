using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>All elements of a model in one numbering: shells, beams, cores, springs.</summary>
internal sealed class ElementTable
{
    private readonly int[] firstOfKind;

    public ElementTable(FeModel model)
    {
        Model = model;
        int beams = model.Shells.Length;
        int cores = beams + model.Beams.Length;
        int springs = cores + model.Cores.Length;
        firstOfKind = [0, beams, cores, springs];
        Nodes = Adjacency.Collect(springs + model.Springs.Length, add =>
        {
            int element = 0;
            void Next(params ReadOnlySpan<int> nodes)
            {
                foreach (int node in nodes)
                {
                    add(element, node);
                }

                element++;
            }

            foreach (Shell shell in model.Shells)
            {
                Next(shell.N1, shell.N2, shell.N3, shell.N4);
            }

            foreach (Beam beam in model.Beams)
            {
                Next(beam.N1, beam.N2);
            }

            foreach (Core core in model.Cores)
            {
                Next(core.Nodes.AsSpan(0, 8));
            }

            foreach (Spring spring in model.Springs)
            {
                Next(spring.Node);
            }
        });
    }

    public FeModel Model { get; }

    public Adjacency Nodes { get; }

    public int Count => Nodes.Count;

    public int Number(ElementKind kind, int index)
    {
        int end = kind == ElementKind.Spring ? Count : firstOfKind[(int)kind + 1];
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(
            (uint)index,
            (uint)(end - firstOfKind[(int)kind]),
            nameof(index)
        );
        return firstOfKind[(int)kind] + index;
    }

    /// <summary>
    /// Each element's matrices. A block of cells repeats its elements many times, and the copies share one set.
    /// </summary>
    public ElementMatrices[] ComputeMatrices(SolverOptions options, CancellationToken cancellation)
    {
        Dictionary<ElementSignature, int> known = [];
        List<int> originals = [];
        int[] originalOf = new int[Count];
        var signature = new ElementSignature();
        for (int element = 0; element < Count; element++)
        {
            (ElementKind kind, int index) = Identify(element);
            signature.Describe(Model, kind, index, Nodes[element]);
            if (!known.TryGetValue(signature, out originalOf[element]))
            {
                if (Fault(kind, index) is { } reason)
                {
                    throw Refusal(element, reason);
                }

                originalOf[element] = known[signature.Copy()] = originals.Count;
                originals.Add(element);
            }
        }

        var distinct = new ElementMatrices[originals.Count];
        Workers.For(distinct.Length, options.Threads, i => distinct[i] = Matrices(originals[i], options), cancellation);
        int bad = Array.FindIndex(distinct, matrices => !Dense.AllFinite(matrices.Stiffness));
        return bad < 0
            ? Array.ConvertAll(originalOf, i => distinct[i])
            : throw Refusal(originals[bad], "its stiffness is not finite");
    }

    private static ElementMatrices SpringMatrices(Vec3 stiffness)
    {
        double[] matrix = new double[36];
        (matrix[0], matrix[7], matrix[14]) = stiffness;
        return new ElementMatrices(matrix, [], []);
    }

    private (ElementKind Kind, int Index) Identify(int element)
    {
        int kind = firstOfKind.Length - 1;
        while (element < firstOfKind[kind])
        {
            kind--;
        }

        return ((ElementKind)kind, element - firstOfKind[kind]);
    }

    private BadElementException Refusal(int element, string reason)
    {
        (ElementKind kind, int index) = Identify(element);
        return new BadElementException(kind, index, Nodes[element][0], reason);
    }

    private string? Fault(ElementKind kind, int index) =>
        kind switch
        {
            ElementKind.Shell => ShellElement.Fault(Model, Model.Shells[index]),
            ElementKind.Beam => BeamElement.Fault(Model, Model.Beams[index]),
            ElementKind.Core => CoreElement.Fault(Model, Model.Cores[index]),
            _ => Model.Springs[index].Stiffness is { X: >= 0, Y: >= 0, Z: >= 0 }
                ? null
                : "its stiffness is negative or not a number",
        };

    private ElementMatrices Matrices(int element, SolverOptions options) =>
        Identify(element) switch
        {
            (ElementKind.Shell, int index) => ShellElement.Matrices(Model, Model.Shells[index], options.DrillingScale),
            (ElementKind.Beam, int index) => BeamElement.Matrices(Model, Model.Beams[index]),
            (ElementKind.Core, int index) => CoreElement.Matrices(Model, Model.Cores[index]),
            (_, int index) => SpringMatrices(Model.Springs[index].Stiffness),
        };
}
