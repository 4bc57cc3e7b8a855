using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;
using CSparse.Double;
using CSparse.Storage;

namespace ConcreteSiloFE.Fem.Tests.Solver;

/// <summary>
/// A model's stiffness matrix in our storage and in CSparse's, so that both solvers can be given the same equations.
/// </summary>
internal sealed class ReferenceSystem : IDisposable
{
    public ReferenceSystem(FeModel model)
    {
        var elements = new ElementTable(model);
        Equations = new Equations(elements, 1, default);
        Blocks = new Assembler(elements, elements.ComputeMatrices(new SolverOptions(), default), Equations).Assemble(
            1,
            default
        );
        var entries = new CoordinateStorage<double>(Size, Size, 72 * Blocks.Rows.Items.Length);
        for (int column = 0; column < Blocks.Nodes; column++)
        {
            foreach (int row in Blocks.Rows[column])
            {
                Span<double> block = Blocks.Block(row, column);
                for (int entry = 0; entry < 36; entry++)
                {
                    (int i, int j) = ((6 * row) + (entry / 6), (6 * column) + (entry % 6));
                    if (i >= j)
                    {
                        entries.At(i, j, block[entry]);
                        entries.At(j, i, i == j ? 0 : block[entry]);
                    }
                }
            }
        }

        Scalars = (SparseMatrix)SparseMatrix.OfIndexed(entries);
    }

    public Equations Equations { get; }

    public BlockMatrix Blocks { get; }

    public SparseMatrix Scalars { get; }

    public int Size => 6 * Blocks.Nodes;

    /// <summary>Replaces each right-hand side by its solution.</summary>
    public static void Solve(SupernodalCholesky factor, double[][] vectors) =>
        factor.Solve(
            vectors.Length,
            (strip, first, count) => Copy(strip, vectors.AsSpan(first, count), intoStrip: true),
            (strip, first, count) => Copy(strip, vectors.AsSpan(first, count), intoStrip: false),
            default
        );

    /// <summary>‖K·x − f‖ / ‖f‖, by CSparse's product.</summary>
    public double RelativeResidual(double[] solution, double[] load)
    {
        double[] product = new double[Size];
        Scalars.Multiply(solution, product);
        return Math.Sqrt(product.Zip(load, (a, b) => (a - b) * (a - b)).Sum() / load.Sum(value => value * value));
    }

    public void Dispose() => Blocks.Dispose();

    private static unsafe void Copy(Strip strip, Span<double[]> vectors, bool intoStrip)
    {
        // A few rows at a time, so that the part of the strip that is being transposed stays in the cache.
        const int Rows = 64;
        for (int first = 0; first < vectors[0].Length; first += Rows)
        {
            for (int column = 0; column < vectors.Length; column++)
            {
                double* entry = strip.Values + ((nint)first * strip.Columns) + column;
                foreach (ref double value in vectors[column].AsSpan(first, Math.Min(Rows, vectors[0].Length - first)))
                {
                    *entry = value = intoStrip ? value : *entry;
                    entry += strip.Columns;
                }
            }
        }
    }
}
