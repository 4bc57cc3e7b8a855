using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;
using ConcreteSiloFE.Tests.Design;

namespace ConcreteSiloFE.Tests.Assessment;

internal sealed class AssessorTests
{
    /// <summary>A hoop force of 1.5 × 40 × 5 kN/m on ø12 at 200, as one layer.</summary>
    private const double OneLayer = 300 / (0.5655 * 500 / 1.15);

    private static readonly Lazy<AnalysedSilo> Tank = new(() => DesignedSilos.Analyse(DesignedSilos.Tank(40)));
    private static readonly ExistingBars Hoops = new()
    {
        Part = BarPart.Wall,
        Direction = BarRun.Hoop,
        Diameter = 12,
        Spacing = 200,
    };
    private static readonly ExistingBars Verticals = Hoops with { Direction = BarRun.Vertical };

    [TestCase(BarPosition.Both, 0, OneLayer / 2)]
    [TestCase(BarPosition.Both, 0.2, OneLayer / 2 / 0.8)]
    [TestCase(BarPosition.Central, 0, OneLayer)]
    public void Hoops_are_used_as_their_force_over_their_strength(BarPosition face, double loss, double expected)
    {
        ShellDesign result = Check(Hoops with { Face = face, SectionLoss = loss }, Verticals with { Face = face });
        Assert.That(Strength(result.Regions[^1]).Utilisation, Is.EqualTo(expected).Within(1.5).Percent);
        Assert.That(result.Uncovered, Is.Empty);
    }

    [Test]
    public void Serviceability_is_still_checked_where_strength_fails_and_detailing_only_warns()
    {
        ShellDesign result = Check(
            Hoops with
            {
                Face = BarPosition.Central,
            },
            Verticals with
            {
                Face = BarPosition.Central,
            }
        );
        Assert.Multiple(() =>
        {
            Assert.That(Strength(result.Regions[^1]), Has.Property("Fails").True.And.Property("Advice").Not.Null);
            Assert.That(
                result.Checks.Single(check => check.Kind == CheckKind.SteelStress).Utilisation,
                Is.GreaterThan(200 / 0.5655 / 400 * 0.99)
            );
            Assert.That(
                result.Checks.Single(check => check.Kind == CheckKind.MinimumSteel),
                Has.Property("Fails").False.And.Property("Utilisation").GreaterThan(1)
            );
            Assert.That(result.Notices.Select(notice => notice.Text.ToString()), Has.Some.Contains("Minimum steel"));
        });
    }

    [Test]
    public void A_corroded_patch_smaller_than_an_element_is_found_across_zero_degrees()
    {
        ExistingBars patch = Hoops with
        {
            FromLevel = 7.2,
            ToLevel = 7.3,
            FromAngle = 358,
            ToAngle = 3,
            SectionLoss = 0.6,
        };
        BarRegion worst = Check(Hoops, Verticals, patch).Regions.MaxBy(region => Strength(region).Utilisation)!;
        Assert.That((worst.FromLevel, worst.ToLevel, worst.Sector), Is.EqualTo((7.2, 7.3, (358.0, 363.0))));
        Assert.That(Strength(worst).Utilisation, Is.EqualTo(OneLayer / 2 / 0.4).Within(1.5).Percent);
    }

    [Test]
    public void Gaps_are_named_and_a_lone_direction_is_still_checked()
    {
        ShellDesign result = Check(
            Hoops with
            {
                ToLevel = 8.5,
            },
            Verticals with
            {
                ToLevel = 2,
            },
            Hoops with
            {
                Part = BarPart.Roof,
            }
        );
        string[] gaps =
        [
            "No vertical bars are given for wall A1, levels 2.00 to 8.50 m.",
            "No bars are given for wall A1, levels 8.50 to 9.00 m.",
        ];
        Assert.Multiple(() =>
        {
            Assert.That(result.Uncovered.Select(gap => gap.ToString()), Is.EquivalentTo(gaps));
            Assert.That(Strength(result.Regions[^1]).Utilisation, Is.EqualTo(OneLayer / 2).Within(1.5).Percent);
            Assert.That(result.Regions[^1].Layers.Select(layer => layer.Direction), Is.All.EqualTo(Direction.Hoop));
            Assert.That(
                result.Notices.Select(notice => notice.Text.ToString()),
                Has.Some.StartsWith("existing.bars[3] lies nowhere")
            );
        });
    }

