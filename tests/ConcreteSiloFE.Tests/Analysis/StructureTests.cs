using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Solver;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Analysis;

internal sealed class StructureTests
{
    [Test]
    public void A_rounded_factor_that_upsets_the_equilibrium_gives_way_to_a_full_one()
    {
        Project project = Silos.Cylinder(6, 0.2, 10) with
        {
            Foundation = new Foundation
            {
                Type = FoundationType.Raft,
                Thickness = 1,
                SubgradeModulus = 1000,
            },
        };
        SiloModel model = Silos.Model(project);
        using var structure = new Structure(
            model.FullMesh,
            RunControl.Quiet,
            refusal => refusal,
            FactorPrecision.FiveBytes
        );
        Assert.That(structure.Solver.Factor.Precision, Is.EqualTo(FactorPrecision.FiveBytes));

        AnalysedSilo silo = structure.Analyse(project, model.Actions.Loads, RunControl.Quiet);

        Assert.That(structure.Solver.Factor.Precision, Is.EqualTo(FactorPrecision.Full));
        Assert.That(silo.Results.Equilibrium.Select(sums => sums.Error), Is.All.LessThan(1e-6));
    }

    private static readonly Project Cylinder = Silos.Cylinder(6, 0.2, 6);

    [Test]
    public void A_silo_with_no_support_is_refused_with_a_part_a_place_and_a_direction()
    {
        SiloMesh mesh = Silos.Model(Cylinder).FullMesh;

        InputException refusal = Assert.Throws<InputException>(() =>
            new Structure(mesh with { Model = mesh.Model with { Restraints = [] } }, RunControl.Quiet, same =>
                same
            ).Factorised()
        )!;

        Assert.That(
            refusal.Message,
            Does.Match(
                @"^wall A1, at x .*, level .* m: the structure is a mechanism: nothing holds it in direction \w+"
            )
        );
    }

    [Test]
    public void A_mesh_too_large_for_the_memory_is_refused_with_a_size_that_fits()
    {
        const long Memory = 8_000_000_000;
        SiloGeometry silo = GeometryBuilder.Build(Silos.Block(30));

        InputError error = Assert.Throws<InputException>(() => SizeGuard.Check(silo, 0.01, Memory))!.Errors.Single();
        double offered = double.Parse(
            error.Message.Split("A size of ")[1].Split(' ')[0],
            System.Globalization.CultureInfo.InvariantCulture
        );

        Assert.That(error.Key, Is.EqualTo("mesh.size"));
        Assert.That(error.Message, Does.Contain("GB"));
        Assert.DoesNotThrow(() => SizeGuard.Check(silo, offered, Memory));
        Assert.Throws<InputException>(() => SizeGuard.Check(silo, 0.8 * offered, Memory));
    }

    // Membrane theory: a pressure p on a cone gives a hoop force p·r/cos β, and the load below a ring hangs on its
    // meridians.
    [Test]
    public void A_cone_carries_a_pressure_as_a_membrane()
    {
        Project project = Silos.Cylinder(12, 0.15, 4) with
        {
            Bottom = new Bottom
            {
                Type = BottomType.Hopper,
                HalfAngle = 30,
                Outlet = 0.6,
                Thickness = 0.15,
            },
            Support = new Support { Height = 11 },
            Mesh = new MeshOptions { Size = 0.7 },
        };

        AnalysedSilo silo = Analyse(project, loads =>
        {
            loads.OnHopper(loads.Mesh.Geometry.Compartments[0], _ => new Traction(100));
            loads.OnOutlet(loads.Mesh.Geometry.Compartments[0], 100);
        });

        DesignPoint point = silo
            .Layout.Points.Where(point => point.Panel.Part == Part.Hopper)
            .MinBy(point => Math.Abs(point.Level - 6))!;
        double middle = point.Position.At(0).Length;
        double inner = middle - 0.075;
        Assert.That(silo.ForcesAt(point)[0].Nh, Is.EqualTo(100 * inner / double.CosPi(1 / 6.0)).Within(1).Percent);
        Assert.That(
            silo.ForcesAt(point)[0].Nv,
            Is.EqualTo(100 * inner * inner / (2 * middle * double.CosPi(1 / 6.0))).Within(1).Percent
        );
    }

    // Statics of a circular plate: the shear is q·r/2, and the moments at the centre and at radius r differ by q·r²(3 +
    // ν)/16.
    [Test]
    public void A_roof_is_designed_for_the_moment_at_the_face_of_the_wall_and_the_shear_near_it()
    {
        AnalysedSilo silo = Analyse(Cylinder with { Roof = new Roof { Thickness = 0.2 } }, loads =>
            loads.OnRoof(_ => new Traction(10))
        );

        DesignPoint[] roof = [.. silo.Layout.Points.Where(point => point.Panel.Part == Part.Roof)];
        Resultants At(double x) => silo.ForcesAt(roof.MinBy(point => (point.Chart - new Vec3(x, 0, 0)).Length)!)[0];
        Assert.That(roof.Max(point => point.Chart.Length), Is.EqualTo(3).Within(1e-4));
        Assert.That(At(3).Mh - At(0).Mh, Is.EqualTo(10 * 9 * 3.2 / 16).Within(3).Percent);
        Assert.That(Math.Abs(At(3).Vh), Is.EqualTo(10 * (3 - 0.15) / 2).Within(3).Percent);
    }

    // Statics: with every cell full, the hoops of both cells cross the neck of a joint.
    [Test]
    public void The_neck_of_a_joint_is_designed_for_the_hoop_force_and_no_other_point_lies_in_a_joint()
    {
        Project project = Silos.Block(20);
        project = project with
        {
            Cells = project.Cells with { Rows = 1 },
            Mesh = new MeshOptions { Size = 0.6 },
        };

        AnalysedSilo silo = Analyse(project, loads =>
        {
            Silos.Pressure("A1", _ => 50)(loads);
            Silos.Pressure("A2", _ => 50)(loads);
        });

        DesignPoint[] inJoint =
        [
            .. silo.Layout.Points.Where(point => point.Panel.Owner!.Name == "A1" && Plan.Between(point.Angle, 0) < 16),
        ];
        Assert.That(inJoint.Select(point => point.Angle), Is.All.Zero);
        Assert.That(
            silo.ForcesAt(inJoint.MinBy(point => Math.Abs(point.Level - 15))!)[0].Nh,
            Is.EqualTo(50 * 3.23).Within(3).Percent
        );
    }

    private static AnalysedSilo Analyse(Project project, Action<LoadBuilder> loads)
    {
        using Structure structure = Silos.Model(project).Factorise(RunControl.Quiet);
        return structure.Analyse(project, Silos.PlanOf(loads), RunControl.Quiet);
    }
}
