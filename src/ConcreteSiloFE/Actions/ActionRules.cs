using ConcreteSiloFE.Actions.Rules;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions;

/// <summary>The rules that the actions' keys must keep. Those that need the geometry are skipped without it.</summary>
internal static class ActionRules
{
    public static IEnumerable<InputError> Check(Project project, SiloGeometry? silo)
    {
        List<InputError> errors =
        [
            .. new ProductRules(project, silo).Check(),
            .. new SiteRules(project, silo).Check(),
            .. new LoadRules(project, silo).Check(),
        ];
        return errors.Count > 0 || silo is null
            ? errors
            : ProductRules.CheckSolids(project, silo).Concat(LoadRules.CheckTables(project, silo));
    }
}
