using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Actions;

internal sealed class ClimateLoadTests
{
    private static readonly Wind Wind = new() { BasicVelocity = 30, Terrain = "III" };

    [TestCase(CellShape.Circular, "")]
    [TestCase(CellShape.Circular, "B1")]
    [TestCase(CellShape.Rectangular, "")]
    [TestCase(CellShape.Rectangular, "A2")]
    public void Wind_on_a_block_sums_to_the_force_on_its_enclosing_rectangle(CellShape shape, string omit)
    {
        Cells cells =
            shape == CellShape.Circular
                ? Loaded.TwoCells.Cells
                : new Cells
                {
                    Shape = shape,
                    InnerLength = 6.2,
                    InnerWidth = 6.2,
                    WallThickness = 0.2,
                    WallHeight = 15,
                };
        var silo = new Loaded(
            Loaded.Cell with
            {
                Cells = cells with { Rows = 2, Columns = 4, Omit = omit == "" ? [] : [omit] },
                Wind = Wind,
            }
        );
        (double length, double width) = shape == CellShape.Circular ? (25.6, 12.8) : (25.8, 13.0);

        // Across the block h < b, so there is one strip. Along it b < h < 2b, so there are two.
        double across = length * 20 * Qp(20) * (0.8 + 0.5 + (0.2 * ((20 / width) - 1) / 4));
        double share = ((20 / length) - 0.25) / 0.75;
        double along =
            width
            * (
                ((0.7 + (0.1 * share)) * ((width * Qp(width)) + ((20 - width) * Qp(20))))
                + ((0.3 + (0.2 * share)) * 20 * Qp(20))
            );

        Assert.That(
            new[] { silo.Force("wind/+y").Y, -silo.Force("wind/-y").Y },
            Is.All.EqualTo(across).Within(0.2).Percent
        );
        Assert.That(
            new[] { silo.Force("wind/+x").X, -silo.Force("wind/-x").X },
            Is.All.EqualTo(along).Within(0.2).Percent
        );
        Assert.That(silo.Force("wind/+y").Z, Is.Positive);
    }

    [Test]
    public void The_end_cells_of_a_block_take_the_suction_of_a_cylinder()
    {
        var silo = new Loaded(Loaded.TwoCells with { Cells = Loaded.TwoCells.Cells with { Columns = 3 }, Wind = Wind });
        double Coefficient(int cell, double angle)
        {
            Vec3 outward = Geometry.Plan.Direction(angle);
            return silo.Actions.Winds[1]
                    .OnWall(
                        silo.Geometry.Cells[cell],
                        silo.Geometry.Cells[cell].Centre + (3.2 * outward) + (19.9 * Vec3.UnitZ),
                        outward
                    ) / Qp(20);
        }

        // The front of the middle cell takes the series for a group, of EN 1993-4-1 Annex C.
        static double Series(double angle) =>
            new[] { 0.20, 0.60, 0.27, -0.05, -0.13, 0, 0.13, 0, -0.09, 0, 0.07 }
                .Select((amplitude, n) => amplitude * Math.Cos(n * angle * Math.PI / 180))
                .Sum();
        Assert.That(
            new[] { Coefficient(0, 195), Coefficient(2, 345), Coefficient(1, 270), Coefficient(1, 300) },
            Is.EqualTo(new[] { -1.5, -1.5, 1.0, Series(30) }).Within(1e-6)
        );
        Assert.That(Coefficient(1, 90), Is.EqualTo(-0.5 - (0.2 * ((20 / 6.4) - 1) / 4)).Within(1e-6));
    }

    [Test]
    public void The_wind_on_a_gallery_acts_at_half_its_height()
    {
        Project bare = Loaded.Cell with { Wind = Wind with { Height = 24, GalleryLength = 0, GalleryWidth = 0 } };
        var without = new Loaded(bare);
        var with = new Loaded(bare with { Wind = bare.Wind! with { GalleryWidth = 3 } });
        double force = with.Force("wind/+x").X - without.Force("wind/+x").X;

        Assert.That(force, Is.EqualTo(3 * 4 * Qp(24) * (1.3 + (0.2 * ((24 / 6.4) - 1) / 4))).Within(0.01).Percent);
        Assert.That((with.Moment("wind/+x").Y - without.Moment("wind/+x").Y) / force, Is.EqualTo(22).Within(1e-6));
    }

