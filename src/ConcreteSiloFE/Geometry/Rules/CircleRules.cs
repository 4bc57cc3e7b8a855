using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;
using static ConcreteSiloFE.Geometry.Rules.DrawnWallRules;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>Refuses circles that cross or nearly meet, and joints that are too wide or run into something.</summary>
internal sealed class CircleRules(PlanSketch sketch)
{
    /// <summary>Beyond it, too little of the wall is left between two joints.</summary>
    public const double WidestJointHalfAngle = 35;

    /// <summary>Of a ring's outer face between two joints, in m.</summary>
    private const double LeastBetweenJoints = 0.3;

    private readonly SketchEdges _drawn = new(sketch);

    public IEnumerable<InputError> Check() =>
        FirstFaults(Crossings, NearMisses, WideJoints, CrowdedJoints, WallsInJoints);

    private static string Named(SketchCircle circle) => $"{circle.Name}, at {At(circle.Centre)}";

    private double ThicknessOf(SketchCircle circle) => circle.OwnThickness ?? sketch.Thickness;

    /// <summary>With the gap between their outer faces.</summary>
    private IEnumerable<(SketchCircle Own, SketchCircle Other, double Gap)> Pairs() =>
        from own in sketch.Circles.Index()
        from other in sketch.Circles.Take(own.Index)
        let outer = own.Item.Diameter + ThicknessOf(own.Item) + other.Diameter + ThicknessOf(other)
        select (own.Item, other, (own.Item.Centre - other.Centre).Length - (outer / 2));

    /// <summary>Two walls may share their concrete, but neither may reach into the other's cell.</summary>
    private IEnumerable<InputError> Crossings() =>
        from pair in Pairs()
        where pair.Gap < -Math.Min(ThicknessOf(pair.Own), ThicknessOf(pair.Other)) - PlanPolygon.Typed
        select new InputError(pair.Own.Key, $"{Named(pair.Own)}, crosses {Named(pair.Other)}, or lies within it.");

    private IEnumerable<InputError> NearMisses()
    {
        foreach (
            (SketchCircle own, SketchCircle other, _) in Pairs()
                .Where(pair => pair.Gap < LeastGap(sketch) - sketch.Thickness)
        )
        {
            if (
                !sketch.Joints.Any(joint =>
                    (joint.First, joint.Second) == (own.Name, other.Name)
                    || (joint.First, joint.Second) == (other.Name, own.Name)
                )
            )
            {
                string cure =
                    own.IsDivided || other.IsDivided
                        ? "A circle with walls inside it cannot have a joint; link the two with walls."
                        : "Give cells.joint_width, no less than the gap between them.";
                yield return new(own.Key, $"{Named(own)}, nearly meets {Named(other)}. {cure}");
            }
        }
    }

    private IEnumerable<InputError> WideJoints() =>
        from joint in _drawn.Joints
        let widest = 2 * Math.Min(joint.Near.OuterRadius, joint.Far.OuterRadius) * Degrees.Sin(WidestJointHalfAngle)
        where joint.Width > widest
        select new InputError(
            "cells.joint_width",
            Invariant($"the joint {joint.Name}, at {At(joint.Centre)}, is {joint.Width:0.###} m wide; ")
                + Invariant($"between these circles it may be up to {widest:0.###} m.")
        );

    private IEnumerable<InputError> CrowdedJoints() =>
        from joint in _drawn.Joints
        from other in _drawn.Joints.Take(joint.Index)
        from cell in new[] { joint.First, joint.Second }
        where cell.Index == other.First.Index || cell.Index == other.Second.Index
        let ends = (Own: joint.EndAt(cell), Other: other.EndAt(cell))
        let free = Plan.Between(ends.Own.Facing, ends.Other.Facing) - ends.Own.HalfAngle - ends.Other.HalfAngle
        where double.DegreesToRadians(free) * ends.Own.OuterRadius < LeastBetweenJoints
        select new InputError(
            "cells.joint_width",
            $"the joint {joint.Name}, at {At(joint.Centre)}, runs into the joint {other.Name}, or leaves a sliver "
                + "beside it. Make the joints narrower, or move the circles."
        );

    private IEnumerable<InputError> WallsInJoints() =>
        from joint in _drawn.Joints
        let strip = joint.Strip
        from wall in sketch.Walls
        from end in new Vec3[] { wall.Curve.Start, wall.Curve.End }
        where strip.DistanceFrom(end) < PlanPolygon.Typed
        select new InputError(wall.Key, $"its end at {At(end)} lies in the joint {joint.Name}.");
}
