namespace ConcreteSiloFE.Fem.Solver;

/// <summary>The tree of a factor's panels, with the cost of each subtree, for sharing work among threads.</summary>
internal sealed class PanelTree
{
    private readonly SymbolicFactor shape;
    private readonly double[] costs;
    private readonly int[] firstDescendants;
    private readonly double total;
    private readonly int seamPanel;

    /// <param name="seamPanel">The panels from this one on are in no subtree.</param>
    public PanelTree(SymbolicFactor shape, int seamPanel, Func<int, double> costOfPanel)
    {
        (this.shape, this.seamPanel) = (shape, seamPanel);
        costs = new double[shape.Panels];
        firstDescendants = [.. Enumerable.Range(0, shape.Panels)];
        for (int panel = 0; panel < shape.Panels; panel++)
        {
            total += costOfPanel(panel);
            costs[panel] += costOfPanel(panel);
            if (shape.Parent(panel) is >= 0 and int parent)
            {
                costs[parent] += costs[panel];
                firstDescendants[parent] = Math.Min(firstDescendants[parent], firstDescendants[panel]);
            }
        }
    }

    /// <summary>The largest subtrees that cost no more than a share of the whole, the dearest first.</summary>
    public IEnumerable<(int First, int Last)> Subtrees(double share) =>
        Enumerable
            .Range(0, shape.Panels)
            .Where(panel => !Exceeds(panel, share) && (shape.Parent(panel) < 0 || Exceeds(shape.Parent(panel), share)))
            .OrderByDescending(panel => costs[panel])
            .Select(panel => (firstDescendants[panel], panel));

    /// <summary>The other panels. A parent comes after its children, and independent branches take turns.</summary>
    public IEnumerable<int> Above(double share) =>
        Enumerable.Range(0, shape.Panels).Where(panel => Exceeds(panel, share)).OrderBy(panel => costs[panel]);

    private bool Exceeds(int panel, double share) => panel >= seamPanel || costs[panel] > share * total;
}
