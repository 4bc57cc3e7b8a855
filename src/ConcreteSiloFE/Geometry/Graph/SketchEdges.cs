using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>The rings and joints of a sketch, and all of its lines cut at their junctions.</summary>
internal sealed class SketchEdges
{
    private readonly PlanSketch _sketch;

    public SketchEdges(PlanSketch sketch)
    {
        _sketch = sketch;
        Rings = [.. sketch.Circles.Where(circle => !circle.IsDivided).Select(RingOf)];
        RingWall Named(string name) => Rings.Single(ring => ring.Owner.Name == name);
        Joints =
        [
            .. sketch.Joints.Select(
                (joint, index) =>
                    new Joint(index, Named(joint.First), Named(joint.Second), sketch.Thickness, joint.Width)
            ),
        ];
    }

    public ImmutableArray<RingWall> Rings { get; }

    public ImmutableArray<Joint> Joints { get; }

    public ImmutableArray<PlanEdge> Cut()
    {
        PlanEdge[] open = [.. Noded(_sketch.Lines), .. _sketch.Walls];
        PlanEdge[] faces = [.. Joints.SelectMany(FacesOf)];
        Vec3[] ends = [.. open.Concat(faces).SelectMany(edge => new[] { edge.Curve.Start, edge.Curve.End }).Distinct()];
        IEnumerable<PlanEdge> all =
        [
            .. open,
            .. _sketch.Circles.SelectMany(circle => Stretches(circle, ends)),
            .. faces,
        ];
        return [.. all.Select((edge, index) => edge with { Index = index })];
    }

    private static RingWall RingOf(SketchCircle circle, int index)
    {
        var cell = new Cell(
            index,
            circle.Name,
            circle.Centre.X,
            circle.Centre.Y,
            circle.Diameter,
            circle.Diameter,
            IsRound: true
        )
        {
            OwnThickness = circle.OwnThickness,
        };
        return new RingWall(index, cell) { OwnThickness = circle.OwnThickness };
    }

    /// <summary>The union cuts the lines wherever they meet.</summary>
    private static IEnumerable<PlanEdge> Noded(IReadOnlyList<(Vec3 From, Vec3 To)> lines)
    {
        static Coordinate Snapped(Vec3 point) => new(PlanGraph.Snapped(point.X), PlanGraph.Snapped(point.Y));
        var all = new MultiLineString([
            .. lines.Select(line => new LineString([Snapped(line.From), Snapped(line.To)])),
        ]);
        IEnumerable<PlanEdge> edges =
            from line in LinearComponentExtracter.GetLines(lines.Count == 0 ? all : all.Union())
            let points = line.Coordinates.Select(point => new Vec3(point.X, point.Y, 0)).ToArray()
            from piece in points.Zip(points.Skip(1))
            select new PlanEdge(new PlanCurve(piece.First, piece.Second), "cells");
        return edges;
    }

    private static PlanEdge[] FacesOf(Joint joint)
    {
        double half = joint.Width / 2;
        PlanEdge Face(PlanCurve line) => new(line, "cells.joint_width") { Joint = joint };
        PlanCurve Across(double left) => new(joint.Near.PointAt(left), joint.Far.PointAt(-left));
        return [Face(Across(-half)), Face(Across(half).Reversed)];
    }

    private IEnumerable<PlanEdge> Stretches(SketchCircle circle, Vec3[] ends)
    {
        (Vec3 centre, double radius) = (circle.Centre, circle.Diameter / 2);
        RingWall? ring = Rings.FirstOrDefault(ring => ring.Owner.Name == circle.Name);
        Joint[] joints = [.. Joints.Where(joint => joint.FirstWall == ring || joint.SecondWall == ring)];
        Vec3[] stations =
        [
            .. ends.Where(end => Math.Abs((end - centre).Length - radius) < PlanGraph.Tolerance)
                .DefaultIfEmpty(centre + (radius * Vec3.UnitX))
                .OrderBy(end => Plan.AngleOf(end - centre)),
        ];
        foreach ((int index, Vec3 start) in stations.Index())
        {
            Vec3 end = stations[(index + 1) % stations.Length];
            double sweep = stations.Length == 1 ? 360 : Degrees.Normalise(Plan.Turn(start - centre, end - centre));
            var arc = new PlanCurve(start, end, centre, sweep);
            yield return new PlanEdge(arc, circle.Key)
            {
                Wall = ring,
                Left = ring?.Owner,
                OwnThickness = circle.OwnThickness,
                Joint = joints.FirstOrDefault(joint =>
                    joint.EndAt(ring!.Owner).Covers(Plan.AngleOf(arc.Middle - centre))
                ),
            };
        }
    }
}
