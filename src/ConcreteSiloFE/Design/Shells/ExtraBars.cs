using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>Local bars of a shell, in each or every second gap between the base bars.</summary>
/// <param name="Steel">The extra bars alone. What is required of them is what the base bars leave.</param>
/// <param name="Extent">Where they count. They are anchored beyond it.</param>
internal sealed record ExtraBars(LayerSteel Steel, Extent Extent)
{
    /// <summary>Longer than any anchorage of a vertical bar, in m.</summary>
    private const double Beyond = 2;

    /// <summary>Whether extra bars can be laid in a direction of a region. In a cone they hang from the wall.</summary>
    public static bool CanLie(SiloGeometry silo, Region region, bool alongX) =>
        region.Part.IsWall() ? alongX || CanStand(silo, region)
        : IsCone(region) ? !alongX && region.ToLevel > silo.FootLevel - 1e-6
        : IsMat(silo, region.Part);

    /// <summary>Whether links can be laid over a part of a region.</summary>
    public static bool CanLimitLinks(SiloGeometry silo, Region region) =>
        region.Part.IsWall() || IsMat(silo, region.Part) || IsCone(region);

    /// <summary>The spacings that extra bars may have, over that of the base bars.</summary>
    public static ImmutableArray<int> Steps(Part part) => part.IsFlat() ? [1] : [1, 2];

    /// <summary>They lie in the plane of the base bars, and are tied to the same cross bars.</summary>
    public static bool FitBetween(BarLayer main, BarLayer added, Part part, bool alongX)
    {
        double stepBack = alongX ? main.Diameter - added.Diameter : 0;
        bool HasCover(double cover) => Math.Abs(added.Cover - cover) < 0.5;
        return Steps(part).Any(every => added.Spacing == every * main.Spacing)
            && (HasCover(main.Cover + stepBack) || (stepBack >= 0 && HasCover(main.Cover)));
    }

    /// <summary>
    /// The largest of the bars, at the spacing that gives the area of them all, and with the weakest laps.
    /// </summary>
    public static BarLayer Joined(List<BarLayer> layers)
    {
        if (layers is [var only])
        {
            return only;
        }

        BarLayer largest = layers.MaxBy(layer => layer.Diameter);
        double area = layers.Sum(layer => layer.Area);
        double axis = layers.Sum(layer => layer.Area * layer.Axis) / area;
        BarQuality? weakest = layers
            .Select(layer => layer.Quality)
            .Where(quality => quality?.Lap is not null)
            .MinBy(quality => quality!.LapStress);
        return new BarLayer(area, axis, largest.Diameter, largest.Spacing * largest.Area / area)
        {
            Quality = weakest ?? (layers.TrueForAll(layer => layer.Quality is not null) ? layers[0].Quality : null),
        };
    }

    private static bool IsCone(Region region) =>
        region.Part == Part.Hopper && region.Zones[0].Panel.Owner?.Hopper?.Shape == HopperShape.Cone;

    private static bool IsMat(SiloGeometry silo, Part part) =>
        part == Part.Raft
        || (part == Part.Roof && silo.RoofCone is null)
        || (part == Part.Slab && silo.BottomType == BottomType.Slab);

    /// <summary>
    /// Vertical bars can be anchored above and below the band: there is no step or free edge near it.
    /// </summary>
    private static bool CanStand(SiloGeometry silo, Region band)
    {
        (double low, double high) = (band.FromLevel - Beyond, band.ToLevel + Beyond);
        return (silo.WallBaseLevel == 0 || low >= silo.WallBaseLevel)
            && (silo.HasRoof || high <= silo.TopLevel)
            && silo.WallLevels.SkipLast(1)
                .Where(level => level > low && level < high)
                .Append(Math.Max(low, silo.WallBaseLevel))
                .All(level => silo.WallThicknessAt(level) == band.Thickness);
    }
}
