using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Tests.Meshing;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>
/// What must hold of the bars of any silo, tried on random ones of every form with random steel in their zones.
/// </summary>
internal sealed class DetailerTests
{
    private static readonly Lazy<MadeUpDesign[]> Designs = new(() =>
        [
            .. Enumerable
                .Range(0, 40)
                .Select(seed => new MadeUpDesign(
                    RandomSilos.Valid(seed) with
                    {
                        Detailing = new DetailingOptions
                        {
                            StockLength = seed % 3 == 0 ? 6 : 12,
                            Lift = 2 + (seed % 4),
                        },
                    },
                    seed
                )),
        ]
    );

    [Test]
    public void The_random_silos_have_every_kind_of_member_and_bar()
    {
        Member[] members = [.. Designs.Value.SelectMany(design => design.Bars.Members)];

        // Buttresses come with designed tendons, and liners with a check. Their own tests lay them.
        IEnumerable<MemberKind> designed = Enum.GetValues<MemberKind>().Except([MemberKind.Buttress, MemberKind.Liner]);
        Assert.That(members.Select(member => member.Kind).Distinct(), Is.EquivalentTo(designed));
        Assert.That(
            members.SelectMany(member => member.Groups).Select(group => group.Role).Distinct(),
            Is.EquivalentTo(Enum.GetValues<BarRole>())
        );
    }

    [Test]
    public void Every_zone_has_the_steel_that_the_design_provided() =>
        AssertNone(design => Shortfalls(design.Silo, design.Shells, design.Bars));

    [Test]
    public void So_has_every_zone_of_an_analysed_silo()
    {
        Project project = Silos.Block(6) with
        {
            Cells = Silos.Block(6).Cells with { Rows = 1 },
            Bottom = new Bottom
            {
                Type = BottomType.Hopper,
                HalfAngle = 45,
                Outlet = 0.8,
                Thickness = 0.25,
            },
            Support = new Support { Height = 4 },
            Roof = new Roof { Thickness = 0.2, Imposed = 2 },
            Product = new Product { Name = "wheat" },
            Mesh = new MeshOptions { Size = 1.5 },
        };
        SiloResult result = SiloAnalysis.Run(project).Design();
        Assert.That(Shortfalls(GeometryBuilder.Build(project), result.Shells, result.Bars!), Is.Empty);
    }

    [Test]
    public void Extra_bars_give_their_steel_over_their_sector_and_are_anchored_beyond_it() =>
        AssertNone(design =>
            from region in design.Shells.Regions
            from extra in region.Extras
            where design.Silo.WallOpenings.IsEmpty && region.Part.IsWall()
            let area = new ExtraCount(design.Silo, design.Bars, region, extra).Area
            where area < extra.Steel.Provided * (1 - 1e-9)
            select $"{extra.Extent} {extra.Steel.Direction}: {area} for {extra.Steel.Provided}"
        );

    [Test]
    public void Extra_bars_of_a_cone_go_right_round_and_are_anchored_below_their_need()
    {
        var cones =
            from design in Designs.Value
            from region in design.Shells.Regions
            from extra in region.Extras
            where region.Part == Part.Hopper
            let hopper = region.Zones[0].Panel.Owner!.Hopper!
            where hopper.Offset.Length == 0
            let member = design.Bars.Members.Single(each =>
                each.Kind == MemberKind.Hopper && each.Places.Contains(region.Zones[0].Cell)
            )
            let slope = member.Hopper!.Slope
            let anchorage = design.Bars.Laps.Single(laps => laps.Diameter == 6).AnchorageGoodBond / 1000.0
            let need = slope.Length * (1 - ((design.Silo.FootLevel - extra.Extent.FromLevel) / hopper.Depth))
            let reaching = member
                .Groups.Where(bars => bars is { Role: BarRole.Meridional, Shape.Diameter: 6 })
                .SelectMany(bars => bars.Lines)
                .Count(line => Along(slope, line.From) <= Math.Max(need - anchorage, 0.05) + 1e-6)
            let top = member
                .Groups.Where(bars => bars.Role == BarRole.Meridional && bars.Shape.Diameter > 6)
                .Where(bars => bars.Face == BarLayout.WallFace(extra.Steel.Face))
                .MaxBy(bars => bars.Lines[0].From.V)!
            let main = region[Direction.Vertical, extra.Steel.Face]
            select ((reaching * 6 * 6) + (top.Count * Math.Pow(top.Shape.Diameter, 2)))
                / (Math.PI * hopper.TopX * 1000)
                / ((6 * 6 / extra.Steel.Spacing) + (main.Diameter * main.Diameter / main.Spacing));

        // The top tier may be heavier than its band asks, and then fewer extra bars make up the steel.
        Assert.That(cones.ToList(), Is.Not.Empty.And.All.AtLeast(1));

        static double Along(Slope slope, ViewPoint point) =>
            ((Math.Abs(point.U) - slope.Outlet) * slope.Sin) + ((point.V - slope.TopLevel + slope.Depth) * slope.Cos);
    }

