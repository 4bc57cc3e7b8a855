namespace ConcreteSiloFE.Combinations;

/// <summary>A list whose items are fetched when they are asked for.</summary>
internal sealed class ResponseList(int count, Func<int, Response> at) : IReadOnlyList<Response>
{
    public int Count => count;

    public Response this[int index] => at(index);

    public IEnumerator<Response> GetEnumerator() => Enumerable.Range(0, count).Select(at).GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();
}
