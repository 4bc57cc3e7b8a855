using System.Runtime.InteropServices;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <param name="Period">In seconds, when masses are in tonnes and forces in kN.</param>
/// <param name="Participation">Γ = φᵀ·M·r for a ground movement along x, y and z.</param>
/// <param name="Shape">The translation φ of each node, scaled so that φᵀ·M·φ = 1.</param>
internal sealed record Mode(double Period, Vec3 Participation, ImmutableArray<Vec3> Shape)
{
    public double Frequency => 1 / Period;

    public Vec3 EffectiveMass =>
        new(Participation.X * Participation.X, Participation.Y * Participation.Y, Participation.Z * Participation.Z);
}

/// <param name="TotalMass">All the mass in each direction, with what stands on restraints.</param>
/// <param name="Items">The modes, longest period first.</param>
internal sealed record Modes(Vec3 TotalMass, ImmutableArray<Mode> Items);

/// <summary>
/// Natural modes from lumped masses, as the largest eigenvalues 1/ω² of the symmetric operator √M·K⁻¹·√M.
/// </summary>
internal sealed class ModalAnalysis : IDisposable
{
    private const int Width = VectorBlock.Width;

    /// <summary>So many sets of masses share each pass through the factor. More would take too much memory.</summary>
    private const int MostAtOnce = 3;

    /// <summary>This share of the largest mass changes no mode, but lets the search carry a node's movement.</summary>
    private const double TraceOfMass = 1e-30;

    private readonly bool isMostlyHeavy;
    private readonly FactorisedModel structure;
    private readonly IReadOnlyList<Vec3> masses;
    private readonly Vec3[] roots;
    private readonly BlockLanczos lanczos;
    private readonly CancellationToken cancellation;

    private ModalAnalysis(
        FactorisedModel structure,
        IReadOnlyList<Vec3> masses,
        int count,
        CancellationToken cancellation
    )
    {
        (this.structure, this.masses, this.cancellation) = (structure, masses, cancellation);
        isMostlyHeavy = 2 * masses.Count(mass => mass is { X: > 0, Y: > 0, Z: > 0 }) > masses.Count;
        double trace = isMostlyHeavy ? TraceOfMass * masses.Max(mass => mass.X) : 0;
        double Root(double mass) => Math.Sqrt(Math.Max(mass, trace));
        roots = [.. masses.Select(mass => new Vec3(Root(mass.X), Root(mass.Y), Root(mass.Z)))];
        lanczos = new BlockLanczos(3 * masses.Count, count, structure.Options.Threads);
    }

    /// <summary>
    /// The lowest modes, from each node's mass in x, y and z. Fewer come back if fewer masses can move.
    /// </summary>
    public static Modes Solve(
        FactorisedModel structure,
        IReadOnlyList<Vec3> masses,
        int count,
        CancellationToken cancellation = default
    ) => SolveEach(structure, [masses], count, cancellation)[0];

    /// <summary>The same for several sets of masses, in little more time than for one.</summary>
    public static Modes[] SolveEach(
        FactorisedModel structure,
        IReadOnlyList<IReadOnlyList<Vec3>> sets,
        int count,
        CancellationToken cancellation
    )
    {
        foreach (IReadOnlyList<Vec3> masses in sets)
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(masses.Count, structure.Model.Nodes.Length);
            if (masses.Any(mass => mass is not { X: >= 0, Y: >= 0, Z: >= 0 } || !double.IsFinite(mass.Length)))
            {
                throw new ArgumentException("A mass is negative or not finite.", nameof(sets));
            }
        }

