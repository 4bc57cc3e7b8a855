using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

internal sealed class ModesCommandTests
{
    private const string Tower = """
        format: 1
        name: A slender cell
        concrete: { class: C30/37, modulus: 30000 }
        steel: { grade: B500B }
        cells: { shape: circular, inner_diameter: 4, wall_thickness: 0.2, wall_height: 60 }
        bottom: { type: ground }
        product: { name: wheat, wall_surface: D2 }
        mesh: { size: 1.5 }
        """;

    [TestCase("empty", 0)]
    [TestCase(
        "full",
        0.8 * 9 * Math.PI * 4,
        Description = "EN 1998-4 lets 80 % of the wheat, at 9 kN/m³, move with the wall."
    )]
    public void A_slender_cell_sways_as_a_cantilever(string fill, double contentsPerMetre)
    {
        Silofe run = Run("--fill", fill, "--format", "json");

        double area = Math.PI * 4.2 * 0.2;
        double inertia = Math.PI * (Math.Pow(4.4, 4) - Math.Pow(4, 4)) / 64;
        double mass = ((25 * area) + contentsPerMetre) / 9.81;
        double period = Math.Tau / 3.516 * Math.Sqrt(mass * Math.Pow(60, 4) / (30e6 * inertia));
        JsonElement[] pair = run.Rows[..2];
        Assert.That(
            pair.Select(row => row.GetProperty("period").GetDouble()),
            Is.All.EqualTo(period).Within(3).Percent
        );
        Assert.That(
            pair.Select(row => row.GetProperty("mass_x").GetDouble()),
            Is.EqualTo(new[] { 0.613, 0 }).Within(0.015)
        );
        Assert.That(
            pair.Select(row => row.GetProperty("mass_y").GetDouble()),
            Is.EqualTo(new[] { 0, 0.613 }).Within(0.015)
        );
    }

    [Test]
    public void The_number_of_modes_can_be_chosen() =>
        Assert.That(Run("--count", "3", "--format", "json").Rows, Has.Length.EqualTo(3));

    [TestCase("--count", "0")]
    [TestCase("--count", "2.5")]
    [TestCase("--fill", "half")]
    public void A_bad_option_is_refused_by_name(string option, string value)
    {
        Silofe run = Run(option, value);

        Assert.That(run.ExitCode, Is.EqualTo(2));
        Assert.That(run.Error, Does.Contain(option));
    }

    private static Silofe Run(params string[] options)
    {
        using var folder = new ScratchFolder();
        return Silofe.Run(["modes", folder.Write("silo.yaml", Tower), .. options]);
    }
}
