using System.Runtime.CompilerServices;
using ConcreteSiloFE.Eurocodes.Annexes;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>What the width at one face is set against.</summary>
/// <param name="Share">Of the crack that counts.</param>
/// <param name="Least">The limit in mm, up to a compression zone of <paramref name="TightDepth"/>.</param>
/// <param name="Easing">What it gains from there to 1.5 times that depth.</param>
internal readonly record struct CrackLimit(double Share, double Least, double Easing = 0, double TightDepth = 1);

/// <summary>
/// Of <see cref="ServiceSection.WidestCrack"/> over its limit, until bars yield. It needs bars at both faces.
/// </summary>
internal sealed class CrackBound(
    ShellSection section,
    DesignStrengths materials,
    double modularRatio,
    CrackLimit[] limits,
    Func<int, bool> isClose
) : UtilisationBound
{
    /// <summary>In MPa: more than single precision loses beside a compression in the same strip.</summary>
    private const double Rounding = 0.01;

    private readonly double _h = section.Thickness;
    private readonly double _fctm = materials.Concrete.Fctm;
    private readonly double _shortTerm = SteelMaterial.Es / materials.Concrete.Ecm;

    public override bool IsClose(int output) => isClose(output);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        for (int first = 0; first < ShellSection.Layers; first += 2)
        {
            (Floats n, Floats m) = f.Along(ShellSection.IsX(first), _h);
            BarPair bars = section.Pair(first);
            var strip = EightStrips.Solve(_h, bars, modularRatio, n, m);
            bounds[first] = AtTop(limits[first], bars, strip, n, m);
            bounds[first + 1] = AtTop(
                limits[first + 1],
                new BarPair(bars.Bottom, bars.Top),
                strip.SeenFrom(top: false),
                n,
                -m
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats AtTop(in CrackLimit limit, in BarPair bars, in EightStrips strip, Floats n, Floats m)
    {
        if (limit.Share == 0)
        {
            return default;
        }

        Floats widest = Width(bars.Top, strip);
        Floats isPulled = Over(n, default);
        if (Any(isPulled))
        {
            Floats other = UnderLessMoment(bars, strip, n);
            if (bars.Bottom.Area > bars.Top.Area)
            {
                BarPair evened = bars with { Bottom = bars.Bottom with { Area = bars.Top.Area } };
                var even = EightStrips.Solve(_h, evened, modularRatio, n, m);
                Floats lesser = Min(even.StressAt(bars.Top.Axis / _h), even.StressAt(1 - (bars.Bottom.Axis / _h)));
                Floats bothPull = Over(lesser, All(-Rounding)) | even.IsOpen;
                other = Max(other, Max(If(bothPull, Width(bars.Top, even), default), UnderLessMoment(evened, even, n)));
            }

            widest = Max(widest, If(isPulled, other, default));
        }

        Floats beyond = (strip.CompressionDepth(All(_h)) / All(limit.TightDepth)) - Floats.One;
        Floats allowed = All(limit.Least) + (All(limit.Easing) * Min(Positive(2 * beyond), Floats.One));
        return Safely(All(limit.Share) * widest / allowed);
    }

    /// <summary>The same tension alone, and with the moment at which hc,ef starts to fall.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats UnderLessMoment(in BarPair bars, in EightStrips strip, Floats n)
    {
        double kink = Math.Max(1 - (_h / (3 * Math.Min(2.5 * bars.Top.Axis, _h / 2))), 0);
        Floats isBent = Over((All(kink) * strip.AtTop) + All(Rounding), strip.AtBottom);
        return Max(Pulled(bars, n, 1), If(isBent, Pulled(bars, n, kink), default));
    }

    /// <param name="ratio">Of the stress at the bottom to that at the top.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Pulled(in BarPair bars, Floats n, double ratio)
    {
        double near = bars.Top.Area * double.Lerp(1, ratio, bars.Top.Axis / _h);
        double far = bars.Bottom.Area * double.Lerp(ratio, 1, bars.Bottom.Axis / _h);
        Floats stress = n * All(1000 / (near + far));
        return Width(bars.Top, new EightStrips(stress, All(ratio) * stress));
    }

    /// <summary>As <see cref="Cracking.Width"/>, at the top.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Width(in BarLayer bars, in EightStrips strip)
    {
        ServiceValues values = materials.Annex.Service;
        Floats h = All(_h);
        Floats stress = strip.StressAt(bars.Axis / _h) + All(Rounding);
        Floats x = strip.CompressionDepth(h);
        Floats depth = Min(All(Math.Min(2.5 * bars.Axis, _h / 2)), (h - x) / 3);
        Floats high = Max(strip.AtTop, strip.AtBottom);
        Floats k2 = (high + Positive(Min(strip.AtTop, strip.AtBottom))) / (2 * high);
        Floats perRatio = depth * All(1000 / bars.Area);
        Floats spacing =
            All(values.CrackCoverFactor * bars.Cover)
            + (All(Cracking.BondFactor(materials) * values.CrackBarFactor * bars.Diameter) * k2 * perRatio);
        if (Cracking.IsWidelySpaced(bars))
        {
            spacing = Max(spacing, 1.3f * (h - Positive(x)));
        }

        Floats stiffening = All(Cracking.LongTerm * _fctm) * (perRatio + All(_shortTerm));
        Floats width = spacing * Max(stress - stiffening, 0.6f * stress) / All(SteelMaterial.Es);
        Floats isCracked = Over(strip.AtTop, default) & Over(stress, default);
        return If(
            strip.IsOpen | Over(stress, All(0.999 * materials.Steel.Fyk)),
            Unknown,
            If(isCracked, width, default)
        );
    }
}
