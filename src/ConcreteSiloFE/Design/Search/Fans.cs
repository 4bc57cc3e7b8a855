using ConcreteSiloFE.Design.Rules;
using ConcreteSiloFE.Envelopes;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>The linear effects whose worst combinations the search for each rule starts from.</summary>
internal static class Fans
{
    private static readonly int[] Signs = [1, -1];

    // Annex F has a ridge where the compression across the bars equals the shear. These lie on both sides of it.
    private static readonly (double Across, double Shear)[] StrutWeights =
        [(0, 1), (1, 2), (0.36, 1.2)];

    /// <param name="situation">It decides which rules the fan serves.</param>
    /// <param name="thickness">In mm.</param>
    public static EffectFan For(Situation situation, double thickness)
    {
        double h = thickness / 1000;
        IEnumerable<Resultants> shared = [.. Steel(0.5, 0.6 * h, 0.5, 0), .. Compression(h)];
        return Setting.IsUltimate(situation) ? new EffectFan([.. shared, .. Steel(0.4, 0.8 * h, 0.25, 0.06), .. Shear()])
            : situation == Situation.QuasiPermanent ? new EffectFan([.. shared, .. Steel(0.5, 5 * h, 0.5, 0), .. Steel(0.5, 1.5 * h, 0.25, 0.06)])
            : new EffectFan([.. Steel(0.5, 0.7 * h, 0.5, 0), .. Compression(h).Where((_, i) => i % 2 == 0), .. Axial()]);
    }

    public static ShellForces ToShell(this in Resultants r) => new(r.Nh, r.Nv, r.Nhv, r.Mh, r.Mv, r.Mhv, r.Vh, r.Vv);

    public static Resultants ToResultants(this in ShellForces f) => new(f.Nx, f.Ny, f.Nxy, f.Mx, f.My, f.Mxy, f.Vx, f.Vy);

    /// <summary>The shear on a facet, with these weights on its tension and its moment.</summary>
    public static Resultants ShearOn(Facet facet, double tension, double moment) =>
        OnLayer(facet.Cos2, facet.Sin2, facet.TwiceSinCos, tension, moment) with { Vh = facet.Cos, Vv = facet.Sin };

    /// <summary>The force in one layer of bars, with the struts at other slopes than the fan's, and as a plain tie.</summary>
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

    private static IEnumerable<Resultants> Axial() => Signs.SelectMany<int, Resultants>(sign => [new(Nh: sign), new(Nv: sign)]);

    private static Resultants OnLayer(double x, double y, double xy, double force, double moment) =>
        new(force * x, force * y, force * xy, moment * x, moment * y, moment * xy);
}
