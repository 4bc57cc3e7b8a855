using System.Text.Json;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

public class SolidsCommandTests
{
    private static readonly string Meal = Repository.PathOf("examples/solids/meal-silo.yaml");
    private static readonly string Braganca = Repository.PathOf("examples/braganca.yaml");

    private static JsonElement[] Rows(params string[] arguments) =>
        Silofe.Run(["solids", .. arguments, "--format", "json"]).Rows;

    private static JsonElement Row(JsonElement[] rows, string key, string value) =>
        rows.First(row => row.GetProperty(key).GetString() == value);

    [Test]
    public void K_is_given_by_each_rule_and_a_rule_out_of_range_says_why()
    {
        JsonElement[] rows = Rows("k", "--internal-friction", "30", "--wall-friction", "35");
        Assert.That(Row(rows, "rule", "koenen").GetProperty("k").GetDouble(), Is.EqualTo(1.0 / 3).Within(1e-4));
        Assert.That(Row(rows, "rule", "en1991-4").GetProperty("k").GetDouble(), Is.EqualTo(0.55).Within(1e-4));
        Assert.That(Row(rows, "rule", "walker").GetProperty("k").ValueKind, Is.EqualTo(JsonValueKind.Null));
        Assert.That(
            Row(rows, "rule", "walker").GetProperty("note").GetString(),
            Does.Contain("exceeds the internal friction")
        );
    }

    // 28, 30 and 32 have a deviation of 2, so a = √(32.56/27.44).
    [Test]
    public void Test_results_become_a_block_that_a_project_accepts()
    {
        using var folder = new ScratchFolder();
        string tests = folder.Write("grits.csv", "internal_friction,wall_friction\n28,0.35\n30,0.40\n32,0.45\n");
        Silofe block = Silofe.Run("solids", "product", tests, "--like", "maize");
        Assert.That(
            block.Out,
            Does.Contain("internal_friction: 30\n").And.Contain("internal_friction_factor: 1.089\n")
        );

        string silo =
            "concrete: { class: C30/37 }\nbottom: { type: ground }\n"
            + "cells: { inner_diameter: 4, wall_thickness: 0.2, wall_height: 9 }\n";
        JsonElement[] rows = Rows("pressures", folder.Write("silo.yaml", silo + block.Out));
        Assert.That(
            rows.Last(row => row.GetProperty("theory").GetString() == "rankine").GetProperty("ph").GetDouble(),
            Is.EqualTo(24).Within(0.01)
        );
    }

    [TestCase("internal_friction,wall_friction\n28,0.35\n30,0.4\n32,0.45\n", "unit_weight")]
    [TestCase("unit_weight,repose_angle,internal_friction,wall_friction\n8,30,28,0.35\n", "three tests")]
    [TestCase("internal_friction,wall_friction\n28,22\n", "wall_friction")]
    public void Tests_that_do_not_describe_a_solid_are_refused(string text, string cause)
    {
        using var folder = new ScratchFolder();
        Silofe run = Silofe.Run("solids", "product", folder.Write("tests.csv", text));
        Assert.That((run.ExitCode, run.Out), Is.EqualTo((2, "")));
        Assert.That(run.Error, Does.Contain(cause));
    }

    // Oliveira (2019) gives z0 = 8.22489 m for the largest normal pressure, with γ = 9 and K = 0.5994.
    [Test]
    public void With_the_same_bounds_Janssen_and_the_Eurocode_give_the_published_pressure()
    {
        JsonElement[] filling =
        [
            .. Rows("pressures", Braganca, "--purpose", "max-normal")
                .Where(row => row.GetProperty("state").GetString() == "filling"),
        ];
        double AtFoot(string theory) =>
            filling.Last(row => row.GetProperty("theory").GetString() == theory).GetProperty("ph").GetDouble();
        double published = 9 * 0.5994 * 8.22489 * (1 - Math.Exp(-27.04 / 8.22489));
        Assert.That(new[] { AtFoot("janssen"), AtFoot("en1991-4") }, Is.All.EqualTo(published).Within(0.01));
    }

    [Test]
    public void A_table_two_kilopascals_above_Rankine_is_that_far_from_him_and_a_short_one_is_refused()
    {
        using var folder = new ScratchFolder();
        JsonElement best = Rows(
            "compare",
            Braganca,
            folder.Write("p.csv", "depth,pressure\n0,2\n10,32\n27.04,83.12\n")
        )[0];
        Assert.That(best.GetProperty("theory").GetString(), Is.EqualTo("rankine"));
        Assert.That(
            (best.GetProperty("rmse").GetDouble(), best.GetProperty("bias").GetDouble()),
            Is.EqualTo((2, -2)).Within(1e-3)
        );

        Silofe shallow = Silofe.Run(
            "solids",
            "compare",
            Braganca,
            folder.Write("short.csv", "depth,pressure\n0,2\n10,32\n")
        );
        Assert.That(shallow.ExitCode, Is.EqualTo(2));
        Assert.That(shallow.Error, Does.Contain("short.csv").And.Contain("not extrapolated"));
    }

    [Test]
    public void A_small_outlet_is_warned_of() =>
        Assert.That(Silofe.Run("solids", "flow", Meal).Error, Does.Contain("too small against arching"));

    [TestCase("k", "--internal-friction", "30", "--wall-friction", "20", "--internal-deviation", "2")]
    [TestCase("product", "shear-cell.csv")]
    [TestCase("pressures", "meal-silo.yaml")]
    [TestCase("flow", "meal-silo.yaml")]
    [TestCase("compare", "meal-silo.yaml", "pressures.csv")]
    public void Each_study_writes_a_page_with_a_plot(params string[] arguments)
    {
        using var folder = new ScratchFolder();
        string page = folder.PathOf("study.html");
        IEnumerable<string> resolved = arguments.Select(word =>
            Path.HasExtension(word) ? Repository.PathOf($"examples/solids/{word}") : word
        );
        Assert.That(Silofe.Run(["solids", .. resolved, "--report", page]).ExitCode, Is.Zero);
        Assert.That(File.ReadAllText(page), Does.Contain("<polyline").And.Not.Contain("NaN"));
    }
}
