using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>One layer of a region: base bars throughout, and perhaps extra bars between them.</summary>
/// <param name="Extra">The diameter of those; 0 for none.</param>
internal sealed record PatchedLayer(BarSize Base, double Extra, ImmutableArray<LocalArea> Areas)
{
    /// <summary>1 for an extra bar in each gap, or 2 for one in every second gap.</summary>
    public int Every { get; init; } = 1;

    public double ExtraArea => (Base with { Diameter = Extra }).Area / Every;
}

/// <summary>
/// The bars of a region. A set of extras has one bit for each layer that has them, and one for links.
/// </summary>
/// <param name="LinkAreas">Null where the links, if any, lie throughout.</param>
internal sealed record PatchedBars(
    ImmutableArray<PatchedLayer> Layers,
    Links? Links,
    ImmutableArray<LocalArea>? LinkAreas = null
)
{
    public bool IsEven => LinkAreas is null && Layers.All(layer => layer.Extra == 0);

    public static PatchedBars Of(DesignBasis basis, SectionBars even) =>
        new(
            [
                .. Enumerable
                    .Range(0, ShellSection.Layers)
                    .Select(layer => new PatchedLayer(
                        BarSize.AllFor(basis, layer).First(size => size.Matches(even.Section[layer])),
                        0,
                        []
                    )),
            ],
            even.Links
        );

    public static bool Has(int extras, int layer) => (extras & (1 << layer)) != 0;

    public PatchedBars With(int layer, PatchedLayer bars) => this with { Layers = Layers.SetItem(layer, bars) };

    public int ExtrasAt(PatchPlan plan, int point)
    {
        int extras = 0;
        for (int layer = 0; layer <= PatchPlan.LinkLayer; layer++)
        {
            foreach (LocalArea area in layer == PatchPlan.LinkLayer ? LinkAreas ?? [] : Layers[layer].Areas)
            {
                extras |= plan.Holds(area, point) ? 1 << layer : 0;
            }
        }

        return extras;
    }

    /// <summary>
    /// The base and extra bars of each layer. Hoops of both sizes bear on the vertical bars behind them.
    /// </summary>
    public (BarLayer Base, BarLayer Extra)[] Laid(DesignBasis basis)
    {
        BarLayer[] largest = BarSize.Laid(
            basis,
            [.. Layers.Select(layer => layer.Base with { Diameter = Math.Max(layer.Base.Diameter, layer.Extra) })],
            Links
        );
        BarLayer Bars(int layer, double diameter, int every = 1) =>
            diameter == 0
                ? default
                : BarLayer.Of(
                    diameter,
                    every * largest[layer].Spacing,
                    largest[layer].Cover + (ShellSection.IsX(layer) ? largest[layer].Diameter - diameter : 0)
                );
        return [.. Layers.Select((layer, i) => (Bars(i, layer.Base.Diameter), Bars(i, layer.Extra, layer.Every)))];
    }

    public SectionBars Section(DesignBasis basis, int extras)
    {
        (BarLayer Base, BarLayer Extra)[] laid = Laid(basis);
        BarLayer Layer(int i) => Has(extras, i) ? ExtraBars.Joined([laid[i].Base, laid[i].Extra]) : laid[i].Base;
        return new SectionBars(
            basis.Tendons.AddTo(ShellSection.Of(basis.Thickness, Layer)),
            LinkAreas is null || Has(extras, PatchPlan.LinkLayer) ? Links : null
        );
    }
}
