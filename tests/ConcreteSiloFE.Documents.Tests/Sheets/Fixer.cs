using System.Globalization;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Tests.Sheets;

/// <summary>A bar where the text of a table puts it.</summary>
/// <param name="EndsAtEdge">Its line "follows the edge", so only its place across is written down.</param>
internal sealed record FixedBar(int Mark, string Face, BarLine Line, bool EndsAtEdge = false);

/// <summary>Places bars from the text of a placing table, and from nothing else but its datum.</summary>
/// <param name="period">The length of a ring along its middle, which turns angles into places.</param>
internal sealed partial class Fixer(Xy origin, double period)
{
    private const string Place = @"([xy] -?\d+|[\d.]+°|[-+±]\d+\.\d+)";

    public static double Number(string text) =>
        double.Parse(text.Trim('±', '°', 'x', 'y', ' '), CultureInfo.InvariantCulture);

    public IEnumerable<FixedBar> Fix(ILookup<string, string>[] entry)
    {
        string face = entry[0]["Bars"].Single().Split(' ').ElementAtOrDefault(1) ?? "";
        FixedBar[] bars = [.. entry[0].Contains("Lines") ? InLines(entry, face) : Diagonals(entry, face)];
        int copies = face == "EF" || entry[0]["Bends"].Contains("one inside each face's bends") ? 2 : 1;
        Assert.That(copies * bars.Length, Is.EqualTo(Number(entry[0]["Number"].Single())));
        return bars.SelectMany(bar => Enumerable.Repeat(bar, copies));
    }

    private static string BarsOf(ILookup<string, string> row) => row["Its bars, from end to end"].Single();

    private double At(string place) =>
        place[^1] == '°' ? Number(place) * period / 360
        : place[0] == 'x' ? origin.X + (Number(place) / 1000)
        : place[0] == 'y' ? origin.Y + (Number(place) / 1000)
        : Number(place);

    /// <summary>A run of angles goes anticlockwise, through 0° if need be.</summary>
    private double After(double start, string place) =>
        At(place) + (place[^1] == '°' && At(place) < start ? period : 0);

    private IEnumerable<FixedBar> Diagonals(ILookup<string, string>[] entry, string face) =>
        from row in entry
        let parts = Diagonal().Match(BarsOf(row)).Groups.Values.Select(part => part.Value).ToArray()
        select new FixedBar((int)Number(parts[1]), face, new(At(parts[2]), At(parts[3]), At(parts[4]), At(parts[5])));

    private IEnumerable<FixedBar> InLines(ILookup<string, string>[] entry, string face)
    {
        int count = (int)Number(entry[0]["Lines"].Single());
        string start = entry[0]["First at"].Single();
        (double first, double last) = (At(start), After(At(start), entry[0]["Last at"].SingleOrDefault(start)));
        bool isUpright = start[0] == 'x' || start[^1] == '°';
        List<(string Lines, string Bars)> kinds = [];
        foreach (ILookup<string, string> row in entry)
        {
            if (row.Contains("Line"))
            {
                kinds.Add((row["Line"].Single(), ""));
            }

            kinds[^1] = (kinds[^1].Lines, $"{kinds[^1].Bars} {BarsOf(row)}");
        }

        int cycle = kinds.FindIndex(kind => kind.Bars.Contains("following the edge", StringComparison.Ordinal));
        for (int line = 0; line < count; line++)
        {
            double at = first + (line * (last - first) / Math.Max(1, count - 1));
            bool follows = cycle > 0 && line >= cycle && line < count - 1;
            int kind = cycle > 0 && line == count - 1 ? kinds.Count - 1 : line % (cycle > 0 ? cycle : kinds.Count);
            foreach ((int mark, double from, double to) in Bars(kinds[kind].Bars))
            {
                yield return new(mark, face, isUpright ? new(at, from, at, to) : new(from, at, to, at), follows);
            }
        }
    }

    /// <summary>The bars of a whole ring are placed by their starts, so their far ends are not a number.</summary>
    private IEnumerable<(int Mark, double From, double To)> Bars(string text)
    {
        if (Several().Match(text) is not { Success: true, Groups: var parts })
        {
            var singles =
                from bar in Single().Matches(text)
                let start = At(bar.Groups[2].Value)
                select ((int)Number(bar.Groups[1].Value), start, After(start, bar.Groups[3].Value));
            return singles;
        }

        (int count, int mark, double first) = (
            (int)Number(parts[1].Value),
            (int)Number(parts[2].Value),
            At(parts[4].Value)
        );
        bool isRing = parts[3].Value == "starting at ";
        double step =
            isRing ? At(parts[5].Value)
            : count > 1 ? (After(first, parts[5].Value) - first) / (count - 1)
            : 0;
        return Enumerable
            .Range(0, count)
            .Select(i => (mark, first + (i * step), isRing ? double.NaN : first + (i * step)));
    }

    [GeneratedRegex($@"\((\d+)\) {Place} to {Place}")]
    private static partial Regex Single();

    [GeneratedRegex($@"(\d+)x\((\d+)\) (starting at |at |){Place}(?: (?:and every|to) {Place})?")]
    private static partial Regex Several();

    [GeneratedRegex($@"\((\d+)\) {Place}, {Place} to {Place}, {Place}")]
    private static partial Regex Diagonal();
}
