using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Documents.Exchange;

/// <summary>Values at the points or cells of a grid, one after another.</summary>
internal sealed record VtkField(string Name, int Components, double[] Values);

/// <summary>
/// A model and its results as VTK cells and fields. Where a field does not apply to a cell, it is zero.
/// </summary>
internal sealed class VtkGrid
{
    private const int Line = 3,
        Quad = 9,
        Hexahedron = 12;
    private const int CasesPerSolve = 32;

    private static readonly string[] ShellResults = ["nh", "nv", "nhv", "mh", "mv", "mhv", "vh", "vv"];
    private static readonly string[] BeamResults = ["N", "Vy", "Vz", "T", "My", "Mz"];
    private static readonly string[] Parts = ["wall", "support", "hopper", "slab", "roof", "raft"];

    private readonly FeModel _model;

    public VtkGrid(ExchangeModel source, FactorisedModel solver, CancellationToken cancellation)
    {
        _model = source.Model;
        Title = source.Title;
        Cells =
        [
            .. _model.Shells.Select(shell => (Quad, source.NodesOf(shell))),
            .. _model.Beams.Select(beam => (Line, new[] { beam.N1, beam.N2 })),
            .. _model.Cores.Select(core => (Hexahedron, source.NodesOf(core))),
        ];
        AddCellField("part", 0, source.ShellParts.Select(part => Array.IndexOf(Parts, part) + 1.0));
        AddCellField("thickness", 0, _model.Shells.Select(shell => shell.Thickness));
        foreach (ExchangeCase[] block in source.Cases.Chunk(CasesPerSolve))
        {
            LoadSet[] loads = [.. block.Select(loadCase => loadCase.Loads())];
            using Solution solution = solver.Solve(loads, cancellation);
            double[][] shells = Means(
                _model.Shells.Length,
                4,
                ShellElement.Resultants * loads.Length,
                solution.ShellResultants
            );
            double[][] beams = Means(
                _model.Beams.Length,
                2,
                BeamElement.Resultants * loads.Length,
                solution.BeamForces
            );
            for (int i = 0; i < block.Length; i++)
            {
                string suffix = source.Cases.Length == 1 ? "" : $" {block[i].Name}";
                AddPointField(
                    "displacement" + suffix,
                    _model.Nodes.Select((_, node) => (node, solution.Translation(node, i)))
                );
                AddPointField("load" + suffix, loads[i].Forces.Select(load => (load.Node, load.Force)));
                AddPointField(
                    "reaction" + suffix,
                    solution.SupportNodes.Select((node, support) => (node, solution.Reaction(support, i).Force))
                );
                foreach ((int k, string name) in ShellResults.Index())
                {
                    AddCellField(name + suffix, 0, shells.Select(values => values[(k * loads.Length) + i]));
                }

                foreach ((int k, string name) in BeamResults.Index().Where(_ => beams.Length > 0))
                {
                    AddCellField(name + suffix, shells.Length, beams.Select(values => values[(k * loads.Length) + i]));
                }
            }
        }
    }

    private delegate void Recovery(int element, Span<double> into);

    public string Title { get; }

    public ImmutableArray<Vec3> Points => _model.Nodes;

    public ImmutableArray<(int Type, int[] Nodes)> Cells { get; }

    public List<VtkField> PointFields { get; } = [];

    public List<VtkField> CellFields { get; } = [];

    /// <summary>For each element, the mean of its results over its nodes.</summary>
    private static double[][] Means(int elements, int nodes, int valuesPerNode, Recovery recover)
    {
        double[] atNodes = new double[nodes * valuesPerNode];
        double[][] means = new double[elements][];
        for (int element = 0; element < elements; element++)
        {
            recover(element, atNodes);
            means[element] = new double[valuesPerNode];
            for (int node = 0; node < nodes; node++)
            {
                Dense.AddScaled(means[element], 1.0 / nodes, atNodes.AsSpan(node * valuesPerNode, valuesPerNode));
            }
        }

        return means;
    }

    private void AddCellField(string name, int firstCell, IEnumerable<double> values)
    {
        double[] all = new double[Cells.Length];
        values.ToArray().CopyTo(all, firstCell);
        CellFields.Add(new VtkField(name, 1, all));
    }

    private void AddPointField(string name, IEnumerable<(int Node, Vec3 Value)> values)
    {
        double[] all = new double[3 * Points.Length];
        foreach ((int node, Vec3 value) in values)
        {
            Dense.Add(all, 3 * node, 1, value);
        }

        PointFields.Add(new VtkField(name, 3, all));
    }
}
