using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1997;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;
using static System.FormattableString;

namespace ConcreteSiloFE.Verification.Silos;

/// <summary>
/// Unequal cells, the inverted cone and piles, each through the program's own mesher at its default size.
/// </summary>
internal static class FormCases
{
    private const double Pressure = 30;

    private static readonly Project Bare = new()
    {
        Concrete = new Concrete { Class = "C30/37" },
        Cells = new Cells
        {
            InnerDiameter = 6,
            WallThickness = 0.2,
            WallHeight = 4,
        },
        Bottom = new Bottom { Type = BottomType.Ground },
    };

    public static IEnumerable<VerificationCase> Cases() =>
        [.. UnequalCells(), .. Cone(), .. PilesUnderCap(), Bearing()];

    /// <summary>Cells of 3 and 4.5 by 3.5 m, with the larger one under pressure, halfway up walls of 24 m.</summary>
    private static IEnumerable<VerificationCase> UnequalCells()
    {
        const string Source = "Plane frame by slope-deflection, loaded over the clear spans";
        (string Wall, double Angle, double Moment)[] middles =
        [
            ("long", 270, 34.14),
            ("end", 0, 6.98),
            ("shared", 180, 10.65),
        ];
        var forces = new Lazy<ImmutableArray<Response>>(() =>
        {
            var cells = new Cells
            {
                Shape = CellShape.Rectangular,
                InnerLengths = [3, 4.5],
                InnerWidth = 3.5,
                WallThickness = 0.2,
                WallHeight = 24,
            };
            using Structure structure = SiloModel.Of(Bare with { Cells = cells }).Factorise(RunControl.Quiet);
            SiloGeometry silo = structure.Mesh.Geometry;
            var wall = new WallGauges(structure.Mesh, silo.Cells[1]);
            LoadPlan plan = PlanOf(new WallTraction(silo.Compartments[1], _ => new Traction(Pressure)));
            return structure.Read(plan, [.. middles.Select(middle => wall.At(12, middle.Angle)!)], RunControl.Quiet);
        });
        return middles.Select(
            (middle, n) =>
                VerificationCase.Percent(
                    $"Unequal cells: middle of the {middle.Wall} wall, mh, kNm/m",
                    middle.Moment,
                    7,
                    Source,
                    () => forces.Value[n][0].Mh
                )
        );
    }

    /// <summary>A cone of 10 m at 30°, under one pressure all over, halfway up its slope.</summary>
    private static IEnumerable<VerificationCase> Cone()
    {
        const string Source = "Membrane theory: nh = −p r/cos β, and nv is half of it";
        const double Along = 5;
        double hoop = -Pressure * (5 - (Along * Degrees.Sin(30))) / Degrees.Cos(30);
        var forces = new Lazy<Resultants>(() =>
        {
            Project project = Bare with
            {
                Cells = Bare.Cells with { InnerDiameter = 11, WallHeight = 10 },
                Bottom = new Bottom
                {
                    Type = BottomType.InvertedCone,
                    HalfAngle = 30,
                    Thickness = 0.12,
                    ConeDiameter = 10,
                    SlabThickness = 0.6,
                },
                Support = new Support { Height = 2 },
            };
            using Structure structure = SiloModel.Of(project).Factorise(RunControl.Quiet);
            var field = new PanelField(
                structure.Mesh.Panels.Single(panel => panel.Part == Part.Hopper),
                structure.Mesh.Model
            );
            Gauge gauge = field.GaugeAt(field.Locator.Find(new Vec3(1, Along, 0))!.Value);
            LoadPlan plan = PlanOf(new ExplosionLoad(structure.Mesh.Geometry.Compartments[0], Pressure));
            return structure.Read(plan, [gauge], RunControl.Quiet)[0][0];
        });
        yield return VerificationCase.Percent("Inverted cone: nh, kN/m", hoop, 2, Source, () => forces.Value.Nh);
        yield return VerificationCase.Percent("Inverted cone: nv, kN/m", hoop / 2, 2, Source, () => forces.Value.Nv);
    }

    /// <summary>Four piles at ±2 m and one in the middle, with 1000 kN on the roof at x 1.5 m and y 0.5 m.</summary>
    private static IEnumerable<VerificationCase> PilesUnderCap()
    {
        const string Source = "Statics: N/n + Mx x/Σx² + My y/Σy²";
        (double X, double Y)[] places = [(2, 2), (-2, 2), (-2, -2), (2, -2), (0, 0)];
        var forces = new Lazy<double[]>(() =>
        {
            var piles = new Piles
            {
                Diameter = 0.5,
                Stiffness = 20000,
                Capacity = 1000,
                Positions = [.. places.Select(at => new PilePosition { X = at.X, Y = at.Y })],
            };
            var model = SiloModel.Of(
                Bare with
                {
                    Foundation = new Foundation
                    {
                        Type = FoundationType.Piles,
                        Thickness = 2,
                        Overhang = 0.5,
                        Piles = piles,
                    },
                    Roof = new Roof { Thickness = 0.3 },
                    Loads =
                    [
                        new UserLoad
                        {
                            Name = "force",
                            Action = LoadAction.Imposed,
                            On = "roof",
                            Force = 1000,
                            X = 1.5,
                            Y = 0.5,
                        },
                    ],
                }
            );
            using Structure structure = model.Factorise(RunControl.Quiet);
            LoadPlan plan = PlanOf(new RoofPatchLoad(model.Geometry.RoofPatches[0]));
            IReadOnlyDictionary<int, Response> reactions = CaseSolver
                .Solve(structure, plan, [], RunControl.Quiet)
                .Reactions;
            return [.. structure.Mesh.Piles.Select(heads => heads.Sum(head => reactions[head][0][2]))];
        });
        return places.Select(
            (at, n) =>
                VerificationCase.Percent(
                    Invariant($"Stiff cap: pile at x {at.X}, y {at.Y}, kN"),
                    200 + (((1500 * at.X) + (500 * at.Y)) / 16),
                    2,
                    Source,
                    () => forces.Value[n]
                )
        );
    }

    /// <summary>1.5 by 2.5 m, and 0.5 m deep in sand of 35° and 18 kN/m³.</summary>
    private static VerificationCase Bearing() =>
        VerificationCase.Percent(
            "Pad on sand: drained bearing resistance, kPa",
            903.5,
            0.5,
            "Bond and Harris, Decoding Eurocode 7, as in the tests of XC",
            () =>
                SpreadFoundation.Drained(
                    SpreadFoundation.OfRectangle((1.5, 2.5), (0, 0), 0),
                    new DrainedSoil(35, 0, 18, 9),
                    1818,
                    0
                )
        );

    private static LoadPlan PlanOf(Load load) => new([new LoadCase("load", ActionKind.Product, [load])], [], []);
}
