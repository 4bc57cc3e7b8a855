using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>
/// Cells 6 m across and 9 m high with the same bars throughout, whose bars are worked out in the comments.
/// </summary>
internal sealed class WorkedCellTests
{
    private static readonly Project Cell = Silos.Cylinder(6, 0.2, 9) with
    {
        Concrete = new Concrete { Class = "C25/30" },
    };

    [TestCase(12, 410, 570)]
    [TestCase(16, 600, 840)]
    [TestCase(20, 780, 1100)]
    public void Laps_are_those_of_a_published_example_scaled_to_all_bars_lapped(
        int diameter,
        double anchorage,
        double halfLapped
    )
    {
        // XC's example: C25, cd 25, good bond, within 3 %. With all bars lapped α6 is 1.5 instead of √2; lengths go up
        // to 25 mm.
        LapLengths laps = Detail(Cell with { Concrete = Cell.Concrete with { Cover = 25 } }, diameter, 200)
            .Laps.Single(own => own.Diameter == diameter);
        double lap = halfLapped * 1.5 / Math.Sqrt(2);
        Assert.That(laps.AnchorageGoodBond, Is.InRange(0.97 * anchorage, (1.03 * anchorage) + 25));
        Assert.That(laps.LapGoodBond, Is.InRange(0.97 * lap, (1.03 * lap) + 25));
        Assert.That(laps.LapPoorBond, Is.InRange(0.97 * lap / 0.7, (1.03 * lap / 0.7) + 25));
    }

    // (8.10) in C25: fbd = 2.25 × 1.2 = 2.7, lb,rqd = 3 × 434.8/2.7 = 483, α2 = 1 and α6 = 1.5; slipforms divide by
    // 0.7.
    [TestCase(false, 725)]
    [TestCase(true, 1035)]
    public void Vertical_bars_lap_in_compression_and_in_poor_bond_if_slipformed(bool slipformed, int lap) =>
        Assert.That(
            Detail(Cell with { Design = Cell.Design with { Slipformed = slipformed } }, 12, 200)
                .Laps.Single(own => own.Diameter == 12)
                .LapInWall,
            Is.InRange(lap, lap + 25)
        );

    [Test]
    public void Hoops_are_two_to_a_ring_and_their_laps_line_up_in_every_third()
    {
        BarModel bars = Detail(Cell with { Detailing = new DetailingOptions { TransportWidth = 4 } }, 12, 150);
        BarGroup hoops = bars
            .Members.Single()
            .Groups.Single(group => group is { Role: BarRole.Hoop, Face: BarFace.Outer });

        // 60 rings of radius 3200 - 35 - 6 = 3159: half a ring is 9924, and a lap more goes up to the next 25.
        Assert.That((hoops.Count, hoops.Shape.Code, hoops.Shape.EOrR), Is.EqualTo((120, 67, 3155)));
        Assert.That(hoops.Shape.Length, Is.EqualTo(9925 + bars.Laps.Single(own => own.Diameter == 12).LapPoorBond));
        double[] starts = [.. hoops.Lines.GroupBy(line => line.From.V).Take(4).Select(ring => ring.First().From.U)];
        Assert.That(starts, Is.EqualTo(new[] { 0, Math.PI * 3.1 / 3, Math.PI * 6.2 / 3, 0 }).Within(1e-9));
    }

    // Half of a ring of radius 3159 is at least 3159 wide. A third, 120° and a lap of about 20°, is 2080 wide.
    [Test]
    public void Hoops_are_three_to_a_ring_where_two_would_not_fit_a_lorry() =>
        Assert.That(
            Detail(Cell, 12, 150)
                .Members.Single()
                .Groups.Where(group => group.Role == BarRole.Hoop)
                .Select(group => group.Count),
            Has.All.EqualTo(180)
        );

