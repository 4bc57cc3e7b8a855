using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConcreteSiloFE.Combinations;

/// <summary>What the envelope needs of a vector. Its passes are compiled once for each width.</summary>
internal interface IFloats<TVector>
{
    static abstract int Count { get; }

    static abstract TVector Add(TVector a, TVector b);

    static abstract TVector Subtract(TVector a, TVector b);

    static abstract TVector Times(TVector a, float factor);

    static abstract TVector AddTimes(TVector sum, TVector a, float factor);

    static abstract TVector Max(TVector a, TVector b);

    /// <summary>The value in the lanes where a is greater than b, and zero in the others.</summary>
    static abstract TVector WhereGreater(TVector a, TVector b, TVector value);
}

internal readonly struct WideFloats : IFloats<Vector512<float>>
{
    public static int Count => Vector512<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Add(Vector512<float> a, Vector512<float> b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Times(Vector512<float> a, float factor) => a * factor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> AddTimes(Vector512<float> sum, Vector512<float> a, float factor) =>
        Vector512.MultiplyAddEstimate(a, Vector512.Create(factor), sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Max(Vector512<float> a, Vector512<float> b) => Vector512.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> WhereGreater(Vector512<float> a, Vector512<float> b, Vector512<float> value) =>
        Vector512.ConditionalSelect(Vector512.GreaterThan(a, b), value, Vector512<float>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Subtract(Vector512<float> a, Vector512<float> b) => a - b;
}

internal readonly struct NarrowFloats : IFloats<Vector256<float>>
{
    public static int Count => Vector256<float>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Add(Vector256<float> a, Vector256<float> b) => a + b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Times(Vector256<float> a, float factor) => a * factor;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> AddTimes(Vector256<float> sum, Vector256<float> a, float factor) =>
        Vector256.MultiplyAddEstimate(a, Vector256.Create(factor), sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Max(Vector256<float> a, Vector256<float> b) => Vector256.MaxNative(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> WhereGreater(Vector256<float> a, Vector256<float> b, Vector256<float> value) =>
        Vector256.ConditionalSelect(Vector256.GreaterThan(a, b), value, Vector256<float>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Subtract(Vector256<float> a, Vector256<float> b) => a - b;
}
