using System.Globalization;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Forms;

/// <summary>Plans that random straight cuts divide. Some have a fault put into them.</summary>
internal sealed class RandomPlanTests
{
    private const double Wall = 0.2;
    private const double Height = 1.2;

    private static readonly Regex Place = new(@"x (-?[\d.]+), y (-?[\d.]*\d)");

    [Test]
    public void Plans_are_solved_in_equilibrium_or_refused_for_what_is_true_of_them()
    {
        int solved = 0;
        int[] seeds = SeedRange.Or([.. Enumerable.Range(1, 20)]);
        foreach (int seed in seeds)
        {
            var random = new Random(seed);
            (List<(Vec3 From, Vec3 To)> walls, List<PlanPolygon> regions) = Draw(random);
            string? fault = seed % 5 == 0 ? Spoil(walls, seed / 5 % 3) : null;
            Project project = ProjectOf(walls, seed);
            if (SiloAnalysis.Validate(project) is [var error, ..])
            {
                AssertTrue(error, walls, regions, seed);
            }
            else
            {
                Assert.That(fault, Is.Null, $"seed {seed}");
                AssertSolved(SiloModel.Of(project), regions, seed);
                solved++;
            }
        }

        TestContext.Out.WriteLine($"{solved} solved");
        Assert.That(solved, Is.GreaterThan(0.4 * seeds.Length));
    }

    private static (List<(Vec3, Vec3)> Walls, List<PlanPolygon> Regions) Draw(Random random)
    {
        int count = random.Next(4, 8);
        double start = 360 * random.NextDouble();
        var outline = new PlanPolygon([
            .. Enumerable
                .Range(0, count)
                .Select(n => 4.5 * Plan.Direction(start + (360 * (n + (0.3 * random.NextDouble())) / count))),
        ]);
        List<(Vec3, Vec3)> walls = [.. outline.Edges];
        List<PlanPolygon> regions = [outline];
        for (int cuts = random.Next(1, 4); cuts > 0; cuts--)
        {
            PlanPolygon region = regions.MaxBy(each => each.Area)!;
            (int sides, int first) = (region.Corners.Length, random.Next(region.Corners.Length));
            Vec3[] corners = [.. region.Corners[first..], .. region.Corners[..first]];
            int second = sides / 2;
            Vec3 On(int side) =>
                Plan.Lerp(corners[side], corners[(side + 1) % sides], 0.3 + (0.4 * random.NextDouble()));
            (Vec3 from, Vec3 to) = (On(0), On(second));
            walls.Add((from, to));
            regions.Remove(region);
            regions.AddRange([
                new([from, .. corners[1..(second + 1)], to]),
                new([to, .. corners[(second + 1)..], corners[0], from]),
            ]);
        }

        return (walls, regions);
    }

    private static string Spoil(List<(Vec3 From, Vec3 To)> walls, int kind)
    {
        (Vec3 from, Vec3 to) = walls[^1];
        double beyond = new[] { -0.05, -0.8, 0.8 }[kind];
        walls[^1] = (from, to + (beyond * (to - from).Unit));
        return "spoilt";
    }

    private static Project ProjectOf(List<(Vec3 From, Vec3 To)> walls, int seed)
    {
        static double Typed(double value) => Math.Round(value, 3);
        IEnumerable<DrawnWall> drawn = walls.Select(wall => new DrawnWall
        {
            X = Typed(wall.From.X),
            Y = Typed(wall.From.Y),
            ToX = Typed(wall.To.X),
            ToY = Typed(wall.To.Y),
        });
        return Silos.OnGround(
            new Cells
            {
                Shape = CellShape.Plan,
                WallThickness = Wall,
                WallHeight = Height,
                Walls = [.. drawn],
            }
        ) with
        {
            Roof = new Roof { Thickness = 0.2 },
            Foundation =
                seed % 4 == 0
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

    /// <summary>
    /// The fault is looked for again, on the walls as they were drawn, at the place that the message gives.
    /// </summary>
    private static void AssertTrue(
        InputError error,
        List<(Vec3 From, Vec3 To)> walls,
        List<PlanPolygon> regions,
        int seed
    )
    {
        double[] numbers =
        [
            .. Place
                .Match(error.Message)
                .Groups.Values.Skip(1)
                .Select(group => double.Parse(group.Value, CultureInfo.InvariantCulture)),
        ];
        Vec3 at = numbers.Length == 2 ? new Vec3(numbers[0], numbers[1], 0) : default;
        double[] gaps = [.. walls.Select(wall => (Plan.NearestOn(wall.From, wall.To, at) - at).Length)];
        Vec3[] ends = [.. walls.SelectMany(wall => new[] { wall.From, wall.To })];
        bool Says(string words) => error.Message.Contains(words, StringComparison.Ordinal);
        bool isTrue =
            Says("nearly meets")
                ? gaps.Concat(ends.Select(end => (end - at).Length)).Any(gap => gap is > 0.003 and < 0.403)
            : Says("crosses") ? gaps.Count(gap => gap < 0.003) >= 2 && ends.All(end => (end - at).Length > 0.003)
            : Says("does not close") ? gaps.Count(gap => gap < 0.003) == 1
            : Says("the least is 30") ? regions.SelectMany(region => region.Turns).Any(turn => turn > 150)
            : Says("sliver")
                ? regions.SelectMany(region => region.Edges).Any(edge => (edge.To - edge.From).Length < 4 * Wall)
            : Says("a quarter of the cell") && regions.Any(region => 2 * region.Area / region.Perimeter < 5 * Wall);
        Assert.That(isTrue, $"seed {seed}: {error}");
    }

    private static void AssertSolved(SiloModel model, List<PlanPolygon> regions, int seed)
    {
        using Structure structure = model.Factorise(RunControl.Quiet);
        SiloMesh mesh = structure.Mesh;
        LoadPlan plan = Silos.PlanOf(
            loads => loads.OnRoof(_ => new Traction(1)),
            loads => loads.OnWalls(mesh.Geometry.Compartments[0], _ => new Traction(10)),
            loads => loads.OnConcrete(_ => Vec3.UnitX)
        );
        ImmutableArray<EquilibriumSums> sums = CaseSolver.Solve(structure, plan, [], RunControl.Quiet).Equilibrium;
        double inside = mesh.Geometry.Compartments.Sum(compartment => compartment.Area);
        IEnumerable<Quad<Vec3>> flat = mesh
            .Panels.Where(panel => panel.Part.IsFlat())
            .SelectMany(panel => panel.Cells)
            .Select(cell => cell.Chart);
        string where = $"seed {seed}";

        Assert.That(
            mesh.Geometry.Cells.Select(cell => cell.Polygon!.Area).Order(),
            Is.EqualTo(regions.Select(region => region.Area).Order()).Within(0.03),
            where
        );
        Assert.That(sums.Max(sum => sum.Error), Is.LessThan(1e-6), where);
        Assert.That(
            sums[0].Reaction[2],
            Is.EqualTo(inside + (mesh.Volumes.Shells[Part.Wall] / Height)).Within(0.2).Percent,
            where
        );
        Assert.That(double.Hypot(sums[1].Applied[0], sums[1].Applied[1]), Is.LessThan(0.1), where);
        Assert.That(flat.Min(SmallestAngle), Is.GreaterThan(10), where);
    }

    private static double SmallestAngle(Quad<Vec3> quad) =>
        Enumerable.Range(0, 4).Min(n => Math.Abs(Plan.Turn(quad[(n + 1) % 4] - quad[n], quad[(n + 3) % 4] - quad[n])));
}
