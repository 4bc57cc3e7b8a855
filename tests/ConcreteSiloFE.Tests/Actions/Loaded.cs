using ConcreteSiloFE.Actions;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Tests.Actions;

/// <summary>A valid project with its actions on its mesh.</summary>
internal sealed class Loaded
{
    public Loaded(Project project)
    {
        Assert.That(ProjectValidator.Check(project), Is.Empty);
        SiloModel model = Silos.Model(project);
        (Project, Geometry, Mesh) = (project, model.Geometry, model.FullMesh);
        using Structure? structure = project.Seismic is null ? null : model.Factorise(RunControl.Quiet);
        Actions = structure is null ? model.Actions : model.ActionsOn(structure, RunControl.Quiet);
    }

    public static Product Wheat { get; } = new() { Name = "wheat" };

    /// <summary>A wheat cell of 6 m by 15 m on a cone, under a roof.</summary>
    public static Project Cell { get; } =
        Silos.Cylinder(6, 0.2, 15) with
        {
            Bottom = new Bottom
            {
                Type = BottomType.Hopper,
                HalfAngle = 45,
                Outlet = 0.6,
                Thickness = 0.25,
            },
            Support = new Support { Height = 5 },
            Roof = new Roof { Thickness = 0.2 },
            Product = Wheat,
            Mesh = new MeshOptions { Size = 1 },
        };

    public static Project TwoCells { get; } =
        Cell with
        {
            Cells = Cell.Cells with { Columns = 2, Pitch = 6.4, JointWidth = 1.5 },
        };

    public Project Project { get; }

    public SiloGeometry Geometry { get; }

    public SiloMesh Mesh { get; }

    public ActionSet Actions { get; }

    public IEnumerable<string> Names => Actions.Loads.Cases.Select(loadCase => loadCase.Name);

    public LoadCase this[string name] => Actions.Loads.Cases.Single(loadCase => loadCase.Name == name);

    public LoadSet On(string name) => LoadBuilder.Build(Mesh, this[name]);

    public Vec3 Force(string name) => On(name).Forces.Aggregate(default(Vec3), (sum, load) => sum + load.Force);

    /// <summary>About the origin.</summary>
    public Vec3 Moment(string name) =>
        On(name).Forces.Aggregate(default(Vec3), (sum, load) => sum + Mesh.Model.Nodes[load.Node].Cross(load.Force));

    /// <summary>The wall forces of cell A1, by point and then case.</summary>
    public ImmutableArray<Response> Forces(IEnumerable<LoadCase> cases, params (double Level, double Angle)[] points) =>
        Silos.Forces(
            Project,
            new LoadPlan([.. cases], [], []),
            [.. points.Select(point => ("A1", point.Level, point.Angle))]
        );

    /// <summary>Every sum of cases in a situation, as factors by name.</summary>
    public IEnumerable<Dictionary<string, double>> Sums(Situation situation) =>
        Enumeration
            .Of(Actions.Loads.Combinations[situation])
            .Select(combination =>
                combination.Factors.ToDictionary(term => Actions.Loads.Cases[term.Case].Name, term => term.Factor)
            );
}
