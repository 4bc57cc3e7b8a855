namespace ConcreteSiloFE.Detailing.Laying;

internal static class Sequences
{
    /// <summary>The band that holds a place; the first or the last for one beyond them.</summary>
    public static Band At(this ImmutableArray<Band> bands, double place) =>
        bands.LastOrDefault(band => band.From <= place, bands[0]);

    /// <summary>Splits a sequence wherever its key changes.</summary>
    public static IEnumerable<T[]> Runs<T, TKey>(this IEnumerable<T> items, Func<T, TKey> key)
    {
        List<T> run = [];
        foreach (T item in items)
        {
            if (run.Count > 0 && !EqualityComparer<TKey>.Default.Equals(key(run[0]), key(item)))
            {
                yield return [.. run];
                run.Clear();
            }

            run.Add(item);
        }

        if (run.Count > 0)
        {
            yield return [.. run];
        }
    }
}