    [Test]
    public void Mistakes_are_named_by_key()
    {
        ExistingBars[] bars =
        [
            Hoops with
            {
                Cells = ["Z9"],
            },
            Hoops with
            {
                FromLevel = 5,
                ToLevel = 2,
            },
            Hoops with
            {
                FromAngle = 10,
            },
            Hoops with
            {
                Face = BarPosition.Top,
            },
            Hoops with
            {
                Cover = 95,
            },
        ];
        string[] keys = ["[1].cells", "[2].to_level", "[3].from_angle", "[4].face", "[5].diameter"];
        Assert.That(
            ExistingRules.Check(new Existing { Bars = bars }, Tank.Value.Geometry).Select(error => error.Key),
            Is.EqualTo(keys.Select(key => "existing.bars" + key))
        );
    }

    [Test]
    public void Bars_given_for_the_cell_behind_a_shared_wall_lie_on_its_own_side()
    {
        Cells cells = new()
        {
            Shape = CellShape.Rectangular,
            Columns = 2,
            InnerLength = 3,
            InnerWidth = 3,
            WallThickness = 0.2,
            WallHeight = 3,
        };
        AnalysedSilo silo = DesignedSilos.Analyse(Silos.OnGround(cells) with { Mesh = new MeshOptions { Size = 1.5 } });
        ExistingBars lining = Hoops with
        {
            Cells = ["A2"],
            Side = BarSide.West,
            Face = BarPosition.Inner,
            Diameter = 20,
        };
        ShellDesign result = Assessor.Check(silo, new Existing { Bars = [Hoops, Verticals, lining] }, RunControl.Quiet);
        var lined = result.Regions.SelectMany(region =>
            region
                .Layers.Where(layer => layer.Diameter == 20)
                .SelectMany(layer => region.Zones.Select(zone => (zone.Cell, zone.Panel.Side, layer.Face)))
        );
        Assert.That(
            lined.Distinct(),
            Is.EqualTo(new[] { ("A1", (ConcreteSiloFE.Geometry.Side?)ConcreteSiloFE.Geometry.Side.East, Face.Outer) })
        );
    }

    // A2 lies east of A1, so 150° to 160° about A2 is 20° to 30° about A1. No design point lies in the narrower
    // patches.
    [TestCase("A2", 150, 160, 20, 30)]
    [TestCase("A2", 200, 200.4, 339.6, 340)]
    [TestCase("A1", 43, 44, 43, 44)]
    public void A_patch_on_a_straight_wall_lies_where_its_own_cell_sees_it(
        string cell,
        double from,
        double to,
        double low,
        double high
    )
    {
        Cells cells = new()
        {
            Shape = CellShape.Rectangular,
            Columns = 2,
            InnerLength = 3,
            InnerWidth = 3,
            WallThickness = 0.2,
            WallHeight = 3,
        };
        AnalysedSilo silo = DesignedSilos.Analyse(Silos.OnGround(cells) with { Mesh = new MeshOptions { Size = 1.5 } });
        ExistingBars patch = Hoops with { Cells = [cell], FromAngle = from, ToAngle = to, Diameter = 6 };
        var patched = Assessor
            .Check(silo, new Existing { Bars = [Hoops, Verticals, patch] }, RunControl.Quiet)
            .Regions.Where(region => region.Layers.Any(layer => layer.Diameter == 6))
            .SelectMany(region => region.Zones.Select(zone => (zone.Cell, zone.Panel.Side.ToString(), region.Sector)));
        Assert.That(patched.Distinct(), Is.EqualTo(new[] { ("A1", "East", ((double, double)?)(low, high)) }));
    }

