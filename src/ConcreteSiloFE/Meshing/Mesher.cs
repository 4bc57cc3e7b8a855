using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>Meshes a silo of any form with structured quadrilaterals.</summary>
internal static class Mesher
{
    public static SiloMesh Build(SiloGeometry silo, MeshSettings settings)
    {
        var draft = new MeshDraft(silo, new Spacing(settings.SizeFor(silo), Spacing.DefaultSize(silo)), settings);
        IPlanDivision plan = silo.Rings.Any() ? new RingPlan(draft) : new StraightWallPlan(draft);
        List<WallLine> lines = [.. plan.WallLines()];
        var walls = new WallMesher(draft);
        lines.ForEach(walls.Add);
        plan.AddJoints(walls.Rows);

        foreach (Compartment compartment in silo.Compartments.Where(compartment => compartment.Hopper is not null))
        {
            new HopperMesher(draft, compartment).Add([.. plan.HopperFaces(compartment)]);
        }

        var flat = new FlatMesher(draft);
        if (silo.BottomThickness is { } bottom)
        {
            flat.AddSlabs(LocalRefinement.Of(draft, Part.Slab, bottom).Apply(plan.Decks(Part.Slab)), bottom);
        }

        if (silo.RoofThickness is { } roof)
        {
            flat.AddRoof(LocalRefinement.Of(draft, Part.Roof, roof).Apply(plan.Decks(Part.Roof)), lines, roof);
        }

        if (silo.Raft is { } raft)
        {
            var refinement = LocalRefinement.Of(draft, Part.Raft, raft.Thickness);
            flat.AddRaft(raft, refinement.Apply([.. plan.RaftBays(raft)]));
        }

        new SupportMesher(draft).Add(lines);
        return draft.Finish();
    }
}
