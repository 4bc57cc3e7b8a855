using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Detailing;

/// <summary>Turns the designed steel into actual bars.</summary>
internal static class Detailer
{
    /// <summary>The view's places are compared to a tenth of a millimetre.</summary>
    private const double SamePlace = 1e-4;

    /// <exception cref="Projects.InputException">The stock bars are too short for their laps.</exception>
    public static BarModel Detail(Project project, SiloGeometry silo, ShellDesign shells, MemberDesign members)
    {
        var job = new DetailingJob(silo, project.Design, project.Detailing, shells, members);
        Member[] pieces =
        [
            .. job.Noted(SlabBars.Raft),
            .. job.Noted(CageBars.Columns),
            .. job.Noted(CageBars.Beams),
            .. job.Noted(WallBars.Of),
            .. job.Noted(JointBars.Of),
            .. job.Noted(ButtressBars.Of),
            .. job.Noted(HopperBars.Of),
            .. job.Noted(InvertedConeBars.Of),
            .. job.Noted(SlabBars.Bottoms),
            .. job.Noted(SlabBars.Roof),
        ];
        Member[] kinds = [.. Named(Merged(pieces)).Select(member => Mandrels.Sized(job, member))];
        FitCheck.Check(job, kinds);
        return BarModel.Marked(kinds) with
        {
            Laps = [.. job.Laps],
            SiteWarnings = [.. job.SiteWarnings],
            Notices = [.. job.Notices.Distinct()],
            Failures = [.. job.Failures.DistinctBy(check => (check.Place.Part, check.Advice))],
        };
    }

    /// <param name="asNew">The project with the materials of the liner.</param>
    /// <param name="old">The materials of the silo.</param>
    public static BarModel DetailLiner(
        Project asNew,
        SiloGeometry silo,
        ImmutableArray<LinerLift> lifts,
        SiloMaterials old
    )
    {
        var job = new DetailingJob(
            silo,
            asNew.Design,
            asNew.Detailing,
            new ShellDesign(SiloMaterials.Of(asNew), [], [], []),
            new MemberDesign()
        );
        IEnumerable<Member> pieces = lifts
            .GroupBy(lift => lift.Wall)
            .Select(wall => new LinerBars(job, asNew.Liner!, [.. wall], old).Build());
        return BarModel.Marked(Named(Merged(pieces))) with
        {
            Laps = [.. job.Laps],
            Notices = [.. job.Notices.Distinct()],
        };
    }

    private static List<Member> Merged(IEnumerable<Member> pieces)
    {
        List<Member> members = [];
        foreach (Member piece in pieces)
        {
            int index = members.FindIndex(member => AreIdentical(member, piece));
            if (index < 0)
            {
                members.Add(piece);
            }
            else
            {
                members[index] = members[index] with { Places = [.. members[index].Places, .. piece.Places] };
            }
        }

        return members;
    }

    private static bool AreIdentical(Member a, Member b)
    {
        static bool SameLine(BarLine one, BarLine other) =>
            new BarLine(one.From, other.From).Length < SamePlace && new BarLine(one.To, other.To).Length < SamePlace;
        static bool Same(BarGroup one, BarGroup other) =>
            (one.Shape, one.Face, one.Count) == (other.Shape, other.Face, other.Count)
            && one.Lines.Zip(other.Lines, SameLine).All(same => same);

        return a.Name == b.Name
            && a.Groups.Count() == b.Groups.Count()
            && a.Groups.Zip(b.Groups, Same).All(same => same);
    }

    /// <summary>Numbers the members of which there are several kinds: Wall 1, Wall 2.</summary>
    private static IEnumerable<Member> Named(List<Member> members) =>
        members
            .GroupBy(member => member.Name)
            .SelectMany(kinds =>
                kinds.Count() == 1
                    ? kinds
                    : kinds.Select((member, index) => Renamed(member, Phrase.Of($"{member.Title} type {index + 1}")))
            );

    private static Member Renamed(Member member, Phrase title) =>
        member with
        {
            Name = title.ToString(),
            Title = title,
        };
}
