using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The extra bars of a circular wall, midway between its base bars. Each runs past the need by a full anchorage in poor
/// bond, and by the wall's thickness for the shift of 9.2.1.3.
/// </summary>
/// <param name="holes">The openings with their cover, over more than one turn.</param>
internal sealed class WallExtras(DetailingJob job, RingWall wall, ImmutableArray<Band> bands, ImmutableArray<ViewBox> holes)
{
    private const double SameLevel = 1e-6;

    /// <summary>Lengths go up in steps of this, in m, so that more bars share a mark.</summary>
    private const double LengthStep = 0.25;

    private readonly WallVerticals _verticals = new(job, bands, new Reach(0, wall.Length), holes);

    private readonly Need[] _needs =
    [
        .. from region in job.RegionsOf(panel => panel.Wall == wall)
        from extra in region.Extras
        where extra.Zones.Any(zone => zone.Panel.Wall == wall)
        let steel = extra.Steel
        orderby region.FromLevel
        select new Need(steel.Direction, steel.Face, Spaced.Of(steel.Diameter, steel.Spacing), region.FromLevel, region.ToLevel, extra.Sector),
    ];

    public IEnumerable<BarGroup> Hoops() =>
        _needs
            .Where(need => need.Direction == Direction.Hoop)
            .GroupBy(need => need with { Sector = default })
            .SelectMany(alike => Hoops(alike.Key, alike.Select(need => need.Sector)))
            .GroupBy(row => (row.Need.Face, row.Need.Bars, row.Start))
            .SelectMany(alike =>
            {
                Phrase note = Phrase.Of($"extra, from {alike.Key.Start:0}°");
                var layer = new BarLayout(ViewAxis.U, BarRole.Extra, BarLayout.WallFace(alike.Key.Face), alike.Key.Bars);
                return (layer with { Note = note }).Gather(alike.Select(row => row.Row));
            });

    public IEnumerable<BarGroup> Verticals() =>
        from need in _needs
        where need.Direction == Direction.Vertical
        group need by (need.Face, need.Bars) into alike
        from run in Columns([.. alike])
        from bars in new WallVerticals(job, bands, new Reach(0, wall.Length), holes) { Places = run.Places }
            .Between(alike.Key.Face, alike.Key.Bars, run.From, run.To, Anchorage(alike.Key.Bars, run.From))
        select bars with { Role = bars.Role == BarRole.Vertical ? BarRole.Extra : bars.Role };

    private Band BandAt(double level) => bands.Last(band => band.From <= level + SameLevel);

    private double Anchorage(Spaced bars, double level) =>
        job.AnchorageOf(bars.Diameter, goodBond: false) + BandAt(level).Thickness;

    /// <summary>The gaps between base bars that need a bar over the same levels. Bands that follow each other share it.</summary>
    private IEnumerable<(double From, double To, double[] Places)> Columns(Need[] needs)
    {
        int count = needs[0].Bars.CountIn(wall.Length);
        IEnumerable<(double From, double To)> Runs(double angle)
        {
            List<(double From, double To)> runs = [];
            foreach (Need need in needs.Where(need => need.Sector.Grown(180.0 / count).Holds(angle)))
            {
                bool follows = runs.Count > 0 && need.From <= runs[^1].To + (2 * Anchorage(need.Bars, need.From));
                (double from, int keep) = follows ? (runs[^1].From, runs.Count - 1) : (need.From, runs.Count);
                runs = [.. runs.Take(keep), (from, need.To)];
            }

            return runs;
        }

        return Enumerable
            .Range(0, count)
            .SelectMany(gap => Runs(360.0 * gap / count), (gap, run) => (Run: run, At: gap * wall.Length / count))
            .GroupBy(bar => bar.Run, bar => bar.At)
            .Select(alike => (alike.Key.From, alike.Key.To, alike.ToArray()));
    }

    private IEnumerable<(Need Need, double Start, LaidRow Row)> Hoops(Need need, IEnumerable<(double From, double To)> sectors)
    {
        Band band = BandAt(need.From);
        double radius = wall.Radius + band.HoopDepth(need.Face) - (band.Thickness / 2);
        double beyond = double.RadiansToDegrees(Anchorage(need.Bars, need.From) / radius);
        double lap = job.Lap(need.Bars.Diameter, goodBond: false);
        double scale = wall.Radius / radius;
        foreach ((double from, double to) in Sectors.Joined(sectors.Select(arc => arc.Grown(beyond))))
        {
            double start = Degrees.Normalise(Math.Floor(from));

            // Bars that go right round end in a lap with themselves.
            double length = (double.DegreesToRadians(to - Math.Floor(from)) * radius) + (to - from >= 360 ? lap : 0);
            double first = double.DegreesToRadians(start) * wall.Radius;
            var area = new LayingArea(new ViewBox(first, need.From - 1, first + (Cutter.Up(length, LengthStep) * scale), need.To + 1), holes);
            foreach ((int index, double level) in Levels(need, band).Index())
            {
                foreach (Reach reach in area.Reaches(ViewAxis.U, level).Where(reach => reach.Length > LengthStep))
                {
                    var run = new Run(reach.From / scale, reach.To / scale, need.Bars.Diameter, lap) { Radius = radius };
                    double turn = reach.From >= wall.Length ? wall.Length : 0;
                    CutBar[] pieces =
                    [
                        .. job.Cutter.Cut(run, index % 2 == 1)
                            .Select(piece => new CutBar(piece.Shape, (piece.From * scale) - turn, (piece.To * scale) - turn)),
                    ];
                    double angle = Math.Round(double.RadiansToDegrees((reach.From - turn) / wall.Radius));
                    yield return (need, angle, new LaidRow(level, pieces));
                }
            }
        }
    }

    /// <summary>
    /// Base hoops lie in the middles of their shares of the band, so these lie on the limits. On the band's own limits
    /// they are moved inside, clear of those of the next band.
    /// </summary>
    private IEnumerable<double> Levels(Need need, Band band)
    {
        int count = need.Bars.CountIn(need.To - need.From);
        double low = Math.Max(need.From, _verticals.Bottom + (need.Bars.Size / 2));
        double high = job.Silo.HasRoof ? need.To : Math.Min(need.To, _verticals.Top - (need.Bars.Size / 2));
        double inside = (need.Bars.Size + job.ClearDistance(band.Hoop(need.Face).Diameter)) / 2;
        return Enumerable.Range(0, count + 1).Select(i => Math.Clamp(double.Lerp(low, high, (double)i / count), low + inside, high - inside));
    }

    /// <summary>Where extra bars of one layer count: between two levels, and two angles.</summary>
    private sealed record Need(Direction Direction, Face Face, Spaced Bars, double From, double To, (double From, double To) Sector);
}
