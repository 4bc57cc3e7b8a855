using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Sheets;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Tests.Sheets;

/// <summary>Fixes the bars from the text of the sheets, and compares them with the model bar by bar.</summary>
internal static class PlacingFaults
{
    /// <summary>In m: the tables round to 5 mm, and let a bar be 4 mm off an even pitch.</summary>
    private const double Tolerance = 0.008;

    /// <summary>Lists the bars of walls, hoppers and slabs that the sheets leave out, add, or put elsewhere.</summary>
    public static IEnumerable<string> In(SiloGeometry silo, BarModel bars, IEnumerable<Sheet> sheets)
    {
        PrintedTable[] tables = [.. sheets.SelectMany(PrintedTable.On)];
        IEnumerable<string> Of(Member member)
        {
            PrintedTable[] own =
            [
                .. tables.Where(table =>
                    table.Title.StartsWith($"{member.Title}: ", StringComparison.OrdinalIgnoreCase)
                ),
            ];
            PrintedTable[] OfView(MemberView view) =>
                [
                    .. own.Where(table =>
                        member.Kind == MemberKind.Hopper
                        || table.Title.Equals($"{member.Title}: {view.Title}", StringComparison.OrdinalIgnoreCase)
                    ),
                ];
            return member.Cone is not null || member.Hopper?.Form.Shape == HopperShape.Cone
                ? InCone(member, own)
                : member.Views.SelectMany(view => InFlatView(silo, member, view, OfView(view)));
        }

        IEnumerable<string> faults =
            from member in bars.Members
            where
                member.Kind is MemberKind.Hopper or MemberKind.Raft or MemberKind.Roof or MemberKind.Slab
                || (member.Kind == MemberKind.Wall && member.Groups.Any(own => own.Role == BarRole.Hoop))
            from fault in Of(member)
            select $"{member.Name}: {fault}";
        return faults.Take(10);
    }

    private static IEnumerable<string> InFlatView(
        SiloGeometry silo,
        Member member,
        MemberView view,
        PrintedTable[] tables
    )
    {
        bool hasGrid =
            member.Kind is not (MemberKind.Wall or MemberKind.Hopper) && silo.FindCompartment(member.Places[0]) is null;
        Xy origin =
            view.IsOfOpening ? BarPen.BoundsOf(view).Centre
            : hasGrid ? (silo.Graph.Grid.First(line => line.IsAtX).At, silo.Graph.Grid.First(line => !line.IsAtX).At)
            : default(Xy);
        var fixer = new Fixer(origin, view.Period);
        static bool IsRoundColumns(ILookup<string, string>[] entry) =>
            entry[0]["Its bars, from end to end"].Single().Contains("round the column", StringComparison.Ordinal);
        ILookup<string, string>[][] entries = [.. tables.SelectMany(table => table.Entries("Bars"))];
        BarGroup[] punching =
        [
            .. view.Groups.Where(own => own is { Role: BarRole.ShearLink, Pattern.Spreads: [{ Range: null }, ..] }),
        ];
        if (
            entries.Where(IsRoundColumns).Sum(entry => Fixer.Number(entry[0]["Number"].Single()))
            != punching.Sum(own => own.Count)
        )
        {
            yield return $"{view.Title} has another number of links round its columns";
        }

        var model = view
            .Groups.Except(punching)
            .SelectMany(own => own.Lines, (own, line) => new FixedBar(own.Mark, FaceOf(own), line))
            .GroupBy(bar => (bar.Mark, bar.Face))
            .ToDictionary(same => same.Key, same => same.Select(bar => bar.Line).ToList());
        IEnumerable<FixedBar> placed = entries.Where(entry => !IsRoundColumns(entry)).SelectMany(fixer.Fix);
        foreach (FixedBar bar in placed.OrderBy(bar => bar.EndsAtEdge))
        {
            List<BarLine> left = model.GetValueOrDefault((bar.Mark, bar.Face), []);
            int found = left.FindIndex(line => Matches(bar, line, view.Period));
            if (found < 0)
            {
                yield return $"{view.Title} places {bar}, which the model has not";
                continue;
            }

            left.RemoveAt(found);
        }

        foreach (var (key, left) in model.Where(each => each.Value.Count > 0))
        {
            yield return $"{view.Title} leaves out {left.Count} of {key}, such as {left[0]}";
        }
    }

