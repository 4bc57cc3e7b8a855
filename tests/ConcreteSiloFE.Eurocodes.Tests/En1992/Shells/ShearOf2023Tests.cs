using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992.Shells;

/// <summary>Worked by hand from (8.20), (8.27) and (8.31), with fck 35, d 297, ddg 32 and γV 1.4.</summary>
internal sealed class ShearOf2023Tests
{
    // τmin = 11/1.4 √(35 × 32/(434.8 × 297)) = 0.732 MPa, on z = 267.3 mm.
    [TestCase(500, 0, 0, 195.6)]
    [TestCase(500, 3000, 0, 195.6)]
    // ρ = 2 %: τ = 0.66/1.4 (2 × 35 × 32/297)^(1/3) = 0.9245 MPa.
    [TestCase(5940, 0, 0, 247.1)]
    // acs = 594 mm, so kvp = 1 + 3 × 297/(3 × 594) = 1.5; and 0.5 under the same compression.
    [TestCase(5940, 300, 59.4, 215.9)]
    [TestCase(5940, -300, 59.4, 311.3)]
    public void The_resistance_follows_the_rule(double steel, double n, double m, double expected)
    {
        DesignStrengths usual = Sections.Strengths("C35/45");
        var strengths = new DesignStrengths(usual.Concrete, usual.Steel, usual.Annex, usual.Annex.Persistent)
        {
            AggregateInShear = 16,
        };
        var shear = new ShellShear(Sections.Uniform(350, 53, steel), strengths);
        var forces = new ShellForces(n, 0, 0, m, 0, 0, 100, 0);

        Assert.That(100 / shear.Utilisation(forces), Is.EqualTo(expected).Within(0.1));
        Assert.That(shear.UpperBound(forces), Is.GreaterThanOrEqualTo(shear.Utilisation(forces) - 1e-9));
    }
}
