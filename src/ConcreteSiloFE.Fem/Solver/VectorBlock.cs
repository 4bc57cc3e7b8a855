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
        buffer = new NativeBuffer((long)rows * Width);
        values = buffer.Values;
        RowsFrom(0, rows).Clear();
    }

    public ref double this[int row, int column] => ref values[((nint)row * Width) + column];

    /// <summary>leftᵀ · right, for like rows of two blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Vector512<double> s0 = default,
            s1 = default,
            s2 = default,
            s3 = default,
            s4 = default,
            s5 = default,
            s6 = default,
            s7 = default;
        fixed (double* first = left[..right.Length])
        {
            double* a = first;
            foreach (Vector512<double> row in MemoryMarshal.Cast<double, Vector512<double>>(right))
            {
                s0 = AddTimes(s0, a[0], row);
                s1 = AddTimes(s1, a[1], row);
                s2 = AddTimes(s2, a[2], row);
                s3 = AddTimes(s3, a[3], row);
                s4 = AddTimes(s4, a[4], row);
                s5 = AddTimes(s5, a[5], row);
                s6 = AddTimes(s6, a[6], row);
                s7 = AddTimes(s7, a[7], row);
                a += Width;
            }
        }

        return MemoryMarshal.Cast<Vector512<double>, double>([s0, s1, s2, s3, s4, s5, s6, s7]).ToArray();
    }

    /// <summary>target += factor · source · mix, for like rows of two blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(Span<double> target, double factor, ReadOnlySpan<double> source, ReadOnlySpan<double> mix)
    {
        Vector512<double> m0 = Vector512.Create(mix),
            m1 = Vector512.Create(mix[8..]);
        Vector512<double> m2 = Vector512.Create(mix[16..]),
            m3 = Vector512.Create(mix[24..]);
        Vector512<double> m4 = Vector512.Create(mix[32..]),
            m5 = Vector512.Create(mix[40..]);
        Vector512<double> m6 = Vector512.Create(mix[48..]),
            m7 = Vector512.Create(mix[56..]);
        fixed (double* first = source[..target.Length])
        {
            double* a = first;
            foreach (ref Vector512<double> row in MemoryMarshal.Cast<double, Vector512<double>>(target))
            {
                Vector512<double> low = AddTimes(AddTimes(AddTimes(a[0] * m0, a[1], m1), a[2], m2), a[3], m3);
                Vector512<double> high = AddTimes(AddTimes(AddTimes(a[4] * m4, a[5], m5), a[6], m6), a[7], m7);
                row = AddTimes(row, factor, low + high);
                a += Width;
            }
        }
    }

    /// <summary>target = source · mix.</summary>
    public static void Assign(Span<double> target, ReadOnlySpan<double> source, ReadOnlySpan<double> mix)
    {
        target.Clear();
        Add(target, 1, source, mix);
    }

    public ref Vector512<double> Row(int row) => ref ((Vector512<double>*)values)[row];

    public Span<double> RowsFrom(int first, int count) => new(values + ((nint)first * Width), count * Width);

    public void Dispose() => buffer.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> AddTimes(Vector512<double> sum, double factor, Vector512<double> row) =>
        Vector512.MultiplyAddEstimate(Vector512.Create(factor), row, sum);
}
