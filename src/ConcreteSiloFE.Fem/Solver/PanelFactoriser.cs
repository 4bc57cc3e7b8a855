using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// One thread's workspace for the left-looking factorisation: it gathers a panel, updates it, and writes it to the
/// factor.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class PanelFactoriser : IDisposable
{
    /// <summary>A pivot that has lost this much of its diagonal entry is rounding error.</summary>
    private const double SmallestPivotRatio = 1e-13;

    /// <summary>Rows below the triangle are solved this many nodes at a time, which fill whole vectors.</summary>
    private const int NodesPerSolve = 16;

    private const int MaxColumns = 6 * SymbolicFactor.MaxWidth;

    private readonly SymbolicFactor shape;
    private readonly BlockMatrix matrix;
    private readonly Kernels kernels;
    private readonly FactorValues factor;
    private readonly NativeBuffer sliverBuffer = new(FactorValues.Room);
    private readonly NativeBuffer workBuffer;
    private readonly NativeBuffer packBuffer = new(MaxColumns * Math.Max(MaxColumns, 6 * NodesPerSolve));
    private readonly int[] localRows;
    private readonly int[] targetNodes;
    private Strip work;
    private int panel;

    public PanelFactoriser(SymbolicFactor shape, BlockMatrix matrix, Kernels kernels, FactorValues factor)
    {
        this.shape = shape;
        this.matrix = matrix;
        this.kernels = kernels;
        this.factor = factor;
        int tallest = shape.Order.CountsBelow.DefaultIfEmpty().Max() + SymbolicFactor.MaxWidth;
        workBuffer = new NativeBuffer(6L * tallest * MaxColumns);
        localRows = new int[shape.Nodes];
        targetNodes = new int[tallest];
    }

    /// <summary>
    /// The first freedom that had no stiffness left, if any. The work goes on past it, so that every run names the same
    /// one.
    /// </summary>
    public int FirstSingular { get; private set; } = int.MaxValue;

    private int Length => 6 * (shape.Width(panel) + shape.Rows[panel].Length) * work.Columns;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(int next)
    {
        panel = next;
        int first = shape.First(panel);
        int width = shape.Width(panel);
        ReadOnlySpan<int> below = shape.Rows[panel];
        for (int i = 0; i < width + below.Length; i++)
        {
            localRows[i < width ? first + i : below[i - width]] = i;
        }

        work = new Strip(workBuffer.Values, Lanes.Pad(6 * width));
        new Span<double>(work.Values, Length).Clear();
    }

    /// <summary>Begins the panel that another is working on, with the updates that it has taken so far.</summary>
    public void BeginLike(PanelFactoriser other)
    {
        Begin(other.panel);
        new Span<double>(other.work.Values, Length).CopyTo(new Span<double>(work.Values, Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMatrix()
    {
        int first = shape.First(panel);
        for (int column = 0; column < shape.Width(panel); column++)
        {
            ReadOnlySpan<int> rows = matrix.Rows[first + column];
            for (int i = 0; i < rows.Length; i++)
            {
                ReadOnlySpan<double> block = matrix.BlockAt(first + column, i);
                double* target = work.Node(localRows[rows[i]]) + (6 * column);
                for (int row = 0; row < 6; row++, target += work.Columns)
                {
                    for (int n = 0; n < 6; n++)
                    {
                        target[n] += block[(6 * row) + n];
                    }
                }
            }
        }
    }

    /// <summary>Takes a finished panel's contribution from the current one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int source)
    {
        int first = shape.First(panel);
        int end = first + shape.Width(panel);
        int depth = shape.Width(source);
        ReadOnlySpan<int> rows = shape.Rows[source];
        int start = rows.BinarySearch(first);
        start = start < 0 ? ~start : start;
        rows = rows[start..];
        double* room = sliverBuffer.Values;

        // Only the vectors of the panel's rows that the source touches are computed, so the products need no scattering
        // afterwards.
        int lanes = kernels.VectorLength;
        int* vectorColumns = stackalloc int[MaxColumns];
        int* packedColumns = stackalloc int[SymbolicFactor.MaxWidth];
        int vectors = 0;
        int inside = 0;
        for (int covered = 0; inside < rows.Length && rows[inside] < end; inside++)
        {
            int column = 6 * (rows[inside] - first);
            for (covered = Math.Max(covered, column & -lanes); covered < column + 6; covered += lanes)
            {
                vectorColumns[vectors++] = covered;
            }

            packedColumns[inside] = (vectors * lanes) - (covered - column);
        }

        var packed = new Strip(packBuffer.Values, vectors * lanes);
        if (packed.Columns != 6 * inside)
        {
            new Span<double>(packed.Values, 6 * depth * packed.Columns).Clear();
        }

        for (int i = 0; i < inside; i++)
        {
            double* sliver = factor.Read(source, start + i, start + i + 1, room).Values;
            CopyRows(sliver, 6, packed.Values + packedColumns[i], packed.Columns, 6 * depth);
        }

        fixed (int* targets = targetNodes)
        {
            for (int i = 0; i < rows.Length; i++)
            {
                targets[i] = localRows[rows[i]];
            }

            int done = 0;
            while (done < rows.Length)
            {
                Slivers slivers = factor.Read(source, start + done, start + rows.Length, room);
                kernels.SubtractProducts(slivers, packed, work, targets + done, vectorColumns);
                done += slivers.Count;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Finish()
    {
        int width = shape.Width(panel);
        double* triangle = factor.Triangle(panel);
        for (int node = 0; node < width; node++)
        {
            Strip rows = Transposed(node, 1, node + 1);
            double* sliver = triangle + Kernels.TriangleOffset(node);
            kernels.SolveTriangle(triangle, node, rows);
            CopyRows(rows.Values, rows.Columns, sliver, 6, 6 * node);
            int diagonal = node;
            kernels.SubtractProducts(new Slivers(sliver, 1, node), rows, rows, &diagonal, null);
            FactoriseBlock(rows.From(node), sliver + (36 * node), 6 * (shape.First(panel) + node));
        }

        int below = shape.Rows[panel].Length;
        double* room = sliverBuffer.Values;
        for (int first = 0; first < below; first += NodesPerSolve)
        {
            int count = Math.Min(NodesPerSolve, below - first);
            Strip rows = Transposed(width + first, count, width);
            kernels.SolveTriangle(triangle, width, rows);
            for (int i = 0; i < count; i++)
            {
                CopyRows(rows.Values + (6 * i), rows.Columns, room, 6, 6 * width);
                factor.Write(panel, first + i, room);
            }
        }
    }

    public void Dispose()
    {
        workBuffer.Dispose();
        packBuffer.Dispose();
        sliverBuffer.Dispose();
    }

    /// <summary>Copies rows of six doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyRows(double* source, nint sourceStride, double* target, nint targetStride, int rows)
    {
        for (int row = 0; row < rows; row++, source += sourceStride, target += targetStride)
        {
            Unsafe.CopyBlockUnaligned(target, source, 6 * sizeof(double));
        }
    }

    /// <summary>Some nodes' rows of the work panel, as the columns of a strip.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Strip Transposed(int firstNode, int nodes, int width)
    {
        var strip = new Strip(packBuffer.Values, Lanes.Pad(6 * nodes));
        if (strip.Columns != 6 * nodes)
        {
            new Span<double>(strip.Values, 6 * width * strip.Columns).Clear();
        }

        nint stride = work.Columns;
        for (int node = 0; node < nodes; node++)
        {
            double* source = work.Node(firstNode + node);
            double* target = strip.Values + (6 * node);
            for (double* end = source + (6 * width); source < end; source++, target += strip.Columns)
            {
                target[0] = source[0];
                target[1] = source[stride];
                target[2] = source[2 * stride];
                target[3] = source[3 * stride];
                target[4] = source[4 * stride];
                target[5] = source[5 * stride];
            }
        }

        return strip;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FactoriseBlock(Strip block, double* l, int firstFreedom)
    {
        for (int j = 0; j < 6; j++)
        {
            for (int i = j; i < 6; i++)
            {
                double value = block.Values[(j * block.Columns) + i];
                for (int k = 0; k < j; k++)
                {
                    value -= l[(6 * k) + i] * l[(6 * k) + j];
                }

                l[(6 * j) + i] = i == j ? ReciprocalRoot(value, firstFreedom + j) : value * l[7 * j];
            }
        }
    }

    private double ReciprocalRoot(double pivot, int freedom)
    {
        if (pivot > SmallestPivotRatio * Math.Abs(matrix.Diagonal(freedom)) && double.IsFinite(pivot))
        {
            return 1 / Math.Sqrt(pivot);
        }

        FirstSingular = Math.Min(FirstSingular, freedom);
        return 0;
    }
}
