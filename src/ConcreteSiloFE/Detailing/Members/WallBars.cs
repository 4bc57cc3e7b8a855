using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The bars of a circular cell's wall or of one wall with ends, from the foundation to the roof. The view is from
/// outside: u runs anticlockwise along the mid-surface, and v is the level.
/// </summary>
internal sealed class WallBars
{
    /// <summary>At a slight bend, in half thicknesses.</summary>
    private const double FurthestPastCorner = 6;

    private readonly DetailingJob _job;
    private readonly SiloGeometry _silo;
    private readonly PlanWall _wall;
    private readonly Place _place;
    private readonly double _length;
    private readonly ImmutableArray<Band> _bands;
    private readonly ImmutableArray<WallOpening> _openings;
    private readonly ImmutableArray<ViewBox> _holes;
    private readonly WallVerticals _verticals;

    private WallBars(DetailingJob job, PlanWall wall)
    {
        (_job, _silo, _wall) = (job, job.Silo, wall);
        _place = new Place(Component.Wall, wall.Name);
        _length = wall.Length;
        _bands = job.BandsOf(panel => panel.Wall == wall);
        _openings = [.. _silo.WallOpenings.Where(opening => opening.Wall == wall)];

        // A door has no sill for starters to stand under, and on a ring an opening comes round again.
        double[] turns = wall is RingWall ? [-_length, 0, _length, 2 * _length] : [0];
        _holes =
        [
            .. from opening in _openings
            let box = BoxOf(opening).Grown(BandAt(opening).Cover)
            from turn in turns
            select (box.MinV <= 0 ? box with { MinV = double.MinValue } : box).Moved(turn),
        ];
        _verticals = new WallVerticals(job, _bands, new Reach(0, _length), _holes);
    }

    public static IEnumerable<Member> Of(DetailingJob job) =>
        job.Silo.Walls.Select(wall => new WallBars(job, wall).Build());

    private static ViewBox BoxOf(WallOpening opening) =>
        new(opening.Along - (opening.Width / 2), opening.Sill, opening.Along + (opening.Width / 2), opening.Head);

    private Band BandAt(WallOpening opening) => _bands.At(opening.Sill + (opening.Height / 2));

    private Member Build()
    {
        var whole = new ViewBox(0, _silo.WallBaseLevel, _length, _silo.TopLevel);
        ImmutableArray<ImmutableArray<ViewPoint>> outlines =
        [
            whole.Corners,
            .. _openings.Select(opening => BoxOf(opening).Outline(opening.IsRound)),
        ];
        MemberView View(Phrase title, IEnumerable<BarGroup> groups) =>
            new(title, outlines, [.. groups]) { Period = _wall.Period };

        var concrete = new LayingArea(whole, _holes);
        IEnumerable<BarGroup> links = LinkBoxes()
            .SelectMany(each =>
                SmallBars.ShearLinks(_job, each.Band, each.Box, concrete.Contains, _place, HoopsIn(each.Box))
            );
        IEnumerable<BarGroup> level = BarLayout.BothFaces(Horizontals(Face.Outer), Horizontals(Face.Inner));
        var local = new WallExtras(_job, _wall, _bands, _holes);
        IEnumerable<BarGroup> extraHoops = local.Hoops(
            (layer, band, levels, reach) =>
                Open((OpenWall)_wall, layer, band, levels, _job.Lap(layer.Bars.Diameter, goodBond: false), reach)
        );
        MemberView[] extras =
        [
            View(_wall is RingWall ? Phrase.Of($"extra hoops") : Phrase.Of($"extra horizontal bars"), extraHoops),
            View(Phrase.Of($"extra vertical bars"), local.Verticals()),
        ];
        MemberView[] views =
        [
            View(_wall is RingWall ? Phrase.Of($"hoops") : Phrase.Of($"horizontal bars"), [.. level, .. links]),
            View(Phrase.Of($"vertical bars"), _verticals.Lay()),
            .. extras.Where(view => !view.Groups.IsEmpty),
            .. _openings.Select(OpeningView),
        ];
        return new Member("Wall", MemberKind.Wall, [_place.Name], [.. views]) { Bands = _bands };
    }

