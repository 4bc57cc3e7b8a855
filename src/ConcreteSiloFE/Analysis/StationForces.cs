using System.Buffers;
using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Analysis;

/// <summary>Recovers the shell forces of a block of load cases, and keeps their mean at each station.</summary>
internal sealed class StationForces(IEnumerable<PanelField> fields, StationFormat format, BlockWriter store)
{
    private readonly PanelField[] _largestFirst = [.. fields.OrderByDescending(field => field.ShellsAt.Count)];

    /// <summary>Of the forces of one panel in the block that starts with a load case.</summary>
    public static long BlockId(PanelField field, int firstCase) => ((long)field.Panel.Index << 32) + firstCase;

    public void Keep(Solution solution, int firstCase, RunControl control) =>
        Parallel.ForEach(
            Partitioner.Create(_largestFirst, EnumerablePartitionerOptions.NoBuffering),
            control.Parallel,
            field =>
            {
                int length = field.ShellsAt.Count * solution.Cases * format.Bytes;
                byte[] bytes = ArrayPool<byte>.Shared.Rent(length);
                Average(field, solution, bytes.AsSpan(0, length));
                store.Add(BlockId(field, firstCase), bytes.AsSpan(0, length));
                ArrayPool<byte>.Shared.Return(bytes);
            }
        );

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Accumulate(ReadOnlySpan<double> values, Span<float> sums)
    {
        ReadOnlySpan<Vector<double>> wide = MemoryMarshal.Cast<double, Vector<double>>(values);
        Span<Vector<float>> narrow = MemoryMarshal.Cast<float, Vector<float>>(sums);
        for (int n = 0; n < narrow.Length; n++)
        {
            narrow[n] += Vector.Narrow(wide[2 * n], wide[(2 * n) + 1]);
        }

        for (int n = narrow.Length * Vector<float>.Count; n < sums.Length; n++)
        {
            sums[n] += (float)values[n];
        }
    }

    /// <summary>From sums by component and case, to means by case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transpose(ReadOnlySpan<float> sums, float share, Span<Vector256<float>> means)
    {
        int cases = means.Length;
        ref float first = ref MemoryMarshal.GetReference(sums[..(Resultants.Count * cases)]);
        for (int n = 0; n < cases; n++)
        {
            ref float low = ref Unsafe.Add(ref first, n);
            ref float high = ref Unsafe.Add(ref low, 4 * cases);
            means[n] = share * Vector256.Create(Four(ref low, cases), Four(ref high, cases));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector128<float> Four(ref float at, int step) =>
            Vector128.Create(at, Unsafe.Add(ref at, step), Unsafe.Add(ref at, 2 * step), Unsafe.Add(ref at, 3 * step));
    }

    /// <summary>A station is written as soon as its last shell is in, so only a few sums are open at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Average(PanelField field, Solution solution, Span<byte> panel)
    {
        int length = solution.Cases * Resultants.Count;
        double[] corners = new double[4 * length];
        var means = new Vector256<float>[solution.Cases];
        var open = new (float[]? Sums, int Shells)[field.ShellsAt.Count];
        Stack<float[]> spare = [];
        for (int cell = 0; cell < field.StationsOf.Length; cell++)
        {
            solution.ShellResultants(field.Panel.Cells[cell].Shell, corners);
            for (int corner = 0; corner < 4; corner++)
            {
                int station = field.StationsOf[cell][corner];
                float[] sums = open[station].Sums ??= spare.Count > 0 ? spare.Pop() : new float[length];
                Accumulate(corners.AsSpan(corner * length, length), sums);
                if (++open[station].Shells == field.ShellsAt[station])
                {
                    Transpose(sums, 1f / field.ShellsAt[station], means);
                    format.Write(means, station, panel);
                    Array.Clear(sums);
                    spare.Push(sums);
                }
            }
        }
    }
}
