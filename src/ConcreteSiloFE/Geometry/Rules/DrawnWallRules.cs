using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>
/// Refuses drawn walls that cross, overlap, nearly meet or close nothing. It stops at the first kind of fault.
/// </summary>
internal sealed class DrawnWallRules(PlanSketch sketch)
{
    /// <summary>A sharper corner would leave a wedge of concrete, and slivers in the slabs. In degrees.</summary>
    private const double SharpestCorner = 30;

    private const int MostFaults = 10;

    private readonly ImmutableArray<PlanEdge> _edges = new SketchEdges(sketch).Cut();

    public static string At(Vec3 point) =>
        Invariant($"x {Math.Round(point.X, 3) + 0.0:0.###}, y {Math.Round(point.Y, 3) + 0.0:0.###}");

    /// <summary>Between the mid-surfaces of walls that do not meet, and between two junctions, in m.</summary>
    public static double LeastGap(PlanSketch sketch, double? first = null, double? second = null) =>
        Math.Max(0.4, (first ?? sketch.Thickness) + (second ?? sketch.Thickness));

    /// <summary>The faults of the first stage that finds any.</summary>
    public static List<InputError> FirstFaults(params Func<IEnumerable<InputError>>[] stages) =>
        stages
            .Select(stage => stage().DistinctBy(error => error.Key).Take(MostFaults).ToList())
            .FirstOrDefault(errors => errors.Count > 0)
        ?? [];

    public IEnumerable<InputError> Check() =>
        FirstFaults(Overlaps, NearMisses, Crossings, Grazes, LooseEnds, SharpCorners, Steps, Apart, () =>
            new RegionRules(sketch, _edges).Check()
        );

    private static string NameOf(PlanEdge edge) =>
        edge.IsJointFace ? $"the joint {edge.Joint!.Name}"
        : edge.Wall is RingWall ring ? ring.Name
        : edge.Key;

    private static Vec3[] EndsOf(PlanEdge edge) => [edge.Curve.Start, edge.Curve.End];

    private double Gap(PlanEdge own, PlanEdge other) => LeastGap(sketch, own.OwnThickness, other.OwnThickness);

    /// <summary>Each open wall with the edges near it, the latest first. Circles have rules of their own.</summary>
    private IEnumerable<(PlanEdge Own, PlanEdge Other)> Pairs()
    {
        PlanBox[] boxes = [.. _edges.Select(edge => edge.Curve.Box.Grown(Gap(edge, edge)))];
        IEnumerable<(PlanEdge, PlanEdge)> pairs =
            from own in _edges
            from other in _edges
            where own.IsOpenWall && own.Key != other.Key && boxes[own.Index].Overlaps(boxes[other.Index])
            select (own, other);
        return pairs;
    }

    private IEnumerable<InputError> Overlaps() =>
        from pair in Pairs()
        let curve = pair.Own.Curve
        where !pair.Other.IsOpenWall || pair.Other.Index < pair.Own.Index
        where
            EndsOf(pair.Own).Append(curve.Middle).All(point => pair.Other.Curve.DistanceFrom(point) < PlanPolygon.Typed)
        select new InputError(
            pair.Own.Key,
            $"it overlaps {NameOf(pair.Other)} from {At(curve.Start)} to {At(curve.End)}. Draw a shared wall once."
        );

    private IEnumerable<InputError> NearMisses() =>
        from pair in Pairs()
        from end in EndsOf(pair.Own).Except(EndsOf(pair.Other))
        let gap = pair.Other.Curve.DistanceFrom(end)
        where gap < Gap(pair.Own, pair.Other) - PlanGraph.Tolerance
        select NearMiss(pair.Own, pair.Other, end, gap);

    private InputError NearMiss(PlanEdge own, PlanEdge other, Vec3 point, double gap)
    {
        // Beside a junction, it is the wall that ends there which is too near.
        Vec3 nearest = other.Curve.NearestTo(point);
        bool meets = _edges.Any(edge => edge.Key == other.Key && EndsOf(edge).Contains(point));
        PlanEdge culprit = _edges.FirstOrDefault(
            edge =>
                meets && edge.Key != other.Key && EndsOf(edge).Any(end => (end - nearest).Length < PlanPolygon.Typed),
            other
        );
        return new(
            own.Key,
            Invariant($"at {At(point)} it nearly meets {NameOf(culprit)}, which is {gap:0.###} m away. ")
                + Invariant($"Make them meet, or keep them {Gap(own, other):0.###} m apart.")
        );
    }

