using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992.Shells;

internal sealed class SandwichTests
{
    private static readonly DesignStrengths C35 = Sections.Strengths("C35/45");

    // Code_Aster test ssls134a: h 200, bars 40 from each face, C35/45, fyk 500.
    [TestCase(1000, 0, 1150, 1150)]
    [TestCase(0, 100, 1584, 0)]
    [TestCase(2000, 100, 4217, 383)]
    public void Force_and_moment_along_x_match_Code_Aster(double nx, double mx, double top, double bottom)
    {
        SteelAreas areas = Design(new ShellForces(nx, 0, 0, mx, 0, 0, 0, 0)).Areas;
        Assert.That(
            new[] { areas.XTop, areas.XBottom, areas.YTop, areas.YBottom },
            Is.EqualTo(new[] { top, bottom, 0, 0 }).Within(0.2).Percent
        );
    }

    [Test]
    public void Opposite_moments_need_a_little_more_than_Code_Aster_as_the_struts_are_cracked()
    {
        SteelAreas areas = Design(new ShellForces(0, 0, 0, 100, -75, 0, 0, 0)).Areas;
        Assert.That(new[] { areas.XTop / 1584, areas.YBottom / 1156 }, Is.All.InRange(0.98, 1.15));
        Assert.That(areas.XBottom + areas.YTop, Is.Zero);
    }

    // Annex F worked by hand, with a lever arm of 200 mm and the bars at the centres of the layers.
    [TestCase(0, 0, 400, 0, 0, 0, new[] { 460, 460, 460, 460 })]
    [TestCase(0, 0, 0, 0, 0, 30, new[] { 345, 345, 345, 345 })]
    [TestCase(600, -1500, 300, 0, 0, 0, new[] { 759, 0, 759, 0 })]
    [TestCase(400, -200, 150, 20, 20, 25, new[] { 1150, 460, 259, 0 })]
    public void Layer_rules_follow_Annex_F(
        double nx,
        double ny,
        double nxy,
        double mx,
        double my,
        double mxy,
        int[] expected
    )
    {
        IEnumerable<double> Layer(double side)
        {
            PlaneTensor applied = (-0.5 * new PlaneTensor(nx, ny, nxy)) - (side / 0.2 * new PlaneTensor(mx, my, mxy));
            PlaneTensor bars = Membrane.Struts(applied) - applied;
            return [1000 * bars.X / C35.Fyd, 1000 * bars.Y / C35.Fyd];
        }

        Assert.That(Layer(1).Concat(Layer(-1)), Is.EqualTo(expected).Within(0.5));
    }

    [Test]
    public void Compression_beyond_the_concrete_goes_to_bars_at_the_strain_of_its_peak()
    {
        // (6000 − 23.33 × 200) kN/m at 400 MPa, shared by two faces.
        SectionDesign design = Design(new ShellForces(0, -6000, 0, 0, 0, 0, 0, 0));
        Assert.That(new[] { design.Areas.YTop, design.Areas.YBottom }, Is.All.EqualTo(1667).Within(1).Percent);
        Assert.That(design.Failure, Is.EqualTo(SectionFailure.None));
    }

    [TestCase(0, 1300, 0, 0, SectionFailure.ConcreteCrushes)]
    [TestCase(0, 1150, 0, 0, SectionFailure.None)]
    [TestCase(-10000, 0, 0, 0, SectionFailure.TooMuchSteel)]
    [TestCase(0, 0, 450, 0, SectionFailure.TooMuchSteel)]
    [TestCase(0, 0, 0, 900, SectionFailure.ShearStrutsCrush)]
    public void An_overloaded_section_fails(double nx, double nxy, double mx, double vx, SectionFailure failure) =>
        Assert.That(Design(new ShellForces(nx, 0, nxy, mx, 0, 0, vx, 0)).Failure, Is.EqualTo(failure));

    [Test]
    public void Random_designs_hold_on_every_facet_and_are_close_to_Capra_Maury()
    {
        var random = new Random(1992);
        List<double> ratios = [],
            utilisations = [];
        double ours = 0,
            theirs = 0;
        for (int i = 0; i < 4000; i++)
        {
            ShellSection levels = Sections.RandomLevels(random);
            ShellForces forces = Sections.RandomForces(random, levels.Thickness, C35);
            SectionDesign design = SectionDesign.Of(forces, levels, C35);
            if (design.Failure != SectionFailure.None)
            {
                continue;
            }

            // One more mm²/m keeps rounding from counting as a failure where next to no steel is needed.
            ShellSection section = ShellSection.Of(levels.Thickness, layer =>
                levels[layer] with
                {
                    Area = design.Areas[layer] + 1,
                }
            );
            utilisations.Add(FacetOracle.Utilisation(forces, section, C35));
            if (FacetOracle.CapraMaury(forces, levels, C35) is { } reference and > 100)
            {
                ratios.Add(design.Areas.Total / reference);
                (ours, theirs) = (ours + design.Areas.Total, theirs + reference);
            }
        }

        TestContext.Out.WriteLine(
            $"{utilisations.Count} sets, worst {utilisations.Max():F4}; "
                + $"mean {ratios.Average():F3}, total {ours / theirs:F3}"
        );
        Assert.That(utilisations, Has.Count.GreaterThan(3500).And.All.LessThan(1.001));
        Assert.That(new[] { ratios.Average(), ours / theirs }, Is.All.InRange(0.98, 1.15));
    }

    private static SectionDesign Design(ShellForces forces) => SectionDesign.Of(forces, Sections.Uniform(200, 40), C35);
}
