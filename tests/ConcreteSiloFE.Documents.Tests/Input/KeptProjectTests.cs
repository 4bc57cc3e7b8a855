using ConcreteSiloFE.Projects;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Documents.Tests.Input;

/// <summary>
/// Projects as format 1 first had them. Every later version must read them, so the files are never changed.
/// </summary>
internal sealed class KeptProjectTests
{
    public static string PathOf(string name) =>
        Repository.PathOf($"tests/ConcreteSiloFE.Documents.Tests/Input/Format1/{name}");

    [Test]
    public void A_block_of_circular_cells_with_every_action([Values("block.yaml", "block.xlsx")] string name)
    {
        Project project = ProjectFile.Load(PathOf(name));

        Assert.That(
            (project.Annex, project.Cells.Columns, project.Cells.Pitch, project.Cells.JointWidth),
            Is.EqualTo(("PT", 2, 7.08, 1.9))
        );
        Assert.That(
            (project.Wind!.BasicVelocity, project.Snow!.Zone, project.Seismic!.Type2),
            Is.EqualTo((30.0, "Z2", 0.8))
        );
        Assert.That(project.Thermal!.ProductTemperature, Is.EqualTo(40));
        Assert.That(
            project.Loads.Select(load => (load.On, load.Table.Count)),
            Is.EqualTo(new[] { ("A1-B2", 0), ("A1", 3) })
        );
        Assert.That(project.Existing!.Bars[1].SectionLoss, Is.EqualTo(0.1));
    }

    [Test]
    public void Rectangular_cells_on_columns_and_a_raft()
    {
        Project project = ProjectFile.Load(PathOf("rectangular.yaml"));

        Assert.That(
            (project.Cells.Shape, project.Cells.InnerLength, project.Cells.InnerWidth),
            Is.EqualTo((CellShape.Rectangular, 4.0, 3.0))
        );
        Assert.That(
            (project.Bottom.Type, project.Support!.Type, project.Support.Size),
            Is.EqualTo((BottomType.Slab, SupportType.Columns, 0.6))
        );
        Assert.That(
            (project.Foundation.Type, project.Foundation.SubgradeModulus),
            Is.EqualTo((FoundationType.Raft, 30000.0))
        );
    }

    [Test]
    public void An_open_cell_on_the_ground()
    {
        Project project = ProjectFile.Load(PathOf("ground.yaml"));

        Assert.That(
            (project.Bottom.Type, project.Foundation.Type, project.Roof),
            Is.EqualTo((BottomType.Ground, FoundationType.Pinned, (Roof?)null))
        );
        Assert.That((project.Cells.WallSteps[0].Thickness, project.Openings[0].Width), Is.EqualTo((0.25, 1.2)));
    }

    [Test]
    public void An_annex_file()
    {
        Project project = Samples.Load(Samples.Silo + $"annex: {PathOf("annex.yaml")}");

        Assert.That(
            (project.NationalAnnex.Name, project.NationalAnnex.Concrete.AlphaCc),
            Is.EqualTo(("Office values", 0.85))
        );
    }
}
