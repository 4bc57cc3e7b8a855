using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;
using ConcreteSiloFE.Tests.Meshing;

namespace ConcreteSiloFE.Tests.Design;

internal sealed class EveryFormTests
{
    [Test]
    public void The_bars_of_a_random_silo_check_as_they_were_designed([Range(1, 30)] int seed)
    {
        Project project = RandomSilos.Valid(seed) with
        {
            Product = new Product { Name = "wheat" },
            Mesh = new MeshOptions { Size = 1.5 },
        };
        AnalysedSilo silo = DesignedSilos.Analyse(project);
        ShellDesign design = DesignedSilos.WithEvenBars(silo);
        Existing bars = GivenBars.From(design);
        ShellDesign again = Assessor.Check(silo, bars, RunControl.Quiet, verdictOnly: true);
        Assert.Multiple(() =>
        {
            Assert.That(ExistingRules.Check(bars, silo.Geometry), Is.Empty);
            Assert.That(again.Uncovered, Is.Empty);
            Assert.That(DesignedSilos.FailedAgain(silo, ShellDesigner.Design(silo, RunControl.Quiet)), Is.Empty);
            Assert.That(
                again.Regions.Select(region => (region.Section, region.Links)),
                Is.EqualTo(design.Regions.Select(region => (region.Section, region.Links)))
            );
            Assert.That(
                design
                    .Regions.SelectMany(region => region.Checks)
                    .SelectMany(check => check.Steps)
                    .Select(step => step.Value),
                Has.All.Matches<double>(double.IsFinite)
            );
        });
    }
}
