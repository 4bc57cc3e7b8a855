using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>
/// Local bars in a band of walls or cones: some sectors of each pattern, between two levels that they all share.
/// U is the place round the wall, and V the level.
/// </summary>
internal sealed class WallPatchPlan : PatchPlan
{
    /// <summary>In degrees.</summary>
    private const double SliceWidth = 5;

    /// <summary>Limits are multiples of this, in m.</summary>
    private const double LevelStep = 0.05;

    /// <summary>Bars that come this near to the limit of their band, in m, run on to it.</summary>
    private const double Sliver = 0.3;

    /// <summary>Bars over more of a band than this are not local.</summary>
    private const double MostOfBand = 0.9;

    private readonly SiloGeometry _silo;
    private readonly Region _band;
    private readonly ImmutableArray<WallPattern> _patterns;

    private readonly Stations _up;
    private readonly Location[] _locations;

    /// <summary>The first bins are slices of the patterns, and the others are rows.</summary>
    private readonly (double From, double To)[] _slices;

    public WallPatchPlan(AnalysedSilo silo, Region band)
    {
        (_silo, _band, _patterns) = (silo.Geometry, band, WallPattern.Of(silo.Geometry, band));
        Dictionary<Panel, int> patternOf = _patterns
            .Index()
            .SelectMany(each => each.Item.Zones, (each, zone) => (zone.Panel, each.Index))
            .ToDictionary();
        ILookup<int, DesignPoint> points = band.Points.ToLookup(point => patternOf[point.Panel]);
        double[] elements =
        [
            .. _patterns.Select(
                (pattern, index) => pattern.AngleOf(points[index].Max(point => ElementAt(silo, point)))
            ),
        ];
        Stations RoundOf(IEnumerable<DesignPoint> some, int index) =>
            new(
                some.Select(WallPattern.PlaceOf),
                _patterns[index].IsStraight ? 0 : 360,
                elements[index],
                _patterns[index].AngleOf(band.Thickness)
            );
        Stations[] whole = [.. _patterns.Select((_, index) => RoundOf(points[index], index))];

        // An opening leaves a gap in its own rows only, and a check of a few rows sees that gap.
        Dictionary<(Panel, double), Stations> rows = band
            .Points.Where(point =>
                _silo.WallOpenings.Any(hole =>
                    hole.Wall == point.Panel.Wall
                    && point.Level < hole.Head
                    && point.Level >= hole.Sill - band.Thickness
                )
            )
            .GroupBy(point => (point.Panel, LevelOf(point)))
            .ToDictionary(row => row.Key, row => RoundOf(row, patternOf[row.Key.Panel]));
        Stations Round(DesignPoint point) =>
            rows.GetValueOrDefault((point.Panel, LevelOf(point))) ?? whole[patternOf[point.Panel]];
        _up = new Stations(band.Points.Select(LevelOf), 0, band.ToLevel - band.FromLevel, band.Thickness);
        _locations = [.. band.Points.Select(point => Locate(point, patternOf[point.Panel], Round(point)))];

        IEnumerable<int> all = Enumerable.Range(0, band.Points.Length);
        int[][] slices =
        [
            .. all.GroupBy(
                i => (_locations[i].Pattern, (int)(_locations[i].Place / SliceWidth)),
                (_, alike) => alike.ToArray()
            ),
        ];
        _slices =
        [
            .. slices.Select(slice =>
                (slice.Min(i => _locations[i].Reach.From), slice.Max(i => _locations[i].Reach.To))
            ),
        ];
        Bins = [.. slices, .. all.GroupBy(i => LevelOf(band.Points[i]), (_, alike) => alike.ToArray())];
    }

    public override IReadOnlyList<int[]> Bins { get; }

    public override bool Allows(int layer) =>
        layer == LinkLayer || ExtraBars.CanLie(_silo, _band, ShellSection.IsX(layer));

