using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Documents.Tables;

namespace ConcreteSiloFE.Documents.Results;

/// <summary>
/// Rows that give the largest and the smallest of each force in a group of places, with the forces that act with it.
/// </summary>
internal sealed class Extremes
{
    private readonly AnalysedSilo silo;
    private readonly ImmutableArray<Column> forces;
    private readonly ImmutableArray<Resultants> effects;
    private readonly EffectSet fan;
    private readonly List<(Situation Situation, EnvelopeSearch Search)> searches;

    public Extremes(AnalysedSilo silo, ImmutableArray<Column> forces, params Situation[] situations)
    {
        (this.silo, this.forces) = (silo, forces);
        effects = [.. Enumerable.Range(0, 2 * forces.Length).Select(i => Resultants.Only(i / 2, i % 2 == 0 ? 1 : -1))];
        fan = new EffectSet(effects.AsSpan());
        searches =
        [
            .. situations
                .Where(silo.Envelopes.ContainsKey)
                .Select(situation => (situation, silo.Envelopes[situation].NewSearch())),
        ];
    }

    /// <summary>They follow those that name the place.</summary>
    public ImmutableArray<Column> Columns =>
        [new("situation"), new("effect"), .. forces, new("combination"), new("factors")];

    public static List<KeyValuePair<string, double>> Factors(AnalysedSilo silo, Combination combination) =>
        [.. combination.Factors.Select(term => KeyValuePair.Create(silo.Loads.Cases[term.Case].Name, term.Factor))];

    /// <param name="largestAt">The largest of each effect at a place, where that is known already.</param>
    public IEnumerable<object?[]> Rows<T>(
        IReadOnlyList<T> places,
        Func<T, Response> responseAt,
        Func<T, object?[]> describe,
        Func<T, Situation, ReadOnlySpan<float>>? largestAt = null
    )
    {
        foreach ((Situation situation, EnvelopeSearch search) in places.Count > 0 ? searches : [])
        {
            float[] found = new float[effects.Length];
            int[] worst = Worst(places, place => largestAt is null ? Search(place) : largestAt(place, situation));

            ReadOnlySpan<float> Search(T place)
            {
                search.Largest(responseAt(place), fan, found);
                return found;
            }

            for (int i = 0; i < effects.Length; i++)
            {
                Response response = responseAt(places[worst[i]]);
                Combination combination = search.Governing(response, effects[i]);
                Resultants values = response.Under(combination);
                yield return
                [
                    .. describe(places[worst[i]]),
                    situation.Key(),
                    $"{(i % 2 == 0 ? "max" : "min")} {forces[i / 2].Key}",
                    .. forces.Select((_, component) => (object)Math.Round(values[component], 3)),
                    combination.Name,
                    Factors(silo, combination),
                ];
            }
        }
    }

    private int[] Worst<T>(IReadOnlyList<T> places, Func<T, ReadOnlySpan<float>> largestAt)
    {
        int[] worst = new int[effects.Length];
        double[] largest = [.. effects.Select(_ => double.NegativeInfinity)];
        for (int place = 0; place < places.Count; place++)
        {
            ReadOnlySpan<float> here = largestAt(places[place]);
            for (int i = 0; i < here.Length; i++)
            {
                (largest[i], worst[i]) = here[i] > largest[i] ? (here[i], place) : (largest[i], worst[i]);
            }
        }

        return worst;
    }
}
