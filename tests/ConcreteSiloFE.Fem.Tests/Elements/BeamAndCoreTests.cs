using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Tests.Elements;

internal sealed class BeamAndCoreTests
{
    [Test]
    public void A_cantilever_has_the_section_forces_of_statics()
    {
        // Local x is global z, local z is global x, and so local y is global −y.
        using var column = FactorisedModel.Create(
            new FeModel
            {
                Nodes = [default, new Vec3(0, 0, 4)],
                Beams = [new Beam(0, 1, 0.3, 0.6, SampleModels.Concrete, Vec3.UnitX)],
                Restraints = [new Restraint(0, Freedoms.All)],
            }
        );
        double[] forces = new double[12];

        column
            .Solve([new LoadSet { Forces = [new NodalLoad(1, new Vec3(3, -2, 1), 5 * Vec3.UnitZ)] }])
            .BeamForces(0, forces);

        Assert.That(forces, Is.EqualTo(new double[] { 1, 2, 3, 5, -12, 8, 1, 2, 3, 5, 0, 0 }).Within(1e-9));
    }

    [Test]
    public void A_distorted_core_under_uniform_strain_has_the_stresses_of_its_moduli()
    {
        var random = new Random(3);
        Vec3[] box =
        [
            new(0, 0, 0),
            new(1, 0, 0),
            new(1, 0, 1),
            new(0, 0, 1),
            new(0, 1, 0),
            new(1, 1, 0),
            new(1, 1, 1),
            new(0, 1, 1),
        ];
        ImmutableArray<Vec3> nodes = [.. box.Select(node => node + (0.3 * SampleModels.RandomVector(random)))];
        using var brick = FactorisedModel.Create(
            new FeModel
            {
                Nodes = nodes,
                Cores = [new Core([0, 1, 2, 3, 4, 5, 6, 7], Vec3.UnitY, Vec3.UnitZ, 10, 20, 30, 40, 50, 60)],
                Restraints = [.. nodes.Select((_, node) => new Restraint(node, Freedoms.All))],
            }
        );

        // The axes a, b, c are y, z, x.
        static Vec3 Field(Vec3 p) => new((3 * p.X) + (5 * p.Y), p.Y + (4 * p.Z), (2 * p.Z) + (6 * p.X));
        double[] stresses = new double[6];
        brick
            .Solve([new LoadSet { Movements = [.. nodes.Select((at, node) => new GroundMovement(node, Field(at)))] }])
            .CoreStresses(0, stresses);

        Assert.That(stresses, Is.EqualTo(new double[] { 10, 40, 90, 160, 250, 360 }).Within(1e-9));
    }
}