    [Test]
    public void A_lone_cylinder_has_the_same_drag_from_every_direction()
    {
        var silo = new Loaded(Loaded.Cell with { Wind = Wind });
        double drag = silo.Force("wind/+x").X;

        Assert.That(drag / (6.4 * 20 * Qp(20)), Is.InRange(0.45, 0.6));
        Assert.That(silo.Force("wind/-x+y").Y * Math.Sqrt(2), Is.EqualTo(drag).Within(1).Percent);
    }

    [Test]
    public void Snow_drifts_on_both_sides_of_an_obstacle()
    {
        var silo = new Loaded(
            Loaded.Cell with
            {
                Cells = new Cells
                {
                    Shape = CellShape.Rectangular,
                    InnerLength = 5.6,
                    InnerWidth = 3,
                    Columns = 2,
                    WallThickness = 0.2,
                    WallHeight = 6,
                },
                Snow = new Snow
                {
                    GroundLoad = 1,
                    Exceptional = true,
                    Obstacles =
                    [
                        new SnowObstacle
                        {
                            Height = 0.9,
                            X = 2.9,
                            ToX = 2.9,
                            Y = -2,
                            ToY = 2,
                        },
                    ],
                },
            }
        );
        const double area = 11.8 * 3.4;

        Assert.That(-silo.Force("snow/uniform").Z, Is.EqualTo(0.8 * area).Within(0.5).Percent);
        Assert.That(
            -silo.Force("snow/drift").Z,
            Is.EqualTo((0.8 * area) + ((1.8 - 0.8) * 5 * 3.4)).Within(0.5).Percent
        );
        Assert.That(-silo.Force("snow/exceptional").Z, Is.EqualTo(2 * 0.8 * area).Within(0.5).Percent);
        Assert.That(silo.Force("snow/exceptional-drift").Z, Is.EqualTo(2 * silo.Force("snow/drift").Z).Within(1e-6));
    }

    [Test]
    public void A_warm_product_stretches_the_cold_face_by_the_closed_form()
    {
        var silo = new Loaded(
            Loaded.Cell with
            {
                Thermal = new Thermal
                {
                    ProductTemperature = 70,
                    OutsideTemperature = 10,
                    CrackingFactor = 0.4,
                },
            }
        );
        Resultants forces = silo.Forces([silo["A1/thermal"]], (12.5, 0))[0][0];

        // M = E α ΔT t²/(12 (1 − ν)), with ΔT = 60 × 0.2/1.2 and Ecm of C30/37.
        Assert.That(
            new[] { forces.Mh, forces.Mv },
            Is.All.EqualTo(0.4 * 33e6 * 1e-5 * 10 * 0.04 / (12 * 0.8)).Within(2).Percent
        );
    }

    [Test]
    public void A_wall_between_two_warm_cells_has_no_gradient()
    {
        var silo = new Loaded(
            Loaded.Cell with
            {
                Cells = new Cells
                {
                    Shape = CellShape.Rectangular,
                    InnerLength = 3,
                    InnerWidth = 3,
                    Columns = 2,
                    WallThickness = 0.2,
                    WallHeight = 6,
                },
                Thermal = new Thermal { ProductTemperature = 40, OutsideTemperature = 10 },
            }
        );
        var shared = silo.On("A1/thermal")
            .ShellStrains.Join(silo.On("A2/thermal").ShellStrains, a => a.Shell, b => b.Shell, (a, b) => (a, b))
            .ToList();

        Assert.That(shared, Is.Not.Empty);
        Assert.That(
            shared.Select(pair => Math.Abs(pair.a.Curvature)),
            Is.All.EqualTo(0.5 * 1e-5 * 5 / 0.2).Within(1e-12)
        );
        Assert.That(shared.Select(pair => pair.a.Curvature + pair.b.Curvature), Is.All.Zero);
    }

    // Terrain III with the recommended values, from EN 1991-1-4 (4.8).
    private static double Qp(double z) =>
        (1 + (7 / Math.Log(z / 0.3))) * 0.625e-3 * Math.Pow(0.19 * Math.Pow(6, 0.07) * Math.Log(z / 0.3) * 30, 2);
}
