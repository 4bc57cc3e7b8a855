using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Analysis;

/// <summary>
/// How the forces at the stations of a panel are kept, by station and then by load case. Rounded forces take 16 bits
/// each, and the eight of one case share a power of two, which follows all the forces in a byte of its own.
/// </summary>
internal readonly record struct StationFormat(bool IsRounded)
{
    private const int MostShellsUnrounded = 40_000;
    private const int MantissaBits = 23;

    /// <summary>The largest of the eight is kept as 2¹⁴ to 2¹⁵ steps.</summary>
    private const int StepBits = 14;

    /// <summary>Forces under 2⁻⁶⁰ are nothing, and arithmetic on much smaller ones is slow.</summary>
    private const int LeastExponent = 127 - 60;

    /// <summary>Moments and transverse shears count about as their stresses do, beside the membrane forces.</summary>
    private static Vector256<float> Importance => Vector256.Create(1f, 1, 1, 16, 16, 16, 8, 8);

    /// <summary>For one station in one load case.</summary>
    public int Bytes => IsRounded ? Vector128<byte>.Count + 1 : Vector256<byte>.Count;

    /// <summary>
    /// It hangs on the mesh alone, so a load case gives the same forces with whatever others it is solved.
    /// </summary>
    public static StationFormat Of(SiloMesh mesh) => new(mesh.Model.Shells.Length > MostShellsUnrounded);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(ReadOnlySpan<Vector256<float>> forces, int station, Span<byte> panel)
    {
        int first = station * forces.Length;
        if (!IsRounded)
        {
            forces.CopyTo(MemoryMarshal.Cast<byte, Vector256<float>>(panel)[first..]);
            return;
        }

        Span<Vector128<short>> steps = MemoryMarshal.Cast<byte, Vector128<short>>(panel)[first..];
        Span<byte> exponents = panel[(ExponentsAt(panel.Length) + first)..];
        for (int n = 0; n < forces.Length; n++)
        {
            Vector256<float> values = forces[n] * Importance;
            Vector256<int> sizes = Vector256.Abs(values).AsInt32();
            var four = Vector128.Max(sizes.GetLower(), sizes.GetUpper());
            int largest = Math.Max(Math.Max(four[0], four[1]), Math.Max(four[2], four[3]));
            exponents[n] = (byte)Math.Max((largest >> MantissaBits) - StepBits, LeastExponent);
            var whole = Vector256.ConvertToInt32Native(Vector256.Round(values / Step(exponents[n])));
            whole = Vector256.Min(whole, Vector256.Create((int)short.MaxValue));
            steps[n] = Vector128.Narrow(whole.GetLower(), whole.GetUpper());
        }
    }

    /// <summary>Sums the weighted forces of some stations, in as many load cases as the panel holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<byte> panel, ReadOnlySpan<Tap> taps, Span<Vector256<float>> sums)
    {
        sums.Clear();
        if (!IsRounded)
        {
            AddUnrounded(MemoryMarshal.Cast<byte, Vector256<float>>(panel), taps, sums);
            return;
        }

        ReadOnlySpan<Vector128<short>> allSteps = MemoryMarshal.Cast<byte, Vector128<short>>(panel);
        ReadOnlySpan<byte> allExponents = panel[ExponentsAt(panel.Length)..];
        foreach (ref readonly Tap tap in taps)
        {
            Vector256<float> weights = tap.Weights * (Vector256<float>.One / Importance);
            ReadOnlySpan<Vector128<short>> steps = allSteps.Slice(tap.Station * sums.Length, sums.Length);
            ReadOnlySpan<byte> exponents = allExponents.Slice(tap.Station * sums.Length, sums.Length);
            for (int n = Avx512F.IsSupported ? AddInPairs(steps, exponents, weights, sums) : 0; n < sums.Length; n++)
            {
                var whole = Vector256.ConvertToSingle(Vector256.WidenLower(steps[n].ToVector256Unsafe()));
                sums[n] = Vector256.MultiplyAddEstimate(whole * Step(exponents[n]), weights, sums[n]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddUnrounded(
        ReadOnlySpan<Vector256<float>> panel,
        ReadOnlySpan<Tap> taps,
        Span<Vector256<float>> sums
    )
    {
        foreach ((int station, Vector256<float> weights) in taps)
        {
            ReadOnlySpan<Vector256<float>> forces = panel.Slice(station * sums.Length, sums.Length);
            for (int n = 0; n < sums.Length; n++)
            {
                sums[n] += weights * forces[n];
            }
        }
    }

    /// <summary>Takes two load cases to a vector, in groups of 16. It gives the number that it has taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AddInPairs(
        ReadOnlySpan<Vector128<short>> steps,
        ReadOnlySpan<byte> exponents,
        Vector256<float> weights,
        Span<Vector256<float>> sums
    )
    {
        const int PairsInGroup = 8;
        ReadOnlySpan<Vector128<byte>> groups = MemoryMarshal.Cast<byte, Vector128<byte>>(exponents);
        ref Vector256<short> pair = ref Unsafe.As<Vector128<short>, Vector256<short>>(
            ref MemoryMarshal.GetReference(steps)
        );
        ref Vector512<float> sum = ref Unsafe.As<Vector256<float>, Vector512<float>>(
            ref MemoryMarshal.GetReference(sums)
        );
        var twice = Vector512.Create(weights, weights);
        foreach (Vector128<byte> group in groups)
        {
            Vector512<float> sizes = (Avx512F.ConvertToVector512Int32(group) << MantissaBits).AsSingle();
            var ofPair = Vector512.Create(0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1);
            for (int n = 0; n < PairsInGroup; n++, ofPair += Vector512.Create(2))
            {
                var whole = Vector512.ConvertToSingle(Avx512F.ConvertToVector512Int32(pair));
                sum = Vector512.FusedMultiplyAdd(whole * Avx512F.PermuteVar16x32(sizes, ofPair), twice, sum);
                pair = ref Unsafe.Add(ref pair, 1);
                sum = ref Unsafe.Add(ref sum, 1);
            }
        }

        return 2 * PairsInGroup * groups.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Step(byte exponent) =>
        (Vector256.Create(exponent).AsInt32() << 24 >>> 1).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ExponentsAt(int length) => length - (length / Bytes);
}
