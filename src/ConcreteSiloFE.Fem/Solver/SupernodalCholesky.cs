namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Reads or writes the right-hand sides first to first + count − 1, which are the strip's first columns.
/// </summary>
internal delegate void StripAccess(Strip strip, int first, int count);

/// <summary>The factor L of K = L·Lᵀ. Solves share no state, so any number may run at once.</summary>
internal sealed unsafe class SupernodalCholesky : IDisposable
{
    /// <summary>The most right-hand sides that one thread takes through the factor at a time.</summary>
    public const int StripColumns = 32;

    /// <summary>Below this, the least eigenvalue of K scaled to a unit diagonal cannot be told from zero.</summary>
    private const double SmallestScaledEigenvalue = 1e-14;

    /// <summary>The same for a compact factor, whose rounding is up to 2·10⁻¹⁰.</summary>
    private const double SmallestWhenCompact = 1e-9;

    /// <summary>In numbers.</summary>
    private const long SmallFactor = 20_000_000;

    private readonly SymbolicFactor shape;
    private readonly Folding? fold;
    private readonly FactorValues values;
    private readonly FactorValues? oddValues;
    private readonly Kernels kernels;
    private readonly int threads;
    private readonly Substitution substitution;

    private SupernodalCholesky(
        SymbolicFactor shape,
        Folding? fold,
        Kernels kernels,
        int threads,
        FactorPrecision precision
    )
    {
        (this.shape, this.fold, this.kernels, this.threads) = (shape, fold, kernels, threads);
        values = new FactorValues(shape, precision);
        oddValues = fold is null ? null : new FactorValues(shape, precision, fold.SeamPanel);
        substitution = new Substitution(shape, kernels, values, fold is null ? null : (fold, oddValues!));
    }

    /// <summary>The nodes that a strip must have room for.</summary>
    public int StripNodes => fold is null ? shape.Nodes : 2 * shape.Nodes;

    /// <summary>The memory for right-hand sides.</summary>
    public BufferPool Buffers { get; } = new();

    public FactorPrecision Precision => values.Precision;

    /// <exception cref="SingularMatrixException">
    /// The matrix is not positive definite, as far as its precision tells.
    /// </exception>
    public static SupernodalCholesky Factorise(
        SymbolicFactor shape,
        BlockMatrix matrix,
        Kernels kernels,
        int threads,
        CancellationToken cancellation,
        FactorPrecision precision = FactorPrecision.Full
    ) =>
        new SupernodalCholesky(shape, null, kernels, threads, precision).Of(
            matrix,
            null,
            matrix.Diagonal(),
            cancellation
        );

    /// <summary>The same from half of a symmetric structure. It solves for any loads on the whole.</summary>
    public static SupernodalCholesky Factorise(
        FoldedMatrix matrix,
        Kernels kernels,
        int threads,
        FactorPrecision precision,
        CancellationToken cancellation
    )
    {
        var factor = new SupernodalCholesky(matrix.Folding.Shape, matrix.Folding, kernels, threads, precision);
        return factor.Of(matrix.Even, matrix.Odd, matrix.Diagonal, cancellation);
    }

    /// <summary>The width that shares some right-hand sides evenly among the threads.</summary>
    public int StripWidth(int columns)
    {
        // Few columns wait for the memory, so the threads do better to share one pass through the factor.
        if (columns <= StripColumns)
        {
            return Lanes.Pad(Math.Max(1, columns));
        }

        int rounds = Math.Max(1, (columns + (threads * StripColumns) - 1) / (threads * StripColumns));
        return Lanes.Pad(Math.Max(1, (columns + (threads * rounds) - 1) / (threads * rounds)));
    }

    /// <summary>Replaces a strip of right-hand sides by their solutions.</summary>
    /// <param name="strips">How many are being solved at once. The threads that they leave idle help with each.</param>
    public void Substitute(Strip strip, int strips, CancellationToken cancellation)
    {
        ObjectDisposedException.ThrowIf(values.IsDisposed, this);
        substitution.Run(strip, Math.Max(1, threads / strips), cancellation);
        GC.KeepAlive(this);
    }

