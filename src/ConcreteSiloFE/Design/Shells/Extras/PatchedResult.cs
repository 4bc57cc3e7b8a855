using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>A band with extra bars. Its section is that of the base bars, and its checks are the worst of all.</summary>
/// <param name="bars">What was chosen.</param>
/// <param name="section">The base bars alone.</param>
/// <param name="patterns">The rings that share their sectors.</param>
/// <param name="stretches">By the layers that have extra bars, with one bit for each.</param>
internal sealed class PatchedResult(
    RingBars bars,
    ShellSection section,
    ImmutableArray<RingPattern> patterns,
    Dictionary<int, RegionResult> stretches
) : IRegionResult
{
    public BarRegion Bars()
    {
        (int Extras, BarRegion Region)[] all = [.. stretches.OrderBy(each => each.Key).Select(each => (each.Key, each.Value.Bars()))];
        LayerSteel Neediest(int layer, bool withExtras) =>
            all.Where(each => (each.Extras & (1 << layer)) != 0 == withExtras)
                .Select(each => each.Region.Layers[layer])
                .MaxBy(steel => steel.Required)!;

        ImmutableArray<LayerSteel> layers = [.. Enumerable.Range(0, ShellSection.Layers).Select(i => Neediest(i, false))];
        IEnumerable<ExtraBars> extras =
            from layer in bars.Layers.Index()
            where layer.Item.Extra > 0
            let steel = Added(layers[layer.Index], Neediest(layer.Index, true), layer.Item.Extra)
            from pattern in patterns.Index()
            from sector in layer.Item.Sectors[pattern.Index]
            select new ExtraBars(steel, pattern.Item.Zones, sector);
        var worst = all.SelectMany(each => each.Region.Checks)
            .GroupBy(check => (check.Kind, check.Subject))
            .Select(alike => alike.MaxBy(check => check.Utilisation)!);
        return all[0].Region with { Layers = layers, Section = section, Checks = [.. worst], Extras = [.. extras] };
    }

    public IEnumerable<(int Point, PointDesign Design)> Points() => stretches.Values.SelectMany(each => each.Points());

    private static LayerSteel Added(LayerSteel main, LayerSteel both, double diameter) =>
        both with
        {
            Diameter = diameter,
            Spacing = main.Spacing,
            Cover = main.Cover,
            Required = Math.Max(0, both.Required - main.Provided),
            Minimum = Math.Max(0, both.Minimum - main.Provided),
            Provided = both.Provided - main.Provided,
        };
}