    [Test]
    public void Extra_bars_of_a_cone_lie_midway_between_those_of_the_top_tier() =>
        AssertNone(design =>
            from member in design.Bars.Members
            let sloping = member.Groups.Where(bars => bars.Role == BarRole.Meridional).ToArray()
            from extra in sloping
            where member.Hopper?.Form is { Shape: HopperShape.Cone, Offset.Length: 0 } && extra.Shape.Diameter == 6
            let top = sloping
                .Where(bars => bars.Face == extra.Face && bars.Shape.Diameter > 6)
                .MaxBy(bars => bars.Lines[0].From.V)!
                .Pattern.Spreads[0]
            from angle in extra.Pattern.Spreads[0].Angles
            let nearest = top.Angles.Min(other => Plan.Between(angle, other))
            let count = extra.Pattern.Spreads[0].Lines
            where Math.Abs(nearest - (180.0 / top.Lines)) > 1e-6 || (count != top.Lines && 2 * count != top.Lines)
            select $"mark {extra.Mark} at {angle}° is {nearest}° from one of {top.Lines} bars"
        );

    [Test]
    public void Every_bent_bar_fits_a_lorry_and_no_arc_goes_more_than_once_round() =>
        AssertNone(design =>
            from mark in design.Bars.Marks
            let shape = mark.Shape
            where shape.Code == 67
            let turn = shape.A / (shape.EOrR!.Value + (shape.Diameter / 2.0))
            where turn > 2.01 * Math.PI || shape.EOrR * (1 - Math.Cos(turn / 2)) > 2750
            select $"mark {mark.Number}: {shape.A} on a radius of {shape.EOrR}"
        );

    [Test]
    public void No_bar_is_longer_than_the_stock() =>
        AssertNone(design =>
            from mark in design.Bars.Marks
            where mark.Shape.Length > 1000 * design.Project.Detailing.StockLength
            select $"mark {mark.Number} is {mark.Shape.Length} long"
        );

    [Test]
    public void Identical_bars_and_no_others_share_a_mark() =>
        AssertNone(design =>
            design
                .Bars.Members.SelectMany(member => member.Groups)
                .Select(bars =>
                    (bars.Mark, Bar: $"{bars.Shape.Code} {bars.Shape.Diameter} {string.Join(' ', bars.Shape.Legs)}")
                )
                .Distinct()
                .SelectMany(pair => new[] { $"mark {pair.Mark}", pair.Bar })
                .CountBy(name => name)
                .Where(count => count.Value > 1)
                .Select(count => count.Key)
        );

    [Test]
    public void A_bar_is_as_long_as_the_line_that_it_is_drawn_on() =>
        AssertNone(design =>
            from member in design.Bars.Members
            from bars in member.Groups
            where
                bars.Role
                    is BarRole.Vertical
                        or BarRole.Starter
                        or BarRole.Dowel
                        or BarRole.AlongX
                        or BarRole.AlongY
                        or BarRole.Meridional
            from line in bars.Lines
            where
                !bars.Shape.Legs.Any(leg => Math.Abs(leg.Length - (1000 * line.Length)) <= 5)
                && 1000 * line.Length > Bending.ShortestLeg(bars.Shape.Diameter)
            select $"{member.Name}: {bars.CallOut} on {line.Length}"
        );

