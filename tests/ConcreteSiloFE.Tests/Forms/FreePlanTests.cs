using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Forms;

internal sealed class FreePlanTests
{
    private static readonly Cells Block = new()
    {
        Rows = 2,
        Columns = 2,
        InnerDiameter = 6,
        WallThickness = 0.2,
        WallHeight = 6,
        Pitch = 6.6,
        JointWidth = 1.6,
    };

    private static readonly Cells Drawn = new()
    {
        Shape = CellShape.Plan,
        WallThickness = 0.2,
        WallHeight = 12,
    };

    // The turned block is no lattice, so it is meshed in another way altogether.
    [Test]
    public void A_block_that_is_turned_gives_the_forces_of_its_generator()
    {
        const double Turn = 20;
        DrawnCircle Circle(string name, int column, int row)
        {
            Vec3 centre = 6.6 * ((column * Plan.Direction(Turn)) + (row * Plan.Direction(Turn + 90)));
            return new()
            {
                Name = name,
                X = centre.X,
                Y = centre.Y,
                InnerDiameter = 6,
            };
        }

        Cells turned = Drawn with
        {
            WallHeight = 6,
            JointWidth = 1.6,
            Circles = [Circle("A1", 0, 0), Circle("A2", 1, 0), Circle("B1", 0, 1), Circle("B2", 1, 1)],
        };
        double[] Figures(Cells cells, double turn)
        {
            Project project = Silos.OnGround(cells) with { Mesh = new MeshOptions { Size = 0.2 } };
            Compartment between = SiloModel.Of(project).Geometry.Compartments[^1];
            LoadPlan plan = Silos.PlanOf(Silos.Pressure(between.Name, _ => 30), Silos.Pressure("A1", _ => 30));
            var forces = Silos.Forces(project, plan, ("A1", 3, 45 + turn), ("A1", 3, 225 + turn));
            return [between.Area, between.Perimeter, between.Dc, forces[0][0].Mh, forces[0][1].Nh, forces[1][1].Nh];
        }

        Assert.That(Figures(turned, Turn), Is.EqualTo(Figures(Block, 0)).Within(1).Percent);
    }

    [Test]
    public void Two_half_circles_carry_a_pressure_as_a_ring()
    {
        DrawnWall Half(double from) =>
            new()
            {
                X = from,
                Y = 0,
                ToX = -from,
                ToY = 0,
                Radius = 3.1,
            };
        Project project = Silos.OnGround(Drawn with { Walls = [Half(3.1), Half(-3.1)] });

        Compartment inside = SiloModel.Of(project).Geometry.Compartments.Single();
        Resultants forces = Silos.Forces(project, Silos.PlanOf(Silos.Pressure("R1", _ => 30)), ("R1", 6, 70))[0][0];

        Assert.That(
            (inside.Area, inside.Perimeter, inside.Dc),
            Is.EqualTo((9 * Math.PI, 6 * Math.PI, 6.0)).Within(0.1).Percent
        );
        Assert.That(forces.Nh, Is.EqualTo(30 * 3).Within(1).Percent);
        Assert.That(forces.Mh, Is.EqualTo(0).Within(0.05));
    }

    [Test]
    public void A_wall_across_a_circle_makes_two_compartments()
    {
        Cells cells = Drawn with
        {
            Circles =
            [
                new()
                {
                    Name = "S1",
                    X = 0,
                    Y = 0,
                    InnerDiameter = 6,
                },
            ],
            Walls =
            [
                new()
                {
                    X = -3,
                    Y = 0,
                    ToX = 3,
                    ToY = 0,
                    Thickness = 0.3,
                },
            ],
        };
        double angle = 2 * Math.Acos(0.15 / 3);
        double segment = 9 * (angle - Math.Sin(angle)) / 2;

        ImmutableArray<Compartment> halves = SiloModel.Of(Silos.OnGround(cells)).Geometry.Compartments;

        Assert.That(halves.Select(half => half.Area), Is.EqualTo([segment, segment]).Within(0.1).Percent);
        Assert.That(halves.Select(half => half.Dc), Is.All.EqualTo(2.85).Within(0.005));
    }

    [Test]
    public void Staggered_rows_leave_three_sided_interstices_and_pockets_close_the_recesses()
    {
        SiloGeometry silo = SiloModel
            .Of(Silos.OnGround(Block with { Layout = CellLayout.Staggered, Pockets = true }))
            .Geometry;

        Assert.That(
            silo.Compartments.Where(space => space.IsBetween).Select(space => space.Name),
            Is.EquivalentTo(["A1-A2-B1", "A2-B1-B2", "A1-A2-S", "A1-B1-W", "A2-B2-E", "B1-B2-N"])
        );
        Assert.That(silo.FindCompartment("A1-A2-B1")!.Dc, Is.EqualTo(2 * ((6.6 / Math.Sqrt(3)) - 3.2)).Within(0.005));
        Assert.That(silo.FindCell("B1")!.X, Is.EqualTo(3.3));
    }
}