    /// <summary>
    /// Where the wall has links. Like boxes that stand on each other are one, and none passes the view's end.
    /// </summary>
    private IEnumerable<(Band Band, ViewBox Box)> LinkBoxes() =>
        from band in _bands
        where band.Links is not null
        from extent in _job.RegionsOf(panel => panel.Wall == _wall).SelectMany(region => region.Linked)
        where
            extent.Zones.Any(zone => zone.Panel.Wall == _wall)
            && extent.FromLevel < band.To - 1e-6
            && extent.ToLevel > band.From + 1e-6
        let box = WallExtras.BoxOf(_wall, extent)
        from part in new[] { box, box.Moved(-_length) }
        let along = (From: Math.Max(part.MinU, 0), To: Math.Min(part.MaxU, _length))
        where along.To > along.From + 1e-6
        group (Band: band, Levels: (Math.Max(box.MinV, band.From), Math.Min(box.MaxV, band.To))) by (
            band.Links,
            band.LinkWidth,
            band.HasLinksOnHoops,
            Along: along
        ) into alike
        from levels in Intervals.Joined(alike.Select(each => each.Levels), 1e-6)
        select (alike.First().Band, new ViewBox(alike.Key.Along.From, levels.From, alike.Key.Along.To, levels.To));

    private MemberView OpeningView(WallOpening opening)
    {
        Band band = BandAt(opening);
        double beyond = _wall is RingWall ? _length : (band.Thickness / 2) - band.Cover;
        bool isFounded = _silo.WallBaseLevel == 0;
        (double depth, BarEnd foot) = isFounded ? Footing.Anchor(_job, LargestTrimming(opening, band)) : default;
        double bottom = isFounded ? -depth : _verticals.Bottom;
        double top = _silo.TopLevel + ((_silo.RoofThickness ?? 0) / 2) - band.Cover;
        var concrete = new LayingArea(new ViewBox(-beyond, bottom, _length + beyond, top), []);
        var bars = new OpeningBars(
            _job,
            concrete,
            band,
            _place,
            (_wall as RingWall)?.Radius ?? (_wall as ArcWall)?.Curve.Radius
        )
        {
            HasEdgeAt = level => level > _verticals.Bottom && level < _verticals.Top,
            Bands = _bands,
            Hoops = [.. _bands.SelectMany(own => HoopLevels(own, own.CloserHoops))],
            Foot = _silo.Raft is null ? default : foot,
        };
        Phrase title = Phrase.Of($"opening {opening.Entry + 1}");
        return new MemberView(
            title,
            [BoxOf(opening).Outline(opening.IsRound)],
            [.. bars.Round(opening.Entry, BoxOf(opening))]
        )
        {
            IsOfOpening = true,
        };
    }

    private int LargestTrimming(WallOpening opening, Band band) =>
        _job
            .Members.Trimming.Where(bars => bars.Entry == opening.Entry)
            .Select(bars => Bending.Up(bars.AlongHeight.Diameter, 1))
            .Append(band.VerticalOuter.Diameter)
            .Max();

    private IEnumerable<double> HoopsIn(ViewBox box) =>
        _bands
            .Where(band => band.From < box.MaxV - 1e-6 && band.To > box.MinV + 1e-6)
            .SelectMany(band => HoopLevels(band, Face.Outer));

    private IEnumerable<double> HoopLevels(Band band, Face face)
    {
        Spaced bars = band.Hoop(face);
        (double low, double high) = _verticals.ReachOfHoops(band, bars);
        return Spaced.Evenly(low, high, bars.CountIn(band.To - band.From));
    }

