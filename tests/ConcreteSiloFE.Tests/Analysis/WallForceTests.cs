using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Analysis;

/// <summary>Whole silos at the default mesh, against closed forms and a solid model.</summary>
internal sealed class WallForceTests
{
    // Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, section 114: a long cylinder with a built-in edge.
    // With shear deformation the edge moment is less by 1 + 2η and the shear by (1 + 2η)/√(1 + η), where η = β²D/(κGt).
    [TestCase(6.46, 0.2, 12)]
    [TestCase(20, 0.35, 25)]
    [TestCase(3, 0.15, 8)]
    public void A_cylinder_has_the_hoop_force_and_the_edge_forces_of_shell_theory(
        double diameter,
        double t,
        double height
    )
    {
        const double P = 50;
        double radius = (diameter + t) / 2;
        double onMidSurface = P * diameter / 2 / radius;
        double beta = Math.Pow(3 * (1 - (0.2 * 0.2)) / (radius * radius * t * t), 0.25);
        double eta = beta * beta * t * t / (5 * (1 - 0.2));

        ImmutableArray<Response> forces = Silos.Forces(
            Silos.Cylinder(diameter, t, height),
            Silos.PlanOf(Silos.Pressure("A1", _ => P)),
            ("A1", 0.7 * height, 37),
            ("A1", 0, 37)
        );

        using IDisposable all = Assert.EnterMultipleScope();
        Assert.That(forces[0][0].Nh, Is.EqualTo(P * diameter / 2).Within(1).Percent);
        Assert.That(forces[0][0].Mh, Is.Zero.Within(0.002 * P * radius * t));
        Assert.That(
            forces[1][0].Mv,
            Is.EqualTo(-onMidSurface / (2 * beta * beta) / (1 + (2 * eta))).Within(2).Percent,
            "inner face in tension"
        );
        Assert.That(
            Math.Abs(forces[1][0].Vv),
            Is.EqualTo(onMidSurface / beta * Math.Sqrt(1 + eta) / (1 + (2 * eta))).Within(3).Percent
        );
    }

    // The same book, section 117, as a thin shell: R 5, H 10, t 0.2, and a liquid of 10 kN/m³ on the mid-surface.
    [Test]
    public void A_tank_has_the_base_moment_and_the_hoop_force_of_thin_shell_theory()
    {
        ImmutableArray<Response> forces = Silos.Forces(
            Silos.Cylinder(9.8, 0.2, 10),
            Silos.PlanOf(Silos.Pressure("A1", level => 10 * (10 - level) * 5 / 4.9)),
            [.. Enumerable.Range(0, 80).Select(n => ("A1", 0.05 * n, 0.0))]
        );

        Assert.That(forces[0][0].Mv, Is.EqualTo(-27.20).Within(5).Percent);
        Assert.That(forces.Max(force => force[0].Nh), Is.EqualTo(414.4).Within(1).Percent);
    }

    // A CalculiX model of 20-node bricks, with 30 kPa in the interstice alone: cell A1 at mid-height.
    [TestCase(1.9, new[] { 25.0, 30, 45, 135 }, new[] { 31.1, 34.8, 39.6, -3.7 }, new[] { 5.90, -6.53, -22.65, 1.23 })]
    [TestCase(0.3, new[] { 30.0, 45 }, new[] { 3.1, 5.8 }, new[] { -23.84, -36.11 })]
    public void Joints_give_the_forces_of_a_solid_model(double width, double[] angles, double[] nh, double[] mh)
    {
        ImmutableArray<Response> forces = Silos.Forces(
            Silos.Block(27, width),
            Silos.PlanOf(Silos.Pressure("A1-B2", _ => 30)),
            [.. angles.Select(angle => ("A1", 13.5, angle))]
        );

        using IDisposable all = Assert.EnterMultipleScope();
        Assert.That(forces.Select(force => force[0].Nh), Is.EqualTo(nh).Within(8));
        Assert.That(forces.Select(force => force[0].Mh), Is.EqualTo(mh).Within(0.1 * -mh.Min()));
    }

    [Test]
    public void A_rectangular_cell_has_the_corner_moment_of_a_closed_frame()
    {
        (double a, double b, double p) = (4.2, 3.2, 20);
        double corner = double.RadiansToDegrees(Math.Atan2(b, a));

        Resultants forces = Silos.Forces(
            Rectangles(1),
            Silos.PlanOf(Silos.Pressure("A1", _ => p)),
            ("A1", 12, corner - 1e-7)
        )[0][0];

        Assert.That(forces.Mh, Is.EqualTo(-p * ((a * a * a) + (b * b * b)) / (12 * (a + b))).Within(3).Percent);
        Assert.That(forces.Nh, Is.EqualTo(p * 4 / 2).Within(1).Percent, "half the pressure on the other wall");
    }

    [Test]
    public void Filling_the_neighbour_reverses_the_moment_in_a_shared_wall()
    {
        ImmutableArray<Response> forces = Silos.Forces(
            Rectangles(2),
            Silos.PlanOf(Silos.Pressure("A1", _ => 20), Silos.Pressure("A2", _ => 20)),
            ("A1", 12, 0),
            ("A2", 12, 180)
        );

        Assert.That(forces[0][0].Mh, Is.GreaterThan(1), "a full cell stretches its outer face at mid-span");
        Assert.That(forces[0][1].Mh, Is.EqualTo(-forces[0][0].Mh).Within(0.01).Percent);
        Assert.That(
            forces[1][1].Mh,
            Is.EqualTo(forces[0][0].Mh).Within(0.01).Percent,
            "each cell sees the wall in its own axes"
        );
    }

    [Test]
    public void A_door_elsewhere_grades_the_ring_without_bending_it()
    {
        Project project = Silos.Cylinder(6, 0.2, 30) with
        {
            Openings =
            [
                new Opening
                {
                    Angle = 20,
                    Width = 0.3,
                    Height = 0.3,
                },
            ],
        };

        ImmutableArray<Response> forces = Silos.Forces(
            project,
            Silos.PlanOf(Silos.Pressure("A1", level => level > 10 ? 50 : 0)),
            [.. Enumerable.Range(0, 45).Select(angle => ("A1", 20.0, (double)angle))]
        );

        Assert.That(forces.Select(force => force[0].Mh), Is.All.Zero.Within(0.02));
        Assert.That(forces.Select(force => force[0].Nh), Is.All.EqualTo(150).Within(0.5).Percent);
    }

    private static Project Rectangles(int columns) =>
        Silos.OnGround(
            new Cells
            {
                Shape = CellShape.Rectangular,
                Columns = columns,
                InnerLength = 4,
                InnerWidth = 3,
                WallThickness = 0.2,
                WallHeight = 24,
            }
        );
}
