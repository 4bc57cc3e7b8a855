using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Solids;

/// <summary>Warns of outlets that the product of the <c>flow</c> section can block.</summary>
internal static class OutletWarning
{
    public static IEnumerable<InputError> Validate(Project project) =>
        project.Flow is { Function.Count: > 0 } flow && FlowFunction.Fault(flow.Function) is { } fault
            ? [new InputError("flow.function", fault)]
            : [];

    public static IEnumerable<Notice> For(Project project, SiloGeometry silo) =>
        project.Flow is null
            ? []
            : ProductStudy.All(project, silo).SelectMany(study => For(study.Outlet(), study.Compartment.Name));

    public static IEnumerable<Notice> For(OutletStudy study, string compartment) =>
        from found in study.Obstructions()
        let span = found.Provided
        where found.Blocks && span is not null
        select found.Smallest is { } size
            ? Notice.Warning(
                $"""
                The outlet of {compartment} is too small against {found.Words}:
                it spans {span:0.00} m, and needs {size:0.00} m.
                """
            )
            : Notice.Warning(
                $"""
                No outlet of {compartment} is large enough against {found.Words}:
                the product does not flow by its own weight.
                """
            );
}
