using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Takes a strip of right-hand sides forwards and back through a factor. The panels are split into a few subtrees,
/// which threads can share, and a crown above them. The split does not depend on the threads, so neither does any sum.
/// </summary>
internal sealed unsafe class Substitution
{
    /// <summary>Smaller subtrees would share out more evenly, but leave more of the factor to the crown.</summary>
    private const double LargestShare = 0.2;

    [ThreadStatic]
    private static NativeBuffer? roomOfThread;

    private readonly SymbolicFactor shape;
    private readonly Kernels kernels;
    private readonly FactorValues factor;
    private readonly (int First, int Last)[] subtrees;
    private readonly int[] crown;

    public Substitution(SymbolicFactor shape, Kernels kernels, FactorValues factor)
    {
        this.shape = shape;
        this.kernels = kernels;
        this.factor = factor;
        var tree = new PanelTree(shape, panel => shape.Width(panel) * (shape.Width(panel) + shape.Rows[panel].Length));
        subtrees = [.. tree.Subtrees(LargestShare)];
        crown = [.. tree.Above(LargestShare).Order()];
    }

    public void Run(Strip x, int threads, CancellationToken cancellation)
    {
        // Only the panels of the subtrees are marked.
        bool[] isLoaded = new bool[shape.Panels];
        Workers.For(subtrees.Length, threads, ForwardInSubtree, cancellation);
        Workers.For(crown.Length, threads, n => TakeFromSubtrees(crown[n], x, isLoaded), cancellation);
        Array.ForEach(crown, panel => Forward(panel, x, shape.Nodes));
        for (int n = crown.Length - 1; n >= 0; n--)
        {
            Backward(crown[n], x);
        }

        Workers.For(subtrees.Length, threads, BackwardInSubtree, cancellation);

        void ForwardInSubtree(int n)
        {
            for (int panel = subtrees[n].First; panel <= subtrees[n].Last; panel++)
            {
                isLoaded[panel] = Forward(panel, x, shape.First(subtrees[n].Last + 1));
            }
        }

        void BackwardInSubtree(int n)
        {
            for (int panel = subtrees[n].Last; panel >= subtrees[n].First; panel--)
            {
                Backward(panel, x);
            }
        }
    }

    private static double* Room() => (roomOfThread ??= new NativeBuffer(FactorValues.Room)).Values;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountBefore(ReadOnlySpan<int> rows, int row) =>
        rows.IsEmpty || rows[^1] < row
            ? rows.Length
            : (rows.BinarySearch(row) is var found && found < 0 ? ~found : found);

    /// <summary>Solves a panel, and passes it on to the rows before a given one. False if it holds no load.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Forward(int panel, Strip x, int endRow)
    {
        int width = shape.Width(panel);
        Strip own = x.From(shape.First(panel));

        // Most load cases act on a small part of the structure, and leave most panels at zero.
        if (!new ReadOnlySpan<long>(own.Values, 6 * width * x.Columns).ContainsAnyExcept(0))
        {
            return false;
        }

        kernels.SolveTriangle(factor.Triangle(panel), width, own);
        PassOn(panel, 0, CountBefore(shape.Rows[panel], endRow), x);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeFromSubtrees(int panel, Strip x, bool[] isLoaded)
    {
        foreach (int source in shape.Updaters[panel])
        {
            if (isLoaded[source])
            {
                ReadOnlySpan<int> rows = shape.Rows[source];
                PassOn(source, CountBefore(rows, shape.First(panel)), CountBefore(rows, shape.First(panel + 1)), x);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassOn(int panel, int first, int end, Strip x)
    {
        double* room = Room();
        fixed (int* rows = shape.Rows[panel])
        {
            while (first < end)
            {
                Slivers slivers = factor.Read(panel, first, end, room);
                kernels.SubtractProducts(slivers, x.From(shape.First(panel)), x, rows + first, null);
                first += slivers.Count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(int panel, Strip x)
    {
        // The processor does not foresee a walk backwards through small panels.
        factor.Prefetch(Math.Max(0, panel - 1));

        int width = shape.Width(panel);
        Strip own = x.From(shape.First(panel));
        ReadOnlySpan<int> below = shape.Rows[panel];
        double* room = Room();
        fixed (int* rows = below)
        {
            int done = 0;
            while (done < below.Length)
            {
                Slivers slivers = factor.Read(panel, done, below.Length, room);
                kernels.SubtractTransposedProducts(slivers, x, rows + done, own);
                done += slivers.Count;
            }
        }

        kernels.SolveTransposedTriangle(factor.Triangle(panel), width, own);
    }
}
