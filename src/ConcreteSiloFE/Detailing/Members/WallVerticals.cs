using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>The vertical bars of a wall between two values of u: starters, lifts, and what closes its top.</summary>
/// <param name="openings">With their cover.</param>
internal sealed class WallVerticals(
    DetailingJob job,
    ImmutableArray<Band> bands,
    Reach width,
    ImmutableArray<ViewBox> openings
)
{
    /// <summary>The most that a starter or a dowel reaches into the wall, unless its lap is longer, in m.</summary>
    private const double LongestEndBar = 3;

    private readonly SiloGeometry _silo = job.Silo;

    /// <summary>The lowest level of the bars, apart from starters.</summary>
    public double Bottom => OnFoundation ? 0 : job.SoffitLevel + bands[0].Cover;

    /// <summary>The highest: under the roof, or a cover below an open top.</summary>
    public double Top => _silo.TopLevel - (_silo.RoofThickness is { } roof ? roof / 2 : bands[^1].Cover);

    private bool OnFoundation => _silo.WallBaseLevel == 0;

    private double Beside => Math.Clamp(0.15 / width.Length, 0.008, 0.3);

    public IEnumerable<BarGroup> Lay() =>
        [.. BarLayout.BothFaces(AtFace(Face.Outer), AtFace(Face.Inner)), .. FreeEdges()];

    /// <summary>The levels between which a band's hoops are spread, clear of the covers at the wall's ends.</summary>
    public (double Low, double High) ReachOfHoops(Band band, Spaced bars) =>
        (
            Math.Max(band.From, Bottom + (bars.Size / 2)),
            _silo.HasRoof ? band.To : Math.Min(band.To, Top - (bars.Size / 2))
        );

    /// <summary>Where the bars lie along the wall, if not evenly over its width.</summary>
    public IReadOnlyList<double>? Places { get; init; }

    /// <summary>
    /// Bars that are anchored beyond two levels. Where the wall ends too soon, they stand in the foundation or turn
    /// into the roof: in one piece if they are no longer than a lift.
    /// </summary>
    public IEnumerable<BarGroup> Between(Face face, Spaced bars, double from, double to, double anchorage)
    {
        (double low, double high) = (Math.Max(from - anchorage, Bottom), Math.Min(to + anchorage, Top));
        (bool starts, bool ends) = (OnFoundation && from - anchorage < Bottom, to + anchorage > Top);
        if (starts != ends && high - low <= Math.Min(job.Options.Lift, job.Options.StockLength - (3 * anchorage)))
        {
            return starts ? Starters(face, bars, Cutter.Up(high)) : RoofDowels(face, bars, Top - low);
        }

        // A lap with a starter or a dowel must fit within the bar.
        double lap = Lap(bars.Diameter);
        high = starts ? Math.Min(Math.Max(high, lap + anchorage), Top) : high;
        low = ends ? Math.Max(Math.Min(low, Top - lap - anchorage), Bottom) : low;
        var layer = new BarLayout(ViewAxis.V, BarRole.Vertical, BarLayout.WallFace(face), bars);
        return
        [
            .. starts ? Starters(face, bars, lap) : [],
            .. Lifts(bars, low, high, Top).SelectMany(lift => Lay(layer, lift.From, lift.To)),
            .. ends ? RoofDowels(face, bars, lap) : [],
        ];
    }

    private double Lap(int diameter) => job.WallLap(diameter);

    private double Rise(int diameter) =>
        Math.Max(Lap(diameter), Math.Min(job.Options.Lift, job.Options.StockLength - Lap(diameter) - 0.05));

    /// <summary>How far a starter or a dowel may reach into the wall. Near an opening it only laps.</summary>
    private double EndReach(double level)
    {
        double longest = Math.Min(LongestEndBar, Math.Min(job.Options.Lift, job.Options.StockLength / 2));
        return openings.Any(box => box.MinV < level + longest && box.MaxV > level - longest) ? 0 : longest;
    }

    private List<BarGroup> AtFace(Face face)
    {
        var plan = new LiftPlan(Lap, Rise)
        {
            Starter = OnFoundation ? EndReach(Bottom) : null,
            Dowel = _silo.HasRoof ? EndReach(Top) : null,
        };
        List<Stretch> stretches = plan.Stretches(bands, face);
        List<BarGroup> groups = [];
        double start = Bottom;
        int lifts = 0;
        foreach ((int index, Stretch stretch) in stretches.Index())
        {
            (bool isFirst, bool isLast) = (index == 0, index == stretches.Count - 1);
            (double end, double next) = isLast ? (Top, Top) : stretch.LapWith(stretches[index + 1], Lap);
            (Spaced bars, double lap) = (stretch.Bars, Lap(stretch.Bars.Diameter));
            end = Math.Min(end, Top);
            (int count, double inStarter, double inDowel) = plan.Divide(
                bars.Diameter,
                end - start,
                isFirst ? plan.Starter : null,
                isLast ? plan.Dowel : null
            );
            groups.AddRange(isFirst && OnFoundation ? Starters(face, bars, Cutter.Up(lap + inStarter)) : []);

            // Under a ledge, as at the top, a bar cannot grow upwards.
            double ceiling = !isLast && stretches[index + 1].Band.Thickness < stretch.Band.Thickness ? end : Top;
            foreach (
                (double from, double to) in count > 0 ? Lifts(bars, start + inStarter, end - inDowel, ceiling) : []
            )
            {
                // Successive lifts are drawn side by side, so that their laps can be seen.
                var layer = new BarLayout(ViewAxis.V, BarRole.Vertical, BarLayout.WallFace(face), bars);
                groups.AddRange(
                    Lay(layer with { DrawnAt = layer.DrawnAt + (lifts++ % 2 * Beside) }, from, to, ceiling: ceiling)
                );
            }

            groups.AddRange(isLast ? RoofDowels(face, bars, lap + inDowel) : []);
            start = Math.Max(next, Bottom);
        }

        return groups;
    }

    private IEnumerable<(double From, double To)> Lifts(Spaced bars, double from, double to, double ceiling)
    {
        double lap = Lap(bars.Diameter);
        int count = Math.Max(1, Bending.Up((to - from - lap) / Rise(bars.Diameter), 1));
        double rise = (to - from - lap) / count;
        double length = Math.Min(Cutter.Up(rise + lap), ceiling - Bottom);
        for (int lift = 0; lift < count; lift++)
        {
            // Rounding lengthens a bar into the lap above it; the last one of all has to grow downwards.
            double start = Math.Min(from + (lift * rise), ceiling - length);
            yield return (start, start + length);
        }
    }

    private IEnumerable<BarGroup> Starters(Face face, Spaced bars, double height)
    {
        (double depth, BarEnd foot) = Footing.Anchor(job, bars.Diameter);
        var layer = new BarLayout(ViewAxis.V, BarRole.Starter, BarLayout.WallFace(face), bars)
        {
            Note = Phrase.Of($"starters"),
        };
        return Lay(layer with { DrawnAt = layer.DrawnAt - Beside }, -depth, Math.Min(height, Top), start: foot);
    }

    /// <summary>L-bars that carry the wall's moment round into the top of the roof.</summary>
    private IEnumerable<BarGroup> RoofDowels(Face face, Spaced bars, double inWall)
    {
        if (_silo.RoofThickness is not { } roof)
        {
            return [];
        }

        double top = Top + roof - bands[^1].Cover;
        double leg = Math.Min(
            job.Lap(bars.Diameter, roof <= SlabBars.ThickestInGoodBond),
            (_silo.LeastSpan - _silo.WallThickness) / 2
        );
        var layer = new BarLayout(ViewAxis.V, BarRole.Dowel, BarLayout.WallFace(face), bars)
        {
            Note = Phrase.Of($"bent into the roof"),
        };
        return Lay(
            layer with
            {
                DrawnAt = layer.DrawnAt - Beside,
            },
            Math.Max(Bottom, top - Cutter.Up(top - Top + inWall)),
            top,
            end: new BarEnd(leg, 90 - (_silo.RoofCone?.Slope ?? 0))
        );
    }

    private IEnumerable<BarGroup> FreeEdges()
    {
        (bool Free, Band Band, double Level, int Side)[] edges =
        [
            (!OnFoundation, bands[0], Bottom, 1),
            (!_silo.HasRoof, bands[^1], Top, -1),
        ];
        foreach ((_, Band band, double level, int side) in edges.Where(edge => edge.Free))
        {
            Spaced bars = Spaced.Covering(Band.Faces.Select(band.Vertical));
            BarShape? shape = SmallBars.EdgeBar(job, bars, band.InnerCore);
            IEnumerable<LaidRow> rows = SmallBars
                .EdgeRows(shape, bars.Across(width.From, width.To), level, side)
                .Where(row =>
                    !openings.Any(box =>
                        box.MinU < row.At && row.At < box.MaxU && box.MinV < row.To && row.From < box.MaxV
                    )
                );
            var layer = new BarLayout(ViewAxis.V, BarRole.Edge, BarFace.None, bars)
            {
                Note = Phrase.Of($"U-bars"),
                DrawnAt = 0.5,
            };
            foreach (BarGroup group in layer.Gather(rows))
            {
                yield return group;
            }
        }
    }

    private IEnumerable<BarGroup> Lay(
        BarLayout layer,
        double from,
        double to,
        BarEnd start = default,
        BarEnd end = default,
        double? ceiling = null
    )
    {
        var region = new LayingArea(new ViewBox(width.From, from, width.To, to), openings);
        (bool, bool) laps = (from > Bottom + Cutter.Rounding, to < (ceiling ?? Top) - Cutter.Rounding);
        return (layer with { Laps = laps }).Lay(
            job.Cutter,
            region,
            Places ?? layer.Bars.Across(width.From, width.To),
            Lap(layer.Bars.Diameter),
            start,
            end
        );
    }
}
