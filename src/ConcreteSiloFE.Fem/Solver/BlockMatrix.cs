namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// The lower half of a symmetric matrix of row-major 6 × 6 blocks, by columns. Diagonal blocks are stored whole.
/// </summary>
internal sealed class BlockMatrix : IDisposable
{
    private readonly NativeBuffer values;

    /// <summary>A matrix of zeros with the graph's pattern, numbered in the elimination order.</summary>
    /// <param name="nodes">The graph's node at each position.</param>
    /// <param name="firstColumn">Those before it are left empty.</param>
    public unsafe BlockMatrix(Adjacency graph, int[] nodes, int firstColumn = 0)
    {
        int[] positions = EliminationOrder.PositionsOf(nodes);
        Rows = Adjacency.Collect(graph.Count, add =>
        {
            for (int row = 0; row < graph.Count; row++)
            {
                foreach (int neighbour in graph[nodes[row]])
                {
                    if (positions[neighbour] <= row && positions[neighbour] >= firstColumn)
                    {
                        add(positions[neighbour], row);
                    }
                }
            }
        });
        values = new NativeBuffer(36L * Rows.Items.Length);
        new Strip(values.Values, 6).Clear(Rows.Items.Length);
    }

    /// <summary>The rows of each column, ascending from the diagonal.</summary>
    public Adjacency Rows { get; }

    public int Nodes => Rows.Count;

    /// <summary>The block at an index into the column's rows.</summary>
    public unsafe Span<double> BlockAt(int column, int index) =>
        new(values.Values + (36L * (Rows.Starts[column] + index)), 36);

    public Span<double> Block(int row, int column) => BlockAt(column, Rows[column].BinarySearch(row));

    public double Diagonal(int freedom) => BlockAt(freedom / 6, 0)[7 * (freedom % 6)];

    public double[] Diagonal() => [.. Enumerable.Range(0, 6 * Nodes).Select(Diagonal)];

    public void Dispose() => values.Dispose();
}
