using System.Text.Json.Nodes;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Workbench.Plans;

/// <summary>Circles and the middles of walls that lie on no grid.</summary>
internal sealed record FreeDrawing(Cells Cells, string? Remark) : FoundPlan(Remark)
{
    /// <summary>Why the project's own rules refuse it; null if they do not.</summary>
    public string? Fault =>
        SiloAnalysis.Validate(
            new Project
            {
                Concrete = new Concrete { Class = "C30/37" },
                Cells = Cells,
                Bottom = new Bottom { Type = BottomType.Ground },
            }
        )
            is [var error, ..]
            ? error.ToString()
            : null;

    public static Cells Of(double thickness, IEnumerable<PlanLine> lines, IEnumerable<PlanArc> arcs) =>
        new()
        {
            Shape = CellShape.Plan,
            WallThickness = Math.Round(thickness, 3),
            WallHeight = 10,
            Walls =
            [
                .. lines.Select(line => WallOf((line.X, line.Y), (line.ToX, line.ToY), null)),
                .. arcs.SelectMany(WallsOf),
            ],
        };

    protected override IEnumerable<(string Key, JsonNode? Value)> Values()
    {
        static JsonObject Entry(params (string Key, JsonNode? Value)[] values) =>
            new(
                values
                    .Where(entry => entry.Value is not null)
                    .Select(entry => KeyValuePair.Create(entry.Key, entry.Value))
            );
        static JsonObject Circle(DrawnCircle circle) =>
            Entry(
                ("name", circle.Name),
                ("x", Metres(circle.X)),
                ("y", Metres(circle.Y)),
                ("inner_diameter", Metres(circle.InnerDiameter)),
                ("wall_thickness", Metres(circle.WallThickness))
            );
        static JsonObject Wall(DrawnWall wall) =>
            Entry(
                ("x", Metres(wall.X)),
                ("y", Metres(wall.Y)),
                ("to_x", Metres(wall.ToX)),
                ("to_y", Metres(wall.ToY)),
                ("radius", Metres(wall.Radius))
            );
        return
        [
            ("shape", "plan"),
            ("wall_thickness", Metres(Cells.WallThickness)),
            ("joint_width", Metres(Cells.JointWidth)),
            ("circles", ListOf(Cells.Circles.Select(Circle))),
            ("walls", ListOf(Cells.Walls.Select(Wall))),
        ];
    }

    private static DrawnWall WallOf((double X, double Y) from, (double X, double Y) to, double? radius) =>
        new()
        {
            X = Math.Round(from.X, 3),
            Y = Math.Round(from.Y, 3),
            ToX = Math.Round(to.X, 3),
            ToY = Math.Round(to.Y, 3),
            Radius = radius,
        };

    /// <summary>A wall of a project is at most a half circle.</summary>
    private static IEnumerable<DrawnWall> WallsOf(PlanArc arc)
    {
        int count = (int)Math.Ceiling(arc.Sweep / 180);
        (double, double) At(int n)
        {
            (double sin, double cos) = double.SinCosPi((arc.From + (arc.Sweep * n / count)) / 180);
            return (arc.X + (arc.Radius * cos), arc.Y + (arc.Radius * sin));
        }

        return Enumerable.Range(0, count).Select(n => WallOf(At(n), At(n + 1), Math.Round(arc.Radius, 3)));
    }
}
