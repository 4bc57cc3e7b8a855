using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Meshing;

internal sealed class GeometryTests
{
    // From the plan of the Bragança silos (Oliveira, 2019), whose interstice is published as 12.00 m².
    [Test]
    public void An_interstice_has_its_true_area_perimeter_and_inscribed_circle()
    {
        Compartment interstice = GeometryBuilder.Build(Silos.Block(27)).Interstices.Single();

        Assert.That(interstice.Name, Is.EqualTo("A1-B2"));
        Assert.That(
            new[] { interstice.Area, interstice.Perimeter, interstice.Dc },
            Is.EqualTo(new[] { 11.99, 15.80, 3.153 }).Within(0.1).Percent
        );
    }

    [TestCase(7.08, 1.9)]
    [TestCase(7.08, 0.3)]
    [TestCase(6.86, 1.5)]
    [TestCase(6.66, 2.0)]
    public void The_concrete_of_a_block_is_counted_once(double pitch, double width)
    {
        Project project = Silos.Block(2, width);
        SiloGeometry silo = GeometryBuilder.Build(project with { Cells = project.Cells with { Pitch = pitch } });

        // Brute force: count the points of a fine grid over a quarter of the plan that lie in concrete.
        const double Step = 0.004;
        int inConcrete = 0;
        for (double x = (pitch / 2) - (Step / 2); x > -3.5; x -= Step)
        {
            for (double y = (pitch / 2) - (Step / 2); y > -3.5; y -= Step)
            {
                double radius = Math.Sqrt((x * x) + (y * y));
                bool inJoint = Math.Min(Math.Abs(x), Math.Abs(y)) < width / 2 && Math.Max(x, y) > 2;
                inConcrete += radius > 3.23 && (radius < 3.43 || inJoint) ? 1 : 0;
            }
        }

        Assert.That(
            Mesher.Build(silo, MeshSettings.Of(project)).Volumes.Total,
            Is.EqualTo(4 * inConcrete * Step * Step * 2).Within(0.3).Percent
        );
    }

    [Test]
    public void Rectangular_cells_share_their_walls_and_corners()
    {
        Project project = Silos.OnGround(
            new Cells
            {
                Shape = CellShape.Rectangular,
                Rows = 2,
                Columns = 3,
                InnerLength = 4,
                InnerWidth = 3,
                WallThickness = 0.25,
                WallHeight = 5,
            }
        );

        SiloMesh mesh = Silos.Model(project with { Roof = new Roof { Thickness = 0.2 } }).FullMesh;

        Assert.That(mesh.Volumes.Shells[Part.Wall], Is.EqualTo(((13 * 6.75) - (6 * 12)) * 5).Within(1e-9));
        Assert.That(mesh.Roof.Sum(facet => facet.Area), Is.EqualTo(13 * 6.75).Within(1e-9));
        Assert.That(
            mesh.Wetted.Select(faces => faces.Walls.Sum(facet => facet.Area)),
            Is.All.EqualTo(14 * 5).Within(1e-9)
        );
    }

    [Test]
    public void A_cell_that_is_left_out_takes_its_joints_and_interstices_with_it()
    {
        Project project = Silos.Block(10);

        SiloGeometry silo = GeometryBuilder.Build(
            project with
            {
                Cells = project.Cells with { Columns = 3, Omit = ["b3"] },
            }
        );

        Assert.That(
            silo.Compartments.Select(compartment => compartment.Name),
            Is.EqualTo(new[] { "A1", "A2", "A3", "B1", "B2", "A1-B2" })
        );
        Assert.That(
            silo.Joints.Select(joint => joint.Name),
            Is.EquivalentTo(new[] { "A1/A2", "A2/A3", "B1/B2", "A1/B1", "A2/B2" })
        );
        Assert.That(silo.FindCell("B2")!.Centre, Is.EqualTo(new Vec3(7.08, 7.08, 0)));
    }

    [TestCaseSource(nameof(Mistakes))]
    public void What_does_not_fit_is_refused_by_its_key(Project project, string key, string words)
    {
        InputError error = SiloAnalysis.Validate(project).Single();

        Assert.That(error.Key, Is.EqualTo(key));
        Assert.That(error.Message, Does.Contain(words));
    }

    private static IEnumerable<TestCaseData> Mistakes()
    {
        Project block = Silos.Block(20);
        Project raised = block with
        {
            Bottom = new Bottom
            {
                Type = BottomType.Hopper,
                HalfAngle = 40,
                Outlet = 0.5,
                Thickness = 0.25,
            },
            Support = new Support { Height = 6 },
            Roof = new Roof { Thickness = 0.2 },
        };
        Opening door = new()
        {
            Cell = "A1",
            Angle = 225,
            Width = 1.2,
            Height = 2.2,
        };
        (Project, string, string)[] mistakes =
        [
            (block with { Cells = block.Cells with { Pitch = 6.5 } }, "cells.pitch", "overlap"),
            (block with { Cells = block.Cells with { Pitch = null } }, "cells.pitch", "missing"),
            (block with { Cells = block.Cells with { JointWidth = 5 } }, "cells.joint_width", "may be up to"),
            (block with { Cells = block.Cells with { Omit = ["A2", "B1"] } }, "cells.omit", "cuts B2 off"),
            (block with { Cells = block.Cells with { Omit = ["C1"] } }, "cells.omit", "no cell"),
            (block with { Support = new Support { Height = 3 } }, "support", "leave it out"),
            (raised with { Support = new Support { Height = 3 } }, "support.height", "bottom.half_angle"),
            (raised with { Bottom = raised.Bottom with { Shape = HopperShape.Wedge } }, "bottom.shape", "rectangular"),
            (
                raised with
                {
                    Bottom = raised.Bottom with { OutletEccentricity = 3.1 },
                },
                "bottom.outlet_eccentricity",
                "under the wall"
            ),
            (
                raised with
                {
                    Support = new Support
                    {
                        Type = SupportType.Columns,
                        Height = 6,
                        Size = 0.5,
                        Count = 6,
                    },
                },
                "support.count",
                "multiple of 4"
            ),
            (raised with { Openings = [door with { Angle = 20 }] }, "openings[1]", "joint of A1 and A2"),
            (raised with { Openings = [door with { Level = 5 }] }, "openings[1]", "junction"),
            (raised with { Openings = [door, door with { Angle = 230 }] }, "openings[2]", "overlaps openings[1]"),
            (
                raised with
                {
                    Openings =
                    [
                        new Opening
                        {
                            Part = OpeningPart.Roof,
                            Width = 1,
                            Height = 1,
                            X = 3,
                        },
                    ],
                },
                "openings[1]",
                "too near the wall"
            ),
            (
                raised with
                {
                    Foundation = new Foundation { Type = FoundationType.Raft, Thickness = 1 },
                },
                "foundation.subgrade_modulus",
                "missing"
            ),
        ];
        return mistakes.Select(mistake =>
            new TestCaseData(mistake.Item1, mistake.Item2, mistake.Item3).SetArgDisplayNames(
                mistake.Item2,
                mistake.Item3
            )
        );
    }
}
