using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Actions.Climate;
using ConcreteSiloFE.Actions.Earthquake;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Analysis;

/// <summary>Finds the modes of a structure, as many as an earthquake or a user needs.</summary>
internal sealed class ModeFinder(Structure structure, RunControl run)
{
    private const int FirstModes = 12;
    private const int MostModes = 48;

    /// <summary>
    /// A larger model keeps to the first modes, and leaves the rest to the correction for missing mass.
    /// </summary>
    private const int SmallModel = 12_000;

    /// <summary>Under this share of the mass in the first modes, a small model takes more.</summary>
    private const double EnoughMass = 0.6;

    private const int MostListed = 96;
    private const double HalfTheMass = 0.5;

    /// <summary>After two rounds of inverse iteration the frequency of a cantilever is right to 0.1 %.</summary>
    private const int SwayRounds = 2;

    /// <summary>For each fill of the earthquake: its masses, then its modes, then how it sways.</summary>
    public ImmutableArray<SeismicResponse> Responses(ActionSet actions)
    {
        structure.Factorised();
        run.Report("Finding the modes");
        ImmutableArray<Vec3> nodes = structure.Mesh.Model.Nodes;
        ImmutableArray<SeismicFill> fills = actions.SeismicFills;
        var masses = new SeismicMasses[fills.Length];
        for (int index = 0; index < fills.Length; index++)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            masses[index] = SeismicMasses.Of(
                structure.Mesh,
                actions.Weights,
                fills[index].Contents.Select(terms => terms.Use)
            );
        }

        Modes[] modes = Lowest(masses, FirstModes);
        int[] lacking =
        [
            .. Enumerable
                .Range(0, fills.Length)
                .Where(n => nodes.Length <= SmallModel && SwayingShare(modes[n]) < EnoughMass),
        ];
        foreach ((int index, Modes more) in lacking.Zip(Lowest([.. lacking.Select(n => masses[n])], MostModes)))
        {
            modes[index] = more;
        }

        var responses = new SeismicResponse[fills.Length];
        Parallel.For(0, fills.Length, run.Parallel, n =>
            responses[n] = SeismicResponse.Of(fills[n].Pattern, masses[n], structure.Mesh, modes[n], actions.Spectra)
        );
        return [.. responses];
    }

    /// <summary>So many modes; without a count, enough to hold half the mass.</summary>
    public Modes Listed(SeismicMasses masses, int? count)
    {
        structure.Factorised();
        run.Report("Finding the modes");

        // The lowest modes of a wide, open cell are ovalling, which holds no mass; its sway comes later.
        for (int trial = count ?? FirstModes; ; trial *= 2)
        {
            Modes modes = Lowest([masses], trial)[0];
            if (count is not null || trial >= MostListed || SwayingShare(modes) >= HalfTheMass)
            {
                return modes;
            }
        }
    }

    /// <summary>
    /// The first modes of sway, by inverse iteration from a rigid shift and Rayleigh's quotient. This passes over the
    /// lower modes in which a wall only ovals, and costs four load cases.
    /// </summary>
    public SwayFrequencies FirstSway(SeismicMasses full)
    {
        double[] masses = [.. full.ForModes().Select(mass => mass.X)];
        Vec3[][] shapes = [.. new[] { Vec3.UnitX, Vec3.UnitY }.Select(axis => masses.Select(_ => axis).ToArray())];
        double[] frequencies = new double[shapes.Length];
        double Work(Vec3[] a, Vec3[] b) => masses.Select((mass, node) => mass * a[node].Dot(b[node])).Sum();
        LoadSet Inertia(Vec3[] shape) =>
            new() { Forces = [.. shape.Select((moved, node) => new NodalLoad(node, masses[node] * moved))] };
        for (int round = 0; round < SwayRounds; round++)
        {
            using Solution solution = structure.Solver.Solve([.. shapes.Select(Inertia)], run.Cancellation);
            for (int axis = 0; axis < shapes.Length; axis++)
            {
                Vec3[] next = [.. masses.Select((_, node) => solution.Translation(node, axis).At(0))];
                frequencies[axis] = Math.Sqrt(Work(shapes[axis], next) / Work(next, next)) / (2 * Math.PI);
                shapes[axis] = next;
            }
        }

        return new SwayFrequencies(frequencies[0], frequencies[1]);
    }

    private static double SwayingShare(Modes modes) =>
        Math.Min(
            modes.Items.Sum(mode => mode.EffectiveMass.X) / modes.TotalMass.X,
            modes.Items.Sum(mode => mode.EffectiveMass.Y) / modes.TotalMass.Y
        );

    private Modes[] Lowest(SeismicMasses[] sets, int count) =>
        ModalAnalysis.SolveEach(
            structure.Solver,
            [.. sets.Select(masses => masses.ForModes())],
            count,
            run.Cancellation
        );
}
