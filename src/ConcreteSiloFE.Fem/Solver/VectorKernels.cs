using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>The kernels for one instruction set.</summary>
[SkipLocalsInit]
internal sealed unsafe class VectorKernels<TLanes, TVector> : Kernels
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
{
    public override int VectorLength => TLanes.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractProducts(
        Slivers slivers,
        Strip source,
        Strip target,
        int* targetNodes,
        int* targetColumns
    )
    {
        int vectors = source.Used / TLanes.Count;
        int depth = 6 * slivers.Depth;
        int* adjacent = stackalloc int[] { 0, TLanes.Count, 2 * TLanes.Count, 3 * TLanes.Count };
        for (int i = 0; i < slivers.Count; i++)
        {
            double* a = slivers.Values + ((nint)i * 6 * depth);
            for (int v = 0; v < vectors; v += TLanes.TileVectors)
            {
                double* b = source.Values + (v * TLanes.Count);
                double* c = target.Node(targetNodes[i]) + (targetColumns is null ? v * TLanes.Count : 0);
                int* columns = targetColumns is null ? adjacent : targetColumns + v;
                switch (Math.Min(TLanes.TileVectors, vectors - v))
                {
                    case 1:
                        Tile<TLanes, TVector, OneWide>.Subtract(
                            a,
                            slivers.Ahead,
                            depth,
                            b,
                            source.Columns,
                            c,
                            target.Columns,
                            columns
                        );
                        break;
                    case 2:
                        Tile<TLanes, TVector, TwoWide>.Subtract(
                            a,
                            slivers.Ahead,
                            depth,
                            b,
                            source.Columns,
                            c,
                            target.Columns,
                            columns
                        );
                        break;
                    case 3:
                        Tile<TLanes, TVector, ThreeWide>.Subtract(
                            a,
                            slivers.Ahead,
                            depth,
                            b,
                            source.Columns,
                            c,
                            target.Columns,
                            columns
                        );
                        break;
                    default:
                        Tile<TLanes, TVector, FourWide>.Subtract(
                            a,
                            slivers.Ahead,
                            depth,
                            b,
                            source.Columns,
                            c,
                            target.Columns,
                            columns
                        );
                        break;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SubtractTransposedProducts(Slivers slivers, Strip source, int* sourceNodes, Strip target)
    {
        // So many slivers, and their rows of the strip, stay in the cache while every target node passes over them.
        const int Batch = 12;
        int vectors = source.Used / TLanes.Count;
        nint step = 36 * slivers.Depth;
        int* columns = stackalloc int[] { 0, TLanes.Count, 2 * TLanes.Count, 3 * TLanes.Count };
        for (int first = 0; first < slivers.Count; first += Batch)
        {
            int count = Math.Min(Batch, slivers.Count - first);
            int* nodes = sourceNodes + first;
            nint ahead = slivers.IsInPlace ? count * step * sizeof(double) : slivers.Ahead;
            for (int node = 0; node < slivers.Depth; node++)
            {
                double* a = slivers.Values + (first * step) + (36 * node);
                for (int v = 0; v < vectors; v += TLanes.TileVectors)
                {
                    double* b = source.Values + (v * TLanes.Count);
                    double* c = target.Node(node) + (v * TLanes.Count);
                    switch (Math.Min(TLanes.TileVectors, vectors - v))
                    {
                        case 1:
                            Tile<TLanes, TVector, OneWide>.SubtractTransposed(
                                a,
                                ahead,
                                step,
                                count,
                                b,
                                nodes,
                                c,
                                target.Columns,
                                columns
                            );
                            break;
                        case 2:
                            Tile<TLanes, TVector, TwoWide>.SubtractTransposed(
                                a,
                                ahead,
                                step,
                                count,
                                b,
                                nodes,
                                c,
                                target.Columns,
                                columns
                            );
                            break;
                        case 3:
                            Tile<TLanes, TVector, ThreeWide>.SubtractTransposed(
                                a,
                                ahead,
                                step,
                                count,
                                b,
                                nodes,
                                c,
                                target.Columns,
                                columns
                            );
                            break;
                        default:
                            Tile<TLanes, TVector, FourWide>.SubtractTransposed(
                                a,
                                ahead,
                                step,
                                count,
                                b,
                                nodes,
                                c,
                                target.Columns,
                                columns
                            );
                            break;
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SolveTriangle(double* triangle, int nodes, Strip x)
    {
        for (int node = 0; node < nodes; node++)
        {
            double* sliver = triangle + TriangleOffset(node);
            if (node > 0)
            {
                int target = node;
                SubtractProducts(new Slivers(sliver, 1, node), x, x, &target, null);
            }

            Substitute(sliver + (36 * node), 1, 6, x.Node(node), x.Columns, x.Used);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SolveTransposedTriangle(double* triangle, int nodes, Strip x)
    {
        for (int node = nodes - 1; node >= 0; node--)
        {
            double* sliver = triangle + TriangleOffset(node);

            // Read from its last entry backwards, the transposed block is a lower triangle again.
            Substitute(sliver + (36 * node) + 35, -6, -1, x.Node(node) + (5 * x.Columns), -x.Columns, x.Used);
            int source = node;
            SubtractTransposedProducts(new Slivers(sliver, 1, node), x, &source, x);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void MultiplyGathered(
        ReadOnlySpan<double> matrix,
        Strip source,
        ReadOnlySpan<int> nodes,
        int columns,
        Span<double> product,
        int stride
    )
    {
        int depth = 6 * nodes.Length;
        int rows = matrix.Length / depth;
        ArgumentOutOfRangeException.ThrowIfLessThan(product.Length, ((rows - 1) * stride) + columns);
        double* packed = stackalloc double[(depth + rows) * TLanes.Count];
        double* partial = packed + (depth * TLanes.Count);
        fixed (
            double* a = matrix,
                c = product
        )
        {
            for (int first = 0; first < columns; first += TLanes.Count)
            {
                double* next = packed;
                foreach (int node in nodes)
                {
                    for (
                        double* b = source.Node(node) + first, end = source.Node(node + 1);
                        b < end;
                        b += source.Columns
                    )
                    {
                        TLanes.Store(TLanes.Load(b), next);
                        next += TLanes.Count;
                    }
                }

                if (first + TLanes.Count <= columns)
                {
                    MultiplyVector(a, rows, depth, packed, c + first, stride);
                    continue;
                }

                MultiplyVector(a, rows, depth, packed, partial, TLanes.Count);
                for (int row = 0; row < rows; row++)
                {
                    for (int j = 0; j < columns - first; j++)
                    {
                        c[(row * stride) + first + j] = partial[(row * TLanes.Count) + j];
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyVector(double* a, int rows, nint depth, double* b, double* c, nint cStride)
    {
        int row = 0;
        for (; row + 8 <= rows; row += 8, a += 8 * depth, c += 8 * cStride)
        {
            MultiplyEightRows(a, depth, b, c, cStride);
        }

        for (; row < rows; row += 4, a += 4 * depth, c += 4 * cStride)
        {
            TVector s0 = default,
                s1 = default,
                s2 = default,
                s3 = default;
            double* a1 = a + depth,
                a2 = a1 + depth,
                a3 = a2 + depth;
            for (nint k = 0; k < depth; k++)
            {
                TVector value = TLanes.Load(b + (k * TLanes.Count));
                s0 = TLanes.MultiplyAdd(TLanes.Broadcast(a + k), value, s0);
                s1 = TLanes.MultiplyAdd(TLanes.Broadcast(a1 + k), value, s1);
                s2 = TLanes.MultiplyAdd(TLanes.Broadcast(a2 + k), value, s2);
                s3 = TLanes.MultiplyAdd(TLanes.Broadcast(a3 + k), value, s3);
            }

            TLanes.Store(s0, c);
            TLanes.Store(s1, c + cStride);
            TLanes.Store(s2, c + (2 * cStride));
            TLanes.Store(s3, c + (3 * cStride));
        }
    }

    /// <summary>Eight sums keep both of a core's multipliers busy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyEightRows(double* a, nint depth, double* b, double* c, nint cStride)
    {
        TVector s0 = default,
            s1 = default,
            s2 = default,
            s3 = default;
        TVector s4 = default,
            s5 = default,
            s6 = default,
            s7 = default;
        double* next = a + depth;
        double* low = a + (4 * depth);
        double* lowNext = low + depth;
        for (nint k = 0, k2 = 2 * depth; k < depth; k++, k2++, b += TLanes.Count)
        {
            TVector value = TLanes.Load(b);
            s0 = TLanes.MultiplyAdd(TLanes.Broadcast(a + k), value, s0);
            s1 = TLanes.MultiplyAdd(TLanes.Broadcast(next + k), value, s1);
            s2 = TLanes.MultiplyAdd(TLanes.Broadcast(a + k2), value, s2);
            s3 = TLanes.MultiplyAdd(TLanes.Broadcast(next + k2), value, s3);
            s4 = TLanes.MultiplyAdd(TLanes.Broadcast(low + k), value, s4);
            s5 = TLanes.MultiplyAdd(TLanes.Broadcast(lowNext + k), value, s5);
            s6 = TLanes.MultiplyAdd(TLanes.Broadcast(low + k2), value, s6);
            s7 = TLanes.MultiplyAdd(TLanes.Broadcast(lowNext + k2), value, s7);
        }

        TLanes.Store(s0, c);
        TLanes.Store(s1, c + cStride);
        TLanes.Store(s2, c + (2 * cStride));
        TLanes.Store(s3, c + (3 * cStride));
        TLanes.Store(s4, c + (4 * cStride));
        TLanes.Store(s5, c + (5 * cStride));
        TLanes.Store(s6, c + (6 * cStride));
        TLanes.Store(s7, c + (7 * cStride));
    }

    /// <summary>
    /// Forward substitution with one 6 × 6 triangle, whose entry (i, j) is at i·rowStep + j·columnStep.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Substitute(double* l, nint rowStep, nint columnStep, double* x, nint xStep, int columns)
    {
        for (nint i = 0; i < 6; i++, l += rowStep)
        {
            TVector reciprocal = TLanes.Broadcast(l + (i * columnStep));
            double* row = x + (i * xStep);
            for (nint v = 0; v < columns; v += TLanes.Count)
            {
                TVector sum = default;
                for (nint j = 0; j < i; j++)
                {
                    sum = TLanes.MultiplyAdd(
                        TLanes.Broadcast(l + (j * columnStep)),
                        TLanes.Load(x + (j * xStep) + v),
                        sum
                    );
                }

                TLanes.Store(
                    TLanes.MultiplyAdd(TLanes.Subtract(TLanes.Load(row + v), sum), reciprocal, default),
                    row + v
                );
            }
        }
    }
}
