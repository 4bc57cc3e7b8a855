namespace ConcreteSiloFE.Cli.Tests.WrongPasses;

/// <summary>The air over a low fill of hot product heats the bare wall, which a full silo never sees.</summary>
internal sealed class PartFillTests
{
    private const string Silo = """
        concrete: { class: C30/37 }
        cells: { inner_diameter: 5, wall_thickness: 0.22, wall_height: 9 }
        bottom: { type: ground }
        roof: { thickness: 0.18, imposed: 1.5 }
        thermal: { filling_temperature: 90, outside_temperature: 0 }

        """;

    private const string Full = Silo + "product: { name: fly ash }\n";

    [Test]
    public void Bars_designed_for_the_full_silo_pass_at_any_lower_fill()
    {
        Trial design = Trial.Run(Full);
        Assert.That(design.ExitCode, Is.Zero, design.Messages);

        foreach (string fill in new[] { "1.3", "4.1", "7.7" })
        {
            Trial check = Trial.Check(Silo + $"product: {{ name: fly ash, fill_height: {fill} }}", design.Bars);
            Assert.That(check.ExitCode, Is.Zero, check.Messages);
        }
    }

    [Test]
    public void No_fill_is_allowed_where_the_hot_air_over_a_low_one_breaks_the_wall()
    {
        const string Bars = """
            existing:
              cover: 35
              bars:
                - { part: wall, direction: hoop, diameter: 12, spacing: 100 }
                - { part: wall, direction: vertical, diameter: 8, spacing: 300 }
                - { part: roof, direction: x, diameter: 12, spacing: 125 }
                - { part: roof, direction: y, diameter: 12, spacing: 125 }
            """;

        Trial check = Trial.Check(Full + Bars, options: "--highest-fill");

        Assert.That(check.ExitCode, Is.EqualTo(1));
        Assert.That(check.Messages, Does.Contain("Highest fill that passes every check: none"));
    }
}
