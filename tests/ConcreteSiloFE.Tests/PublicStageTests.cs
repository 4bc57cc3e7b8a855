using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests;

/// <summary>What a host reads of a tall cylinder under 30 kPa. At mid-height its hoop force is p·r, 90 kN/m.</summary>
internal sealed class PublicStageTests
{
    private static readonly Lazy<SiloAnalysis> Analysed = new(() =>
        SiloModel
            .Of(
                Silos.Cylinder(6, 0.2, 12) with
                {
                    Loads =
                    [
                        new UserLoad
                        {
                            Name = "gas",
                            Action = LoadAction.Imposed,
                            On = "A1",
                            Pressure = 30,
                        },
                    ],
                }
            )
            .Analyse()
    );

    private static SiloDesignPoint MidHeight => Analysed.Value.Points.MinBy(point => Math.Abs(point.Position.Z - 6))!;

    [Test]
    public void The_mesh_lies_on_the_middle_of_the_wall()
    {
        SiloModel model = Analysed.Value.Model;
        IEnumerable<SiloPoint> corners = model
            .Shells.SelectMany(shell => shell.Nodes)
            .Select(node => model.Nodes[node]);

        Assert.That(corners.Select(corner => double.Hypot(corner.X, corner.Y)), Is.All.EqualTo(3.1).Within(1e-9));
        Assert.That(model.Shells.Select(shell => (shell.Part, shell.Compartment)), Is.All.EqualTo(("wall", "A1")));
    }

    [Test]
    public void The_nodal_loads_of_self_weight_sum_to_that_of_the_ring()
    {
        double weight = 25 * Math.PI * 6.2 * 0.2 * 12;

        Assert.That(
            Analysed.Value.NodalLoads("self-weight").Values.Sum(force => force.Z),
            Is.EqualTo(-weight).Within(0.01).Percent
        );
        Assert.That(Analysed.Value.Model.LoadCases, Does.Contain(new SiloLoadCase("gas", "imposed")));
    }

    [Test]
    public void A_point_gives_its_forces_in_a_case_and_in_the_worst_combination()
    {
        SiloExtreme worst = MidHeight.Largest("uls", new SiloForces(Nh: 1));
        SiloCombination combination = Analysed.Value.Model.Combinations.Single(each => each.Id == worst.Combination);

        Assert.That(MidHeight.In("gas").Nh, Is.EqualTo(90).Within(0.5).Percent);
        Assert.That(worst.Forces.Nh, Is.EqualTo(1.5 * 90).Within(0.5).Percent);
        Assert.That((worst.Factors["gas"], combination.Factors["imposed"]), Is.EqualTo((1.5, 1.5)));
    }

    [Test]
    public void An_unknown_case_or_situation_is_refused_by_name()
    {
        Assert.That(() => MidHeight.In("gass"), Throws.TypeOf<InputException>().With.Message.Contains("gass"));
        Assert.That(
            () => MidHeight.Largest("seismic", default),
            Throws.TypeOf<InputException>().With.Message.Contains("quasi-permanent")
        );
    }

    [Test]
    public void A_design_lists_its_bars_and_gives_each_check_its_own_id()
    {
        SiloResult design = Analysed.Value.Design();
        double Mass(ScheduledBars bars) =>
            7850e-9 * Math.PI / 4 * bars.Diameter * bars.Diameter * bars.Length * bars.Count;

        Assert.That(design.Schedule.Sum(Mass), Is.EqualTo(design.SteelMass!.Value).Within(0.2).Percent);
        Assert.That(design.Checks.Select(check => check.Id), Is.Unique.And.Contains("wall/crack-width"));
    }
}
