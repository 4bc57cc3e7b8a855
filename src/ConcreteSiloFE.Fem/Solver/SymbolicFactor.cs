namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// The shape of a Cholesky factor, in 6 × 6 blocks. Columns with nearly the same rows form a panel (a supernode of
/// limited width), stored as a packed triangle and then one sliver for each row below it. Rows and columns are
/// positions in the elimination order.
/// </summary>
internal sealed class SymbolicFactor
{
    /// <summary>
    /// The most nodes in a panel: wide enough for the kernels' full speed, and narrow enough for the cache.
    /// </summary>
    public const int MaxWidth = 24;

    private readonly int[] firstColumns;
    private readonly long[] triangleOffsets;
    private readonly long[] sliverOffsets;

    public SymbolicFactor(EliminationOrder order)
    {
        Order = order;
        firstColumns = FindPanels(Order);
        int[] panelOf = new int[order.Nodes.Length];
        (triangleOffsets, sliverOffsets) = (new long[Panels + 1], new long[Panels + 1]);
        for (int panel = 0; panel < Panels; panel++)
        {
            int width = Width(panel);
            Array.Fill(panelOf, panel, First(panel), width);
            long below = Order.CountsBelow[First(panel + 1) - 1];
            triangleOffsets[panel + 1] = triangleOffsets[panel] + Kernels.TriangleOffset(width);
            sliverOffsets[panel + 1] = sliverOffsets[panel] + (36 * below * width);
        }

        PanelOf = panelOf;
        Rows = Adjacency.Collect(Panels, add => Order.VisitFactor(
                (column, row) =>
                {
                    if (column + 1 == firstColumns[panelOf[column] + 1])
                    {
                        add(panelOf[column], row);
                    }
                }
            ));
        Updaters = Adjacency.Collect(Panels, ListUpdaters);
    }

    public EliminationOrder Order { get; }

    public int Nodes => PanelOf.Length;

    public int Panels => firstColumns.Length - 1;

    public int[] PanelOf { get; }

    /// <summary>Each panel's rows below its triangle, ascending.</summary>
    public Adjacency Rows { get; }

    /// <summary>For each panel, the earlier panels that have rows among its columns, ascending.</summary>
    public Adjacency Updaters { get; }

    /// <summary>The numbers that the factor holds.</summary>
    public long Entries => triangleOffsets[^1] + sliverOffsets[^1];

    public int First(int panel) => firstColumns[panel];

    public int Width(int panel) => firstColumns[panel + 1] - firstColumns[panel];

    public long TriangleOffset(int panel) => triangleOffsets[panel];

    public long SliverOffset(int panel) => sliverOffsets[panel];

    public int Parent(int panel) => Rows[panel].IsEmpty ? -1 : PanelOf[Rows[panel][0]];

    /// <summary>The floating-point operations that a panel causes.</summary>
    public double Operations(int panel) =>
        216.0 * Width(panel) * Math.Pow(Rows[panel].Length + (0.5 * Width(panel)), 2);

    private static int[] FindPanels(EliminationOrder order)
    {
        List<int> firsts = [0];
        int[] below = order.CountsBelow;
        long zeros = 0;
        for (int column = 1; column < below.Length; column++)
        {
            int width = column - firsts[^1];
            zeros += (long)width * (below[column] + 1 - below[column - 1]);

            // A narrow panel is slow, so it may store more zeros to grow.
            double allowedZeros = (width < 4 ? 0.15 : 0.03) * (width + 1) * (below[column] + 1 + (0.5 * width));
            if (order.Parents[column - 1] != column || width == MaxWidth || zeros > allowedZeros)
            {
                firsts.Add(column);
                zeros = 0;
            }
        }

        return below.Length == 0 ? [0] : [.. firsts, below.Length];
    }

    private void ListUpdaters(Action<int, int> add)
    {
        for (int panel = 0; panel < Panels; panel++)
        {
            int last = -1;
            foreach (int row in Rows[panel])
            {
                if (PanelOf[row] != last)
                {
                    last = PanelOf[row];
                    add(last, panel);
                }
            }
        }
    }
}
