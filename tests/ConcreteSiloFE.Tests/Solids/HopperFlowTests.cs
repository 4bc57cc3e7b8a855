using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Solids;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.OdeSolvers;
using MathNet.Numerics.RootFinding;

namespace ConcreteSiloFE.Tests.Solids;

public class HopperFlowTests
{
    private static FlowFunction Function(params (double Stress, double Strength)[] points) =>
        new(points.Select(point => new FlowPoint { Stress = point.Stress, Strength = point.Strength }));

    private static OutletStudy Study(double halfAngle) =>
        new()
        {
            Friction = new Friction(40, 20),
            UnitWeight = 8,
            Shape = OutletShape.Round,
            HalfAngle = halfAngle,
            Outlet = 0.3,
            Function = Function((1, 1.2), (50, 11)),
        };

    // An independent derivation: the two equations of equilibrium, integrated from the axis to the wall.
    [TestCase(30, 19, 20, false)]
    [TestCase(40, 20, 20, false)]
    [TestCase(50, 15, 25, false)]
    [TestCase(40, 20, 30, true)]
    [TestCase(50, 25, 20, true)]
    public void The_flow_factor_is_near_that_of_the_exact_radial_stress_field(
        double inner,
        double wall,
        double halfAngle,
        bool plane
    )
    {
        var field = new RadialField(new Friction(inner, wall), halfAngle, plane);
        double exact = ExactFlowFactor(field);
        TestContext.Out.WriteLine(
            FormattableString.Invariant($"{inner} {wall} {halfAngle}: {field.FlowFactor:F3}, exact {exact:F3}")
        );
        Assert.That(field.FlowFactor, Is.EqualTo(exact).Within(10).Percent);
    }

    // σc = 1 + 0.2 σ1 meets σ1/ff at σc = 1/(1 − 0.2 ff), and an arch of that strength spans H σc/γ.
    [Test]
    public void The_outlet_against_arching_follows_from_where_the_two_lines_meet()
    {
        Obstruction arch = Study(20).Obstructions().Single();
        double exact = 150.0 / 65 / (1 - (0.2 * ExactFlowFactor(Study(20).Field))) / 8;
        Assert.That(arch.Smallest, Is.EqualTo(150.0 / 65 / (1 - (0.2 * arch.FlowFactor)) / 8).Within(1e-9));
        Assert.That(arch.Smallest, Is.EqualTo(exact).Within(4).Percent);
        Assert.That(arch.Blocks);
    }

    // σc(40) = 9 kPa and G(40°) = 3.53.
    [Test]
    public void A_flat_hopper_gives_funnel_flow_and_a_rathole_consolidated_by_filling()
    {
        OutletStudy study = Study(45) with { FillingStress = 40, ParticleSize = 0.01 };
        Assert.That(study.MassFlow, Is.False);
        Assert.That(
            study.Obstructions().Single(found => found.Cause == Blockage.Ratholing).Smallest,
            Is.EqualTo(3.53 * 9 / 8).Within(0.01)
        );
        Assert.That(
            study.Obstructions().Single(found => found.Cause == Blockage.Interlocking).Smallest,
            Is.EqualTo(0.08).Within(1e-12)
        );
    }

    [TestCase(0.2, true)]
    [TestCase(0.8, false)]
    public void A_run_warns_of_an_outlet_that_the_product_can_block(double outlet, bool blocks)
    {
        Project project = Silos.Cylinder(2.5, 0.15, 4) with
        {
            Bottom = new Bottom
            {
                Type = BottomType.Hopper,
                HalfAngle = 20,
                Outlet = outlet,
                Thickness = 0.15,
            },
            Support = new Support { Height = 4 },
            Product = new Product { Name = "flour" },
            Flow = new Flow { WallFriction = 15, Function = Study(20).Function!.Points },
            Mesh = new MeshOptions { Size = 0.8 },
        };
        IReadOnlyList<string> warnings = SiloAnalysis.Run(project).Design().Warnings;
        Assert.That(
            warnings.Any(warning => warning.Contains("against arching", StringComparison.Ordinal)),
            Is.EqualTo(blocks)
        );
    }

    // ½ (180 − 60 − 20 − 43.16) − 3, and (e^3.75 − 20)/(0.725 × 0.896).
    [TestCase(false, 25.42)]
    [TestCase(true, 34.67)]
    public void The_limit_of_mass_flow(bool plane, double limit) =>
        Assert.That(RadialField.MassFlowLimit(new Friction(30, 20), plane), Is.EqualTo(limit).Within(0.01));

    [Test]
    public void A_product_with_no_cohesion_never_arches_and_a_very_strong_one_always_does()
    {
        Assert.That(Function((2, 0.1), (10, 0.9)).CriticalStrength(1.4), Is.Zero);
        Assert.That(Function((2, 2), (10, 9)).CriticalStrength(1.4), Is.Null);
        Assert.That(() => Function((2, 1), (2, 1.5)), Throws.TypeOf<InputException>());
    }

    /// <summary>
    /// The mean stress is γ r s(θ), and the major stress lies at ψ(θ) to the radius (Sokolovski, Jenike).
    /// </summary>
    private static double ExactFlowFactor(RadialField field)
    {
        double k = field.Friction.Sin;
        int m = field.Plane ? 0 : 1;
        Vector<double> Slopes(double theta, Vector<double> state)
        {
            (double s, double cos, double sin) = (state[0], Math.Cos(2 * state[1]), Math.Sin(2 * state[1]));
            double hoop = m * s * k;

            // Radial and tangential equilibrium, linear in ds/dθ and dψ/dθ.
            Matrix<double> left = Matrix<double>.Build.DenseOfArray(
                new[,]
                {
                    { k * sin, 2 * s * k * cos },
                    { 1 - (k * cos), 2 * s * k * sin },
                }
            );
            double radial = -Math.Cos(theta) - (s * (1 + (3 * k * cos))) - (hoop * (cos - 1 + (sin / Math.Tan(theta))));
            double tangential = Math.Sin(theta) - (3 * s * k * sin) - (hoop * (sin - ((1 + cos) / Math.Tan(theta))));
            return left.Solve(Vector<double>.Build.Dense([radial, tangential]));
        }

        Vector<double> AtWall(double onAxis) =>
            RungeKutta.FourthOrder(
                Vector<double>.Build.Dense([onAxis, Math.PI / 2]),
                2e-3,
                double.DegreesToRadians(field.HalfAngle),
                300,
                Slopes
            )[^1];

        double sliding = double.DegreesToRadians(90 + ((field.Friction.Wall + field.Friction.Omega) / 2));
        double start = 2.0;
        while (AtWall(start * 0.97)[1] < sliding)
        {
            start *= 0.97;
        }

        double root = Bisection.FindRoot(onAxis => AtWall(onAxis)[1] - sliding, start * 0.97, start, 1e-6);
        return field.H * AtWall(root)[0] * (1 + k) / (2 * Degrees.Sin(field.HalfAngle));
    }
}
