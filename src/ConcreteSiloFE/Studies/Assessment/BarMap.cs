using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>An entry of <c>existing</c> on a panel.</summary>
/// <param name="FromBehind">
/// It was given for the cell behind a shared wall, whose inner face is the panel's outer one.
/// </param>
/// <param name="Sector">The angles that it is limited to, about the centre of the panel's owner.</param>
internal readonly record struct EntryMatch(ExistingRegion Entry, bool FromBehind, (double From, double To)? Sector);

/// <summary>
/// A piece of a zone within which the given bars do not change, and the entries that cover it, in their order.
/// </summary>
internal sealed record Patch(Region Region, ImmutableArray<EntryMatch> Matches)
{
    public Zone Zone => Region.Zones[0];
}

/// <summary>Cuts zones along the levels and angles at which the given bars change.</summary>
internal sealed class BarMap(AnalysedSilo silo, Existing existing)
{
    /// <summary>Levels this close, in m, are taken as one, so that rounding leaves no slivers.</summary>
    public const double SameLevel = 0.006;

    private const double SameAngle = 0.5;
    private const double Far = 1e4;

    /// <summary>The rectangle of an entry in a slab. It reaches far beyond the silo where a side is left out.</summary>
    public static PlanBox BoxOf(ExistingRegion entry) =>
        new(entry.FromX ?? -Far, entry.FromY ?? -Far, entry.ToX ?? Far, entry.ToY ?? Far);

    public IEnumerable<Patch> PatchesOf(Zone zone) => ByLevelAndAngle(zone).SelectMany(ByRectangle);

    /// <summary>In a slab, the points that lie in the same rectangles are one patch.</summary>
    private static IEnumerable<Patch> ByRectangle(Patch patch)
    {
        if (!patch.Matches.Any(match => match.Entry.HasBox))
        {
            return [patch];
        }

        static bool Covers(EntryMatch match, DesignPoint point) => BoxOf(match.Entry).Contains(point.Position);
        return patch
            .Region.Points.GroupBy(point =>
                string.Concat(patch.Matches.Select(match => Covers(match, point) ? '1' : '0'))
            )
            .Select(alike => new Patch(
                patch.Region with
                {
                    Points = [.. alike],
                },
                [.. patch.Matches.Where(match => Covers(match, alike.First()))]
            ));
    }

    private IEnumerable<Patch> ByLevelAndAngle(Zone zone)
    {
        EntryMatch[] matches = [.. ExistingRules.Entries(existing).SelectMany(entry => MatchOn(zone, entry.Region))];
        DesignPoint[] points = [.. zone.Points.Select(index => silo.Layout.Points[index])];
        foreach ((double from, double to) in LevelsOf(zone, matches))
        {
            double level = (from + to) / 2;
            DesignPoint[] band =
                (from, to) == (zone.FromLevel, zone.ToLevel)
                    ? points
                    : Region.Nearest(points, point => point.Level - level, (to - from) / 2);
            EntryMatch[] onBand = [.. matches.Where(match => Reaches(match.Entry, level, level))];
            foreach ((double From, double To)? sector in SectorsOf(onBand))
            {
                if (sector is not { } arc)
                {
                    yield return new Patch(new Region([zone], from, to, [.. band]), [.. onBand]);
                    continue;
                }

                double middle = (arc.From + arc.To) / 2,
                    half = (arc.To - arc.From) / 2;
                if (Overlaps(zone.Panel, band, middle, half))
                {
                    DesignPoint[] inside = Region.Nearest(
                        band,
                        point => Math.IEEERemainder(point.Angle - middle, 360),
                        half
                    );
                    yield return new Patch(
                        new Region([zone], from, to, [.. inside]) { Sector = arc },
                        [.. onBand.Where(match => Spans(match, middle))]
                    );
                }
            }
        }
    }

    /// <summary>A flat wall or face takes up only some of the angles round its cell.</summary>
    private static bool Overlaps(Panel panel, DesignPoint[] points, double middle, double half)
    {
        if (panel.Side is not { } side)
        {
            return true;
        }

        (double own, double span) = panel.Wall is OpenWall wall
            ? (wall.Sector.From + (wall.Sector.Width / 2), wall.Sector.Width / 2)
            : (side.Angle(), points.Max(point => Plan.Between(point.Angle, side.Angle())));
        return Plan.Between(middle, own) < span + Math.Max(0, half - SameAngle);
    }

