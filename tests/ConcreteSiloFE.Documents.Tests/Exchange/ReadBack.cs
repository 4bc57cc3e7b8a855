using ConcreteSiloFE.Documents.Exchange;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Documents.Tests.Exchange;

internal static class ReadBack
{
    /// <summary>In both formats a plate's top face follows from the order of its nodes.</summary>
    public static Shell Shell(ImmutableArray<Vec3> nodes, int[] n, double thickness, Material material) =>
        new(
            n[0],
            n[1],
            n[2],
            n[3],
            thickness,
            material,
            nodes[n[1]] - nodes[n[0]],
            (nodes[n[2]] - nodes[n[0]]).Cross(nodes[n[3]] - nodes[n[1]])
        );

    /// <summary>
    /// The model that was read has the same nodes and load sums, and solving it gives the same displacements.
    /// </summary>
    public static void AssertSame(
        ExchangeModel source,
        FeModel model,
        IEnumerable<string> names,
        IEnumerable<LoadSet> cases
    )
    {
        LoadSet[] read = [.. cases];
        Assert.That(names, Is.EqualTo(source.Cases.Select(loadCase => loadCase.Name)));
        Assert.That(model.Nodes, Has.Length.EqualTo(source.Model.Nodes.Length));
        Assert.That(model.Nodes.Zip(source.Model.Nodes, (a, b) => (a - b).Length).Max(), Is.LessThan(1e-9));
        foreach ((LoadSet ours, LoadSet theirs) in source.Cases.Select(loadCase => loadCase.Loads()).Zip(read))
        {
            // The ground's movement under a spring is written as a force, so only the displacements can tell.
            if (ours.Movements.IsEmpty)
            {
                Assert.That(Sums(model, theirs), Is.EqualTo(Sums(source.Model, ours)).Within(1e-5));
            }
        }

        Assert.That(
            ExchangeSamples.Solve(source).Zip(ExchangeSamples.Solve(model, read), ExchangeSamples.Difference),
            Is.All.LessThan(1e-6)
        );
    }

    private static double[] Sums(FeModel model, LoadSet loads)
    {
        Vec3 force = loads.Forces.Aggregate(default(Vec3), (sum, load) => sum + load.Force);
        Vec3 moment = loads.Forces.Aggregate(default(Vec3), (sum, load) =>
            sum + model.Nodes[load.Node].Cross(load.Force)
        );
        return [force.X, force.Y, force.Z, moment.X, moment.Y, moment.Z];
    }
}
