using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>The bars of one line, at a place across their direction.</summary>
internal sealed record LaidRow(double At, CutBar[] Pieces)
{
    /// <inheritdoc cref="BarGroup.HasFewLaps"/>
    public bool HasFewLaps { get; init; }

    public double From => Pieces[0].From;

    public double To => Pieces[^1].To;
}

/// <summary>Parallel bars at one face. It lays them in a region, and gathers them into groups.</summary>
internal sealed record BarLayout(ViewAxis Axis, BarRole Role, BarFace Face, Spaced Bars)
{
    /// <summary>A shorter bar would carry nothing.</summary>
    private const double ShortestBar = 0.2;

    /// <summary>So many neighbouring lines of one length are worth a mark of their own.</summary>
    private const int LinesOfOneLength = 6;

    /// <summary>
    /// Lines that may start up to this much short of their region are single bars, cut down to a multiple of it.
    /// </summary>
    public double? FreeStart { get; init; }

    /// <summary>The ends that lap. Where an opening cuts a line, its bar is rounded up into the lap.</summary>
    public (bool AtStart, bool AtEnd) Laps { get; init; }

    public Phrase? Note { get; init; }

    /// <summary>
    /// How far across its range a group's drawn line lies. The two faces differ, so that both can be seen.
    /// </summary>
    public double DrawnAt { get; init; } = Face is BarFace.Inner or BarFace.Bottom ? 0.65 : 0.35;

    /// <summary>How far along that line the range is shown.</summary>
    public double RangeAt { get; init; } = Face is BarFace.Inner or BarFace.Bottom ? 0.65 : 0.35;

    public static BarFace WallFace(Face face) => face == Checks.Shells.Face.Outer ? BarFace.Outer : BarFace.Inner;

    /// <summary>Makes one group of each two that are the same at both faces.</summary>
    public static IEnumerable<BarGroup> BothFaces(IEnumerable<BarGroup> first, IEnumerable<BarGroup> second)
    {
        static bool Same(BarGroup a, BarGroup b) =>
            a.Role == b.Role && a.Shape == b.Shape && a.Lines.SequenceEqual(b.Lines);

        List<BarGroup[]> others = [.. second.GroupBy(group => group.Pattern).Select(groups => groups.ToArray())];
        List<BarGroup> all = [];
        foreach (BarGroup[] groups in first.GroupBy(group => group.Pattern).Select(groups => groups.ToArray()))
        {
            BarGroup[]? twin = others.Find(other =>
                other.Length == groups.Length && other.Zip(groups, Same).All(same => same)
            );
            all.AddRange(
                twin is not null && others.Remove(twin)
                    ? groups.Select(group =>
                        group with
                        {
                            Face = BarFace.Each,
                            Lines = [.. group.Lines, .. group.Lines],
                        }
                    )
                    : groups
            );
        }

        return all.Concat(others.SelectMany(groups => groups));
    }

    /// <summary>The same, but only if all the groups are alike: else each face is better drawn on its own.</summary>
    public static BarGroup[] BothFacesOrNeither(BarGroup[] first, BarGroup[] second)
    {
        BarGroup[] merged = [.. BothFaces(first, second)];
        return merged.All(group => group.Face == BarFace.Each) ? merged : [.. first, .. second];
    }

