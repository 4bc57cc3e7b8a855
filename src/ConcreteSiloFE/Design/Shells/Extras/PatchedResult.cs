using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>
/// A region with local bars or links. Its section is that of the base bars, and its checks are the worst of all.
/// </summary>
/// <param name="stretches">By their sets of extras.</param>
internal sealed class PatchedResult(
    RegionStudy study,
    PatchPlan plan,
    PatchedBars bars,
    Dictionary<int, RegionResult> stretches
) : IRegionResult
{
    public BarRegion Bars()
    {
        (int Extras, BarRegion Region)[] all =
        [
            .. stretches.OrderBy(each => each.Key).Select(each => (each.Key, each.Value.Bars())),
        ];
        LayerSteel Neediest(int layer, bool withExtras) =>
            all.OrderByDescending(each => PatchedBars.Has(each.Extras, layer) == withExtras)
                .ThenByDescending(each => each.Region.Layers[layer].Required)
                .First()
                .Region.Layers[layer];

        (BarLayer Base, BarLayer Extra)[] laid = bars.Laid(study.Basis);
        IEnumerable<ExtraBars> extras =
            from layer in bars.Layers.Index()
            where layer.Item.Extra > 0
            let steel = ShareOf(Neediest(layer.Index, true), laid[layer.Index].Extra, laid[layer.Index].Base.Area)
            from extent in layer.Item.Areas.SelectMany(plan.ExtentsOf)
            select new ExtraBars(steel, extent);
        var worst = all.SelectMany(each => each.Region.Checks)
            .GroupBy(check => (check.Kind, check.Subject))
            .Select(alike => alike.MaxBy(check => check.Utilisation)!);
        return new BarRegion(
            study.Region,
            [.. laid.Select((each, layer) => ShareOf(Neediest(layer, false), each.Base, 0))],
            bars.Section(study.Basis, 0).Section,
            bars.Links,
            [.. worst]
        )
        {
            LinkCause = all.Select(each => each.Region.LinkCause).OfType<LinkCause>().FirstOrDefault(),
            Extras = [.. extras],
            LinkExtents = bars.LinkAreas?.SelectMany(plan.ExtentsOf).ToImmutableArray() ?? [],
        };
    }

    public IEnumerable<(int Point, PointDesign Design)> Points() => stretches.Values.SelectMany(each => each.Points());

    /// <summary>Some of the bars of a layer, with the part of its need that the others leave to them.</summary>
    private static LayerSteel ShareOf(LayerSteel whole, BarLayer own, double others) =>
        whole with
        {
            Diameter = own.Diameter,
            Spacing = own.Spacing,
            Cover = own.Cover,
            Required = Math.Clamp(whole.Required - others, 0, own.Area),
            Minimum = Math.Clamp(whole.Minimum - others, 0, own.Area),
            Provided = own.Area,
        };
}