    /// <summary>
    /// Solves strip by strip: one callback adds right-hand sides to a strip of zeros, and the other takes the
    /// solutions.
    /// </summary>
    public void Solve(int columns, StripAccess fill, StripAccess take, CancellationToken cancellation)
    {
        int width = StripWidth(columns);
        int strips = (columns + width - 1) / width;
        int claimed = 0;
        Workers.For(Math.Min(threads, strips), threads, _ => Work(), cancellation);

        void Work()
        {
            NativeBuffer buffer = Buffers.Take(6L * StripNodes * width);
            for (
                int next = Interlocked.Increment(ref claimed) - 1;
                next < strips;
                next = Interlocked.Increment(ref claimed) - 1
            )
            {
                cancellation.ThrowIfCancellationRequested();
                int count = Math.Min(width, columns - (next * width));
                var strip = new Strip(buffer.Values, Lanes.Pad(count));
                strip.Clear(StripNodes);
                fill(strip, next * width, count);
                Substitute(strip, strips, cancellation);
                take(strip, next * width, count);
            }

            Buffers.GiveBack(buffer);
        }
    }

    public void Dispose()
    {
        values.Dispose();
        oddValues?.Dispose();
        Buffers.Dispose();
    }

    private SupernodalCholesky Of(
        BlockMatrix matrix,
        BlockMatrix? odd,
        double[] diagonal,
        CancellationToken cancellation
    )
    {
        try
        {
            Compute(matrix, odd, cancellation);
            RefuseHiddenSingularity(diagonal, cancellation);
            return this;
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    private void Compute(BlockMatrix matrix, BlockMatrix? odd, CancellationToken cancellation)
    {
        var schedule = new FactorSchedule(shape, fold?.SeamPanel ?? shape.Panels, threads);
        // Near the root a worker often waits for another's panel. A spare one then has the core.
        int[] singular = new int[threads > 1 && shape.Entries > SmallFactor ? 2 * threads : threads];
        Workers.EachOnItsOwnThread(singular.Length, Work);
        if (singular.Min() is < int.MaxValue and int freedom)
        {
            throw new SingularMatrixException(fold is null ? freedom : (6 * fold.InWhole(freedom / 6)) + (freedom % 6));
        }

        void Work(int thread)
        {
            using var worker = new PanelFactoriser(shape, matrix, kernels, values);
            using PanelFactoriser? second = odd is null ? null : new PanelFactoriser(shape, odd, kernels, oddValues!);
            schedule.Run(worker, second, cancellation);
            singular[thread] = Math.Min(worker.FirstSingular, (second ?? worker).FirstSingular);
        }
    }

    /// <summary>
    /// In a large mechanism, rounding can leave every pivot looking sound. One step of inverse iteration finds it all
    /// the same: the response to an arbitrary load is then a movement that takes no energy.
    /// </summary>
    private void RefuseHiddenSingularity(double[] diagonal, CancellationToken cancellation)
    {
        int size = diagonal.Length;
        double Load(int freedom) => Noise.At(freedom) * Math.Sqrt(diagonal[freedom]);
        Solve(1, Fill, Judge, cancellation);

        void Fill(Strip strip, int first, int count)
        {
            for (int i = 0; i < size; i++)
            {
                strip.Values[(nint)i * strip.Columns] = Load(i);
            }
        }

        void Judge(Strip strip, int first, int count)
        {
            double energy = 0,
                norm = 0,
                largest = 0;
            int freest = 0;
            for (int i = 0; i < size; i++)
            {
                double x = strip.Values[(nint)i * strip.Columns];
                double square = x * x * diagonal[i];
                energy += x * Load(i);
                norm += square;
                (largest, freest) = square > largest ? (square, i) : (largest, freest);
            }

            if (!(energy >= (values.IsCompact ? SmallestWhenCompact : SmallestScaledEigenvalue) * norm))
            {
                throw new SingularMatrixException(freest);
            }
        }
    }
}

/// <summary>The matrix has no stiffness along a freedom, numbered in the elimination order.</summary>
internal sealed class SingularMatrixException(int freedom) : Exception("The matrix is not positive definite.")
{
    public int Freedom { get; } = freedom;
}
