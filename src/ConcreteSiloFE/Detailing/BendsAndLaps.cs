using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing;

/// <summary>
/// Bends (EN 1992-1-1 8.3(3)) and the bars across laps (8.7.4). A bar of a mat may keep the least mandrel if a cross
/// bar of its size lies inside the bend, so the sheets ask for one. Laps of small bars need nothing more.
/// </summary>
internal static class BendsAndLaps
{
    /// <summary>From this size, in mm, a lap needs transverse bars of its own.</summary>
    private const int LargeBar = 20;

    /// <summary>The groups of a mat that pass force round a bend, and have no scheduled bar inside it.</summary>
    public static IEnumerable<BarGroup> NeedCrossBars(Member member) =>
        member.Bands.IsEmpty
            ? []
            : member.Groups.Where(group =>
                IsAnchoredPastBend(group) && !IsAtEdge(group) && !HasTransitionBar(member, group)
            );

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
            member.Groups.Any(group => IsAnchoredPastBend(group) && (member.Bands.IsEmpty || IsAtEdge(group)))
        );
        if (bent is not null)
        {
            yield return Notice.NotChecked(
                Omission.BendsAndLaps,
                $"Crushing inside the bends of bars near an edge (EN 1992-1-1 8.3(3)), in: {bent}."
            );
        }

        Phrase? lapped = TitlesOf(members, member =>
            member.Groups.Any(group => group.Shape.Diameter >= LargeBar && IsMain(group))
        );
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

    /// <summary>Links are anchored by 8.5, and the shortest leg runs only five diameters past its bend.</summary>
    private static bool IsAnchoredPastBend(BarGroup group)
    {
        int pastBend = group.Shape.Legs switch
        {
            [var first, var second] => Math.Min(first.Length, second.Length),
            [var first, _, .., var last] => Math.Max(first.Length, last.Length),
            _ => 0,
        };
        return group.Role is not (BarRole.Link or BarRole.ShearLink)
            && pastBend > Bending.ShortestLeg(group.Shape.Diameter);
    }

    private static bool IsAtEdge(BarGroup group) => group.Role == BarRole.Trimming;

    private static bool HasTransitionBar(Member member, BarGroup group) =>
        member.Kind == MemberKind.Hopper && group.Role is BarRole.Meridional or BarRole.Coupled;
}
