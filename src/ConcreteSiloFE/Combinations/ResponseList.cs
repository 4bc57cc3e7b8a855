namespace ConcreteSiloFE.Combinations;

/// <summary>A list whose items are fetched when they are asked for.</summary>
/// <param name="at">It may use the array that it is given, if any, for the values.</param>
internal sealed class ResponseList(int count, Func<int, float[]?, Response> at) : IReadOnlyList<Response>
{
    public int Count => count;

    public Response this[int index] => at(index, null);

    /// <summary>An item of any list, without allocating it. It lasts only until the room is used again.</summary>
    public static Response Borrow(IReadOnlyList<Response> list, int index, float[]? room) =>
        list is ResponseList fetched ? fetched.Fetch(index, room) : list[index];

    public IEnumerator<Response> GetEnumerator() => Enumerable.Range(0, count).Select(n => this[n]).GetEnumerator();

    System.Collections.IEnumerator System.Collections.IEnumerable.GetEnumerator() => GetEnumerator();

    private Response Fetch(int index, float[]? room) => at(index, room);
}
