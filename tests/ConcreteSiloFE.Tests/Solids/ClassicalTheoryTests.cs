using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Studies.Solids;
using MathNet.Numerics.Integration;

namespace ConcreteSiloFE.Tests.Solids;

public class ClassicalTheoryTests
{
    private const double Gamma = 9;
    private const double Diameter = 6;

    private static BinShape Silo(double halfAngle = 15, bool plane = false, double wallFriction = 18) =>
        new(
            Gamma,
            new Friction(30, wallFriction),
            0.5,
            Diameter / 4,
            Diameter,
            20,
            new Funnel(halfAngle, 3 / Degrees.Tan(halfAngle), 0.5, plane)
        );

    private static PressureTheory Theory(string label, BinShape? bin = null) =>
        new ClassicalTheories(bin ?? Silo()).All().Single(theory => theory.Label == label);

    private static IEnumerable<string> Labels() => new ClassicalTheories(Silo()).All().Select(theory => theory.Label);

    private static double Integral(Func<double, double> f, double from, double to) =>
        SimpsonRule.IntegrateComposite(f, from, to, 4000);

    [TestCaseSource(nameof(Labels))]
    public void Wall_friction_and_bottom_load_carry_the_weight(string label)
    {
        Func<double, Pressures> at = Theory(label).Wall.At!;
        double perimeterOverArea = label == "airy filling" ? 2 / Diameter : 4 / Diameter;
        double carried = at(20).Vertical + (perimeterOverArea * Integral(z => at(z).Friction, 0, 20));
        Assert.That(carried, Is.EqualTo(Gamma * 20).Within(0.01).Percent);
        Assert.That(at(1e-5).Vertical, Is.EqualTo(Gamma * 1e-5).Within(0.01).Percent);
    }

    [Test]
    public void The_hopper_wall_and_the_outlet_carry_the_weight_and_the_surcharge(
        [Values] bool plane,
        [Values(4, 15)] double halfAngle
    )
    {
        BinShape bin = Silo(halfAngle, plane);
        double tan = Degrees.Tan(halfAngle);
        double height = bin.Hopper!.Height;
        double Area(double x) => plane ? 2 * x * tan : Math.PI * x * x * tan * tan;
        double Perimeter(double x) => plane ? 2 : 2 * Math.PI * x * tan;
        PressureTheory[] theories = [.. new ClassicalTheories(bin).All().Where(theory => theory.Hopper is not null)];
        Assert.That(theories, Has.Length.EqualTo(8));
        foreach (PressureTheory theory in theories)
        {
            Func<double, Pressures> at = theory.Hopper!.At!;
            double up =
                Integral(x => Perimeter(x) * ((at(x).Normal * tan) + at(x).Friction), 0.5, height)
                + (at(0.5).Vertical * Area(0.5));
            double down = (Gamma * Integral(Area, 0.5, height)) + (at(height).Vertical * Area(height));
            Assert.That(up, Is.EqualTo(down).Within(0.01).Percent, theory.Label);
        }
    }

    [TestCase("janssen filling")]
    [TestCase("reimbert filling")]
    [TestCase("walker discharge")]
    [TestCase("walters filling")]
    [TestCase("walters discharge")]
    [TestCase("jenike filling")]
    [TestCase("carson-jenkyn filling")]
    public void At_great_depth_the_wall_carries_each_slice(string label) =>
        Assert.That(Theory(label).Wall.At!(1e4).Friction, Is.EqualTo(Gamma * Diameter / 4).Within(0.01).Percent);

    [TestCase("janssen filling", 0.5)]
    [TestCase("rankine filling", 1.0 / 3)]
    [TestCase("airy filling", 1.0 / 3)]
    [TestCase("reimbert filling", 2.0 / 3)]
    [TestCase("walker filling", 1.0 / 3)]
    [TestCase("walker discharge", 1.0 / 3)]
    [TestCase("walters filling", 1.0 / 3)]
    [TestCase("walters discharge", 3)]
    [TestCase("jenike filling", 0.4)]
    public void Near_the_surface_of_a_smooth_wall_the_pressure_is_K_gamma_z(string label, double k) =>
        Assert.That(
            Theory(label, Silo(wallFriction: 0.01)).Wall.At!(0.01).Normal,
            Is.EqualTo(k * Gamma * 0.01).Within(0.1).Percent
        );

    [TestCase(3)]
    [TestCase(40)]
    public void Airy_gives_the_largest_thrust_of_any_wedge(double depth)
    {
        double Thrust(double slope)
        {
            double reach = Math.Min(Diameter, depth / Degrees.Tan(slope));
            double weight = Gamma * reach * (depth - (reach * Degrees.Tan(slope) / 2));
            return weight / (Degrees.Tan(18) + (1 / Degrees.Tan(slope - 30)));
        }

        double largest = Enumerable.Range(3001, 5998).Max(step => Thrust(step / 100.0));
        Func<double, Pressures> at = Theory("airy filling").Wall.At!;
        Assert.That(Integral(z => at(z).Normal, 0, depth), Is.EqualTo(largest).Within(0.01).Percent);
    }

    // Walters' BD for a cylinder, as Oliveira (2019) prints it in expressions 4.47 and 4.53.
    [TestCase(false, 1)]
    [TestCase(true, -1)]
    public void Walters_hopper_with_upright_walls_is_his_cylinder(bool passive, int sign)
    {
        double c = Math.Pow(Degrees.Tan(18) / Degrees.Tan(30), 2);
        double y = 2 * (1 - Math.Pow(1 - c, 1.5)) / (3 * c);
        double bd = Degrees.Tan(18) * 0.75 / (1.25 + (sign * y));
        Assert.That(
            HopperTheories.Walters(new Friction(30, 18), 0, plane: false, passive).Friction,
            Is.EqualTo(bd).Within(1e-9)
        );
    }

    [Test]
    public void Jenike_tends_to_the_radial_field_at_the_apex([Values] bool plane)
    {
        double width = 2 * 0.01 * Degrees.Tan(15);
        double radial = new RadialField(new Friction(30, 18), 15, plane).WallStress * Gamma * width;
        Assert.That(
            Theory("jenike discharge", Silo(plane: plane)).Hopper!.At!(0.01).Normal,
            Is.EqualTo(radial).Within(0.5).Percent
        );
    }

    [Test]
    public void A_theory_outside_its_range_says_why()
    {
        Assert.That(
            Theory("jenike discharge", Silo(halfAngle: 50)).Hopper!.Fault?.ToString(),
            Does.Contain("mass flow")
        );
        Assert.That(Theory("walters discharge", Silo(halfAngle: 50)).Hopper!.Fault?.ToString(), Does.Contain("31.9°"));
        Assert.That(Theory("airy filling", Silo(wallFriction: 35)).Wall.Fault?.ToString(), Does.Contain("exceeds"));
    }
}
