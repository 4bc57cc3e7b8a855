using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Loading.Prestress;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;

namespace ConcreteSiloFE.Studies.Remedies;

/// <summary>Finds the fewest and smallest external tendons with which a silo that stands passes.</summary>
/// <param name="trials">With the silo as it stands for their first.</param>
internal sealed class TendonRemedy(Trials trials, Existing bars)
{
    /// <summary>A jack needs this much room between rings, in m.</summary>
    private const double Closest = 0.15;

    private const int Densest = 3;

    /// <summary>Single strands of 12.9 and 15.7 mm, and two and four of the larger, in mm².</summary>
    private static readonly double[] Areas = [100, 150, 300, 600];

    /// <summary>
    /// A wall may need less than its fewest rings give, so they are first stressed to these values, in MPa.
    /// </summary>
    private static readonly double[] Stresses = [400, 500, 600, 700, 850, 1000, 1200];

    private readonly Project _project = trials.First.Silo.Project with { Existing = bars };
    private readonly SiloGeometry _silo = trials.First.Silo.Geometry;
    private readonly ImmutableArray<double> _edges = BandLevels.OfStorageWalls(trials.First.Silo.Geometry);
    private int _count;

    /// <summary>Null where no circular wall fails.</summary>
    public Remedied? Find()
    {
        string[] failing =
        [
            .. Remedied
                .CurableIn(trials.First.Outcome, _silo)
                .Select(found => found.Cell)
                .Distinct()
                .OrderBy(cell => cell.Index)
                .Select(cell => cell.Name),
        ];
        if (failing.Length == 0)
        {
            return null;
        }

        var like = new TendonBand
        {
            Type = TendonType.External,
            Area = Areas[0],
            Shrinkage = 0,
            Cells = failing.Length < _silo.MainCells.Count() ? failing : [],
        };
        Remedied? best = null;
        Layout? next = new(like, 1);
        while (next is not null)
        {
            (Remedied found, bool isCrowded) = Search(next);
            best = best is null || !found.Fails || found.Utilisation < best.Utilisation ? found : best;
            next = found.Fails ? Stronger(next, found.Outcome, isCrowded) : null;
        }

        return best;
    }

    /// <summary>What may get further, after a search that failed.</summary>
    private Layout? Stronger(Layout layout, Outcome outcome, bool isCrowded)
    {
        static bool WhileStressing(Check check) =>
            check.Combination is { } combination
            && combination.Pattern.IsEmpty
            && check.Situation is Situation.Uls or Situation.Stressing;
        TendonBand tried = layout.Like;
        bool spreads = Remedied.CurableIn(outcome, _silo).Any(found => !tried.Cells.Contains(found.Cell.Name));
        bool areAlike = _silo.MainCells.All(cell => cell is { IsRound: true, OwnThickness: null });
        TendonBand? changed = tried switch
        {
            _ when isCrowded && tried.Area < Areas[^1] => tried with { Area = Areas.First(area => area > tried.Area) },
            { Cells.Count: > 0 } when spreads && areAlike => tried with { Cells = [] },
            { Steps: < 4 } when outcome.Failures.Any(failure => WhileStressing(failure.Check)) => tried with
            {
                Steps = 2 * tried.Steps,
            },
            _ => null,
        };

        // More rings, each with less force, bend a weak wall less.
        return changed is not null ? layout with { Like = changed }
            : layout.Density < Densest && Remedied.CurableIn(outcome, _silo).Any()
                ? layout with
                {
                    Density = layout.Density + 1,
                }
            : null;
    }

