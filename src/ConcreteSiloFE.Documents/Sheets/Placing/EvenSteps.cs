namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>Splits a series where its step changes, so that a first, a last and a number say where all lie.</summary>
internal static class EvenSteps
{
    /// <summary>How far a bar may be from where even steps would put it, in m.</summary>
    private const double Tolerance = 0.004;

    public static IEnumerable<T[]> Of<T>(T[] items, Func<T, double> place)
    {
        double[] places = [.. items.Select(place)];
        int start = 0;
        while (start < items.Length)
        {
            int count = 1;
            while (start + count < items.Length && AreEven(places.AsSpan(start, count + 1)))
            {
                count++;
            }

            // Any two are even, but the second may belong with the closer ones that follow it.
            count = count == 2 && StartsCloser(places.AsSpan(start)) ? 1 : count;
            yield return items[start..(start + count)];
            start += count;
        }
    }

    private static bool StartsCloser(ReadOnlySpan<double> places) =>
        places is [var first, var second, var third, ..] && Math.Abs(third - second) < Math.Abs(second - first);

    private static bool AreEven(ReadOnlySpan<double> places)
    {
        double step = (places[^1] - places[0]) / (places.Length - 1);
        for (int i = 1; i < places.Length - 1; i++)
        {
            if (Math.Abs(places[0] + (i * step) - places[i]) > Tolerance)
            {
                return false;
            }
        }

        return true;
    }
}
