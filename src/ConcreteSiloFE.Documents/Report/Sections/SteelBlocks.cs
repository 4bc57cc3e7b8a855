using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Report.Pages;
using ConcreteSiloFE.Documents.Report.Plots;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>
/// The bars of the shells: required against provided, band by band, and where the largest needs come from.
/// </summary>
internal sealed class SteelBlocks(ShellDesign design, CheckBlocks checks)
{
    private static readonly string[] SideNames = ["+x", "+y", "−x", "−y"];

    public IEnumerable<Block> Of(Part part)
    {
        BarRegion[] regions = [.. design.Regions.Where(region => region.Part == part && !region.Layers.IsEmpty)];
        bool first = true;
        foreach (IGrouping<string, BarRegion> family in regions.GroupBy(CellsOf))
        {
            BarRegion[] bands = [.. family.OrderBy(region => region.FromLevel)];
            Block[] plots = part.IsFlat()
                ? []
                : [new Gallery([.. Enum.GetValues<Direction>().Select(direction => Plot(bands, direction))])];
            yield return new Fold(
                Phrase.Of($"Bars: {Wording.OfPart(part.Key(), family.Key)}"),
                [.. plots, Table(bands)]
            )
            {
                StartsOpen = first,
            };
            first = false;
        }

        foreach (
            IGrouping<Direction, LayerSteel> layers in regions
                .SelectMany(region => region.Layers)
                .GroupBy(layer => layer.Direction)
        )
        {
            if (layers.MaxBy(layer => layer.Required) is { RequiredBy: { } need } most)
            {
                yield return Working(
                    Phrase.Of(
                        $"Largest need at the ultimate limit state, {NameOf(most, part)}: {most.Required:0} mm²/m"
                    ),
                    need
                );
            }

            if (layers.MaxBy(layer => layer.Minimum) is { MinimumBy: { } rule } least)
            {
                yield return Working(
                    Phrase.Of($"Largest minimum, {NameOf(least, part)}: {least.Minimum:0} mm²/m"),
                    rule
                );
            }
        }
    }

    /// <summary>
    /// The walls of a rectangular cell may differ, and so may the faces of its hopper, so these are named by their
    /// side.
    /// </summary>
    private static string CellsOf(BarRegion region) =>
        string.Join(
            ", ",
            region
                .Zones.GroupBy(zone => zone.Cell, zone => zone.Panel.Side)
                .Select(cell =>
                    cell.Distinct().Count() == 4 || cell.Contains(null)
                        ? cell.Key
                        : $"{cell.Key} "
                            + $"({string.Join(' ', cell.Distinct().Order().Select(side => SideNames[(int)side!]))})"
                )
        );

    private static Phrase NameOf(LayerSteel layer, Part part) =>
        Phrase.Of($"{Language.Words(layer.DirectionKey(part))}, {Language.Words(layer.FaceKey(part))}");

    private static Plot Plot(BarRegion[] bands, Direction direction)
    {
        var series = new List<Series>();
        foreach (Face face in Enum.GetValues<Face>())
        {
            (BarRegion Band, LayerSteel Layer)[] layers =
            [
                .. bands.SelectMany(band =>
                    band.Layers.Where(layer => layer.Direction == direction && layer.Face == face)
                        .Select(layer => (band, layer))
                ),
            ];

            // Given bars may stop, or lie side by side in sectors: a line joins only bands that follow each other.
            void Add(Phrase name, Func<LayerSteel, double> area, Stroke stroke) =>
                series.AddRange(
                    layers.Select(
                        (each, index) =>
                        {
                            (double, double)[] own =
                            [
                                (area(each.Layer), each.Band.FromLevel),
                                (area(each.Layer), each.Band.ToLevel),
                            ];
                            bool follows =
                                index > 0 && Math.Abs(layers[index - 1].Band.ToLevel - each.Band.FromLevel) < 1e-6;
                            return new Series(
                                name,
                                follows ? [(area(layers[index - 1].Layer), each.Band.FromLevel), .. own] : [.. own],
                                stroke
                            )
                            {
                                Colour = (int)face,
                            };
                        }
                    )
                );
            Add(Phrase.Of($"provided, {face}"), layer => layer.Provided, Stroke.Solid);
            Add(Phrase.Of($"required, {face}"), layer => layer.Required, Stroke.Dashed);
            Add(Phrase.Of($"minimum, {face}"), layer => layer.Minimum, Stroke.Dotted);
        }

        return new Plot(
            Language.Words(direction == Direction.Hoop ? "Hoop bars" : "Vertical bars"),
            new Axis("Steel area", "mm²/m"),
            new Axis("Level", "m") { FromZero = false },
            [.. series]
        );
    }

