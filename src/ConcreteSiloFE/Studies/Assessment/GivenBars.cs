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
        List<ExistingBars> bars = [];
        List<ExistingLinks> links = [];
        foreach (BarRegion region in design.Regions)
        {
            foreach (IGrouping<(Side? Side, StraightWall? Part), Zone> side in region.Zones.GroupBy(PlaceOf))
            {
                T Placed<T>(T entry)
                    where T : ExistingRegion =>
                    (T)(
                        (ExistingRegion)entry with
                        {
                            Cells = [.. side.Select(zone => zone.Cell).Where(cell => cell.Length > 0).Distinct()],
                            Side = side.Key.Side is { } given ? Enum.Parse<BarSide>(given.ToString()) : null,
                            FromAngle = Angle(side.Key.Part?.Sector.From),
                            ToAngle = Angle(side.Key.Part?.Sector.From + side.Key.Part?.Sector.Width),
                            FromLevel = region.Part.IsFlat() ? null : Math.Round(region.FromLevel, 3),
                            ToLevel = region.Part.IsFlat() ? null : Math.Round(region.ToLevel, 3),
                        }
                    );
                BarPart part = Enum.Parse<BarPart>(region.Part.ToString());
                bars.AddRange(Entries(region, part).Select(Placed));
                if (region.Links is { } legs)
                {
                    links.Add(
                        Placed(
                            new ExistingLinks
                            {
                                Part = part,
                                Diameter = legs.Diameter,
                                Spacing = legs.Spacing,
                                CrossSpacing = legs.CrossSpacing,
                            }
                        )
                    );
                }
            }
        }

        bars.AddRange(design.Regions.SelectMany(region => region.Extras, Added));
        return new Existing
{
            Cover = design.Materials.Cover,
            Bars = bars,
            Links = links,
        };
    }

    /// <summary>A liner lies on the storage wall.</summary>
    public static Part ToPart(this BarPart part) =>
        part == BarPart.Liner ? Part.Wall : Enum.Parse<Part>(part.ToString());

    /// <summary>A wall that shares a side of its cell with others is told from them by its angles.</summary>
    private static (Side?, StraightWall?) PlaceOf(Zone zone) =>
        (zone.Panel.Side, zone.Panel.Wall is StraightWall { IsWholeSide: false } wall ? wall : null);

    private static double? Angle(double? angle) => angle is { } value ? Math.Round(Degrees.Normalise(value), 3) : null;

    private static ExistingBars Added(BarRegion region, ExtraBars extra) =>
        new()
        {
            Part = Enum.Parse<BarPart>(region.Part.ToString()),
            Cells = [.. extra.Zones.Select(zone => zone.Cell)],
            FromLevel = Math.Round(region.FromLevel, 3),
            ToLevel = Math.Round(region.ToLevel, 3),
            FromAngle = Angle(extra.Sector.From),
            ToAngle = Angle(extra.Sector.To),
            Direction = extra.Steel.Direction == Direction.Hoop ? BarRun.Hoop : BarRun.Vertical,
            Face = extra.Steel.Face == Face.Outer ? BarPosition.Outer : BarPosition.Inner,
            Diameter = extra.Steel.Diameter,
            Spacing = extra.Steel.Spacing,
            Cover = Math.Round(extra.Steel.Cover, 3),
            Adds = true,
        };

    private static IEnumerable<ExistingBars> Entries(BarRegion region, BarPart part)
    {
        bool flat = region.Part.IsFlat();
        ExistingBars Entry(LayerSteel layer, BarPosition face) =>
            new()
            {
                Part = part,
                Direction =
                    layer.Direction == Direction.Hoop
                        ? (flat ? BarRun.X : BarRun.Hoop)
                        : (flat ? BarRun.Y : BarRun.Vertical),
                Face = face,
                Diameter = layer.Diameter,
                Spacing = layer.Spacing,
                Cover = Math.Round(layer.Cover, 3),
            };
        return Enum.GetValues<Direction>()
            .SelectMany<Direction, ExistingBars>(direction =>
            {
                (LayerSteel outer, LayerSteel inner) = (region[direction, Face.Outer], region[direction, Face.Inner]);
                return (outer.Diameter, outer.Spacing, outer.Cover) == (inner.Diameter, inner.Spacing, inner.Cover)
                    ? [Entry(outer, BarPosition.Both)]
                    :
                    [
                        Entry(outer, flat ? BarPosition.Top : BarPosition.Outer),
                        Entry(inner, flat ? BarPosition.Bottom : BarPosition.Inner),
                    ];
            });
    }
}
