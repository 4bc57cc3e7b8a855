using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Forms;

/// <summary>The loads of steel hoppers and roofs, inverted cones and outlets, against statics.</summary>
internal sealed class FormLoadTests
{
    /// <summary>Of wheat, in kN/m³: EN 1991-4 Table E.1.</summary>
    private const double Wheat = 9;

    private static readonly Project OnSteel = Silos.Cylinder(6, 0.2, 15) with
    {
        Bottom = new Bottom
        {
            Type = BottomType.Hopper,
            Material = HopperMaterial.Steel,
            HalfAngle = 30,
            Outlet = 0.5,
        },
        Support = new Support { Height = 7 },
        Product = new Product { Name = "wheat" },
    };

    private static readonly Project OnCone = OnSteel with
    {
        Bottom = new Bottom
        {
            Type = BottomType.InvertedCone,
            HalfAngle = 30,
            Thickness = 0.25,
        },
    };

    [Test]
    public void A_steel_cone_pulls_along_its_slope_from_the_inner_face()
    {
        SiloMesh mesh = SiloModel.Of(OnSteel).FullMesh;
        var loads = new LoadBuilder(mesh);
        loads.OnHopper(mesh.Geometry.Compartments[0], _ => new Traction(50));
        loads.OnOutlet(mesh.Geometry.Compartments[0], 50);
        (Vec3 At, Vec3 Force)[] pulls = ForcesOf(loads);

        double weight = 50 * Math.PI * 9;
        Assert.That(-loads.Total.Z, Is.EqualTo(weight).Within(1e-6));
        Assert.That(
            pulls.Sum(pull => -pull.Force.Dot(pull.At.At(0).Unit)),
            Is.EqualTo(weight * Math.Tan(Math.PI / 6)).Within(1).Percent
        );
        Assert.That(pulls.Select(pull => pull.At.At(0).Length), Is.All.EqualTo(3).Within(1e-6));
        Assert.That(mesh.Panels.Select(panel => panel.Part), Has.None.EqualTo(Part.Hopper));
    }

    [Test]
    public void A_steel_hopper_hands_on_the_same_force_and_moment_as_a_concrete_one()
    {
        (Vec3 Force, Vec3 Moment) Resultant(HopperMaterial material)
        {
            Bottom bottom = OnSteel.Bottom with { Material = material, Thickness = 0.05, OutletEccentricity = 1 };
            SiloMesh mesh = SiloModel
                .Of(OnSteel with { Bottom = bottom, Cells = OnSteel.Cells with { WallThickness = 0.05 } })
                .FullMesh;
            var loads = new LoadBuilder(mesh);
            loads.OnHopper(mesh.Geometry.Compartments[0], point => new Traction(20 + (5 * point.Position.Y), 3));
            return (
                loads.Total,
                ForcesOf(loads).Aggregate(default(Vec3), (sum, load) => sum + load.At.Cross(load.Force))
            );
        }

        ((Vec3 force, Vec3 moment), (Vec3 expectedForce, Vec3 expectedMoment)) = (
            Resultant(HopperMaterial.Steel),
            Resultant(HopperMaterial.Concrete)
        );
        Assert.That((force - expectedForce).Length, Is.LessThan(0.01 * expectedForce.Length));
        Assert.That((moment - expectedMoment).Length, Is.LessThan(0.02 * expectedMoment.Length));
    }

    [TestCase(HopperMaterial.Steel)]
    [TestCase(HopperMaterial.Concrete)]
    public void Twin_hoppers_and_their_slab_take_a_pressure_over_the_whole_cell(HopperMaterial material)
    {
        Bottom twins = OnSteel.Bottom with
        {
            Material = material,
            Thickness = 0.1,
            SlabThickness = 0.5,
            Outlet = null,
            Outlets =
            [
                new()
                {
                    X = -1.3,
                    Y = 0,
                    Size = 0.4,
                },
                new()
                {
                    X = 1.3,
                    Y = 0,
                    Size = 0.4,
                },
            ],
        };
        SiloMesh mesh = SiloModel.Of(OnSteel with { Bottom = twins }).FullMesh;
        Compartment cell = mesh.Geometry.Compartments[0];
        var loads = new LoadBuilder(mesh);
        loads.OnFlatBottom(cell, _ => new Traction(50));
        loads.OnHopper(cell, _ => new Traction(50));
        loads.OnOutlet(cell, 50);
        Vec3 moment = ForcesOf(loads).Aggregate(default(Vec3), (sum, load) => sum + load.At.Cross(load.Force));

        // The rib between them is 0.4 m wide.
        Assert.That(cell.Mouths.Select(mouth => mouth.SizeX), Is.EqualTo([2.2, 2.2]).Within(1e-9));
        Assert.That(-loads.Total.Z, Is.EqualTo(50 * Math.PI * 9).Within(1e-6));
        Assert.That(moment.Length / -loads.Total.Z, Is.LessThan(0.005));
    }

