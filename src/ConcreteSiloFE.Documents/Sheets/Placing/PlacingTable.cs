using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>The table that gives the place of every bar of a flat view: a wall, a slab, or a hopper's face.</summary>
internal sealed class PlacingTable(Language language, Member member, MemberView source, Datum datum)
{
    private readonly PlacingWords _words = new(language, member);
    private readonly LineText _text = new(language, datum);
    private readonly BarLayers _layers = new(member);

    /// <summary>The view names its groups by the letters of a key.</summary>
    public bool IsKeyed { get; init; }

    /// <summary>Whether the end of a line is set by an edge, so that it need not be listed line by line.</summary>
    public Func<ViewPoint, bool> IsAtEdge { get; init; } = _ => false;

    public ImmutableArray<View> Draw()
    {
        BarGroup[][] patterns = BarPen.PatternsOf(source);
        var finder = new RunFinder(datum.Period, IsAtEdge);
        string KeyOf(int index) => IsKeyed ? KeyedBars.NameOf(index) : "";
        (int Pattern, LineRun Run)[] runs =
        [
            .. from pattern in patterns.Index()
            where RunFinder.LiesInLines(pattern.Item[0])
            from run in finder.Of(pattern.Item)
            orderby OrderOf(run)
            select (pattern.Index, run),
        ];
        IEnumerable<string[][]> inLines = runs.Select(each => Entry(KeyOf(each.Pattern), each.Run));
        IEnumerable<string[][]> others =
            from pattern in patterns.Index()
            where !RunFinder.LiesInLines(pattern.Item[0])
            from own in pattern.Item
            select Entry(KeyOf(pattern.Index), own);
        string[] headings =
        [
            language.Format($"Bars"),
            language.Format($"Key"),
            language.Format($"Number"),
            language.Format($"Layer"),
            language.Format($"Cover"),
            language.Format($"Radius"),
            language.Format($"Lines"),
            language.Format($"First at"),
            language.Format($"Last at"),
            language.Format($"Pitch"),
            language.Format($"Line"),
            language.Format($"Its bars, from end to end"),
            language.Format($"Lap"),
            language.Format($"Bends"),
        ];
        string title = language.Format($"Placing of {member.Title}: {source.Title}").ToUpperInvariant();
        string explanation = runs.Any(each => each.Run.FollowsEdge)
            ? $"{datum.Explanation} {datum.EdgeRule}"
            : datum.Explanation;
        return TableView.OfEntries(language, title, headings, [.. inLines, .. others], explanation);
    }

    /// <summary>As they are fixed: face by face, a wall from the bottom up, and a mat from side to side.</summary>
    private (bool, int, double, double) OrderOf(LineRun run)
    {
        (BarGroup group, PlacedLine first) = (run.Group, run.Lines[0]);
        bool inLifts = datum.HasLevels && run.Axis == ViewAxis.V && !source.IsOfOpening;
        return (
            group.Role == BarRole.ShearLink,
            (2 * -(int)group.Face) + (int)run.Axis,
            Math.Round(inLifts ? first.From : first.At, 3),
            inLifts ? first.At : first.From
        );
    }

    private string[][] Entry(string key, LineRun run)
    {
        ViewAxis across = run.Axis == ViewAxis.U ? ViewAxis.V : ViewAxis.U;
        bool several = run.Lines.Length > 1;
        string[] lines =
        [
            Invariant($"{run.Lines.Length}"),
            datum.Place(across, run.Lines[0].At),
            several ? datum.Place(across, run.Lines[^1].At) : "",
            several ? datum.Step(across, run.Pitch) : "",
        ];
        IEnumerable<BarGroup> groups = run.Lines.Take(run.Cycle).SelectMany(line => line.Bars, (_, bar) => bar.Group);
        string bends =
            run.Group.Role == BarRole.Transition
                ? language.Format($"one inside each face's bends")
                : groups.Select(_words.Legs).FirstOrDefault(legs => legs.Length > 0, "");
        return Rows(
            [_words.Bars(run.Group), key, .. Section(run.Group, run.Count, run.Middle.V), .. lines],
            _text.Of(run),
            [_words.Span(Laps(run)), bends]
        );
    }

