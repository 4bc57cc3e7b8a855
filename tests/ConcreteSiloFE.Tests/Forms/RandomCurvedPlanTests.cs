using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Forms;

/// <summary>
/// Clusters of unequal circles, with straight or curved walls across their recesses, and bins beside them.
/// </summary>
internal sealed class RandomCurvedPlanTests
{
    private const double Wall = 0.2;
    private const double Height = 1.2;
    private const double JointWidth = 1.1;

    [Test]
    public void Plans_are_solved_in_equilibrium_or_refused_for_what_is_true_of_them()
    {
        int[] seeds = SeedRange.Or([.. Enumerable.Range(6, 10)]);
        int solved = 0;
        foreach (int seed in seeds)
        {
            Project project = ProjectOf(seed);
            if (SiloAnalysis.Validate(project) is [var error, ..])
            {
                TestContext.Out.WriteLine($"seed {seed}: {error}");
                Assert.That(IsTrue(error, project.Cells), $"seed {seed}: {error}");
            }
            else
            {
                AssertSolved(SiloModel.Of(project), $"seed {seed}");
                solved++;
            }
        }

        TestContext.Out.WriteLine($"{solved} solved");
        Assert.That(solved, Is.GreaterThan(0.4 * seeds.Length));
    }

    private static Vec3 CentreOf(DrawnCircle circle) => new(circle.X, circle.Y, 0);

    private static double RadiusOf(DrawnCircle circle) => (circle.InnerDiameter + (circle.WallThickness ?? Wall)) / 2;

    private static Project ProjectOf(int seed)
    {
        var random = new Random(seed);
        double Between(double least, double most) => Math.Round(double.Lerp(least, most, random.NextDouble()), 3);
        DrawnCircle Circle(int number) =>
            new()
            {
                Name = $"S{number}",
                X = 0,
                Y = 0,
                InnerDiameter = Between(4, 8),
                WallThickness = random.Next(3) == 0 ? 0.26 : null,
            };
        DrawnCircle Moved(DrawnCircle circle, Vec3 to) =>
            circle with
            {
                X = Math.Round(to.X, 3),
                Y = Math.Round(to.Y, 3),
            };
        double Apart(DrawnCircle one, DrawnCircle other) => RadiusOf(one) + RadiusOf(other) + Between(0.05, 0.7);
        DrawnWall WallOf(Vec3 from, Vec3 to, double? radius) =>
            new()
            {
                X = Math.Round(from.X, 3),
                Y = Math.Round(from.Y, 3),
                ToX = Math.Round(to.X, 3),
                ToY = Math.Round(to.Y, 3),
                Radius = radius,
                Thickness = random.Next(3) == 0 ? 0.16 : null,
            };
        Vec3 On(DrawnCircle circle, double angle) => CentreOf(circle) + (RadiusOf(circle) * Plan.Direction(angle));

        (DrawnCircle first, DrawnCircle second, DrawnCircle third) = (Circle(1), Circle(2), Circle(3));
        (double way, double pitch) = (Between(0, 360), Apart(first, second));
        second = Moved(second, pitch * Plan.Direction(way));
        (double near, double far) = (Apart(first, third), Apart(second, third));
        double touching = Degrees.Acos(((pitch * pitch) + (near * near) - (far * far)) / (2 * pitch * near));
        third = Moved(third, near * Plan.Direction(way + touching + (seed % 3 == 0 ? Between(-3, 40) : 0)));

        (Vec3 start, Vec3 end) = (On(first, way - Between(20, 65)), On(second, way + 180 + Between(35, 65)));
        double chord = (end - start).Length;
        List<DrawnWall> walls = [WallOf(start, end, random.Next(2) == 0 ? null : Between(0.55 * chord, 2 * chord))];
        if (random.Next(2) == 0)
        {
            Vec3 outwards = Between(2, 3.5) * Plan.Direction(way + 205);
            (Vec3 left, Vec3 right) = (On(first, way + 205 - Between(25, 45)), On(first, way + 205 + Between(25, 45)));
            walls.AddRange([
                WallOf(left, left + outwards, null),
                WallOf(left + outwards, right + outwards, random.Next(2) == 0 ? null : 6),
                WallOf(right + outwards, right, null),
            ]);
        }

        var cells = new Cells
        {
            Shape = CellShape.Plan,
            WallThickness = Wall,
            WallHeight = Height,
            JointWidth = JointWidth,
            Circles = [first, second, third],
            Walls = walls,
        };
        return Silos.OnGround(cells) with
        {
            Roof = new Roof { Thickness = 0.2 },
            Foundation =
                seed % 2 == 0
                    ? new Foundation
                    {
                        Type = FoundationType.Raft,
                        Thickness = 0.5,
                        SubgradeModulus = 30000,
                    }
                    : new(),
            Mesh = new MeshOptions { Size = 1 },
        };
    }

