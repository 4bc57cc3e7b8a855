using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Design;

internal sealed class ShellDesignerTests
{
    private const double Fyd = 500 / 1.15;

    private static readonly Lazy<AnalysedSilo> Tank = new(() => DesignedSilos.Analyse(DesignedSilos.Tank(100)));

    [Test]
    public void Hoops_away_from_the_base_carry_pressure_times_radius_with_the_lightest_bars()
    {
        var options = new DesignOptions { CrackWidth = 1 };
        BarRegion top = Design(project => project with { Design = options }).Regions[^1];
        const double Needed = 1.5 * 100 * 5 / 2 / Fyd * 1000;
        double lightest = options
            .Diameters.SelectMany(diameter =>
                options.Spacings.Select(spacing => SteelMaterial.BarArea(diameter) * 1000 / spacing)
            )
            .Where(area => area >= 1.05 * Needed)
            .Min();
        LayerSteel[] hoops = [.. top.Layers.Where(layer => layer.Direction == Direction.Hoop)];

        // Bars of two sizes lie at different levels, and share the force by the lever rule.
        Assert.That(hoops.Average(layer => layer.Required), Is.EqualTo(Needed).Within(1).Percent);
        Assert.That(hoops.Select(layer => layer.Provided / layer.Required), Is.All.AtLeast(1.05));
        Assert.That(hoops.Select(layer => layer.Provided), Is.All.AtMost(lightest));
    }

    [Test]
    public void Tightness_asks_for_narrower_cracks_and_class_2_for_none()
    {
        BarRegion Middle(int tightness) =>
            Design(project =>
                project with
                {
                    Design = new() { TightnessClass = tightness, LiquidHead = project.Cells.WallHeight },
                }
            ).Regions[^2];
        (BarRegion plain, BarRegion tight, BarRegion uncracked) = (Middle(0), Middle(1), Middle(2));
        Check crack = tight
            .Checks.Where(check => check.Kind == CheckKind.CrackWidth)
            .MaxBy(check => check.Utilisation)!;
        double headOverThickness = (9 - tight.FromLevel) / 0.2;
        Assert.Multiple(() =>
        {
            Assert.That(tight.Section.X.Area, Is.GreaterThan(plain.Section.X.Area));
            Assert.That(
                crack.Steps.Last(step => step.Symbol == "w_max").Value,
                Is.EqualTo(0.2 - (0.005 * (headOverThickness - 5))).Within(1e-9)
            );
            Assert.That(tight.Checks.Any(check => check.Fails), Is.False);
            Assert.That(uncracked.Checks.Any(check => check.Kind == CheckKind.Tightness), Is.True);
        });
    }

    [Test]
    public void A_wall_too_thin_for_its_load_fails_and_the_advised_thickness_passes()
    {
        Project project = DesignedSilos.Tank(450) with
        {
            Design = new DesignOptions { Diameters = [16, 25, 32], Spacings = [100, 150] },
        };
        project = project with { Cells = project.Cells with { WallThickness = 0.16 } };
        BarRegion top = ShellDesigner.Design(DesignedSilos.Analyse(project), RunControl.Quiet).Regions[^1];
        Check failure = top.Checks.First(check => check.Fails);
        double advised = (double)failure.Advice!.Values[0]!;
        project = project with { Cells = project.Cells with { WallThickness = advised } };
        Assert.That(advised, Is.GreaterThan(0.16));
        Assert.That(
            ShellDesigner
                .Design(DesignedSilos.Analyse(project), RunControl.Quiet)
                .Regions[^1]
                .Checks.Where(check => check.Fails),
            Is.Empty
        );
    }

    [Test]
    public void Bars_that_cannot_do_are_reported_and_not_clipped_to_a_pass()
    {
        ShellDesign design = Design(project =>
            project with
            {
                Design = new DesignOptions { Diameters = [8], Spacings = [200] },
            }
        );
        Check section = design.Regions[^1].Checks.Single(check => check.Kind == CheckKind.Bending);
        Assert.That(section.Utilisation, Is.EqualTo(750 / (2 * 0.2513 * Fyd)).Within(1).Percent);
        Assert.That(section.Advice!.ToString(), Does.Contain("larger or closer bars").And.Not.Contain("temperature"));
    }

    [Test]
    public void Plain_ring_tension_gets_the_same_hoops_at_both_faces()
    {
        BarRegion top = ShellDesigner
            .Design(DesignedSilos.Analyse(DesignedSilos.Tank(160, LoadAction.Permanent)), RunControl.Quiet)
            .Regions[^1];
        (LayerSteel outer, LayerSteel inner) = (top[Direction.Hoop, Face.Outer], top[Direction.Hoop, Face.Inner]);
        Assert.That(outer.GovernedBy!.Kind, Is.EqualTo(CheckKind.CrackWidth));
        Assert.That((outer.Diameter, outer.Spacing), Is.EqualTo((inner.Diameter, inner.Spacing)));
    }

    [Test]
    public void A_failure_from_temperature_says_so()
    {
        Project project = DesignedSilos.Tank(1) with
        {
            Thermal = new Thermal { UniformFall = 40 },
            Design = new DesignOptions { Diameters = [12], Spacings = [150] },
        };
        BarRegion foot = ShellDesigner.Design(DesignedSilos.Analyse(project), RunControl.Quiet).Regions[0];
        Check section = foot.Checks.Single(check => check.Kind == CheckKind.Bending);
        Assert.That(section.Advice?.ToString(), Does.StartWith("Without temperature it would be 0.0"));
    }

    [Test]
    public void Every_zone_of_the_block_passes_with_at_least_its_required_and_minimum_steel()
    {
        ShellDesign design = DesignedSilos.BlockDesign;
        Assert.Multiple(() =>
        {
            Assert.That(design.Checks.Where(check => check.Fails), Is.Empty);
            Assert.That(DesignedSilos.Block.Layout.Zones.Select(design.Of), Has.None.Null);
            Assert.That(
                design
                    .Regions.SelectMany(region => region.Layers)
                    .Where(l => l.Provided < Math.Max(l.Required, l.Minimum)),
                Is.Empty
            );
            Assert.That(design.Points.Select(point => point.Utilisation), Is.All.InRange(0, 1));
        });
    }

    [Test]
    public void The_named_combination_gives_the_forces_of_its_check()
    {
        AnalysedSilo silo = DesignedSilos.Block;
        Check[] checks =
        [
            .. DesignedSilos
                .BlockDesign.Regions.SelectMany(region => region.Checks)
                .Where(check => check.Combination is not null),
        ];
        IEnumerable<double> gaps =
            from check in checks
            let summed = silo.Results.Points[check.Place.Point!.Value].Under(check.Combination!)
            from component in Enumerable.Range(0, 8)
            select Math.Abs(summed[component] - check.Forces!.Value[component]);
        Assert.That(checks, Has.Length.GreaterThan(100));
        Assert.That(gaps.Max(), Is.LessThan(0.01));
    }

    private static ShellDesign Design(Func<Project, Project> change)
    {
        AnalysedSilo silo = Tank.Value;
        return ShellDesigner.Design(silo with { Project = change(silo.Project) }, RunControl.Quiet);
    }
}