    /// <summary>The angle at which a wall's owner sees the point that the cell behind it sees at a given one.</summary>
    private static double FromOwner(OpenWall wall, double angle)
    {
        double mirrored = (2 * PlanGraph.Snapped(Plan.AngleOf(wall.Outward))) + 180 - angle;
        Vec3 ray = Plan.Direction(angle);
        Vec3 centre = wall.Other!.Centre;
        var sight = new PlanCurve(centre, centre + (2 * (wall.Other.SpanX + wall.Other.SpanY) * ray));
        Vec3[] hits = wall is ArcWall ? [.. wall.Curve.Crossings(sight)] : [];
        if (hits.Length == 0 && ray.Dot(wall.Outward) > -PlanGraph.Tolerance)
        {
            return mirrored;
        }

        // A ray that passes beside the wall meets the line through its ends.
        Vec3 point = hits.FirstOrDefault(
            centre + ((wall.Start - centre).Dot(wall.Outward) / ray.Dot(wall.Outward) * ray)
        );
        return PlanGraph.Snapped(
            mirrored + Math.IEEERemainder(Plan.AngleOf(point - wall.Owner.Centre) - mirrored, 360)
        );
    }

    private static bool Reaches(ExistingRegion entry, double from, double to) =>
        !(entry.FromLevel > to + (SameLevel / 2)) && !(entry.ToLevel < from - (SameLevel / 2));

    private static (double From, double To)? SectorOf(ExistingRegion entry) =>
        entry is { FromAngle: { } from, ToAngle: { } to } && Math.Abs(to - from) < 360 ? (from, to) : null;

    private static bool Spans(EntryMatch match, double angle) =>
        match.Sector is not { } arc || Degrees.Normalise(angle - arc.From) <= Degrees.Normalise(arc.To - arc.From);

    private static IEnumerable<(double From, double To)> LevelsOf(Zone zone, EntryMatch[] matches)
    {
        double from = zone.FromLevel;
        foreach (
            double level in matches
                .SelectMany(match => new[] { match.Entry.FromLevel, match.Entry.ToLevel })
                .OfType<double>()
                .Order()
        )
        {
            if (!zone.Part.IsFlat() && level > from + SameLevel && level < zone.ToLevel - SameLevel)
            {
                yield return (from, level);
                from = level;
            }
        }

        yield return (from, zone.ToLevel);
    }

    private static IEnumerable<(double From, double To)?> SectorsOf(EntryMatch[] matches)
    {
        double[] angles =
        [
            .. matches
                .SelectMany(match => match.Sector is { } arc ? new[] { arc.From, arc.To } : [])
                .Select(angle => Math.Round(Degrees.Normalise(angle), 6))
                .Distinct()
                .Order(),
        ];
        return angles.Length == 0
            ? [null]
            : angles.Select(
                (angle, i) => ((double, double)?)(angle, i + 1 < angles.Length ? angles[i + 1] : angles[0] + 360)
            );
    }

    public IEnumerable<EntryMatch> MatchOn(Zone zone, ExistingRegion entry)
    {
        if (entry.Part.ToPart() != zone.Part || !Reaches(entry, zone.FromLevel, zone.ToLevel))
        {
            yield break;
        }

        bool Names(string name) => entry.Cells.Any(cell => silo.Geometry.FindCompartment(cell)?.Name == name);
        bool Faces(Side? side) => entry.Side is null || entry.Side.ToString() == side.ToString();
        (double From, double To)? sector = SectorOf(entry);
        bool own = (entry.Cells.Count == 0 || Names(zone.Cell)) && Faces(zone.Panel.Side);
        if (own)
        {
            yield return new EntryMatch(entry, false, sector);
        }

        // Seen from the cell behind, the same angles mean another part of the wall.
        if (
            (!own || sector is not null)
            && zone.Panel.Wall is OpenWall { Other: { } other } wall
            && (entry.Cells.Count == 0 || Names(other.Name))
            && Faces(wall.Side.Opposite())
        )
        {
            yield return new EntryMatch(
                entry,
                true,
                sector is { } arc ? (FromOwner(wall, arc.To), FromOwner(wall, arc.From)) : null
            );
        }
    }
}
