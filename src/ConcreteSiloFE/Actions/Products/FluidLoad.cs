using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>A fluidised powder on the walls and the bottom of its compartment.</summary>
internal sealed record FluidLoad(CompartmentUse Use, double UnitWeight) : Load
{
    public const string Name = "fluidised";

    public override void Apply(LoadBuilder loads)
    {
        double foot = loads.Mesh.Geometry.FootLevel;
        Traction OnFace(SurfacePoint point) => new(At(point.Level));
        loads.OnWalls(Use.Compartment, OnFace);
        loads.OnFlatBottom(Use.Compartment, OnFace);
        if (Use.Compartment.Hopper is { } hopper)
        {
            loads.OnHopper(Use.Compartment, OnFace);
            loads.OnOutlet(Use.Compartment, At(foot - hopper.Depth));
        }
    }

    private double At(double level) => FluidisedPowder.Pressure(UnitWeight, Use.SurfaceLevel - level);
}
