using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Tests.Meshing;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>A designed silo whose door and hopper need links. Its bars must fit each other as they are laid.</summary>
internal sealed class DoorAndLinkTests
{
    private static readonly Project Silo = Silos.Block(6) with
    {
        Cells = new Cells
        {
            InnerDiameter = 13,
            WallThickness = 0.26,
            WallHeight = 30,
        },
        Bottom = new Bottom
        {
            Type = BottomType.Hopper,
            HalfAngle = 45,
            Outlet = 0.8,
            Thickness = 0.36,
        },
        Support = new Support { Height = 10, Thickness = 0.34 },
        Openings =
        [
            new Opening
            {
                Width = 4.2,
                Height = 4.4,
                Angle = 40,
                Level = 0,
            },
        ],
        Product = new Product { Name = "wheat" },
        Mesh = new MeshOptions { Size = 1.2 },
    };

    private static readonly Lazy<BarModel> Bars = new(() => SiloAnalysis.Run(Silo).Design().Bars!);

    private static Member Wall => Bars.Value.Members.Single(member => member.Kind == MemberKind.Wall);

    [Test]
    public void Each_link_of_a_wall_has_a_hoop_to_hook_over_at_both_faces([Values] bool outer)
    {
        BarFace other = outer ? BarFace.Inner : BarFace.Outer;
        IEnumerable<double> LevelsOf(BarRole role) =>
            Wall
                .Groups.Where(bars => bars.Role == role && bars.Face != other)
                .SelectMany(bars => bars.Lines, (_, line) => Math.Round(line.From.V, 6))
                .Distinct();

        Assert.That(LevelsOf(BarRole.ShearLink), Is.Not.Empty.And.SubsetOf(LevelsOf(BarRole.Hoop)));
    }

    [Test]
    public void Each_row_of_links_in_a_cone_lies_on_a_ring_where_both_have_one_spacing()
    {
        var design = new MadeUpDesign(Silo);
        ImmutableArray<BarRegion> regions =
        [
            .. design.Shells.Regions.Select(region =>
                region with
                {
                    Layers =
                    [
                        .. region.Layers.Select(layer => layer with { Diameter = 12, Spacing = 150, Cover = 43 }),
                    ],
                    Links = new Links(8, 200, 150),
                    Extras = [],
                }
            ),
        ];
        Member cone = Detailer
            .Detail(Silo, design.Silo, design.Shells with { Regions = regions }, design.Members)
            .Members.Single(member => member.Kind == MemberKind.Hopper);
        Slope slope = cone.Hopper!.Slope;
        IEnumerable<double> PlacesOf(BarRole role) =>
            cone
                .Groups.Where(bars => bars.Role == role && bars.Face != BarFace.Outer)
                .SelectMany(
                    bars => bars.Lines,
                    (_, line) => Math.Round((line.From.U * slope.Sin) + (line.From.V * slope.Cos), 4)
                )
                .Distinct();

        Assert.That(PlacesOf(BarRole.ShearLink), Is.Not.Empty.And.EquivalentTo(PlacesOf(BarRole.Ring)));
    }

    [Test]
    public void The_U_bars_over_a_door_pass_between_the_hoops_of_every_band_that_they_reach()
    {
        IEnumerable<double> spare =
            from bars in Wall.Views.Single(view => view.IsOfOpening).Groups
            let line = bars.Lines[0]
            where bars.Role == BarRole.Edge && line.From.U == line.To.U
            from band in Wall.Bands
            where band.From < line.To.V && band.To > line.From.V
            select (1000 * band.InnerCore) - bars.Shape.B!.Value;

        Assert.That(spare, Is.Not.Empty.And.All.GreaterThan(-1e-6));
    }

    [Test]
    public void The_vertical_bars_of_the_thicker_wall_keep_their_cover_under_the_ledge()
    {
        Band below = Wall.Bands.Last(band => band.Thickness > 0.3);
        IEnumerable<double> tops = Wall
            .Groups.Where(bars => bars.Role == BarRole.Vertical)
            .SelectMany(bars => bars.Lines, (_, line) => line.To.V)
            .Where(top => Math.Abs(top - below.To) < 0.1);

        Assert.That(tops, Is.Not.Empty.And.All.AtMost(below.To - below.Cover + 1e-6));
    }

    [Test]
    public void A_vertical_bar_that_starts_over_a_door_ends_no_lower_than_its_neighbours()
    {
        BarGroup[] lifts = [.. Wall.Groups.Where(bars => bars.Role == BarRole.Vertical)];
        IEnumerable<double> higher =
            from cut in lifts
            where cut.Lines[0].From.V is > 4.4 and < 4.5
            let beside = lifts.Where(bars => bars.Face == cut.Face && bars.Lines[0].From.V < 4.4)
            select cut.Lines[0].To.V - beside.Max(bars => bars.Lines[0].To.V);

        Assert.That(higher, Is.Not.Empty.And.All.InRange(-1e-6, 0.025));
    }
}
