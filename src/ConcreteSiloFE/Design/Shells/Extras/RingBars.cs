using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>One layer of a band: base bars right round, and perhaps extra bars between them.</summary>
/// <param name="Extra">The diameter of those; 0 for none.</param>
/// <param name="Sectors">Where they lie, for each pattern of rings.</param>
internal sealed record RingLayer(BarSize Base, double Extra, ImmutableArray<List<(double From, double To)>> Sectors)
{
    public bool HasExtraAt(int pattern, double angle) => Extra > 0 && Sectors[pattern].Exists(arc => arc.Holds(angle));
}

/// <summary>The bars of a band of circular walls.</summary>
internal sealed record RingBars(ImmutableArray<RingLayer> Layers, Links? Links)
{
    public static RingBars Of(SectionBars even) =>
        new([.. Enumerable.Range(0, ShellSection.Layers).Select(i => new RingLayer(BarSize.Of(even.Section[i]), 0, []))], even.Links);

    public RingBars With(int layer, RingLayer bars) => this with { Layers = Layers.SetItem(layer, bars) };

    /// <summary>The layers that have extra bars at a place, with one bit for each.</summary>
    public int ExtrasAt(int pattern, double angle) =>
        Enumerable.Range(0, Layers.Length).Sum(layer => Layers[layer].HasExtraAt(pattern, angle) ? 1 << layer : 0);

    /// <summary>The section with the extra bars of those layers.</summary>
    public SectionBars Section(DesignBasis basis, int extras)
    {
        BarLayer[] main = BarSize.Laid(basis, [.. Layers.Select(layer => layer.Base)], Links);
        BarLayer Layer(int i) =>
            (extras & (1 << i)) == 0
                ? main[i]
                : ExtraBars.Joined(main[i], BarLayer.Of(Layers[i].Extra, main[i].Spacing, main[i].Cover));
        return new SectionBars(basis.Tendons.AddTo(ShellSection.Of(basis.Thickness, Layer)), Links);
    }
}
