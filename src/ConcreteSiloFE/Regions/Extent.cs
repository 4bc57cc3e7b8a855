using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Regions;

/// <summary>The part of some zones over which local bars or links count.</summary>
internal sealed record Extent(ImmutableArray<Zone> Zones, double FromLevel, double ToLevel)
{
    /// <summary>The angles between which it lies; null right round.</summary>
    public (double From, double To)? Sector { get; init; }

    /// <summary>In a slab, its place in plan.</summary>
    public PlanBox? Box { get; init; }

    public static Extent Of(Region region) =>
        new(region.Zones, region.FromLevel, region.ToLevel) { Sector = region.Sector };

    public bool LiesIn(Zone zone) => Zones.Any(own => own.Index == zone.Index);
}
