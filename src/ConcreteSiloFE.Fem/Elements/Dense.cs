using System.Numerics;
using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Fem.Elements;

/// <summary>The row operations that element matrices are built from. Matrices are row-major.</summary>
internal static class Dense
{
    public static Span<double> Row(this Span<double> matrix, int row, int columns) =>
        matrix.Slice(row * columns, columns);

    /// <summary>target += factor · source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        int i = 0;
        for (; i <= source.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            (new Vector<double>(target[i..]) + (factor * new Vector<double>(source[i..]))).CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>matrix += factor · a·bᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddOuter(Span<double> matrix, double factor, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        for (int i = 0; i < a.Length; i++)
        {
            if (a[i] != 0)
            {
                AddScaled(matrix.Row(i, b.Length), factor * a[i], b);
            }
        }
    }

    /// <summary>Adds factor times a vector to three entries in a row.</summary>
    public static void Add(Span<double> row, int first, double factor, Vec3 vector)
    {
        row[first] += factor * vector.X;
        row[first + 1] += factor * vector.Y;
        row[first + 2] += factor * vector.Z;
    }

    public static bool AllFinite(ReadOnlySpan<double> values)
    {
        foreach (double value in values)
        {
            if (!double.IsFinite(value))
            {
                return false;
            }
        }

        return true;
    }
}
