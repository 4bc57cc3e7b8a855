using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>
/// Arithmetic on eight numbers at once, in single precision. A comparison gives a mask for <see cref="If"/>.
/// </summary>
internal static class Eight
{
    public static Floats Unknown
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.Create(float.PositiveInfinity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats All(double value) => Vector256.Create((float)value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Max(Floats a, Floats b) => Vector256.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Min(Floats a, Floats b) => Vector256.MinNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Positive(Floats a) => Vector256.MaxNative(a, Floats.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Abs(Floats a) => Vector256.Abs(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Root(Floats a) => Vector256.Sqrt(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Over(Floats a, Floats b) => Vector256.GreaterThan(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats If(Floats mask, Floats then, Floats otherwise) =>
        Vector256.ConditionalSelect(mask, then, otherwise);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Floats mask) => mask.ExtractMostSignificantBits() != 0;

    /// <summary>The larger principal value of a tensor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Largest(Floats x, Floats y, Floats xy) =>
        (0.5f * (x + y)) + Root((0.25f * (x - y) * (x - y)) + (xy * xy));

    /// <summary>A utilisation with far more than its rounding added. What is no number is unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Floats Safely(Floats utilisation) =>
        If(Vector256.Equals(utilisation, utilisation), 1.001f * utilisation, Unknown);
}
