namespace ConcreteSiloFE.Fem.Solver;

/// <summary>A list of integers for each of a range of keys, in two arrays.</summary>
internal sealed class Adjacency(int[] starts, int[] items)
{
    public int[] Starts { get; } = starts;

    public int[] Items { get; } = items;

    public int Count => Starts.Length - 1;

    public ReadOnlySpan<int> this[int key] => Items.AsSpan(Starts[key], Starts[key + 1] - Starts[key]);

    /// <summary>
    /// Groups the (key, item) pairs that a producer gives, keeping their order. The producer runs twice.
    /// </summary>
    public static Adjacency Collect(int keys, Action<Action<int, int>> produce)
    {
        int[] starts = new int[keys + 1];
        produce((key, _) => starts[key + 1]++);
        for (int key = 0; key < keys; key++)
        {
            starts[key + 1] = checked(starts[key + 1] + starts[key]);
        }

        int[] items = new int[starts[keys]];
        int[] next = starts[..keys];
        produce((key, item) => items[next[key]++] = item);
        return new Adjacency(starts, items);
    }

    /// <summary>Of a graph: the part that joins some of its nodes, which are numbered afresh in their order.</summary>
    public Adjacency Among(int[] nodes)
    {
        int[] numbers = new int[Count];
        Array.Fill(numbers, -1);
        for (int number = 0; number < nodes.Length; number++)
        {
            numbers[nodes[number]] = number;
        }

        return Collect(nodes.Length, add =>
        {
            foreach (int node in nodes)
            {
                foreach (int neighbour in this[node])
                {
                    if (numbers[neighbour] >= 0)
                    {
                        add(numbers[node], numbers[neighbour]);
                    }
                }
            }
        });
    }
}
