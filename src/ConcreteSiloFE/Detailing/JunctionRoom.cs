using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing;

/// <summary>
/// Where shells meet, the bars of one turn into a layer of the other. Their spacings are upper limits, so the fixer can
/// move them apart as long as the layer has room for all of them, and for the clear distance of EN 1992-1-1 8.2(2).
/// </summary>
internal sealed class JunctionRoom(DetailingJob job, IReadOnlyList<Member> members)
{
    private const double SameLevel = 1e-6;

    /// <summary>The share of a layer's width that its bars need. Bars that lap with each other may touch.</summary>
    /// <param name="own">The layer's bars, which may be lapped there too.</param>
    /// <param name="entering">Those that turn into it.</param>
    /// <param name="clear">The least gap, in m.</param>
    public static double Share(Spaced own, IReadOnlyList<Spaced> entering, double clear) =>
        (2 * Width(own)) + entering.Sum(Width) + (clear / entering.Append(own).Min(bars => bars.Pitch));

    public IEnumerable<Notice> Notices()
    {
        (Phrase Place, double Share)[] junctions = [.. Junctions().Where(junction => junction.Share > 0)];
        foreach ((Phrase place, double share) in junctions.Where(junction => junction.Share > 1))
        {
            yield return Notice.Warning(
                $"The bars that meet {place} need {share:0.00} times the room in their layer. Detail them in two."
            );
        }

        if (junctions.Length > 0)
        {
            yield return Notice.Assumption(
                $"""
                Where shells meet, their bars are checked for room side by side, and take up to
                {junctions.Max(junction => junction.Share):0.00} of it. The fixer moves them to pass each other.
                """
            );
        }

        if (members.Any(member => member.Bands.IsEmpty) || job.Silo.Joints.Any(Interleaves))
        {
            yield return Notice.NotChecked(
                Omission.BarClashes,
                $"Clashes with the bars of columns, beams and other cages, or between the hoops of walls that overlap."
            );
        }
    }

    private static double Width(Spaced bars) => bars.Size / bars.Pitch;

    private static Spaced[] Verticals(Band band) => [band.VerticalOuter, band.VerticalInner];

    private static Spaced[] Hoops(Band band) => [band.HoopOuter, band.HoopInner];

    private static Spaced[] Widest(IEnumerable<Spaced[]> sets) => sets.MaxBy(set => set.Sum(Width)) ?? [];

    private bool Interleaves(Joint joint) =>
        joint.Neck < joint.Near.Thickness + joint.Far.Thickness - (2 * job.Shells.Materials.Cover.ToMetres());

    /// <summary>Each takes the widest bars that any member of its kind has there, which is on the safe side.</summary>
    private IEnumerable<(Phrase Place, double Share)> Junctions()
    {
        Band[] atFoot = WallsAt(job.Silo.FootLevel);
        Spaced[] fromBottom =
        [
            .. Widest(OfKind(MemberKind.Hopper).Select(hopper => Verticals(hopper.Bands[^1]))),
            .. Widest(Mats(MemberKind.Slab)),
        ];
        yield return (Phrase.Of($"at the foot of the wall"), Worst(atFoot.Select(Verticals), fromBottom));
        yield return (
            Phrase.Of($"in the roof"),
            Worst(Mats(MemberKind.Roof), Widest(WallsAt(job.Silo.TopLevel).Select(Verticals)))
        );
        yield return (Phrase.Of($"in the raft"), Worst(Mats(MemberKind.Raft), Widest(WallsAt(0).Select(Verticals))));

        Spaced[][] hoops = [.. OfKind(MemberKind.Wall).SelectMany(wall => wall.Bands).Select(Hoops)];
        Spaced[] turning = job.Silo.OpenWalls.Any() ? Widest(hoops) : [];
        IEnumerable<Spaced[]> ties =
            from member in members
            from bars in member.Groups
            where bars is { Role: BarRole.JointTie or BarRole.Corner, Spacing: not null }
            select new[] { new Spaced(bars.Shape.Diameter, bars.Spacing!.Value) };
        yield return (Phrase.Of($"where walls join"), Worst(hoops, [.. turning, .. Widest(ties)]));
    }

    private double Worst(IEnumerable<Spaced[]> layers, Spaced[] entering)
    {
        IEnumerable<double> shares =
            from own in layers.SelectMany(both => both)
            where entering.Length > 0
            select Share(own, entering, job.ClearDistance(entering.Append(own).Max(bars => bars.Diameter)));
        return shares.DefaultIfEmpty().Max();
    }

    private IEnumerable<Member> OfKind(MemberKind kind) => members.Where(member => member.Kind == kind);

    private IEnumerable<Spaced[]> Mats(MemberKind kind) =>
        OfKind(kind).SelectMany(slab => slab.Bands).SelectMany(band => new[] { Hoops(band), Verticals(band) });

    private Band[] WallsAt(double level) =>
        [
            .. OfKind(MemberKind.Wall)
                .SelectMany(wall => wall.Bands)
                .Where(band => band.From - SameLevel <= level && level <= band.To + SameLevel),
        ];
}
