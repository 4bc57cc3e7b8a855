using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// The largest eigenvalues of a symmetric, positive semi-definite operator, by block Lanczos with full
/// reorthogonalisation. A block finds the repeated eigenvalues that a symmetric structure has, which a single vector
/// would miss. The caller applies the operator, so that several searches can share one pass through a factor.
/// </summary>
[SkipLocalsInit]
internal sealed class BlockLanczos(int size, int count, int threads) : IDisposable
{
    private const int Width = VectorBlock.Width;
    private const int RowsPerTask = 512;

    /// <summary>
    /// The residual of a converged pair, relative to its eigenvalue. The eigenvalue's error is about the square of it.
    /// </summary>
    private const double Tolerance = 1e-4;

    /// <summary>A direction this much shorter than the largest eigenvalue is rounding error.</summary>
    private const double Negligible = 1e-12;

    private readonly List<BasisBlock> basis = [];

    /// <summary>For each block j, the products Qᵢᵀ·A·Qⱼ for i up to j.</summary>
    private readonly List<double[][]> projections = [];

    private Matrix<double>? ritzVectors;
    private double[] squaresOfProduct = [];
    private double scale;

    /// <summary>What the operator is to be applied to next.</summary>
    public VectorBlock Source { get; } = NoiseOf(size);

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
        // The product has next to nothing along the earlier blocks, and that is removed when it joins the basis.
        int from = Math.Max(0, basis.Count - 2);
        double[][] products = Sweep((first, rows) => Along(Product.RowsFrom(first, rows), first, from), cancellation);
        squaresOfProduct = Orthogonalise(Product, from, products, cancellation);

        // The basis starts from the operator's range, which keeps freedoms without mass out of it.
        if (basis.Count > 0)
        {
            projections.Add([.. Enumerable.Repeat(new double[Width * Width], from), .. products]);
            IsDone = HasConverged();
        }

        if (!IsDone)
        {
            Extend(cancellation);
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
        VectorBlock.Add(product.RowsFrom(0, size), 1, eigenvectors.RowsFrom(0, size), values);
        VectorBlock.Add(product.RowsFrom(0, size), 1, Product.RowsFrom(0, size), Mix(first, basis.Count - 1));
        return product;
    }

    /// <summary>The eigenvectors from an index on, as many as a block holds.</summary>
    public VectorBlock Eigenvectors(int first)
    {
        var vectors = new VectorBlock(size);
        double[][] mixes = [.. basis.Select((_, block) => Mix(first, block))];
        for (int row = 0; row < size; row += RowsPerTask)
        {
            AddBasis(vectors.RowsFrom(row, Math.Min(RowsPerTask, size - row)), row, 1, 0, mixes);
        }

        return vectors;
    }

    public void Dispose()
    {
        basis.ForEach(block => block.Dispose());
        Source.Dispose();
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
    /// The mix that makes a block orthonormal, from its product with itself. Directions that are too short to trust
    /// become zero.
    /// </summary>
    private double[] Normalising(double[] squares, double shortest)
    {
        Evd<double> gram = Small(squares).Evd(Symmetricity.Symmetric);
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

        return mix;
    }

    private bool HasConverged()
    {
        Evd<double> ritz = Projected().Evd(Symmetricity.Symmetric);
        double[] values = [.. ritz.EigenValues.Select(value => value.Real).Reverse()];
        scale = values[0];
        ritzVectors = ritz.EigenVectors;
        Eigenvalues = [.. values.Take(count).Where(value => value > Negligible * scale)];

        Matrix<double> remainder = Small(squaresOfProduct);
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
    /// Adds the span of the product to the basis. Scaling magnifies what rounding left of the basis, so it is
    /// removed again.
    /// </summary>
    private void Extend(CancellationToken cancellation)
    {
        double[] mix = Normalising(squaresOfProduct, Negligible * scale);
        mix = Normalising(Orthogonalise(Source, 0, Sweep(Scale, cancellation), cancellation), 1e-5);
        mix = Normalising(Sweep(Rescale, cancellation)[0], 0.5);
        basis.Add(new BasisBlock(size));
        Sweep(Keep, cancellation);

        double[][] Scale(int first, int rows)
        {
            VectorBlock.Assign(Source.RowsFrom(first, rows), Product.RowsFrom(first, rows), mix);
            return Along(Source.RowsFrom(first, rows), first, 0);
        }

        double[][] Rescale(int first, int rows)
        {
            Span<double> scaled = Product.RowsFrom(first, rows);
            VectorBlock.Assign(scaled, Source.RowsFrom(first, rows), mix);
            return [VectorBlock.Dot(scaled, scaled)];
        }

        double[][] Keep(int first, int rows)
        {
            VectorBlock.Assign(Source.RowsFrom(first, rows), Product.RowsFrom(first, rows), mix);
            basis[^1].Keep(first, Source.RowsFrom(first, rows));
            return [];
        }
    }

    /// <summary>The products of the basis, from one block on, with some rows of another block.</summary>
    private double[][] Along(ReadOnlySpan<double> rows, int firstRow, int from)
    {
        Span<double> room = stackalloc double[rows.Length];
        double[][] products = new double[basis.Count - from][];
        for (int n = 0; n < products.Length; n++)
        {
            products[n] = VectorBlock.Dot(basis[from + n].Read(firstRow, room), rows);
        }

        return products;
    }

    /// <summary>Adds the basis, from one block on and each with its mix, to some rows of another block.</summary>
    private void AddBasis(Span<double> rows, int firstRow, double factor, int from, double[][] mixes)
    {
        Span<double> room = stackalloc double[rows.Length];
        for (int n = 0; n < mixes.Length; n++)
        {
            VectorBlock.Add(rows, factor, basis[from + n].Read(firstRow, room), mixes[n]);
        }
    }

    /// <summary>Takes away what lies along the basis from one block on. It gives the rest times itself.</summary>
    private double[] Orthogonalise(VectorBlock block, int from, double[][] products, CancellationToken cancellation)
    {
        return Sweep(Subtract, cancellation)[0];

        double[][] Subtract(int first, int rows)
        {
            Span<double> rest = block.RowsFrom(first, rows);
            AddBasis(rest, first, -1, from, products);
            return [VectorBlock.Dot(rest, rest)];
        }
    }

    /// <summary>
    /// Works on a few rows at a time, which stay in the cache for all its steps. Its results are summed in order.
    /// </summary>
    private double[][] Sweep(Func<int, int, double[][]> work, CancellationToken cancellation)
    {
        double[][][] parts = new double[Math.Max(1, (size + RowsPerTask - 1) / RowsPerTask)][][];
        Workers.For(
            parts.Length,
            threads,
            task => parts[task] = work(task * RowsPerTask, Math.Min(RowsPerTask, size - (task * RowsPerTask))),
            cancellation
        );
        foreach (double[][] part in parts.Skip(1))
        {
            for (int n = 0; n < part.Length; n++)
            {
                for (int entry = 0; entry < part[n].Length; entry++)
                {
                    parts[0][n][entry] += part[n][entry];
                }
            }
        }

        return parts[0];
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
