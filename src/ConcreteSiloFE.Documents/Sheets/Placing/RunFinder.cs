using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>Gathers the bars of a flat view into runs, from where they lie and from nothing else.</summary>
/// <param name="period">The length of a ring that is rolled out; else 0.</param>
/// <param name="isAtEdge">Whether the end of a line is set by an edge of the concrete.</param>
internal sealed class RunFinder(double period, Func<ViewPoint, bool> isAtEdge)
{
    private const double SamePlace = 0.002;

    /// <summary>The laps of large hoops line up in every fifth ring.</summary>
    private const int LongestCycle = 5;

    /// <summary>In spacings. Lines that are further apart are not neighbours.</summary>
    private const double WidestGap = 3.5;

    /// <summary>In m, for bars that have no spacing.</summary>
    private const double WidestGapOfLinks = 0.8;

    /// <summary>Diagonal bars, and links on perimeters round a column, lie in no lines along the axes.</summary>
    public static bool LiesInLines(BarGroup group) =>
        group.Role == BarRole.ShearLink
            ? group.Pattern.Spreads[0].Range is not null
            : group.Lines[0].From.U == group.Lines[0].To.U || group.Lines[0].From.V == group.Lines[0].To.V;

    /// <param name="groups">Those of one pattern.</param>
    public IEnumerable<LineRun> Of(BarGroup[] groups)
    {
        BarGroup first = groups[0];
        ViewAxis axis = first.Lines[0].From.V == first.Lines[0].To.V ? ViewAxis.U : ViewAxis.V;
        int copies = first.Count / first.Lines.Distinct().Count();
        double widest = WidestGap * first.Spacing?.ToMetres() ?? WidestGapOfLinks;
        PlacedLine[] lines = [.. LinesOf(groups, axis)];
        lines = axis == ViewAxis.V && period > 0 ? FromWidestGap(lines) : lines;
        return Neighbours(lines, widest)
            .SelectMany(set => EvenSteps.Of([.. set], line => line.At))
            .SelectMany(even => Repeating(even, axis, copies));
    }

    private static IEnumerable<PlacedLine> LinesOf(BarGroup[] groups, ViewAxis axis) =>
        from own in groups
        from line in own.Lines.Distinct()
        let box = ViewBox.Around([line.From, line.To])
        orderby box.Along(axis).From
        group new PlacedBar(own, box.Along(axis).From, box.Along(axis).To) by box.Across(axis).From into row
        from bars in groups[0].Role == BarRole.ShearLink ? RowsOfLinks([.. row]) : Lapped(row)
        orderby row.Key
        select new PlacedLine(row.Key, [.. bars]);

    private static IEnumerable<List<PlacedBar>> RowsOfLinks(PlacedBar[] links) =>
        EvenSteps
            .Of(links, link => link.From)
            .Select(even => new List<PlacedBar> { even[0] with { To = even[^1].To, Count = even.Length } });

    private static List<List<PlacedBar>> Lapped(IEnumerable<PlacedBar> bars)
    {
        List<List<PlacedBar>> lines = [];
        foreach (PlacedBar bar in bars)
        {
            if (lines.Count == 0 || bar.From > lines[^1][^1].To - SamePlace)
            {
                lines.Add([]);
            }

            lines[^1].Add(bar);
        }

        return lines;
    }

    private static List<List<PlacedLine>> Neighbours(PlacedLine[] lines, double widest)
    {
        List<List<PlacedLine>> sets = [];
        foreach (PlacedLine line in lines)
        {
            double Overlap(List<PlacedLine> set) => Math.Min(set[^1].To, line.To) - Math.Max(set[^1].From, line.From);
            List<PlacedLine>? nearest = sets.Where(set =>
                    line.At > set[^1].At && line.At - set[^1].At <= widest && Overlap(set) >= 0
                )
                .MaxBy(Overlap);
            if (nearest is null)
            {
                sets.Add([line]);
            }
            else
            {
                nearest.Add(line);
            }
        }

        return sets;
    }

    private static bool AreNear(double one, double other) => Math.Abs(one - other) < SamePlace;

    private static bool HaveSameMarks(PlacedLine one, PlacedLine other) =>
        one
            .Bars.Select(bar => (bar.Group.Mark, bar.Count))
            .SequenceEqual(other.Bars.Select(bar => (bar.Group.Mark, bar.Count)));

    private static bool AreSame(PlacedLine one, PlacedLine other) =>
        HaveSameMarks(one, other)
        && one.Bars.Zip(other.Bars).All(pair => AreNear(pair.First.From, pair.Second.From))
        && AreNear(one.To, other.To);

    /// <summary>The shortest cycle that reaches furthest into the lines.</summary>
    private static (int Cycle, int Count) Longest(
        PlacedLine[] lines,
        int longestCycle,
        Func<PlacedLine, PlacedLine, bool> repeats
    ) =>
        Enumerable
            .Range(1, Math.Min(longestCycle, lines.Length))
            .Select(cycle =>
                (cycle, Count: lines.TakeWhile((line, i) => i < cycle || repeats(lines[i % cycle], line)).Count())
            )
            .MaxBy(each => each.Count);

    /// <summary>Bars to both sides of 0° are one run, which starts behind the widest gap.</summary>
    private PlacedLine[] FromWidestGap(PlacedLine[] lines)
    {
        double GapBefore(int i) => lines[i].At - (i == 0 ? lines[^1].At - period : lines[i - 1].At);
        int widest = Enumerable.Range(0, lines.Length).MaxBy(GapBefore);
        int start = GapBefore(widest) > GapBefore(0) + SamePlace ? widest : 0;
        return [.. lines[start..], .. lines[..start].Select(line => line with { At = line.At + period })];
    }

    private IEnumerable<LineRun> Repeating(PlacedLine[] lines, ViewAxis axis, int copies)
    {
        bool IsAtEdge(PlacedLine line, double along) => isAtEdge(LayingArea.Point(axis, along, line.At));
        bool Follows(PlacedLine one, PlacedLine other) =>
            one.Bars[0].Group.Role != BarRole.ShearLink
            && HaveSameMarks(one, other)
            && (AreNear(one.From, other.From) || (IsAtEdge(one, one.From) && IsAtEdge(other, other.From)))
            && (AreNear(one.To, other.To) || (IsAtEdge(one, one.To) && IsAtEdge(other, other.To)));

        while (lines.Length > 0)
        {
            // Rows of links do not take turns, and read better one by one.
            bool areLinks = lines[0].Bars[0].Group.Role == BarRole.ShearLink;
            (int Cycle, int Count) same = Longest(lines, areLinks ? 1 : LongestCycle, AreSame);
            (int Cycle, int Count) alike = same.Count < lines.Length && !areLinks ? Longest(lines, 2, Follows) : same;
            bool followsEdge = alike.Count > same.Count;
            (int cycle, int count) = followsEdge ? alike : same;
            yield return new LineRun(axis, [.. lines[..count]], cycle, followsEdge, copies);
            lines = lines[count..];
        }
    }
}