    [Test]
    public void A_design_passes_the_check_of_its_own_bars_with_the_same_utilisations()
    {
        Assert.That(DesignedSilos.FailedAgain(DesignedSilos.Block, DesignedSilos.BlockDesign), Is.Empty);
        ShellDesign design = DesignedSilos.WithEvenBars(DesignedSilos.Block),
            again = Assessor.Check(DesignedSilos.Block, GivenBars.From(design), RunControl.Quiet);
        Assert.That(again.Uncovered, Is.Empty);
        Assert.That(Doubts(again), Is.Empty);
        Assert.That(
            again.Regions.Select(region => region.Utilisation),
            Is.EqualTo(design.Regions.Select(region => region.Utilisation)).Within(1e-6)
        );
        Assert.That(again.Regions.Max(region => region.Utilisation), Is.InRange(0.9, 1));
    }

    [Test]
    public void A_central_layer_names_the_layers_that_it_replaces_and_moves_no_others()
    {
        ExistingBars central = Hoops with { Face = BarPosition.Central, Cover = 106 };
        ShellDesign result = Check(
            Hoops with
            {
                Face = BarPosition.Outer,
            },
            Hoops with
            {
                Face = BarPosition.Inner,
            },
            central,
            Verticals
        );

        Assert.That(
            Doubts(result),
            Has.One.Items.And.All.Match(
                @"^existing.bars\[3\].* replaces existing.bars\[1\] .*outer.*bars\[2\] .*inner.*adds: true"
            )
        );
        Assert.That(
            result
                .Regions[^1]
                .Layers.Where(layer => layer.Direction == Direction.Vertical)
                .Select(layer => layer.Cover),
            Is.EqualTo(new[] { 35, 35 }).Within(1e-9)
        );
    }

    [Test]
    public void Three_layers_that_add_share_the_hoop_force()
    {
        ShellDesign result = Check(Hoops, Hoops with { Face = BarPosition.Central, Adds = true }, Verticals);

        Assert.That(Strength(result.Regions[^1]).Utilisation, Is.EqualTo(OneLayer / 3).Within(1.5).Percent);
        Assert.That(Doubts(result), Is.Empty);
        Assert.That(result.Notices.Select(notice => notice.Omission), Has.Member(Omission.AddedLayers));

        // Each face has its own layer at 41 mm, and half of the one at 100 mm.
        Assert.That(result.Regions[^1].Section.X.Top.Axis, Is.EqualTo((41 + (100 / 2.0)) / 1.5).Within(1e-9));
    }

    [Test]
    public void A_patch_that_a_later_general_entry_hides_is_named_but_one_in_its_place_is_not()
    {
        ExistingBars corroded = Hoops with { ToLevel = 2, SectionLoss = 0.5 };

        Assert.That(
            Doubts(Check(corroded, Hoops, Verticals)),
            Has.One.Items.And.All.Contains("replaces existing.bars[1]")
        );
        Assert.That(Doubts(Check(Hoops, corroded, Verticals)), Is.Empty);
    }

    // The axis of a face's layer lies within 0.45 × 200 mm, which leaves 84 mm of cover to a 12 mm bar.
    [Test]
    public void Bars_that_are_moved_towards_their_face_are_named() =>
        Assert.That(
            Doubts(Check(Hoops with { Cover = 80 }, Verticals)),
            Has.One.Items.And.All.StartsWith("existing.bars[2] is checked with 84 mm of cover, not 92.")
        );

    [Test]
    public void Entries_for_members_that_count_nowhere_are_named()
    {
        ExistingTies ties = new() { Diameter = 12, Spacing = 200 };
        Existing existing = new() { JointTies = [ties with { ToLevel = 3 }, ties, ties with { FromLevel = 30 }] };

        Assert.That(
            MemberEntryNotices.Of(Tank.Value, existing).Select(notice => notice.Text.ToString().Split(" nowhere")[0]),
            Is.EqualTo(new[] { "existing.joint_ties[1] counts", "existing.joint_ties[3] lies" })
        );
    }

    private static string[] Doubts(ShellDesign result) =>
        [.. result.Notices.Where(notice => notice.CastsDoubt).Select(notice => notice.Text.ToString())];

    private static Check Strength(BarRegion region) => region.Checks.Single(check => check.Kind == CheckKind.Bending);

    private static ShellDesign Check(params ExistingBars[] bars) =>
        Assessor.Check(Tank.Value, new Existing { Cover = 35, Bars = bars }, RunControl.Quiet);
}