    [Test]
    public void Bars_that_continue_each_other_overlap_by_a_lap() =>
        AssertNone(design =>
            from member in design.Bars.Members
            from view in member.Views
            from layer in view
                .Groups.Where(bars => bars.Role is BarRole.Hoop or BarRole.AlongX or BarRole.AlongY)
                .GroupBy(bars => bars.Pattern)
            let first = layer.First()
            let laps = design.Bars.Laps.Single(own => own.Diameter == first.Shape.Diameter)
            let least = first.Role == BarRole.Hoop ? laps.LapPoorBond
            : first.Role == BarRole.Vertical ? laps.LapInWall
            : laps.LapGoodBond
            from row in layer
                .SelectMany(bars => bars.Lines)
                .Distinct()
                .GroupBy(line => first.Role == BarRole.AlongY ? line.From.U : line.From.V)
            let ends = row.Select(line =>
                    first.Role == BarRole.AlongY
                        ? (From: line.From.V, To: line.To.V)
                        : (From: line.From.U, To: line.To.U)
                )
                .Order()
                .ToArray()
            from overlap in ends.Zip(ends.Skip(1), (one, next) => one.To - next.From)
            let shareSeenAtMidWall = view.Period > 0 ? 0.9 : 0.999
            where overlap > 0 && 1000 * overlap < shareSeenAtMidWall * least
            select $"{member.Name}: {first.CallOut} laps by {overlap}"
        );

    [Test]
    public void Each_lift_laps_with_the_one_below_and_is_no_higher_than_the_limit() =>
        AssertNone(design =>
            from wall in design.Bars.Members
            where wall.Kind == MemberKind.Wall && design.Silo.WallOpenings.IsEmpty
            from face in new[] { BarFace.Inner, BarFace.Outer }
            let lifts = wall
                .Groups.Where(bars => bars.Role is BarRole.Starter or BarRole.Vertical or BarRole.Dowel)
                .Where(bars => bars.Face == face || bars.Face == BarFace.Each)
                .Select(bars => (bars.Lines[0].From, bars.Lines[0].To, bars.Shape.Diameter))
                .OrderBy(bar => bar.From.V)
                .ToArray()
            from pair in lifts.Zip(lifts.Skip(1))
            let smaller = Math.Min(pair.First.Diameter, pair.Second.Diameter)
            let lap = design.Bars.Laps.Single(own => own.Diameter == smaller).LapInWall / 1000.0
            let rise = pair.Second.From.V - Math.Max(0, pair.First.From.V)
            where pair.First.To.V - pair.Second.From.V < lap - 1e-6 || rise > design.Project.Detailing.Lift + 0.5
            select $"{wall.Name} {face}: {pair}"
        );

    [Test]
    public void Every_ring_closes_with_its_laps() =>
        AssertNone(design =>
            from member in design.Bars.Members
            from bars in member.Groups
            where
                bars.Role == BarRole.Ring
                || (
                    bars.Role == BarRole.Hoop
                    && member.Views[0].Period > 0
                    && member.Views.Length == 2
                    && bars.Face != BarFace.Each
                )
            from ring in bars.Lines.GroupBy(line => line.From.V)
            let thickness = design.Silo.WallThicknessAt(ring.Key)
            let band = member.Bands.Last(own => bars.Role == BarRole.Ring || own.From < ring.Key)
            let offset = (thickness / 2) - band.Cover - (bars.Shape.Diameter / 2000.0)
            let radius = bars.Role == BarRole.Ring
                ? ring.First().From.U
                : design.Silo.Rings.First().Radius + (bars.Face == BarFace.Outer ? offset : -offset)
            let lap = design.Bars.Laps.Single(own => own.Diameter == bars.Shape.Diameter).LapPoorBond
            where ring.Count() * (bars.Shape.Length - lap) < (2000 * Math.PI * radius) - 0.01
            select $"{member.Name}: {bars.CallOut} at {ring.Key}"
        );

    [Test]
    public void Roof_bars_keep_their_cover() =>
        AssertNone(design =>
            from roof in design.Bars.Members.Where(member => member.Kind == MemberKind.Roof)
            from bars in roof.Groups
            where bars.Role is BarRole.AlongX or BarRole.AlongY
            from end in bars.Lines.SelectMany(line => new[] { line.From, line.To })
            where
                Enumerable
                    .Range(0, 8)
                    .Any(i => !IsInRoof(design.Silo, new Vec3(end.U, end.V, 0) + (0.0349 * Plan.Direction(45 * i))))
            select $"{bars.CallOut} ends at {end}"
        );

