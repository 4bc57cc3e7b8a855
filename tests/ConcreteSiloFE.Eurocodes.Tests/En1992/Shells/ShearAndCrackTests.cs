using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992.Shells;

internal sealed class ShearAndCrackTests
{
    private static readonly DesignStrengths C30 = Sections.Strengths("C30/37");

    [Test]
    public void Shear_resistance_matches_structuralcodes()
    {
        // bw 100, d 250, Asl 200, and 50 kN on 30,000 mm², as a strip ten times as wide. (6.2a) unrounded gives 20.57.
        Assert.That(
            ShellShear.Resistance(300, 250, 2000, -500, Sections.Strengths("C20/25")) / 10,
            Is.EqualTo(20.5).Within(0.5).Percent
        );
    }

    // (6.2a) worked by hand.
    [TestCase(0, 138.7)]
    [TestCase(250, 108.7)]
    [TestCase(700, 54.7)]
    [TestCase(1300, 0)]
    public void Tension_lowers_the_shear_resistance_to_zero_and_no_further(double n, double expected) =>
        Assert.That(ShellShear.Resistance(250, 200, 1608, n, C30), Is.EqualTo(expected).Within(0.05));

    [Test]
    public void Shear_is_checked_with_the_axial_force_of_its_own_direction()
    {
        var shear = new ShellShear(Sections.Uniform(250, 50, 1608), C30);
        Assert.Multiple(() =>
        {
            Assert.That(shear.Utilisation(new ShellForces(700, 0, 0, 0, 0, 0, 54.7, 0)), Is.EqualTo(1).Within(0.002));
            Assert.That(shear.Utilisation(new ShellForces(250, 0, 0, 0, 0, 0, 0, 138.7)), Is.EqualTo(1).Within(0.002));
            Assert.That(
                shear.Utilisation(new ShellForces(1300, 0, 0, 0, 0, 0, 20, 0)),
                Is.EqualTo((20 + 156) / 138.7).Within(0.002)
            );
        });
    }

    // (6.2a) by hand, with d = 250 and the least strength: (0.035 × 1.894^1.5 × √30 + 0.15 × 500/300) × 250 = 187.
    [Test]
    public void Hoop_tension_does_not_lower_the_resistance_to_vertical_shear() =>
        Assert.That(
            new ShellShear(Sections.Uniform(300, 50, 300), C30).Utilisation(
                new ShellForces(1500, -500, 0, 0, 20, 0, 0, 187.4)
            ),
            Is.EqualTo(1).Within(0.002)
        );

    [Test]
    public void Links_carry_the_shear_and_add_tension_to_the_bars()
    {
        // 300 kN/m over z = 180 mm at 45°; the chords share a further 300 kN/m.
        SectionDesign design = SectionDesign.Of(
            new ShellForces(0, 0, 0, 0, 0, 0, 300, 0),
            Sections.Uniform(250, 50),
            C30
        );
        Assert.That(
            new[] { design.Links, design.Areas.XTop, design.Areas.XBottom },
            Is.EqualTo(new[] { 3833, 345, 345 }).Within(1)
        );
        Assert.That(
            SectionDesign.Of(new ShellForces(0, 0, 0, 0, 0, 0, 300, 0), Sections.Uniform(180, 40), C30).Failure,
            Is.EqualTo(SectionFailure.TooThinForLinks)
        );
    }

    [Test]
    public void Crack_width_in_bending_matches_XC()
    {
        // 3 ø16 in a width of 400 mm.
        var state = new CrackState(BarLayer.Of(16, 400.0 / 3, 35), 175.74, 300, 42, 86, 0.5);
        (double spacing, double width) = Cracking.Width(state, Sections.Strengths("C25/30"));
        Assert.That(new[] { spacing, width }, Is.EqualTo(new[] { 274.1, 0.1517 }).Within(0.3).Percent);
    }

    [Test]
    public void Crack_width_in_tension_follows_7_3_4_worked_by_hand()
    {
        var service = new ServiceSection(ShellSection.Of(250, _ => BarLayer.Of(16, 125, 35)), C30, 2);
        var forces = new ShellForces(700, 0, 0, 0, 0, 0, 0, 0);
        CrackedStrip strip = service.Strip(forces, true);
        var trace = new Trace();
        double width = service.CrackWidth(strip, 0, trace);
        double[] found =
        [
            service.SteelStress(strip, 0),
            trace.Steps.Single(step => step.Symbol == "s_r_max").Value,
            width,
        ];
        Assert.That(found, Is.EqualTo(new[] { 217.6, 482.6, 0.321 }).Within(0.2).Percent);
    }

    [Test]
    public void A_central_layer_of_smooth_bars_ties_the_whole_thickness()
    {
        // ø14 at 125 in 160 mm, C20: σs 162.4, ρ 0.0077, sr = 3.4 × 73 + 1.6 × 0.425 × 14/ρ = 1485, strain 0.6 σs/Es.
        var central = new BarPair(BarLayer.Of(14, 125, 73), default);
        var service = new ServiceSection(
            new ShellSection(160, central, central),
            Sections.Strengths("C20/25", "A24"),
            2
        );
        var forces = new ShellForces(200, 0, 0, 0, 0, 0, 0, 0);
        Assert.That(
            service.WidestCrack(forces, service.Strip(forces, true), 1).Width,
            Is.EqualTo(0.7235).Within(0.001)
        );
    }

