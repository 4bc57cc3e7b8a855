using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>Meshes a silo of any form with quadrilaterals.</summary>
internal static class Mesher
{
    public static SiloMesh Build(SiloGeometry silo, MeshSettings settings)
    {
        var draft = new MeshDraft(silo, new Spacing(settings.SizeFor(silo), Spacing.DefaultSize(silo)), settings);
        IPlanDivision plan =
            silo.Graph.IsLattice ? new RingPlan(draft)
            : !silo.Graph.IsFree
            && silo.RoofBeams.IsEmpty
            && !silo.SlabCells.Any()
            && StraightWallPlan.CanDivide(silo.Graph)
                ? new StraightWallPlan(draft)
            : new FreePlan(draft);
        List<WallLine> lines = [.. plan.WallLines()];
        var walls = new WallMesher(draft);
        lines.ForEach(walls.Add);
        plan.AddJoints(walls.Rows);

        foreach (Compartment compartment in silo.Compartments)
        {
            AddBottom(draft, plan, compartment);
        }

        List<WallLine> frames = silo.FrameBeam is { } beam
            ? [.. silo.MainCells.Select(new InnerFrameMesher(draft, beam).Add)]
            : [];

        var flat = new FlatMesher(draft);
        if (silo.BottomThickness is { } bottom)
        {
            flat.AddSlabs(LocalRefinement.Of(draft, Part.Slab, bottom).Apply(plan.Decks(Part.Slab)), bottom);
        }

        if (silo.RoofThickness is { } roof)
        {
            flat.AddRoof(LocalRefinement.Of(draft, Part.Roof, roof).Apply(plan.Decks(Part.Roof)), lines, roof);
        }

        if (silo.HasSteelRoof)
        {
            SteelRoofMesher.Add(draft, plan.Decks(Part.Roof), lines);
        }

        if (silo.Raft is { } raft)
        {
            var refinement = LocalRefinement.Of(draft, Part.Raft, raft.Thickness);
            flat.AddRaft(raft, refinement.Apply([.. plan.RaftBays(raft)]));
        }

        new SupportMesher(draft).Add(frames.Count > 0 ? frames : lines);
        (plan as FreePlan)?.AddRoofBeams();
        return draft.Finish();
    }

    private static void AddBottom(MeshDraft draft, IPlanDivision plan, Compartment compartment)
    {
        bool isInFrame = draft.Silo.FrameBeam is not null && compartment.Shape == CompartmentShape.Circular;
        if (compartment.Cone is not null)
        {
            new ConeMesher(draft, compartment).Add(plan.HopperFaces(compartment, compartment.Centre).Single());
        }

        int CarrierAt(Vec3 top) => draft.Node(top.At(draft.Silo.FootLevel));
        foreach (Vec3 centre in isInFrame ? [] : compartment.HopperCentres)
        {
            var mesher = new HopperMesher(draft, compartment, centre);
            Vec3[][] faces = [.. plan.HopperFaces(compartment, centre)];
            if (compartment.Hopper!.IsSteel)
            {
                mesher.Hang(faces, CarrierAt);
            }
            else
            {
                mesher.Add(faces);
            }
        }
    }
}
