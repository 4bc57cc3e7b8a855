using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// The largest eigenvalues of a symmetric, positive semi-definite operator, by block Lanczos with full
/// reorthogonalisation. A block finds the repeated eigenvalues that a symmetric structure has, which a single vector
/// would miss. The caller applies the operator, so that several searches can share one pass through a factor.
/// </summary>
internal sealed class BlockLanczos(int size, int count, int threads) : IDisposable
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

    private readonly VectorBlock noise = NoiseOf(size);
    private Matrix<double>? ritzVectors;
    private double scale;

    /// <summary>What the operator is to be applied to next.</summary>
    public VectorBlock Source => basis.Count == 0 ? noise : basis[^1];

    /// <summary>Takes the result.</summary>
    public VectorBlock Product { get; } = new(size);

    public bool IsDone { get; private set; }

    /// <summary>
    /// The range of the operator began to run out. <see cref="Improved"/> then lacks what was dropped.
    /// </summary>
    public bool HasDroppedDirections { get; private set; }

    /// <summary>Descending.</summary>
    public ImmutableArray<double> Eigenvalues { get; private set; } = [];

    /// <summary>Takes in the product of the operator and the source.</summary>
    public void Advance(CancellationToken cancellation)
    {
        // The basis starts from the operator's range, which keeps freedoms without mass out of it.
        if (basis.Count > 0)
        {
            // The product has next to nothing along the earlier blocks, and that is removed when it joins the basis.
            projections.Add(Orthogonalise(Product, Math.Max(0, basis.Count - 2), cancellation));
            IsDone = HasConverged();
        }

        if (!IsDone)
        {
            Extend(Product, Negligible * scale, cancellation);
        }
    }

    /// <summary>The operator times the eigenvectors from an index on, which the remainder gives for nothing.</summary>
    public VectorBlock Improved(VectorBlock eigenvectors, int first)
    {
        double[] values = new double[Width * Width];
        for (int column = 0; column < Math.Min(Width, Eigenvalues.Length - first); column++)
        {
            values[column * (Width + 1)] = Eigenvalues[first + column];
        }

        var product = new VectorBlock(size);
        product.Add(1, eigenvectors, values, 0, size);
        product.Add(1, Product, Mix(first, basis.Count - 1), 0, size);
        return product;
    }

    /// <summary>The eigenvectors from an index on, as many as a block holds.</summary>
    public VectorBlock Eigenvectors(int first)
    {
        var vectors = new VectorBlock(size);
        for (int block = 0; block < basis.Count; block++)
        {
            vectors.Add(1, basis[block], Mix(first, block), 0, size);
        }

        return vectors;
    }

    public void Dispose()
    {
        basis.ForEach(block => block.Dispose());
        noise.Dispose();
        Product.Dispose();
    }

    private static VectorBlock NoiseOf(int size)
    {
        var noise = new VectorBlock(size);
        Span<double> values = noise.RowsFrom(0, size);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Noise.At(i);
        }

        return noise;
    }

    private static Matrix<double> Small(double[] rowMajor) =>
        Matrix<double>.Build.DenseOfRowMajor(Width, Width, rowMajor);

    /// <summary>
    /// Writes orthonormal columns that span the source's. Directions that are too short to trust become zero.
    /// </summary>
    private void Normalise(VectorBlock source, VectorBlock target, double shortest)
    {
        Evd<double> gram = Small(source.Dot(source)).Evd(Symmetricity.Symmetric);
        double largest = gram.EigenValues[Width - 1].Real;
        double[] mix = new double[Width * Width];
        for (int column = 0; column < Width; column++)
        {
            // Squares far below the largest are inexact. Scaling by a floor leaves those directions for the next pass.
            double square = Math.Max(gram.EigenValues[column].Real, 1e-14 * largest);
            HasDroppedDirections |= !(square > shortest * shortest);
            for (int row = 0; row < Width && square > shortest * shortest; row++)
            {
                mix[(row * Width) + column] = gram.EigenVectors[row, column] / Math.Sqrt(square);
            }
        }

        target.Clear();
        target.Add(1, source, mix, 0, source.Rows);
    }

    private bool HasConverged()
    {
        Evd<double> ritz = Projected().Evd(Symmetricity.Symmetric);
        double[] values = [.. ritz.EigenValues.Select(value => value.Real).Reverse()];
        scale = values[0];
        ritzVectors = ritz.EigenVectors;
        Eigenvalues = [.. values.Take(count).Where(value => value > Negligible * scale)];

        Matrix<double> remainder = Small(Product.Dot(Product));
        bool exhausted = Math.Sqrt(remainder.Trace()) <= Negligible * scale || (basis.Count - 1) * Width > size;
        bool IsClose(int i) => Residual(i, remainder) <= Tolerance * values[i];
        return exhausted || (Eigenvalues.Length == count && Enumerable.Range(0, count).All(IsClose));
    }

    /// <summary>The weights of one block of the basis in the eigenvectors from an index on.</summary>
    private double[] Mix(int first, int block)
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

        return mix;
    }

    /// <summary>
    /// Adds the span of the work block to the basis. Scaling magnifies what rounding left of the basis, so it is
    /// removed again.
    /// </summary>
    private void Extend(VectorBlock work, double shortest, CancellationToken cancellation)
    {
        VectorBlock next = basis.Count == 0 ? noise : new VectorBlock(size);
        Normalise(work, next, shortest);
        Orthogonalise(next, 0, cancellation);
        Normalise(next, work, 1e-5);
        Normalise(work, next, 0.5);
        basis.Add(next);
    }

    private double[][] Orthogonalise(VectorBlock block, int from, CancellationToken cancellation)
    {
        double[][] products = new double[basis.Count][];
        Workers.For(
            basis.Count,
            threads,
            i => products[i] = i < from ? new double[Width * Width] : basis[i].Dot(block),
            cancellation
        );
        Workers.For((size + RowsPerTask - 1) / RowsPerTask, threads, Subtract, cancellation);
        return products;

        void Subtract(int task)
        {
            for (int i = from; i < basis.Count; i++)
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
