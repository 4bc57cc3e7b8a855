using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>The design stage: chooses the bars of every band of every family of panels.</summary>
internal static class ShellDesigner
{
    public static ShellDesign Design(AnalysedSilo silo, RunControl control)
    {
        var materials = SiloMaterials.Of(silo.Project);
        List<(ImmutableArray<Zone> Zones, ImmutableArray<DesignPoint> Points)> bands =
        [
            .. silo
                .Layout.Families.SelectMany(family => family.Bands)
                .Select(zones =>
                    (
                        zones,
                        zones
                            .SelectMany(zone => zone.Points)
                            .Select(index => silo.Layout.Points[index])
                            .ToImmutableArray()
                    )
                ),
        ];
        (ImmutableArray<BarRegion> regions, ImmutableArray<PointDesign> points) = RegionRunner.Run(
            silo,
            [.. bands.Select(band => band.Points.Length)],
            "Designing the shells",
            control,
            index =>
            {
                Zone zone = bands[index].Zones[0];
                var study = RegionStudy.Of(
                    silo,
                    DesignBasis.Of(silo, materials, zone.Part, zone.Thickness, zone.FromLevel),
                    bands[index].Points,
                    control
                );
                (SectionBars bars, ImmutableArray<GoverningSearch> survey) = study.Design();
                var result = new RegionResult(study, bars, survey, isExisting: false);
                return (result.Region(bands[index].Zones, zone.FromLevel, zone.ToLevel), result);
            }
        );
        return new ShellDesign(
            materials,
            regions,
            points,
            [
                .. DesignNotices.Of(silo.Project, materials, regions),
                MeshReserve.Assumption,
                .. MeshReserve.Unreached(regions.SelectMany(region => region.Checks)),
            ]
        );
    }
}
