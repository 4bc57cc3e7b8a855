using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Orders a mesh by cutting it in two with a plane, numbering the nodes on the cut last, and doing the same to each
/// half. Tall cells joined along a few lines have very short cuts, which a minimum-degree order does not find.
/// </summary>
internal sealed class NestedDissection
{
    private const int SmallestToCut = 5;
    private const int SmallestToRefine = 1000;

    /// <summary>
    /// In a block, diagonal cuts leave pieces with twice the cells for their boundary, so a square cut must be this
    /// much shorter.
    /// </summary>
    private const double SquareCutHandicap = 1.4;

    /// <summary>The least share of the nodes on either side of a cut.</summary>
    private const double LeastShare = 0.25;

    private static readonly Vec3[] Normals = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ, new(1, 1, 0), new(1, -1, 0)];

    private readonly Adjacency graph;
    private readonly double squareHandicap;

    /// <summary>
    /// For each normal, the nodes. A piece of the mesh is the same range of each, and is sorted along that normal.
    /// </summary>
    private readonly int[][] sorted;

    /// <summary>Each node's place within the piece that is being cut, or −1 outside it.</summary>
    private readonly int[] ranks;
    private readonly int[] sides;
    private readonly int[] scratch;
    private readonly int[] changesBefore;
    private readonly int[] changesAfter;
    private readonly CutRefiner refiner;

    private NestedDissection(Adjacency graph, IReadOnlyList<Vec3> points, bool isHalf)
    {
        (this.graph, squareHandicap) = (graph, isHalf ? 1 : SquareCutHandicap);
        sorted = Array.ConvertAll(Normals, normal => SortAlong(normal, points));
        ranks = new int[graph.Count];
        Array.Fill(ranks, -1);
        sides = new int[graph.Count];
        scratch = new int[graph.Count];
        changesBefore = new int[graph.Count + 1];
        changesAfter = new int[graph.Count + 1];
        refiner = new CutRefiner(graph, sides, ranks);
    }

    /// <summary>The graph's nodes in the order of their elimination.</summary>
    /// <param name="isHalf">It has been cut square already, and diagonal cuts then gain nothing.</param>
    public static int[] Order(Adjacency graph, IReadOnlyList<Vec3> points, bool isHalf = false)
    {
        var dissection = new NestedDissection(graph, points, isHalf);
        var pieces = new Stack<(int First, int Count)>([(0, graph.Count)]);
        while (pieces.TryPop(out (int First, int Count) piece))
        {
            if (piece.Count >= SmallestToCut)
            {
                (int left, int right) = dissection.Split(piece.First, piece.Count);
                pieces.Push((piece.First, left));
                pieces.Push((piece.First + left, right));
            }
        }

        return dissection.sorted[0];
    }

    private static int[] SortAlong(Vec3 normal, IReadOnlyList<Vec3> points)
    {
        // Nodes within a tenth of a millimetre of one plane keep their own order.
        long[] keys = [.. points.Select((point, node) => ((long)Math.Round(1e4 * point.Dot(normal)) << 32) + node)];
        Array.Sort(keys);
        return Array.ConvertAll(keys, key => unchecked((int)key));
    }

    /// <summary>Rearranges a piece as its two halves and then the cut, and returns the sizes of the halves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Left, int Right) Split(int first, int count)
    {
        int connected = MarkComponent(sorted[0].AsSpan(first, count));
        if (connected == count)
        {
            Cut best = new(double.PositiveInfinity, 0, count / 2, false);
            for (int normal = 0; normal < Normals.Length; normal++)
            {
                Cut cut = BestCut(normal, sorted[normal].AsSpan(first, count));
                double cost = cut.Cost * (normal < 2 && count >= SmallestToRefine ? squareHandicap : 1);
                best = cost < best.Cost ? cut with { Cost = cost } : best;
            }

            MarkSides(sorted[best.Normal].AsSpan(first, count), best);
            if (count >= SmallestToRefine)
            {
                refiner.Refine(sorted[0].AsSpan(first, count));
            }
        }

        Span<int> sizes = [0, 0, 0];
        foreach (int node in sorted[0].AsSpan(first, count))
        {
            sizes[sides[node]]++;
            ranks[node] = -1;
        }

        Span<int> next = [0, 0, 0];
        foreach (int[] nodes in sorted)
        {
            (next[0], next[1], next[2]) = (0, sizes[0], sizes[0] + sizes[1]);
            foreach (int node in nodes.AsSpan(first, count))
            {
                scratch[next[sides[node]]++] = node;
            }

            Array.Copy(scratch, 0, nodes, first, count);
        }

        return (sizes[0], sizes[1]);
    }

    /// <summary>
    /// Puts what is connected to the first node on side 0 and the rest on side 1, and returns the size of side 0.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int MarkComponent(ReadOnlySpan<int> nodes)
    {
        foreach (int node in nodes)
        {
            (ranks[node], sides[node]) = (0, 1);
        }

        (scratch[0], sides[nodes[0]]) = (nodes[0], 0);
        int reached = 1;
        for (int i = 0; i < reached; i++)
        {
            foreach (int neighbour in graph[scratch[i]])
            {
                if (ranks[neighbour] >= 0 && sides[neighbour] == 1)
                {
                    sides[neighbour] = 0;
                    scratch[reached++] = neighbour;
                }
            }
        }

        return reached;
    }

    /// <summary>
    /// Tries every plane with this normal in one sweep, by counting where each node joins and leaves the cut.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Cut BestCut(int normal, ReadOnlySpan<int> nodes)
    {
        Rank(nodes);
        Array.Clear(changesBefore, 0, nodes.Length + 1);
        Array.Clear(changesAfter, 0, nodes.Length + 1);
        for (int rank = 0; rank < nodes.Length; rank++)
        {
            (int lowest, int highest) = Reach(nodes[rank]);
            changesBefore[rank + 1]++;
            changesBefore[highest + 1]--;
            changesAfter[lowest + 1]++;
            changesAfter[rank + 1]--;
        }

        Cut best = new(double.PositiveInfinity, normal, 0, false);
        for (int at = 1, before = 0, after = 0; at < nodes.Length; at++)
        {
            (before, after) = (before + changesBefore[at], after + changesAfter[at]);
            foreach (bool takesBefore in (ReadOnlySpan<bool>)[true, false])
            {
                double left = at - (takesBefore ? before : 0);
                double right = nodes.Length - at - (takesBefore ? 0 : after);
                double cost = (nodes.Length - left - right) / (left * right);
                if (cost < best.Cost && Math.Min(left, right) >= LeastShare * (left + right))
                {
                    best = new Cut(cost, normal, at, takesBefore);
                }
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkSides(ReadOnlySpan<int> nodes, Cut cut)
    {
        Rank(nodes);
        for (int rank = 0; rank < nodes.Length; rank++)
        {
            (int lowest, int highest) = Reach(nodes[rank]);
            bool before = rank < cut.At;
            bool onCut = before == cut.TakesBefore && lowest < cut.At && highest >= cut.At;
            sides[nodes[rank]] =
                onCut ? CutRefiner.OnCut
                : before ? 0
                : 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Rank(ReadOnlySpan<int> nodes)
    {
        for (int rank = 0; rank < nodes.Length; rank++)
        {
            ranks[nodes[rank]] = rank;
        }
    }

    /// <summary>The least and greatest rank among a node and its neighbours in the piece.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Lowest, int Highest) Reach(int node)
    {
        (uint lowest, int highest) = (uint.MaxValue, -1);
        foreach (int neighbour in graph[node])
        {
            // As an unsigned number, the −1 of a node outside the piece is never the least.
            lowest = Math.Min(lowest, unchecked((uint)ranks[neighbour]));
            highest = Math.Max(highest, ranks[neighbour]);
        }

        return ((int)lowest, highest);
    }

    /// <summary>
    /// A plane before the node of rank At. The cut is the nodes before it, or else after it, that have a neighbour
    /// across it.
    /// </summary>
    private readonly record struct Cut(double Cost, int Normal, int At, bool TakesBefore);
}
