using ConcreteSiloFE.Documents;
using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

internal sealed class CementExampleTests
{
    [Test]
    public void The_hot_cement_silo_passes_with_its_flow_channels_and_placed_patches()
    {
        var analysis = SiloAnalysis.Run(ProjectFile.Load(Repository.PathOf("examples/cement.yaml")));

        Assert.That(
            analysis.LoadCases,
            Is.SupersetOf(new[] { "A1/discharge/flow-channel-0.6", "A1/discharge/patch-1-at-0", "A1/thermal" })
        );
        Assert.That(analysis.Design().Status, Is.EqualTo(SiloStatus.Pass));
    }
}
