using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>A dust explosion: one accidental pressure on every face of one compartment at a time.</summary>
internal static class ExplosionAction
{
    public const string Name = "explosion";

    public static void Add(Project project, IEnumerable<CompartmentUse> uses, ActionLog log)
    {
        if (project.Product?.ExplosionPressure is not { } pressure)
        {
            return;
        }

        Term CaseOf(Compartment compartment) =>
            log.AddCase(ActionKind.Accidental, $"{compartment.Name}/{Name}", new ExplosionLoad(compartment, pressure));
        log.Accidents.Add((Name, ActionKind.Accidental, Term.OneOf(uses.Select(use => CaseOf(use.Compartment)))));
        var trace = new Trace();
        trace.Given(SiloClauses.Explosion, "Reduced pressure of the vented explosion", "p_red", pressure, "kPa");
        log.AddParameters(Name, trace.Steps);
        var title = Phrase.Of($"Dust explosion");
        log.Topics.Add(new ActionTopic(ActionKind.Accidental, title, [new Working(title, trace.Steps)], []));
        log.Notices.Add(
            Notice.Assumption(
                $"""
                A dust explosion is a static pressure of {pressure:0.#} kPa on the walls,
                roof and bottom of one compartment at a time.
                The vents must keep it to that, and their recoil is not applied.
                """
            )
        );
    }
}

internal sealed record ExplosionLoad(Compartment Compartment, double Pressure) : Load
{
    private const int SamplesAcross = 8;

    /// <summary>
    /// A closed vessel is pushed nowhere. Doors, and hoppers off the centre, leave a small moment on the mesh, which
    /// the walls take back.
    /// </summary>
    public override void Apply(LoadBuilder loads)
    {
        var own = new LoadBuilder(loads.Mesh);
        OnEveryFace(own);
        Vec3 moment = default;
        foreach (NodalLoad load in own.Build().Forces)
        {
            loads.OnNode(load.Node, load.Force);
            moment += (loads.Mesh.Model.Nodes[load.Node] - Compartment.Centre).Cross(load.Force);
        }

        NodeShare[] walls =
        [
            .. loads
                .Mesh.Wetted[Compartment.Index]
                .Walls.SelectMany(face => face.Nodes.Corners())
                .Distinct()
                .Select(node => new NodeShare(node, 1)),
        ];
        foreach (
            (Vec3 arm, Vec3 force) in new[]
            {
                (Vec3.UnitZ, moment.Cross(Vec3.UnitZ)),
                (Vec3.UnitX, moment.Z * Vec3.UnitY),
            }
        )
        {
            loads.Spread(walls, -force, Compartment.Centre + arm);
            loads.Spread(walls, force, Compartment.Centre);
        }
    }

    private void OnEveryFace(LoadBuilder loads)
    {
        loads.OnWalls(Compartment, _ => new Traction(Pressure));
        loads.OnFlatBottom(Compartment, _ => new Traction(Pressure));
        if (Compartment.Hopper is not null)
        {
            loads.OnHopper(Compartment, _ => new Traction(Pressure));
            loads.OnOutlet(Compartment, Pressure);
        }

        // The roof's elements run on over the walls, so they are sampled, and the last of the error is scaled away.
        SiloGeometry silo = loads.Mesh.Geometry;
        List<LoadedFace> roof = [.. loads.Mesh.Roof.Where(facet => facet.Corners.Bounds().Overlaps(Compartment.Bay))];
        static Vec3 Upwards(LoadedFace face) => face.Corners.AreaVector() / face.Corners.AreaVector().Z;
        void Lift(LoadBuilder on, double pressure) =>
            on.OnFaces(
                roof,
                point =>
                    silo.Holds(Compartment, point.Position.At(0))
                        ? new Traction(0, 0, pressure * Upwards(point.Face))
                        : default,
                new Sampling(SamplesAcross)
            );
        var unit = new LoadBuilder(loads.Mesh);
        Lift(unit, 1);
        Lift(loads, unit.Total.Z > 0 ? Pressure * Compartment.Area / unit.Total.Z : 0);
    }
}
