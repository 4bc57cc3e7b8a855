using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests.WrongPasses;

/// <summary>Loads that a default could leave too low. The expected values are EN 1991-4 written out here.</summary>
internal sealed class LowLoadTests
{
    private const string Cell = """
        concrete: { class: C30/37 }
        cells: { inner_diameter: 6, wall_thickness: 0.25, wall_height: 21 }
        support: { type: walls, height: 10 }
        roof: { thickness: 0.2 }

        """;

    private const string Cone = "bottom: { type: hopper, half_angle: 22, outlet: 0.5, thickness: 0.25";

    // Barley of Table E.1: γ 8, K 0.59 / 1.11, μ 0.48 / 1.16 on D3 and 0.24 / 1.16 on D1, φi 28° × 1.14.
    [TestCase(", wall_surface: D1 }")]
    [TestCase(" }\nflow: { wall_friction: 13.496, particle_size: 5 }")]
    public void A_smooth_lining_raises_the_pressure_on_the_hopper(string lining)
    {
        double pvft = Janssen(8, 0.59 / 1.11, 0.48 / 1.16);
        (double phi, double wall, double beta) = (Radians(28 * 1.14), Math.Atan(0.24 / 1.16), Radians(22));
        double epsilon = wall + Math.Asin(Math.Sin(wall) / Math.Sin(phi));
        double fe = (1 + (Math.Sin(phi) * Math.Cos(epsilon))) / (1 - (Math.Sin(phi) * Math.Cos((2 * beta) + epsilon)));

        JsonElement[] rows = Trial.Loads(
            Cell + Cone + lining + "\nproduct: { name: barley, wall_surface: D3 }",
            "hopper"
        );

        Assert.That(Largest(rows, "pn"), Is.EqualTo(fe * pvft).Within(0.1).Percent);
    }

    // Cement on D2: γ 16, K 0.54 / 1.2, μ 0.46 / 1.07.
    [TestCase("", 1.2)]
    [TestCase(", dynamic_loads: false", 1.0)]
    public void A_powder_in_a_slender_silo_magnifies_the_load_on_the_bottom(string option, double cb)
    {
        string project = Cell + "bottom: { type: slab, thickness: 0.5 }\n" + $"product: {{ name: cement{option} }}";

        Assert.That(
            Largest(Trial.Loads(project, "bottom"), "pv"),
            Is.EqualTo(cb * Janssen(16, 0.54 / 1.2, 0.46 / 1.07)).Within(0.1).Percent
        );
    }

    [TestCase("", 1.3)]
    [TestCase(", dynamic_loads: true", 1.6)]
    public void Annex_G_has_a_magnifier_of_its_own(string option, double cb) =>
        Assert.That(
            Parameter(Cell + Cone + $" }}\nproduct: {{ name: maize, hopper_method: annex-g{option} }}", "Cb"),
            Is.EqualTo(cb)
        );

    [TestCase("", 0.4)]
    [TestCase(", patch_factor: 0.1", 0.1)]
    public void A_solid_with_little_scatter_keeps_the_least_patch_factor_of_the_table(string option, double cop)
    {
        string project =
            Cell
            + Cone
            + " }\n"
            + $$"""
                product:
                  name: pellets
                  solids:
                    - { name: pellets, unit_weight: 7, repose_angle: 30, internal_friction: 30,
                      internal_friction_factor: 1.02,
                        lateral_ratio: 0.5, lateral_ratio_factor: 1.02, wall_friction: 0.4,
                        wall_friction_factor: 1.02{{option}} }
                """;

        Assert.That(Parameter(project, "Cop"), Is.EqualTo(cop));
    }

    [Test]
    public void An_explosion_presses_on_every_face_so_that_nothing_reaches_the_ground()
    {
        const double Lift = 40 * Math.PI * 9;
        Trial run = Trial.Run(
            Cell.Replace("21", "6", StringComparison.Ordinal)
                + Cone
                + " }\nproduct: { name: wheat, explosion_pressure: 40 }"
        );
        JsonElement explosion = run
            .Summary.GetProperty("equilibrium")
            .EnumerateArray()
            .Single(sums => sums.GetProperty("case").GetString() == "A1/explosion");

        Assert.That(explosion.GetProperty("applied")[2].GetDouble(), Is.Zero.Within(0.005 * Lift));
        Assert.That(
            run.Checks.Where(check =>
                    check.GetProperty("place").GetString()!.StartsWith("roof", StringComparison.Ordinal)
                )
                .Select(check => check.GetProperty("combination").GetString()),
            Has.Some.StartsWith("Accidental")
        );
    }

    [Test]
    public void An_explosion_that_is_given_on_the_walls_alone_is_warned_of()
    {
        using var folder = new ScratchFolder();
        string project = Cell + Cone + " }\nloads: [{ name: bang, action: accidental, on: A1, pressure: 30 }]";

        Assert.That(
            Silofe.Run("combinations", folder.Write("silo.yaml", project)).Error,
            Does.Contain("product.explosion_pressure")
        );
    }

    // 5.3.3 for coal on D2, with γ 10, φr 36°, K 0.52 × 1.15, and μ held to the tangent of φi = 31°/1.16.
    [Test]
    public void A_pile_far_off_centre_adds_friction_to_a_squat_wall()
    {
        const string Project = """
            concrete: { class: C30/37 }
            cells: { inner_diameter: 16, wall_thickness: 0.3, wall_height: 12 }
            bottom: { type: ground }
            product: { name: coal, filling_eccentricity: 5, action_class: 3 }
            """;
        (double r, double mu, double k, double slope) = (
            8,
            Math.Tan(Radians(31 / 1.16)),
            0.52 * 1.15,
            Math.Tan(Radians(36))
        );
        double ho = r * slope * (1 - Math.Pow(5 / r, 2)) / 3,
            zs = 9 + ho,
            z = zs / ((r / (2 * mu * k)) - ho);
        double expected = 0.04 * (10 * r / (2 * mu)) * zs * Math.Pow(slope, 5 / r) * (6 + (7 * z) - (z * z));

        using var folder = new ScratchFolder();
        Silofe forces = Silofe.Run(
            "forces",
            folder.Write("silo.yaml", Project),
            "--cell",
            "A1",
            "--level",
            "3",
            "--angle",
            "0",
            "--case",
            "A1/filling/eccentric",
            "--format",
            "json"
        );

        // The friction acts on the inner face, and the force is that of the mid-surface.
        Assert.That(-forces.Rows[0].GetProperty("nv").GetDouble(), Is.EqualTo(expected * 8 / 8.15).Within(1).Percent);
    }

    private static double Radians(double degrees) => degrees * Math.PI / 180;

    private static double Janssen(double gamma, double k, double mu) =>
        gamma * 1.5 / (k * mu) * (1 - Math.Exp(-21 * k * mu / 1.5));

    private static double Largest(JsonElement[] rows, string column) =>
        rows.Max(row => row.GetProperty(column).GetDouble());

    private static double Parameter(string project, string name) =>
        Trial
            .Loads(project, "parameters")
            .First(row => row.GetProperty("name").GetString() == name)
            .GetProperty("value")
            .GetDouble();
}
