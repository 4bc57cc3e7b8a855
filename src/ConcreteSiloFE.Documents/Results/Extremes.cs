using System.Runtime.CompilerServices;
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

    public IEnumerable<object?[]> Rows<T>(
        IReadOnlyList<T> places,
        Func<T, Response> responseAt,
        Func<T, object?[]> describe
    )
    {
        foreach ((Situation situation, EnvelopeSearch search) in places.Count > 0 ? searches : [])
        {
            int[] worst = Worst([.. places.Select(responseAt)], search);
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Worst(Response[] responses, EnvelopeSearch search)
    {
        int[] worst = new int[effects.Length];
        double[] largest = [.. effects.Select(_ => double.NegativeInfinity)];
        double[] here = new double[effects.Length];
        for (int place = 0; place < responses.Length; place++)
        {
            search.Largest(responses[place], fan, here);
            for (int i = 0; i < here.Length; i++)
            {
                (largest[i], worst[i]) = here[i] > largest[i] ? (here[i], place) : (largest[i], worst[i]);
            }
        }

        return worst;
    }
}
