using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>Tells of the given bars of columns, beams, joints and corners that count nowhere.</summary>
internal static class MemberEntryNotices
{
    public static IEnumerable<Notice> Of(AnalysedSilo silo, Existing existing)
    {
        (double foot, double top) = (silo.Geometry.WallBaseLevel, silo.Geometry.TopLevel);
        bool IsOffWalls(ExistingLevelBars bars) => bars.FromLevel >= top || bars.ToLevel <= foot;
        bool Spans(ExistingLevelBars later, ExistingLevelBars bars) =>
            (later.FromLevel ?? foot) <= (bars.FromLevel ?? foot) && (later.ToLevel ?? top) >= (bars.ToLevel ?? top);
        return
        [
            .. Each("columns", existing.Columns, (later, bars) => Includes(later.Numbers, bars.Numbers)),
            .. Each("beams", existing.Beams, (later, bars) => Includes(later.Names, bars.Names)),
            .. Each(
                "joint_ties",
                existing.JointTies,
                (later, bars) => Includes(later.Joints, bars.Joints) && Spans(later, bars),
                IsOffWalls
            ),
            .. Each<ExistingCornerBars>("corner_bars", existing.CornerBars, Spans, IsOffWalls),
            .. Each(
                "punching_links",
                existing.PunchingLinks,
                (later, links) => later.Part == links.Part && Includes(later.Numbers, links.Numbers),
                links => !silo.Layout.Points.Any(point => point.Panel.Part == links.Part.ToPart())
            ),
        ];
    }

    /// <summary>An empty list stands for all.</summary>
    private static bool Includes<T>(IReadOnlyList<T> later, IReadOnlyList<T> earlier) =>
        later.Count == 0 || (earlier.Count > 0 && earlier.All(later.Contains));

    private static IEnumerable<Notice> Each<T>(
        string list,
        IReadOnlyList<T> entries,
        Func<T, T, bool> covers,
        Func<T, bool>? liesNowhere = null
    )
    {
        foreach ((int index, T entry) in entries.Index())
        {
            string key = KeyInfo.Entry($"existing.{list}", index);
            if (liesNowhere?.Invoke(entry) == true)
            {
                yield return EntryNotices.Nowhere(key);
            }
            else if (entries.Skip(index + 1).Any(later => covers(later, entry)))
            {
                yield return EntryNotices.Overridden(key);
            }
        }
    }
}
