using ConcreteSiloFE.Checks.Shells;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>
/// Chooses where the vertical bars of one face change size. A change needs a lap, and so does the end of each lift, so
/// heavier bars run on past their band wherever one lap can then serve both.
/// </summary>
/// <param name="lapOf">Of a diameter, in m.</param>
/// <param name="riseOf">The most from one lap of such bars to the next, in m.</param>
internal sealed class LiftPlan(Func<int, double> lapOf, Func<int, double> riseOf)
{
    /// <summary>Sizes change at the limits of the bands, and at levels about so far apart between them, in m.</summary>
    private const double LevelStep = 0.25;

    /// <summary>A change of size is another mark to fix. It must save this much steel, in mm²/m times m.</summary>
    private const double WorkOfAChange = 10;

    /// <summary>How far a starter may stand out, if its lap is less, in m; null if there is none.</summary>
    public double? Starter { get; init; }

    /// <summary>The same for a dowel, down from the roof; null if there is none.</summary>
    public double? Dowel { get; init; }

    /// <summary>The lightest stretches whose bars cover those of every band.</summary>
    public List<Stretch> Stretches(ImmutableArray<Band> bands, Face face)
    {
        Band[][] runs = [.. bands.Runs(band => band.Thickness)];
        return
        [
            .. runs.SelectMany(
                (run, index) =>
                    Lightest(run, face, index == 0 ? Starter : null, index == runs.Length - 1 ? Dowel : null)
            ),
        ];
    }

    /// <summary>How many straight bars a length takes, and what the starter and the dowel add to their laps.</summary>
    public (int Lifts, double InStarter, double InDowel) Divide(
        int diameter,
        double length,
        double? starter,
        double? dowel
    )
    {
        (double lap, double rise) = (lapOf(diameter), riseOf(diameter));
        (double below, double above) = (Math.Max(0, (starter ?? 0) - lap), Math.Max(0, (dowel ?? 0) - lap));
        int lifts = Math.Max(below + above > 0 ? 0 : 1, Bending.Up((length - lap - below - above) / rise, 1));
        double rest = Math.Max(0, length - lap - (lifts * rise));
        double inDowel = Math.Min(rest, above);
        return (lifts, rest - inDowel, inDowel);
    }

    private static IEnumerable<(double Level, Band Above)> Levels(Band[] bands) =>
        from band in bands
        let count = Math.Max(1, (int)Math.Round((band.To - band.From) / LevelStep))
        from step in Enumerable.Range(0, count)
        select (band.From + (step * (band.To - band.From) / count), band);

    /// <summary>The shortest path over the levels, in which each step is a stretch.</summary>
    private List<Stretch> Lightest(Band[] bands, Face face, double? starter, double? dowel)
    {
        (double Level, Band Above)[] levels = [.. Levels(bands), (bands[^1].To, bands[^1])];
        Spaced[] sizes = [.. bands.Select(band => band.Vertical(face)).Distinct()];
        int last = levels.Length - 1;

        // By level, the best way to start there with each pair of bars below and above.
        List<Path>[] paths = [.. levels.Select(_ => new List<Path>())];
        paths[0].AddRange(sizes.Select(bars => new Path(0, null, null, bars, 0)));
        for (int from = 0; from < last; from++)
        {
            foreach (Path path in paths[from])
            {
                Extend(path, from);
            }
        }

        List<Stretch> stretches = [];
        for (Path? path = paths[last].MinBy(each => each.Steel); path?.Last is not null; path = path.Before)
        {
            stretches.Insert(0, path.Last);
        }

        return stretches;

        void Extend(Path path, int from)
        {
            Spaced bars = path.Next;
            for (int to = from + 1; to <= last && levels[to - 1].Above.Accepts(bars, face); to++)
            {
                var stretch = new Stretch(levels[from].Level, levels[to].Level, bars, levels[from].Above);
                foreach (Spaced next in to == last ? [bars] : sizes)
                {
                    if (to < last && (next == bars || !levels[to].Above.Accepts(next, face)))
                    {
                        continue;
                    }

                    (double end, double start) =
                        to == last
                            ? (stretch.To, stretch.To)
                            : stretch.LapWith(stretch with { From = stretch.To, Bars = next }, lapOf);
                    double steel = SteelOf(
                        bars,
                        end - (from == 0 ? stretch.From : path.Start),
                        from == 0 ? starter : null,
                        to == last ? dowel : null
                    );
                    Keep(paths[to], new Path(path.Steel + steel + WorkOfAChange, path, stretch, next, start));
                }
            }
        }
    }

    private static void Keep(List<Path> known, Path path)
    {
        int index = known.FindIndex(other => other.Next == path.Next && other.Last!.Bars == path.Last!.Bars);
        if (index < 0)
        {
            known.Add(path);
        }
        else if (path.Steel < known[index].Steel - 1e-9)
        {
            known[index] = path;
        }
    }

    /// <summary>With its laps, and about a lap for the leg of a starter or a dowel.</summary>
    private double SteelOf(Spaced bars, double length, double? starter, double? dowel)
    {
        int ends = (starter is null ? 0 : 1) + (dowel is null ? 0 : 1);
        int laps = Divide(bars.Diameter, length, starter, dowel).Lifts + ends - 1;
        return bars.Area * (length + ((laps + ends) * lapOf(bars.Diameter)));
    }

    /// <summary>Stretches up to a level.</summary>
    /// <param name="Next">The bars above it.</param>
    /// <param name="Start">The level of their lower ends.</param>
    private sealed record Path(double Steel, Path? Before, Stretch? Last, Spaced Next, double Start);
}
