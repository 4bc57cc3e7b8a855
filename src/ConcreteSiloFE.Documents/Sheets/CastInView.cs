using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// A plan of the raft with the bars of other members that are cast in it, and the doors between them.
/// </summary>
internal sealed class CastInView(Language language, SiloGeometry silo, BarModel bars)
{
    public IEnumerable<View> Of(Member raft) =>
        [
            PlanOf(raft),
            .. bars.Members.Where(member => member.Kind == MemberKind.Wall).SelectMany(wall => TableOf(wall)),
        ];

    /// <summary>The raft is cast before the wall's sheets are needed, so its own sheets place the starters.</summary>
    private ImmutableArray<View> TableOf(Member wall)
    {
        if (!wall.Groups.Any(group => group.Role == BarRole.Hoop))
        {
            return [];
        }

        IEnumerable<BarGroup> groups = wall
            .Groups.Where(IsInRaft)
            .Select(group => group with { Lines = [.. group.Lines.Where(IsBelowGround)] });
        MemberView starters = wall.Views[0] with { Title = Phrase.Of($"bars cast in the raft"), Groups = [.. groups] };
        return new PlacingTable(language, wall, starters, new Datums(language).OfWall(silo, wall, starters)).Draw();
    }

    private View PlanOf(Member raft)
    {
        Box bounds = BarPen.BoundsOf(raft.Views[0]);
        double scale = Scales.Fit(bounds.Width, bounds.Height, bounds.Width > 2 * bounds.Height ? 560 : 260, 190, 25);
        MemberView plan = raft.Views[0] with { Title = Phrase.Of($"starters and doors") };
        View view = new BarPen(language).Concrete(raft, plan, scale);
        PlanAxes.Draw(view, silo, raft, bounds);
        if (!silo.Columns.IsEmpty)
        {
            view.Chain(
                [bounds.Left, .. silo.Columns.Select(column => column.Position.X)],
                bounds.Bottom,
                -16,
                alongX: true
            );
            view.Chain(
                [bounds.Bottom, .. silo.Columns.Select(column => column.Position.Y)],
                bounds.Left,
                -16,
                alongX: false
            );
        }

        view.Subtitle = language.Say("Fix these before the raft is cast. They are called out on their own sheets.");
        foreach (
            Member member in bars.Members.Where(member =>
                member.Kind is MemberKind.Wall or MemberKind.Joint or MemberKind.Column
            )
        )
        {
            BarGroup[] inRaft = [.. member.Groups.Where(IsInRaft)];
            if (inRaft.Length > 0 && Draw(view, member, inRaft) is [_, ..] targets)
            {
                int count = inRaft.Sum(group => group.Lines.Count(IsBelowGround));
                string text = language.Format($"{member.Title}, {member.Count} off: {count} bars {BarPen.Tag(inRaft)}");
                BarLine line = inRaft[0].Lines[0];
                string levels = language.Format($"{Datum.Level(line.From.V)} to {Datum.Level(line.To.V)}");
                view.Callout(targets, member.Kind == MemberKind.Wall ? text : $"{text}\n{levels}");
            }
        }

        foreach (WallOpening door in silo.WallOpenings.Where(opening => opening.Sill == 0))
        {
            (Xy from, Xy to) = SiloSolid.Jambs(door);
            view.Line(Layer.Zone, from, to);
            view.Callout(
                0.5 * (from + to),
                language.Format($"{language.OpeningName(door.Entry)}: no starters"),
                door.Angle + 180
            );
        }

        return view;
    }

    private static bool IsBelowGround(BarLine line) => line.From.V < 0 && line.From.U == line.To.U;

    private static bool IsInRaft(BarGroup group) =>
        group.Role is BarRole.Starter or BarRole.Trimming or BarRole.Extra && group.Lines.Any(IsBelowGround);

    /// <summary>The places that a leader may start from.</summary>
    private Xy[] Draw(View view, Member member, BarGroup[] groups)
    {
        if (member.Kind == MemberKind.Column)
        {
            return
            [
                .. silo
                    .Columns.Where(column => member.Places.Contains(FormattableString.Invariant($"{column.Index + 1}")))
                    .Select(column => column.Position.InPlan()),
            ];
        }

        if (member.Kind == MemberKind.Joint)
        {
            return
            [
                .. silo
                    .Joints.Where(joint => member.Places.Contains(joint.Name))
                    .Select(joint => joint.Centre.InPlan()),
            ];
        }

        List<Xy> dots = [];
        foreach (
            PlanWall wall in silo.Walls.Where(wall =>
                member.Kind == MemberKind.Wall && member.Places.Contains(wall.Name)
            )
        )
        {
            foreach (BarGroup group in groups)
            {
                Xy[] own =
                [
                    .. group
                        .Lines.Where(IsBelowGround)
                        .Select(line => line.From.U)
                        .Distinct()
                        .SelectMany(along => AtFaces(wall, member, group.Face, along)),
                ];
                Array.ForEach(own, dot => view.Dot(Layer.Bar, dot, 0));
                dots.AddRange(own);
            }
        }

        return [.. dots.Where((_, index) => index % (1 + (dots.Count / 12)) == 0)];
    }

    private static IEnumerable<Xy> AtFaces(PlanWall wall, Member member, BarFace face, double along)
    {
        const double Step = 0.01;
        Xy middle = wall.At(along).InPlan();
        Xy inwards = (wall.At(along + Step).InPlan() - middle).Unit.Left;
        double offset = member.Bands[0].InnerCore / 2;
        int[] sides = face == BarFace.Each ? [1, -1] : [face == BarFace.Inner ? 1 : -1];
        return sides.Select(side => middle + (side * offset * inwards));
    }
}
