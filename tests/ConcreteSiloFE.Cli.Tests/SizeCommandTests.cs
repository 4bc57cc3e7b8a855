using System.Text.Json;
using ConcreteSiloFE.Documents;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

internal sealed class SizeCommandTests
{
    private const string Tank = """
        concrete: { class: C30/37 }
        cells: { inner_diameter: 4, wall_thickness: 0.3, wall_height: 4 }
        bottom: { type: ground }
        roof: { thickness: 0.06, imposed: 10 }
        product: { name: wheat }
        mesh: { size: 0.8 }
        sizing: { step: 0.05, least_thickness: 0.15 }

        """;

    [Test]
    public void A_silo_that_fails_in_one_part_and_is_wasteful_in_another_comes_out_passing_and_cheaper()
    {
        using var folder = new ScratchFolder();
        string sized = folder.PathOf("sized.yaml");
        Silofe call = Silofe.Run("size", folder.Write("silo.yaml", Tank), "--out", sized, "--format", "json");

        Assert.That(call.ExitCode, Is.Zero, call.Error);
        Assert.That(call.Error, Does.Contain("concrete 150").And.Contain("bars 1400"));
        Assert.That(call.Rows[0].GetProperty("status").GetString(), Is.EqualTo("fail"));
        Assert.That(ProjectFile.Load(sized).Cells.WallThickness, Is.EqualTo(0.15));

        JsonElement[] passing = [.. call.Rows.Where(row => row.GetProperty("status").GetString() == "pass")];
        double least = passing.Min(row => row.GetProperty("cost").GetDouble());
        Trial run = Trial.Run(File.ReadAllText(sized));
        double concrete = run.Summary.GetProperty("concrete_volume").GetDouble();
        Assert.That(run.ExitCode, Is.Zero);
        Assert.That(
            (150 * concrete) + (1.4 * run.Summary.GetProperty("steel_mass").GetDouble()),
            Is.EqualTo(least).Within(20)
        );
    }

    [Test]
    public void Where_the_failing_part_is_kept_nothing_is_written()
    {
        using var folder = new ScratchFolder();
        string project = folder.Write(
            "silo.yaml",
            Tank.Replace("step: 0.05", "keep: [roof]", StringComparison.Ordinal)
        );
        Silofe call = Silofe.Run("size", project, "--out", folder.PathOf("sized.yaml"));

        Assert.That(call.ExitCode, Is.EqualTo(1));
        Assert.That(call.Error, Does.Contain("fails:").And.Contain("roof"));
        Assert.That(folder.PathOf("sized.yaml"), Does.Not.Exist);
    }

    [Test]
    public void Steel_roofs_and_hoppers_keep_their_thickness()
    {
        using var folder = new ScratchFolder();
        const string silo = """
            concrete: { class: C30/37 }
            cells: { inner_diameter: 3, wall_thickness: 0.2, wall_height: 3 }
            bottom: { type: hopper, material: steel, half_angle: 35, outlet: 0.4, thickness: 0.008 }
            support: { type: walls, height: 3 }
            roof: { type: steel, permanent: 0.5 }
            mesh: { size: 1 }
            sizing: { step: 0.05, least_thickness: 0.2 }
            """;
        Silofe call = Silofe.Run("size", folder.Write("silo.yaml", silo), "--out", folder.PathOf("sized.yaml"));

        Assert.That(call.ExitCode, Is.Zero, call.Error);
        Assert.That(call.Error, Does.Contain("cells.wall_thickness").And.Not.Match("(roof|bottom).thickness"));
        Assert.That(ProjectFile.Load(folder.PathOf("sized.yaml")).Bottom.Thickness, Is.EqualTo(0.008));
    }

    [Test]
    public void The_project_itself_is_never_overwritten()
    {
        using var folder = new ScratchFolder();
        string project = folder.Write("silo.yaml", Tank);

        Assert.That(Silofe.Run("size", project, "--out", project).ExitCode, Is.EqualTo(2));
        Assert.That(File.ReadAllText(project), Is.EqualTo(Tank));
    }
}
