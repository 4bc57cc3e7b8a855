using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Actions.Given;

/// <summary>The weight of a solid that the friction of a given wall load leaves for the bottom.</summary>
internal sealed record RemainingWeight(Compartment Compartment, StoredSolid Contents, Load OnWalls) : Load
{
    public override void Apply(LoadBuilder loads)
    {
        double friction = -LoadBuilder.Of(loads.Mesh, OnWalls).Total.Z;
        double pv = Math.Max(0, (Contents.Solid.UnitWeight * Contents.Column.Hc) - (friction / Contents.Column.Area));
        new BottomLoad(Compartment, Contents.State(Purpose.MaxVertical, discharge: false, verticalStress: pv)).Apply(
            loads
        );
    }
}