    private (Remedied Found, bool IsCrowded) Search(Layout layout)
    {
        TendonBand like = layout.Like;
        RingLift[] lifts = [.. _edges.Zip(_edges.Skip(1), (from, to) => LiftOf(layout, from, to))];
        int[] most = [.. lifts.Select(lift => lift.Most)];
        Project With(int[] settings) =>
            _project with
            {
                Prestress = [.. _project.Prestress, .. Bands(like, lifts, settings)],
            };
        Outcome Check(int[] settings, bool inFull)
        {
            trials.Report(FormattableString.Invariant($"Trying tendons ({++_count})"));
            Project project = With(settings);
            return inFull
                ? trials.InFull(project, bars)
                : trials.Guess(
                    trials.Reanalysed(project, loadCase => loadCase.Action != ActionKind.Prestress),
                    bars,
                    everywhere: true
                );
        }

        int? Blame(Check check, double? level) =>
            check.Place.Part is Component.Wall or Component.Joint && level >= _silo.FootLevel
                ? Remedied.LiftAt(_edges, level.Value)
                : null;
        int[] weak =
        [
            .. Remedied.CurableIn(trials.First.Outcome, _silo).Select(found => Remedied.LiftAt(_edges, found.Level)),
        ];
        (int[] found, Outcome outcome) = new DialSearch(most, Check, Blame).Run([
            .. most.Select((limit, lift) => weak.Contains(lift) ? Math.Min(1, limit) : 0),
        ]);
        List<TendonBand> bands = Bands(like, lifts, found);
        int rings = bands.Sum(band =>
            HoopTendons.RingsIn(band.ToLevel!.Value - band.FromLevel!.Value, band.Spacing!.Value)
        );
        var levels = Phrase.Of(
            $"levels {bands.Min(band => band.FromLevel):0.00} to {bands.Max(band => band.ToLevel):0.00} m"
        );
        var work = Phrase.Of(
            $"""
            {rings} rings of {like.Area:0} mm² for each cell
            ({string.Join(", ", CellsOf(like).Select(cell => cell.Name))}), {levels}
            """
        );
        return (
            new Remedied(With(found), outcome, work),
            found.Zip(most).Any(dial => dial.First > 0 && dial.First == dial.Second)
        );
    }

    private IEnumerable<Cell> CellsOf(TendonBand band) =>
        _silo.MainCells.Where(cell => band.Cells.Count == 0 || band.Cells.Contains(cell.Name));

    /// <summary>The tallest part of a lift that no opening and no earlier external tendon is in the way of.</summary>
    private RingLift LiftOf(Layout layout, double from, double to)
    {
        TendonBand like = layout.Like;
        (double From, double To)[] taken =
        [
            .. _silo
                .WallOpenings.Where(hole => CellsOf(like).Contains(hole.Cell))
                .Select(hole => (hole.Sill, hole.Head)),
            .. _silo.Tendons.Where(path => path.IsExternal).Select(path => (path.FromLevel, path.ToLevel)),
        ];
        double[] cuts =
        [
            .. taken
                .SelectMany(gap => new[] { gap.From, gap.To })
                .Where(level => level > from && level < to)
                .Concat([from, to])
                .Order(),
        ];
        (from, to) = cuts.Zip(cuts.Skip(1))
            .Where(part => !taken.Any(gap => gap.From < part.Second - 1e-6 && gap.To > part.First + 1e-6))
            .DefaultIfEmpty()
            .MaxBy(part => part.Second - part.First);
        if (to - from < Closest)
        {
            return new RingLift(from, to, 0, 0);
        }

        IEnumerable<TendonPath> paths = new TendonLayout(_silo, SiloMaterials.Of(_project)).Of([
            like with
            {
                FromLevel = from,
                ToLevel = to,
            },
        ]);
        int room = (int)((to - from) / Closest);
        int fewest = Math.Min(
            (int)
                Math.Ceiling(layout.Density * (to - from) / paths.Min(new TendonForces(_project, _silo).WidestSpacing)),
            room
        );
        return new RingLift(from, to, fewest, Stresses.Length + 1 + room - fewest);
    }

    /// <summary>Lifts that follow each other at one spacing make one band.</summary>
    private static List<TendonBand> Bands(TendonBand like, RingLift[] lifts, int[] settings)
    {
        List<TendonBand> bands = [];
        foreach ((RingLift lift, int setting) in lifts.Zip(settings).Where(each => each.Second > 0))
        {
            int rings = lift.Fewest + Math.Max(setting - Stresses.Length - 1, 0);
            double spacing = Math.Floor(((lift.To - lift.From) / rings).ToMillimetres() + 1e-6).ToMetres();
            double? stress = setting <= Stresses.Length ? Stresses[setting - 1] : null;
            if (
                bands is [.., var last]
                && (last.ToLevel, last.Spacing, last.JackingStress) == (lift.From, spacing, stress)
            )
            {
                bands[^1] = last with { ToLevel = lift.To };
            }
            else
            {
                bands.Add(
                    like with
                    {
                        FromLevel = lift.From,
                        ToLevel = lift.To,
                        Spacing = spacing,
                        JackingStress = stress,
                    }
                );
            }
        }

        return bands;
    }

    /// <param name="Density">The fewest rings lie so many times as close as they need to.</param>
    private sealed record Layout(TendonBand Like, int Density);

    /// <param name="Most">
    /// Its highest setting. 0 has no ring, the next ones raise the stress, and the rest add rings.
    /// </param>
    private sealed record RingLift(double From, double To, int Fewest, int Most);
}