    private static Grid Table(BarRegion[] bands) =>
        new(
            Language.Words(""),
            [
                new("Levels", "m"),
                new("Layer"),
                new("Bars", "mm"),
                new("Required", "mm²/m", 0),
                new("Minimum", "mm²/m", 0),
                new("Provided", "mm²/m", 0),
                new("Governed by"),
                new("Utilisation"),
            ],
            [.. bands.SelectMany(Rows)]
        );

    private static IEnumerable<Row> Rows(BarRegion band)
    {
        Phrase levels = band.Part.IsFlat()
            ? Phrase.Of($"{band.FromLevel:0.00}")
            : Phrase.Of($"{band.FromLevel:0.00}–{band.ToLevel:0.00}");
        levels = band.Sector is { } arc ? Phrase.Of($"{levels}, {Wording.OfSector(arc.From, arc.To)}") : levels;
        foreach ((int index, LayerSteel layer) in band.Layers.Index())
        {
            yield return new Row(
                index == 0 ? levels : null,
                NameOf(layer, band.Part),
                Phrase.Of($"Ø{layer.Diameter:0.#}\u00a0/\u00a0{layer.Spacing:0}"),
                layer.Required,
                layer.Minimum,
                layer.Provided,
                layer.GovernedBy is { } check ? Language.Words(check.Title) : null,
                index == 0 ? Wording.Shown(band.Utilisation) : null
            )
            {
                Mark = band.Checks.Any(each => each.Fails) ? Mark.Fails : Mark.None,
            };
        }

        foreach (var alike in band.Extras.GroupBy(extra => extra.Steel))
        {
            LayerSteel layer = alike.Key;
            Phrase[] places = PlacesOf([.. alike.Select(extra => extra.Extent)]);
            yield return new Row(
                null,
                Phrase.Of($"{NameOf(layer, band.Part)}, extra in {places}"),
                Phrase.Of($"+\u00a0Ø{layer.Diameter:0.#}\u00a0/\u00a0{layer.Spacing:0}"),
                layer.Required,
                layer.Minimum,
                layer.Provided,
                layer.GovernedBy is { } check ? Language.Words(check.Title) : null,
                null
            );
        }

        if (band.Links is { } links)
        {
            Phrase grid = Phrase.Of(
                $"Ø{links.Diameter:0.#}\u00a0/\u00a0{links.Spacing:0}\u00a0×\u00a0{links.CrossSpacing:0}"
            );
            Phrase name = band.LinkExtents.IsEmpty
                ? Language.Words("links")
                : Phrase.Of($"links in {PlacesOf([.. band.LinkExtents])}");
            yield return new Row(null, name, grid, null, null, Phrase.Of($"{links.Area:0} mm²/m²"), null, null);
        }
    }

    private static Phrase[] PlacesOf(Extent[] extents) =>
        extents[0].Box is not null
            ? [Phrase.Of($"{extents.Length} rectangles, which bars.yaml lists")]
            :
            [
                .. extents
                    .GroupBy(extent => string.Join(", ", extent.Zones.Select(zone => zone.Cell)))
                    .Select(cells =>
                        Phrase.Of($"{Language.Verbatim(cells.Key)}: {cells.Select(PlaceOf).Distinct().ToArray()}")
                    ),
            ];

    private static Phrase PlaceOf(Extent extent)
    {
        Phrase levels = Phrase.Of($"{extent.FromLevel:0.00}–{extent.ToLevel:0.00}");
        return extent.Sector is { } arc ? Phrase.Of($"{levels}, {Wording.OfSector(arc.From, arc.To)}") : levels;
    }

    private Fold Working(Phrase title, Check check) =>
        new(Phrase.Of($"{title} – {Wording.Of(check.Place)}"), [.. checks.Blocks(check)]);
}
