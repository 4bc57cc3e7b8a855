using ConcreteSiloFE.Studies.Solids;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace ConcreteSiloFE.Tests.Solids;

public class LateralRatioTests
{
    private static LateralRatio Rule(string name) => LateralRatio.All.Single(rule => rule.Name == name);

    // F. C. Nascimento, MSc thesis, University of São Paulo, 2008: maize, soya and chicken feed on a smooth wall.
    [TestCase(29.78, 10.66, 0.34, 0.45, 0.35, 0.60)]
    [TestCase(35.71, 10.53, 0.26, 0.37, 0.27, 0.49)]
    [TestCase(41.54, 12.78, 0.20, 0.29, 0.21, 0.39)]
    public void The_published_table_is_reproduced(
        double inner,
        double wall,
        double koenen,
        double jaky,
        double walker,
        double hartmann
    )
    {
        string[] names = ["koenen", "jaky", "walker", "hartmann"];
        IEnumerable<double> ratios = names.Select(name => Rule(name).Of(new Friction(inner, wall)));
        Assert.That(ratios, Is.EqualTo(new[] { koenen, jaky, walker, hartmann }).Within(0.01));
    }

    [Test]
    public void Walker_runs_from_Koenen_on_a_smooth_wall_to_Hartmann_on_a_rough_one_and_equals_Frazer()
    {
        Assert.That(Rule("walker").Of(new Friction(30, 0)), Is.EqualTo(1.0 / 3).Within(1e-12));
        Assert.That(Rule("snbati-filling").Of(new Friction(30, 0)), Is.EqualTo(1.0 / 3).Within(1e-12));
        Assert.That(Rule("walker").Of(new Friction(30, 30)), Is.EqualTo(0.6).Within(1e-6));
        Assert.That(
            Rule("frazer").Of(new Friction(33, 21)),
            Is.EqualTo(Rule("walker").Of(new Friction(33, 21))).Within(1e-12)
        );
    }

    [TestCase(29.78, 2.18, 10.66, 1.5)]
    [TestCase(30, 3, 26, 2)]
    public void The_scatter_agrees_with_a_Monte_Carlo_estimate(
        double inner,
        double innerDeviation,
        double wall,
        double wallDeviation
    )
    {
        var random = new Random(7);
        Friction[] samples =
        [
            .. Enumerable
                .Range(0, 40_000)
                .Select(_ => new Friction(
                    Normal.Sample(random, inner, innerDeviation),
                    Normal.Sample(random, wall, wallDeviation)
                )),
        ];
        foreach (LateralRatio rule in LateralRatio.All)
        {
            double[] ratios = [.. samples.Where(sample => rule.Fault(sample) is null).Select(rule.Of)];
            Scatter scatter = rule.ScatterOf(new Friction(inner, wall), new Friction(innerDeviation, wallDeviation));
            Assert.That(scatter.Mean, Is.EqualTo(ratios.Mean()).Within(0.5).Percent, rule.Name);
            Assert.That(scatter.Deviation, Is.EqualTo(ratios.StandardDeviation()).Within(2).Percent, rule.Name);
            Assert.That(scatter.ShareInRange, Is.EqualTo(ratios.Length / 40_000.0).Within(0.01), rule.Name);
        }
    }

    [Test]
    public void A_wall_rougher_than_the_product_stops_only_the_rules_that_use_it()
    {
        Assert.That(
            Rule("walker").Fault(new Friction(25, 30))?.ToString(),
            Does.Contain("exceeds the internal friction")
        );
        Assert.That(Rule("koenen").Fault(new Friction(25, 30)), Is.Null);
        Assert.That(Rule("koenen").Fault(new Friction(95, 30))?.ToString(), Does.Contain("95°"));
    }
}