    private IEnumerable<InputError> Crossings() =>
        from pair in Pairs()
        where !pair.Other.IsOpenWall || pair.Other.Index < pair.Own.Index
        from point in pair.Own.Curve.Crossings(pair.Other.Curve)
        where EndsOf(pair.Own).All(end => (end - point).Length > Gap(pair.Own, pair.Other) / 2)
        select new InputError(
            pair.Own.Key,
            $"it crosses {NameOf(pair.Other)} at {At(point)}. "
                + "Where they join, end one of them there and start it again."
        );

    /// <summary>A curve may pass close to another wall, away from the ends of both.</summary>
    private IEnumerable<InputError> Grazes() =>
        from pair in Pairs()
        let shared = EndsOf(pair.Own).Intersect(EndsOf(pair.Other)).ToArray()
        where shared.Length == 0
        from point in pair
            .Own.Curve.Approaches(pair.Other.Curve)
            .Concat(pair.Other.Curve.Approaches(pair.Own.Curve))
            .Concat(EndsOf(pair.Other))
        let near = pair.Own.Curve.NearestTo(point)
        let gap = pair.Other.Curve.DistanceFrom(near)
        where gap < Gap(pair.Own, pair.Other) - PlanGraph.Tolerance
        select NearMiss(pair.Own, pair.Other, near, gap);

    private IEnumerable<(Vec3 Point, (PlanEdge Edge, Vec3 Way)[] Arms)> Junctions() =>
        from edge in _edges
        from leaving in new[] { edge.Curve, edge.Curve.Reversed }
        group (edge, leaving.DirectionAt(0)) by leaving.Start into arms
        select (arms.Key, arms.ToArray());

    private IEnumerable<InputError> LooseEnds() =>
        from junction in Junctions()
        where junction.Arms.Length == 1
        select new InputError(
            junction.Arms[0].Edge.Key,
            $"its end at {At(junction.Point)} meets no other wall, so its region does not close."
        );

    private IEnumerable<InputError> SharpCorners() =>
        from junction in Junctions()
        from first in junction.Arms
        from second in junction.Arms
        let angle = Math.Abs(Plan.Turn(first.Way, second.Way))
        where first.Edge.IsOpenWall && (!second.Edge.IsOpenWall || first.Edge.Index > second.Edge.Index)
        where angle < SharpestCorner - 0.1
        select new InputError(
            first.Edge.Key,
            Invariant($"at {At(junction.Point)} it meets {NameOf(second.Edge)} at {angle:0.#}°; ")
                + Invariant($"the least is {SharpestCorner}°.")
                + (second.Edge.IsOpenWall ? "" : " Move its end round the circle, or change its radius.")
        );

    /// <summary>The bars of the thicker wall would have nothing to anchor in.</summary>
    private IEnumerable<InputError> Steps() =>
        from junction in Junctions()
        where
            junction.Arms is [var first, var second]
            && first.Edge.OwnThickness != second.Edge.OwnThickness
            && Math.Abs(Plan.Turn(first.Way, second.Way)) > 180 - SharpestCorner
        select new InputError(
            junction.Arms[1].Edge.Key,
            $"at {At(junction.Point)} it carries on from {NameOf(junction.Arms[0].Edge)} with another thickness. "
                + "A wall may change its thickness only at a corner or a cross wall."
        );

    private IEnumerable<InputError> Apart()
    {
        HashSet<Vec3> reached = [_edges[0].Curve.Start];
        int before = 0;
        while (reached.Count > before)
        {
            before = reached.Count;
            reached.UnionWith([.. _edges.Select(EndsOf).Where(reached.Overlaps).SelectMany(ends => ends)]);
        }

        if (_edges.FirstOrDefault(edge => !reached.Contains(edge.Curve.Start)) is { } apart)
        {
            string place = apart.Wall is RingWall ring
                ? $"{ring.Name}, at {At(ring.Owner.Centre)},"
                : $"it, at {At(apart.Curve.Middle)},";
            yield return new(
                apart.Key,
                $"no wall or joint links {place} to {NameOf(_edges[0])}; give each block a project of its own."
            );
        }
    }
}
