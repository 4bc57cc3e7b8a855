using System.Collections.Immutable;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>A thickness of a project that the sizing may change.</summary>
/// <param name="Key">Its path in the project file.</param>
/// <param name="Given">In m.</param>
/// <param name="Helps">The parts whose failures more of it may cure.</param>
/// <param name="Set">Gives the project with another value.</param>
internal sealed record SizedThickness(
    string Key,
    double Given,
    ImmutableArray<BarPart> Helps,
    Func<Project, double, Project> Set
)
{
    /// <summary>From the top down, since each part carries the weight of those above it.</summary>
    public static ImmutableArray<SizedThickness> Of(Project project)
    {
        bool IsFree(params BarPart[] parts) => !parts.Any(project.Sizing.Keep.Contains);
        List<SizedThickness> all = [];
        if (project.Roof is { Type: not RoofType.Steel } roof && IsFree(BarPart.Roof))
        {
            all.Add(new("roof.thickness", roof.Thickness, [BarPart.Roof], WithRoof));
        }

        all.AddRange(IsFree(BarPart.Wall) ? Walls(project) : []);
        if (project.Bottom is { IsSteel: false, Thickness: { } bottom } && IsFree(BarPart.Hopper, BarPart.Slab))
        {
            all.Add(new("bottom.thickness", bottom, [BarPart.Hopper, BarPart.Slab], WithBottom));
        }

        if (project.Bottom.SlabThickness is { } slab && IsFree(BarPart.Slab))
        {
            all.Add(new("bottom.slab_thickness", slab, [BarPart.Slab], WithSlab));
        }

        if (project.Support is { Type: SupportType.Walls, Thickness: { } support } && IsFree(BarPart.Support))
        {
            all.Add(new("support.thickness", support, [BarPart.Support], WithSupport));
        }

        if (project.Foundation.Thickness is { } raft && IsFree(BarPart.Raft))
        {
            all.Add(new("foundation.thickness", raft, [BarPart.Raft], WithRaft));
        }

        return [.. all];
    }

    /// <summary>Support walls without a thickness of their own follow the storage wall, unless they are kept.</summary>
    public static Project WithKeptSupport(Project project) =>
        project.Support is { Type: SupportType.Walls, Thickness: null } && project.Sizing.Keep.Contains(BarPart.Support)
            ? WithSupport(project, project.Cells.WallThickness)
            : project;

    private static IEnumerable<SizedThickness> Walls(Project project)
    {
        ImmutableArray<BarPart> helps = [BarPart.Wall];
        foreach ((int index, WallStep step) in project.Cells.WallSteps.Index().Reverse())
        {
            string key = FormattableString.Invariant($"cells.wall_steps[{index + 1}].thickness");
            yield return new(key, step.Thickness, helps, (silo, value) => WithStep(silo, index, value));
        }

        helps = project.Support?.Thickness is null ? helps.Add(BarPart.Support) : helps;
        yield return new("cells.wall_thickness", project.Cells.WallThickness, helps, WithWall);
    }

    private static Project WithRoof(Project silo, double value) =>
        silo with
        {
            Roof = silo.Roof! with { Thickness = value },
        };

    private static Project WithWall(Project silo, double value) =>
        silo with
        {
            Cells = silo.Cells with { WallThickness = value },
        };

    private static Project WithStep(Project silo, int index, double value)
    {
        WallStep[] steps = [.. silo.Cells.WallSteps];
        steps[index] = steps[index] with { Thickness = value };
        return silo with { Cells = silo.Cells with { WallSteps = steps } };
    }

    private static Project WithBottom(Project silo, double value) =>
        silo with
        {
            Bottom = silo.Bottom with { Thickness = value },
        };

    private static Project WithSlab(Project silo, double value) =>
        silo with
        {
            Bottom = silo.Bottom with { SlabThickness = value },
        };

    private static Project WithSupport(Project silo, double value) =>
        silo with
        {
            Support = silo.Support! with { Thickness = value },
        };

    private static Project WithRaft(Project silo, double value) =>
        silo with
        {
            Foundation = silo.Foundation with { Thickness = value },
        };
}
