using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>Meshes a silo of any form with structured quadrilaterals.</summary>
internal static class Mesher
{
    private const double KilopascalsPerMegapascal = 1000;

    public static double SizeFor(SiloGeometry silo) => silo.Project.Mesh.Size ?? Spacing.DefaultSize(silo);

    public static SiloMesh Build(SiloGeometry silo)
    {
        Project project = silo.Project;
        var material = new Material(
            KilopascalsPerMegapascal * SiloMaterials.Of(project).Concrete.Ecm,
            project.Concrete.Poisson
        );
        var draft = new MeshDraft(silo, new Spacing(SizeFor(silo), Spacing.DefaultSize(silo)), material);
        ICellPlan plan = silo.IsCircular ? new CircularCells(draft) : new RectangularCells(draft);

        List<WallLine> lines = [.. plan.WallLines()];
        var walls = new WallMesher(draft);
        lines.ForEach(walls.Add);
        plan.AddJoints(walls.Rows);

        foreach (Compartment compartment in silo.Compartments.Where(compartment => compartment.Hopper is not null))
        {
            new HopperMesher(draft, compartment).Add([.. plan.HopperFaces(compartment)]);
        }

        var flat = new FlatMesher(draft);
        if (project.Bottom.Thickness is { } bottom)
        {
            flat.AddSlabs(LocalRefinement.Of(draft, Part.Slab, bottom).Apply(plan.Decks(Part.Slab)), bottom);
        }

        if (project.Roof is { } roof)
        {
            flat.AddRoof(
                LocalRefinement.Of(draft, Part.Roof, roof.Thickness).Apply(plan.Decks(Part.Roof)),
                lines,
                roof.Thickness
            );
        }

        if (silo.Raft is { } raft)
        {
            var refinement = LocalRefinement.Of(draft, Part.Raft, raft.Thickness);
            flat.AddRaft(raft, refinement.Apply([.. plan.RaftBays(raft)]), project.Foundation.SubgradeModulus!.Value);
        }

        new SupportMesher(draft).Add(lines);
        return draft.Finish();
    }
}
