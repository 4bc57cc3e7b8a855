using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Design.Shells.Extras;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>About how much steel each spacing would take in a band of a wall, from a sample of its points.</summary>
internal sealed class SpacingCosts
{
    /// <summary>About so many points of a band are enough to tell which spacing suits it.</summary>
    private const int SampledPoints = 60;

    /// <summary>What a spacing costs, over the steel needed, where no size at it gives that steel.</summary>
    private const double Unserved = 2;

    /// <summary>The share of a wall that extra bars add to the share that needs them, by their anchorages.</summary>
    private const double Anchorages = 0.35;

    private readonly RegionStudy _study;
    private readonly ShellSection _free;

    /// <summary>By layer and point, in mm²/m.</summary>
    private readonly double[][] _needs;

    /// <summary>By point, whether a need there can be met by bars that do not run right round.</summary>
    private readonly bool[] _isLocal;

    private SpacingCosts(RegionStudy study, SectionBars free, ImmutableArray<GoverningSearch> survey)
    {
        (_study, _free) = (study, free.Section);
        ImmutableArray<WallPattern> patterns = WallPattern.Of(study.Silo.Geometry, study.Region);
        _isLocal =
        [
            .. from point in study.Points
            let pattern = patterns.First(each => each.Zones.Any(zone => zone.Panel == point.Panel))
            select pattern.IsNearFeature(WallPattern.PlaceOf(point)),
        ];
        double NeedAt(int point, int layer)
        {
            var rules = new DetailingRules(study.Basis with { Tension = study.TensionAt(point) }, _free);
            double used = survey.Select(search => search.ValueAt(point, layer)).DefaultIfEmpty().Max();
            return Math.Max(rules.Minimum(layer), MeshReserve.Factor * used * _free[layer].Area);
        }

        _needs =
        [
            .. from layer in Enumerable.Range(0, ShellSection.Layers)
            select Enumerable.Range(0, study.Points.Length).Select(point => NeedAt(point, layer)).ToArray(),
        ];
    }

    public static SpacingCosts Sample(AnalysedSilo silo, DesignBasis basis, Region band, RunControl control)
    {
        // An odd stride does not fall in step with the rows of the mesh.
        int stride = (band.Points.Length / SampledPoints) | 1;
        Region sample = band with { Points = [.. band.Points.Where((_, index) => index % stride == 0)] };
        var study = RegionStudy.Of(silo, basis, sample, control);
        SectionBars free = new BarChooser(study.Basis, study.Forces, MeshReserve.Factor).Choose().Bars;
        return new SpacingCosts(study, free, study.Scan(free));
    }

    /// <summary>The steel of one layer of the whole band, as an area times the band's surface.</summary>
    public double Of(int layer, double spacing)
    {
        double needed = _needs[layer].Max();
        BarSize[] sizes = IsAllowed(layer, spacing)
            ? [.. BarSize.AllFor(_study.Basis, layer).Where(size => size.Spacing == spacing)]
            : [];
        IEnumerable<double> even = sizes.Where(size => size.Area >= needed).Select(size => size.Mass);
        IEnumerable<double> split =
            from main in sizes
            where
                _study.Basis.Options.ExtraBars
                && ExtraBars.CanLie(_study.Silo.Geometry, _study.Region, ShellSection.IsX(layer))
            let share = ShareOver(layer, main.Area) + Anchorages
            where
                main.Area < needed
                && (share < 1 || (!ShellSection.IsX(layer) && _study.Basis.Preferences.Span is not null))
            from extra in sizes
            from every in ExtraBars.Steps(_study.Region.Part)
            where IsAllowed(layer, every * spacing)
            let added = extra.Area / every
            where main.Area + added >= needed && ExtraBarChooser.HasRoom(main, extra.Diameter)
            select main.Mass + (Math.Min(share, 1) * added * (ShellSection.IsX(layer) ? 1 : 1 + Anchorages));
        return _study.Region.Zones.Sum(zone => zone.Area) * even.Concat(split).DefaultIfEmpty(Unserved * needed).Min();
    }

    private bool IsAllowed(int layer, double spacing) =>
        new DetailingRules(_study.Basis, _free).AllowsSpacing(layer, spacing);

    /// <summary>The share of the band over which more than an area must lie.</summary>
    private double ShareOver(int layer, double area)
    {
        int[] needy = [.. Enumerable.Range(0, _isLocal.Length).Where(point => _needs[layer][point] > area)];
        return needy.All(point => _isLocal[point]) ? (double)needy.Length / _isLocal.Length : 1;
    }
}
