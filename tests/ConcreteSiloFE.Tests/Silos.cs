using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests;

/// <summary>Bare silos to build tests on, and a short way to their forces.</summary>
internal static class Silos
{
    public static Project OnGround(Cells cells) =>
        new()
        {
            Concrete = new Concrete { Class = "C30/37" },
            Cells = cells,
            Bottom = new Bottom { Type = BottomType.Ground },
        };

    public static Project Cylinder(double innerDiameter, double thickness, double height) =>
        OnGround(
            new Cells
            {
                InnerDiameter = innerDiameter,
                WallThickness = thickness,
                WallHeight = height,
            }
        );

    /// <summary>Four cells of the Bragança section.</summary>
    public static Project Block(double height, double jointWidth = 1.9) =>
        OnGround(
            new Cells
            {
                Rows = 2,
                Columns = 2,
                InnerDiameter = 6.46,
                WallThickness = 0.2,
                WallHeight = height,
                Pitch = 7.08,
                JointWidth = jointWidth,
            }
        );

    /// <summary>Without validation, as some silos of the tests are out of the usual ranges.</summary>
    public static SiloModel Model(Project project) => new(project, GeometryBuilder.Build(project));

    public static LoadPlan PlanOf(params IEnumerable<Action<LoadBuilder>> cases) =>
        new([.. cases.Select(apply => MadeUpLoad.Case("test", apply))], [], []);

    public static Action<LoadBuilder> Pressure(string compartment, Func<double, double> atLevel) =>
        loads =>
            loads.OnWalls(loads.Mesh.Geometry.FindCompartment(compartment)!, point => new Traction(
                atLevel(point.Level)
            ));

    /// <summary>By point, then case.</summary>
    public static ImmutableArray<Response> Forces(
        Project project,
        LoadPlan plan,
        params (string Cell, double Level, double Angle)[] points
    )
    {
        SiloModel model = Model(project);
        SiloGeometry silo = model.Geometry;
        using Structure structure = model.Factorise(RunControl.Quiet);
        Dictionary<string, WallGauges> walls = silo.Cells.ToDictionary(
            cell => cell.Name,
            cell => new WallGauges(structure.Mesh, cell)
        );
        return structure.Read(
            plan,
            [.. points.Select(point => walls[point.Cell].At(point.Level, point.Angle)!)],
            RunControl.Quiet
        );
    }
}