    [Test]
    public void A_door_has_its_clear_width_between_the_inner_edges_of_its_jambs()
    {
        WallOpening door = GeometryBuilder
            .Build(Cell with { Openings = [new Opening { Width = 3, Height = 2 }] })
            .WallOpenings.Single();

        // A chord of 3 m on the inner radius of 3 m takes up 60°.
        Assert.That(door.Width, Is.EqualTo(3.1 * Math.PI / 3).Within(1e-9));
    }

    [Test]
    public void Vertical_bars_rise_in_lifts_from_their_starters()
    {
        BarModel bars = Detail(Cell with { Detailing = new DetailingOptions { Lift = 3 } }, 12, 150);
        BarLine[] lines =
        [
            .. bars
                .Members.Single()
                .Groups.Where(group => group.Role is BarRole.Starter or BarRole.Vertical)
                .Select(group => group.Lines[0]),
        ];
        double lap = bars.Laps.Single(own => own.Diameter == 12).LapInWall / 1000.0;

        // Two lifts rise 6 m, which leaves 2.965 m to the starter.
        Assert.That(lines, Has.Length.EqualTo(3));
        Assert.That(lines[0].To.V, Is.EqualTo(2.975).Within(1e-9));
        Assert.That(
            lines.Zip(lines.Skip(1), (below, above) => below.To.V - above.From.V),
            Has.All.InRange(lap - 1e-9, lap + 0.05)
        );
        Assert.That(lines[^1].To.V, Is.EqualTo(9 - 0.035).Within(1e-9));
    }

    [Test]
    public void The_mass_is_that_of_four_layers_with_their_laps_and_ends()
    {
        // Four layers of 0.888 kg/m at 0.15 m over 19.48 m × 9 m are 4151 kg. Laps, starters and U-bars add about a
        // fifth, with two hoops to a ring.
        Project wide = Cell with { Detailing = new DetailingOptions { TransportWidth = 4 } };
        Assert.That(Detail(wide, 12, 150).SteelMass, Is.InRange(1.1 * 4151, 1.25 * 4151));
    }

    [Test]
    public void Identical_cells_are_one_member_and_a_door_makes_another()
    {
        Project block = Silos.Block(9) with
        {
            Openings =
            [
                new Opening
                {
                    Cell = "B2",
                    Angle = 45,
                    Width = 1,
                    Height = 2,
                },
            ],
        };
        Assert.That(
            Detail(block, 12, 150).Members.Select(member => string.Join(' ', member.Places)),
            Is.EqualTo(new[] { "A1 A2 B1", "B2" })
        );
    }

    [Test]
    public void Layers_that_leave_no_room_for_concrete_fail() =>
        Assert.That(
            Detail(Cell, 32, 200).Failures.Single().Utilisation,
            Is.EqualTo((70 + (4 * 32) + 32) / 200.0).Within(1e-9)
        );

    [Test]
    public void Links_too_narrow_to_bend_fail() =>
        Assert.That(
            Detail(Cell, 12, 200, new Links(20, 300, 300)).Failures.Single().Advice!.ToString(),
            Does.Contain("20 mm links cannot be bent")
        );

    [Test]
    public void Crowded_laps_are_reported() =>
        Assert.That(
            Detail(Cell, 20, 75).Notices.Select(notice => notice.Text.ToString()),
            Has.One.Contains("too close side by side")
        );

    [Test]
    public void Stock_too_short_for_its_laps_is_refused()
    {
        Project project = Cell with { Detailing = new DetailingOptions { StockLength = 4 } };
        Assert.That(
            Assert.Throws<InputException>(() => Detail(project, 40, 200))!.Errors.Single().Key,
            Is.EqualTo("detailing.stock_length")
        );
    }

    // A bend of a 12 mm bar at fyd, at 100 in C30/37: 49.2 kN × (1/50 + 1/24) / 20 MPa = 152 mm.
    [Test]
    public void The_mandrel_follows_from_the_force_in_the_bar() =>
        Assert.That(Eurocodes.En1992.Members.Anchorage.Mandrel(49.17, 50, 12, 20), Is.EqualTo(152).Within(0.5));

