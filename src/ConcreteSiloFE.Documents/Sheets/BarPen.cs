using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>Draws bars after EN ISO 3766: one line of each group with its range, and one call-out.</summary>
internal sealed class BarPen(Language language)
{
    /// <summary>Lapped bars are drawn so far apart, in mm on paper.</summary>
    private const double LapOffset = 0.9;

    private const double EndTick = 1.2;
    private const double BendMark = 1.5;

    private static readonly ImmutableArray<double> LeaderPlaces = [0.5, 0.3, 0.7, 0.15, 0.85];

    public static Box BoundsOf(MemberView view) =>
        Box.Around(view.Outlines.SelectMany(outline => outline.Select(ViewPoints.ToXy)));

    public static Layer LayerOf(BarGroup group) =>
        group switch
        {
            { Role: BarRole.Link or BarRole.ShearLink or BarRole.Edge } => Layer.Link,
            { Face: BarFace.Inner or BarFace.Bottom } => Layer.FarBar,
            _ => Layer.Bar,
        };

    /// <summary>The marks alone, in brackets, for bars that are called out in another view.</summary>
    public static string Tag(params IEnumerable<BarGroup> groups) =>
        $"({string.Join(", ", groups.Select(group => group.Mark).Distinct().Order().Select(BarMark.Label))})";

    /// <summary>A member's view with its concrete and all its bars, each group called out on a leader.</summary>
    /// <param name="remark">What to add to the call-out of some groups, such as their levels.</param>
    /// <param name="towards">The direction that a group's leader should rather take.</param>
    public View Draw(
        Member member,
        MemberView source,
        double scale,
        Func<BarGroup[], string>? remark = null,
        Func<BarGroup, double?>? towards = null
    )
    {
        View view = Concrete(member, source, scale);
        List<(Xy[] Targets, string Text)> repeats = [];
        foreach (BarGroup[] groups in PatternsOf(source))
        {
            ImmutableArray<Spread> spreads = groups[0].Pattern.Spreads;
            Xy[][] targets = [.. spreads.Select(spread => DrawSpread(view, groups[0], spread, source.Period))];
            bool repeated =
                groups[0].Role is not (BarRole.ShearLink or BarRole.Edge or BarRole.Trimming) && spreads.Length > 1;
            string[] notes =
            [
                language.Format($"{groups[0].Pattern.Note}"),
                repeated ? language.Format($"{spreads[0].Lines}x here") : "",
                remark?.Invoke(groups) ?? "",
            ];
            string text =
                $"{CallOut(groups, "\n+ ")}\n{string.Join(", ", notes.Where(note => note.Length > 0))}".TrimEnd();
            view.Callout(
                targets[0],
                text,
                towards?.Invoke(groups[0]),
                groups.Select(group => BarMark.Label(group.Mark))
            );
            repeats.AddRange(
                spreads
                    .Zip(targets, (spread, at) => (at, Invariant($"{spread.Lines}x{Tag(groups)}")))
                    .Skip(1)
                    .Where(_ => repeated)
            );
        }

        repeats.ForEach(repeat => view.Callout(repeat.Targets, repeat.Text));
        return view;
    }

    /// <summary>Where upright bars start, or the first and last of some level bars.</summary>
    public string Levels(BarGroup[] groups)
    {
        BarLine[] lines = [.. groups.SelectMany(group => group.Lines)];
        string lowest = View.LevelName(ToFiveMillimetres(lines.Min(line => line.From.V)));
        string highest = View.LevelName(ToFiveMillimetres(lines.Max(line => line.From.V)));
        return groups[0].Role switch
        {
            BarRole.Edge or BarRole.Trimming => "",
            _ when lines[0].From.V != lines[0].To.V => language.Format($"from {lowest}"),
            _ => lowest == highest ? language.Format($"at {lowest}") : language.Format($"{lowest} to {highest}"),
        };
    }

    public static double ToFiveMillimetres(double level) => Math.Round(200 * level) / 200;

    public static BarGroup[][] PatternsOf(MemberView source) =>
        [.. source.Groups.GroupBy(group => group.Pattern).Select(groups => groups.ToArray())];

    public string CallOut(BarGroup[] groups, string joint) =>
        string.Join(joint, groups.Select(group => language.Format($"{group.CallOut}  {group.Where}").TrimEnd()));