    [Test]
    public void More_moment_never_gives_a_narrower_crack()
    {
        var service = new ServiceSection(ShellSection.Of(200, _ => BarLayer.Of(12, 150, 35)), C30, 2);
        IEnumerable<double> widths = Enumerable
            .Range(0, 60)
            .Select(i => new ShellForces(200, 0, 0, i / 2.0, 0, 0, 0, 0))
            .Select(forces => Math.Round(service.WidestCrack(forces, service.Strip(forces, true), 0).Width, 3));
        Assert.That(widths, Is.Ordered);
    }

    [TestCase(0)]
    [TestCase(-8)]
    [TestCase(-60)]
    public void More_steel_at_the_far_face_of_a_ring_in_tension_does_not_narrow_the_cracks_of_the_near_one(
        double moment
    )
    {
        BarLayer light = BarLayer.Of(16, 125, 35),
            heavy = BarLayer.Of(25, 100, 30.5);
        var forces = new ShellForces(700, 0, 0, moment, 0, 0, 0, 0);
        double Width(BarLayer top)
        {
            var service = new ServiceSection(
                new ShellSection(250, new BarPair(top, light), new BarPair(light, light)),
                C30,
                2
            );
            return service.WidestCrack(forces, service.Strip(forces, true), 1).Width;
        }

        // With equal faces and no moment this is the tie above, with 0.321 mm.
        Assert.That(Width(heavy), Is.EqualTo(Width(light)).Within(1).Percent.And.GreaterThan(0.32));
    }

    [Test]
    public void Cracked_bending_stresses_follow_the_closed_form()
    {
        const double Ratio = 15 * 0.005,
            D = 200;
        double x = D * (Math.Sqrt((Ratio * Ratio) + (2 * Ratio)) - Ratio),
            force = 40_000 / (D - (x / 3));
        CrackedStrip strip = CrackedStrip.Solve(250, new BarPair(default, new BarLayer(1000, 50)), 15, 0, -40);
        double[] found = [strip.CompressionDepth(), strip.BarStress(false, 50), strip.ConcreteStress];
        Assert.That(found, Is.EqualTo(new[] { x, force, 2 * force / x }).Within(0.05).Percent);
    }

    [Test]
    public void Cracked_strips_are_in_equilibrium()
    {
        var random = new Random(3);
        for (int i = 0; i < 2000; i++)
        {
            var bars = new BarPair(
                new BarLayer(200 + random.Next(3000), i % 3 == 0 ? 100 : 40),
                new BarLayer(i % 3 == 0 ? 0 : 200 + random.Next(3000), 50)
            );
            double n = random.Next(-1000, 1000),
                m = random.Next(-50, 50) * random.NextDouble();
            CrackedStrip strip = CrackedStrip.Solve(200, bars, 18, n, m);
            double top = bars.Top.Area * strip.BarStress(true, bars.Top.Axis) / 1000,
                bottom = bars.Bottom.Area * strip.BarStress(false, 50) / 1000;
            double force = top + bottom,
                moment = (top * (100 - bars.Top.Axis)) - (bottom * 50);
            for (double depth = 0.05; depth < 200; depth += 0.1)
            {
                double fibre = 0.1 * Math.Min(strip.BarStress(true, depth), 0) / 18;
                (force, moment) = (force + fibre, moment + (fibre * (100 - depth)));
            }

            Assert.That(new[] { force / 10, moment / 1000 }, Is.EqualTo(new[] { n / 10, m }).Within(0.05));
        }
    }

    // By hand: a mean tension of fctm/4 puts 2h/3 in tension, and kc = 0.4 (1 + 0.25/(2/3)) = 0.55.
    [Test]
    public void Axial_tension_deepens_the_zone_that_minimum_steel_must_hold()
    {
        double fctm = C30.Concrete.Fctm;

        Assert.That(
            Cracking.MinimumSteel(240, 240 * fctm / 4, C30),
            Is.EqualTo(1000 * 0.55 * 160 * fctm / 500).Within(0.1)
        );
    }

    // cot θ ≤ 2.5 − 0.1 N/V. The links carry 1000 mm²/m² × 435 MPa × 0.18 m × cot θ = 78.26 cot θ kN/m.
    [TestCase(0, 2.5)]
    [TestCase(750, 2.0)]
    [TestCase(4000, 1.0)]
    public void Tension_steepens_the_struts_between_links(double tension, double cot) =>
        Assert.That(
            new ShellShear(Sections.Uniform(250, 50, 300), C30, 1000).Utilisation(
                new ShellForces(tension, 0, 0, 0, 0, 0, 150, 0)
            ),
            Is.EqualTo(150 / (78.26 * cot)).Within(0.1).Percent
        );

    // Code_Aster: h 200, C35, σs 500.
    [TestCase(null, 642)]
    [TestCase(0.0, 257)]
    public void Minimum_steel_matches_Code_Aster(double? axialForce, double expected) =>
        Assert.That(
            Cracking.MinimumSteel(200, axialForce, Sections.Strengths("C35/45")),
            Is.EqualTo(expected).Within(0.5)
        );
}
