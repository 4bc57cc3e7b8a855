using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;

namespace ConcreteSiloFE.Actions.Products;

/// <summary>The loads of one state on the bottom of a compartment.</summary>
internal sealed record BottomLoad(Compartment Compartment, ProductState State) : Load
{
    /// <summary>The factor by which a flow channel changes the loads round an inverted cone.</summary>
    public Func<SurfacePoint, double>? Unevenness { get; init; }

    public override void Apply(LoadBuilder loads)
    {
        if (State.OnCone is { } onCone)
        {
            OnCone(loads, onCone);
            return;
        }

        loads.OnFlatBottom(Compartment, _ => new Traction(State.OnFlat));
        if (Compartment.Hopper is not { } hopper || State.OnHopper is not { } stressAt)
        {
            return;
        }

        double apex = loads.Mesh.Geometry.FootLevel - hopper.Height;
        double onOutlet = stressAt(hopper.OutletAboveApex).Pv;
        void OnHopper(LoadBuilder builder, double frictionShare)
        {
            builder.OnOutlet(Compartment, onOutlet);
            builder.OnHopper(Compartment, point =>
            {
                BottomStress stress = stressAt(point.Level - apex);
                return new Traction(stress.Pn, frictionShare * stress.Pt);
            });
        }

        OnHopper(loads, State.InEquilibrium && !IsRegular(hopper) ? BalancingShare(loads, OnHopper) : 1);
    }

    /// <summary>Whether all its faces have the one slope that the standard's expressions assume.</summary>
    public static bool IsRegular(Hopper hopper) =>
        hopper.Shape != Projects.HopperShape.Wedge && hopper.TopX == hopper.TopY && hopper.Offset == default;

    private void OnCone(LoadBuilder loads, Func<double, BottomStress> stressAt)
    {
        Traction At(SurfacePoint point)
        {
            BottomStress stress = stressAt(point.Level - loads.Mesh.Geometry.FootLevel);
            double share = Unevenness?.Invoke(point) ?? 1;
            return point.Face.Downhill == default ? new(share * stress.Pv) : new(share * stress.Pn, share * stress.Pt);
        }

        loads.OnFaces(loads.Mesh.Wetted[Compartment.Index].Flat, At, Unevenness is null ? null : new Sampling(4));
    }

    /// <summary>
    /// The factor on the friction with which faces of unequal slope carry just the weight that is on them.
    /// </summary>
    private double BalancingShare(LoadBuilder loads, Action<LoadBuilder, double> onHopper)
    {
        double Carried(double share)
        {
            var trial = new LoadBuilder(loads.Mesh);
            onHopper(trial, share);
            return -trial.Total.Z;
        }

        Hopper hopper = Compartment.Hopper!;
        double plan = hopper.OutletArea - loads.Mesh.Wetted[Compartment.Index].Hopper.Sum(facet => facet.Push.Z);
        double weight = (State.Pvft * plan) + (State.Filling.Solid.Gamma * hopper.Volume);
        double byPressure = Carried(0);
        double byFriction = Carried(1) - byPressure;
        return byFriction > 0 ? Math.Clamp((weight - byPressure) / byFriction, 0, 2) : 1;
    }
}