    /// <summary>The fault is looked for again in the input, by the plain geometry of circles and chords.</summary>
    private static bool IsTrue(InputError error, Cells cells)
    {
        bool Says(string words) => error.Message.Contains(words, StringComparison.Ordinal);
        (DrawnCircle first, DrawnCircle second, DrawnCircle third) = (
            cells.Circles[0],
            cells.Circles[1],
            cells.Circles[2]
        );
        DrawnWall pocket = cells.Walls[0];
        (Vec3 start, Vec3 end) = (new Vec3(pocket.X, pocket.Y, 0), new Vec3(pocket.ToX, pocket.ToY, 0));
        double bulge = pocket.Radius is { } radius ? Degrees.Asin((end - start).Length / 2 / radius) : 0;
        double[] toTangents =
        [
            90 - Math.Abs(Plan.Turn(start - CentreOf(first), end - start) - bulge),
            90 - Math.Abs(Plan.Turn(end - CentreOf(second), start - end) + bulge),
        ];
        double besideJoint = (start.Cross(CentreOf(second).Unit).Z) - (JointWidth / 2);
        double gap = (CentreOf(third) - CentreOf(second)).Length - RadiusOf(third) - RadiusOf(second);
        double overlap = cells
            .Circles.SelectMany(
                (one, n) =>
                    cells
                        .Circles.Skip(n + 1)
                        .Select(other => (CentreOf(one) - CentreOf(other)).Length - RadiusOf(one) - RadiusOf(other))
            )
            .Min();
        return Says("lies within it") ? gap < 0.03
            : Says("the least is 30") || Says("it crosses S") ? toTangents.Min() < 30.1
            : Says("nearly meets the joint") || Says("lies in the joint") ? besideJoint < 0.6
            : Says("runs into the joint") ? overlap < 0.2
            : Says("sliver") || Says("no point from which") ? besideJoint < 0.8 || toTangents.Min() < 35
            : Says("a quarter of") && cells.Walls.Count > 1;
    }

    private static void AssertSolved(SiloModel model, string where)
    {
        using Structure structure = model.Factorise(RunControl.Quiet);
        (SiloMesh mesh, SiloGeometry silo) = (structure.Mesh, structure.Mesh.Geometry);
        LoadPlan plan = Silos.PlanOf(
            loads => loads.OnRoof(_ => new Traction(1)),
            loads => loads.OnWalls(silo.Compartments[^1], _ => new Traction(10)),
            loads => loads.OnConcrete(_ => Vec3.UnitX)
        );
        ImmutableArray<EquilibriumSums> sums = CaseSolver.Solve(structure, plan, [], RunControl.Quiet).Equilibrium;
        double covered =
            silo.Compartments.Sum(compartment => compartment.Area)
            + ((mesh.Volumes.Shells[Part.Wall] + mesh.Volumes.Joints) / Height);
        Quad<Vec3>[] flat =
        [
            .. mesh
                .Panels.Where(panel => panel.Part.IsFlat())
                .SelectMany(panel => panel.Cells)
                .Select(cell => cell.Chart),
        ];

        Assert.That(sums.Max(sum => sum.Error), Is.LessThan(1e-6), where);
        Assert.That(sums[0].Reaction[2], Is.EqualTo(covered).Within(0.5).Percent, where);
        Assert.That(flat.All(Grids.IsConvex), where);
        foreach (Compartment compartment in silo.Compartments)
        {
            // A pressure all round a closed region has no resultant, and meets the whole of its perimeter.
            ImmutableArray<LoadedFace> faces = mesh.Wetted[compartment.Index].Walls;
            Assert.That(
                faces.Aggregate(default(Vec3), (sum, face) => sum + face.Push).Length,
                Is.LessThan(0.01),
                where
            );
            Assert.That(
                faces.Sum(face => face.Area),
                Is.EqualTo(compartment.Perimeter * Height).Within(0.2).Percent,
                where
            );
        }
    }
}
