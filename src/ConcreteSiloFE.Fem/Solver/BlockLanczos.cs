using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// The largest eigenvalues of a symmetric, positive semi-definite operator, by block Lanczos with full
/// reorthogonalisation. A block finds the repeated eigenvalues that a symmetric structure has, which a single vector
/// would miss.
/// </summary>
internal sealed class BlockLanczos(int size, Action<VectorBlock, VectorBlock> apply, int threads) : IDisposable
{
    private const int Width = VectorBlock.Width;
    private const int RowsPerTask = 2048;

    /// <summary>
    /// The residual of a converged pair, relative to its eigenvalue. The eigenvalue's error is about the square of it.
    /// </summary>
    private const double Tolerance = 1e-4;

    /// <summary>A direction this much shorter than the largest eigenvalue is rounding error.</summary>
    private const double Negligible = 1e-12;

    private readonly List<VectorBlock> basis = [];

    /// <summary>For each block j, the products Qᵢᵀ·A·Qⱼ for i up to j.</summary>
    private readonly List<double[][]> projections = [];

    private Matrix<double>? ritzVectors;

    /// <summary>Descending.</summary>
    public ImmutableArray<double> Eigenvalues { get; private set; } = [];

    public void Converge(int count, CancellationToken cancellation)
    {
        using var work = new VectorBlock(size);
        using (var noise = new VectorBlock(size))
        {
            for (int i = 0; i < size * Width; i++)
            {
                noise[i / Width, i % Width] = Noise.At(i);
            }

            // Starting from the operator's range keeps freedoms without mass out of the basis.
            apply(noise, work);
        }

        double scale = 0;
        while (true)
        {
            Extend(work, Negligible * scale, cancellation);
            apply(basis[^1], work);
            projections.Add(Orthogonalise(work, cancellation));
            Evd<double> ritz = Projected().Evd(Symmetricity.Symmetric);
            double[] values = [.. ritz.EigenValues.Select(value => value.Real).Reverse()];
            scale = values[0];
            ritzVectors = ritz.EigenVectors;
            Eigenvalues = [.. values.Take(count).Where(value => value > Negligible * scale)];

            Matrix<double> remainder = Small(work.Dot(work));
            bool exhausted = Math.Sqrt(remainder.Trace()) <= Negligible * scale || (basis.Count - 1) * Width > size;
            bool converged =
                Eigenvalues.Length == count
                && Enumerable.Range(0, count).All(i => Residual(i, remainder) <= Tolerance * values[i]);
            if (exhausted || converged)
            {
                return;
            }
        }
    }

    /// <summary>The eigenvectors from an index on, as many as a block holds.</summary>
    public VectorBlock Eigenvectors(int first)
    {
        var vectors = new VectorBlock(size);
        for (int block = 0; block < basis.Count; block++)
        {
            double[] mix = new double[Width * Width];
            for (int column = 0; column < Math.Min(Width, Eigenvalues.Length - first); column++)
            {
                Vector<double> weights = Weights(first + column, block);
                for (int row = 0; row < Width; row++)
                {
                    mix[(row * Width) + column] = weights[row];
                }
            }

            vectors.Add(1, basis[block], mix, 0, size);
        }

        return vectors;
    }

    public void Dispose() => basis.ForEach(block => block.Dispose());

    private static Matrix<double> Small(double[] rowMajor) =>
        Matrix<double>.Build.DenseOfRowMajor(Width, Width, rowMajor);

    /// <summary>
    /// Writes orthonormal columns that span the source's. Directions that are too short to trust become zero.
    /// </summary>
    private static void Normalise(VectorBlock source, VectorBlock target, double shortest)
    {
        Evd<double> gram = Small(source.Dot(source)).Evd(Symmetricity.Symmetric);
        double largest = gram.EigenValues[Width - 1].Real;
        double[] mix = new double[Width * Width];
        for (int column = 0; column < Width; column++)
        {
            // Squares far below the largest are inexact. Scaling by a floor leaves those directions for the next pass.
            double square = Math.Max(gram.EigenValues[column].Real, 1e-14 * largest);
            for (int row = 0; row < Width && square > shortest * shortest; row++)
            {
                mix[(row * Width) + column] = gram.EigenVectors[row, column] / Math.Sqrt(square);
            }
        }

        target.Clear();
        target.Add(1, source, mix, 0, source.Rows);
    }

    /// <summary>
    /// Adds the span of the work block to the basis. Scaling magnifies what rounding left of the basis, so it is
    /// removed again.
    /// </summary>
    private void Extend(VectorBlock work, double shortest, CancellationToken cancellation)
    {
        var next = new VectorBlock(size);
        Normalise(work, next, shortest);
        Orthogonalise(next, cancellation);
        Normalise(next, work, 1e-5);
        Normalise(work, next, 0.5);
        basis.Add(next);
    }

    private double[][] Orthogonalise(VectorBlock block, CancellationToken cancellation)
    {
        double[][] products = new double[basis.Count][];
        Workers.For(basis.Count, threads, i => products[i] = basis[i].Dot(block), cancellation);
        Workers.For((size + RowsPerTask - 1) / RowsPerTask, threads, Subtract, cancellation);
        return products;

        void Subtract(int task)
        {
            for (int i = 0; i < basis.Count; i++)
            {
                block.Add(
                    -1,
                    basis[i],
                    products[i],
                    task * RowsPerTask,
                    Math.Min(RowsPerTask, size - (task * RowsPerTask))
                );
            }
        }
    }

    private Matrix<double> Projected() => Matrix<double>.Build.Dense(basis.Count * Width, basis.Count * Width, (i, j) =>
        {
            (int row, int column) = (Math.Min(i, j), Math.Max(i, j));
            return projections[column / Width][row / Width][(row % Width * Width) + (column % Width)];
        });

    private Vector<double> Weights(int index, int block) =>
        ritzVectors!.Column(ritzVectors.ColumnCount - 1 - index, block * Width, Width);

    private double Residual(int index, Matrix<double> remainder)
    {
        Vector<double> last = Weights(index, basis.Count - 1);
        return Math.Sqrt(Math.Abs(last * remainder * last));
    }
}
