using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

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
    private readonly (Folding Folding, FactorValues Odd)? seam;
    private readonly (int First, int Last)[] subtrees;

    /// <summary>The panels above the subtrees, ascending. Those of a seam are the last.</summary>
    private readonly int[] crown;
    private readonly int beforeSeam;

    /// <param name="seam">Where the factor is that of half a structure: its fold, and the seam's second factor.</param>
    public Substitution(
        SymbolicFactor shape,
        Kernels kernels,
        FactorValues factor,
        (Folding Folding, FactorValues Odd)? seam
    )
    {
        (this.shape, this.kernels, this.factor, this.seam) = (shape, kernels, factor, seam);
        int seamPanel = seam?.Folding.SeamPanel ?? shape.Panels;
        var tree = new PanelTree(shape, seamPanel, panel =>
            shape.Width(panel) * (shape.Width(panel) + shape.Rows[panel].Length)
        );
        subtrees = [.. tree.Subtrees(LargestShare)];
        crown = [.. tree.Above(LargestShare).Order()];
        beforeSeam = crown.Length - (shape.Panels - seamPanel);
    }

    public void Run(Strip whole, int threads, CancellationToken cancellation)
    {
        Strip x = seam?.Folding.Close(whole, threads, cancellation) ?? whole;

        // Only the panels of the subtrees are marked.
        var loaded = new Strip[shape.Panels];
        Workers.For(subtrees.Length, threads, ForwardInSubtree, cancellation);
        Workers.For(crown.Length, threads, n => TakeFromSubtrees(crown[n], loaded), cancellation);
        ThroughCrown(x, threads, cancellation);
        Workers.For(subtrees.Length, threads, BackwardInSubtree, cancellation);
        seam?.Folding.Open(whole, threads, cancellation);

        void ForwardInSubtree(int n)
        {
            for (int panel = subtrees[n].First; panel <= subtrees[n].Last; panel++)
            {
                loaded[panel] = Forward(factor, panel, x, shape.First(subtrees[n].Last + 1));
            }
        }

        void BackwardInSubtree(int n)
        {
            for (int panel = subtrees[n].Last; panel >= subtrees[n].First; panel--)
            {
                Backward(factor, panel, x);
            }
        }
    }

    private static double* Room() => (roomOfThread ??= new NativeBuffer(FactorValues.Room)).Values;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountBefore(ReadOnlySpan<int> rows, int row) =>
        rows.IsEmpty || rows[^1] < row
            ? rows.Length
            : (rows.BinarySearch(row) is var found && found < 0 ? ~found : found);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsZero(Strip own, int rows, int column)
    {
        for (double* at = own.Values + column, end = at + (rows * own.Columns); at < end; at += own.Columns)
        {
            if (Vector256.Load(at) != Vector256<double>.Zero || Vector256.Load(at + 4) != Vector256<double>.Zero)
            {
                return false;
            }
        }

        return true;
    }

    private void ThroughCrown(Strip x, int threads, CancellationToken cancellation)
    {
        if (seam is not var (fold, odd))
        {
            Forward(factor, crown, x);
            Backward(factor, crown, x);
            return;
        }

        // Two threads take a half of the structure each. One thread takes both at once, and reads the factor once.
        void InParts(int parts, Action<int, Strip> work) =>
            Workers.For(parts, threads, n => work(n, x.Part(n * x.Used / parts, x.Used / parts)), cancellation);

        InParts(Math.Min(threads, 2), (_, part) => Forward(factor, crown.AsSpan(..beforeSeam), part));
        fold.Mix(x, 0.5);
        InParts(2, (n, part) =>
        {
            Forward(n == 0 ? factor : odd, crown.AsSpan(beforeSeam..), part);
            Backward(n == 0 ? factor : odd, crown.AsSpan(beforeSeam..), part);
        });
        fold.Mix(x, 1);
        InParts(Math.Min(threads, 2), (_, part) => Backward(factor, crown.AsSpan(..beforeSeam), part));
    }

    private void Forward(FactorValues values, ReadOnlySpan<int> panels, Strip x)
    {
        foreach (int panel in panels)
        {
            Forward(values, panel, x, shape.Nodes);
        }
    }

    private void Backward(FactorValues values, ReadOnlySpan<int> panels, Strip x)
    {
        for (int n = panels.Length - 1; n >= 0; n--)
        {
            Backward(values, panels[n], x);
        }
    }

    /// <summary>Solves a panel, and passes it on to the rows before a given one. Gives its loaded columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Strip Forward(FactorValues values, int panel, Strip x, int endRow)
    {
        int width = shape.Width(panel);
        Strip own = x.From(shape.First(panel));

        // Most load cases act on a small part of the structure, and leave most panels at zero.
        (int first, int end) = (0, x.Used);
        while (first < end && IsZero(own, 6 * width, first))
        {
            first += Lanes.Widest;
        }

        while (first < end && IsZero(own, 6 * width, end - Lanes.Widest))
        {
            end -= Lanes.Widest;
        }

        Strip loaded = x.Part(first, end - first);
        if (first < end)
        {
            kernels.SolveTriangle(values.Triangle(panel), width, loaded.From(shape.First(panel)));
            PassOn(values, panel, 0, CountBefore(shape.Rows[panel], endRow), loaded);
        }

        return loaded;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeFromSubtrees(int panel, Strip[] loaded)
    {
        foreach (int source in shape.Updaters[panel])
        {
            if (loaded[source].Used > 0)
            {
                ReadOnlySpan<int> rows = shape.Rows[source];
                int first = CountBefore(rows, shape.First(panel));
                PassOn(factor, source, first, CountBefore(rows, shape.First(panel + 1)), loaded[source]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PassOn(FactorValues values, int panel, int first, int end, Strip x)
    {
        double* room = Room();
        fixed (int* rows = shape.Rows[panel])
        {
            while (first < end)
            {
                Slivers slivers = values.Read(panel, first, end, room);
                kernels.SubtractProducts(slivers, x.From(shape.First(panel)), x, rows + first, null);
                first += slivers.Count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(FactorValues values, int panel, Strip x)
    {
        // The processor does not foresee a walk backwards through small panels.
        values.Prefetch(Math.Max(0, panel - 1));

        int width = shape.Width(panel);
        Strip own = x.From(shape.First(panel));
        ReadOnlySpan<int> below = shape.Rows[panel];
        double* room = Room();
        fixed (int* rows = below)
        {
            int done = 0;
            while (done < below.Length)
            {
                Slivers slivers = values.Read(panel, done, below.Length, room);
                kernels.SubtractTransposedProducts(slivers, x, rows + done, own);
                done += slivers.Count;
            }
        }

        kernels.SolveTransposedTriangle(values.Triangle(panel), width, own);
    }
}
