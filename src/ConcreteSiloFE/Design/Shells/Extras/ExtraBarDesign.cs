using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>
/// Gives a band of circular walls base bars and extra bars, where that takes less steel than even bars all round. Every
/// stretch is surveyed in full with the bars that it has, at the points at which a check of given bars would take it.
/// </summary>
internal sealed class ExtraBarDesign
{
    /// <summary>In degrees.</summary>
    private const double SliceWidth = 5;

    /// <summary>The even bars stay if so many proposals have failed.</summary>
    private const int MostRounds = 4;

    /// <summary>After a failed proposal, the forces that used its bars by more than this are remembered.</summary>
    private const double WorthKnowing = 0.85;

    private readonly RegionStudy _study;
    private readonly ImmutableArray<RingPattern> _patterns;
    private readonly RingSlice[] _slices;

    private ExtraBarDesign(RegionStudy study, ImmutableArray<RingPattern> patterns)
    {
        (_study, _patterns) = (study, patterns);
        _slices =
        [
            .. from pattern in patterns.Index()
            from alike in pattern.Item.Points.GroupBy(point => (int)(AngleOf(point) / SliceWidth))
            select new RingSlice(pattern.Index, (alike.Min(AngleOf), alike.Max(AngleOf)), [.. alike]),
        ];
    }

    /// <summary>Null where the even bars are best, or do not pass with their reserve.</summary>
    public static IRegionResult? Of(RegionStudy study, SectionBars even, ImmutableArray<GoverningSearch> survey)
    {
        if (!study.Basis.Options.ExtraBars || study.Reserve == 1 || survey.Any(study.IsOverTarget))
        {
            return null;
        }

        ImmutableArray<RingPattern> patterns = RingPattern.Of(study.Silo, study.Region);
        return patterns.Any(pattern => !pattern.Features.IsEmpty) ? new ExtraBarDesign(study, patterns).Design(even, survey) : null;
    }

    private static Dictionary<int, int> PlacesIn(ImmutableArray<GoverningSearch> survey) =>
        survey[0].Points.Index().ToDictionary(entry => entry.Item, entry => entry.Index);

    private double AngleOf(int point) => _study.Points[point].Angle;

    private PatchedResult? Design(SectionBars even, ImmutableArray<GoverningSearch> survey)
    {
        Dictionary<int, int> all = PlacesIn(survey);
        Array.ForEach(_slices, slice => slice.Learn(survey, all));
        var chooser = new ExtraBarChooser(_study, _patterns, _slices);
        for (int round = 0; round < MostRounds && chooser.Choose(even) is { } bars; round++)
        {
            var stretches = Stretches(bars)
                .Select(stretch => (Extras: stretch.Key, Bars: bars.Section(_study.Basis, stretch.Key), Points: stretch))
                .Select(each => (each.Extras, each.Bars, Survey: _study.Survey(each.Bars, [.. each.Points.Distinct().Order()])))
                .ToArray();
            if (stretches.All(each => !each.Survey.Any(_study.IsOverTarget) && MeetsDetailing(each.Bars.Section)))
            {
                var results = stretches.ToDictionary(each => each.Extras, each =>
                    new RegionResult(_study, each.Bars, each.Survey, isExisting: false) { IsPatch = true }
                );
                return new PatchedResult(bars, bars.Section(_study.Basis, 0).Section, _patterns, results);
            }

            foreach (ImmutableArray<GoverningSearch> found in stretches.Select(each => each.Survey))
            {
                Dictionary<int, int> places = PlacesIn(found);
                Array.ForEach(_slices, slice => slice.Learn(found, places, WorthKnowing));
            }
        }

        return null;
    }

    private bool MeetsDetailing(ShellSection section) =>
        new DetailingRules(_study.Basis, section).Findings().All(finding => finding.Excess == 0);

    /// <summary>The points that stand for each set of extra bars. One near the end of a sector is on both sides.</summary>
    private ILookup<int, int> Stretches(RingBars bars) =>
        (
            from pattern in _patterns.Index()
            from arc in Arcs(bars, pattern.Index)
            let middle = (arc.From + arc.To) / 2
            from panel in pattern.Item.Points.GroupBy(point => _study.Points[point].Panel.Index)
            from point in Region.Nearest([.. panel], point => Math.IEEERemainder(AngleOf(point) - middle, 360), arc.To - middle)
            select (Extras: bars.ExtrasAt(pattern.Index, middle), Point: point)
        ).ToLookup(entry => entry.Extras, entry => entry.Point);

    private static IEnumerable<(double From, double To)> Arcs(RingBars bars, int pattern)
    {
        double[] edges =
        [
            .. bars
                .Layers.Where(layer => layer.Extra > 0)
                .SelectMany(layer => layer.Sectors[pattern])
                .SelectMany(arc => new[] { arc.From, arc.To % 360 })
                .Distinct()
                .Order()
                .DefaultIfEmpty(),
        ];
        return edges.Zip(edges.Skip(1).Append(edges[0] + 360));
    }
}
