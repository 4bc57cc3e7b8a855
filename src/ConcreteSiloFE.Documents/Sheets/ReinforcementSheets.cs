using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Issues;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>The sheets that the bars are fixed from. Each group of bars is called out on exactly one of them.</summary>
internal static class ReinforcementSheets
{
    public static void Add(
        SheetSet sheets,
        Project project,
        SiloGeometry silo,
        BarModel bars,
        MarkRegister? marks = null
    )
    {
        Language language = sheets.Language;
        var notes = new SheetNotes(project, language);
        foreach (IGrouping<Phrase, Member> members in bars.Members.GroupBy(Subject))
        {
            bool areJoints = members.First().Kind == MemberKind.Joint;
            View[] details =
            [
                .. members.SelectMany(member => HopperJointView.Of(language, silo, bars, member)),
                .. members
                    .Where(member => member.Kind is MemberKind.Raft or MemberKind.Roof or MemberKind.Slab)
                    .Select(slab => new SlabSection(language, silo, bars, slab).Draw()),
                .. ShapeKey.Of(language, members),
                .. notes.LapTable(bars, members),
            ];
            Array.ForEach(details, detail => detail.FillsGaps = true);
            IEnumerable<View> views =
            [
                .. members.SelectMany(member => ViewsOf(silo, member, language)),
                .. areJoints ? new JointViews(language).Joints(silo, [.. members]) : [],
                .. members
                    .Where(member => member.Kind == MemberKind.Raft)
                    .SelectMany(new CastInView(language, silo, bars).Of),
                .. details,
            ];
            string title = language.Format($"{members.Key}: reinforcement");
            IEnumerable<string> revised = marks is null ? [] : IssueChanges.Notes(marks, members, language);
            sheets.Add(members.Key.ToString(), title, views, [.. revised, .. notes.Of(silo, bars, [.. members])]);
        }
    }

    /// <summary>Narrow members of one kind share their sheets.</summary>
    private static Phrase Subject(Member member) =>
        member.Kind switch
        {
            MemberKind.Column => Phrase.Of($"Columns"),
            MemberKind.Beam => Phrase.Of($"Beams"),
            MemberKind.Joint => Phrase.Of($"Joints"),
            MemberKind.Buttress => Phrase.Of($"Buttresses"),
            _ => member.Title,
        };

    private static IEnumerable<View> ViewsOf(SiloGeometry silo, Member member, Language language) =>
        member.Kind switch
        {
            MemberKind.Column or MemberKind.Beam => new CageViews(language).Of(silo, member),
            MemberKind.Wall when member.Groups.Any(group => group.Role == BarRole.Hoop) => new WallViews(language).Of(
                silo,
                member
            ),
            MemberKind.Wall or MemberKind.Joint => new JointViews(language).Of(silo, member),
            MemberKind.Buttress => new ButtressViews(language).Of(member),
            MemberKind.Liner => new LinerViews(language).Of(silo, member),
            MemberKind.Hopper when member.Cone is { } cone => new InvertedConeViews(language).Of(silo, member, cone),
            MemberKind.Hopper => new HopperViews(language).Of(silo, member),
            _ => new SlabViews(language).Of(silo, member),
        };
}
