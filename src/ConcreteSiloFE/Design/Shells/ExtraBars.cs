using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>Local bars of a circular wall, one in each gap between the base bars of their layer.</summary>
/// <param name="Steel">The extra bars alone. What is required of them is what the base bars leave.</param>
/// <param name="Sector">The angles between which they count. They are anchored beyond, and beyond their band.</param>
internal sealed record ExtraBars(LayerSteel Steel, ImmutableArray<Zone> Zones, (double From, double To) Sector)
{
    /// <summary>Longer than any anchorage of a vertical bar, in m.</summary>
    private const double Beyond = 2;

    /// <summary>Vertical bars can be anchored above and below the band: there is no step or free edge near it.</summary>
    public static bool CanStand(SiloGeometry silo, Region band)
    {
        (double low, double high) = (band.FromLevel - Beyond, band.ToLevel + Beyond);
        return (silo.WallBaseLevel == 0 || low >= silo.WallBaseLevel)
            && (silo.HasRoof || high <= silo.TopLevel)
            && silo.WallLevels.SkipLast(1)
                .Where(level => level > low && level < high)
                .Append(Math.Max(low, silo.WallBaseLevel))
                .All(level => silo.WallThicknessAt(level) == band.Thickness);
    }

    /// <summary>They lie in the plane of the base bars, so a larger size would have less cover.</summary>
    public static bool FitBetween(BarLayer main, BarLayer added) =>
        added.Spacing == main.Spacing && added.Diameter <= main.Diameter && Math.Abs(added.Cover - main.Cover) < 0.5;

    /// <summary>Both as one layer of the larger size, as a check takes bars that add.</summary>
    public static BarLayer Joined(BarLayer main, BarLayer added)
    {
        double area = main.Area + added.Area;
        double axis = ((main.Area * main.Axis) + (added.Area * added.Axis)) / area;
        return new BarLayer(area, axis, main.Diameter, main.Spacing * main.Area / area);
    }

    public bool LiesIn(Zone zone) => Zones.Any(own => own.Index == zone.Index);
}
