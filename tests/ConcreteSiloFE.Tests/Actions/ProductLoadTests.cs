using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Tests.Meshing;

namespace ConcreteSiloFE.Tests.Actions;

internal sealed class ProductLoadTests
{
    [Test]
    public void Walls_and_bottom_carry_the_weight_of_a_filling([Range(1, 25)] int seed)
    {
        Project project = RandomSilos.Valid(seed);
        string solid = SolidsTable.Names.ElementAt(seed % 25);
        var silo = new Loaded(
            project with
            {
                Cells = project.Cells with { WallHeight = project.Cells.WallHeight * (1 + (seed % 3)), WallSteps = [] },
                Openings = [],
                Product = new Product
                {
                    Name = solid,
                    WallSurface = $"D{1 + (seed / 2 % 3)}",
                    DynamicLoads = false,
                },
            }
        );

        foreach (CompartmentUse use in silo.Actions.Uses.DistinctBy(use => use.Compartment.Shape))
        {
            StoredSolid store = use.Solids[0];
            foreach (ProductState state in store.States.Where(state => !state.Discharge))
            {
                // Rigid ground takes its load unseen, and the top pile of a low silo is added to equilibrium by 6.2.2.
                bool onRigidGround =
                    project.Bottom.Type == BottomType.Ground && project.Foundation.Type != FoundationType.Raft;
                double unseen = store.Column.Area * ((onRigidGround ? state.OnFlat : 0) - (state.OnFlat - state.Pvft));
                double carried = -silo.Force($"{use.Compartment.Name}/filling/{state.PurposeName}").Z + unseen;

                Assert.That(
                    carried,
                    Is.EqualTo(store.Weight).Within(1).Percent,
                    $"{use.Compartment} {state.PurposeName}"
                );
            }
        }
    }

    // From a separate script of 6.3.3: wheat, D2, long faces at 20.9°. The short faces, at 40°, are shallow and give
    // 47.7 kPa.
    [Test]
    public void An_oblong_pyramid_takes_the_discharge_peak_of_its_long_faces()
    {
        var silo = new Loaded(
            Loaded.Cell with
            {
                Cells = new Cells
                {
                    Shape = CellShape.Rectangular,
                    InnerLength = 6,
                    InnerWidth = 3,
                    WallThickness = 0.25,
                    WallHeight = 14,
                },
                Bottom = new Bottom
                {
                    Type = BottomType.Hopper,
                    HalfAngle = 40,
                    Outlet = 0.5,
                    Thickness = 0.25,
                },
                Support = new Support { Type = SupportType.Walls, Height = 5 },
                Product = new Product { Name = "wheat", WallSurface = "D2" },
            }
        );
        StoredSolid store = silo.Actions.Uses[0].Solids[0];
        Assert.That(store.DischargeOnLongFaces()!.OnHopper!(store.Hopper!.Height).Pn, Is.EqualTo(64.9).Within(0.1));
        Assert.That(silo.Force("A1/discharge/long-faces").Z, Is.LessThan(-store.Weight));
    }

    [Test]
    public void A_solid_like_a_powder_is_a_powder() =>
        Assert.That(
            SolidCatalogue
                .Get(
                    new Product { Name = "CEM I", Solids = [new OwnSolid { Name = "CEM I", Like = "cement" }] },
                    "CEM I"
                )
                .IsPowder
        );

    [Test]
    public void Every_load_case_of_every_form_is_in_equilibrium([Range(33, 36)] int seed)
    {
        Project project = RandomSilos.Valid(seed) with
        {
            Product = Loaded.Wheat,
            Wind = new Wind
            {
                BasicVelocity = 28,
                Terrain = "II",
                Height = 20,
            },
            Snow = new Snow
            {
                GroundLoad = 1,
                Exceptional = true,
                Obstacles = [new SnowObstacle { Height = 1 }],
            },
            Thermal = new Thermal
            {
                FillingTemperature = 80,
                OutsideTemperature = 5,
                UniformFall = 15,
                WallCooling = 10,
            },
            Seismic = new Seismic
            {
                Type1 = 1.5,
                Type2 = 1,
                Ground = "C",
            },
            Loads =
            [
                new UserLoad
                {
                    Name = "sinking",
                    Action = LoadAction.Permanent,
                    On = "base",
                    Settlement = 5,
                    Shape = SettlementShape.Saddle,
                },
            ],
        };
        SiloModel model = Silos.Model(project);
        using Structure structure = model.Factorise(RunControl.Quiet);
        ActionSet actions = model.ActionsOn(structure, RunControl.Quiet);

        Assert.That(
            CaseSolver
                .Solve(structure, actions.Loads, [], RunControl.Quiet)
                .Equilibrium.Where(sums => !(sums.Error < 1e-6)),
            Is.Empty
        );
        Assert.That(
            actions
                .Topics.SelectMany(topic => topic.Workings)
                .SelectMany(working => working.Steps)
                .Where(step => !double.IsFinite(step.Value)),
            Is.Empty
        );
        Assert.That(actions.Loads.Cases.Select(loadCase => loadCase.Name), Is.Unique);
    }

