using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Analysis;

/// <summary>Peaks at supports and junctions must not grow with refinement, so the steel must settle.</summary>
internal sealed class MeshRefinementTests
{
    [Test]
    public void Halving_the_mesh_of_a_block_changes_its_steel_by_under_5_percent() =>
        AssertSettles(
            Filled(Silos.Block(20)) with
            {
                Support = new Support { Height = 5 },
                Roof = new Roof { Thickness = 0.2 },
            }
        );

    [Test]
    public void Halving_the_mesh_of_a_cell_on_columns_changes_its_steel_by_under_5_percent() =>
        AssertSettles(
            Filled(Silos.Cylinder(6, 0.25, 15)) with
            {
                Support = new Support
                {
                    Type = SupportType.Columns,
                    Height = 6,
                    Size = 0.7,
                    Count = 6,
                },
            }
        );

    private static Project Filled(Project project) =>
        project with
        {
            Bottom = new Bottom
            {
                Type = BottomType.Hopper,
                HalfAngle = 45,
                Outlet = 0.8,
                Thickness = 0.25,
            },
            Product = new Product { Name = "wheat", WallSurface = "D2" },
        };

    private static void AssertSettles(Project project)
    {
        double size = MeshSettings.Of(project).SizeFor(GeometryBuilder.Build(project));
        double Steel(double at) =>
            SiloAnalysis.Run(project with { Mesh = new MeshOptions { Size = at } }).Design().SteelMass!.Value;

        (double coarse, double fine) = (Steel(size), Steel(size / 2));

        TestContext.Out.WriteLine(
            FormattableString.Invariant($"steel: {coarse:0} kg at {size:0.###} m, {fine:0} kg at half that")
        );
        Assert.That(fine, Is.EqualTo(coarse).Within(5).Percent);
    }
}
