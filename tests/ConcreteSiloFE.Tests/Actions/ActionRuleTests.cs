using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Actions;

internal sealed class ActionRuleTests
{
    private static readonly Project Cell = Loaded.Cell;
    private static readonly UserLoad Load = new()
    {
        Name = "own",
        Action = LoadAction.Imposed,
        On = "A1",
    };
    private static readonly Wind Wind = new() { BasicVelocity = 27, Terrain = "II" };
    private static readonly Seismic Seismic = new() { Type1 = 1, Ground = "B" };

    private static IEnumerable<TestCaseData> Mistakes =>
        new (string Key, string Words, Project Project)[]
        {
            ("product.name", "Did you mean 'wheat'", Cell with { Product = new Product { Name = "weat" } }),
            ("product.action_class", "class 2 at least", Cell with { Product = Loaded.Wheat with { ActionClass = 1 } }),
            ("product.fill_height", "above the top", Cell with { Product = Loaded.Wheat with { FillHeight = 16 } }),
            (
                "product.filling_eccentricity",
                "outside A1",
                Cell with
                {
                    Product = Loaded.Wheat with { FillingEccentricity = 3.5 },
                }
            ),
            (
                "product.solids[1].wall_friction",
                "own friction",
                Solid(new OwnSolid { Name = "wheat", WallFriction = 0.9 })
            ),
            ("product.solids[1].lateral_ratio", "liquid", Solid(new OwnSolid { Name = "wheat", LateralRatio = 0.95 })),
            ("product.solids[1].like", "not a known solid", Solid(new OwnSolid { Name = "meal", Like = "porridge" })),
            ("product.solids[1].repose_angle", "missing", Solid(new OwnSolid { Name = "meal", UnitWeight = 7 })),
            (
                "compartments[1].name",
                "which has A1",
                Cell with
                {
                    Compartments = [new CompartmentOptions { Name = "B7" }],
                }
            ),
            ("wind.zone", "no zones", Cell with { Wind = Wind with { BasicVelocity = null, Zone = "A" } }),
            ("wind.terrain", "I, II, III, IV", Cell with { Annex = "PT", Wind = Wind with { Terrain = "0" } }),
            ("loads[1].name", "without the slash", With(Load with { Name = "wind/+x", Pressure = 1 })),
            (
                "snow.altitude",
                "missing",
                Cell with
                {
                    Annex = "PT",
                    Snow = new Snow { Zone = "Z1" },
                }
            ),
            ("thermal.outside_temperature", "missing", Cell with { Thermal = new Thermal { ProductTemperature = 40 } }),
            ("seismic.zone1", "not both", Cell with { Annex = "PT", Seismic = Seismic with { Zone1 = "1.3" } }),
            (
                "seismic.patterns[1].name",
                "taken",
                Cell with
                {
                    Seismic = Seismic with { Patterns = [new SeismicPattern { Name = "Full", Full = ["A1"] }] },
                }
            ),
            ("loads[1].name", "another load case", With(Load with { Name = "self-weight", Pressure = 1 })),
            ("loads[1].on", "not in this silo", With(Load with { On = "A1-B2", Pressure = 1 })),
            ("loads[1]", "exactly one of", With(Load)),
            ("loads[1].x", "does not use it", With(Load with { Pressure = 1, X = 1 })),
            ("loads[1]", "not on the roof", With(Load with { On = "roof", Force = 10, X = 3, Y = 3 })),
            ("loads[1].table", "not extrapolated", Table((0, null), (14, null))),
            ("loads[1].table", "180° of the wall uncovered", Table((0, null), (15, 0), (15, 90), (15, 180))),
            ("loads[1].table", "two different pressures", Table((0, null), (15, null), (15, null))),
        }.Select(row => new TestCaseData(row.Project, row.Key, row.Words).SetArgDisplayNames(row.Key, row.Words));

    [TestCaseSource(nameof(Mistakes))]
    public void A_mistake_is_refused_by_its_key(Project project, string key, string words) =>
        Assert.That(
            ProjectValidator.Check(project).Where(error => error.Key == key).Select(error => error.Message),
            Has.One.Contains(words)
        );

    private static Project Solid(OwnSolid solid) => Cell with { Product = Loaded.Wheat with { Solids = [solid] } };

    private static Project With(UserLoad load) => Cell with { Loads = [load] };

    private static Project Table(params (double Depth, double? Angle)[] rows) =>
        With(
            Load with
            {
                Table =
                [
                    .. rows.Select(
                        (row, index) =>
                            new PressurePoint
                            {
                                Depth = row.Depth,
                                Angle = row.Angle,
                                Pressure = index,
                            }
                    ),
                ],
            }
        );
}
