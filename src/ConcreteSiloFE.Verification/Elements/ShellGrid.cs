using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Verification.Elements;

internal enum Resultant
{
    N11,
    N22,
    N12,
    M11,
    M22,
    M12,
    V1,
    V2,
}

/// <summary>
/// A structured mesh of one surface. Axis 1 follows the index i, axis 2 the index j, and outward is their cross
/// product.
/// </summary>
internal sealed class ShellGrid
{
    private readonly bool closed;
    private readonly List<Restraint> restraints = [];

    /// <param name="columns">Elements along i.</param>
    /// <param name="rows">Elements along j.</param>
    /// <param name="position">The node at (i, j).</param>
    /// <param name="thickness">The shells' thickness.</param>
    /// <param name="material">The shells' material.</param>
    /// <param name="closed">Whether the last column of elements joins the first, to make a tube.</param>
    public ShellGrid(
        int columns,
        int rows,
        Func<int, int, Vec3> position,
        double thickness,
        Material material,
        bool closed = false
    )
    {
        (Columns, Rows, this.closed) = (columns, rows, closed);
        Nodes =
        [
            .. Enumerable
                .Range(0, NodesInRow * (rows + 1))
                .Select(node => position(node % NodesInRow, node / NodesInRow)),
        ];
        Shells = [.. Enumerable.Range(0, columns * rows).Select(shell => ShellAt(shell % columns, shell / columns))];

        Shell ShellAt(int i, int j)
        {
            (int a, int b, int c, int d) = (Node(i, j), Node(i + 1, j), Node(i + 1, j + 1), Node(i, j + 1));
            Vec3 along = Nodes[b] - Nodes[a] + (Nodes[c] - Nodes[d]);
            return new Shell(
                a,
                b,
                c,
                d,
                thickness,
                material,
                along,
                along.Cross(Nodes[d] - Nodes[a] + (Nodes[c] - Nodes[b]))
            );
        }
    }

    public int Columns { get; }

    public int Rows { get; }

    public ImmutableArray<Vec3> Nodes { get; }

    public ImmutableArray<Shell> Shells { get; }

    public FeModel Model =>
        new()
        {
            Nodes = Nodes,
            Shells = Shells,
            Restraints = [.. restraints],
        };

    private int NodesInRow => closed ? Columns : Columns + 1;

    public static Vec3 Polar(double radius, double angle, double z) =>
        new(radius * Math.Cos(angle), radius * Math.Sin(angle), z);

    public static double Result(Solution solution, int shell, int corner, Resultant resultant)
    {
        double[] values = new double[4 * ShellElement.Resultants * solution.Cases];
        solution.ShellResultants(shell, values);
        return values[((ShellElement.Resultants * corner) + (int)resultant) * solution.Cases];
    }

    public int Node(int i, int j) => (j * NodesInRow) + (i % NodesInRow);

    public ShellGrid Hold(Freedoms held, Func<int, int, bool> where)
    {
        IEnumerable<int> nodes = Enumerable
            .Range(0, Nodes.Length)
            .Where(node => where(node % NodesInRow, node / NodesInRow));
        restraints.AddRange(nodes.Select(node => new Restraint(node, held)));
        return this;
    }

    /// <summary>Lumps a load per area, given from the position and the outward normal, at the nodes.</summary>
    public ImmutableArray<NodalLoad> Traction(Func<Vec3, Vec3, Vec3> perArea)
    {
        FeModel model = Model;
        return
        [
            .. from shell in Shells
            let quad = new FlatQuad(model, shell)
            from corner in Enumerable.Range(0, 4)
            let area = Enumerable.Range(0, 4).Select(quad.GaussPoint).Sum(point => point.Weight * point.Shape(corner))
            select new NodalLoad(shell[corner], area * perArea(Nodes[shell[corner]], quad.Axes.E3)),
        ];
    }

    /// <summary>Spreads a force evenly over the evenly divided edge at the last i.</summary>
    public ImmutableArray<NodalLoad> EndLoad(Vec3 force) =>
        [
            .. Enumerable
                .Range(0, Rows + 1)
                .Select(j => new NodalLoad(Node(Columns, j), (j == 0 || j == Rows ? 0.5 : 1) / Rows * force)),
        ];

    public Solution Solve(ImmutableArray<NodalLoad> forces, SolverOptions? options = null) =>
        Solve(new LoadSet { Forces = forces }, options);

    public Solution Solve(LoadSet loads, SolverOptions? options = null)
    {
        using var structure = FactorisedModel.Create(Model, options);
        return structure.Solve([loads]);
    }

    /// <summary>
    /// A resultant at a corner of the element (i, j). Corner 0 is the node (i, j), and they go on anticlockwise.
    /// </summary>
    public double Result(Solution solution, int i, int j, int corner, Resultant resultant) =>
        Result(solution, (j * Columns) + i, corner, resultant);
}
