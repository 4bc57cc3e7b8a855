using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Forms;

internal sealed class PolygonTests
{
    private static readonly Cells Hexagon = new()
    {
        Shape = CellShape.Hexagonal,
        InnerDiameter = 5,
        WallThickness = 0.2,
        WallHeight = 24,
    };

    // A regular polygon under pressure is a ring of beams with fixed ends: p a² / 24 in the middle, and p r along them.
    [Test]
    public void The_walls_of_a_hexagon_are_beams_with_fixed_ends()
    {
        Resultants middle = Silos.Forces(
            Silos.OnGround(Hexagon),
            Silos.PlanOf(Silos.Pressure("A1", _ => 30)),
            ("A1", 12, 60)
        )[0][0];

        Assert.That(middle.Nh, Is.EqualTo(30 * 2.5).Within(1).Percent);
        Assert.That(middle.Mh, Is.EqualTo(30 * Math.Pow(5.2 * Math.Tan(Math.PI / 6), 2) / 24).Within(7).Percent);
    }

    // A clamped hexagon lies between its two circles, whose centres have p r² (1 + ν) / 16.
    [Test]
    public void The_roof_of_a_hexagon_bends_between_the_circles_inside_and_round_it()
    {
        Project project = Silos.OnGround(Hexagon with { WallThickness = 0.5, WallHeight = 1 }) with
        {
            Roof = new Roof { Thickness = 0.08 },
        };
        using Structure structure = SiloModel.Of(project).Factorise(RunControl.Quiet);
        var field = new PanelField(
            structure.Mesh.Panels.Single(panel => panel.Part == Part.Roof),
            structure.Mesh.Model
        );
        Gauge centre = field.GaugeAt(field.Locator.Find(default)!.Value);

        Resultants forces = structure.Read(
            Silos.PlanOf(loads => loads.OnRoof(_ => new Traction(10))),
            [centre],
            RunControl.Quiet
        )[0][0];

        double inner = 10 * 2.75 * 2.75 * 1.2 / 16;
        Assert.That(new[] { -forces.Mh, -forces.Mv }, Is.All.InRange(inner, 1.17 * inner));
    }

    [Test]
    public void Octagons_leave_squares_between_them()
    {
        Cells cells = Hexagon with { Shape = CellShape.Octagonal, Rows = 2, Columns = 2 };
        ImmutableArray<Compartment> faces = SiloModel.Of(Silos.OnGround(cells)).Geometry.Compartments;
        double side = (5.2 * (Math.Sqrt(2) - 1)) - 0.2;

        Assert.That(faces.Select(face => face.Name), Is.EqualTo(["A1", "A2", "B1", "B2", "A1-B2"]));
        Assert.That((faces[0].Area, faces[0].Dc), Is.EqualTo((50 * (Math.Sqrt(2) - 1), 5.0)).Within(1e-5));
        Assert.That((faces[4].Area, faces[4].Perimeter), Is.EqualTo((side * side, 4 * side)).Within(1e-5));
    }

    [TestCase(CellShape.Rectangular)]
    [TestCase(CellShape.Circular)]
    public void A_grid_that_is_drawn_gives_the_forces_of_its_generator(CellShape shape)
    {
        var plan = new Cells
        {
            Shape = CellShape.Plan,
            WallThickness = 0.2,
            WallHeight = 4,
        };
        static DrawnWall Wall(double x, double y, double toX, double toY) =>
            new()
            {
                X = x,
                Y = y,
                ToX = toX,
                ToY = toY,
            };
        static DrawnCircle Circle(string name, double x, double y) =>
            new()
            {
                Name = name,
                X = x,
                Y = y,
                InnerDiameter = 6,
            };
        (Cells generated, Cells drawn) =
            shape == CellShape.Circular
                ? (
                    plan with
                    {
                        Shape = shape,
                        Rows = 2,
                        Columns = 2,
                        InnerDiameter = 6,
                        Pitch = 6.5,
                        JointWidth = 1.8,
                    },
                    plan with
                    {
                        JointWidth = 1.8,
                        Circles =
                        [
                            Circle("B2", 16.5, 6.5),
                            Circle("A1", 10, 0),
                            Circle("A2", 16.5, 0),
                            Circle("B1", 10, 6.5),
                        ],
                    }
                )
                : (
                    plan with
                    {
                        Shape = shape,
                        InnerLengths = [3, 4.5],
                        InnerWidth = 3.5,
                    },
                    plan with
                    {
                        Walls =
                        [
                            Wall(0, 0, 7.9, 0),
                            Wall(7.9, 3.7, 7.9, 0),
                            Wall(0, 3.7, 7.9, 3.7),
                            Wall(0, 0, 0, 3.7),
                            Wall(3.2, 0, 3.2, 3.7),
                        ],
                        Names =
                        [
                            new()
                            {
                                Name = "A1",
                                X = 1.6,
                                Y = 1.85,
                            },
                        ],
                    }
                );
        double[] Forces(Cells cells) =>
            [
                .. Silos
                    .Forces(
                        Silos.OnGround(cells),
                        Silos.PlanOf(Silos.Pressure("A1", _ => 30)),
                        ("A1", 2, 45),
                        ("A1", 0.3, 200)
                    )
                    .SelectMany(point => new[] { point[0].Nh, point[0].Mh, point[0].Mv }),
            ];

        Assert.That(SiloAnalysis.Validate(Silos.OnGround(drawn)), Is.Empty);
        Assert.That(Forces(drawn), Is.EqualTo(Forces(generated)).Within(0.1).Percent);
    }
}