    // At 200 in C25/30: 49.2 kN × (1/100 + 1/24) / 16.7 MPa = 152 mm, so R is 100 where 24 is the least.
    [Test]
    public void Dowels_into_the_roof_are_bent_to_a_larger_radius()
    {
        BarShape dowel = Detail(Cell with { Roof = new Roof { Thickness = 0.25 } }, 12, 200)
            .Members.SelectMany(member => member.Groups)
            .First(group => group.Role == BarRole.Dowel)
            .Shape;

        Assert.That((dowel.Code, dowel.EOrR, dowel.Mandrel), Is.EqualTo((12, 100, 200)));
        Assert.That(dowel.Length, Is.InRange(dowel.A + dowel.B!.Value - 43 - 15, dowel.A + dowel.B.Value - 43 + 11));
    }

    [Test]
    public void Laps_of_large_hoops_line_up_in_every_fifth_ring()
    {
        Member wall = Detail(Cell with { Cells = Cell.Cells with { InnerDiameter = 14 } }, 20, 200).Members.Single();
        BarGroup hoops = wall.Groups.First(group => group.Role == BarRole.Hoop);
        double[] starts = [.. hoops.Lines.GroupBy(line => line.From.V).Take(6).Select(ring => ring.First().From.U)];

        Assert.That(starts.Select(start => Math.Round(2 * start / starts[1])), Is.EqualTo(new[] { 0, 2, 4, 1, 3, 0 }));
        Assert.That(BendsAndLaps.NeedBarsAcrossLaps(wall).Select(group => group.Role), Has.None.EqualTo(BarRole.Hoop));
    }

    [TestCase(16, false)]
    [TestCase(20, true)]
    public void Bars_across_laps_are_not_checked_from_20_mm(int diameter, bool listed) =>
        Assert.That(
            Detail(Cell, diameter, 200).Notices.Any(notice => notice.Omission == Omission.BendsAndLaps),
            Is.EqualTo(listed)
        );

    [Test]
    public void U_bars_need_cross_bars_and_starters_that_are_anchored_before_their_feet_do_not() =>
        Assert.That(
            BendsAndLaps.NeedCrossBars(Detail(Cell, 12, 150).Members.Single()).Select(group => group.Role).Distinct(),
            Is.EquivalentTo(new[] { BarRole.Edge })
        );

    // In each 100 mm: two lapped bars of 16 mm, one of 20, half a bar of 12, and a gap of 25.
    [Test]
    public void A_layer_needs_room_for_its_own_laps_the_bars_that_enter_it_and_a_gap() =>
        Assert.That(
            JunctionRoom.Share(new(16, 100), [new(20, 100), new(12, 200)], 0.025),
            Is.EqualTo(0.83).Within(1e-9)
        );

    private static BarModel Detail(Project project, double diameter, double spacing, Links? links = null)
    {
        SiloGeometry silo = GeometryBuilder.Build(project);
        ImmutableArray<LayerSteel> layers =
        [
            .. from direction in Enum.GetValues<Direction>()
            from face in Band.Faces
            select new LayerSteel(direction, face, diameter, spacing, 35, 0, 0, 0),
        ];
        ImmutableArray<Zone> zones =
        [
            .. silo.Cells.Select(cell => new Zone(
                cell.Index,
                new Panel(0, Part.Wall, silo.Compartments[cell.Index]) { Wall = silo.Walls[cell.Index] },
                0,
                9,
                0.2,
                1,
                []
            )),
        ];
        var shells = new ShellDesign(
            SiloMaterials.Of(project),
            [new BarRegion(new Region(zones, 0, 9, []), layers, null!, links, [])],
            [],
            []
        );
        return Detailer.Detail(project, silo, shells, new MemberDesign());
    }
}
