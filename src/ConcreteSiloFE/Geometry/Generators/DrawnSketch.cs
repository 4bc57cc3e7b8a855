using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Generators;

/// <summary>The sketch of a plan that the project draws itself, as circles and walls.</summary>
internal sealed class DrawnSketch(Cells cells)
{
    /// <summary>Further apart than this, in outer diameters, the circles of a lattice are not joined.</summary>
    public const double WidestPitch = 1.5;

    /// <summary>
    /// Circles nearly touch up to this gap, in diameters of the smaller, if the joint is no narrower.
    /// </summary>
    private const double WidestGap = 0.25;

    /// <summary>A thickness that all circles share is the general one, unless there are walls too.</summary>
    private readonly double _thickness =
        cells.Walls.Count == 0
        && cells.Circles.Select(circle => circle.WallThickness).Distinct().ToArray() is [{ } shared]
            ? shared
            : cells.WallThickness;

    public static Vec3 PointOf(RegionName name) => new(name.X, name.Y, 0);

    public static string WallKey(int index) => Invariant($"cells.walls[{index + 1}]");

    public PlanSketch Sketch()
    {
        SketchCircle[] circles = [.. cells.Circles.Select(CircleOf)];
        var network = new WallNetwork([.. cells.Walls.Select((wall, index) => WallOf(wall, index, circles))]);
        bool Divides(SketchCircle circle) =>
            network.Pieces.Any(piece =>
                Beyond(circle, piece.Curve.Middle) < -PlanPolygon.Typed
                && Math.Max(Beyond(circle, piece.Curve.Start), Beyond(circle, piece.Curve.End)) < PlanPolygon.Typed
            );
        circles = [.. circles.Select(circle => circle with { IsDivided = Divides(circle) })];
        var sketch = new PlanSketch(_thickness)
        {
            Circles = circles,
            Walls = network.Pieces,
            Joints =
            [
                .. from pair in Pairs(circles)
                where NearlyTouch(pair.First, pair.Second)
                select (pair.First.Name, pair.Second.Name, cells.JointWidth ?? 0),
            ],
            Names = [.. cells.Names.Select(name => (name.Name, PointOf(name)))],
            FillsEveryFace = true,
        };
        return AsLattice(sketch) ?? sketch;
    }

    private static IEnumerable<(SketchCircle First, SketchCircle Second)> Pairs(IReadOnlyList<SketchCircle> circles) =>
        circles.SelectMany((first, n) => circles.Skip(n + 1).Select(second => (first, second)));

    /// <summary>From the mid-surface of a circle out to a point.</summary>
    private static double Beyond(SketchCircle circle, Vec3 point) =>
        (point - circle.Centre).Length - (circle.Diameter / 2);

    private double? Own(double? thickness) => thickness == _thickness ? null : thickness;

    private double OuterDiameter(SketchCircle circle) => circle.Diameter + (circle.OwnThickness ?? _thickness);

    private SketchCircle CircleOf(DrawnCircle circle, int index) =>
        new(
            circle.Name,
            new Vec3(circle.X, circle.Y, 0),
            circle.InnerDiameter + (circle.WallThickness ?? _thickness),
            Invariant($"cells.circles[{index + 1}]")
        )
        {
            OwnThickness = Own(circle.WallThickness),
        };

    /// <summary>An end that lies anywhere in the wall of a circle is moved to its mid-surface.</summary>
    private TypedWall WallOf(DrawnWall wall, int index, SketchCircle[] circles)
    {
        Vec3 Met(Vec3 end) =>
            circles
                .Where(circle =>
                    Math.Abs(Beyond(circle, end)) < ((circle.OwnThickness ?? _thickness) / 2) + PlanPolygon.Typed
                )
                .Select(circle => circle.Centre + (circle.Diameter / 2 * (end - circle.Centre).Unit))
                .FirstOrDefault(end);
        (Vec3 from, Vec3 to) = (new Vec3(wall.X, wall.Y, 0), new Vec3(wall.ToX, wall.ToY, 0));
        return new TypedWall(Met(from), Met(to), WallKey(index), wall.Radius, Own(wall.Thickness));
    }

    private bool NearlyTouch(SketchCircle first, SketchCircle second)
    {
        double gap = (second.Centre - first.Centre).Length - ((OuterDiameter(first) + OuterDiameter(second)) / 2);
        double widest = Math.Min(cells.JointWidth ?? 0, WidestGap * Math.Min(first.Diameter, second.Diameter));
        return cells.JointWidth is not null
            && !first.IsDivided
            && !second.IsDivided
            && gap < widest + PlanPolygon.Typed;
    }

    /// <summary>Null unless the circles are those that rows and columns could give, with no courtyard.</summary>
    private PlanSketch? AsLattice(PlanSketch sketch)
    {
        if (
            sketch.Walls.Count > 0
            || sketch.Circles.DistinctBy(circle => (circle.Diameter, circle.OwnThickness)).ToArray() is not [var first]
        )
        {
            return null;
        }

        double pitch = Pairs(sketch.Circles)
            .Select(pair => Math.Round((pair.First.Centre - pair.Second.Centre).Length, 4))
            .DefaultIfEmpty(first.Diameter)
            .Min();
        Vec3 OnGrid(Vec3 at) =>
            first.Centre
            + (
                pitch
                * new Vec3(Math.Round((at.X - first.Centre.X) / pitch), Math.Round((at.Y - first.Centre.Y) / pitch), 0)
            );
        SketchCircle[] circles = [.. sketch.Circles.Select(circle => circle with { Centre = OnGrid(circle.Centre) })];
        if (
            pitch < first.Diameter - PlanGraph.Tolerance
            || pitch > WidestPitch * OuterDiameter(first)
            || circles
                .Zip(sketch.Circles)
                .Any(pair => (pair.First.Centre - pair.Second.Centre).Length > PlanPolygon.Typed)
        )
        {
            return null;
        }

        IEnumerable<(string, string, double)> joints =
            from one in circles
            from way in new[] { Vec3.UnitX, Vec3.UnitY }
            from next in circles
            where (one.Centre + (pitch * way) - next.Centre).Length < PlanPolygon.Typed
            select (one.Name, next.Name, cells.JointWidth ?? 0);
        PlanSketch lattice = sketch with { Circles = circles, Joints = [.. joints], IsLattice = true };

        // Each joint beyond those that link the cells closes one region.
        return lattice.Joints.Count - circles.Length + 1 == PlanGraphBuilder.Build(lattice).Interstices.Length
            ? lattice
            : null;
    }
}