    public View Concrete(Member member, MemberView source, double scale)
    {
        var view = new View(language.Format($"{member.Title}: {source.Title}").ToUpperInvariant(), scale)
        {
            Member = member.Name,
        };
        foreach (Xy[] outline in source.Outlines.SelectMany(outline => WithinTurn(outline, source.Period)))
        {
            view.Polyline(Layer.Concrete, outline, closed: true);
        }

        foreach (ImmutableArray<ViewPoint> guide in source.Guides)
        {
            view.Polyline(Layer.Hidden, guide.Select(ViewPoints.ToXy), closed: true);
        }

        return view;
    }

    /// <summary>An opening across the end of a rolled-out wall shows at both ends.</summary>
    private static IEnumerable<Xy[]> WithinTurn(ImmutableArray<ViewPoint> outline, double period) =>
        from turn in period > 0 ? new[] { -period, 0, period } : [0]
        let ends = period > 0 ? (From: 0, To: period) : (From: double.MinValue, To: double.MaxValue)
        where outline.Max(point => point.U) + turn > ends.From + 1e-6
        where outline.Min(point => point.U) + turn < ends.To - 1e-6
        select outline.Select(point => new Xy(Math.Clamp(point.U + turn, ends.From, ends.To), point.V)).ToArray();

    /// <summary>Draws one line of bars and its range, and returns the points that a leader may start from.</summary>
    public static Xy[] DrawSpread(View view, BarGroup group, Spread spread, double period)
    {
        Layer layer = LayerOf(group);
        List<Xy> targets = [];
        IEnumerable<ImmutableArray<ViewPoint>> paths = group.Role == BarRole.Link ? spread.Drawn.Take(1) : spread.Drawn;
        foreach ((int index, ImmutableArray<ViewPoint> path) in paths.Index())
        {
            Xy[] points = [.. path.Select(ViewPoints.ToXy)];
            if (points.Length == 1)
            {
                view.Dot(layer, points[0], group.Shape.Diameter.ToMetres());
                targets.Add(points[0]);
                continue;
            }

            // In a ring of an odd number the last bar laps with the first, and needs a third line.
            int lane =
                period > 0 && index > 0 && index == spread.Drawn.Length - 1 && index % 2 == 0 && points[^1].X > period
                    ? -1
                    : index % 2;
            Xy across = (points[1] - points[0]).Unit.Left;
            points = [.. points.Select(point => point + (view.Metres(lane * LapOffset) * across))];
            foreach (Xy[] part in Wrapped(points, period))
            {
                view.Polyline(layer, part);
                targets.AddRange(LeaderPlaces.Select(share => part[0] + (share * (part[1] - part[0]))));
            }

            foreach (
                int end in points.Length == 2 && group.Role is not (BarRole.Link or BarRole.ShearLink)
                    ? [0, 1]
                    : Array.Empty<int>()
            )
            {
                Xy at = InView(points[end], period);
                if (spread.Bends.Contains(path[end]))
                {
                    view.Dot(layer, at, view.Metres(BendMark));
                }
                else
                {
                    Xy stroke = (lane > 0 ? across : -across) + (points[1 - end] - points[end]).Unit;
                    view.Line(Layer.Leader, at, at + (view.Metres(EndTick) * stroke));
                }
            }
        }

        if (group.Role == BarRole.Ring)
        {
            view.Polyline(Layer.Leader, targets);
        }

        if (spread.Range is { } range)
        {
            view.Range(InView(range.From.ToXy(), period), InView(range.To.ToXy(), period));
            view.Circle(Layer.Leader, InView(Crossing(range, spread.Drawn[0][0]), period), view.Metres(0.8));
        }

        return [.. targets.Count > 10 ? targets.Where((_, i) => i % (1 + (targets.Count / 10)) == 0) : targets];
    }

    private static Xy InView(Xy point, double period) => period > 0 && point.X > period ? point - (period, 0) : point;

    /// <summary>Where a range crosses the line of bars that it belongs to.</summary>
    private static Xy Crossing(BarLine range, ViewPoint onBar) =>
        range.From.U == range.To.U ? (range.From.U, onBar.V) : (onBar.U, range.From.V);

    /// <summary>A level bar that passes the end of a rolled-out ring comes in again at its start.</summary>
    private static IEnumerable<Xy[]> Wrapped(Xy[] points, double period)
    {
        if (period == 0 || points is not [Xy from, Xy to] || to.X <= period)
        {
            return [points];
        }

        Xy turn = (period, 0);
        return from.X >= period
            ?
            [
                [from - turn, to - turn],
            ]
            :
            [
                [from, (period, from.Y)],
                [(0, from.Y), to - turn],
            ];
    }
}