    [Test]
    public void A_table_of_Janssens_pressures_gives_the_forces_of_the_built_in_case()
    {
        // Wheat on D2 with the bounds for normal pressure, written out here from Janssen's formula.
        (double k, double mu) = (0.54 * 1.11, 0.38 / 1.16);
        double z0 = 1.5 / (k * mu);
        PressurePoint[] table =
        [
            .. from z in Curve.Steps(0, 15, 30)
            let ph = 9 * k * z0 * (1 - Math.Exp(-z / z0))
            select new PressurePoint
            {
                Depth = z,
                Pressure = ph,
                Friction = mu * ph,
            },
        ];
        var silo = new Loaded(
            Loaded.Cell with
            {
                Loads =
                [
                    new UserLoad
                    {
                        Name = "measured",
                        Action = LoadAction.Product,
                        On = "A1",
                        Table = table,
                    },
                ],
            }
        );
        ImmutableArray<Response> forces = silo.Forces(
            [silo["A1/filling/max-normal"], silo["measured"], silo["measured/bottom"]],
            (3, 0),
            (5.1, 0),
            (8, 0),
            (14, 0)
        );

        foreach (int component in new[] { 0, 1, 4 })
        {
            double[] builtIn = [.. forces.Select(point => point[0][component])];
            Assert.That(
                forces.Select(point => (point[1] + point[2])[component]),
                Is.EqualTo(builtIn).Within(0.002 * builtIn.Max(Math.Abs))
            );
        }

        Assert.That(
            silo.Sums(Situation.Uls)
                .Any(sum => sum.GetValueOrDefault("measured") == 1.5 && sum["measured/bottom"] == 1.5)
        );
        Assert.That(
            silo.Sums(Situation.Uls).Where(sum => sum.ContainsKey("measured")).SelectMany(sum => sum.Keys),
            Has.None.StartsWith("A1/")
        );
    }

    [Test]
    public void A_table_by_angle_is_interpolated_round_the_wall()
    {
        PressurePoint[] table =
        [
            .. from depth in new[] { 0.0, 15 }
            from angle in Curve.Steps(-180, 180, 72)
            select new PressurePoint
            {
                Depth = depth,
                Angle = angle,
                Pressure = Math.Round(10 + (4 * double.SinPi(angle / 180)), 9),
            },
        ];
        Vec3 force = new Loaded(
            Loaded.Cell with
            {
                Loads =
                [
                    new UserLoad
                    {
                        Name = "dem",
                        Action = LoadAction.Imposed,
                        On = "a1",
                        Table = table,
                    },
                ],
            }
        ).Force("dem");

        Assert.That(force.Y, Is.EqualTo(4 * Math.PI * 3 * 15).Within(1).Percent);
        Assert.That(force.X, Is.Zero.Within(1e-6));
    }

    [Test]
    public void The_uniform_substitute_raises_the_hoop_force_by_the_patch_factor()
    {
        var silo = new Loaded(Loaded.Cell);
        Response forces = silo.Forces([silo["A1/discharge/max-normal"], silo["A1/discharge/patch"]], (12, 0))[0];

        Assert.That(forces[1].Nh / forces[0].Nh, Is.EqualTo(0.21 * (1 - Math.Exp(-2.25))).Within(1).Percent);
    }

