using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992.Shells;

internal sealed class ResistanceTests
{
    private static readonly DesignStrengths C30 = Sections.Strengths("C30/37");

    // A separate strain-compatibility calculation: h 250, 1608 mm²/m at depths 45 and 205.
    [TestCase(700, 72.0)]
    [TestCase(0, 130.9)]
    [TestCase(-1500, 238.5)]
    [TestCase(-1500, -238.5)]
    public void Points_of_the_interaction_diagram_are_fully_used(double n, double m) =>
        Assert.That(
            new ShellResistance(Sections.Uniform(250, 45, 1608), C30).Utilisation(
                new ShellForces(0, n, 0, 0, m, 0, 0, 0)
            ),
            Is.EqualTo(1).Within(0.002)
        );

    [Test]
    public void A_central_layer_has_its_closed_form_resistances()
    {
        var central = new BarPair(new BarLayer(800, 80), default);
        var resistance = new ShellResistance(new ShellSection(160, central, central), C30);
        double yield = 0.8 * C30.Fyd,
            moment = yield * (80 - (0.416 * yield / (0.8095 * C30.Fcd))) / 1000;
        Assert.Multiple(() =>
        {
            Assert.That(
                resistance.Utilisation(new ShellForces(yield, 0, 0, 0, 0, 0, 0, 0)),
                Is.EqualTo(1).Within(0.002)
            );
            Assert.That(
                resistance.Utilisation(new ShellForces(0, 0, yield, 0, 0, 0, 0, 0)),
                Is.EqualTo(1).Within(0.002)
            );
            Assert.That(
                resistance.Utilisation(new ShellForces(0, 0, 0, -moment, 0, 0, 0, 0)),
                Is.EqualTo(1).Within(0.002)
            );
        });
    }

    [Test]
    public void Spare_steel_in_one_direction_helps_the_other_in_shear()
    {
        // Nielsen's yield condition: nxy² = Fx·Fy.
        ShellSection section = Sections.Uniform(300, 50).With(new SteelAreas(1000, 1000, 250, 250));
        double utilisation = new ShellResistance(section, C30).Utilisation(
            new ShellForces(0, 0, C30.Fyd, 0, 0, 0, 0, 0)
        );
        Assert.That(utilisation, Is.EqualTo(1).Within(0.002));
    }

    [Test]
    public void The_check_is_never_below_facet_equilibrium_and_its_shortcut_never_hides_a_higher_value()
    {
        var random = new Random(6);
        List<double> overFacets = [];
        int hidden = 0,
            proved = 0;
        for (int i = 0; i < 1500; i++)
        {
            ShellSection levels = Sections.RandomLevels(random);
            double h = levels.Thickness;
            ShellSection section = ShellSection.Of(h, layer =>
                i % 4 > 0
                    ? levels[layer] with
                    {
                        Area = h * (1 + (12 * random.NextDouble() * random.NextDouble())),
                    }
                    : new BarLayer(ShellSection.IsTop(layer) ? h * (1 + (8 * random.NextDouble())) : 0, h / 2)
            );
            ShellForces forces = Sections.RandomForces(random, h, C30);
            var resistance = new ShellResistance(section, C30);
            double utilisation = resistance.Utilisation(forces);
            if (utilisation > 0)
            {
                overFacets.Add(utilisation / FacetOracle.Utilisation(forces, section, C30));
                hidden += resistance.IsSurelyBelow(forces, utilisation * 0.999) ? 1 : 0;
                proved += resistance.IsSurelyBelow(forces, utilisation * 1.5) ? 1 : 0;
            }
        }

        TestContext.Out.WriteLine(
            $"{overFacets.Min():F4} to {overFacets.Max():F3}, mean {overFacets.Average():F3}; proved {proved}"
        );
        Assert.That(overFacets, Is.All.InRange(0.999, 2.5));
        Assert.That((hidden, proved > 1400), Is.EqualTo((0, true)));
    }

    [Test]
    public void The_check_of_given_bars_finds_designed_steel_fully_used()
    {
        var random = new Random(7);
        List<double> utilisations = [];
        for (int i = 0; i < 3000; i++)
        {
            ShellSection levels = Sections.RandomLevels(random);
            ShellForces forces = Sections.RandomForces(random, levels.Thickness, C30);
            SectionDesign design = SectionDesign.Of(forces, levels, C30);
            if (design.Failure == SectionFailure.None && design.Areas.Total > 200)
            {
                ShellSection section = ShellSection.Of(levels.Thickness, layer =>
                    levels[layer] with
                    {
                        Area = design.Areas[layer] + 1,
                    }
                );
                utilisations.Add(new ShellResistance(section, C30).Utilisation(forces));
            }
        }

        // The check is the stricter of the two where deep compression meets twisting, as it is exact only without
        // twisting.
        utilisations.Sort();
        Assert.Multiple(() =>
        {
            Assert.That(utilisations[utilisations.Count / 2], Is.EqualTo(1).Within(0.01));
            Assert.That(utilisations[utilisations.Count * 95 / 100], Is.LessThan(1.02));
            Assert.That(utilisations[^1], Is.LessThan(1.25));
        });
    }
}
