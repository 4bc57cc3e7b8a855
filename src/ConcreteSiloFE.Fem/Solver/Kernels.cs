using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// The dense arithmetic of the solver. A "strip" is a row-major array with six rows per node and a padded number of
/// columns. A "sliver" is one node's six rows of the factor, stored column after column. Each column of a strip is
/// summed in the same order whatever its neighbours, which is why results do not depend on how columns are shared among
/// threads.
/// </summary>
internal abstract unsafe class Kernels
{
    /// <summary>Doubles in one vector.</summary>
    public abstract int VectorLength { get; }

    public static Kernels For(InstructionSet instructions) =>
        instructions switch
        {
            InstructionSet.Avx512 => new VectorKernels<Avx512Lanes, Vector512<double>>(),
            InstructionSet.Avx2 => new VectorKernels<Avx2Lanes, Vector256<double>>(),
            InstructionSet.Arm => new VectorKernels<ArmLanes, Vector128<double>>(),
            _ => new VectorKernels<PortableLanes, Vector128<double>>(),
        };

    /// <summary>
    /// For each sliver i, takes sliver × source from node targetNodes[i] of the target strip.
    /// Vector v of the source's rows belongs at column targetColumns[v], or in its own place if that is null.
    /// </summary>
    public abstract void SubtractProducts(
        Slivers slivers,
        Strip source,
        Strip target,
        int* targetNodes,
        int* targetColumns
    );

    /// <summary>
    /// Takes the sum over i of sliverᵀ × (node sourceNodes[i] of the source strip) from the target's first nodes.
    /// </summary>
    public abstract void SubtractTransposedProducts(Slivers slivers, Strip source, int* sourceNodes, Strip target);

    /// <summary>Solves L·x = b in place, for the first nodes of a packed triangle.</summary>
    public abstract void SolveTriangle(double* triangle, int nodes, Strip x);

    /// <summary>Solves Lᵀ·x = b in place.</summary>
    public abstract void SolveTransposedTriangle(double* triangle, int nodes, Strip x);

    /// <summary>
    /// Multiplies a row-major matrix, of a multiple of four rows, by some nodes' rows in the first columns of a strip.
    /// The product's rows lie a stride apart.
    /// </summary>
    public abstract void MultiplyGathered(
        ReadOnlySpan<double> matrix,
        Strip source,
        ReadOnlySpan<int> nodes,
        int columns,
        Span<double> product,
        int stride
    );

    /// <summary>
    /// Where a node's sliver starts in a packed triangle. It ends with a 6 × 6 triangle that holds reciprocal pivots.
    /// </summary>
    public static int TriangleOffset(int node) => 18 * node * (node + 1);
}

/// <summary>Count slivers in a row, each Depth nodes long.</summary>
/// <param name="ahead">Memory that will be needed next. The kernels ask for it as they pass through the values.</param>
internal readonly unsafe struct Slivers(double* values, int count, int depth, double* ahead = null)
{
    /// <summary>In bytes from the values.</summary>
    public nint Ahead { get; } = ahead is null ? 0 : (nint)ahead - (nint)values;

    /// <summary>They are where the factor keeps them, so the next ones follow.</summary>
    public bool IsInPlace { get; init; }

    public double* Values { get; } = values;

    public int Count { get; } = count;

    public int Depth { get; } = depth;
}

internal readonly unsafe struct Strip(double* values, int columns)
{
    public double* Values { get; } = values;

    /// <summary>From one row to the next.</summary>
    public int Columns { get; } = columns;

    /// <summary>The columns that the substitutions work on.</summary>
    public int Used { get; private init; } = columns;

    public double* Node(int node) => Values + ((nint)node * 6 * Columns);

    public Strip From(int node) => new(Node(node), Columns) { Used = Used };

    /// <summary>Some of its columns, in whole vectors.</summary>
    public Strip Part(int first, int count) => new(Values + first, Columns) { Used = count };

    public void Clear(int nodes) => NativeMemory.Clear(Values, (nuint)nodes * 6 * (nuint)Columns * sizeof(double));
}