    [Test]
    public void A_placed_patch_pushes_two_opposite_squares_and_pulls_the_rest_of_the_band()
    {
        var silo = new Loaded(
            Loaded.Cell with
            {
                Product = Loaded.Wheat with { Patch = PatchMethod.Explicit },
                Mesh = new MeshOptions { Size = 0.3 },
            }
        );
        const string name = "A1/discharge/patch-1-at-90";
        double side = Math.PI * 6 / 16;
        double pp =
            0.21
            * (1 - Math.Exp(-2.25))
            * silo.Actions.Uses[0].Solids[0].State(Purpose.MaxNormal, discharge: true).Normal(15 - (side / 2));
        double Half(Vec3 axis) =>
            silo.On(name)
                .Forces.Sum(load =>
                    Math.Sign(Math.Round(silo.Mesh.Model.Nodes[load.Node].Dot(axis), 6)) * load.Force.Dot(axis)
                ) / 2;
        double chord = 6 * double.SinPi(1.0 / 16);

        Assert.That(silo.Names.Count(other => other.Contains("patch", StringComparison.Ordinal)), Is.EqualTo(8 * 13));
        Assert.That(silo.Force(name).Length, Is.Zero.Within(1e-6));
        Assert.That(
            Half(Vec3.UnitY),
            Is.EqualTo(pp * side * (chord - ((6 - chord) / 7))).Within(0.05 * pp * side * side)
        );
        Assert.That(
            Half(Vec3.UnitX),
            Is.EqualTo(pp * side * 6 * (1 - (8 * double.CosPi(1.0 / 16) / 7))).Within(0.05 * pp * side * side)
        );
    }

    [TestCase(2, 1)]
    [TestCase(3, 3)]
    public void An_eccentric_outlet_pulls_the_wall_in_at_its_flow_channel(int actionClass, int channels)
    {
        const string Full = "A1/discharge/flow-channel";
        var silo = new Loaded(
            Loaded.Cell with
            {
                Bottom = Loaded.Cell.Bottom with { OutletEccentricity = 1.8, OutletAngle = 90 },
                Product = Loaded.Wheat with { ActionClass = actionClass },
            }
        );
        List<LoadCase> cases =
        [
            .. silo.Actions.Loads.Cases.Where(loadCase => loadCase.Name.StartsWith(Full, StringComparison.Ordinal)),
        ];

        Assert.That(cases, Has.Count.EqualTo(channels));
        Assert.That(silo.Names, Has.Some.StartWith("A1/fill-9/discharge/flow-channel"));
        Assert.That(silo.Forces(cases, (11, 90))[0][channels - 1].Mh, Is.LessThan(-1));
    }

    [Test]
    public void Compartments_may_differ_in_product_and_fill()
    {
        var silo = new Loaded(
            Loaded.TwoCells with
            {
                Cells = Loaded.TwoCells.Cells with { Rows = 2 },
                Product = Loaded.Wheat with
                {
                    Solids =
                    [
                        new OwnSolid
                        {
                            Name = "wet sand",
                            Like = "sand",
                            UnitWeight = 20,
                        },
                    ],
                },
                Compartments =
                [
                    new CompartmentOptions { Name = "interstices", Empty = true },
                    new CompartmentOptions
                    {
                        Name = "b2",
                        Products = ["maize", "Wet Sand"],
                        FillHeight = 12.5,
                    },
                ],
            }
        );
        double volume = (Math.PI * 9 * 12.5) + (Math.PI * (27 - 0.027) / 3);

        Assert.That(silo.Names, Has.None.StartsWith("A1-B2"));
        Assert.That(-silo.Force("B2/filling/max-vertical").Z, Is.EqualTo(8 * volume).Within(0.5).Percent);
        Assert.That(-silo.Force("B2/filling/max-vertical/wet sand").Z, Is.EqualTo(20 * volume).Within(0.5).Percent);
        Assert.That(
            silo.Actions.Notices.Where(notice => notice.Kind == NoticeKind.NotChecked)
                .Select(notice => notice.Text.ToString()),
            Has.Some.StartsWith("Dust explosion of maize")
        );
    }

    [Test]
    public void Every_solid_of_the_table_has_a_state_with_its_largest_hopper_load(
        [Values("D1", "D2", "D3")] string surface
    )
    {
        foreach (string name in SolidsTable.Names)
        {
            Project project = Loaded.Cell with
            {
                Product = new Product { Name = name, WallSurface = surface },
            };
            StoredSolid store = CompartmentUse.Of(project, GeometryBuilder.Build(project))[0].Solids[0];

            Assert.That(
                store.States.Max(state => state.Pvft),
                Is.EqualTo(Enum.GetValues<Purpose>().Max(purpose => store.State(purpose, false).Pvft)),
                name
            );
        }
    }
}
