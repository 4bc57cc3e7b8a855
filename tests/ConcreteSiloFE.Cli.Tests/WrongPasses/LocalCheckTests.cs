using System.Globalization;

namespace ConcreteSiloFE.Cli.Tests.WrongPasses;

/// <summary>Checks at loads, openings and supports, whose verdict must not hang on the mesh.</summary>
internal sealed class LocalCheckTests
{
    // 6.4.4 by hand: d = 250 − 30 − 12 = 208 mm, ρ = 905/208,000, k = 1.98, vRd,c = 0.12 k (100 ρ 35)^⅓ = 0.589 MPa.
    [TestCase(0, 0.9)]
    [TestCase(0, 0.25)]
    [TestCase(0.3, 0.9)]
    public void A_concentrated_load_is_checked_for_punching_whatever_the_mesh(double plate, double mesh)
    {
        string size = plate > 0 ? FormattableString.Invariant($", plate: {plate}") : "";
        Trial check = Trial.Check(
            string.Create(
                CultureInfo.InvariantCulture,
                $$"""
                concrete: { class: C35/45 }
                cells: { inner_diameter: 5, wall_thickness: 0.3, wall_height: 2.5 }
                bottom: { type: ground }
                roof: { thickness: 0.25, imposed: 0 }
                loads: [{ name: hoist, action: permanent, on: roof, force: 280, x: 0.1, y: -0.2{{size}} }]
                mesh: { size: {{mesh}} }
                existing:
                  cover: 30
                  bars:
                    - { part: wall, direction: hoop, diameter: 16, spacing: 125 }
                    - { part: wall, direction: vertical, diameter: 16, spacing: 125 }
                    - { part: roof, direction: x, diameter: 12, spacing: 125 }
                    - { part: roof, direction: y, diameter: 12, spacing: 125 }
                """
            )
        );
        double perimeter = (4000 * plate) + (4 * Math.PI * 208);

        // The slab's own tension and the load's distance from the centre add a little.
        double byHand = 1.35 * 280_000 / (perimeter * 208) / 0.589;
        Assert.That(check.Used("Punching"), Is.InRange(byHand, 1.04 * byHand));
    }

    [Test]
    public void Bars_round_a_door_that_were_designed_on_a_coarse_mesh_pass_on_a_fine_one()
    {
        const string Silo = """
            concrete: { class: C30/37 }
            cells: { inner_diameter: 7, wall_thickness: 0.22, wall_height: 14 }
            bottom: { type: slab, thickness: 0.7 }
            support: { type: walls, height: 5, thickness: 0.3 }
            openings: [{ width: 2.8, height: 3.2, angle: 30, level: 0 }]
            product: { name: sand }

            """;

        Trial coarse = Trial.Run(Silo + "mesh: { size: 1.0 }");
        Trial fine = Trial.Check(Silo + "mesh: { size: 0.35 }", coarse.Bars);

        Assert.That((coarse.ExitCode, fine.ExitCode), Is.EqualTo((0, 0)), coarse.Messages + fine.Messages);
        Assert.That(
            fine.Used("Crack width", "support"),
            Is.EqualTo(coarse.Used("Crack width", "support")).Within(0.05)
        );
    }

    [Test]
    public void A_box_on_beams_settles_with_the_mesh_and_is_incomplete_without_its_corner_bars()
    {
        const string Silo = """
            concrete: { class: C30/37 }
            cells: { shape: rectangular, inner_length: 3, inner_width: 3, wall_thickness: 0.2, wall_height: 6 }
            bottom: { type: hopper, half_angle: 30, outlet: 0.4, thickness: 0.18 }
            support: { type: columns, size: 0.4, height: 4, beam: { width: 0.35, depth: 0.6 } }
            product: { name: soya beans }
            wind: { basic_velocity: 24, terrain: III }

            """;
        const string Links = "Links in shear and torsion";

        Trial design = Trial.Run(Silo + "mesh: { size: 0.4 }");
        string[] lines = design.Bars!.Split('\n');
        int corners = Array.FindIndex(lines, line => line.Trim() == "corner_bars:");
        IEnumerable<string> after = lines
            .Skip(corners + 1)
            .SkipWhile(line => line.StartsWith("   ", StringComparison.Ordinal));
        Trial fine = Trial.Check(Silo + "mesh: { size: 0.16 }", string.Join('\n', lines.Take(corners).Concat(after)));

        Assert.That((design.ExitCode, fine.ExitCode), Is.EqualTo((0, 3)), fine.Messages);
        Assert.That(fine.Texts("not_checked_ids"), Does.Contain("corner-bars"));
        Assert.That(fine.Used(Links, "beam"), Is.EqualTo(design.Used(Links, "beam")).Within(0.03));
    }

    // A rigid body on springs topples at N = ks I/z. The raft is 5.4 m across, and z is half the wall's height.
    [TestCase(1200, 1)]
    [TestCase(60_000, 0)]
    public void A_tall_silo_on_soft_ground_topples(int modulus, int exitCode)
    {
        Trial run = Trial.Run(
            $$"""
            concrete: { class: C30/37 }
            cells: { inner_diameter: 3, wall_thickness: 0.2, wall_height: 24 }
            bottom: { type: ground }
            product: { name: sand }
            foundation: { type: raft, thickness: 0.8, overhang: 1, subgrade_modulus: {{modulus}} }
            """
        );
        double weight =
            (1.35 * 25 * run.Summary.GetProperty("concrete_volume").GetDouble()) + (1.5 * 16 * Math.PI * 2.25 * 24);
        double critical = modulus * Math.PI * Math.Pow(5.4, 4) / 64 / 12;

        // The ground also takes the pile on top, and the largest friction with a little more than its share.
        Assert.That(run.Used("Toppling"), Is.InRange(0.99 * weight / critical, 1.1 * weight / critical));
        Assert.That(run.ExitCode, Is.EqualTo(exitCode), run.Messages);
    }

    [Test]
    public void Lighter_inner_hoops_are_never_better()
    {
        static Trial With(string inner) =>
            Trial.Check(
                $$"""
                concrete: { class: C25/30 }
                cells: { inner_diameter: 8, wall_thickness: 0.2, wall_height: 10 }
                bottom: { type: ground }
                product: { name: sand }
                existing:
                  cover: 30
                  bars:
                    - { part: wall, direction: hoop, face: outer, diameter: 16, spacing: 100 }
                    - { part: wall, direction: vertical, diameter: 10, spacing: 175 }
                    {{inner}}
                """
            );

        double[] used =
        [
            .. new[] { "", "diameter: 6, spacing: 400", "diameter: 8, spacing: 200", "diameter: 16, spacing: 100" }
                .Select(bars => With(bars == "" ? "" : $"- {{ part: wall, direction: hoop, face: inner, {bars} }}"))
                .Select(check => Math.Round(check.MaxUtilisation, 3)),
        ];

        Assert.That(used, Is.Ordered.Descending);
        Assert.That(used[0], Is.GreaterThan(1));
    }
}
