using ConcreteSiloFE.Fem.Elements;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// A model whose stiffness has been factorised, ready for any number of load cases. Disposing frees the factor.
/// </summary>
internal sealed class FactorisedModel : IDisposable
{
    /// <summary>In a smaller model, looking for a mirror takes about as long as it saves.</summary>
    private const int FewestNodesToFold = 10_000;

    private FactorisedModel(FeModel model, SolverOptions options, CancellationToken cancellation)
    {
        Options = options;
        Kernels = Kernels.For(options.Instructions);
        Elements = new ElementTable(model);
        Equations = Numbered(options.UsesSymmetry ?? model.Nodes.Length >= FewestNodesToFold, cancellation);
        Matrices = Elements.ComputeMatrices(options, cancellation);
        using FoldedMatrix? half = Folded(cancellation);
        if (half is null && Equations.Folding is not null)
        {
            Equations = Numbered(mayFold: false, cancellation);
        }

        var assembler = new Assembler(Elements, Matrices, Equations);
        Supports = new Supports(model, Equations, assembler);
        int threads = options.Threads;
        using BlockMatrix? whole = half is null ? assembler.Assemble(threads, cancellation) : null;
        try
        {
            Factor = Factorise(PrecisionFor(Equations), precision =>
                half is null
                    ? SupernodalCholesky.Factorise(Equations.Factor, whole!, Kernels, threads, cancellation, precision)
                    : SupernodalCholesky.Factorise(half, Kernels, threads, precision, cancellation)
            );
        }
        catch (SingularMatrixException singular)
        {
            throw new MechanismException(
                Equations.OwnerOf(singular.Freedom / 6),
                (Freedoms)(1 << (singular.Freedom % 6))
            );
        }
    }

    public FeModel Model => Elements.Model;

    /// <summary>The unknowns: freedoms that are neither held nor tied to a master.</summary>
    public int Freedoms => Equations.FreeCount;

    public long FactorBytes => Equations.Entries * (int)Factor.Precision;

    public SolverOptions Options { get; }

    public Kernels Kernels { get; }

    public ElementTable Elements { get; }

    public ElementMatrices[] Matrices { get; }

    public Equations Equations { get; }

    public Supports Supports { get; }

    public SupernodalCholesky Factor { get; }

    /// <exception cref="ModelTooLargeException">The factor would not fit in memory.</exception>
    /// <exception cref="BadElementException">An element has no finite, positive stiffness.</exception>
    /// <exception cref="MechanismException">The structure can move without resistance.</exception>
    public static FactorisedModel Create(
        FeModel model,
        SolverOptions? options = null,
        CancellationToken cancellation = default
    ) => new(model, options ?? new SolverOptions(), cancellation);

    /// <exception cref="BadLoadException">A load is not finite.</exception>
    public Solution Solve(IReadOnlyList<LoadSet> cases, CancellationToken cancellation = default)
    {
        var strains = new FreeStrainTable(Elements, Matrices, cases);
        double[][] reactions = [.. cases.Select(_ => new double[6 * Supports.Nodes.Length])];
        int width = Factor.StripWidth(cases.Count);
        var solution = new Solution(this, strains, width, reactions);
        try
        {
            Workers.For(solution.Strips, Options.Threads, SolveStrip, cancellation);

            // Whatever is not finite spreads through the solve to the supports.
            int bad = Array.FindIndex(reactions, values => !Dense.AllFinite(values));
            return bad < 0 ? solution : throw new BadLoadException(bad);
        }
        catch
        {
            solution.Dispose();
            throw;
        }

        void SolveStrip(int index)
        {
            int first = index * width;
            Strip values = solution.StripAt(index);
            values.Clear(Equations.Positions);
            var strip = new NodalStrip(values, Equations);
            Vec3[][] ground = [.. cases.Skip(first).Take(width).Select(Supports.Ground)];
            strains.AddLoads(strip, first, ground.Length);
            strip.AddForces([.. cases.Skip(first).Take(width).Select(loads => loads.Forces)]);
            for (int column = 0; column < ground.Length; column++)
            {
                Supports.BeforeSolve(strip, column, ground[column], reactions[first + column]);
            }

            strip.ClearHeld(Model.Restraints);
            Factor.Substitute(values, solution.Strips, cancellation);
            Supports.AfterSolve(strip, ground, reactions.AsSpan(first));
            strip.MoveSlaves();
        }
    }

    public void Dispose() => Factor.Dispose();

    private FactorPrecision PrecisionFor(Equations equations) =>
        Options.Precision ?? MemoryEstimate.PrecisionFor(Model, equations.Entries);

    private void CheckRoom(Equations equations, FactorPrecision precision)
    {
        long bytes = MemoryEstimate.Bytes(equations, precision, 2 * SupernodalCholesky.StripColumns);
        if (bytes > Options.MemoryLimit)
        {
            throw new ModelTooLargeException(bytes, Options.MemoryLimit);
        }
    }

    private Equations Numbered(bool mayFold, CancellationToken cancellation)
    {
        var equations = new Equations(Elements, Options.Threads, cancellation, mayFold);
        CheckRoom(equations, PrecisionFor(equations));
        return equations;
    }

    /// <summary>Null unless both the mesh and its stiffness are symmetric.</summary>
    private FoldedMatrix? Folded(CancellationToken cancellation)
    {
        if (Equations.Folding is not { } fold)
        {
            return null;
        }

        using BlockMatrix whole = new Assembler(Elements, Matrices, Equations).Assemble(Options.Threads, cancellation);
        return FoldedMatrix.Of(fold, whole, Options.Threads, cancellation);
    }

    /// <summary>Only a full factor can tell a very soft structure from a mechanism.</summary>
    private SupernodalCholesky Factorise(FactorPrecision precision, Func<FactorPrecision, SupernodalCholesky> factorise)
    {
        try
        {
            return factorise(precision);
        }
        catch (SingularMatrixException) when (precision != FactorPrecision.Full)
        {
            CheckRoom(Equations, FactorPrecision.Full);
            return factorise(FactorPrecision.Full);
        }
    }
}
