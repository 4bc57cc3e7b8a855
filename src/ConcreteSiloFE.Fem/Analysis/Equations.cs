using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// The unknowns. Every node but a slave owns six, at a position in the elimination order; a slave uses its master's.
/// A held freedom keeps its equation, cut off from the rest, so that all blocks stay 6 × 6.
/// </summary>
internal sealed class Equations
{
    /// <summary>Folding is sure to pay where the second seam adds less than this share to the half's factor.</summary>
    private const double ShortSeam = 0.1;

    private readonly ElementTable elements;
    private readonly int[] positions;
    private readonly int[] masters;
    private readonly int[] vertices;
    private readonly int[] owners;
    private readonly int[] rows;
    private readonly Freedoms[] held;
    private readonly Adjacency elementsAtVertex;

    /// <param name="mayFold">A mesh with a mirror is numbered to be folded, if that makes its factor smaller.</param>
    public Equations(ElementTable elements, int threads, CancellationToken cancellation, bool mayFold = false)
    {
        this.elements = elements;
        FeModel model = elements.Model;
        held = new Freedoms[model.Nodes.Length];
        foreach (Restraint restraint in model.Restraints)
        {
            held[restraint.Node] |= restraint.Held;
        }

        masters = FindMasters(model, held);
        owners = [.. Enumerable.Range(0, masters.Length).Where(node => masters[node] == node)];
        vertices = Array.ConvertAll(masters, master => Array.BinarySearch(owners, master));
        elementsAtVertex = Adjacency.Collect(owners.Length, ListElements);
        Graph = Adjacency.Collect(owners.Length, ListNeighbours);
        Points = [.. owners.Select(node => model.Nodes[node])];
        (Factor, Folding) = Smallest(mayFold ? Mirror.Of(Graph, Points) : null, threads, cancellation);
        Order = Folding?.Nodes ?? Factor.Order.Nodes;
        positions = EliminationOrder.PositionsOf(Order);
        Slaves = [.. Enumerable.Range(0, masters.Length).Where(IsSlave)];
        rows =
        [
            .. masters.Select((_, node) => IsSlave(node) ? Positions + Slaves.BinarySearch(node) : PositionOf(node)),
        ];
    }

    public Adjacency Graph { get; }

    /// <summary>Where each node of the graph lies.</summary>
    public ImmutableArray<Vec3> Points { get; }

    /// <summary>That of one half, where there is a <see cref="Folding"/>.</summary>
    public SymbolicFactor Factor { get; }

    public Folding? Folding { get; }

    /// <summary>The numbers that the factor holds in all.</summary>
    public long Entries => Folding?.Entries ?? Factor.Entries;

    /// <summary>The graph's node at each position.</summary>
    public int[] Order { get; }

    public int Positions => owners.Length;

    public ImmutableArray<int> Slaves { get; }

    public int FreeCount => owners.Sum(node => 6 - int.PopCount((int)held[node]));

    public int PositionOf(int node) => positions[vertices[node]];

    /// <summary>A node's place in a strip of displacements: the positions come first, and then the slaves.</summary>
    public int RowOf(int node) => rows[node];

    public int OwnerOf(int position) => owners[Order[position]];

    public bool IsSlave(int node) => masters[node] != node;

    /// <summary>From a node's master to the node.</summary>
    public Vec3 Arm(int node) => elements.Model.Nodes[node] - elements.Model.Nodes[masters[node]];

    public Freedoms Held(int node) => held[node];

    public bool IsHeld(int node, int freedom) => ((int)held[node] & (1 << freedom)) != 0;

    /// <summary>The elements that touch a position's owner or its slaves, ascending.</summary>
    public ReadOnlySpan<int> ElementsAt(int position) => elementsAtVertex[Order[position]];

    private static int[] FindMasters(FeModel model, Freedoms[] held)
    {
        int[] masters = [.. Enumerable.Range(0, model.Nodes.Length)];
        foreach ((int master, int slave) in model.Links)
        {
            if (held[slave] != Freedoms.None || (masters[slave] != slave && masters[slave] != master))
            {
                throw new ArgumentException(
                    FormattableString.Invariant($"Slave node {slave} is restrained, or has two masters.")
                );
            }

            masters[slave] = master;
        }

        int chained = Array.FindIndex(masters, master => masters[master] != master);
        return chained < 0
            ? masters
            : throw new ArgumentException(
                FormattableString.Invariant($"Node {masters[chained]} is both a master and a slave.")
            );
    }

    private (SymbolicFactor, Folding?) Smallest(Mirror? mirror, int threads, CancellationToken cancellation)
    {
        Folding? fold = mirror is null ? null : new Folding(mirror, Graph, Points, threads, cancellation);
        if (fold is not null && fold.Entries < (1 + ShortSeam) * fold.Shape.Entries)
        {
            return (fold.Shape, fold);
        }

        var whole = new SymbolicFactor(EliminationOrder.Best(Graph, Points, threads, cancellation));
        return fold?.Entries < whole.Entries ? (fold.Shape, fold) : (whole, null);
    }

    private void ListElements(Action<int, int> add)
    {
        int[] latest = new int[owners.Length];
        Array.Fill(latest, -1);
        for (int element = 0; element < elements.Count; element++)
        {
            foreach (int node in elements.Nodes[element])
            {
                if (latest[vertices[node]] != element)
                {
                    latest[vertices[node]] = element;
                    add(vertices[node], element);
                }
            }
        }
    }

    private void ListNeighbours(Action<int, int> add)
    {
        int[] latest = new int[owners.Length];
        Array.Fill(latest, -1);
        for (int vertex = 0; vertex < owners.Length; vertex++)
        {
            // The graph is symmetric, so adding the vertex to its neighbours' lists leaves every list sorted.
            latest[vertex] = vertex;
            add(vertex, vertex);
            foreach (int element in elementsAtVertex[vertex])
            {
                foreach (int node in elements.Nodes[element])
                {
                    if (latest[vertices[node]] != vertex)
                    {
                        latest[vertices[node]] = vertex;
                        add(vertices[node], vertex);
                    }
                }
            }
        }
    }
}
