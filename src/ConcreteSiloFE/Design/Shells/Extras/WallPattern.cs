using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>
/// The walls of a band that get their extra bars at the same places: rings with their joints, openings and columns at
/// the same angles, or else all of them. Places are in degrees, and a straight wall is mapped onto 90° to 180°.
/// </summary>
/// <param name="Features">The arcs that joints, openings and columns take up.</param>
/// <param name="Radius">Turns a length along the wall into an angle.</param>
internal sealed record WallPattern(
    ImmutableArray<Zone> Zones,
    ImmutableArray<(double From, double To)> Features,
    double Radius
)
{
    public static readonly (double From, double To) StraightSpan = (90, 180);

    /// <summary>
    /// Wind, patch loads and earthquakes are applied from a few directions, and stand for all. A need that is further
    /// than this from any feature, in degrees, could therefore lie anywhere round the ring.
    /// </summary>
    private const double Reach = 45;

    public bool IsStraight => Zones[0].Panel.Wall is StraightWall;

    public (double From, double To) Whole => IsStraight ? StraightSpan : (0, 360);

    public static ImmutableArray<WallPattern> Of(SiloGeometry silo, Region band)
    {
        if (band.Zones[0].Panel.Wall is StraightWall first)
        {
            // A sector can name a part of a wall only if the centre of its cell sees it from within.
            bool canBeNamed = band.Zones.All(zone =>
                zone.Panel.Wall is StraightWall { Sector.Width: > 1 and < 179 } wall
                && Math.Abs(wall.Length - first.Length) < 0.01
            );
            return [new(band.Zones, canBeNamed ? [StraightSpan] : [], 2 * first.Length / Math.PI)];
        }

        IEnumerable<WallPattern> patterns =
            from zone in band.Zones
            let ring = zone.Panel.Wall as RingWall
            let features = ring is null ? [] : Sectors.Joined(FeaturesOf(silo, ring, zone))
            group (Zone: zone, Features: features, Radius: ring?.Radius ?? 1) by string.Join(
                ' ',
                features.Select(arc => (Math.Round(arc.From), Math.Round(arc.To)))
            ) into alike
            select new WallPattern(
                [.. alike.Select(each => each.Zone)],
                [.. alike.First().Features],
                alike.First().Radius
            );
        return [.. patterns];
    }

    public static double PlaceOf(DesignPoint point) =>
        point.Panel.Wall is StraightWall wall
            ? Math.Round(double.Lerp(StraightSpan.From, StraightSpan.To, wall.AlongAt(point.Position) / wall.Length), 3)
            : point.Angle;

    public bool IsNearFeature(double angle) => Features.Any(arc => arc.Grown(Reach).Holds(angle));

    /// <summary>The angle that a length in m takes up.</summary>
    public double AngleOf(double length) => double.RadiansToDegrees(length / Radius);

    /// <summary>Whole degrees over these arcs. Like straight walls face both ways, so theirs are mirrored.</summary>
    /// <param name="gap">Arcs that are no further apart than this are joined.</param>
    public IEnumerable<(double From, double To)> Joined(IEnumerable<(double From, double To)> arcs, double gap)
    {
        (double From, double To)[] whole = [.. arcs.Select(arc => (Math.Floor(arc.From), Math.Ceiling(arc.To)))];
        if (!IsStraight)
        {
            return Sectors.Joined(whole, gap);
        }

        (double start, double end) = StraightSpan;
        return Sectors.Joined(
            whole
                .Concat(whole.Select(arc => (start + end - arc.To, start + end - arc.From)))
                .Select(((double From, double To) arc) => (Math.Max(arc.From, start), Math.Min(arc.To, end))),
            Math.Min(gap, end - start)
        );
    }

    public IEnumerable<Extent> ExtentsOf(LocalArea area)
    {
        var all = new Extent(Zones, area.V.From, area.V.To);
        (double, double) SectorOn(PlanWall wall)
        {
            double At(double place) =>
                Plan.AngleOf(
                    wall.At(wall.Length * (place - StraightSpan.From) / (StraightSpan.To - StraightSpan.From))
                        - wall.Owner.Centre
                );
            return (At(area.U.From), At(area.U.From) + Degrees.Normalise(At(area.U.To) - At(area.U.From)));
        }

        return area.U == Whole ? [all]
            : IsStraight ? Zones.Select(zone => all with { Zones = [zone], Sector = SectorOn(zone.Panel.Wall!) })
            : [all with { Sector = area.U }];
    }

    private static IEnumerable<(double From, double To)> FeaturesOf(SiloGeometry silo, RingWall wall, Zone zone)
    {
        (double, double) About(Vec3 place, double half)
        {
            double angle = Plan.AngleOf(place - wall.Owner.Centre);
            return (angle - half, angle + half);
        }

        foreach (
            Joint joint in silo.Joints.Where(joint =>
                joint.First.Index == wall.Owner.Index || joint.Second.Index == wall.Owner.Index
            )
        )
        {
            yield return About(joint.Beyond(wall.Owner).Centre, joint.EndAt(wall.Owner).HalfAngle);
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
