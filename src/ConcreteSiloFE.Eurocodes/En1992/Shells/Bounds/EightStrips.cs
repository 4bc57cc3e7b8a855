using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>
/// Eight states of a <see cref="CrackedStrip"/>: the stress in MPa that a bar would have at each face.
/// </summary>
internal readonly record struct EightStrips(Floats AtTop, Floats AtBottom)
{
    private const int MostIterations = 30;

    /// <summary>Where the iteration has not settled.</summary>
    public Floats IsOpen { get; init; }

    /// <summary>As <see cref="CrackedStrip.Solve"/>, for bars at both faces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static EightStrips Solve(double h, in BarPair bars, double modularRatio, Floats n, Floats m)
    {
        (double top, double bottom) = (bars.Top.Area / 1000 / h, bars.Bottom.Area / 1000 / h);
        (double zt, double zb) = (0.5 - (bars.Top.Axis / h), (bars.Bottom.Axis / h) - 0.5);
        (Floats steelArea, Floats steelFirst) = (All(top + bottom), All((top * zt) + (bottom * zb)));
        Floats steelSecond = All((top * zt * zt) + (bottom * zb * zb));
        (Floats force, Floats moment) = (n * All(1 / h), m * All(1000 / (h * h)));
        (Floats concrete, Floats half) = (All(1 / modularRatio), All(0.5));
        (Floats from, Floats to) = (-half, half);
        Floats middle = default,
            slope = default,
            isOpen = Floats.AllBitsSet;
        for (int i = 0; i < MostIterations && Any(isOpen); i++)
        {
            Floats compressed = concrete * (to - from);
            Floats area = steelArea + compressed;
            Floats first = steelFirst + (compressed * half * (to + from));
            Floats second = steelSecond + (compressed * All(1 / 3.0) * ((to * to) + (to * from) + (from * from)));
            Floats inverse = Floats.One / ((area * second) - (first * first));
            middle = ((force * second) - (moment * first)) * inverse;
            slope = ((moment * area) - (force * first)) * inverse;
            Floats isLevel = Vector256.Equals(slope, Floats.Zero);
            Floats neutral = If(
                isLevel,
                If(Over(default, middle), half, -half),
                Min(Max(-middle / slope, -half), half)
            );
            Floats topIsLess = Over(default, slope);
            (Floats nextFrom, Floats nextTo) = (If(topIsLess, neutral, -half), If(topIsLess, half, neutral));
            Floats staysCracked = Vector256.Equals(nextFrom, nextTo) & Vector256.Equals(from, to);
            isOpen = Over(Abs(nextFrom - from) + Abs(nextTo - to), All(1e-4)) & ~staysCracked;
            (from, to) = (nextFrom, nextTo);
        }

        return new EightStrips(middle + (half * slope), middle - (half * slope)) { IsOpen = isOpen };
    }

    /// <summary>The same with a face on top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public EightStrips SeenFrom(bool top) => top ? this : new(AtBottom, AtTop) { IsOpen = IsOpen };

    /// <summary>The stress in a bar at a share of the thickness below the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats StressAt(double share) => AtTop + (All(share) * (AtBottom - AtTop));

    /// <summary>As <see cref="CrackedStrip.CompressionDepth"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Floats CompressionDepth(Floats h)
    {
        (Floats high, Floats low) = (Max(AtTop, AtBottom), Min(AtTop, AtBottom));
        return If(Over(high, default), Max(-low * h / Max(high - low, All(1e-9)), -h), h);
    }
}
