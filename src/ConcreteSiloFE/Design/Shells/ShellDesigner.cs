using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Design.Shells.Extras;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>The design stage: chooses the bars of every band of every family of panels.</summary>
internal static class ShellDesigner
{
    public static ShellDesign Design(AnalysedSilo silo, RunControl control) =>
        Design(silo, SiloMaterials.Of(silo.Project), control);

    public static ShellDesign Design(AnalysedSilo silo, SiloMaterials materials, RunControl control) =>
        Design(
            silo,
            materials,
            [
                .. silo
                    .Layout.Families.SelectMany(family => family.Bands)
                    .Select(zones => Region.Band(silo.Layout, zones)),
            ],
            control
        );

    /// <summary>
    /// Deflection, buckling and tendons are checked with the base bars alone. A part in which they then lack their
    /// reserve gets even bars instead. Null if there is none.
    /// </summary>
    /// <param name="ofMembers">The checks that were made with the design.</param>
    public static ShellDesign? Evened(
        AnalysedSilo silo,
        ShellDesign design,
        IEnumerable<Check> ofMembers,
        RunControl control
    )
    {
        HashSet<Component> lacking =
        [
            .. from check in ofMembers
            where
                (check.Place.Part == Component.Tendon && check.Fails)
                || (
                    check.Utilisation > MeshReserve.Target
                    && (check.Kind == CheckKind.Deflection || check.Kind == CheckKind.ShellBuckling)
                )
            select check.Place.Part == Component.Tendon ? Component.Wall : check.Place.Part,
        ];
        HashSet<Part> parts =
        [
            .. design
                .Regions.Where(region => !region.Extras.IsEmpty && lacking.Contains(region.Part.ToComponent()))
                .Select(region => region.Part),
        ];
        if (parts.Count == 0)
        {
            return null;
        }

        bool IsRedone(Part part) => parts.Contains(part) || (part.IsWall() && parts.Any(other => other.IsWall()));
        Project even = silo.Project with { Design = silo.Project.Design with { ExtraBars = false } };
        ShellDesign again = Design(
            silo with
            {
                Project = even,
            },
            design.Materials,
            [.. design.Regions.Select(region => region.Region).Where(band => IsRedone(band.Part))],
            control
        );
        return Whole(
            silo,
            design.Materials,
            [
                .. design
                    .Regions.Where(region => !IsRedone(region.Part))
                    .Concat(again.Regions)
                    .OrderBy(region => region.Zones[0].Index),
            ],
            [.. design.Points.Zip(again.Points, (old, redone) => redone.HasBars ? redone : old)]
        );
    }

    private static ShellDesign Design(AnalysedSilo silo, SiloMaterials materials, Region[] bands, RunControl control)
    {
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
                return ExtraBarDesign.Of(study, bars, survey)
                    ?? new RegionResult(study, bars, survey, isExisting: false);
            }
        );
        return Whole(silo, materials, regions, points);
    }

    private static ShellDesign Whole(
        AnalysedSilo silo,
        SiloMaterials materials,
        ImmutableArray<BarRegion> regions,
        ImmutableArray<PointDesign> points
    )
    {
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
