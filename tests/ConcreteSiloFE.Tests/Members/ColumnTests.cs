using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Members;

/// <summary>Two square cells with flat bottoms, on beams, columns and a raft.</summary>
public class ColumnTests
{
    private const string Bending = "Axial force with biaxial bending";

    private static readonly Project Pair = new()
    {
        Concrete = new Concrete { Class = "C30/37" },
        Cells = new Cells
        {
            Shape = CellShape.Rectangular,
            Columns = 2,
            InnerLength = 3,
            InnerWidth = 3,
            WallThickness = 0.2,
            WallHeight = 11,
        },
        Bottom = new Bottom { Type = BottomType.Slab, Thickness = 0.25 },
        Support = new Support
        {
            Type = SupportType.Columns,
            Size = 0.4,
            Height = 4,
            Beam = new SupportBeam { Width = 0.4, Depth = 0.6 },
        },
        Foundation = new Foundation
        {
            Type = FoundationType.Raft,
            Thickness = 0.42,
            Overhang = 2.2,
            SubgradeModulus = 15000,
        },
        Product = new Product { Name = "sand" },
        Wind = new Wind { BasicVelocity = 25, Terrain = "III" },
        Mesh = new MeshOptions { Size = 0.8 },
    };

    private static readonly Lazy<DesignedSilo> Shared = new(() => DesignedSilo.Of(Pair));

    private static DesignedSilo Design => Shared.Value;

    private static Existing OwnBars => Design.Members.AddTo(new Existing());

    [Test]
    public void The_design_passes_and_its_own_bars_check_the_same()
    {
        Assert.That(
            Design
                .Members.Checks.Where(check => check.Fails)
                .Select(check => $"{check.Title} {check.Place} {check.Utilisation}"),
            Is.Empty
        );
        Assert.That(GivenMembers.Validate(OwnBars, Design.Silo.Geometry), Is.Empty);
        DesignedSilo again = Design.With(OwnBars);
        Assert.That(again.Members.WithoutBars, Is.Empty);
        foreach (string title in Design.Members.Checks.Select(check => check.Title).Distinct())
        {
            Assert.That(again[title].Utilisation, Is.EqualTo(Design[title].Utilisation).Within(1e-9), title);
        }
    }

    [Test]
    public void No_combination_uses_a_column_more_than_those_that_the_search_found()
    {
        var stage = new MemberStage(Design.Silo, Design.Shells, null, Messages.RunControl.Quiet);
        Combination[] all = [.. Design.Silo.Envelopes[Situation.Uls].Enumerate()];
        foreach (ColumnBars group in Design.Members.Columns)
        {
            var section = new BiaxialBending(group.Cage, stage.Materials.Persistent);
            double Used(Resultants values) => section.Utilisation(values[0], values[4], values[5]);
            Response foot = Design.Silo.Results.Beams[Design.Silo.Mesh.Columns[group.Columns[0].Index].Beams[0]].Start;
            double found = stage
                .Peaks([(new(Component.Column, ""), foot)], SectionForces.Effects(0.4, 0.4), Situation.Uls)
                .Max(peak => Used(peak.Values));
            Assert.That(found, Is.EqualTo(all.Max(combination => Used(foot.Under(combination)))).Within(1).Percent);
        }
    }

    [Test]
    public void Corroded_columns_fail_and_members_without_bars_are_listed()
    {
        var thin = new ExistingColumns
        {
            Diameter = 8,
            BarsPerFace = 2,
            LinkDiameter = 6,
            LinkSpacing = 400,
            SectionLoss = 0.5,
            Numbers = [1, 2, 3],
        };
        DesignedSilo old = Design.With(new Existing { Columns = [thin] });
        Assert.That(old[Bending].Utilisation, Is.GreaterThan(Design[Bending].Utilisation));
        Assert.That(old["Minimum steel"], Has.Property("Advisory").True.And.Property("Utilisation").GreaterThan(1));
        Assert.That(
            old.Members.WithoutBars.Select(text => text.ToString()),
            Has.Some.Contain("columns 4, 5, 6").And.Some.Contain("beams")
        );
        Assert.That(old.Members.Notices.Select(notice => notice.Text.ToString()), Has.Some.Contain("Opening corners"));
    }