    /// <summary>Diagonal bars one by one, or the links round each column.</summary>
    private string[][] Entry(string key, BarGroup group)
    {
        string mark = BarPen.Tag(group);
        string Round(Spread links)
        {
            Xy middle = Box.Around(links.Drawn.Select(link => link[0].ToXy())).Centre;
            string near = datum.Place(new ViewPoint(middle.X, middle.Y));
            return language.Format($"{links.Lines}x{mark} round the column near {near}");
        }

        IEnumerable<string> bars =
            group.Role == BarRole.ShearLink
                ? group.Pattern.Spreads.Select(Round).Append(language.Format($"{group.Pattern.Note}"))
                : group
                    .Lines.Distinct()
                    .Select(line => language.Format($"{mark} {datum.Place(line.From)} to {datum.Place(line.To)}"));
        return Rows(
            [_words.Bars(group), key, .. Section(group, group.Count, group.Lines[0].Middle.V), "", "", "", ""],
            bars.Select(text => ("", text)),
            ["", ""]
        );
    }

    private static string[][] Rows(string[] before, IEnumerable<(string Lines, string Bars)> rows, string[] after)
    {
        static IEnumerable<string> Once(string[] cells, int row) => cells.Select(cell => row == 0 ? cell : "");
        string[] Row((string Lines, string Bars) own, int row) =>
            [.. Once(before, row), own.Lines, own.Bars, .. Once(after, row)];
        return [.. rows.Select(Row)];
    }

    /// <summary>Number, layer, clear cover and radius. Of two figures, the outer is the first.</summary>
    private string[] Section(BarGroup group, int count, double level)
    {
        ImmutableArray<Face> faces = BarLayers.FacesOf(group);
        string AtFaces(Func<Face, string> figure) => string.Join(" / ", faces.Select(figure).Distinct());
        double inside = (datum.Period / (2 * Math.PI)) - (member.Bands.At(level).Thickness / 2);
        bool inLayer = group.Role is not (BarRole.ShearLink or BarRole.Transition);
        return
        [
            Invariant($"{count}"),
            inLayer ? AtFaces(face => Invariant($"{_layers.Of(group, face, level).Number}")) : "",
            group.Role == BarRole.Transition
                ? ""
                : AtFaces(face => Invariant($"{_layers.Of(group, face, level).Cover.ToMillimetres():0}")),
            datum.Period > 0 && group.Face != BarFace.None
                ? AtFaces(face => Datum.Millimetres(inside + _layers.Depth(group, face, level)))
                : "",
        ];
    }

    /// <summary>The true laps within the lines, and those of a lift with the bars below it.</summary>
    private IEnumerable<double> Laps(LineRun run)
    {
        foreach (PlacedLine line in run.Group.Role == BarRole.ShearLink ? [] : run.Lines)
        {
            // A hoop is longer or shorter than the middle of the wall, along which the view is measured.
            PlacedBar first = line.Bars[0];
            bool isHoop = run.Axis == ViewAxis.U && datum.Period > 0;
            double stretch = isHoop ? first.Group.Shape.Length.ToMetres() / (first.To - first.From) : 1;
            foreach ((PlacedBar one, PlacedBar next) in line.Bars.Zip(line.Bars.Skip(1)))
            {
                yield return stretch * (one.To - next.From);
            }

            if (_text.IsRing(run.Axis, line))
            {
                yield return stretch * (line.To - line.From - datum.Period);
            }
        }

        bool isLift = datum.HasLevels && run.Axis == ViewAxis.V && !source.IsOfOpening;
        IEnumerable<PlacedLine> middle = run.Lines.Skip((run.Lines.Length - run.Cycle) / 2).Take(run.Cycle);
        foreach (double lap in isLift && IsInMat(run.Group) ? middle.SelectMany(LapBelow) : [])
        {
            yield return lap;
        }
    }

    private static bool IsInMat(BarGroup group) => group.Role is not (BarRole.Edge or BarRole.Trimming);

    private IEnumerable<double> LapBelow(PlacedLine line)
    {
        BarGroup own = line.Bars[0].Group;
        double at = datum.Period > 0 ? line.At % datum.Period : line.At;
        IEnumerable<double> laps =
            from other in source.Groups
            where IsInMat(other) && BarLayers.FacesOf(other).Intersect(BarLayers.FacesOf(own)).Any()
            where
                own.Role != BarRole.Extra || (other.Shape.Diameter, other.Spacing) == (own.Shape.Diameter, own.Spacing)
            let beside = 0.51 * (own.Role == BarRole.Extra ? 1 : other.Spacing ?? 1).ToMetres()
            from bar in other.Lines
            where Math.Abs(bar.From.U - at) < beside && bar.From.V < line.From && bar.To.V > line.From + 1e-3
            orderby bar.From.V descending
            select Math.Min(bar.To.V, line.To) - line.From;
        return laps.Take(1);
    }
}
