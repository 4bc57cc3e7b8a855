using System.Text.Json;

namespace ConcreteSiloFE.Cli.Tests.WrongPasses;

/// <summary>Two square cells, whose walls work in bending, and whose shared wall is bent each way in turn.</summary>
internal sealed class StraightWallTests
{
    private const string Block = """
        concrete: { class: C30/37 }
        cells: { shape: rectangular, columns: 2, inner_length: 3, inner_width: 3, wall_thickness: 0.25, wall_height: 9 }
        bottom: { type: ground }
        product: { name: sand }
        mesh: { size: 0.5 }

        """;

    // 9.6.1(1) sends them to 9.3.1.1, which has 0.26 fctm/fyk d = 0.26 × 2.896/500 × 200,000 mm²/m. 9.6.2 has 250.
    [Test]
    public void Straight_walls_take_the_least_steel_of_slabs()
    {
        Trial check = Trial.Check(Block + Bars(8, 200));

        Assert.That(check.Texts("warnings"), Has.Some.Contains("Minimum steel, at 1.2"));
    }

    [Test]
    public void Moments_that_alternate_crack_a_wall_right_through_so_it_is_not_tight()
    {
        string wider = Block.Replace("inner_width: 3", "inner_width: 5", StringComparison.Ordinal);
        Trial check = Trial.Check(wider + "design: { tightness_class: 2 }\n" + Bars(16, 125));
        JsonElement tightness = check.Checks.First(found =>
            found.GetProperty("check").GetString()!.StartsWith("Tightness", StringComparison.Ordinal)
        );

        Assert.That(check.ExitCode, Is.EqualTo(1));
        Assert.That(tightness.GetProperty("passed").GetBoolean(), Is.False);
        Assert.That(tightness.GetProperty("x").GetDouble(), Is.EqualTo(1.625).Within(0.01), "It is the shared wall.");
    }

    private static string Bars(int vertical, int spacing) =>
        $$"""
            existing:
              cover: 30
              bars:
                - { part: wall, direction: hoop, diameter: 16, spacing: 125 }
                - { part: wall, direction: vertical, diameter: {{vertical}}, spacing: {{spacing}} }
            """;
}
