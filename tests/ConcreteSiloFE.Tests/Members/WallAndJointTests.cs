using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Tests.Design;

namespace ConcreteSiloFE.Tests.Members;

public class WallAndJointTests
{
    private const double Fyd = 500 / 1.15;

    private static UserLoad Pressure(string on, double pressure) =>
        new()
        {
            Name = "test",
            Action = LoadAction.Imposed,
            On = on,
            Pressure = pressure,
        };

    // A cut through two joints and the interstice between them: the joints share the pressure on its width.
    [Test]
    public void The_ties_of_a_joint_hold_at_least_its_share_of_the_pressure_in_the_interstice()
    {
        DesignedSilo block = DesignedSilo.Of(
            Silos.Block(24) with
            {
                Loads = [Pressure("A1-B2", 60)],
                Mesh = new MeshOptions { Size = 1.2 },
            }
        );
        double perFace = 1.5 * 60 * (7.08 - 1.9) / 2 / 2 / Fyd * 1000;
        BarStack upper = block.Members.Ties[0].Bands.First(band => band.ToLevel > 16);
        Assert.That(upper.Required, Is.GreaterThan(perFace).And.LessThanOrEqualTo(upper.Provided));

        var weak = new ExistingTies
        {
            Diameter = 6,
            Spacing = 300,
            ToLevel = 20,
        };
        DesignedSilo old = block.With(new Existing { JointTies = [weak] });
        Assert.That(old["Ties across the joint"].Fails);
        Assert.That(old.Members.WithoutBars.Single().ToString(), Does.Contain("20.00 and 24.00"));
        Assert.That(block.With(block.Members.AddTo(new Existing())).Members.WithoutBars, Is.Empty);
    }

    // A closed square frame: M = p a²/12 and N = p a/2 on the centre lines, and less at the face of the corner.
    [Test]
    public void Corner_bars_follow_the_moment_of_a_closed_frame_and_a_flat_wall_is_slender()
    {
        var cells = new Cells
        {
            Shape = CellShape.Rectangular,
            InnerLength = 3.8,
            InnerWidth = 3.8,
            WallThickness = 0.2,
            WallHeight = 16,
        };
        DesignedSilo cell = DesignedSilo.Of(
            Silos.OnGround(cells) with
            {
                Loads = [Pressure("A1", 20)],
                Mesh = new MeshOptions { Size = 0.5 },
            }
        );
        double moment = 30 * ((16.0 / 12) - (2 * 0.1) + (0.1 * 0.1 / 2));
        Assert.That(cell.Argument("Diagonal bars in the corners", "a_s", 0), Is.EqualTo(moment).Within(8).Percent);

        var slenderness = new WallSlenderness(cell.Silo, cell.Shells.Materials);
        Strut strut = slenderness.StrutAt(cell.Silo.Layout.Points[0])!.Value;
        double Eccentricity(double nv) => slenderness.Eccentricity(strut, nv, cell.Shells.Materials.Persistent);
        Assert.That(strut.EffectiveLength, Is.EqualTo(2).Within(1e-9));
        Assert.That(Eccentricity(-100), Is.EqualTo(2.0 / 3 / 200).Within(1e-9));
        Assert.That(Eccentricity(-2000), Is.GreaterThan(0.015));

        // (5.35): d = h/2 + is, and a central layer has no spread.
        var central = new BarPair(BarLayer.Of(12, 200, 94, 0), default);
        var given = new WallSlenderness(cell.Silo, cell.Shells.Materials, new ShellSection(200, central, central));
        Assert.That(given.StrutAt(cell.Silo.Layout.Points[0])!.Value.EffectiveDepth, Is.EqualTo(0.1));
    }

    // 6.1(4): with no bending of its own, a wall 200 mm thick carries its load at 20 mm, to either side.
    [Test]
    public void A_straight_wall_takes_the_least_eccentricity()
    {
        AnalysedSilo silo = DesignedSilos.Analyse(DesignedSilos.Tank(40));
        var squashed = Response.Of(silo.Loads.Cases.Length, loadCase => new Resultants(0, loadCase == 0 ? -1000 : 0));
        var demand = new CandidateForces(
            silo.Envelopes[Situation.Uls],
            Situation.Uls,
            [new CheckedPoint(_ => 0.005, 0.02)],
            _ => squashed,
            200
        );
        demand.Add(0, squashed);
        Candidates starts = demand.At(0);
        Assert.That(
            Enumerable.Range(0, starts.Count).Select(n => Math.Round(starts[n].My / starts[n].Ny, 9)).Distinct(),
            Is.EquivalentTo(new[] { -0.02, 0.02 })
        );
    }

    // Plate theory: a round slab sags between q a⁴/(64 D) when clamped and 4.33 times that when simply supported.
    [Test]
    public void A_roof_sags_as_a_round_plate_and_a_door_gets_back_the_hoops_that_it_cuts()
    {
        DesignedSilo silo = DesignedSilo.Of(
            Silos.Cylinder(7.8, 0.2, 6) with
            {
                Roof = new Roof { Thickness = 0.12, Permanent = 4 },
                Openings =
                [
                    new Opening
                    {
                        Angle = 90,
                        Width = 1,
                        Height = 2,
                    },
                ],
                Loads = [Pressure("A1", 50)],
                Mesh = new MeshOptions { Size = 0.7 },
            }
        );
        double clamped = 1000 * 7 * Math.Pow(4, 4) / (64 * 32.84e6 * Math.Pow(0.12, 3) / (12 * 0.96));
        Assert.That(silo.Argument("Deflection", "w_q", 0), Is.InRange(clamped, 2 * clamped));
        Assert.That(silo["Deflection"].Fails);
        Assert.That(
            silo.Members.Trimming.Single().AlongWidth.Area,
            Is.GreaterThan(0.5 * 2 * 75 * 3.9 / 2 / Fyd * 1000)
        );
    }

    // The cone hangs by its meridional force: n cos β × 2πr carries its own weight and all that rests on it.
    [Test]
    public void The_ring_force_follows_from_the_weight_on_the_hopper()
    {
        DesignedSilo silo = DesignedSilo.Of(
            Silos.Cylinder(6, 0.2, 12) with
            {
                Bottom = new Bottom
                {
                    Type = BottomType.Hopper,
                    HalfAngle = 45,
                    Outlet = 0.3,
                    Thickness = 0.15,
                },
                Support = new Support { Height = 5 },
                Product = new Product { Name = "wheat" },
                Mesh = new MeshOptions { Size = 0.6 },
            }
        );
        double z0 = 1.5 / (0.54 / 1.11 * 0.38 / 1.16);
        double product = Math.PI * 9 * ((9 * z0 * (1 - Math.Exp(-12 / z0))) + 9);
        double weight = (1.5 * product) + (1.35 * 25 * 0.15 * Math.PI * 3.1 * 3.1 * Math.Sqrt(2));
        Assert.That(
            silo.Value("Ring force at the top of the hopper", "N_r"),
            Is.EqualTo(weight / (2 * Math.PI)).Within(8).Percent
        );
        Assert.That(silo["Buckling as a shell"].Utilisation, Is.InRange(0.01, 0.5));
    }
}
