using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// The unknowns. Every node but a slave owns six, at a position in the elimination order; a slave uses its master's.
/// A held freedom keeps its equation, cut off from the rest, so that all blocks stay 6 × 6.
/// </summary>
internal sealed class Equations
{
    private readonly ElementTable elements;
    private readonly int[] masters;
    private readonly int[] vertices;
    private readonly int[] owners;
    private readonly int[] rows;
    private readonly Freedoms[] held;
    private readonly Adjacency elementsAtVertex;

    public Equations(ElementTable elements, int threads, CancellationToken cancellation)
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
        Factor = new SymbolicFactor(EliminationOrder.Best(Graph, Points, threads, cancellation));
        Slaves = [.. Enumerable.Range(0, masters.Length).Where(IsSlave)];
        rows =
        [
            .. masters.Select((_, node) => IsSlave(node) ? Positions + Slaves.BinarySearch(node) : PositionOf(node)),
        ];
    }

    public Adjacency Graph { get; }

    /// <summary>Where each node of the graph lies.</summary>
    public ImmutableArray<Vec3> Points { get; }

    public SymbolicFactor Factor { get; }

    public int Positions => owners.Length;

    public ImmutableArray<int> Slaves { get; }

    public int FreeCount => owners.Sum(node => 6 - int.PopCount((int)held[node]));

    public int PositionOf(int node) => Factor.Order.Positions[vertices[node]];

    /// <summary>A node's place in a strip of displacements: the positions come first, and then the slaves.</summary>
    public int RowOf(int node) => rows[node];

    public int OwnerOf(int position) => owners[Factor.Order.Nodes[position]];

    public bool IsSlave(int node) => masters[node] != node;

    /// <summary>From a node's master to the node.</summary>
    public Vec3 Arm(int node) => elements.Model.Nodes[node] - elements.Model.Nodes[masters[node]];

    public Freedoms Held(int node) => held[node];

    public bool IsHeld(int node, int freedom) => ((int)held[node] & (1 << freedom)) != 0;

    /// <summary>The elements that touch a position's owner or its slaves, ascending.</summary>
    public ReadOnlySpan<int> ElementsAt(int position) => elementsAtVertex[Factor.Order.Nodes[position]];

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
