using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;
using ConcreteSiloFE.Studies.Assessment;

namespace ConcreteSiloFE.Studies.OwnBars;

/// <summary>Sorts a designer's entries into base bars, extra bars and links, as they are to be laid.</summary>
internal sealed class OwnLayout(AnalysedSilo silo, Existing given, SiloMaterials materials)
{
    private readonly SurveyedLaps _laps = new(silo.Project, materials);
    private readonly BarMap _map = new(silo, given);

    /// <summary>Regions without checks. Every shell must have bars both ways at both faces.</summary>
    public ShellDesign Design()
    {
        BarRegion[] regions = [.. silo.Layout.Zones.SelectMany(RegionsOf)];
        return new ShellDesign(materials, [.. regions], [], [.. Evened(regions)]);
    }

    private static int LayerOf(Direction direction, bool atTop) =>
        (direction == Direction.Hoop ? 0 : 2) + (atTop ? 0 : 1);

    private static LayerSteel Steel(int layer, BarLayer bars) =>
        new(
            ShellSection.IsX(layer) ? Direction.Hoop : Direction.Vertical,
            ShellSection.IsTop(layer) ? Face.Outer : Face.Inner,
            bars.Diameter,
            bars.Spacing,
            bars.Cover,
            0,
            0,
            bars.Area
        );

    private static IEnumerable<(int Layer, LaidLayer Laid)> LayersOf(LaidPatch patch) =>
        [
            .. patch.X.Layers.Select(laid => (LayerOf(Direction.Hoop, laid.AtTop), laid)),
            .. patch.Y.Layers.Select(laid => (LayerOf(Direction.Vertical, laid.AtTop), laid)),
        ];

    /// <summary>A ring, or a mat, is laid with one set of base bars.</summary>
    private static IEnumerable<Notice> Evened(BarRegion[] regions) =>
        from region in regions
        let panel = region.Part.IsFlat() && region.Part != Part.Slab ? -1 : region.Zones[0].Panel.Index
        group region by (region.Part, panel, region.FromLevel) into alike
        where
            alike
                .SelectMany(each => each.Layers)
                .DistinctBy(layer => (layer.Direction, layer.Face, layer.Diameter, layer.Spacing))
                .Count() > ShellSection.Layers
        group alike by alike.Key.Part into part
        select Notice.Warning(
            $"""
            The bars given for the {part.Key.Key()} differ within one ring or mat,
            and the heaviest are drawn throughout.
            Give local bars with adds: true, at the spacing of the others.
            """
        );

    private static Extent ExtentOf(EntryMatch match, Region region) =>
        new(
            region.Zones,
            Math.Max(match.Entry.FromLevel ?? region.FromLevel, region.FromLevel),
            Math.Min(match.Entry.ToLevel ?? region.ToLevel, region.ToLevel)
        )
        {
            Sector =
                match.Sector is { } arc && !region.Part.IsFlat()
                    ? (Degrees.Normalise(arc.From), Degrees.Normalise(arc.From) + Degrees.Normalise(arc.To - arc.From))
                    : null,
            Box = match.Entry.HasBox ? BarMap.BoxOf(match.Entry) : null,
        };

    private LaidPatch Laid(Patch patch) => LaidPatch.Of(patch, given.Cover ?? materials.Cover, _laps);

    private IEnumerable<BarRegion> RegionsOf(Zone zone)
    {
        Region whole = Region.Band(silo.Layout, [zone]);
        LaidPatch[] patches = [.. _map.PatchesOf(zone).Select(Laid)];
        (int Layer, LaidLayer Laid)[] added =
        [
            .. patches
                .SelectMany(LayersOf)
                .Where(each => each.Laid.Entry.Adds)
                .DistinctBy(each => (each.Layer, each.Laid.Entry)),
        ];
        added =
        [
            .. added
                .GroupBy(each => each.Laid.Entry)
                .Where(entry => patches.All(patch => IsLocal(entry.Key, patch, whole)))
                .SelectMany(entry => entry),
        ];
        ExistingLinks[] links = ExtraBars.CanLimitLinks(silo.Geometry, whole)
            ? [.. patches.Select(patch => patch.Links).OfType<ExistingLinks>().Distinct()]
            : [];
        Existing plain = given with
        {
            Bars = [.. given.Bars.Where(entry => added.All(each => each.Laid.Entry != entry))],
            Links = links.Length > 0 ? [] : given.Links,
        };
        IEnumerable<Extent> Extents(ExistingRegion entry, Region region) =>
            _map.MatchOn(zone, entry)
                .Select(match => ExtentOf(match, region))
                .Where(extent => zone.Part.IsFlat() || extent.ToLevel > extent.FromLevel + BarMap.SameLevel);

        foreach (Patch patch in new BarMap(silo, plain).PatchesOf(zone))
        {
            if (PatchSection.Of(Laid(patch)).Bars is not { } bars)
            {
                continue;
            }

            ImmutableArray<Extent> linked = [.. links.SelectMany(entry => Extents(entry, patch.Region))];
            Links? heaviest = links
                .Select(entry => new Links(entry.Diameter, entry.Spacing, entry.CrossSpacing ?? entry.Spacing))
                .MaxBy(each => each.Area);
            yield return new BarRegion(
                patch.Region,
                [.. Enumerable.Range(0, ShellSection.Layers).Select(layer => Steel(layer, bars.Section[layer]))],
                bars.Section,
                linked.IsEmpty ? bars.Links : heaviest,
                []
            )
            {
                Extras =
                [
                    .. added.SelectMany(
                        each => Extents(each.Laid.Entry, patch.Region),
                        (each, extent) => new ExtraBars(Steel(each.Layer, each.Laid.Bars), extent)
                    ),
                ],
                LinkExtents = linked,
            };
        }
    }

    /// <summary>
    /// Wherever the entry lies in the patch, it alone lies between base bars that are even over the zone.
    /// </summary>
    private bool IsLocal(ExistingBars entry, LaidPatch patch, Region whole) =>
        LayersOf(patch)
            .GroupBy(each => each.Layer, each => each.Laid)
            .Where(layer => layer.Any(laid => laid.Entry == entry))
            .All(layer =>
                layer.ToArray() is [{ Entry.Adds: false } main, { IsAtFace: true } added]
                && (main.Entry.FromAngle is null || whole.Zones[0].Panel.Wall is OpenWall)
                && ExtraBars.CanLie(silo.Geometry, whole, ShellSection.IsX(layer.Key))
                && ExtraBars.FitBetween(main.Bars, added.Bars, whole.Part, ShellSection.IsX(layer.Key))
                && (entry.HasBox || !whole.Part.IsFlat())
            );
}
