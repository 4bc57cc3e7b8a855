using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Eurocodes.Tests.En1992.Shells;

/// <summary>Materials, sections and random forces for the tests of shell design.</summary>
internal static class Sections
{
    public static DesignStrengths Strengths(string concrete, string steel = "B500B")
    {
        ConcreteValues annex = BuiltInAnnexes.Get("EN").Concrete;
        return new DesignStrengths(
            ConcreteMaterial.Find(concrete)!,
            SteelMaterial.Find(steel)!,
            annex,
            annex.Persistent
        );
    }

    public static ShellSection Uniform(double h, double axis, double area = 0) =>
        ShellSection.Of(h, _ => new BarLayer(area, axis));

    public static ShellSection RandomLevels(Random random)
    {
        double h = 150 + (350 * random.NextDouble()),
            axis = 30 + (15 * random.NextDouble());
        return ShellSection.Of(h, layer => new BarLayer(0, ShellSection.IsX(layer) ? axis : axis + 12));
    }

    /// <summary>Forces from slight to crushing, with some components left out, as in walls and slabs.</summary>
    public static ShellForces RandomForces(Random random, double h, DesignStrengths strengths)
    {
        double n = strengths.Fcd * h * random.NextDouble(),
            m = n * h / 1000;
        double Next(double low, double high) => random.Next(4) == 0 ? 0 : double.Lerp(low, high, random.NextDouble());
        return new ShellForces(
            n * Next(-0.5, 0.3),
            n * Next(-0.9, 0.2),
            n * Next(-0.1, 0.1),
            m * Next(-0.12, 0.12),
            m * Next(-0.12, 0.12),
            m * Next(-0.03, 0.03),
            0,
            0
        );
    }
}
