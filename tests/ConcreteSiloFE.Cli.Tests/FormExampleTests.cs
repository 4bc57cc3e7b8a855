using ConcreteSiloFE.TestSupport;

namespace ConcreteSiloFE.Cli.Tests;

public class FormExampleTests
{
    [TestCase("rectangular-block", "Column")]
    [TestCase("squat-silo", "Wall")]
    public void The_example_passes_and_schedules_its_members(string name, string member)
    {
        using var folder = new ScratchFolder();
        Silofe run = Silofe.Run("run", Repository.PathOf($"examples/{name}.yaml"), "--out", folder.PathOf("out"));
        Assert.That(run.ExitCode, Is.Zero, run.Error);
        Assert.That(File.ReadAllText(folder.PathOf("out/schedule.csv")), Does.Contain(member));
    }
}
