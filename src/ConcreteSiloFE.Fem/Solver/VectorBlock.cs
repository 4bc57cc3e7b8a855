using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>Eight long vectors side by side. The small matrices that combine them are row-major, 8 × 8.</summary>
internal sealed unsafe class VectorBlock : IDisposable
{
    public const int Width = Lanes.Widest;

    private readonly NativeBuffer buffer;
    private readonly double* values;

    public VectorBlock(int rows)
    {
        Rows = rows;
        buffer = new NativeBuffer((long)rows * Width);
        values = buffer.Values;
        Clear();
    }

    public int Rows { get; }

    public ref double this[int row, int column] => ref values[((nint)row * Width) + column];

    public ref Vector512<double> Row(int row) => ref ((Vector512<double>*)values)[row];

    public Span<double> RowsFrom(int first, int count) => new(values + ((nint)first * Width), count * Width);

    public void Clear() => new Span<double>(values, Rows * Width).Clear();

    /// <summary>thisᵀ · other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Dot(VectorBlock other)
    {
        Vector512<double> s0 = default,
            s1 = default,
            s2 = default,
            s3 = default,
            s4 = default,
            s5 = default,
            s6 = default,
            s7 = default;
        for (double* a = values, b = other.values, end = a + (Rows * Width); a < end; a += Width, b += Width)
        {
            var row = Vector512.Load(b);
            s0 += a[0] * row;
            s1 += a[1] * row;
            s2 += a[2] * row;
            s3 += a[3] * row;
            s4 += a[4] * row;
            s5 += a[5] * row;
            s6 += a[6] * row;
            s7 += a[7] * row;
        }

        return MemoryMarshal.Cast<Vector512<double>, double>([s0, s1, s2, s3, s4, s5, s6, s7]).ToArray();
    }

    /// <summary>this += factor · source · mix, over a range of rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(double factor, VectorBlock source, ReadOnlySpan<double> mix, int firstRow, int rows)
    {
        Vector512<double> m0 = Vector512.Create(mix),
            m1 = Vector512.Create(mix[8..]);
        Vector512<double> m2 = Vector512.Create(mix[16..]),
            m3 = Vector512.Create(mix[24..]);
        Vector512<double> m4 = Vector512.Create(mix[32..]),
            m5 = Vector512.Create(mix[40..]);
        Vector512<double> m6 = Vector512.Create(mix[48..]),
            m7 = Vector512.Create(mix[56..]);
        double* target = values + (firstRow * Width);
        for (
            double* a = source.values + (firstRow * Width), end = a + (rows * Width);
            a < end;
            a += Width, target += Width
        )
        {
            Vector512<double> low = (a[0] * m0) + (a[1] * m1) + (a[2] * m2) + (a[3] * m3);
            Vector512<double> high = (a[4] * m4) + (a[5] * m5) + (a[6] * m6) + (a[7] * m7);
            (Vector512.Load(target) + (factor * (low + high))).Store(target);
        }
    }

    public void Dispose() => buffer.Dispose();
}
