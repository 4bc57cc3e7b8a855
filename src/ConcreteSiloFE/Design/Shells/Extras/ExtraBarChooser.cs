using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>
/// Splits the layers of a band, one after another, into lighter base bars and extra bars where those fail. It only
/// proposes: <see cref="ExtraBarDesign"/> proves the result.
/// </summary>
internal sealed class ExtraBarChooser(RegionStudy study, ImmutableArray<RingPattern> patterns, RingSlice[] slices)
{
    /// <summary>Closer base bars leave too little room for a bar between them, in mm.</summary>
    private const double ClosestBase = 150;

    /// <summary>The least spacing of base bars in diameters, so that their laps have room beside the extra bars.</summary>
    private const double RoomForLaps = 7;

    /// <summary>About what anchors an extra bar at each end, in diameters.</summary>
    private const double Anchorage = 55;

    /// <summary>Extra bars are more work, and must save this share of the steel of their layer.</summary>
    private const double LeastSaving = 0.06;

    /// <summary>Bars over more of a ring than this are not local.</summary>
    private const double MostOfRing = 0.85;

    /// <summary>Base bars doubled must come this near to the area of the even bars, to be worth a trial.</summary>
    private const double NearlyEnough = 0.85;

    private readonly DesignBasis _basis = study.Basis;

    /// <summary>Null if extra bars save nothing.</summary>
    public RingBars? Choose(SectionBars even)
    {
        var bars = RingBars.Of(even);
        IEnumerable<int> layers = Enumerable
            .Range(0, ShellSection.Layers)
            .Where(layer => ShellSection.IsX(layer) || ExtraBars.CanStand(study.Silo.Geometry, study.Region));
        foreach (int layer in layers.OrderByDescending(layer => even.Section[layer].Area))
        {
            bars = bars.With(layer, Cheapest(bars, layer));
        }

        return bars.Layers.Any(layer => layer.Extra > 0) ? bars : null;
    }

    private RingLayer Cheapest(RingBars bars, int layer)
    {
        RingLayer best = bars.Layers[layer];
        BarSize even = best.Base;
        double least = (1 - LeastSaving) * even.Mass;
        BarSize[] sizes = BarSize.AllFor(_basis, layer);
        foreach (BarSize main in sizes.Where(size => 2 * size.Area >= NearlyEnough * even.Area))
        {
            if (main.Mass >= least || main.Spacing < Math.Max(ClosestBase, RoomForLaps * main.Diameter))
            {
                continue;
            }

            double[] diameters =
            [
                .. sizes
                    .Where(size => size.Spacing == main.Spacing && size.Diameter <= main.Diameter)
                    .Where(size => main.Area + size.Area >= NearlyEnough * even.Area)
                    .Select(size => size.Diameter),
            ];
            if (Split(bars.With(layer, new RingLayer(main, 0, [])), layer, diameters, least) is { } split)
            {
                (best, least) = (split, Mass(split, layer));
            }
        }

        return best;
    }

    /// <summary>The lightest extra bars that make up for these base bars, if both weigh less than a limit.</summary>
    private RingLayer? Split(RingBars bars, int layer, double[] diameters, double limit)
    {
        Func<RingSlice, bool> passes = Test(bars, layer);
        if (!slices.Where(slice => !patterns[slice.Pattern].IsNearFeature(slice.Angle)).All(passes))
        {
            return null;
        }

        RingSlice[] needs = [.. slices.Where(slice => patterns[slice.Pattern].IsNearFeature(slice.Angle) && !passes(slice))];
        foreach (double diameter in needs.Length > 0 ? diameters : [])
        {
            // Hoops whose anchorages would meet are one bar.
            double gap = ShellSection.IsX(layer) ? 2 * Anchorage * diameter.ToMetres() : 0;
            IEnumerable<List<(double From, double To)>> sectors = patterns.Select((pattern, index) =>
                pattern.Cover(needs.Where(slice => slice.Pattern == index).Select(slice => slice.Arc), pattern.AngleOf(gap))
            );
            var trial = new RingLayer(bars.Layers[layer].Base, diameter, [.. sectors]);
            if (Mass(trial, layer) >= limit || trial.Sectors.Any(arcs => arcs.Sum(arc => arc.To - arc.From) > 360 * MostOfRing))
            {
                return null;
            }

            if (needs.All(Test(bars.With(layer, trial), layer)))
            {
                return trial;
            }
        }

        return null;
    }

    private Func<RingSlice, bool> Test(RingBars bars, int layer)
    {
        Dictionary<int, SearchAids[]?> known = [];
        SearchAids[]? RulesFor(int extras)
        {
            SectionBars section = bars.Section(_basis, extras);
            return new DetailingRules(_basis, section.Section).Findings().Any(finding => finding.Excess > 0)
                ? null
                : [.. _basis.LayerRules(section).Concat(_basis.SectionRules(section)).Select(rule => SearchAids.For(rule, _basis.Thickness))];
        }

        return slice =>
        {
            int extras = bars.ExtrasAt(slice.Pattern, slice.Angle);
            SearchAids[]? rules = known.TryGetValue(extras, out SearchAids[]? made) ? made : known[extras] = RulesFor(extras);
            return rules is not null && slice.Passes(rules, layer);
        };
    }

    /// <summary>As an area over the whole band, with laps and anchorages.</summary>
    private double Mass(RingLayer bars, int layer)
    {
        double ends = 2 * Anchorage * bars.Extra.ToMetres();
        double height = study.Region.ToLevel - study.Region.FromLevel;
        double Share(RingPattern pattern, List<(double From, double To)> arcs) =>
            ShellSection.IsX(layer)
                ? arcs.Sum(arc => arc.To - arc.From + pattern.AngleOf(ends)) / 360
                : arcs.Sum(arc => arc.To - arc.From) / 360 * (height + ends) / height;
        double share = patterns.Zip(bars.Sectors, (pattern, arcs) => pattern.Zones.Length * Share(pattern, arcs)).Sum();
        return bars.Base.Mass + ((bars.Base with { Diameter = bars.Extra }).Area * share / study.Region.Zones.Length);
    }
}
