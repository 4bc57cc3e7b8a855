using System.Text;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Documents.Results;

/// <summary>The steel of the shells, zone by zone.</summary>
internal static class ReinforcementTables
{
    private const string PerMetre = "mm²/m";

    private static readonly ImmutableArray<Column> Place =
    [
        new("part"),
        new("cell"),
        new("from_level", "m", 3),
        new("to_level", "m", 3),
    ];

    private static readonly ImmutableArray<Column> Rectangle =
    [
        new("from_x", "m", 3),
        new("to_x", "m", 3),
        new("from_y", "m", 3),
        new("to_y", "m", 3),
    ];

    /// <summary>Writes reinforcement.csv.</summary>
    public static void WriteCsv(Table bars, SiloResult result, Stream stream)
    {
        string status = result.IssueStatus.ToString();
        Table marked = bars with
        {
            Columns = [.. bars.Columns, new("status")],
            Rows = [.. bars.Rows.Select(row => (object?[])[.. row, status])],
        };
        stream.Write(Encoding.UTF8.GetBytes(TablePrinter.ToText(marked, TableFormat.Csv)));
    }

    public static Table Bars(ShellDesign design) =>
        new(
            "Reinforcement",
            [
                .. Place,
                new("direction"),
                new("face"),
                new("required", PerMetre, 0),
                new("minimum", PerMetre, 0),
                new("provided", PerMetre, 0),
                new("diameter", "mm", 0),
                new("spacing", "mm", 0),
                new("cover", "mm", 0),
                new("side"),
                new("from_angle", "°", 1),
                new("to_angle", "°", 1),
                new("governed_by"),
                new("layer"),
                .. Rectangle,
            ],
            [
                .. from region in design.Regions
                from zone in region.Zones
                from bars in BarsIn(region, zone)
                let layer = bars.Steel
                select new object?[]
                {
                    region.Part.Key(),
                    zone.Cell,
                    bars.Extent.FromLevel,
                    bars.Extent.ToLevel,
                    layer.DirectionKey(region.Part),
                    layer.FaceKey(region.Part),
                    Math.Round(layer.Required, 2),
                    Math.Round(layer.Minimum, 2),
                    Math.Round(layer.Provided, 2),
                    layer.Diameter,
                    layer.Spacing,
                    layer.Cover,
                    SideOf(zone),
                    bars.Extent.Sector?.From,
                    bars.Extent.Sector?.To,
                    layer.GovernedBy?.Title,
                    bars.Kind,
                    bars.Extent.Box?.MinX,
                    bars.Extent.Box?.MaxX,
                    bars.Extent.Box?.MinY,
                    bars.Extent.Box?.MaxY,
                },
            ]
        );

    public static Table Links(ShellDesign design) =>
        new(
            "Shear links",
            [
                .. Place,
                new("side"),
                new("diameter", "mm", 0),
                new("spacing", "mm", 0),
                new("cross_spacing", "mm", 0),
                new("provided", "mm²/m²", 0),
                new("from_angle", "°", 1),
                new("to_angle", "°", 1),
                .. Rectangle,
            ],
            [
                .. from region in design.Regions
                let links = region.Links
                from extent in region.Linked
                from zone in extent.Zones
                where Reaches(extent, zone)
                select new object?[]
                {
                    region.Part.Key(),
                    zone.Cell,
                    extent.FromLevel,
                    extent.ToLevel,
                    SideOf(zone),
                    links.Diameter,
                    links.Spacing,
                    links.CrossSpacing,
                    links.Area,
                    extent.Sector?.From,
                    extent.Sector?.To,
                    extent.Box?.MinX,
                    extent.Box?.MaxX,
                    extent.Box?.MinY,
                    extent.Box?.MaxY,
                },
            ]
        );

    /// <summary>Which wall of a rectangular cell, or which face of its hopper.</summary>
    public static string? SideOf(Zone zone) => zone.Panel.Side?.Key();

    private static bool Reaches(Extent extent, Zone zone) =>
        extent.LiesIn(zone) && (extent.Box is not { } box || zone.Panel.Owner?.Bay.Overlaps(box) != false);

    private static IEnumerable<(LayerSteel Steel, Extent Extent, string Kind)> BarsIn(BarRegion region, Zone zone) =>
        [
            .. region.Layers.Select(layer => (layer, Extent.Of(region.Region), "base")),
            .. region
                .Extras.Where(extra => Reaches(extra.Extent, zone))
                .Select(extra => (extra.Steel, extra.Extent, "extra")),
        ];
}