    [Test]
    public void An_inner_frame_takes_the_whole_bottom_and_the_wall_none_of_it()
    {
        Support frame = OnSteel.Support! with
        {
            InnerFrame = true,
            Count = 6,
            Size = 0.5,
            Beam = new() { Width = 0.7, Depth = 1 },
        };
        using Structure structure = SiloModel.Of(OnSteel with { Support = frame }).Factorise(RunControl.Quiet);
        Compartment cell = structure.Mesh.Geometry.Compartments[0];
        LoadPlan plan = Silos.PlanOf(loads =>
        {
            loads.OnFlatBottom(cell, _ => new Traction(50));
            loads.OnHopper(cell, _ => new Traction(50));
            loads.OnOutlet(cell, 50);
        });

        AnalysisResults results = CaseSolver.Solve(structure, plan, [], RunControl.Quiet);

        Assert.That(
            structure.Mesh.Columns.Select(column => results.Reactions[column.Foot][0][2]),
            Is.All.EqualTo(50 * Math.PI * 9 / 6).Within(0.01).Percent
        );
    }

    [TestCase(null)]
    [TestCase(4.0)]
    public void The_loads_over_an_inverted_cone_lie_between_the_weight_of_the_product_and_that_of_a_flat_bottom(
        double? diameter
    )
    {
        SiloModel model = SiloModel.Of(OnCone with { Bottom = OnCone.Bottom with { ConeDiameter = diameter } });
        double radius = (diameter ?? 6) / 2;
        double flat = Wheat * Math.PI * 9 * 15;
        double weight = flat - (Wheat * Math.PI * Math.Pow(radius, 3) / Math.Tan(Math.PI / 6) / 3);

        Assert.That(model.Actions.Uses[0].Solids[0].Weight, Is.EqualTo(weight).Within(0.1).Percent);
        Assert.That(-Applied(model, "A1/filling/max-vertical").Total.Z, Is.InRange(weight, flat));
    }

    // ACI 313-97 (4-6) and (4-7), for 100 kPa, K = 0.5 and 30°: the larger of the two governs.
    [TestCase(0.2, 74.27, 14.85)]
    [TestCase(0.6, 62.5, 21.65)]
    public void The_cone_takes_the_larger_pressure_of_sliding_and_of_rest(double friction, double normal, double along)
    {
        SolidState solid = SolidsTable.Find("wheat", "D2")!.For(Purpose.MaxNormal) with { K = 0.5, Mu = friction };
        BottomStress stress = new ConePressures(30, solid).Under(100);

        Assert.That((stress.Pn, stress.Pt), Is.EqualTo((normal, along)).Within(0.01));
    }

    [Test]
    public void Each_outlet_gives_the_loads_that_it_would_give_alone()
    {
        var slab = new Bottom { Type = BottomType.Slab, Thickness = 0.5 };
        BottomOutlet Outlet(double x, double y) =>
            new()
            {
                X = x,
                Y = y,
                Size = 0.5,
            };
        SiloModel several = SiloModel.Of(
            OnSteel with
            {
                Bottom = slab with { Outlets = [Outlet(0, 0), Outlet(0, 2), Outlet(-1.8, 0)] },
            }
        );
        SiloModel one = SiloModel.Of(OnSteel with { Bottom = slab with { OutletEccentricity = 2, OutletAngle = 90 } });

        Assert.That(
            several
                .LoadCases.Select(loadCase => loadCase.Id)
                .Where(name => name.StartsWith("A1/discharge/flow", StringComparison.Ordinal)),
            Is.EquivalentTo(["A1/discharge/flow-channel-at-90", "A1/discharge/flow-channel-at-180"])
        );
        Assert.That(
            ForcesOf(Applied(several, "A1/discharge/flow-channel-at-90")),
            Is.EqualTo(ForcesOf(Applied(one, "A1/discharge/flow-channel")))
        );
        Assert.That(
            ForcesOf(Applied(several, "A1/discharge/patch-1-at-0")),
            Is.EqualTo(ForcesOf(Applied(one, "A1/discharge/patch-1-at-0")))
        );
    }

    [Test]
    public void A_steel_roof_brings_its_loads_to_the_top_of_the_wall_where_they_stand()
    {
        var drive = new UserLoad
        {
            Name = "drive",
            Action = LoadAction.Imposed,
            On = "roof",
            Force = 100,
            X = 1,
            Y = -0.5,
        };
        SiloModel model = SiloModel.Of(
            OnSteel with
            {
                Roof = new Roof { Type = RoofType.Steel, Permanent = 2 },
                Loads = [drive],
            }
        );
        (Vec3 At, Vec3 Force)[] forces = ForcesOf(Applied(model, "drive"));
        Vec3 moment = forces.Aggregate(default(Vec3), (sum, load) => sum + load.At.Cross(load.Force));

        Assert.That(-Applied(model, "roof/permanent").Total.Z, Is.EqualTo(2 * Math.PI * 3.2 * 3.2).Within(0.1).Percent);
        Assert.That((moment.X, moment.Y), Is.EqualTo((50.0, 100.0)).Within(0.01));
        Assert.That(forces.Select(load => load.At.Z), Is.All.EqualTo(22));
        Assert.That(model.FullMesh.Volumes.Shells.Keys, Has.None.EqualTo(Part.Roof));
    }

    private static LoadBuilder Applied(SiloModel model, string name) =>
        LoadBuilder.Of(model.FullMesh, model.Actions.Loads.Cases[model.Actions.Loads.IndexOf(name)].Loads);

    private static (Vec3 At, Vec3 Force)[] ForcesOf(LoadBuilder loads) =>
        [.. loads.Build().Forces.Select(load => (loads.Mesh.Model.Nodes[load.Node], load.Force))];
}