    [Test]
    public void No_bar_of_a_wall_crosses_an_opening() =>
        AssertNone(design =>
            from wall in design.Bars.Members.Where(member => member.Kind == MemberKind.Wall)
            from hole in wall.Views[0].Outlines.Skip(1).Select(outline => ViewBox.Around(outline).Grown(0.0349))
            from bars in wall.Groups
            from line in bars.Lines
            from turn in new[] { -1, 0, 1, 2 }.Select(count => hole.Moved(count * wall.Views[0].Period))
            where line.From.U == line.To.U || line.From.V == line.To.V
            where
                line.From.U < turn.MaxU
                && line.To.U > turn.MinU
                && line.From.V < turn.MaxV
                && line.To.V > Math.Max(0, turn.MinV)
            select $"{wall.Name}: {bars.CallOut} at {line}"
        );

    [Test]
    public void Columns_beams_and_joints_have_the_bars_of_their_design() =>
        AssertNone(design => MemberShortfalls(design.Members, design.Bars));

    private static void AssertNone(Func<MadeUpDesign, IEnumerable<string>> faults) =>
        Assert.That(
            Designs.Value.SelectMany((design, seed) => faults(design).Take(2).Select(fault => $"seed {seed}: {fault}")),
            Is.Empty
        );

    private static IEnumerable<string> Shortfalls(SiloGeometry silo, ShellDesign shells, BarModel bars) =>
        from region in shells.Regions
        from zone in region.Zones
        from layer in region.Layers
        let cuts = new SteelCount(silo, bars).At(zone, layer.Direction, layer.Face).ToArray()
        where cuts.Length == 0 ? zone.Panel.Owner?.Hopper is null : cuts.Min() < layer.Provided * (1 - 1e-9)
        select $"{zone.Part} {zone.Cell} {zone.FromLevel} {layer.Direction} {layer.Face}: "
            + $"{string.Join(' ', cuts.Select(Math.Floor))} for {layer.Provided}";

    private static IEnumerable<string> MemberShortfalls(MemberDesign design, BarModel bars)
    {
        int Total(MemberKind kind, Func<BarGroup, int> count) =>
            bars.Members.Where(member => member.Kind == kind).Sum(member => member.Count * member.Groups.Sum(count));
        (string What, int Placed, double Designed)[] counts =
        [
            (
                "column starters",
                Total(MemberKind.Column, group => group.Role == BarRole.Starter ? group.Count : 0),
                design.Columns.Sum(own => own.Columns.Length * own.Cage.Count)
            ),
            (
                "column bars",
                Total(MemberKind.Column, group =>
                    group.Role == BarRole.Longitudinal ? group.Lines.Count(line => line.From.V == 0) : 0
                ),
                design.Columns.Sum(own => own.Columns.Length * own.Cage.Count)
            ),
            (
                "beam bars",
                Total(MemberKind.Beam, group => group.Role == BarRole.Longitudinal ? group.Count : 0),
                design.Beams.Sum(own => own.Runs.Length * own.Cage.Count)
            ),
            (
                "ties",
                Total(MemberKind.Joint, group => group.Role == BarRole.JointTie ? group.Count : 0),
                design.Ties.Sum(own =>
                    2000 * own.Joints.Length * own.Bands.Sum(band => (band.ToLevel - band.FromLevel) / band.Spacing)
                )
            ),
        ];
        return counts.Where(count => count.Placed < count.Designed - 1e-6).Select(count => count.ToString());
    }

    private static bool IsInRoof(SiloGeometry silo, Vec3 point)
    {
        double half = silo.WallThicknessAt(silo.TopLevel) / 2;
        bool InCell(Cell cell) => cell.Contains(point, half);
        bool InJoint(Joint joint) =>
            Math.Abs((point - joint.Centre).Dot(joint.Side.Normal())) <= joint.Pitch / 2
            && Math.Abs((point - joint.Centre).Dot(joint.Side.Next().Normal())) <= joint.Width / 2;
        return !silo.RoofOpenings.Any(opening => opening.Box.Contains(point))
            && (
                silo.Cells.Any(InCell)
                || silo.Joints.Any(InJoint)
                || silo.Interstices.Any(space => space.Bay.Contains(point))
            );
    }
}