    public override ImmutableArray<LocalArea>? Cover(int layer, double diameter, IReadOnlyList<LocalNeed> needs)
    {
        (double From, double To) levels = LevelsOver(needs.Select(need => LevelOf(_band.Points[need.Point])));
        levels.To = layer != LinkLayer && _band.Part == Part.Hopper ? _band.ToLevel : levels.To;
        bool areHoops = layer != LinkLayer && ShellSection.IsX(layer);
        List<LocalArea> areas = [];
        foreach (IGrouping<int, LocalNeed> own in needs.GroupBy(need => _locations[need.Point].Pattern))
        {
            WallPattern pattern = _patterns[own.Key];

            // Hoops whose anchorages would meet are one bar.
            double gap = pattern.AngleOf(areHoops ? Anchorages(layer, diameter) : _band.Thickness);
            IEnumerable<(double, double)> arcs = own.All(need => pattern.IsNearFeature(_locations[need.Point].Place))
                ? pattern.Joined(own.Select(ArcOf), gap)
                : [pattern.Whole];
            areas.AddRange(arcs.Select(arc => new LocalArea(own.Key, arc, levels)));
        }

        // At an end of the wall, even bars right round are short, and need no lap.
        bool isAtEnd = _band.Part.IsWall() && (levels.From <= _silo.WallBaseLevel || levels.To >= _silo.TopLevel);
        bool mustBeLocal = areHoops || (layer != LinkLayer && !isAtEnd);
        return mustBeLocal && Share(layer, areHoops ? diameter : 0, [.. areas]) > MostOfBand ? null : [.. areas];
    }

    public override bool Holds(LocalArea area, int point)
    {
        Location at = _locations[point];
        if (at.Pattern != area.Pattern || at.Up.From < area.V.From || at.Up.To > area.V.To)
        {
            return false;
        }

        WallPattern pattern = _patterns[at.Pattern];
        double start = pattern.IsStraight
            ? at.Round.From
            : area.U.From + Degrees.Normalise(at.Round.From - area.U.From);
        return area.U == pattern.Whole || (start >= area.U.From && start + at.Round.To - at.Round.From <= area.U.To);
    }

    public override double Share(int layer, double diameter, ImmutableArray<LocalArea> areas)
    {
        (double ends, bool alongX) = (Anchorages(layer, diameter), layer == LinkLayer || ShellSection.IsX(layer));
        double rise = _band.Part == Part.Hopper ? Degrees.Cos(_band.Zones[0].Panel.Owner!.Hopper!.HalfAngle) : 1;
        double ShareOf(LocalArea area)
        {
            WallPattern pattern = _patterns[area.Pattern];
            double round = area.U.To - area.U.From + (alongX ? pattern.AngleOf(ends) : 0);
            double up = area.V.To - area.V.From + (alongX ? 0 : ends * rise);
            return pattern.Zones.Length * round / (pattern.Whole.To - pattern.Whole.From) * up;
        }

        return areas.Sum(ShareOf) / (_band.Zones.Length * (_band.ToLevel - _band.FromLevel));
    }

    public override IEnumerable<Extent> ExtentsOf(LocalArea area) => _patterns[area.Pattern].ExtentsOf(area);

    private static double LevelOf(DesignPoint point) => Math.Round(point.Level, 2);

    private (double From, double To) ArcOf(LocalNeed need) =>
        need.Bin < _slices.Length ? _slices[need.Bin] : _locations[need.Point].Reach;

    private (double From, double To) LevelsOver(IEnumerable<double> levels)
    {
        double[] all = [.. levels];
        (double from, double to) = _up.WithMargin(all.Min(), all.Max());
        return (
            from < _band.FromLevel + Sliver ? _band.FromLevel : Math.Round(Math.Floor(from / LevelStep) * LevelStep, 3),
            to > _band.ToLevel - Sliver ? _band.ToLevel : Math.Round(Math.Ceiling(to / LevelStep) * LevelStep, 3)
        );
    }

    private Location Locate(DesignPoint point, int pattern, Stations round)
    {
        double place = WallPattern.PlaceOf(point);
        (double from, double to) = _up.Round(LevelOf(point));
        double InBand(double level) => Math.Clamp(level, _band.FromLevel, _band.ToLevel);
        return new(pattern, place, round.Round(place), (InBand(from), InBand(to)), round.WithMargin(place, place));
    }

    /// <summary>A point, with the stretches round and up the wall to which it is the nearest.</summary>
    /// <param name="Reach">What bars must cover round the wall, if it needs them.</param>
    private readonly record struct Location(
        int Pattern,
        double Place,
        (double From, double To) Round,
        (double From, double To) Up,
        (double From, double To) Reach
    );
}
