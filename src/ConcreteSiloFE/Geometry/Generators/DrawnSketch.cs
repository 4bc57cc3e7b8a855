using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Generators;

/// <summary>The sketch of a plan that the project draws itself, as walls or as circles.</summary>
internal static class DrawnSketch
{
    public static WallNetwork NetworkOf(Cells cells) =>
        new([.. cells.Walls.Select(wall => (new Vec3(wall.X, wall.Y, 0), new Vec3(wall.ToX, wall.ToY, 0)))]);

    public static Vec3 PointOf(RegionName name) => new(name.X, name.Y, 0);

    public static Vec3 CentreOf(DrawnCircle circle) => new(circle.X, circle.Y, 0);

    public static PlanSketch Of(Cells cells) => cells.Circles.Count > 0 ? OfCircles(cells) : OfWalls(cells);

    /// <summary>The least distance between two centres, to the millimetre; infinite for one circle.</summary>
    public static double PitchOf(IReadOnlyList<DrawnCircle> circles) =>
        circles
            .SelectMany(
                (circle, n) =>
                    circles.Take(n).Select(other => Math.Round((CentreOf(other) - CentreOf(circle)).Length, 4))
            )
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    /// <summary>The point of the square grid through the first circle that is nearest to another.</summary>
    public static Vec3 OnGrid(DrawnCircle first, DrawnCircle circle, double pitch) =>
        circle == first
            ? CentreOf(first)
            : CentreOf(first)
                + (
                    pitch
                    * new Vec3(Math.Round((circle.X - first.X) / pitch), Math.Round((circle.Y - first.Y) / pitch), 0)
                );

    private static PlanSketch OfCircles(Cells cells)
    {
        double pitch = PitchOf(cells.Circles);
        (string Name, Vec3 Centre, double Diameter)[] circles =
        [
            .. cells.Circles.Select(circle =>
                (circle.Name, OnGrid(cells.Circles[0], circle, pitch), circle.InnerDiameter + cells.WallThickness)
            ),
        ];
        IEnumerable<(string, string, double)> joints =
            from first in circles
            from way in new[] { Vec3.UnitX, Vec3.UnitY }
            from second in circles
            where (first.Centre + (pitch * way) - second.Centre).Length < PlanPolygon.Typed
            select (first.Name, second.Name, cells.JointWidth ?? 0);
        return new PlanSketch(cells.WallThickness)
        {
            Circles = circles,
            Joints = [.. joints],
            Names = [.. cells.Names.Select(name => (name.Name, PointOf(name)))],
        };
    }

    /// <summary>The named regions come first, and then the others, row by row.</summary>
    private static PlanSketch OfWalls(Cells cells)
    {
        IReadOnlyList<(Vec3 From, Vec3 To)> lines = NetworkOf(cells).Pieces;
        IEnumerable<Vec3> unnamed = PlanGraphBuilder
            .LoopsOf(lines)
            .Select(PlanPolygon.Through)
            .Where(region => cells.Names.All(name => region.DistanceFrom(PointOf(name)) > 0))
            .Select(region => region.Viewpoint())
            .OrderBy(point => (Math.Round(point.Y, 3), point.X));
        IEnumerable<string> free = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(number => Invariant($"R{number}"))
            .Where(label => !cells.Names.Any(name => name.Name.Equals(label, StringComparison.OrdinalIgnoreCase)));
        return new PlanSketch(cells.WallThickness)
        {
            Lines = lines,
            Names = [.. cells.Names.Select(name => (name.Name, PointOf(name))), .. free.Zip(unnamed)],
        };
    }
}
