using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Checks;

/// <summary>The checks of the silo as one body.</summary>
internal static class ModelChecks
{
    public const double EquilibriumTolerance = EquilibriumSums.Tolerance;

    public static IEnumerable<Check> Of(AnalysedSilo silo)
    {
        if (silo.Loads.SwaySensitivity / SwayEffects.MostAllowed is > 1 and var used)
        {
            yield return new Check(
                CheckKind.SwaySensitivity,
                SwayEffects.SecondOrder,
                new Place(Component.Silo, ""),
                Math.Min(used, Check.NoResistance)
            )
            {
                Advice = Phrase.Of($"θ = {silo.Loads.SwaySensitivity:0.00} is over 0.3. Make the supports stiffer."),
            };
        }

        EquilibriumSums worst = silo.Results.Equilibrium.MaxBy(sums => sums.Error)!;
        if (!(worst.Error <= EquilibriumTolerance))
        {
            yield return new Check(
                CheckKind.Equilibrium,
                Clause.Mechanics,
                new Place(Component.Silo, ""),
                Check.NoResistance
            )
            {
                Advice = Phrase.Of(
                    $"The reactions of {worst.Case} do not balance its loads. Trust no result of this run."
                ),
            };
        }
    }
}
