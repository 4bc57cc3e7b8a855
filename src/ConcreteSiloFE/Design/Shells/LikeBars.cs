using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>Narrows the choice of bars so that they match from one place to the next. It relaxes no check.</summary>
internal static class LikeBars
{
    /// <summary>About so many points of a band are enough to tell which spacing suits it.</summary>
    private const int SampledPoints = 50;

    /// <summary>What a spacing costs, over the steel needed, where no size at it gives that steel.</summary>
    private const double Unserved = 2;

    /// <summary>Of each band, with one spacing for the vertical bars of all the walls that share a list.</summary>
    public static DesignBasis[] Bases(AnalysedSilo silo, SiloMaterials materials, Region[] bands, RunControl control)
    {
        DesignBasis[] bases = [.. bands.Select(band => DesignBasis.Of(silo, materials, band))];
        int[] walls = [.. Enumerable.Range(0, bands.Length).Where(i => bands[i].Part.IsWall())];
        foreach (var alike in walls.GroupBy(i => string.Join(' ', bases[i].ListsFor(alongX: false).Spacings.Order())))
        {
            int[] own = [.. alike];
            var needs = new (RegionStudy Study, ShellSection Bars)[own.Length];
            Parallel.For(0, own.Length, control.Parallel, n => needs[n] = Estimate(silo, bases[own[n]], bands[own[n]], control));
            double spacing = bases[own[0]]
                .ListsFor(alongX: false)
                .Spacings.OrderDescending()
                .MinBy(each => needs.Sum(need => VerticalSteel(need.Study, need.Bars, each)));
            Array.ForEach(own, i => bases[i] = bases[i] with { VerticalSpacing = spacing });
        }

        return [.. bases.Zip(bands, (basis, band) => basis with { IsAlikeBothWays = IsSquare(silo.Geometry, basis, band) })];
    }

    private static (RegionStudy, ShellSection) Estimate(AnalysedSilo silo, DesignBasis basis, Region band, RunControl control)
    {
        // An odd stride does not fall in step with the rows of the mesh.
        int stride = (band.Points.Length / SampledPoints) | 1;
        Region sample = band with { Points = [.. band.Points.Where((_, index) => index % stride == 0)] };
        var study = RegionStudy.Of(silo, basis, sample, control);
        return (study, new BarChooser(study.Basis, study.Forces, MeshReserve.Factor).Choose().Bars.Section);
    }

    private static double VerticalSteel(RegionStudy study, ShellSection free, double spacing)
    {
        double Mass(int layer)
        {
            BarLayer wide = free[layer] with { Spacing = spacing };
            ShellSection trial = ShellSection.Of(free.Thickness, other => other == layer ? wide : free[other]);
            bool isAllowed = !new DetailingRules(study.Basis, trial)
                .Findings()
                .Any(finding => finding.Kind == Checks.CheckKind.BarSpacing && finding.Layer == layer && finding.Excess > 0);
            return BarSize
                .AllFor(study.Basis with { VerticalSpacing = spacing }, layer)
                .Where(size => isAllowed && MeshReserve.Factor * size.Area >= free[layer].Area)
                .Select(size => size.Mass)
                .FirstOrDefault(Unserved * free[layer].Area);
        }

        return study.Region.Zones.Sum(zone => zone.Area) * (Mass(2) + Mass(3));
    }

    private static bool IsSquare(SiloGeometry silo, DesignBasis basis, Region band)
    {
        static bool Same(double x, double y) => Math.Abs(x - y) < 0.01 * x;
        return band.Part.IsFlat()
            && (band.Part == Part.Slab || Same(silo.Outline.SizeX, silo.Outline.SizeY))
            && band.Zones.All(zone => zone.Panel.Owner is not { } owner || Same(owner.SizeX, owner.SizeY))
            && BarSize.AllFor(basis, 0).SequenceEqual(BarSize.AllFor(basis, 2));
    }
}
