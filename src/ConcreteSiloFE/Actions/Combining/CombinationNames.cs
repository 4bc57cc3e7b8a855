using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Actions.Combining;

/// <summary>The names of combinations, as phrases that can be translated.</summary>
internal static class CombinationNames
{
    private static readonly ImmutableHashSet<string> OwnWords =
    [
        "ULS", "Characteristic", "Frequent", "Quasi-permanent", "Accidental", "Seismic", "with", "full", "empty",
        ExplosionAction.Name, .. Enum.GetValues<ActionKind>().Select(action => action.Key()),
    ];

    /// <summary>Our own words in a name are translated; expressions and the user's names stay.</summary>
    public static Phrase InWords(string name) => name.Split(' ')
        .Select(word => OwnWords.Contains(word) ? new Phrase(word, []) : Phrase.Of($"{word}"))
        .Aggregate((earlier, next) => Phrase.Of($"{earlier} {next}"));
}
