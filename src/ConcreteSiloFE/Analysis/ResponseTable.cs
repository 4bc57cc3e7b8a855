using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Analysis;

/// <summary>Holds responses in single precision.</summary>
internal sealed class ResponseTable
{
    private const int FloatsInPage = 1 << 22;

    private readonly Memory<float>[] _rows;

    public ResponseTable(int places, int cases)
    {
        int length = cases * Resultants.Count;
        int perPage = Math.Max(1, FloatsInPage / Math.Max(1, length));
        _rows = new Memory<float>[places];
        for (int first = 0; first < places; first += perPage)
        {
            int count = Math.Min(perPage, places - first);
            float[] page = new float[count * length];
            for (int row = 0; row < count; row++)
            {
                _rows[first + row] = page.AsMemory(row * length, length);
            }
        }
    }

    public ImmutableArray<Response> Responses => [.. _rows.Select(row => new Response(row))];

    /// <summary>Stores values that come component by component, with the case running fastest.</summary>
    public void Store(int place, int firstCase, int cases, ReadOnlySpan<double> values)
    {
        Span<float> row = From(place, firstCase);
        for (int component = 0; component < values.Length / cases; component++)
        {
            for (int n = 0; n < cases; n++)
            {
                row[(n * Resultants.Count) + component] = (float)values[(component * cases) + n];
            }
        }
    }

    private Span<float> From(int place, int firstCase) => _rows[place].Span[(firstCase * Resultants.Count)..];
}