        return [.. sets.Chunk(MostAtOnce).SelectMany(some => Together(structure, some, count, cancellation))];
    }

    public void Dispose() => lanczos.Dispose();

    private static Modes[] Together(
        FactorisedModel structure,
        IReadOnlyList<Vec3>[] sets,
        int count,
        CancellationToken cancellation
    )
    {
        int threads = structure.Options.Threads;
        ModalAnalysis[] all = [.. sets.Select(masses => new ModalAnalysis(structure, masses, count, cancellation))];
        try
        {
            while (Array.FindAll(all, each => !each.lanczos.IsDone) is { Length: > 0 } open)
            {
                Deflect(open, n => open[n].lanczos.Source, (n, strip) => open[n].Advance(strip, n * Width));
            }

            var modes = new Modes[all.Length];
            Workers.For(all.Length, threads, n => modes[n] = all[n].Found(), cancellation);
            return modes;
        }
        finally
        {
            Array.ForEach(all, each => each.Dispose());
        }
    }

    /// <summary>Solves for the forces √M·v of each analysis. Their blocks lie side by side in one strip.</summary>
    private static void Deflect(ModalAnalysis[] all, Func<int, VectorBlock> vectors, Action<int, NodalStrip> take)
    {
        (FactorisedModel structure, CancellationToken cancellation) = (all[0].structure, all[0].cancellation);
        structure.Factor.Solve(all.Length * Width, Fill, Take, cancellation);

        void Fill(Strip values, int first, int count)
        {
            var strip = new NodalStrip(values, structure.Equations);
            ForEach(n => strip.AddForces(n * Width, all[n].roots, vectors(n)));
            strip.ClearHeld(structure.Model.Restraints);
        }

        void Take(Strip values, int first, int count) =>
            ForEach(n => take(n, new NodalStrip(values, structure.Equations)));

        void ForEach(Action<int> work) => Workers.For(all.Length, structure.Options.Threads, work, cancellation);
    }

    /// <summary>
    /// Any mix of two modes of one period is a mode too. This is the mix in which the first takes all the sway along x.
    /// </summary>
    private static (Mode First, Mode Second) AlongTheAxes(Mode a, Mode b)
    {
        (double sin, double cos) = Math.SinCos(Math.Atan2(b.Participation.X, a.Participation.X));
        Mode Mix(double period, double ofA, double ofB) =>
            new(
                period,
                (ofA * a.Participation) + (ofB * b.Participation),
                [.. a.Shape.Zip(b.Shape, (u, v) => (ofA * u) + (ofB * v))]
            );
        return (Mix(a.Period, cos, sin), Mix(b.Period, -sin, cos));
    }

    private static Vec3 Times(Vec3 a, Vec3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    private static Vec3 At(VectorBlock vectors, int node, int column) =>
        new(vectors[3 * node, column], vectors[(3 * node) + 1, column], vectors[(3 * node) + 2, column]);

    private void Advance(NodalStrip strip, int firstColumn)
    {
        strip.ReadTranslations(firstColumn, roots, lanczos.Product);
        lanczos.Advance(cancellation);
    }

    private Modes Found()
    {
        List<Mode> modes = [];
        for (int first = 0; first < lanczos.Eigenvalues.Length; first += Width)
        {
            modes.AddRange(ModesFrom(first));
        }

        for (int i = 0; i + 1 < modes.Count; i++)
        {
            if (modes[i + 1].Period > (1 - 1e-7) * modes[i].Period)
            {
                (modes[i], modes[i + 1]) = AlongTheAxes(modes[i], modes[i + 1]);
            }
        }

        return new Modes(masses.Aggregate(default(Vec3), (sum, mass) => sum + mass), [.. modes]);
    }

    /// <summary>
    /// The shapes are the deflections under the inertia forces. Only a model with few masses needs a solve.
    /// </summary>
    private IEnumerable<Mode> ModesFrom(int first)
    {
        double[] values = [.. lanczos.Eigenvalues.Skip(first).Take(Width)];
        using VectorBlock vectors = lanczos.Eigenvectors(first);
        using VectorBlock deflections = lanczos.Improved(vectors, first);
        Vec3[] scales = Array.ConvertAll(roots, root => new Vec3(1 / root.X, 1 / root.Y, 1 / root.Z));
        if (!isMostlyHeavy || lanczos.HasDroppedDirections)
        {
            Array.Fill(scales, new Vec3(1, 1, 1));
            Deflect([this], _ => vectors, (_, strip) => strip.ReadTranslations(0, scales, deflections));
        }

        Vec3[][] shapes = [.. values.Select(_ => new Vec3[roots.Length])];
        var participations = new Vec3[values.Length];
        for (int node = 0; node < roots.Length; node++)
        {
            for (int column = 0; column < values.Length; column++)
            {
                shapes[column][node] = Times(scales[node], At(deflections, node, column)) / values[column];
                participations[column] += Times(roots[node], At(vectors, node, column));
            }
        }

        return values.Select(
            (value, column) =>
                new Mode(
                    2 * Math.PI * Math.Sqrt(value),
                    participations[column],
                    ImmutableCollectionsMarshal.AsImmutableArray(shapes[column])
                )
        );
    }
}
