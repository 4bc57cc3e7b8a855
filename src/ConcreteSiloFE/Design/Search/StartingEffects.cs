using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using static ConcreteSiloFE.Checks.Shells.ShellEffects;

namespace ConcreteSiloFE.Design.Search;

/// <summary>The linear effects whose worst combinations the search for each rule starts from.</summary>
internal static class StartingEffects
{
    private static readonly int[] Signs = [1, -1];

    // Annex F has a ridge where the compression across the bars equals the shear. These lie on both sides of it.
    private static readonly (double Across, double Shear)[] StrutWeights = [(0, 1), (1, 2), (0.36, 1.2)];

    /// <param name="situation">It decides which rules the fan serves.</param>
    /// <param name="thickness">In mm.</param>
    public static EffectSet For(Situation situation, double thickness)
    {
        double h = thickness / 1000;
        IEnumerable<Resultants> shared = [.. Steel(0.5, 0.6 * h, 0.5, 0), .. Compression(h)];
        return DesignBasis.IsUltimate(situation)
                ? new EffectSet([.. shared, .. Steel(0.4, 0.8 * h, 0.25, 0.06), .. Shear()])
            : situation == Situation.QuasiPermanent
                ? new EffectSet([.. shared, .. Steel(0.5, 5 * h, 0.5, 0), .. Steel(0.5, 1.5 * h, 0.25, 0.06)])
            : new EffectSet([
                .. Steel(0.5, 0.7 * h, 0.5, 0),
                .. Compression(h).Where((_, i) => i % 2 == 0),
                .. Axial(),
            ]);
    }

    /// <summary>
    /// The force in one layer of bars, with the struts at other slopes than the fan's, and as a plain tie.
    /// </summary>
    public static IEnumerable<ShellForces> AlongBars(int layer, double thickness) =>
        from strut in StrutWeights
        from sign in Signs
        from bending in new[] { 0, (ShellSection.IsTop(layer) ? 1000 : -1000) / (0.7 * thickness) }
        let weights = ShellSection.IsX(layer) ? (X: 1.0, Y: strut.Across) : (X: strut.Across, Y: 1.0)
        select OnLayer(weights.X, weights.Y, sign * strut.Shear, 0.5, bending).ToShell();

    /// <summary>The force in the bars of each face and direction, with either sign of the layer's shear.</summary>
    private static IEnumerable<Resultants> Steel(double share, double arm, double shear, double across) =>
        from face in Signs
        from sign in Signs
        from weights in new[] { (X: 1.0, Y: across), (X: across, Y: 1.0) }
        select OnLayer(weights.X, weights.Y, 2 * shear * sign, share, face / arm);

    private static IEnumerable<Resultants> Compression(double h) =>
        from face in Signs
        from facet in Facet.Fan(4)
        select OnLayer(facet.Cos2, facet.Sin2, facet.TwiceSinCos, -0.5, face / (0.5 * h));

    /// <summary>The shear in eight directions, with the tension that lowers the resistance to it.</summary>
    private static IEnumerable<Resultants> Shear() =>
        from sign in Signs
        from facet in Facet.Fan(4)
        select ShearOn(new Facet(sign * facet.Cos, sign * facet.Sin), 0.08, 0);

    private static IEnumerable<Resultants> Axial() =>
        Signs.SelectMany<int, Resultants>(sign => [new(Nh: sign), new(Nv: sign)]);
}
