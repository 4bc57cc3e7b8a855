using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ConcreteSiloFE.Fem.Tests.Analysis;

internal sealed class ModalAnalysisTests
{
    [TestCase(true, Description = "A round tube has its modes in equal pairs.")]
    [TestCase(false, Description = "Masses stand on slaves, springs and restraints.")]
    public void Periods_match_a_dense_solution_of_the_flexibility_matrix(bool symmetric)
    {
        FeModel model = symmetric ? SampleModels.FixedTube(12, 6).Model : SampleModels.WithEveryPart(12, 6);
        Vec3[] masses = [.. model.Nodes.Select((_, node) => new Vec3(2, 2, node < 24 ? 0 : 0.5))];
        using var structure = FactorisedModel.Create(model);

        Modes modes = ModalAnalysis.Solve(structure, masses, 14);

        Vec3[] axes = [Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ];
        int size = 3 * masses.Length;
        double Root(int i) => Math.Sqrt(masses[i / 3].Dot(axes[i % 3]));
        Solution unit = structure.Solve([
            .. Enumerable.Range(0, size).Select(i => new LoadSet { Forces = [new(i / 3, axes[i % 3])] }),
        ]);
        Matrix<double> dense = Matrix<double>.Build.Dense(size, size, (i, j) =>
            Root(i) * Root(j) * unit.Translation(i / 3, j).Dot(axes[i % 3])
        );
        double[] expected =
        [
            .. dense
                .Evd(Symmetricity.Symmetric)
                .EigenValues.Reverse()
                .Take(14)
                .Select(value => Math.Tau * Math.Sqrt(value.Real)),
        ];
        Assert.That(modes.Items.Select(mode => mode.Period), Is.EqualTo(expected).Within(1e-4).Percent);
        foreach (Mode mode in modes.Items)
        {
            double modalMass = mode
                .Shape.Zip(masses, (u, m) => (m.X * u.X * u.X) + (m.Y * u.Y * u.Y) + (m.Z * u.Z * u.Z))
                .Sum();
            Assert.That(modalMass, Is.EqualTo(1).Within(1e-5));
            Assert.That(
                mode.Participation.X,
                Is.EqualTo(mode.Shape.Zip(masses, (u, m) => m.X * u.X).Sum()).Within(2e-3)
            );
        }
    }

    [Test]
    public void Sets_of_masses_that_share_their_solves_get_the_modes_that_each_has_alone()
    {
        FeModel model = SampleModels.WithEveryPart(12, 6);
        Vec3[][] sets =
        [
            .. Enumerable
                .Range(1, 4)
                .Select(set => model.Nodes.Select((_, node) => new Vec3(set, 1 + (node % set), 1)).ToArray()),
        ];
        using var structure = FactorisedModel.Create(model);

        Modes[] together = ModalAnalysis.SolveEach(structure, sets, 10, default);

        foreach ((Vec3[] masses, Modes modes) in sets.Zip(together))
        {
            Modes alone = ModalAnalysis.Solve(structure, masses, 10);
            Assert.That(modes.Items.Select(mode => mode.Period), Is.EqualTo(alone.Items.Select(mode => mode.Period)));

            // A mode's inertia forces deflect the structure to its own shape.
            Mode last = modes.Items[^1];
            Vec3 Inertia(Vec3 u, Vec3 m) =>
                Math.Pow(Math.Tau / last.Period, 2) * new Vec3(m.X * u.X, m.Y * u.Y, m.Z * u.Z);
            using Solution moved = structure.Solve([
                new LoadSet
                {
                    Forces = [.. last.Shape.Select((u, node) => new NodalLoad(node, Inertia(u, masses[node])))],
                },
            ]);
            Assert.That(
                last.Shape.Select((u, node) => (u - moved.Translation(node, 0)).Length),
                Is.All.LessThan(1e-3 * last.Shape.Max(u => u.Length))
            );
        }
    }

    [Test]
    public void With_few_masses_all_modes_come_back_and_their_effective_masses_add_up([Values(1, 3, 7)] int count)
    {
        FeModel model = SampleModels.FixedTube(12, 6).Model;
        Vec3[] masses =
        [
            .. model.Nodes.Select((_, node) => node >= model.Nodes.Length - count ? new Vec3(3, 2, 1) : default),
        ];
        using var structure = FactorisedModel.Create(model);

        Modes modes = ModalAnalysis.Solve(structure, masses, 30);

        Assert.That(modes.Items, Has.Length.EqualTo(3 * count));
        Assert.That(
            modes.Items.Aggregate(modes.TotalMass, (left, mode) => left - mode.EffectiveMass).Length,
            Is.LessThan(1e-8)
        );
    }

    [Test]
    public void Without_mass_there_are_no_modes()
    {
        using var structure = FactorisedModel.Create(SampleModels.FixedTube(8, 2).Model);

        Assert.That(ModalAnalysis.Solve(structure, new Vec3[24], 4).Items, Is.Empty);
    }
}
