using System.Runtime.CompilerServices;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// The restrained and sprung nodes: how the ground's movement loads the structure, and what the ground carries.
/// </summary>
internal sealed class Supports
{
    private readonly Equations equations;
    private readonly Vec3[] springs;
    private readonly (int Support, int Freedom)[] held;
    private readonly ImmutableArray<(int Position, double[] Block)>[] columns;

    public Supports(FeModel model, Equations equations, Assembler assembler)
    {
        this.equations = equations;
        Nodes =
        [
            .. model
                .Restraints.Select(restraint => restraint.Node)
                .Union(model.Springs.Select(spring => spring.Node))
                .Order(),
        ];
        springs = new Vec3[Nodes.Length];
        foreach (Spring spring in model.Springs)
        {
            springs[Nodes.BinarySearch(spring.Node)] += spring.Stiffness;
        }

        held = [.. HeldFreedoms()];
        columns = [.. Nodes.Select(node => equations.Held(node) == Freedoms.None ? [] : assembler.Column(node))];
    }

    public ImmutableArray<int> Nodes { get; }

    /// <summary>The ground's translation under each support.</summary>
    public Vec3[] Ground(LoadSet loads)
    {
        var ground = new Vec3[Nodes.Length];
        foreach ((int node, Vec3 translation) in loads.Movements)
        {
            int support = Nodes.BinarySearch(node);
            if (support < 0)
            {
                throw new ArgumentException(
                    FormattableString.Invariant($"The ground moves under node {node}, which has no support.")
                );
            }

            ground[support] += translation;
        }

        return ground;
    }

    /// <summary>
    /// Completes a column that holds the applied loads, and starts its reactions with the load that goes straight into
    /// the restraints.
    /// </summary>
    public void BeforeSolve(NodalStrip strip, int column, Vec3[] ground, Span<double> reactions)
    {
        for (int support = 0; support < Nodes.Length; support++)
        {
            strip.AddLoad(Nodes[support], column, Times(springs[support], ground[support]), default);
        }

        foreach ((int support, int freedom) in held)
        {
            reactions[(6 * support) + freedom] = -strip.At(equations.PositionOf(Nodes[support]), freedom, column);
        }

        foreach ((int support, int freedom) in held)
        {
            double movement = Component(ground[support], freedom);
            foreach ((int position, double[] block) in movement == 0 ? [] : columns[support])
            {
                for (int row = 0; row < 6; row++)
                {
                    strip.At(position, row, column) -= block[(6 * row) + freedom] * movement;
                }
            }
        }
    }

    /// <summary>
    /// Moves the held freedoms with the ground, and completes the reactions: K·u − f at restraints, and the springs'
    /// forces.
    /// </summary>
    /// <param name="ground">By column, as are the reactions.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AfterSolve(NodalStrip strip, Vec3[][] ground, ReadOnlySpan<double[]> reactions)
    {
        // The columns of a row lie together, so they run fastest.
        foreach ((int support, int freedom) in held)
        {
            Span<double> row = strip.Row(equations.PositionOf(Nodes[support]), freedom);
            for (int column = 0; column < ground.Length; column++)
            {
                row[column] = Component(ground[column][support], freedom);
            }
        }

        Span<double> sums = stackalloc double[ground.Length];
        foreach ((int support, int freedom) in held)
        {
            sums.Clear();
            foreach ((int position, double[] block) in columns[support])
            {
                for (int row = 0; row < 6; row++)
                {
                    Elements.Dense.AddScaled(sums, block[(6 * row) + freedom], strip.Row(position, row)[..sums.Length]);
                }
            }

            for (int column = 0; column < ground.Length; column++)
            {
                reactions[column][(6 * support) + freedom] += sums[column];
            }
        }

        for (int support = 0; support < Nodes.Length; support++)
        {
            for (int column = 0; column < ground.Length; column++)
            {
                Vec3 squeeze = ground[column][support] - strip.Translation(Nodes[support], column);
                Elements.Dense.Add(reactions[column], 6 * support, 1, Times(springs[support], squeeze));
            }
        }
    }

    private static Vec3 Times(Vec3 a, Vec3 b) => new(a.X * b.X, a.Y * b.Y, a.Z * b.Z);

    private static double Component(Vec3 translation, int freedom) =>
        freedom switch
        {
            0 => translation.X,
            1 => translation.Y,
            2 => translation.Z,
            _ => 0,
        };

    private IEnumerable<(int Support, int Freedom)> HeldFreedoms()
    {
        for (int support = 0; support < Nodes.Length; support++)
        {
            for (int freedom = 0; freedom < 6; freedom++)
            {
                if (equations.IsHeld(Nodes[support], freedom))
                {
                    yield return (support, freedom);
                }
            }
        }
    }
}
