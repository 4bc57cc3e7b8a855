using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE;

/// <summary>
/// What each stage of a project depends on. That is the whole project but for the sections that are named here, so a
/// new key counts until it is known not to.
/// </summary>
internal sealed class CachedStages(Project project, SiloCache? cache)
{
    /// <summary>These change with any change of the code. The processor decides the last digits.</summary>
    private static readonly string Build = string.Join(
        ' ',
        typeof(Project).Module.ModuleVersionId,
        typeof(Vec3).Module.ModuleVersionId,
        typeof(Formula).Module.ModuleVersionId,
        RuntimeInformation.FrameworkDescription,
        RuntimeInformation.RuntimeIdentifier,
        Fem.Solver.Lanes.Best,
        Vector512.IsHardwareAccelerated
    );

    private readonly Lazy<string> _ofAnalysis = new(() => Fingerprint.Of(Build, ForAnalysis(project)));

    public Stage Modes => StageOf(nameof(Modes));

    public Stage Forces => StageOf(nameof(Forces));

    public Stage Ranges => StageOf(nameof(Ranges));

    /// <summary>Its notices tell the keys that were given from those that were left out.</summary>
    public Stage Shells =>
        StageOf(
            nameof(Shells),
            ForDesign(project),
            project.Locations.Keys.Where(IsOfTheSilo).Order(StringComparer.Ordinal)
        );

    public static SharedObjects SharedBy(ActionSet actions) =>
        new(
            [
                .. actions.Spectra,
                .. from fill in actions.SeismicFills
                from terms in fill.Contents
                from item in terms.Use.Solids.Append<object>(terms.Use)
                select item,
            ],
            IsOfTheModel
        );

    public static SharedObjects SharedBy(AnalysedSilo silo, SiloMaterials materials) =>
        new([materials, .. silo.Layout.Points, .. silo.Layout.Zones, .. silo.Mesh.Panels], type =>
            IsOfTheModel(type) || type == typeof(Regions.DesignPoint) || type == typeof(Regions.Zone)
        );

    private static bool IsOfTheModel(Type type) =>
        type is { IsClass: true, IsArray: false }
        && type.Namespace?.Split('.')
            is [_, nameof(Projects) or nameof(Materials) or nameof(Geometry) or nameof(Meshing), ..];

    private static bool IsOfTheSilo(string key) => key.Split('.')[0] is not ("name" or "title_block" or "report");

    private static Project ForDesign(Project project) =>
        project with
        {
            Name = "",
            TitleBlock = new(),
            Report = new(),
            Sizing = new(),
            Locations = project.Locations.Clear(),
            Doubts = [],
            SourceFiles = [],
        };

    /// <summary>Tendons lie behind the bars and are chosen like them, and a liner takes its cover from them.</summary>
    private static Project ForAnalysis(Project project) =>
        project is { Prestress.Count: 0, Liner: null }
            ? ForDesign(project) with
            {
                Design = new(),
                Detailing = new(),
                Existing = null,
                Assumed = [],
            }
            : ForDesign(project);

    private Stage StageOf(string name, params object[] more) =>
        cache is null ? Stage.Uncached : new Stage(cache.Folder, Fingerprint.Of(name, _ofAnalysis.Value, more));
}
