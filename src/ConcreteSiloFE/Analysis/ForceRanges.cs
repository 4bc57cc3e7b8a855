using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Analysis;

/// <summary>
/// How far each shell force goes either way at every design point, in the situations that are tabled.
/// </summary>
internal sealed class ForceRanges(Dictionary<Situation, float[]> largest)
{
    public static ImmutableArray<Situation> Situations { get; } =
    [Situation.Uls, Situation.Accidental, Situation.Seismic, Situation.QuasiPermanent];

    /// <summary>Each force in turn, as itself and then with its sign reversed.</summary>
    public static EffectSet Effects { get; } =
        new([.. Enumerable.Range(0, 2 * Resultants.Count).Select(n => Resultants.Only(n / 2, n % 2 == 0 ? 1 : -1))]);

    public static ForceRanges Of(AnalysedSilo silo, RunControl control)
    {
        int points = silo.Layout.Points.Length;
        Situation[] situations = [.. Situations.Where(silo.Envelopes.ContainsKey)];
        float[][] largest = [.. situations.Select(_ => new float[points * Effects.Count])];
        Parallel.For(
            0,
            points,
            control.Parallel,
            () => Array.ConvertAll(situations, situation => silo.Envelopes[situation].NewSearch()),
            (point, _, searches) =>
            {
                Response response = silo.PassingForcesAt(point);
                for (int n = 0; n < searches.Length; n++)
                {
                    searches[n].Largest(response, Effects, largest[n].AsSpan(point * Effects.Count));
                }

                return searches;
            },
            _ => { }
        );
        return new ForceRanges(situations.Zip(largest).ToDictionary());
    }

    /// <summary>The largest value of each of the effects.</summary>
    public ReadOnlySpan<float> At(int point, Situation situation) =>
        largest[situation].AsSpan(point * Effects.Count, Effects.Count);
}
