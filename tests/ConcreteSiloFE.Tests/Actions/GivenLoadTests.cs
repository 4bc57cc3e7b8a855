using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Actions;

internal sealed class GivenLoadTests
{
    private static readonly UserLoad OnRoof = new()
    {
        Name = "own",
        Action = LoadAction.Imposed,
        On = "roof",
    };

    private static IEnumerable<TestCaseData> RoofLoads =>
        [
            new(OnRoof with { Force = 50, X = 1.2, Y = -0.7 }, 50, 1.2, -0.7),
            new(OnRoof with { LineLoad = 10, X = -2, Y = 0.5, ToX = 8, ToY = 0.5 }, 100, 3, 0.5),
            new(OnRoof with { Pressure = 4, X = 7, Y = 0.2, ToX = -1, ToY = -0.6 }, 25.6, 3, -0.2),
        ];

    [TestCaseSource(nameof(RoofLoads))]
    public void A_roof_load_arrives_whole_and_in_its_place(UserLoad load, double total, double x, double y)
    {
        var silo = new Loaded(Loaded.TwoCells with { Loads = [load] });
        Vec3 moment = silo.Moment("own");

        Assert.That(-silo.Force("own").Z, Is.EqualTo(total).Within(1e-9));
        Assert.That(new[] { moment.Y / total, -moment.X / total }, Is.EqualTo(new[] { x, y }).Within(0.03));
    }

    [Test]
    public void A_wall_pressure_gives_a_hoop_force_between_its_levels_alone()
    {
        var silo = new Loaded(
            Loaded.Cell with
            {
                Loads = [OnRoof with { On = "A1", Pressure = 30, FromLevel = 5, ToLevel = 14 }],
            }
        );

        Assert.That(
            silo.Forces([silo["own"]], (10, 0), (17.5, 0)).Select(point => point[0].Nh),
            Is.EqualTo(new[] { 90.0, 0 }).Within(1)
        );
    }

    [TestCase(SettlementShape.Trough)]
    [TestCase(SettlementShape.Saddle)]
    [TestCase(SettlementShape.Tilt)]
    public void A_settlement_has_the_difference_asked_for_and_only_a_tilt_strains_nothing(SettlementShape shape)
    {
        var silo = new Loaded(
            Loaded.Cell with
            {
                Foundation = new Foundation { Type = FoundationType.Pinned },
                Loads =
                [
                    new UserLoad
                    {
                        Name = "own",
                        Action = LoadAction.Permanent,
                        On = "base",
                        Settlement = 8,
                        Shape = shape,
                    },
                ],
            }
        );
        ImmutableArray<GroundMovement> movements = silo.On("own").Movements;

        Assert.That(
            movements.Max(ground => ground.Translation.Z) - movements.Min(ground => ground.Translation.Z),
            Is.EqualTo(0.008).Within(1e-4)
        );
        Assert.That(
            Math.Abs(silo.Forces([silo["own"]], (1, 0))[0][0].Nv),
            shape == SettlementShape.Tilt ? Is.LessThan(1e-3) : Is.GreaterThan(100)
        );
    }
}
