namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Shortens a cut by moving its nodes to one side, which draws their neighbours on the other side into it (Fiduccia and
/// Mattheyses). It goes on through worse cuts, because a cut up a wall only pays once its whole height has moved.
/// </summary>
/// <param name="graph">The whole graph.</param>
/// <param name="sides">For each node of the piece: 0, 1, or <see cref="OnCut"/>.</param>
/// <param name="ranks">Negative for the nodes outside the piece.</param>
internal sealed class CutRefiner(Adjacency graph, int[] sides, int[] ranks)
{
    public const int OnCut = 2;

    private const int MostPasses = 12;
    private const int MostMovesWithoutGain = 3000;
    private const double LeastShare = 0.2;

    private readonly int[] sizes = new int[3];
    private readonly List<(int Node, int OldSide)> moves = [];

    /// <summary>The nodes of the cut: those that draw in the fewest come first, and of those the newest.</summary>
    private readonly PriorityQueue<int, (int Drawn, int Age)> queue = new();
    private int age;

    private double Cost => sizes[OnCut] / ((double)sizes[0] * sizes[1]);

    public void Refine(ReadOnlySpan<int> piece)
    {
        Array.Clear(sizes);
        foreach (int node in piece)
        {
            sizes[sides[node]]++;
        }

        for (int pass = 0, failures = 0; pass < MostPasses && failures < 2; pass++)
        {
            failures = Push(piece, pass % 2) ? 0 : failures + 1;
        }
    }

    /// <summary>Pushes the cut into one side, and keeps the best cut on the way. False if that was the first.</summary>
    private bool Push(ReadOnlySpan<int> piece, int into)
    {
        queue.Clear();
        moves.Clear();
        foreach (int node in piece)
        {
            Offer(node, into);
        }

        (double best, int kept, int idle) = (Cost, 0, 0);
        int patience = Math.Min(MostMovesWithoutGain, piece.Length / 8);
        while (
            idle < patience
            && sizes[into] >= LeastShare * piece.Length
            && queue.TryDequeue(out int node, out (int Drawn, int) priority)
        )
        {
            if (sides[node] == OnCut && Drawn(node, into) == priority.Drawn)
            {
                Release(node, into);
                (best, kept, idle) = Cost < best ? (Cost, moves.Count, 0) : (best, kept, idle + 1);
            }
        }

        for (int move = moves.Count - 1; move >= kept; move--)
        {
            Place(moves[move].Node, moves[move].OldSide);
        }

        return kept > 0;
    }

    private void Release(int node, int into)
    {
        moves.Add((node, OnCut));
        Place(node, 1 - into);
        foreach (int neighbour in graph[node])
        {
            if (IsOn(neighbour, into))
            {
                moves.Add((neighbour, into));
                Place(neighbour, OnCut);
                foreach (int affected in graph[neighbour])
                {
                    Offer(affected, into);
                }
            }
        }
    }

    private void Offer(int node, int into)
    {
        if (IsOn(node, OnCut))
        {
            queue.Enqueue(node, (Drawn(node, into), --age));
        }
    }

    private int Drawn(int node, int into)
    {
        int count = 0;
        foreach (int neighbour in graph[node])
        {
            count += IsOn(neighbour, into) ? 1 : 0;
        }

        return count;
    }

    private bool IsOn(int node, int side) => ranks[node] >= 0 && sides[node] == side;

    private void Place(int node, int side)
    {
        sizes[sides[node]]--;
        sides[node] = side;
        sizes[side]++;
    }
}
