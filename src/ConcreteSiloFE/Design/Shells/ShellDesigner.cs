using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Design.Shells.Extras;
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
        Region[] bands =
        [
            .. silo.Layout.Families.SelectMany(family => family.Bands).Select(zones => Region.Band(silo.Layout, zones)),
        ];
        control.Report("Designing the shells");
        DesignBasis[] bases = LikeBars.Bases(silo, materials, bands, control);
        (ImmutableArray<BarRegion> regions, ImmutableArray<PointDesign> points) = RegionRunner.Run(
            silo,
            bands,
            "Designing the shells",
            control,
            index =>
            {
                var study = RegionStudy.Of(silo, bases[index], bands[index], control);
                (SectionBars bars, ImmutableArray<GoverningSearch> survey) = study.Design();
                return ExtraBarDesign.Of(study, bars, survey) ?? new RegionResult(study, bars, survey, isExisting: false);
            }
        );
        return new ShellDesign(
            materials,
            regions,
            points,
            [
                .. DesignNotices.Of(silo.Project, materials, regions),
                MeshReserve.Assumption,
                .. LinkCause.Warnings(regions),
                .. MeshReserve.Unreached(regions.SelectMany(region => region.Checks)),
            ]
        );
    }
}
