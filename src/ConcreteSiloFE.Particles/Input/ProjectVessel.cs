using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Particles.Engine;
using ConcreteSiloFE.Particles.Vessels;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Solids;

namespace ConcreteSiloFE.Particles.Input;

/// <summary>A compartment of a project as a vessel, with its product.</summary>
internal sealed record ProjectVessel(string Title, string Compartment, VesselForm Form, StoredSolid Stored)
{
    /// <summary>In kg/m³, from the upper unit weight that the design takes.</summary>
    public double BulkDensity => Stored.Solid.UnitWeight * 1000 / GrainPhysics.EarthGravity;

    public static ProjectVessel Of(Project project, string? compartment)
    {
        SiloGeometry silo = SiloModel.Of(project).Geometry;
        ProductStudy study = ProductStudy.Of(project, silo, compartment);
        Compartment bin = study.Compartment;
        var outline = new PlanOutline(bin.Shape == CompartmentShape.Circular, 0, 0, bin.SizeX, bin.SizeY);
        var plan = new VesselPlan(outline, bin.Area, bin.Perimeter, bin.Dc);
        if (bin.Shape == CompartmentShape.Interstice)
        {
            var face = silo.Graph.Interstices[bin.Index - silo.Cells.Length];
            double outside = 2 * face.Joint.Near.OuterRadius;
            plan = plan with
            {
                Neighbours =
                [
                    .. face.Cells.Select(cell => PlanOutline.Circle(outside, cell.X - bin.X, cell.Y - bin.Y)),
                ],
            };
        }

        ParticleRefusal.Unless(
            project.Bottom.Type is BottomType.Hopper or BottomType.Slab or BottomType.Ground
                && bin.Shape is CompartmentShape.Circular or CompartmentShape.Rectangular or CompartmentShape.Interstice
                && HasItsArea(plan),
            "compartment",
            $"""
            The shape of {bin.Name} cannot be taken from the project. Describe it in the file of a vessel, as a cylinder
            or a box with its hoppers and inserts.
            """
        );
        var form = new VesselForm(plan, silo.WallHeight) { Outlets = OutletsOf(bin, project.Bottom) };
        return new ProjectVessel(project.Name, bin.Name, form, study.Stored);
    }

    /// <summary>Whether the walls that the grains will meet enclose the compartment's area.</summary>
    private static bool HasItsArea(VesselPlan plan)
    {
        const int Side = 200;
        const double Tolerance = 0.03;
        PlanOutline box = plan.Outline;
        double Share(int line) => ((line + 0.5) / Side) - 0.5;
        int inside = Enumerable
            .Range(0, Side * Side)
            .Count(n => plan.Contains(new Fem.Vec3(box.SizeX * Share(n % Side), box.SizeY * Share(n / Side), 0)));
        return Math.Abs((box.SizeX * box.SizeY * inside / (Side * Side)) - plan.Area) <= Tolerance * plan.Area;
    }

    private static ImmutableArray<VesselOutlet> OutletsOf(Compartment bin, Bottom bottom)
    {
        static string NameOf(int index) => FormattableString.Invariant($"{index + 1}");
        if (bin.Hopper is { } hopper)
        {
            bool isRound = hopper.Shape == HopperShape.Cone;
            VesselOutlet Under(Fem.Vec3 centre, int index)
            {
                Fem.Vec3 at = centre - bin.Centre;
                var opening = new PlanOutline(
                    isRound,
                    at.X + hopper.Offset.X,
                    at.Y + hopper.Offset.Y,
                    hopper.OutletX,
                    hopper.OutletY
                );
                var top = new PlanOutline(isRound, at.X, at.Y, hopper.TopX, hopper.TopY);
                return new(NameOf(index), opening, new VesselFrustum(opening, -hopper.Depth, top, 0));
            }

            return [.. bin.HopperCentres.Select(Under)];
        }

        if (bottom.Outlets.Count > 0)
        {
            return
            [
                .. bin.Outlets.Select(
                    (outlet, n) =>
                        new VesselOutlet(NameOf(n), PlanOutline.Circle(outlet.Size, outlet.Offset.X, outlet.Offset.Y))
                ),
            ];
        }

        var offset = bottom.OutletEccentricity * Plan.Direction(bottom.OutletAngle);
        return bin.Shape != CompartmentShape.Interstice && bottom.Outlet is { } size
            ? [new VesselOutlet(NameOf(0), PlanOutline.Circle(size, offset.X, offset.Y))]
            : [];
    }
}
