using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>Writes a design as the <c>existing</c> section that describes it.</summary>
internal static class GivenBars
{
    public static Existing From(ShellDesign design)
    {
        IEnumerable<ExistingBars> bars =
            from region in design.Regions
            from entry in Entries(region)
            from placed in Placed(entry, Extent.Of(region.Region))
            select placed;
        IEnumerable<ExistingBars> extras =
            from region in design.Regions
            from extra in region.Extras
            let face = extra.Steel.Face == Face.Outer ? OuterOf(region) : InnerOf(region)
            from placed in Placed(Entry(region, extra.Steel, face) with { Adds = true }, extra.Extent)
            select placed;
        IEnumerable<ExistingLinks> links =
            from region in design.Regions
            from extent in region.Linked
            let legs = new ExistingLinks
            {
                Part = PartOf(region),
                Diameter = region.Links!.Diameter,
                Spacing = region.Links.Spacing,
                CrossSpacing = region.Links.CrossSpacing,
            }
            from placed in Placed(legs, extent)
            select placed;
        return new Existing
        {
            Cover = design.Materials.Cover,
            Bars = [.. bars, .. extras],
            Links = [.. links],
        };
    }

    /// <summary>A liner lies on the storage wall.</summary>
    public static Part ToPart(this BarPart part) =>
        part == BarPart.Liner ? Part.Wall : Enum.Parse<Part>(part.ToString());

    /// <summary>A wall that shares a side of its cell with others is told from them by its angles.</summary>
    private static (Side? Side, OpenWall? Part) PlaceOf(Zone zone) =>
        (zone.Panel.Side, zone.Panel.Wall is OpenWall { IsWholeSide: false } wall ? wall : null);

    private static double? Angle(double? angle) => angle is { } value ? Math.Round(Degrees.Normalise(value), 3) : null;

    private static BarPart PartOf(BarRegion region) => Enum.Parse<BarPart>(region.Part.ToString());

    private static BarPosition OuterOf(BarRegion region) => region.Part.IsFlat() ? BarPosition.Top : BarPosition.Outer;

    private static BarPosition InnerOf(BarRegion region) =>
        region.Part.IsFlat() ? BarPosition.Bottom : BarPosition.Inner;

    /// <summary>An entry for each side that an extent lies on.</summary>
    private static IEnumerable<T> Placed<T>(T entry, Extent extent)
        where T : ExistingRegion =>
        from side in extent.Zones.GroupBy(PlaceOf)
        let flat = entry.Part.ToPart().IsFlat()
        let wall = side.Key.Part?.Sector
        select (T)(
            (ExistingRegion)entry with
            {
                Cells = extent.Box is null
                    ? [.. side.Select(zone => zone.Cell).Where(cell => cell.Length > 0).Distinct()]
                    : [],
                Side = side.Key.Side is { } given ? Enum.Parse<BarSide>(given.ToString()) : null,
                FromAngle = Angle(extent.Sector?.From ?? wall?.From),
                ToAngle = Angle(extent.Sector?.To ?? wall?.From + wall?.Width),
                FromLevel = flat ? null : Math.Round(extent.FromLevel, 3),
                ToLevel = flat ? null : Math.Round(extent.ToLevel, 3),
                FromX = extent.Box?.MinX,
                ToX = extent.Box?.MaxX,
                FromY = extent.Box?.MinY,
                ToY = extent.Box?.MaxY,
            }
        );

    private static ExistingBars Entry(BarRegion region, LayerSteel layer, BarPosition face) =>
        new()
        {
            Part = PartOf(region),
            Direction = (layer.Direction, region.Part.IsFlat()) switch
            {
                (Direction.Hoop, var flat) => flat ? BarRun.X : BarRun.Hoop,
                (_, var flat) => flat ? BarRun.Y : BarRun.Vertical,
            },
            Face = face,
            Diameter = layer.Diameter,
            Spacing = layer.Spacing,
            Cover = Math.Round(layer.Cover, 3),
        };

    private static IEnumerable<ExistingBars> Entries(BarRegion region) =>
        Enum.GetValues<Direction>()
            .SelectMany<Direction, ExistingBars>(direction =>
            {
                (LayerSteel outer, LayerSteel inner) = (region[direction, Face.Outer], region[direction, Face.Inner]);
                return (outer.Diameter, outer.Spacing, outer.Cover) == (inner.Diameter, inner.Spacing, inner.Cover)
                    ? [Entry(region, outer, BarPosition.Both)]
                    : [Entry(region, outer, OuterOf(region)), Entry(region, inner, InnerOf(region))];
            });
}
