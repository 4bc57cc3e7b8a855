using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>A dust explosion: one accidental pressure on every face of one compartment at a time.</summary>
internal static class ExplosionAction
{
    public const string Name = "explosion";

    public static void Add(SiloGeometry silo, IEnumerable<CompartmentUse> uses, ActionLog log)
    {
        if (silo.Project.Product?.ExplosionPressure is not { } pressure)
        {
            return;
        }

        Term CaseOf(Compartment compartment) =>
            log.AddCase(ActionKind.Accidental, $"{compartment.Name}/{Name}", loads =>
                Apply(loads, compartment, pressure)
            );
        log.Accidents.Add((Name, ActionKind.Accidental, Term.OneOf(uses.Select(use => CaseOf(use.Compartment)))));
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

    private static void Apply(LoadBuilder loads, Compartment compartment, double pressure)
    {
        loads.OnWalls(compartment, _ => new Traction(pressure));
        loads.OnFlatBottom(compartment, _ => new Traction(pressure));
        if (compartment.Hopper is not null)
        {
            loads.OnHopper(compartment, _ => new Traction(pressure));
            loads.OnOutlet(compartment, pressure);
        }

        // The roof's elements end at the middle of the walls, so the pressure is scaled to the area inside them.
        SiloGeometry silo = loads.Mesh.Geometry;
        List<LoadedFace> roof = [.. loads.Mesh.Roof.Where(facet => silo.Holds(compartment, facet.Middle.At(0)))];
        Vec3 uplift = pressure * compartment.Area / roof.Sum(facet => facet.Area) * Vec3.UnitZ;
        loads.OnFacets(roof, _ => new Traction(0, 0, uplift));
    }
}
