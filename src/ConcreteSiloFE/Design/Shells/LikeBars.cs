using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>Narrows the choice of bars so that they match from one place to the next. It relaxes no check.</summary>
internal static class LikeBars
{
    /// <summary>A cone needs links only beside its wall, over about this share of its top band.</summary>
    private const double LinkedShareOfCone = 0.35;

    /// <summary>Of each band, with its <see cref="BarPreferences"/>.</summary>
    public static DesignBasis[] Bases(AnalysedSilo silo, SiloMaterials materials, Region[] bands, RunControl control)
    {
        DesignBasis[] bases = [.. bands.Select(band => FirstBasis(silo, materials, band))];
        int[] walls = [.. Enumerable.Range(0, bands.Length).Where(i => bands[i].Part.IsWall())];
        var costs = new SpacingCosts[bands.Length];
        Parallel.ForEach(walls, control.Parallel, i =>
            costs[i] = SpacingCosts.Sample(silo, bases[i], bands[i], control)
        );
        void Prefer(int i, Func<BarPreferences, BarPreferences> change) =>
            bases[i] = bases[i] with { Preferences = change(bases[i].Preferences) };

        // A support wall and the storage wall on it keep one spacing, if they share a list.
        foreach (
            var alike in walls.GroupBy(i =>
                (bands[i].Zones[0].Panel.Wall, string.Join(' ', bases[i].ListsFor(alongX: false).Spacings.Order()))
            )
        )
        {
            double AtFace(int layer) =>
                bases[alike.First()]
                    .ListsFor(alongX: false)
                    .Spacings.OrderDescending()
                    .MinBy(each => alike.Sum(i => costs[i].Of(layer, each)));
            (double, double) spacings = (AtFace(2), AtFace(3));
            Array.ForEach([.. alike], i => Prefer(i, old => old with { VerticalSpacings = spacings }));
        }

        foreach (int[] up in walls.GroupBy(i => bands[i].Zones[0].Panel).Select(family => family.ToArray()))
        {
            double[] spacings = [.. bases[up[0]].ListsFor(alongX: true).Spacings.Distinct().OrderDescending()];
            ImmutableArray<double> AtFace(int layer) =>
                SteadySpacings.Of(up.Length, spacings, (n, spacing) => costs[up[n]].Of(layer, spacing));
            foreach ((int i, double outer, double inner) in up.Zip(AtFace(0), AtFace(1)))
            {
                Prefer(i, old => old with { HoopSpacings = (outer, inner) });
            }
        }

        return bases;
    }

    private static DesignBasis FirstBasis(AnalysedSilo silo, SiloMaterials materials, Region band)
    {
        var basis = DesignBasis.Of(silo, materials, band);
        bool isAtEnd = band.FromLevel <= silo.Geometry.WallBaseLevel || band.ToLevel >= silo.Geometry.TopLevel;
        return basis with
        {
            Preferences = new BarPreferences
            {
                IsAlikeBothWays = IsSquare(silo.Geometry, basis, band),
                Span =
                    band.Part.IsWall() && isAtEnd ? band.ToLevel - band.FromLevel
                    : band.Part == Part.Slab && !silo.Geometry.HasBottomMat ? band.Zones[0].Panel.Owner?.SizeX
                    : null,
                LinkShare =
                    basis.Options.ExtraBars && band.Part == Part.Hopper && ExtraBars.CanLimitLinks(silo.Geometry, band)
                        ? LinkedShareOfCone
                        : null,
            },
        };
    }

    private static bool IsSquare(SiloGeometry silo, DesignBasis basis, Region band)
    {
        static bool Same(double x, double y) => Math.Abs(x - y) < 0.01 * x;
        bool isOfInterstices = band.Zones.All(zone => zone.Panel.Owner?.Shape == CompartmentShape.Interstice);
        bool hasDoors = band.Part == Part.Raft && silo.WallOpenings.Any(opening => opening.Sill < opening.Width);
        return band.Part.IsFlat()
            && !hasDoors
            && (isOfInterstices || Same(silo.Outline.SizeX, silo.Outline.SizeY))
            && band.Zones.All(zone => zone.Panel.Owner is not { } owner || Same(owner.SizeX, owner.SizeY))
            && BarSize.AllFor(basis, 0).SequenceEqual(BarSize.AllFor(basis, 2));
    }
}
