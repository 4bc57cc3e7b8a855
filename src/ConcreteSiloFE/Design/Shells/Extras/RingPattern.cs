using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>The rings of a band that have their joints, openings and columns at the same angles.</summary>
/// <param name="Features">The arcs that those take up.</param>
/// <param name="Points">Indices into the points of the band.</param>
/// <param name="Element">The widest element, in degrees.</param>
internal sealed record RingPattern(
    ImmutableArray<Zone> Zones,
    ImmutableArray<(double From, double To)> Features,
    ImmutableArray<int> Points,
    double Radius,
    double Element
)
{
    /// <summary>
    /// Wind, patch loads and earthquakes are applied from a few directions, and stand for all. A need that is further
    /// than this from any feature, in degrees, could therefore lie anywhere, and is left to the base bars.
    /// </summary>
    private const double Reach = 45;

    /// <summary>
    /// A sector runs on for so many elements past the last point that needs it, so that the base bars beside it also
    /// pass on a finer mesh.
    /// </summary>
    private const double Margin = 1.25;

    /// <summary>Empty unless all the zones are of circular walls.</summary>
    public static ImmutableArray<RingPattern> Of(AnalysedSilo silo, Region band)
    {
        if (band.Zones.Any(zone => zone.Panel.Wall is not RingWall))
        {
            return [];
        }

        IEnumerable<RingPattern> patterns =
            from zone in band.Zones
            let features = Sectors.Joined(FeaturesOf(silo.Geometry, zone))
            group (Zone: zone, Features: features) by string.Join(' ', features.Select(arc => (Math.Round(arc.From), Math.Round(arc.To))))
                into alike
            let panels = alike.Select(each => each.Zone.Panel.Index).ToHashSet()
            let points = band.Points.Index().Where(point => panels.Contains(point.Item.Panel.Index)).ToArray()
            let radius = ((RingWall)alike.First().Zone.Panel.Wall!).Radius
            select new RingPattern(
                [.. alike.Select(each => each.Zone)],
                [.. alike.First().Features],
                [.. points.Select(point => point.Index)],
                radius,
                double.RadiansToDegrees(points.Max(point => WidthOf(silo, point.Item)) / radius)
            );
        return [.. patterns];
    }

    public bool IsNearFeature(double angle) => Features.Any(arc => arc.Grown(Reach).Holds(angle));

    /// <summary>The angle that a length in m takes up.</summary>
    public double AngleOf(double length) => double.RadiansToDegrees(length / Radius);

    /// <summary>Sectors in whole degrees over these needs. One that enters a feature goes right through it.</summary>
    /// <param name="needs">The arcs of the points that need extra bars.</param>
    /// <param name="gap">Sectors that are no further apart than this are joined.</param>
    public List<(double From, double To)> Cover(IEnumerable<(double From, double To)> needs, double gap)
    {
        (double From, double To)[] arcs = [.. needs.Select(arc => arc.Grown(Margin * Element))];
        IEnumerable<(double From, double To)> entered = Features.Where(feature => arcs.Any(arc => arc.Meets(feature)));
        return Sectors.Joined(arcs.Concat(entered).Select(arc => (Math.Floor(arc.From), Math.Ceiling(arc.To))), gap);
    }

    private static double WidthOf(AnalysedSilo silo, DesignPoint point)
    {
        var corners = silo.Mesh.Model.CornersOf(point.Shell);
        static double InPlan(Fem.Vec3 side) => double.Hypot(side.X, side.Y);
        return Math.Max(InPlan(corners.At(1, 0) - corners.At(0, 0)), InPlan(corners.At(0, 1) - corners.At(0, 0)));
    }

    private static IEnumerable<(double From, double To)> FeaturesOf(SiloGeometry silo, Zone zone)
    {
        var wall = (RingWall)zone.Panel.Wall!;
        (double, double) About(Fem.Vec3 place, double half)
        {
            double angle = Plan.AngleOf(place - wall.Owner.Centre);
            return (angle - half, angle + half);
        }

        foreach (Joint joint in silo.Joints.Where(joint => joint.First.Index == wall.Owner.Index || joint.Second.Index == wall.Owner.Index))
        {
            yield return About((joint.First.Index == wall.Owner.Index ? joint.Second : joint.First).Centre, joint.HalfAngle);
        }

        double InDegrees(double length) => double.RadiansToDegrees(length / wall.Radius);
        foreach (WallOpening hole in silo.WallOpenings.Where(hole => hole.Wall == wall))
        {
            if (zone.FromLevel < hole.Head + hole.Width && zone.ToLevel > hole.Sill - hole.Width)
            {
                yield return (InDegrees(hole.Along - (hole.Width / 2)), InDegrees(hole.Along + (hole.Width / 2)));
            }
        }

        foreach (SupportColumn column in zone.FromLevel < silo.FootLevel + wall.Radius ? silo.Columns : [])
        {
            if (Math.Abs((column.Position - wall.Owner.Centre).Length - wall.Radius) < column.Size)
            {
                yield return About(column.Position, InDegrees(column.Size / 2));
            }
        }
    }
}
