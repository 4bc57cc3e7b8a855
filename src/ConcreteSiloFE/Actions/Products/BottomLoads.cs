using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>Puts a state's loads on the bottom of a compartment.</summary>
internal static class BottomLoads
{
    public static void Apply(LoadBuilder loads, Compartment compartment, ProductState state)
    {
        loads.OnFlatBottom(compartment, _ => new Traction(state.OnFlat));
        if (compartment.Hopper is not { } hopper || state.OnHopper is not { } stressAt)
        {
            return;
        }

        double apex = loads.Mesh.Geometry.FootLevel - hopper.Height;
        double onOutlet = stressAt(hopper.OutletAboveApex).Pv;
        void OnHopper(LoadBuilder builder, double frictionShare)
        {
            builder.OnOutlet(compartment, onOutlet);
            builder.OnHopper(compartment, point =>
            {
                BottomStress stress = stressAt(point.Level - apex);
                return new Traction(stress.Pn, frictionShare * stress.Pt);
            });
        }

        OnHopper(
            loads,
            state.InEquilibrium && !IsRegular(hopper) ? BalancingShare(loads, compartment, state, OnHopper) : 1
        );
    }

    /// <summary>Whether all its faces have the one slope that the standard's expressions assume.</summary>
    public static bool IsRegular(Hopper hopper) =>
        hopper.Shape != Projects.HopperShape.Wedge && hopper.TopX == hopper.TopY && hopper.Offset == default;

    /// <summary>
    /// The factor on the friction with which faces of unequal slope carry just the weight that is on them.
    /// </summary>
    private static double BalancingShare(
        LoadBuilder loads,
        Compartment compartment,
        ProductState state,
        Action<LoadBuilder, double> onHopper
    )
    {
        double Carried(double share)
        {
            var trial = new LoadBuilder(loads.Mesh);
            onHopper(trial, share);
            return -trial.Total.Z;
        }

        Hopper hopper = compartment.Hopper!;
        double plan = hopper.OutletArea - loads.Mesh.Wetted[compartment.Index].Hopper.Sum(facet => facet.Push.Z);
        double weight = (state.Pvft * plan) + (state.Filling.Solid.Gamma * hopper.Volume);
        double byPressure = Carried(0);
        double byFriction = Carried(1) - byPressure;
        return byFriction > 0 ? Math.Clamp((weight - byPressure) / byFriction, 0, 2) : 1;
    }
}