    /// <summary>
    /// Lines of bars at these places, from edge to edge of the region. They stop straight at openings.
    /// </summary>
    public IEnumerable<BarGroup> Lay(
        Cutter cutter,
        LayingArea region,
        IEnumerable<double> places,
        double lap,
        BarEnd start = default,
        BarEnd end = default
    )
    {
        (double At, int Line, Run Run)[] runs =
        [
            .. from place in places.Index()
            from reach in region.Reaches(Axis, place.Item)
            where reach.Length >= ShortestBar
            let whole = Cutter.Up(reach.Length)
            select (
                place.Item,
                place.Index,
                new Run(
                    reach is { ToHole: true, FromHole: false } && Laps.AtStart ? reach.To - whole : reach.From,
                    reach is { FromHole: true, ToHole: false } && Laps.AtEnd ? reach.From + whole : reach.To,
                    Bars.Diameter,
                    lap
                )
                {
                    Start = reach.FromHole ? default : start,
                    End = reach.ToHole ? default : end,
                }
            ),
        ];
        static (double, double) Ends(Run run) => (Math.Round(run.From, 3), Math.Round(run.To, 3));
        Dictionary<(double, double), int> longestSeries = runs.GroupBy(line => Ends(line.Run))
            .ToDictionary(
                same => same.Key,
                same => same.Index().CountBy(entry => entry.Item.Line - entry.Index).Max(series => series.Value)
            );
        bool IsCommon(Run run) => longestSeries[Ends(run)] >= LinesOfOneLength || longestSeries.Count <= 2;

        CutBar[] Cut(Run run, bool turned) =>
            (IsCommon(run), FreeStart) switch
            {
                (true, _) => cutter.Cut(run, turned),
                (_, { } step) => cutter.Cut(run with { From = run.To - Cutter.Down(run.Length, step) }, turned),
                _ => cutter.CutInSteps(run, turned),
            };
        LaidRow[] rows = [.. runs.Select(line => new LaidRow(line.At, Cut(line.Run, line.Line % 2 == 1)))];

        // A step that serves one line alone saves no mark, and that line is better made of one bar.
        ILookup<int, LaidRow> byLine = runs.Zip(rows).ToLookup(pair => pair.First.Line, pair => pair.Second);
        static int Steel(LaidRow row) => row.Pieces.Sum(piece => piece.Shape.Length);
        bool IsAlone(LaidRow row, int line) =>
            !byLine[line - 1].Concat(byLine[line + 1]).Any(other => Steel(other) == Steel(row));
        return Gather(
            runs.Zip(rows, (line, row) =>
                row.Pieces.Length == 2 && IsAlone(row, line.Line) && cutter.Cut(line.Run) is [CutBar whole]
                    ? row with
                    {
                        Pieces = [whole],
                    }
                    : row
            )
        );
    }

    /// <summary>One pattern for the rows that are made of the same bars, and in it one group for each shape.</summary>
    public IEnumerable<BarGroup> Gather(IEnumerable<LaidRow> rows)
    {
        var numbers = new Dictionary<BarShape, int>();
        int Number(CutBar piece) =>
            numbers.TryAdd(piece.Shape, numbers.Count) ? numbers.Count - 1 : numbers[piece.Shape];

        foreach (
            IGrouping<string, LaidRow> alike in rows.GroupBy(row => string.Join(',', row.Pieces.Select(Number).Order()))
        )
        {
            var pattern = new BarPattern([.. Neighbours(alike).Select(SpreadOf)], Note);
            foreach (
                var same in alike
                    .SelectMany(row => row.Pieces.Select(piece => (row.At, Piece: piece)))
                    .GroupBy(bar => bar.Piece.Shape)
            )
            {
                yield return new BarGroup(same.Key, Role, Face, [.. same.Select(bar => LineOf(bar.Piece, bar.At))])
                {
                    Spacing = Bars.Spacing > 0 ? Bars.Spacing : null,
                    Pattern = pattern,
                    HasFewLaps = alike.All(row => row.HasFewLaps),
                };
            }
        }
    }

    private BarLine LineOf(CutBar piece, double at) =>
        new(LayingArea.Point(Axis, piece.From, at), LayingArea.Point(Axis, piece.To, at));

    private List<List<LaidRow>> Neighbours(IEnumerable<LaidRow> rows)
    {
        List<List<LaidRow>> sets = [];
        foreach (LaidRow row in rows.OrderBy(row => row.At))
        {
            List<LaidRow>? set = sets.Find(set =>
                row.At - set[^1].At <= 1.5 * Bars.Pitch && row.From < set[^1].To && set[^1].From < row.To
            );
            if (set is null)
            {
                sets.Add([row]);
            }
            else
            {
                set.Add(row);
            }
        }

        return sets;
    }

    private Spread SpreadOf(List<LaidRow> rows)
    {
        LaidRow drawn = rows[(int)(DrawnAt * rows.Count)];
        if (rows.All(row => row.From == drawn.From && row.To == drawn.To))
        {
            drawn = drawn with { At = rows[0].At + (DrawnAt * (rows[^1].At - rows[0].At)) };
        }

        (double from, double to) = (rows.Max(row => row.From), rows.Min(row => row.To));
        double along = from + (RangeAt * (to - from));
        BarLine? range =
            rows[^1].At > rows[0].At
                ? new BarLine(LayingArea.Point(Axis, along, rows[0].At), LayingArea.Point(Axis, along, rows[^1].At))
                : null;
        IEnumerable<BarLine> lines = drawn.Pieces.Select(piece => LineOf(piece, drawn.At));
        return new Spread([.. lines.Select(line => ImmutableArray.Create(line.From, line.To))], range, rows.Count)
        {
            Bends =
            [
                .. drawn.Pieces.Where(piece => piece.BentFrom).Select(piece => LineOf(piece, drawn.At).From),
                .. drawn.Pieces.Where(piece => piece.BentTo).Select(piece => LineOf(piece, drawn.At).To),
            ],
        };
    }
}
