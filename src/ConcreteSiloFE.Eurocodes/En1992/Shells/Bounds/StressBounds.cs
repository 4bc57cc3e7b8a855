using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>Of the stress in each layer of bars over its limit, in MPa. It needs bars at both faces.</summary>
internal sealed class SteelStressBound(
    ShellSection section,
    double modularRatio,
    double[] limits,
    Func<int, bool> isClose
) : UtilisationBound
{
    /// <summary>In MPa: more than single precision loses beside a compression in the same strip.</summary>
    private const double Rounding = 0.01;

    public override bool IsClose(int output) => isClose(output);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        double h = section.Thickness;
        for (int first = 0; first < ShellSection.Layers; first += 2)
        {
            (Floats n, Floats m) = f.Along(ShellSection.IsX(first), h);
            var strip = EightStrips.Solve(h, section.Pair(first), modularRatio, n, m);
            for (int layer = first; layer <= first + 1; layer++)
            {
                Floats stress = strip.SeenFrom(layer == first).StressAt(section[layer].Axis / h);
                bounds[layer] = If(
                    strip.IsOpen,
                    Unknown,
                    Safely(Positive(stress + All(Rounding)) / All(limits[layer]))
                );
            }
        }
    }
}

/// <summary>
/// Of <see cref="ServiceSection.ConcreteStress"/> over its limit, in MPa. It needs bars at both faces.
/// </summary>
internal sealed class ConcreteStressBound(ServiceSection service, double h, double modularRatio, double limit)
    : UtilisationBound
{
    /// <summary>In MPa of a bar: more than single precision loses beside a tension in the same strip.</summary>
    private const double Rounding = 0.01;

    private readonly (FacetWeights Facet, BarPair Bars)[] _cuts =
    [
        .. service.Cuts.Select(cut => (FacetWeights.Of(cut.Facet), cut.Bars)),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        Floats worst = default;
        foreach (ref readonly (FacetWeights Facet, BarPair Bars) cut in _cuts.AsSpan())
        {
            (Floats n, Floats m) = f.On(cut.Facet);
            var strip = EightStrips.Solve(h, cut.Bars, modularRatio, n, m);
            worst = Max(worst, If(strip.IsOpen, Unknown, All(Rounding) - Min(strip.AtTop, strip.AtBottom)));
        }

        bounds[0] = Safely(worst / All(modularRatio * limit));
    }
}
