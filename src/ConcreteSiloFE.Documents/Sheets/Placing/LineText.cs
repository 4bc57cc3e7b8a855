using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Report;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>Says which bars make up each line of a run, and where each of them starts and ends.</summary>
internal sealed class LineText(Language language, Datum datum)
{
    /// <summary>More would make the table too wide to stand beside its view.</summary>
    private const int BarsInRow = 2;

    /// <summary>Rows of a table: the numbers of the lines that each is about, and their bars.</summary>
    public IEnumerable<(string Lines, string Bars)> Of(LineRun run)
    {
        int count = run.Lines.Length;
        string Numbers(int first) =>
            run.FollowsEdge || first + run.Cycle > count ? Invariant($"{first}")
            : run.Cycle == 1 ? language.Format($"each")
            : first + (2 * run.Cycle) > count ? Invariant($"{first}, {first + run.Cycle}")
            : Invariant($"{first}, {first + run.Cycle} ...");
        IEnumerable<(string, string)> Rows(string numbers, PlacedLine line) =>
            Bars(run.Axis, line).Select((bars, row) => (row == 0 ? numbers : "", bars));

        IEnumerable<(string, string)> first = run
            .Lines.Take(run.Cycle)
            .SelectMany((line, index) => Rows(Numbers(index + 1), line));
        if (!run.FollowsEdge)
        {
            return first;
        }

        string between =
            run.Cycle == 1
                ? language.Format($"as 1, following the edge")
                : language.Format($"as 1 and 2 in turn, following the edge");
        return
        [
            .. first,
            (Invariant($"{run.Cycle + 1}-{count - 1}"), between),
            .. Rows(Invariant($"{count}"), run.Lines[^1]),
        ];
    }

    /// <summary>Its last bar laps with its first.</summary>
    public bool IsRing(ViewAxis axis, PlacedLine line) =>
        axis == ViewAxis.U && datum.Period > 0 && line.To - line.From > datum.Period;

    private IEnumerable<string> Bars(ViewAxis axis, PlacedLine line)
    {
        int count = line.Bars.Length;
        bool IsInStep(PlacedBar bar, int index) =>
            bar.Group.Mark == line.Bars[0].Group.Mark
            && Math.Abs(bar.From - line.From - (index * datum.Period / count)) < 1e-3;
        if (IsRing(axis, line) && line.Bars.Select(IsInStep).All(inStep => inStep))
        {
            (string mark, string start) = (BarPen.Tag(line.Bars[0].Group), datum.Place(axis, line.From));
            return [language.Format($"{count}x{mark} starting at {start} and every {360.0 / count:0.##}°")];
        }

        return line
            .Bars.Select(bar => Bar(axis, bar))
            .Chunk(BarsInRow)
            .Select((bars, row) => (row == 0 ? "" : "+ ") + string.Join("  + ", bars));
    }

    private string Bar(ViewAxis axis, PlacedBar bar)
    {
        (string mark, string from, string to) = (
            BarPen.Tag(bar.Group),
            datum.Place(axis, bar.From),
            datum.Place(axis, bar.To)
        );
        if (bar.Group.Role != BarRole.ShearLink)
        {
            return language.Format($"{mark} {from} to {to}");
        }

        string step = datum.Step(axis, (bar.To - bar.From) / Math.Max(1, bar.Count - 1));
        return bar.Count == 1
            ? language.Format($"1x{mark} at {from}")
            : language.Format($"{bar.Count}x{mark} {from} to {to}, every {step}");
    }
}
