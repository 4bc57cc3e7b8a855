using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// A structure folded along its mirror, so that one half is factorised for both. The seam is eliminated last, and
/// twice: for movements that are even about the mirror, and for those that are odd.
/// </summary>
/// <remarks>
/// The positions of the whole structure follow the order of the half, with each node's image straight after it. A strip
/// is then folded where it lies, into one with half the rows and twice the columns.
/// </remarks>
internal sealed unsafe class Folding
{
    private const int NodesPerTask = 512;

    /// <summary>By position in the half, its position in the whole. There is one more, for the end.</summary>
    private readonly int[] starts;

    public Folding(
        Mirror mirror,
        Adjacency graph,
        IReadOnlyList<Vec3> points,
        int threads,
        CancellationToken cancellation
    )
    {
        Mirror = mirror;
        Graph = HalfOf(graph, mirror);
        Vec3[] kept = Array.ConvertAll(mirror.Kept, node => points[node]);
        Shape = new SymbolicFactor(
            EliminationOrder
                .Best(Graph, kept, threads, cancellation, CutBeside(mirror, graph))
                .EndingWith(mirror.IsOnSeam)
        );
        int[] order = Shape.Order.Nodes;
        int firstOnSeam = Array.FindIndex(order, node => mirror.IsOnSeam[node]);
        SeamPanel = firstOnSeam < 0 ? Shape.Panels : Shape.PanelOf[firstOnSeam];
        starts = new int[order.Length + 1];
        Nodes = new int[graph.Count];
        for (int position = 0; position < order.Length; position++)
        {
            int node = mirror.Kept[order[position]];
            int image = mirror.Images[node];
            starts[position + 1] = starts[position] + (image == node ? 1 : 2);
            (Nodes[starts[position]], Nodes[starts[position + 1] - 1]) = (node, image);
        }
    }

    public Mirror Mirror { get; }

    /// <summary>Of the half. An edge across the mirror leads to the image of its far end.</summary>
    public Adjacency Graph { get; }

    /// <summary>Of the half's factor.</summary>
    public SymbolicFactor Shape { get; }

    /// <summary>The panels from this one on are factorised twice.</summary>
    public int SeamPanel { get; }

    /// <summary>The node of the whole graph at each position.</summary>
    public int[] Nodes { get; }

    /// <summary>The numbers in the half's factor and in its second seam.</summary>
    public long Entries => (2 * Shape.Entries) - Shape.TriangleOffset(SeamPanel) - Shape.SliverOffset(SeamPanel);

    /// <summary>From a position in the half.</summary>
    public int InWhole(int position) => starts[position];

    public bool IsInPlane(int position) => starts[position + 1] == starts[position] + 1;

    /// <summary>
    /// Puts the loads on the other half, reflected, beside those on this one. The strip needs room for two nodes for
    /// each of the half.
    /// </summary>
    public Strip Close(Strip whole, int threads, CancellationToken cancellation)
    {
        // A node in the plane shifts the rows after it, so those of the seam are moved in turn, from the last.
        int seam = Shape.First(SeamPanel);
        Move(whole, seam, Shape.Nodes, isClosing: true);
        MoveUnshifted(whole, isClosing: true, threads, cancellation);
        return new Strip(whole.Values, 2 * whole.Columns);
    }

    /// <summary>The reverse, for the movements.</summary>
    public void Open(Strip whole, int threads, CancellationToken cancellation)
    {
        MoveUnshifted(whole, isClosing: false, threads, cancellation);
        Move(whole, Shape.First(SeamPanel), Shape.Nodes, isClosing: false);
    }

    /// <summary>On the seam of a strip, replaces the two halves by a share of their sum and difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Mix(Strip folded, double share)
    {
        int half = folded.Columns / 2;
        for (double* row = folded.Node(Shape.First(SeamPanel)); row < folded.Node(Shape.Nodes); row += 2 * half)
        {
            for (int n = 0; n < half; n++)
            {
                (row[n], row[half + n]) = (share * (row[n] + row[half + n]), share * (row[n] - row[half + n]));
            }
        }
    }

    /// <summary>
    /// By kept node: it is on a short cut between the seam and the rest of the half. The seam itself may be many times
    /// as long, where it runs through the width of a joint.
    /// </summary>
    private static bool[] CutBeside(Mirror mirror, Adjacency graph)
    {
        int[] sides = new int[graph.Count];
        Array.Fill(sides, 1);
        foreach ((int index, int node) in mirror.Kept.Index())
        {
            sides[node] = mirror.IsOnSeam[index] ? CutRefiner.OnCut : 0;
        }

        new CutRefiner(graph, sides, new int[graph.Count]).Refine([.. Enumerable.Range(0, graph.Count)]);
        bool IsOnCut(int node, int index) =>
            sides[node] == CutRefiner.OnCut
            || sides[mirror.Images[node]] == CutRefiner.OnCut
            || (mirror.IsOnSeam[index] && sides[node] != sides[mirror.Images[node]]);
        return [.. mirror.Kept.Select(IsOnCut)];
    }

    private static Adjacency HalfOf(Adjacency graph, Mirror mirror)
    {
        int[] inHalf = new int[graph.Count];
        foreach ((int index, int node) in mirror.Kept.Index())
        {
            inHalf[node] = inHalf[mirror.Images[node]] = index;
        }

        return Adjacency.Collect(mirror.Kept.Length, add =>
        {
            // The graph is symmetric, so adding each node to its neighbours' lists leaves every list sorted.
            int[] latest = new int[mirror.Kept.Length];
            Array.Fill(latest, -1);
            for (int index = 0; index < latest.Length; index++)
            {
                foreach (int neighbour in graph[mirror.Kept[index]])
                {
                    if (latest[inHalf[neighbour]] != index)
                    {
                        latest[inHalf[neighbour]] = index;
                        add(inHalf[neighbour], index);
                    }
                }
            }
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy(double* source, double* target, int count, double factor)
    {
        for (int n = 0; n < count; n += Vector256<double>.Count)
        {
            (factor * Vector256.Load(source + n)).Store(target + n);
        }
    }

    private void MoveUnshifted(Strip whole, bool isClosing, int threads, CancellationToken cancellation)
    {
        int end = Shape.First(SeamPanel);
        Workers.For(
            (end + NodesPerTask - 1) / NodesPerTask,
            threads,
            task => Move(whole, task * NodesPerTask, Math.Min(end, (task + 1) * NodesPerTask), isClosing),
            cancellation
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(Strip whole, int first, int end, bool isClosing)
    {
        int columns = whole.Columns;
        double* spare = stackalloc double[12 * columns];
        for (int n = first; n < end; n++)
        {
            int position = isClosing ? first + end - 1 - n : n;
            double* open = whole.Node(starts[position]);
            double* closed = whole.Node(2 * position);
            int rows = IsInPlane(position) ? 6 : 12;
            Copy(isClosing ? open : closed, spare, (isClosing ? rows : 12) * columns, 1);
            for (int row = 0; row < 12; row++)
            {
                (int side, int freedom) = Math.DivRem(row, 6);
                int inFold = ((2 * freedom) + side) * columns;
                int sign = side == 0 ? 1 : Mirror.SignOf(freedom);
                if (isClosing && row >= rows)
                {
                    new Span<double>(closed + inFold, columns).Clear();
                }
                else if (isClosing)
                {
                    Copy(spare + (row * columns), closed + inFold, columns, sign);
                }
                else if (row < rows)
                {
                    Copy(spare + inFold, open + (row * columns), columns, sign);
                }
            }
        }
    }
}
