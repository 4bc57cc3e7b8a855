using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1991Part4;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Solids;

namespace ConcreteSiloFE.Tests.Solids;

public class PressureTableTests
{
    [Test]
    public void Janssens_pressures_as_a_table_give_the_forces_of_the_built_in_case()
    {
        Project project = Silos.Cylinder(6, 0.2, 18) with
        {
            Product = new Product { Name = "wheat" },
            Mesh = new MeshOptions { Size = 0.8 },
        };
        ProductStudy study = ProductStudy.Of(project, GeometryBuilder.Build(project), "A1") with
        {
            Bounds = Purpose.MaxNormal,
        };
        Func<double, Pressures> janssen = study.Theories().Single(theory => theory.Name == "janssen").Wall.At!;
        PressurePoint[] table =
        [
            .. Enumerable
                .Range(0, 73)
                .Select(step => step / 4.0)
                .Select(z => new PressurePoint
                {
                    Depth = z,
                    Pressure = janssen(z).Normal,
                    Friction = janssen(z).Friction,
                }),
        ];
        project = project with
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
        };

        LoadPlan plan = ActionSet.Build(project, GeometryBuilder.Build(project)).Loads;
        int Case(string name) => plan.Cases.Select(loadCase => loadCase.Name).ToList().IndexOf(name);
        ImmutableArray<Response> points = Silos.Forces(
            project,
            plan,
            ("A1", 0, 0),
            ("A1", 0.5, 0),
            ("A1", 9, 45),
            ("A1", 15, 200)
        );
        foreach (Response point in points)
        {
            (Resultants given, Resultants builtIn) = (point[Case("measured")], point[Case("A1/filling/max-normal")]);
            Assert.That(new[] { given.Nh, given.Nv }, Is.EqualTo(new[] { builtIn.Nh, builtIn.Nv }).Within(0.5).Percent);
            Assert.That(
                given.Mv,
                Is.EqualTo(builtIn.Mv).Within(0.005 * Math.Abs(points[0][Case("A1/filling/max-normal")].Mv))
            );
        }

        IEnumerable<CaseFactor> factors = new Envelope(plan.Combinations[Situation.Uls])
            .Enumerate()
            .SelectMany(combination => combination.Factors);
        Assert.That(factors, Does.Contain(new CaseFactor(Case("measured"), 1.5)));
    }
}
