using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The extra bars of a wall, midway between its base bars. Each runs past its extent by a full anchorage in poor bond.
/// </summary>
/// <param name="holes">The openings with their cover, over more than one turn.</param>
internal sealed class WallExtras(
    DetailingJob job,
    PlanWall wall,
    ImmutableArray<Band> bands,
    ImmutableArray<ViewBox> holes
)
{
    private const double SameLevel = 1e-6;

    /// <summary>Lengths go up in steps of this, in m, so that more bars share a mark.</summary>
    private const double LengthStep = 0.1;

    /// <summary>Given levels are rounded to this, in m.</summary>
    private const double BarLevelRounding = 0.001;

    private readonly Need[] _needs =
    [
        .. from region in job.RegionsOf(panel => panel.Wall == wall)
        from extra in region.Extras
        where extra.Extent.Zones.Any(zone => zone.Panel.Wall == wall)
        let steel = extra.Steel
        select new Need(
            steel.Direction,
            steel.Face,
            Spaced.Of(steel.Diameter, steel.Spacing),
            (int)Math.Round(steel.Spacing / region[steel.Direction, steel.Face].Spacing),
            BoxOf(wall, extra.Extent)
        ),
    ];

    /// <summary>An extent in the view of its wall. On a ring it may pass the end of the view.</summary>
    public static ViewBox BoxOf(PlanWall wall, Extent extent)
    {
        (double from, double to) = (wall, extent.Sector) switch
        {
            (RingWall ring, { } arc) => (ring.AlongAt(arc.From), ring.AlongAt(arc.To)),
            (StraightWall straight, { } arc) => (
                AlongAt(straight, arc.From, 0),
                AlongAt(straight, arc.To, straight.Length)
            ),
            _ => (0, wall.Length),
        };
        return new ViewBox(from, extent.FromLevel, from < to ? to : wall.Length, extent.ToLevel);
    }

    /// <param name="layStraight">Lays level bars of a straight wall between two places along it.</param>
    public IEnumerable<BarGroup> Hoops(
        Func<BarLayout, Band, IEnumerable<double>, Reach, IEnumerable<BarGroup>> layStraight
    )
    {
        // The rows that have the same bars at the same places are one group, whatever their bands.
        var rows =
            from need in _needs
            where need.Direction == Direction.Hoop
            let band = BandAt(need.Box.MinV)
            from level in Levels(need, band)
            group (need.Box.MinU, need.Box.MaxU) by (need.Face, need.Bars, Band: band, Level: level) into row
            from reach in Anchored(
                row,
                job.AnchorageOf(row.Key.Bars.Diameter, goodBond: false)
                    * Math.Max(1, wall.Length / LengthOf(row.Key.Band, row.Key.Face))
            )
            group row.Key by (row.Key.Face, row.Key.Bars, Reach: reach, Length: LengthOf(row.Key.Band, row.Key.Face));
        List<(BarLayout Layer, double Start, LaidRow[] Rows)> arcs = [];
        List<BarGroup> groups = [];
        foreach (var alike in rows)
        {
            (Face face, Spaced bars, Reach reach, double length) = alike.Key;
            var layer = new BarLayout(ViewAxis.U, BarRole.Extra, BarLayout.WallFace(face), bars);
            double[] levels = [.. alike.Select(row => row.Level)];
            if (wall is not RingWall)
            {
                int start = Bending.Nearest(Math.Max(0, reach.From).ToMillimetres(), Bending.DimensionStep);
                groups.AddRange(
                    layStraight(
                        layer with
                        {
                            Note = Phrase.Of($"extra, from {start} along"),
                        },
                        alike.First().Band,
                        levels,
                        reach
                    )
                );
            }
            else if (reach.Length > wall.Length - SameLevel)
            {
                var rings = new RingRows(job, wall.Length, holes);
                double lap = job.Lap(bars.Diameter, goodBond: false);
                groups.AddRange(
                    (layer with { Note = Phrase.Of($"extra, right round") }).Gather(
                        levels.SelectMany(
                            (level, index) => rings.At(level, index, length / (2 * Math.PI), bars.Diameter, lap)
                        )
                    )
                );
            }
            else
            {
                arcs.AddRange(
                    Arcs(bars.Diameter, levels, reach, length).Select(arc => (layer, arc.Key, arc.ToArray()))
                );
            }
        }

        // Like arcs at other angles share their call-out.
        IEnumerable<BarGroup> ofArcs =
            from arc in arcs
            orderby arc.Start
            group arc by (
                arc.Layer,
                arc.Rows[0].At,
                arc.Rows.Length,
                arc.Rows[0].Pieces[0].Shape,
                Pieces: arc.Rows[0].Pieces.Length
            ) into alike
            let angles = alike.Select(arc => Phrase.Of($"{arc.Start:0}°")).ToArray()
            from bars in (alike.Key.Layer with { Note = Phrase.Of($"extra, from {angles}") }).Gather(
                alike.SelectMany(arc => arc.Rows)
            )
            select bars;
        return [.. groups, .. ofArcs];
    }

    public IEnumerable<BarGroup> Verticals() =>
        from need in _needs
        where need.Direction == Direction.Vertical
        group need by (need.Face, need.Bars, need.Every) into alike
        let anchorage = job.WallAnchorage(alike.Key.Bars.Diameter)
        from run in Columns([.. alike], anchorage)
        let groups = new WallVerticals(job, bands, new Reach(0, wall.Length), holes) { Places = run.Places }
            .Between(alike.Key.Face, alike.Key.Bars, run.From, run.To, anchorage)
            .ToArray()
        from bars in groups
        select bars with
        {
            Where = run.Where,
            IsInLifts = groups.Sum(each => each.Count) > run.Places.Length,
            Role = BarRole.Extra,
        };

    /// <summary>Where a ray from the centre of its cell meets a wall; at an end if it misses.</summary>
    private static double AlongAt(StraightWall wall, double angle, double end)
    {
        (Vec3 ray, Vec3 centre) = (Plan.Direction(angle), wall.Owner.Centre);
        double along = wall.AlongAt(centre + ((wall.Start - centre).Dot(wall.Outward) / ray.Dot(wall.Outward) * ray));
        return ray.Dot(wall.Outward) > 0 && along > 0 && along < wall.Length ? Math.Round(along, 3) : end;
    }

    private Band BandAt(double level) => bands.At(level + BarLevelRounding);

    /// <summary>Of the wall, along the hoops of a face.</summary>
    private double LengthOf(Band band, Face face) =>
        wall.Length + (wall is RingWall ? 2 * Math.PI * (band.HoopDepth(face) - (band.Thickness / 2)) : 0);

    /// <summary>The stretches of one row with their anchorages, joined where those meet.</summary>
    private IEnumerable<Reach> Anchored(IEnumerable<(double From, double To)> stretches, double anchorage)
    {
        IEnumerable<(double From, double To)> grown = stretches.Select(each =>
            (each.From - anchorage, each.To + anchorage)
        );
        double degree = wall.Length / 360;
        return wall is RingWall
            ? Sectors
                .Joined(grown.Select(each => (Math.Floor(each.From / degree), each.To / degree)))
                .Select(arc => new Reach(arc.From * degree, arc.To * degree))
            : Intervals
                .Joined(grown)
                .Select(each => new Reach(each.From, each.From + Cutter.Up(each.To - each.From, LengthStep)));
    }

    /// <summary>The rows of a ring, by the angle at which they start.</summary>
    /// <param name="round">The length of a whole ring of these bars.</param>
    private IEnumerable<IGrouping<double, LaidRow>> Arcs(int diameter, double[] levels, Reach reach, double round)
    {
        (double scale, double radius) = (wall.Length / round, round / (2 * Math.PI));
        double lap = job.Lap(diameter, goodBond: false);
        var area = new LayingArea(
            new ViewBox(
                reach.From,
                levels.Min() - 1,
                reach.From + (Cutter.Up(reach.Length / scale, LengthStep) * scale),
                levels.Max() + 1
            ),
            holes
        );
        var rows =
            from level in levels.Index()
            from part in area.Reaches(ViewAxis.U, level.Item)
            where part.Length > 2 * LengthStep
            let turn = part.From >= wall.Length ? wall.Length : 0
            let pieces = job.Cutter.Cut(
                new Run(part.From / scale, part.To / scale, diameter, lap) { Radius = radius },
                level.Index % 2 == 1
            )
            group new LaidRow(
                level.Item,
                [
                    .. pieces.Select(piece => new CutBar(
                        piece.Shape,
                        (piece.From * scale) - turn,
                        (piece.To * scale) - turn
                    )),
                ]
            ) by Math.Round(360 * (part.From - turn) / wall.Length);
        return rows;
    }

    /// <summary>
    /// The gaps between base bars that need a bar over the same levels. Bands that follow each other share it.
    /// </summary>
    private IEnumerable<(double From, double To, double[] Places, Phrase? Where)> Columns(
        Need[] needs,
        double anchorage
    )
    {
        (int count, int every) = (needs[0].CountIn(wall.Length), needs[0].Every);
        double pitch = wall.Length / count;
        bool Takes(Need need, double at) =>
            new[] { at - wall.Period, at, at + wall.Period }.Any(u =>
                u > need.Box.MinU - need.Beside(pitch) && u < need.Box.MaxU + need.Beside(pitch)
            );
        var runs =
            from gap in wall is RingWall ? Enumerable.Range(0, count) : Enumerable.Range(1, count - 1)
            where (wall is RingWall ? gap : gap - 1) % every == 0
            from run in Intervals.Joined(
                needs.Where(need => Takes(need, gap * pitch)).Select(need => (need.Box.MinV, need.Box.MaxV)),
                2 * anchorage
            )
            group gap * pitch by run into alike
            select (alike.Key.From, alike.Key.To, alike.ToArray(), Describe([.. alike], every * pitch));
        return runs;
    }

    /// <summary>
    /// Base hoops lie in the middles of their shares of a band, so these lie at the top of each share.
    /// </summary>
    private IEnumerable<double> Levels(Need need, Band band)
    {
        int count = need.CountIn(band.To - band.From);
        (double low, double high) = new WallVerticals(job, bands, default, []).ReachOfHoops(band, need.Bars);
        double pitch = (high - low) / count;
        return Enumerable
            .Range(1, count)
            .Where(i => (count - i) % need.Every == 0)
            .Select(i => low + (i * pitch) - (i == count ? need.Bars.Size / 2 : 0))
            .Where(level => level > need.Box.MinV - need.Beside(pitch) && level < need.Box.MaxV + need.Beside(pitch));
    }

    /// <summary>Where runs of vertical bars start and end; null if they fill the wall.</summary>
    private Phrase? Describe(double[] places, double pitch)
    {
        Phrase Run((double From, double To) run) =>
            wall is RingWall
                ? Phrase.Of($"{360 * run.From / wall.Length:0}° to {360 * run.To / wall.Length:0}°")
                : Phrase.Of($"{run.From.ToMillimetres():0} to {run.To.ToMillimetres():0} along");
        Phrase[] runs = [.. Intervals.Joined(places.Select(at => (at, at)), 1.5 * pitch).Select(Run)];
        return (places.Length + 1.5) * pitch > wall.Length ? null : Phrase.Of($"{runs}");
    }

    /// <summary>Where extra bars of one layer count.</summary>
    /// <param name="Every">1 if they lie in each gap, and 2 if in every second.</param>
    private sealed record Need(Direction Direction, Face Face, Spaced Bars, int Every, ViewBox Box)
    {
        /// <summary>Of the base bars, in a width.</summary>
        public int CountIn(double width) => (Bars with { Spacing = Bars.Spacing / Every }).CountIn(width);

        /// <summary>How far beyond its limits a bar still belongs to it, for a pitch of the base bars.</summary>
        public double Beside(double pitch) => Every * pitch / 2;
    }
}
