using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>What the user must know of how the silo was modelled.</summary>
internal static class ModelNotices
{
    /// <summary>
    /// Edges keep their fine elements, but beyond this multiple of the default the open is too coarse.
    /// </summary>
    private const double CoarseMesh = 2;

    public static IEnumerable<Notice> Of(Project project, SiloMesh mesh)
    {
        SiloGeometry silo = mesh.Geometry;
        double advised = Spacing.DefaultSize(silo);
        if (mesh.Size > CoarseMesh * advised)
        {
            yield return Notice.Doubt(
                $"A mesh size of {mesh.Size:0.00} m may give too low forces. Use {advised:0.00} m for a final design."
            );
        }
        else if (project.Mesh.Size is null)
        {
            yield return Notice.Assumption(
                $"The mesh size is {mesh.Size:0.00} m, chosen from the size of the cell and its wall thickness."
            );
        }

        if (silo.Joints.FirstOrDefault(joint => joint.Width > joint.LeastWidth) is { } widened)
        {
            yield return Notice.Warning(
                $"""
                The walls of neighbouring cells overlap over {widened.Width:0.00} m,
                which is taken as the width of the joints.
                """
            );
        }

        if (project.Support is { Type: SupportType.Columns, Count: null } or { InnerFrame: true, Count: null })
        {
            int count = ColumnLayout.CountRound(silo.Graph, silo.Cells[0], project.Support);
            yield return silo.Graph.Edges.Any(edge => edge.Curve.IsArc) && silo.FrameBeam is null
                ? Notice.Assumption(
                    $"A column stands under each joint and junction, and others between them on curved walls."
                )
            : silo.Graph.HasPolygons && silo.FrameBeam is null
                ? Notice.Assumption($"A column stands under each corner of every cell.")
            : Notice.Assumption($"Each cell stands on {count} columns.");
        }

        if (!silo.WallOpenings.IsEmpty || !silo.RoofOpenings.IsEmpty)
        {
            yield return Notice.Assumption(
                $"Doors and hatches are shut, and pass their loads to the concrete round them."
            );
        }

        foreach (Notice notice in FormNotices.Of(project, silo))
        {
            yield return notice;
        }

        if (silo.Raft?.Piles is not null)
        {
            yield break;
        }

        yield return silo.Raft is null
            ? Notice.NotChecked(
                Omission.Foundation,
                $"The foundation and the ground: they are taken as rigid. The reactions are given for their design."
            )
            : Notice.Assumption(
                $"""
                The ground holds the raft sideways with {FlatMesher.HorizontalSubgradeShare:0.0} times
                its vertical stiffness.
                """
            );
    }
}