    private static string FaceOf(BarGroup group) => group.CallOut.ToString().Split(' ').ElementAtOrDefault(1) ?? "";

    private static bool Matches(FixedBar bar, BarLine line, double period)
    {
        bool SameU(double a, double b) =>
            double.IsNaN(a) || Math.Abs(period > 0 ? Math.IEEERemainder(a - b, period) : a - b) < Tolerance;
        static bool SameV(double a, double b) => Math.Abs(a - b) < Tolerance;
        bool Same(ViewPoint a, ViewPoint b) => SameU(a.U, b.U) && SameV(a.V, b.V);
        (ViewPoint from, ViewPoint to) = (bar.Line.From, bar.Line.To);
        return !bar.EndsAtEdge ? Same(from, line.From) && Same(to, line.To)
            : from.U == to.U ? line.From.U == line.To.U && SameU(from.U, line.From.U)
            : line.From.V == line.To.V && SameV(from.V, line.From.V);
    }

    /// <summary>Under an eccentric outlet a table gives the range within which the ends of a mark lie.</summary>
    private static IEnumerable<string> InCone(Member cone, PrintedTable[] tables)
    {
        static (double First, double Last) Range(ILookup<string, string> row, string column, double unit = 1) =>
            row[column].Single().Split(" to ") is var ends
                ? (Fixer.Number(ends[0]) / unit, Fixer.Number(ends[^1]) / unit)
                : default;
        static bool IsWithin(double value, (double First, double Last) range) =>
            value > Math.Min(range.First, range.Last) - Tolerance
            && value < Math.Max(range.First, range.Last) + Tolerance;
        static bool IsAt(ViewPoint point, ILookup<string, string> row) =>
            IsWithin(point.V, Range(row, "Level"))
            && (!row.Contains("Radius") || IsWithin(Math.Abs(point.U), Range(row, "Radius", 1000)));

        List<(int Mark, BarLine Line)> left =
        [
            .. cone.Groups.SelectMany(own => own.Lines, (own, line) => (own.Mark, line)),
        ];
        foreach (ILookup<string, string>[] entry in tables.SelectMany(table => table.Entries("Mark")))
        {
            int mark = (int)Fixer.Number(entry[0]["Mark"].Single().Trim('(', ')'));
            IEnumerable<Predicate<BarLine>> Rings(ILookup<string, string> row)
            {
                (int rings, (double low, double high)) = ((int)Range(row, "Rings").First, Range(row, "Level"));
                IEnumerable<Predicate<BarLine>> tests =
                    from ring in Enumerable.Range(0, rings)
                    let level = low + (ring * (high - low) / Math.Max(1, rings - 1))
                    from bar in Enumerable.Range(0, (int)Range(row, "In each").First)
                    select (Predicate<BarLine>)(line => IsWithin(line.From.V, (level, level)) && IsAt(line.From, row));
                return tests;
            }

            IEnumerable<Predicate<BarLine>> bars = entry[0].Contains("Rings")
                ? entry.SelectMany(Rings)
                : Enumerable.Repeat<Predicate<BarLine>>(
                    line => IsAt(line.From, entry[0]) && IsAt(line.To, entry[1]),
                    (int)Range(entry[0], "Number").First
                );
            foreach (Predicate<BarLine> isThere in bars)
            {
                int found = left.FindIndex(bar => bar.Mark == mark && isThere(bar.Line));
                if (found < 0)
                {
                    yield return $"a bar of mark {mark} is placed where the model has none";
                    break;
                }

                left.RemoveAt(found);
            }
        }

        foreach (var same in left.GroupBy(bar => bar.Mark))
        {
            yield return $"{same.Count()} of mark {same.Key} are left out, such as {same.First().Line}";
        }
    }
}
