using CSparse;
using CSparse.Double;
using CSparse.Ordering;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// A fill-reducing order of a graph's nodes, in which each subtree of the elimination tree is contiguous.
/// </summary>
internal sealed class EliminationOrder
{
    private readonly Adjacency graph;

    private EliminationOrder(Adjacency graph, int[] nodes)
    {
        this.graph = graph;
        Nodes = nodes;
        Positions = PositionsOf(nodes);
        Parents = FindParents();
        int[] counts = new int[nodes.Length];
        VisitFactor((column, _) => counts[column]++);
        CountsBelow = counts;
    }

    /// <summary>The graph's node at each position.</summary>
    public int[] Nodes { get; }

    public int[] Positions { get; }

    /// <summary>The elimination tree, by position. A root has −1.</summary>
    public int[] Parents { get; }

    /// <summary>The blocks below the diagonal in each column of the factor.</summary>
    public int[] CountsBelow { get; }

    /// <summary>Proportional to the arithmetic of the factorisation.</summary>
    private double Work => CountsBelow.Sum(count => (count + 1.0) * (count + 1.0));

    /// <summary>
    /// Orders a symmetric graph, in which each node lists itself, by minimum degree or nested dissection: whichever
    /// costs less.
    /// </summary>
    /// <param name="isLast">By node: it must come after those for which this is false.</param>
    public static EliminationOrder Best(
        Adjacency graph,
        IReadOnlyList<Vec3> points,
        int threads,
        CancellationToken cancellation,
        bool[]? isLast = null
    )
    {
        int[] free = [.. Enumerable.Range(0, graph.Count).Where(node => isLast?[node] != true)];
        int[] last = [.. Enumerable.Range(0, graph.Count).Where(node => isLast?[node] == true)];
        Adjacency inner = last.Length == 0 ? graph : graph.Among(free);
        var candidates = new EliminationOrder[2];
        Workers.For(candidates.Length, threads, Order, cancellation);
        return new EliminationOrder(graph, candidates.MinBy(candidate => candidate.Work)!.Postorder());

        void Order(int way)
        {
            int[] order =
                way == 0
                    ? MinimumDegree(inner)
                    : NestedDissection.Order(
                        inner,
                        Array.ConvertAll(free, node => points[node]),
                        isHalf: last.Length > 0
                    );
            candidates[way] = new EliminationOrder(graph, [.. Array.ConvertAll(order, node => free[node]), .. last]);
        }
    }

    /// <summary>The position of each node, from the node at each position.</summary>
    public static int[] PositionsOf(int[] nodes)
    {
        int[] positions = new int[nodes.Length];
        for (int position = 0; position < nodes.Length; position++)
        {
            positions[nodes[position]] = position;
        }

        return positions;
    }

    /// <summary>
    /// The same tree, with some nodes and all that are above them moved to the end. Only the other subtrees stay
    /// contiguous.
    /// </summary>
    public EliminationOrder EndingWith(bool[] isLate)
    {
        bool[] isMoved = Array.ConvertAll(Nodes, node => isLate[node]);
        for (int position = 0; position < Nodes.Length; position++)
        {
            if (isMoved[position] && Parents[position] >= 0)
            {
                isMoved[Parents[position]] = true;
            }
        }

        return new(graph, [.. Nodes.Where((_, at) => !isMoved[at]), .. Nodes.Where((_, at) => isMoved[at])]);
    }

    /// <summary>Gives the (column, row) of every block of the factor below its diagonal, row by row.</summary>
    public void VisitFactor(Action<int, int> visit)
    {
        int[] seenInRow = new int[Nodes.Length];
        for (int row = 0; row < Nodes.Length; row++)
        {
            seenInRow[row] = row;
            foreach (int neighbour in graph[Nodes[row]])
            {
                for (
                    int column = Positions[neighbour];
                    column < row && seenInRow[column] != row;
                    column = Parents[column]
                )
                {
                    seenInRow[column] = row;
                    visit(column, row);
                }
            }
        }
    }

    private static int[] MinimumDegree(Adjacency graph)
    {
        var pattern = new SparseMatrix(
            graph.Count,
            graph.Count,
            new double[graph.Items.Length],
            graph.Items,
            graph.Starts
        );
        return graph.Count < 3
            ? [.. Enumerable.Range(0, graph.Count)]
            : AMD.Generate(pattern, ColumnOrdering.MinimumDegreeAtPlusA)[..graph.Count];
    }

    private int[] FindParents()
    {
        int[] parents = new int[Nodes.Length];
        int[] ancestors = new int[Nodes.Length];
        for (int row = 0; row < Nodes.Length; row++)
        {
            parents[row] = ancestors[row] = -1;
            foreach (int neighbour in graph[Nodes[row]])
            {
                int column = Positions[neighbour];
                while (column >= 0 && column < row)
                {
                    int next = ancestors[column];
                    ancestors[column] = row;
                    if (next < 0)
                    {
                        parents[column] = row;
                    }

                    column = next;
                }
            }
        }

        return parents;
    }

    /// <summary>The fullest child comes just before its parent, where it can share the parent's panel.</summary>
    private int[] Postorder()
    {
        int count = Nodes.Length;
        int[] byFill = [.. Enumerable.Range(0, count).OrderBy(column => CountsBelow[column])];
        var children = Adjacency.Collect(count + 1, add =>
            Array.ForEach(byFill, column => add(Parents[column] + 1, column))
        );
        int[] order = new int[count];
        var pending = new Stack<int>(children[0].ToArray());
        while (pending.TryPop(out int column))
        {
            order[--count] = Nodes[column];
            foreach (int child in children[column + 1])
            {
                pending.Push(child);
            }
        }

        return order;
    }
}
