using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Fem.Solver;

internal interface ITileWidth
{
    static abstract int Vectors { get; }
}

internal readonly struct OneWide : ITileWidth
{
    public static int Vectors => 1;
}

internal readonly struct TwoWide : ITileWidth
{
    public static int Vectors => 2;
}

internal readonly struct ThreeWide : ITileWidth
{
    public static int Vectors => 3;
}

internal readonly struct FourWide : ITileWidth
{
    public static int Vectors => 4;
}

/// <summary>
/// The innermost loop of the solver: a tile of six rows by up to four vectors, summed in registers.
/// The sums are separate locals because the compiler keeps nothing else in registers; it drops those beyond the tile's
/// width.
/// </summary>
internal static unsafe class Tile<TLanes, TVector, TWidth>
    where TLanes : struct, ILanes<TVector>
    where TVector : struct
    where TWidth : struct, ITileWidth
{
    /// <summary>
    /// C −= A·B, where A is a sliver of the given number of columns, and vector v of C starts at columns[v].
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Subtract(
        double* a,
        nint ahead,
        int depth,
        double* b,
        nint bStride,
        double* c,
        nint cStride,
        int* columns
    )
    {
        TVector s00 = default,
            s01 = default,
            s02 = default,
            s03 = default;
        TVector s10 = default,
            s11 = default,
            s12 = default,
            s13 = default;
        TVector s20 = default,
            s21 = default,
            s22 = default,
            s23 = default;
        TVector s30 = default,
            s31 = default,
            s32 = default,
            s33 = default;
        TVector s40 = default,
            s41 = default,
            s42 = default,
            s43 = default;
        TVector s50 = default,
            s51 = default,
            s52 = default,
            s53 = default;
        for (double* end = a + (6 * depth); a < end; a += 6, b += bStride)
        {
            Lanes.Prefetch((double*)((byte*)a + ahead));
            LoadRow(b, out TVector b0, out TVector b1, out TVector b2, out TVector b3);
            Accumulate(a, b0, b1, b2, b3, ref s00, ref s01, ref s02, ref s03);
            Accumulate(a + 1, b0, b1, b2, b3, ref s10, ref s11, ref s12, ref s13);
            Accumulate(a + 2, b0, b1, b2, b3, ref s20, ref s21, ref s22, ref s23);
            Accumulate(a + 3, b0, b1, b2, b3, ref s30, ref s31, ref s32, ref s33);
            Accumulate(a + 4, b0, b1, b2, b3, ref s40, ref s41, ref s42, ref s43);
            Accumulate(a + 5, b0, b1, b2, b3, ref s50, ref s51, ref s52, ref s53);
        }

        SubtractRow(c, columns, s00, s01, s02, s03);
        SubtractRow(c + cStride, columns, s10, s11, s12, s13);
        SubtractRow(c + (2 * cStride), columns, s20, s21, s22, s23);
        SubtractRow(c + (3 * cStride), columns, s30, s31, s32, s33);
        SubtractRow(c + (4 * cStride), columns, s40, s41, s42, s43);
        SubtractRow(c + (5 * cStride), columns, s50, s51, s52, s53);
    }

    /// <summary>
    /// C −= Σ Aᵢᵀ·Bᵢ, over 6 × 6 blocks Aᵢ that lie aStride apart and the given nodes of the strip B.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void SubtractTransposed(
        double* blocks,
        nint ahead,
        nint aStride,
        int count,
        double* strip,
        int* nodes,
        double* c,
        nint cStride,
        int* columns
    )
    {
        TVector s00 = default,
            s01 = default,
            s02 = default,
            s03 = default;
        TVector s10 = default,
            s11 = default,
            s12 = default,
            s13 = default;
        TVector s20 = default,
            s21 = default,
            s22 = default,
            s23 = default;
        TVector s30 = default,
            s31 = default,
            s32 = default,
            s33 = default;
        TVector s40 = default,
            s41 = default,
            s42 = default,
            s43 = default;
        TVector s50 = default,
            s51 = default,
            s52 = default,
            s53 = default;
        for (int i = 0; i < count; i++, blocks += aStride)
        {
            double* b = strip + (nodes[i] * 6 * cStride);
            double* next = (double*)((byte*)blocks + ahead);
            for (double* a = blocks; a < blocks + 6; a++, b += cStride, next += 6)
            {
                Lanes.Prefetch(next);
                LoadRow(b, out TVector b0, out TVector b1, out TVector b2, out TVector b3);
                Accumulate(a, b0, b1, b2, b3, ref s00, ref s01, ref s02, ref s03);
                Accumulate(a + 6, b0, b1, b2, b3, ref s10, ref s11, ref s12, ref s13);
                Accumulate(a + 12, b0, b1, b2, b3, ref s20, ref s21, ref s22, ref s23);
                Accumulate(a + 18, b0, b1, b2, b3, ref s30, ref s31, ref s32, ref s33);
                Accumulate(a + 24, b0, b1, b2, b3, ref s40, ref s41, ref s42, ref s43);
                Accumulate(a + 30, b0, b1, b2, b3, ref s50, ref s51, ref s52, ref s53);
            }
        }

        SubtractRow(c, columns, s00, s01, s02, s03);
        SubtractRow(c + cStride, columns, s10, s11, s12, s13);
        SubtractRow(c + (2 * cStride), columns, s20, s21, s22, s23);
        SubtractRow(c + (3 * cStride), columns, s30, s31, s32, s33);
        SubtractRow(c + (4 * cStride), columns, s40, s41, s42, s43);
        SubtractRow(c + (5 * cStride), columns, s50, s51, s52, s53);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LoadRow(double* b, out TVector b0, out TVector b1, out TVector b2, out TVector b3)
    {
        b0 = TLanes.Load(b);
        b1 = TWidth.Vectors > 1 ? TLanes.Load(b + TLanes.Count) : default;
        b2 = TWidth.Vectors > 2 ? TLanes.Load(b + (2 * TLanes.Count)) : default;
        b3 = TWidth.Vectors > 3 ? TLanes.Load(b + (3 * TLanes.Count)) : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(
        double* factor,
        TVector b0,
        TVector b1,
        TVector b2,
        TVector b3,
        ref TVector s0,
        ref TVector s1,
        ref TVector s2,
        ref TVector s3
    )
    {
        TVector a = TLanes.Broadcast(factor);
        s0 = TLanes.MultiplyAdd(a, b0, s0);

        if (TWidth.Vectors > 1)
        {
            s1 = TLanes.MultiplyAdd(a, b1, s1);
        }

        if (TWidth.Vectors > 2)
        {
            s2 = TLanes.MultiplyAdd(a, b2, s2);
        }

        if (TWidth.Vectors > 3)
        {
            s3 = TLanes.MultiplyAdd(a, b3, s3);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractRow(double* c, int* columns, TVector s0, TVector s1, TVector s2, TVector s3)
    {
        TLanes.Store(TLanes.Subtract(TLanes.Load(c + columns[0]), s0), c + columns[0]);

        if (TWidth.Vectors > 1)
        {
            TLanes.Store(TLanes.Subtract(TLanes.Load(c + columns[1]), s1), c + columns[1]);
        }

        if (TWidth.Vectors > 2)
        {
            TLanes.Store(TLanes.Subtract(TLanes.Load(c + columns[2]), s2), c + columns[2]);
        }

        if (TWidth.Vectors > 3)
        {
            TLanes.Store(TLanes.Subtract(TLanes.Load(c + columns[3]), s3), c + columns[3]);
        }
    }
}
