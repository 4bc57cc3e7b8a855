using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>
/// Of <see cref="ShellShear.Utilisation"/>. By the 2023 rule it takes the least resistance, and is not close.
/// </summary>
internal sealed class ShearBound(ShellShear shear) : UtilisationBound
{
    /// <summary>
    /// A moment this near zero, in kNm/m, may pull either face for all that single precision can tell.
    /// </summary>
    private const float NoMoment = 1e-4f;

    private readonly bool _isOf2004 = shear.Strengths.AggregateInShear is null;
    private readonly double _h = shear.Section.Thickness;
    private readonly double _fcd = shear.Strengths.Fcd;
    private readonly double _fck = shear.Strengths.Concrete.Fck;
    private readonly double _factor = shear.Strengths.Annex.Shear.ConcreteFactor / shear.Strengths.GammaC;
    private readonly (BarLayer X, BarLayer Y) _top = Serving(shear.Section, top: true);
    private readonly (BarLayer X, BarLayer Y) _bottom = Serving(shear.Section, top: false);

    public override bool IsClose(int output) => _isOf2004;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        Floats plain = Safely(Plain(f));
        bounds[0] = shear.LinkArea > 0 && _isOf2004 ? Min(plain, Safely(WithLinks(f))) : plain;
    }

    /// <summary>Of the concrete alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Floats Plain(in EightForces f)
    {
        Floats size = Root((f.Vx * f.Vx) + (f.Vy * f.Vy));
        if (!_isOf2004)
        {
            return size * All(shear.UpperBound(new ShellForces { Vx = 1 }));
        }

        Floats hasShear = Over(size, All(1e-12));
        Floats principal = OnFacet(f, If(hasShear, f.Vx / size, Floats.One), If(hasShear, f.Vy / size, default));
        return Max(principal, Max(OnFacet(f, Floats.One, default), OnFacet(f, default, Floats.One)));
    }

    private static (BarLayer X, BarLayer Y) Serving(ShellSection section, bool top) =>
        (section.X.Serving(top, section.Thickness), section.Y.Serving(top, section.Thickness));

    /// <summary>A third of the exponent is a guess within 4 %, and two steps of Newton's method finish it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats CubeRoot(Floats x)
    {
        const int TwoThirdsOfBias = 709_921_077;
        Vector256<int> third = Vector256.ConvertToInt32Native(Vector256.ConvertToSingle(x.AsInt32()) / 3);
        Floats root = (third + Vector256.Create(TwoThirdsOfBias)).AsSingle();
        root = ((2 * root) + (x / (root * root))) / 3;
        return ((2 * root) + (x / (root * root))) / 3;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats OnFacet(in EightForces f, Floats cos, Floats sin)
    {
        (Floats cos2, Floats sin2, Floats twiceSinCos) = (cos * cos, sin * sin, 2 * sin * cos);
        Floats n = (f.Nx * cos2) + (f.Ny * sin2) + (f.Nxy * twiceSinCos);
        Floats m = (f.Mx * cos2) + (f.My * sin2) + (f.Mxy * twiceSinCos);
        Floats v = Abs((f.Vx * cos) + (f.Vy * sin));
        Floats gain = All(shear.Strengths.Annex.Shear.AxialFactor) * Min(n * All(-1 / _h), All(0.2 * _fcd));
        (Floats top, Floats topDepth) = Resistance(_top, cos2, sin2, gain);
        (Floats bottom, Floats bottomDepth) = Resistance(_bottom, cos2, sin2, gain);
        Floats pullsTop = Over(m, default);
        Floats depth = If(pullsTop, topDepth, bottomDepth);
        Floats weaker = Min(top, bottom);

        // Within one depth of contraflexure, the resistance lies between those of the two faces.
        Floats moment = 1000 * Positive(Abs(m) - All(NoMoment));
        Floats share = If(Over(v * depth, moment), moment / (v * depth), Floats.One);
        Floats resistance = weaker + (share * (If(pullsTop, top, bottom) - weaker));
        return v / Max(resistance, All(ShellShear.NegligibleStress) * Min(topDepth, bottomDepth));
    }

    /// <summary>(6.2), with the bars of one face.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Floats Force, Floats Depth) Resistance(
        in (BarLayer X, BarLayer Y) bars,
        Floats cos2,
        Floats sin2,
        Floats gain
    )
    {
        Floats d = All(_h) - (All(bars.X.Axis) * cos2) - (All(bars.Y.Axis) * sin2);
        Floats k = Min(Floats.One + Root(All(200) / d), All(2));
        Floats ratio = Min(((All(bars.X.Area) * cos2) + (All(bars.Y.Area) * sin2)) / (1000 * d), All(0.02));
        Floats withBars = All(_factor) * k * CubeRoot(Max(All(100 * _fck) * ratio, All(1e-12)));
        Floats least = All(shear.Strengths.Annex.Shear.MinimumFactor * Math.Sqrt(_fck)) * k * Root(k);

        // Where tension nearly cancels the strength, its rounding would count for much.
        return (Positive((0.99999f * Max(withBars, least)) + gain) * d, d);
    }

    /// <summary>As <see cref="ShearTruss.Utilisation"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats WithLinks(in EightForces f)
    {
        DesignStrengths strengths = shear.Strengths;
        (double links, double struts) = (shear.LinkArea * strengths.Fyd / 1e6, strengths.Nu * strengths.Fcd);
        Floats square = (f.Vx * f.Vx) + (f.Vy * f.Vy);
        Floats v = Root(square);
        Floats n = ((f.Nx * f.Vx * f.Vx) + (f.Ny * f.Vy * f.Vy) + (2 * f.Nxy * f.Vx * f.Vy)) / square;
        Floats flattest = Max(All(strengths.Annex.Shear.MaxCotTheta) - (0.1f * Positive(n) / v), Floats.One);
        Floats cot = Min(All(Math.Sqrt(Math.Max((struts / links) - 1, 1))), flattest);
        return v / (All(0.9 * shear.Depth) * Min(All(links) * cot, All(struts) / (cot + (Floats.One / cot))));
    }
}