    [Test]
    public void The_raft_passes_punching_only_with_its_links()
    {
        Assert.That(Design.Members.Punching, Is.Not.Empty);
        Assert.That(Design.With(OwnBars with { PunchingLinks = [] })["Punching"].Fails);
    }

    // (6.52) counts three perimeters at d/2, so one alone holds a third of that.
    [Test]
    public void One_perimeter_of_punching_links_is_not_counted_as_three()
    {
        double Used(int perimeters) =>
            Design
                .With(
                    OwnBars with
                    {
                        PunchingLinks =
                        [
                            .. OwnBars.PunchingLinks.Select(links => links with { Perimeters = perimeters }),
                        ],
                    }
                )["Punching"]
                .Utilisation;
        Assert.That(Design["Punching"].Fails, Is.False);
        Assert.That(Used(1), Is.GreaterThan(1));
    }

    [Test]
    public void Column_links_that_break_a_rule_for_new_work_are_warned_of()
    {
        DesignedSilo old = Design.With(
            OwnBars with
            {
                Columns = [.. OwnBars.Columns.Select(cage => cage with { LinkSpacing = 600 })],
            }
        );
        Assert.That(
            old.Members.Notices.Select(notice => notice.Text.ToString()),
            Has.Some.Contains("not met: Spacing of links")
        );
    }

    // Euler: under a stiff silo, a column pinned at its foot is half of one twice as long.
    [Test]
    public void Pinned_columns_sway_with_at_least_twice_their_length_and_fail_when_too_thin()
    {
        DesignedSilo pinned = DesignedSilo.Of(
            Pair with
            {
                Cells = Pair.Cells with { Columns = 1 },
                Support = Pair.Support! with { Size = 0.25, Beam = null },
                Foundation = new Foundation { Type = FoundationType.Pinned },
            }
        );
        Assert.That(pinned.Value(Bending, "l_0"), Is.InRange(0.95 * 8, 1.15 * 8));
        Assert.That(pinned[Bending].Fails);
        Assert.That(pinned[Bending].Advice?.ToString(), Does.Match("^[345][05]0 × .* would carry"));
    }

    [Test]
    public void Bars_for_what_the_silo_does_not_have_are_refused()
    {
        var bars = new Existing
        {
            Columns = [OwnBars.Columns[0] with { Numbers = [7] }, OwnBars.Columns[0] with { BarsPerFace = 40 }],
            Beams = [OwnBars.Beams[0] with { Names = ["A1 up"] }],
            JointTies = [new ExistingTies { Diameter = 10, Spacing = 200 }],
        };
        Assert.That(
            GivenMembers.Validate(bars, Design.Silo.Geometry).Select(error => error.Key),
            Is.EqualTo(
                new[] { "existing.columns[1]", "existing.columns[2]", "existing.beams[1]", "existing.joint_ties[1]" }
            )
        );
    }

    // 6.4.5(3) for a column of 600 mm and d = 300 mm: c2 + 3d at an edge, and 3d at a corner.
    [TestCase(9000, 9000, 2400)]
    [TestCase(0, 9000, 1500)]
    [TestCase(0, 0, 900)]
    public void The_perimeter_at_the_face_is_shorter_at_an_edge(double near, double other, double length) =>
        Assert.That(new PunchingZone(600, near, other).FaceLength(300, null), Is.EqualTo(length));

    // A corner perimeter: 2 × (400 + 300) + π × 1000/2.
    [TestCase(300, 300, 2970.8, 2)]
    [TestCase(300, 9000, 4941.6, 1)]
    [TestCase(9000, 9000, 7883.2, 0)]
    public void A_control_perimeter_runs_out_to_near_edges(double near, double other, double length, int edges)
    {
        var zone = new PunchingZone(400, near, other);
        Assert.That(zone.At(1000).Length, Is.EqualTo(length).Within(0.1));
        Assert.That(zone.At(1000).Edges, Is.EqualTo(edges));
        Assert.That(zone.DistanceOf(length), Is.EqualTo(1000).Within(0.1));
    }
}