    private IEnumerable<BarGroup> Horizontals(Face face)
    {
        int rings = 0;
        foreach (Band[] run in _bands.Runs(band => (band.Hoop(face), band.Thickness, band.CoverAt(face))))
        {
            Band band = run[0];
            Spaced bars = band.Hoop(face);
            IEnumerable<double> levels = run.SelectMany(own => HoopLevels(own, face));
            var layer = new BarLayout(ViewAxis.U, BarRole.Hoop, BarLayout.WallFace(face), bars);
            layer = layer with { DrawnAt = layer.DrawnAt * (band.To - band.From) / (run[^1].To - band.From) };
            double lap = _job.Lap(bars.Diameter, goodBond: false);
            double offset = band.HoopDepth(face) - (band.Thickness / 2);
            IEnumerable<BarGroup> groups = _wall is RingWall ring
                ? layer.Gather(
                    levels.SelectMany(level =>
                        new RingRows(_job, _length, _holes).At(level, rings++, ring.Radius + offset, bars.Diameter, lap)
                    )
                )
                : Open((OpenWall)_wall, layer, band, levels, lap);
            foreach (BarGroup group in groups)
            {
                yield return group;
            }
        }
    }

    /// <summary>
    /// Bars of both faces cross a corner to its far side and turn there, so that neither can pull out of an inner
    /// corner.
    /// </summary>
    private IEnumerable<BarGroup> Open(
        OpenWall wall,
        BarLayout layer,
        Band band,
        IEnumerable<double> levels,
        double lap,
        Reach? only = null
    )
    {
        (double Beyond, BarEnd End) At(Fem.Vec3 end) =>
            _silo.Graph.CornerAt(end).CarriesOn(wall)
                ? (
                    Cutter.Up(
                        Math.Max(lap / 2, _job.AnchorageOf(layer.Bars.Diameter, goodBond: false) - (band.Thickness / 2))
                            + 0.025
                    ),
                    default
                )
                : Turning(_silo.Graph.CornerAt(end).After(wall));

        // The bar on the inside of the bend has further to go, unless the corner is square.
        (double, BarEnd) Turning((double Turn, PlanWall Wall) next)
        {
            double own = (band.Thickness / 2) - band.Cover;
            double far = (_silo.ThicknessOf(next.Wall, band.From) / 2) - band.Cover;
            double inside = layer.Face == BarFace.Outer == next.Turn > 0 ? -own : own;
            double reach = (far + (inside * Degrees.Cos(next.Turn))) / Math.Max(Math.Abs(Degrees.Sin(next.Turn)), 1e-6);
            return (Math.Min(reach, FurthestPastCorner * far), new BarEnd(Math.Min(lap, _silo.LeastSpan), next.Turn));
        }

        ((double before, BarEnd first), (double after, BarEnd last)) = (At(wall.Start), At(wall.End));
        var region = new LayingArea(new ViewBox(-before, band.From - 1, _length + after, _silo.TopLevel + 1), _holes);
        region = only is { } part ? region.Between(ViewAxis.U, part.From, part.To) : region;
        if (wall is StraightWall)
        {
            return layer.Lay(_job.Cutter, region, levels, lap, first, last);
        }

        Face face = layer.Face == BarFace.Outer ? Face.Outer : Face.Inner;
        var arc = new ArcRows(_job.Cutter, wall.Curve, band.HoopDepth(face) - (band.Thickness / 2));
        IEnumerable<LaidRow> rows =
            from level in levels.Index()
            from reach in region.Reaches(ViewAxis.U, level.Item)
            let run = new Run(reach.From, reach.To, layer.Bars.Diameter, lap)
            {
                Start = reach.FromHole ? default : first,
                End = reach.ToHole ? default : last,
            }
            select new LaidRow(level.Item, arc.Cut(run, level.Index % 2 == 1));
        return layer.Gather(rows);
    }
}
