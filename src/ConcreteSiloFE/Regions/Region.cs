using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Regions;

/// <summary>
/// A stretch of like shells with one set of bars. A band goes right round its zones and holds their base bars. A patch
/// is a part of a band, where extra bars lie or the given ones differ. Design, assessment and detailing all use it.
/// </summary>
/// <param name="Zones">One for each panel that it lies on.</param>
internal sealed record Region(
    ImmutableArray<Zone> Zones,
    double FromLevel,
    double ToLevel,
    ImmutableArray<DesignPoint> Points
)
{
    /// <summary>The angles between which it lies; null right round.</summary>
    public (double From, double To)? Sector { get; init; }

    public Part Part => Zones[0].Part;

    /// <summary>In m.</summary>
    public double Thickness => Zones[0].Thickness;

    /// <summary>The whole of some zones that lie at the same levels.</summary>
    public static Region Band(ZoneLayout layout, ImmutableArray<Zone> zones) =>
        new(
            zones,
            zones[0].FromLevel,
            zones[0].ToLevel,
            [.. zones.SelectMany(zone => zone.Points).Select(index => layout.Points[index])]
        );

    /// <summary>The same stretch of several panels, as one region.</summary>
    public static Region Joined(IReadOnlyList<Region> alike) =>
        alike[0] with
        {
            Zones = [.. alike.SelectMany(region => region.Zones).DistinctBy(zone => zone.Index)],
            Points = [.. alike.SelectMany(region => region.Points)],
        };

    /// <summary>Scattered patches with the same bars, as one region that reaches round them all.</summary>
    public static Region Round(IReadOnlyList<Region> patches) =>
        new(
            [.. patches.SelectMany(patch => patch.Zones).DistinctBy(zone => zone.Index)],
            patches.Min(patch => patch.FromLevel),
            patches.Max(patch => patch.ToLevel),
            [.. patches.SelectMany(patch => patch.Points).DistinctBy(point => point.Index)]
        );

    /// <summary>
    /// The points within a distance of a middle, and those just beyond an edge if they are the nearest to it.
    /// </summary>
    public static T[] Nearest<T>(T[] points, Func<T, double> offset, double half)
    {
        double Edge(double edge) => points.Select(offset).MinBy(value => Math.Abs(value - edge));
        (double low, double high) = (Math.Min(-half, Edge(-half)) - 1e-6, Math.Max(half, Edge(half)) + 1e-6);
        return [.. points.Where(point => offset(point) >= low && offset(point) <= high)];
    }
}
