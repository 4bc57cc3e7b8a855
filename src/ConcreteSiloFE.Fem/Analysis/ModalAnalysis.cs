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
internal sealed class ModalAnalysis
{
    private const int Width = VectorBlock.Width;

    private readonly FactorisedModel structure;
    private readonly Vec3[] roots;
    private readonly CancellationToken cancellation;

    private ModalAnalysis(FactorisedModel structure, IReadOnlyList<Vec3> masses, CancellationToken cancellation)
    {
        this.structure = structure;
        this.cancellation = cancellation;
        roots = [.. masses.Select(mass => new Vec3(Math.Sqrt(mass.X), Math.Sqrt(mass.Y), Math.Sqrt(mass.Z)))];
    }

    /// <summary>
    /// The lowest modes, from each node's mass in x, y and z. Fewer come back if fewer masses can move.
    /// </summary>
    public static Modes Solve(
        FactorisedModel structure,
        IReadOnlyList<Vec3> masses,
        int count,
        CancellationToken cancellation = default
    )
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(masses.Count, structure.Model.Nodes.Length);
        if (masses.Any(mass => mass is not { X: >= 0, Y: >= 0, Z: >= 0 } || !double.IsFinite(mass.Length)))
        {
            throw new ArgumentException("A mass is negative or not finite.", nameof(masses));
        }

        var analysis = new ModalAnalysis(structure, masses, cancellation);
        using var lanczos = new BlockLanczos(3 * masses.Count, analysis.Apply, structure.Options.Threads);
        lanczos.Converge(count, cancellation);
        List<Mode> modes = [];
        for (int first = 0; first < lanczos.Eigenvalues.Length; first += Width)
        {
            using VectorBlock vectors = lanczos.Eigenvectors(first);
            modes.AddRange(analysis.ModesOf(vectors, lanczos.Eigenvalues.Skip(first).Take(Width).ToArray()));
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

    private void Apply(VectorBlock source, VectorBlock target) => Deflect(source, strip =>
        {
            for (int node = 0; node < roots.Length; node++)
            {
                strip.ReadTranslations(node, roots[node], target.RowsFrom(3 * node, 3));
            }
        });

    /// <summary>
    /// The shapes are the deflections under the modes' inertia forces, which also gives them at nodes without mass.
    /// </summary>
    private Mode[] ModesOf(VectorBlock vectors, double[] eigenvalues)
    {
        var modes = new Mode[eigenvalues.Length];
        Deflect(vectors, strip =>
        {
            for (int column = 0; column < modes.Length; column++)
            {
                ImmutableArray<Vec3>.Builder shape = ImmutableArray.CreateBuilder<Vec3>(roots.Length);
                Vec3 participation = default;
                for (int node = 0; node < roots.Length; node++)
                {
                    shape.Add(strip.Translation(node, column) / eigenvalues[column]);
                    participation += Inertia(vectors, node, column);
                }

                modes[column] = new Mode(
                    2 * Math.PI * Math.Sqrt(eigenvalues[column]),
                    participation,
                    shape.MoveToImmutable()
                );
            }
        });
        return modes;
    }

    private Vec3 Inertia(VectorBlock vectors, int node, int column) =>
        Times(
            roots[node],
            new Vec3(vectors[3 * node, column], vectors[(3 * node) + 1, column], vectors[(3 * node) + 2, column])
        );

    /// <summary>Solves for the forces √M·v. A block is one vector wide, so it is always a single strip.</summary>
    private void Deflect(VectorBlock vectors, Action<NodalStrip> take)
    {
        structure.Factor.Solve(
            Width,
            Fill,
            (values, _, _) => take(new NodalStrip(values, structure.Equations)),
            cancellation
        );

        void Fill(Strip values, int first, int count)
        {
            var strip = new NodalStrip(values, structure.Equations);
            for (int node = 0; node < roots.Length; node++)
            {
                strip.AddForces(node, roots[node], vectors.RowsFrom(3 * node, 3));
            }

            strip.ClearHeld(structure.Model.Restraints);
        }
    }
}
