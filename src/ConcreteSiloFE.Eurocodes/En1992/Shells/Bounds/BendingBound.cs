using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>
/// Of <see cref="ShellResistance.Utilisation(in ShellForces, Tracing.Trace?)"/>. Polygons inside the diagrams bound the
/// strips. Any stresses in the bars that leave the concrete within its strength bound the plastic utilisation.
/// </summary>
internal sealed class BendingBound(ShellSection section, DesignStrengths strengths) : UtilisationBound
{
    /// <summary>A reserve must be over this, in shares of fcd·h², to be told from rounding.</summary>
    private const float LeastReserve = 1e-7f;

    /// <summary>The plastic utilisation is tried at these multiples of that of the strips.</summary>
    private static readonly float[] Multiples =
    [
        1,
        1.015f,
        1.03f,
        1.05f,
        1.08f,
        1.12f,
        1.17f,
        1.23f,
        1.3f,
        1.4f,
        1.55f,
        1.8f,
        2.2f,
        3,
    ];

    private readonly (FacetWeights Facet, (float N, float M)[] Sides)[] _strips =
    [
        .. ShellResistance.Facets.Select(facet => (FacetWeights.Of(facet), Polygon(section, facet, strengths))),
    ];

    private readonly BarState[] _alongX = StatesOf(section, strengths, alongX: true);
    private readonly BarState[] _alongY = StatesOf(section, strengths, alongX: false);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        double h = section.Thickness;
        Floats strips = Max(OfStrips(f), All(1e-6));
        Floats top = All(0.5 * strengths.Fcd) / f.Strength(h, true, strengths);
        Floats bottom = All(0.5 * strengths.Fcd) / f.Strength(h, false, strengths);
        Floats bound = Unknown;
        for (int i = 0; i < Multiples.Length && Any(Vector256.Equals(bound, Unknown)); i++)
        {
            Floats trial = Multiples[i] * strips;
            Floats perForce = All(1 / (strengths.Fcd * h)) / trial;
            bound = Min(bound, If(Carries(f, perForce, All(1000 / h) * perForce, top, bottom), trial, Unknown));
        }

        bounds[0] = Safely(All(ShellResistance.MostOverBound) * bound);
    }

    private static (float N, float M)[] Polygon(ShellSection section, Facet facet, DesignStrengths strengths) =>
        [
            .. new AxialBending(section, facet, strengths)
                .Sides()
                .Select(side => ((float)side.N, (float)(1000 * side.M / section.Thickness))),
        ];

    /// <summary>The steel of each half of the thickness yields, is idle or is compressed.</summary>
    private static BarState[] StatesOf(ShellSection section, DesignStrengths strengths, bool alongX)
    {
        PlasticSection.PlasticLayer[] layers =
        [
            .. new PlasticSection(section, strengths).Layers.Where(layer => layer.AlongX == alongX),
        ];
        BarState State(int top, int bottom)
        {
            double Force(PlasticSection.PlasticLayer layer) =>
                layer.Yield
                * (layer.Level > 0 ? top : bottom) switch
                {
                    1 => 1,
                    0 => 0,
                    _ => -layer.Compression,
                };

            return new BarState((float)layers.Sum(Force), (float)layers.Sum(layer => Force(layer) * layer.Level));
        }

        return
        [
            State(1, 1),
            State(1, 0),
            State(0, 1),
            State(1, -1),
            State(-1, 1),
            State(0, -1),
            State(-1, 0),
            State(-1, -1),
        ];
    }

    /// <summary>
    /// The compression and the reserves of the concrete along some bars, in the state that suits both faces best.
    /// </summary>
    /// <param name="top">Half of fcd over the strength of that half.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Floats N, Floats Top, Floats Bottom) Best(
        BarState[] states,
        Floats force,
        Floats moment,
        Floats shear,
        Floats top,
        Floats bottom
    )
    {
        (Floats N, Floats Top, Floats Bottom) best = (default, -Unknown, -Unknown);
        foreach (BarState state in states)
        {
            Floats n = All(state.Force) - force;
            Floats m = All(state.Moment) - moment;
            Floats square = (n * n) + (shear * shear);
            Floats atTop = (0.5f * n) - (top * square) - m;
            Floats atBottom = (0.5f * n) - (bottom * square) + m;
            Floats isBetter = Over(Min(atTop, atBottom), Min(best.Top, best.Bottom));
            best = (If(isBetter, n, best.N), If(isBetter, atTop, best.Top), If(isBetter, atBottom, best.Bottom));
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats IsPositive(Floats x, Floats y, Floats xy) =>
        Over(Min(x, y), All(LeastReserve)) & Over((x - All(LeastReserve)) * (y - All(LeastReserve)), xy * xy);

    /// <summary>The condition of <see cref="PlasticSection"/>, under the forces times a factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats Carries(in EightForces f, Floats perForce, Floats perMoment, Floats top, Floats bottom)
    {
        Floats shear = -perForce * f.Nxy;
        Floats twist = -perMoment * f.Mxy;
        (Floats N, Floats Top, Floats Bottom) x = Best(_alongX, perForce * f.Nx, perMoment * f.Mx, shear, top, bottom);
        (Floats N, Floats Top, Floats Bottom) y = Best(_alongY, perForce * f.Ny, perMoment * f.My, shear, top, bottom);
        Floats product = shear * (x.N + y.N);
        return IsPositive(x.Top, y.Top, (0.5f * shear) - (top * product) - twist)
            & IsPositive(x.Bottom, y.Bottom, (0.5f * shear) - (bottom * product) + twist);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Floats OfStrips(in EightForces f)
    {
        Floats bound = default;
        foreach ((FacetWeights facet, (float N, float M)[] sides) in _strips)
        {
            (Floats n, Floats m) = f.On(facet);
            foreach ((float onForce, float onMoment) in sides)
            {
                bound = Max(bound, (n * onForce) + (m * onMoment));
            }
        }

        return bound;
    }

    /// <summary>What the steel of one direction takes, over fcd·h and fcd·h².</summary>
    private readonly record struct BarState(float Force, float Moment);
}
