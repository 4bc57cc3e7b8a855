using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using NetTopologySuite.Geometries;
using NetTopologySuite.Triangulate;
using NetTopologySuite.Triangulate.QuadEdge;
using static System.FormattableString;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Quadrilaterals in a region of any shape. It is cut into triangles between the points of its outlines, and each of
/// those into three. So every side of an outline gains a node at its middle.
/// </summary>
internal sealed class FreeGrid
{
    /// <summary>
    /// The circle round a well-shaped triangle has a radius of at most this many of its shortest side.
    /// </summary>
    private const double WorstShape = 1.2;

    /// <summary>In m. A point within a thousandth of this from a side divides it.</summary>
    private const double SamePoint = 1e-4;

    private const int MostPasses = 10;

    private readonly PlanPolygon _outline;
    private readonly PlanPolygon[] _holes;
    private readonly (Vec3 From, Vec3 To)[] _sides;
    private readonly List<Vec3> _points;
    private readonly double _size;

    /// <param name="size">Of the triangles.</param>
    public FreeGrid(PlanPolygon outline, IEnumerable<PlanPolygon> holes, double size)
    {
        (_outline, _holes, _size) = (outline, [.. holes], size);
        _sides = [.. _holes.Prepend(outline).SelectMany(loop => loop.Edges)];
        _points = [.. _sides.Select(side => side.From).Distinct()];
    }

    /// <exception cref="InputException">Two parts of the outlines are too near for the size of their sides.</exception>
    public Quad<Vec3>[] Quads()
    {
        _points.AddRange(Lattice().Where(point => Depth(point) > 0.7 * _size));
        List<Vec3[]> triangles = Triangles();
        for (int pass = 0; pass < MostPasses && Improve(triangles); pass++)
        {
            triangles = Triangles();
        }

        HashSet<(Vec3, Vec3)> made =
        [
            .. triangles.SelectMany(corners => corners.Select((from, n) => (from, corners[(n + 1) % 3]))),
        ];
        foreach (
            (Vec3 from, Vec3 to) in _sides
                .Where(side => !made.Contains(side) && !made.Contains((side.To, side.From)))
                .Take(1)
        )
        {
            throw InputException.For(
                "mesh.size",
                Invariant($"the slab is too narrow near x {(from.X + to.X) / 2:0.##}, y {(from.Y + to.Y) / 2:0.##} ")
                    + "for elements of this size. Give a smaller one."
            );
        }

        return [.. triangles.SelectMany(Split)];
    }

    private static IEnumerable<Quad<Vec3>> Split(Vec3[] corners)
    {
        Vec3 centre = (corners[0] + corners[1] + corners[2]) / 3;
        return corners.Select(
            (corner, n) =>
                new Quad<Vec3>(
                    corner,
                    0.5 * (corner + corners[(n + 1) % 3]),
                    centre,
                    0.5 * (corner + corners[(n + 2) % 3])
                )
        );
    }

    /// <summary>Distance from the nearest outline, negative outside the region.</summary>
    private double Depth(Vec3 point) =>
        _holes.Select(hole => hole.DistanceFrom(point)).Append(-_outline.DistanceFrom(point)).Min();

    private IEnumerable<Vec3> Lattice()
    {
        (PlanBox box, double rise) = (_outline.Box, Math.Sqrt(0.75) * _size);
        (int across, int up) = ((int)(box.SizeX / 2 / _size) + 1, (int)(box.SizeY / 2 / rise) + 1);
        IEnumerable<Vec3> points =
            from j in Enumerable.Range(-up, (2 * up) + 1)
            from i in Enumerable.Range(-across, (2 * across) + 1)
            select box.Centre + new Vec3((i + (Math.Abs(j) % 2 / 2.0)) * _size, j * rise, 0);
        return points;
    }

    /// <summary>Those of Delaunay that lie in the region, each anticlockwise.</summary>
    private List<Vec3[]> Triangles()
    {
        // Far points go in first. They keep the outline off the hull, where rounding would make flat triangles.
        PlanBox frame = _outline.Box.Grown(Math.Max(_outline.Box.SizeX, _outline.Box.SizeY));
        var bounds = new Envelope(frame.MinX, frame.MaxX, frame.MinY, frame.MaxY);
        var subdivision = new QuadEdgeSubdivision(bounds, SamePoint);
        new IncrementalDelaunayTriangulator(subdivision).InsertSites([
            .. frame.Corners.Concat(_points).Select(point => new Vertex(point.X, point.Y)),
        ]);
        IEnumerable<Vec3[]> triangles =
            from ring in subdivision.GetTriangleCoordinates(includeFrame: false)
            let corners = ring.Take(3).Select(corner => new Vec3(corner.X, corner.Y, 0)).ToArray()
            where Depth((corners[0] + corners[1] + corners[2]) / 3) > PlanGraph.Tolerance
            select (corners[1] - corners[0]).Cross(corners[2] - corners[0]).Z > 0
                ? corners
                : [corners[0], corners[2], corners[1]];
        return [.. triangles];
    }

    /// <summary>
    /// Adds the centre of the circle round each triangle that is large or thin (J. Ruppert), unless that would crowd a
    /// side of an outline, which cannot be divided.
    /// </summary>
    private bool Improve(List<Vec3[]> triangles)
    {
        int known = _points.Count;
        foreach (Vec3[] corners in triangles)
        {
            (Vec3 a, Vec3 b) = (corners[1] - corners[0], corners[2] - corners[0]);
            Vec3 offset = ((a.Dot(a) * b) - (b.Dot(b) * a)).Cross(Vec3.UnitZ) / (2 * a.Cross(b).Z);
            (Vec3 centre, double radius) = (corners[0] + offset, offset.Length);
            double shortest = Math.Min((a - b).Length, Math.Min(a.Length, b.Length));
            if (
                (radius > WorstShape * shortest || radius > 0.75 * _size)
                && _points.Skip(known).All(other => (other - centre).Length > radius)
                && _sides.All(side => (side.From - centre).Dot(side.To - centre) > 0)
                && Depth(centre) > 0
            )
            {
                _points.Add(centre);
            }
        }

        return _points.Count > known;
    }
}
