using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// The walls of a free plan as lines of elements, with faces that end where they meet those of others.
/// </summary>
internal sealed class FreeWalls(SiloGeometry silo, EdgeDivision division)
{
    /// <summary>By general thickness, how far the faces run on each side of each edge.</summary>
    private readonly Dictionary<double, Dictionary<(int Edge, bool OnLeft), (double From, double To)>> _faces = [];

    private readonly ILookup<int, PlanEdge> _edgesOf = silo
        .Graph.Edges.Where(edge => edge.Wall is not null)
        .ToLookup(edge => edge.Wall!.Index);

    public WallLine LineOf(PlanWall wall)
    {
        PlanEdge[] edges = [.. _edgesOf[wall.Index]];

        // A polygon's hoop force is the pressure times its apothem; the scale makes that the inner radius.
        double pushScale = wall is RingWall ring ? wall.Length / edges.Sum(edge => ApothemLength(edge, ring)) : 1;
        WallSegment[] segments =
        [
            .. from edge in edges.Index()
            from n in Enumerable.Range(0, division.NodesOf(edge.Item).Length - 1)
            select Segment(edge.Item, n, pushScale) with
            {
                Stretch = edge.Item.Joint is null ? edge.Index : edges.Length,
            },
        ];
        return new WallLine(wall, [.. segments], wall is OpenWall ? ToEnds(edges[0]) : ToJunctions((RingWall)wall));
    }

    private double ApothemLength(PlanEdge edge, RingWall ring)
    {
        double[] stations = [.. division.NodesOf(edge).Select(node => node.Along)];
        return stations
            .Zip(stations.Skip(1), (from, to) => to - from)
            .Sum(step => step * Math.Cos(step / 2 / ring.Radius));
    }

    /// <summary>Along the edge, from where a face starts to where it ends.</summary>
    private (double From, double To) FaceOf(PlanEdge edge, bool onLeft, double thickness)
    {
        if (!_faces.TryGetValue(thickness, out var faces))
        {
            _faces[thickness] = faces = silo
                .Graph.Loops.SelectMany(loop => loop.Sides.Zip(loop.Faces(each => each.OwnThickness ?? thickness)))
                .ToDictionary(side => (side.First.Edge.Index, side.First.IsForward), side => side.Second);
        }

        (double from, double to) = faces[(edge.Index, onLeft)];
        return onLeft ? (from, to) : (edge.Curve.Length - to, edge.Curve.Length - from);
    }

    private WallSegment Segment(PlanEdge edge, int n, double pushScale)
    {
        (double Along, Vec3 Point)[] nodes = division.NodesOf(edge);
        (PlanCurve curve, double from, double to) = (edge.Curve, nodes[n].Along, nodes[n + 1].Along);
        Cell owner = edge.Wall!.Owner;
        double toPlane = edge.Joint is { } joint
            ? joint.EndAt(owner).ToPlaneAt(Plan.AngleOf(curve.At((from + to) / 2) - owner.Centre)) - curve.Radius
            : double.PositiveInfinity;
        WallFace Face((double From, double To) face, double left)
        {
            double start = n == 0 ? face.From : Math.Max(from, face.From);
            double end = n == nodes.Length - 2 ? face.To : Math.Min(to, face.To);
            return new(
                curve.Beside(start, left),
                curve.Beside(end, left),
                Math.Max(0, end - start) * (1 - (curve.Curvature * left))
            );
        }

        WallSection Section(double general)
        {
            double inwards = (edge.OwnThickness ?? general) / 2;
            double outwards = Math.Min(inwards, toPlane);
            ((double From, double To) inner, (double From, double To) outer) = (
                FaceOf(edge, true, general),
                FaceOf(edge, false, general)
            );

            // At a junction, each wall has the kite between the corners of its faces and the common point.
            double gain = (((inner.To - inner.From + outer.To - outer.From) / curve.Length) - 2) / 4;
            double area = (inwards + outwards) * (to - from) * (1 + (curve.Curvature * (outwards - inwards) / 2));
            return new(
                inwards + outwards,
                area * (1 + gain),
                Face(inner, inwards) with
                {
                    PushScale = pushScale,
                },
                Face(outer, -outwards)
            );
        }

        Compartment? beyond = (edge.Joint?.Beyond(owner) ?? edge.Right) is { } cell
            ? silo.Compartments[cell.Index]
            : null;
        return new WallSegment(
            nodes[n].Point,
            nodes[n + 1].Point,
            edge.From + from,
            edge.From + to,
            beyond,
            edge.Joint is not null,
            Section
        );
    }

    /// <summary>Half the thinnest of the other walls at a corner.</summary>
    private static double Covered(Corner corner, PlanWall wall, double general)
    {
        double thinnest = double.PositiveInfinity;
        foreach (PlanWall other in corner.Walls)
        {
            thinnest = other.Index == wall.Index ? thinnest : Math.Min(thinnest, other.OwnThickness ?? general);
        }

        return thinnest / 2;
    }

    private Func<double, double, double> ToEnds(PlanEdge edge)
    {
        (PlanWall wall, double general, double length) = (edge.Wall!, silo.WallThickness, edge.Curve.Length);
        ((double From, double To) inner, (double From, double To) outer) = (
            FaceOf(edge, true, general),
            FaceOf(edge, false, general)
        );
        Func<double, double> End(Vec3 point, double cutOff)
        {
            Corner corner = silo.Graph.CornerAt(point);
            double share = Math.Clamp(cutOff / Covered(corner, wall, general), 0, 1);
            return thickness => share * Covered(corner, wall, thickness);
        }

        Func<double, double> atStart = End(edge.Curve.Start, Math.Max(inner.From, outer.From));
        Func<double, double> atEnd = End(edge.Curve.End, length - Math.Min(inner.To, outer.To));
        return (thickness, x) => Math.Min(x - atStart(thickness), length - x - atEnd(thickness));
    }

    private Func<double, double, double> ToJunctions(RingWall ring)
    {
        (double At, double Half)[] joints =
        [
            .. silo
                .Graph.JointsOf(ring.Owner)
                .Select(joint => joint.EndAt(ring.Owner))
                .Select(end => (ring.AlongAt(end.Facing), ring.AlongAt(end.HalfAngle))),
        ];
        (double At, Corner Corner)[] tees =
        [
            .. silo.Graph.TeesOn(ring).Select(tee => (ring.AlongAt(tee.Position), tee)),
        ];
        return (thickness, x) =>
        {
            double nearest = double.PositiveInfinity;
            foreach ((double at, double half) in joints)
            {
                nearest = Math.Min(nearest, ring.Between(x, at) - half);
            }

            foreach ((double at, Corner corner) in tees)
            {
                nearest = Math.Min(nearest, ring.Between(x, at) - Covered(corner, ring, thickness));
            }

            return nearest;
        };
    }
}
