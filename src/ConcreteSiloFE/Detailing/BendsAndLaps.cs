using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing;

/// <summary>
/// Bends (EN 1992-1-1 8.3(3)) and the bars across laps (8.7.4). A bar of a mat whose mandrel is too small for its force
/// needs a cross bar of its size inside the bend, so the sheets ask for one. Laps of small bars need nothing more.
/// </summary>
internal static class BendsAndLaps
{
    /// <summary>From this size, in mm, a lap needs transverse bars of its own.</summary>
    public const int LargeBar = 20;

    /// <summary>The groups of a mat that pass force round a bend, and have no scheduled bar inside it.</summary>
    public static IEnumerable<BarGroup> NeedCrossBars(Member member) =>
        member.Bands.IsEmpty
            ? []
            : member.Groups.Where(group =>
                IsAnchoredPastBend(group) && !group.BendsHold && !IsAtEdge(group) && !HasTransitionBar(member, group)
            );

    /// <summary>
    /// The large bars that are lapped, unless they are hoops whose laps are staggered so that under a quarter lie at
    /// one
    /// section.
    /// </summary>
    public static IEnumerable<BarGroup> NeedBarsAcrossLaps(Member member) =>
        member.Groups.Where(group =>
            group.Shape.Diameter >= LargeBar && IsMain(group) && IsLapped(group) && !group.HasFewLaps
        );

    /// <summary>The longest leg that anchors the bar beyond a bend, in mm.</summary>
    public static int LegPastBend(BarShape shape) =>
        shape.Legs switch
        {
            [var first, var second] => Math.Min(first.Length, second.Length),
            [var first, _, .., var last] => Math.Max(first.Length, last.Length),
            _ => 0,
        };

    /// <summary>Links are anchored by 8.5, and the shortest leg runs only five diameters past its bend.</summary>
    public static bool IsAnchoredPastBend(BarGroup group) =>
        group.Role is not (BarRole.Link or BarRole.ShearLink)
        && LegPastBend(group.Shape) > Bending.ShortestLeg(group.Shape.Diameter);

    public static IEnumerable<Notice> Of(IReadOnlyList<Member> members)
    {
        if (members.Any(member => NeedCrossBars(member).Any()))
        {
            yield return Notice.Assumption(
                $"""
                A cross bar of the same size lies inside each bend of the marks that the sheets name
                (EN 1992-1-1 8.3(3)). Those cross bars are not scheduled, and are not in the mass of steel.
                """
            );
        }

        Phrase? bent = TitlesOf(members, member =>
            member.Groups.Any(group =>
                IsAnchoredPastBend(group) && !group.BendsHold && (member.Bands.IsEmpty || IsAtEdge(group))
            )
        );
        if (bent is not null)
        {
            yield return Notice.NotChecked(
                Omission.BendsAndLaps,
                $"Crushing inside the bends of bars near an edge (EN 1992-1-1 8.3(3)), in: {bent}."
            );
        }

        Phrase? lapped = TitlesOf(members, member => NeedBarsAcrossLaps(member).Any());
        if (lapped is not null)
        {
            yield return Notice.NotChecked(
                Omission.BendsAndLaps,
                $"Transverse bars at laps of 20 mm bars and larger (EN 1992-1-1 8.7.4), in: {lapped}."
            );
        }
    }

    private static Phrase? TitlesOf(IEnumerable<Member> members, Func<Member, bool> applies)
    {
        Phrase[] titles = [.. members.Where(applies).Select(member => member.Title)];
        return titles.Length == 0 ? null : titles.Aggregate((first, next) => Phrase.Of($"{first}, {next}"));
    }

    private static bool IsMain(BarGroup group) =>
        group.Role is not (BarRole.Link or BarRole.ShearLink or BarRole.JointTie or BarRole.Corner or BarRole.Trimming);

    /// <summary>A line of one level bar has no lap, and nor has an extra bar that is in one piece.</summary>
    private static bool IsLapped(BarGroup group) =>
        group.Role is not (BarRole.Hoop or BarRole.AlongX or BarRole.AlongY or BarRole.Extra)
        || group.Shape.Code == 75
        || group.Pattern.Spreads.Any(spread => spread.Drawn.Length > 1)
        || (group.Role == BarRole.Extra && group.IsInLifts);

    private static bool IsAtEdge(BarGroup group) => group.Role == BarRole.Trimming;

    private static bool HasTransitionBar(Member member, BarGroup group) =>
        member.Kind == MemberKind.Hopper && group.Role is BarRole.Meridional or BarRole.Coupled;
}
