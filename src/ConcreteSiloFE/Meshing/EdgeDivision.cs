using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Divides each edge of a plan on its own, in pairs of elements, since a pair is one side of a triangle in the slabs.
/// The two rings of a joint are divided alike.
/// </summary>
internal sealed class EdgeDivision
{
    /// <summary>The longest pair on an arc, in degrees.</summary>
    private const double WidestPair = 22.5;

    /// <summary>On a wall of a curved plan, unless they would be shorter than <see cref="ShortestPair"/>.</summary>
    private const int FewestPairs = 4;

    private const double ShortestPair = 0.4;
    private const int FewestInHalfJoint = 3;

    private readonly SiloGeometry _silo;
    private readonly Spacing _spacing;
    private readonly (double Along, Vec3 Point)[][] _nodes;
    private readonly Dictionary<NodeKey, Vec3> _middles = [];

    public EdgeDivision(SiloGeometry silo, Spacing spacing)
    {
        (_silo, _spacing) = (silo, spacing);

        // A coarse size is only partly taken up in plan, where narrow cells could not be filled with it.
        Pairs = new Spacing(2 * Math.Min(spacing.Size, 1.5 * spacing.Default), 2 * spacing.Default);
        _nodes = [.. silo.Graph.Edges.Select(Divide)];
        foreach (Vec3[] points in silo.Graph.Edges.Where(edge => edge.Curve.IsArc).Select(PointsOf))
        {
            for (int n = 1; n < points.Length; n += 2)
            {
                _middles[NodeKey.Of(0.5 * (points[n - 1] + points[n + 1]))] = points[n];
            }
        }
    }

    /// <summary>For the pairs, and the triangles that they bound.</summary>
    public Spacing Pairs { get; }

    /// <summary>A joint ends at a free top or on a column, where the shear beside it peaks more sharply.</summary>
    private bool JointsAreExposed => !_silo.HasRoof || _silo.Columns.Any(column => column.UnderWall);

    public (double Along, Vec3 Point)[] NodesOf(PlanEdge edge) => _nodes[edge.Index];

    public Vec3[] PointsOf(PlanEdge edge) => [.. NodesOf(edge).Select(node => node.Point)];

    /// <summary>Every node round a loop, once.</summary>
    public Vec3[] PointsOf(PlanLoop loop) =>
        [
            .. loop.Sides.SelectMany(side =>
                (side.IsForward ? PointsOf(side.Edge) : Enumerable.Reverse(PointsOf(side.Edge))).SkipLast(1)
            ),
        ];

    /// <summary>Through the ends of its pairs.</summary>
    public PlanPolygon OutlineOf(PlanLoop loop) => new([.. PointsOf(loop).Where((_, n) => n % 2 == 0)]);

    /// <summary>Moves the middle of a pair's chord onto its arc.</summary>
    public Vec3 OntoArcs(Vec3 point) => _middles.GetValueOrDefault(NodeKey.Of(point), point);

    private (double, Vec3)[] Divide(PlanEdge edge)
    {
        PlanCurve curve = edge.Curve;
        (double Along, Vec3 Point)[] nodes;
        if (edge is { Joint: { } joint, Wall: { } wall })
        {
            nodes = [.. InJoint(joint, joint.EndAt(wall.Owner)).Select(point => (curve.AlongAt(point), point))];
        }
        else
        {
            double[] ends = edge.IsJointFace
                ? Spacing.Shared([0, curve.Length], Pairs.CountOver(curve.Length))
                : PairsOn(edge);
            IEnumerable<double> stations = ends.Zip(ends.Skip(1))
                .SelectMany(pair => new[] { pair.First, (pair.First + pair.Second) / 2 });
            nodes = [.. stations.Append(curve.Length).Select(along => (along, curve.At(along)))];
        }

        return [(0, curve.Start), .. nodes[1..^1], (curve.Length, curve.End)];
    }

    /// <summary>Where two walls overlap, each keeps the concrete on its own side.</summary>
    private IEnumerable<Vec3> InJoint(Joint joint, JointEnd end)
    {
        double face = joint.Width / 2;
        Spacing fine = _spacing with { Size = Math.Min(Pairs.Size / 2, _spacing.Scaled(face / FewestInHalfJoint)) };
        IEnumerable<double> columns = _silo
            .Columns.Where(column =>
                (column.Position - joint.Centre).Length < PlanGraph.Tolerance
                && column.Size / 2 < face - (fine.Size / 3)
            )
            .Select(column => column.Size / 2);
        double[] half = fine.Lines(
            [0, face, .. columns],
            JointsAreExposed ? [_spacing.JointFace(face, isExposed: true)] : []
        );
        IEnumerable<Vec3> points =
            from left in Enumerable.Reverse(half[1..]).Select(offset => -offset).Concat(half)
            let angle = end.AngleAt(left)
            let radius = Math.Min(end.Wall.Radius, (end.InnerRadius + end.ToPlaneAt(angle)) / 2)
            select end.Wall.Owner.Centre + (radius * Plan.Direction(angle));
        return points;
    }

    private double[] PairsOn(PlanEdge edge)
    {
        (PlanCurve curve, PlanWall wall) = (edge.Curve, edge.Wall!);
        IEnumerable<FineLine> faces =
            from column in _silo.Columns
            where curve.DistanceFrom(column.Position) < PlanPolygon.Typed
            let along = curve.AlongAt(column.Position)
            let way = curve.DirectionAt(along)
            let slant = Math.Max(Math.Abs(way.Dot(column.Axis)), way.Cross(column.Axis).Length)
            from side in new[] { -1, 1 }
            let face = along + (side * column.Size / 2 / slant)
            select Pairs.ColumnFace(curve.Start == curve.End ? (face + curve.Length) % curve.Length : face);
        IEnumerable<FineLine> jambs =
            from opening in _silo.WallOpenings
            where opening.Wall == wall
            from side in new[] { -1, 1 }
            let along = curve.AlongAt(wall.At(opening.Along + (side * opening.Width / 2)))
            select Pairs.FreeEdge(along, 2 * _silo.ThicknessOf(wall, opening.Sill));
        FineLine End(Vec3 point, double along) =>
            _silo.Graph.Corners.Any(corner => corner.Position == point) ? Pairs.Support(along)
            : _silo.Joints.IsEmpty ? new FineLine(along, Pairs.Size)
            : Pairs.JointFace(along, JointsAreExposed);
        FineLine[] fine =
        [
            End(curve.Start, 0),
            End(curve.End, curve.Length),
            .. jambs.Concat(faces).Where(line => line.At > 0 && line.At < curve.Length),
        ];
        double size = Math.Min(Pairs.Size, curve.Radius * double.DegreesToRadians(WidestPair));
        size = _silo.Graph.IsFree
            ? Math.Min(size, Pairs.Scaled(Math.Max(ShortestPair, curve.Length / FewestPairs)))
            : size;
        List<double> keys = [.. fine.Select(line => line.At)];
        IEnumerable<Vec3> beamEnds = _silo.RoofBeams.SelectMany(beam => new[] { beam.Line.Start, beam.Line.End });
        foreach (
            double along in beamEnds.Where(end => curve.DistanceFrom(end) < PlanPolygon.Typed).Select(curve.AlongAt)
        )
        {
            // A beam that ends beside another line of the mesh is moved onto it.
            keys.AddRange(keys.Exists(key => Math.Abs(key - along) < ShortestPair / 2) ? [] : [along]);
        }

        return (Pairs with { Size = size }).Lines(keys, fine);
    }
}
