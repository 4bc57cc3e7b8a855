using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Meshing;

/// <summary>
/// An L of three unequal cells that no generator draws. The two small ones meet the large one in tees.
/// </summary>
internal sealed class PlanGraphTests
{
    private const double Wall = 0.25;
    private const double Height = 7;

    private static readonly PlanGraph Graph = PlanGraphBuilder.Build(
        new PlanSketch(Wall)
        {
            Lines =
            [
                Line(0, 0, 8, 0),
                Line(0, 4, 5, 4),
                Line(5, 2.5, 8, 2.5),
                Line(0, 7, 3.5, 7),
                Line(0, 0, 0, 7),
                Line(5, 0, 5, 4),
                Line(8, 0, 8, 2.5),
                Line(3.5, 4, 3.5, 7),
            ],
            Names = [("Main", new(1, 1, 0)), ("East", new(6, 1, 0)), ("North", new(1, 5, 0))],
        }
    );

    private static readonly Lazy<SiloAnalysis> Analysed = new(() => Model().Analyse());

    [Test]
    public void Its_walls_are_cut_at_the_tees_and_know_both_their_cells()
    {
        string[] shared = [.. Graph.Walls.Where(wall => wall.Other is not null).Select(wall => wall.Name)];

        Assert.That(shared, Is.EqualTo(new[] { "Main/East", "Main/North" }));
        Assert.That(Graph.Walls.Sum(wall => wall.Length), Is.EqualTo(8 + 5 + 3 + 3.5 + 7 + 4 + 2.5 + 3));
        Assert.That(Graph.Corners.Count(corner => corner.Arms.Length == 3), Is.EqualTo(4));
        Assert.That(Graph.WallAt(Graph.Cells[0], 30).Wall.Other, Is.Null);
        Assert.That(Graph.WallAt(Graph.Cells[0], 0).Wall.Other!.Name, Is.EqualTo("East"));
    }

    [Test]
    public void Its_faces_have_their_own_sizes()
    {
        ImmutableArray<Compartment> faces = Model().Geometry.Compartments;

        Assert.That(faces.Select(face => face.Area), Is.EqualTo(new[] { 4.75 * 3.75, 2.75 * 2.25, 3.25 * 2.75 }));
        Assert.That(faces.Select(face => face.Dc), Is.EqualTo(new[] { 3.75, 2.25, 2.75 }));
    }

    [Test]
    public void The_mesh_holds_the_concrete_and_the_faces_of_the_plan()
    {
        SiloModel model = Model();
        SiloMesh mesh = model.FullMesh;

        // The outline is 30 m long on the middle of the walls, and encloses 38 m².
        double inside = model.Geometry.Compartments.Sum(face => face.Area);
        double gross = 38 + (30 * Wall / 2) + (Wall * Wall);
        Assert.That(mesh.Volumes.Shells[Part.Wall], Is.EqualTo((gross - inside) * Height).Within(1e-6));
        Assert.That(mesh.Exterior.Sum(face => face.Area), Is.EqualTo((30 + (4 * Wall)) * (Height + 4)).Within(1e-6));
        Assert.That(
            mesh.Wetted.Select(faces => faces.Walls.Sum(face => face.Area)),
            Is.EqualTo(new[] { 17 * Height, 10 * Height, 12 * Height }).Within(1e-6)
        );
    }

    [Test]
    public void The_ground_carries_every_load_and_the_weight_of_each_fill()
    {
        AnalysedSilo silo = Analysed.Value.Silo;

        Assert.That(silo.Results.Equilibrium.Max(sums => sums.Error), Is.LessThan(1e-6));
        foreach (Compartment cell in silo.Geometry.Compartments)
        {
            // Wheat weighs 9 kN/m³, EN 1991-4 Table E.1.
            double weight = 9 * ((cell.Area * Height) + cell.Hopper!.Volume);
            EquilibriumSums sums = silo.Results.Equilibrium[silo.Loads.IndexOf($"{cell.Name}/filling/max-normal")];
            Assert.That(sums.Reaction[2], Is.EqualTo(weight).Within(1).Percent, cell.Name);
        }
    }

    [Test]
    public void It_is_designed_and_its_bars_check_as_they_were_chosen()
    {
        SiloResult design = Analysed.Value.Design();
        SiloResult check = Analysed.Value.Check(design.DesignedBars!);

        Assert.That((design.Status, check.Status), Is.EqualTo((SiloStatus.Pass, SiloStatus.Pass)));
        Assert.That(check.MaxUtilisation, Is.EqualTo(design.MaxUtilisation).Within(2).Percent);
        Assert.That(
            design
                .Bars!.Members.Where(member => member.Name.StartsWith("Wall", StringComparison.Ordinal))
                .Sum(member => member.Count),
            Is.EqualTo(Graph.Walls.Length)
        );
    }

    [Test]
    public void A_face_that_is_open_is_refused()
    {
        var open = new PlanSketch(Wall)
        {
            Lines = [Line(0, 0, 3, 0), Line(3, 0, 3, 3), Line(3, 3, 0, 3)],
            Names = [("A", new(1, 1, 0))],
        };

        Assert.That(() => PlanGraphBuilder.Build(open), Throws.ArgumentException.With.Message.Contains("round A"));
    }

    private static (Vec3, Vec3) Line(double x, double y, double toX, double toY) => (new(x, y, 0), new(toX, toY, 0));

    private static SiloModel Model()
    {
        var project = new Project
        {
            Concrete = new Concrete { Class = "C35/45" },
            Cells = new Cells { WallThickness = Wall, WallHeight = Height },
            Bottom = new Bottom
            {
                Type = BottomType.Hopper,
                HalfAngle = 35,
                Outlet = 0.5,
                Thickness = 0.2,
            },
            Support = new Support { Height = 4 },
            Roof = new Roof { Thickness = 0.18, Imposed = 2 },
            Product = new Product { Name = "wheat" },
            Wind = new Wind { BasicVelocity = 27, Terrain = "II" },
        };
        return new SiloModel(project, GeometryBuilder.Build(project, Graph));
    }
}
