using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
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
        foreach (ref readonly Tap tap in taps)
        {
            int first = tap.Station * sums.Length;
            if (!IsRounded)
            {
                ReadOnlySpan<Vector256<float>> forces = MemoryMarshal
                    .Cast<byte, Vector256<float>>(panel)
                    .Slice(first, sums.Length);
                for (int n = 0; n < sums.Length; n++)
                {
                    sums[n] += tap.Weights * forces[n];
                }

                continue;
            }

            Vector256<float> weights = tap.Weights / Importance;
            ReadOnlySpan<Vector128<short>> steps = MemoryMarshal
                .Cast<byte, Vector128<short>>(panel)
                .Slice(first, sums.Length);
            ReadOnlySpan<byte> exponents = panel.Slice(ExponentsAt(panel.Length) + first, sums.Length);
            for (int n = 0; n < sums.Length; n++)
            {
                var whole = Vector256.ConvertToSingle(Vector256.WidenLower(steps[n].ToVector256Unsafe()));
                sums[n] = Vector256.MultiplyAddEstimate(whole * Step(exponents[n]), weights, sums[n]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Step(byte exponent) =>
        (Vector256.Create(exponent).AsInt32() << 24 >>> 1).AsSingle();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ExponentsAt(int length) => length - (length / Bytes);
}
