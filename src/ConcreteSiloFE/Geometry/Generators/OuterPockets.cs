using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Geometry.Generators;

/// <summary>Closes each recess between two outer circles with an arc whose radius is its chord.</summary>
internal static class OuterPockets
{
    /// <summary>
    /// From the line of centres to where the arc meets a circle. The arc is then about flush with them.
    /// </summary>
    private const double Reach = 60;

    /// <summary>The least angle of a circle between the walls of two pockets.</summary>
    private const double Between = 20;

    /// <summary>A circle that shows less of itself between two joints has no room for pockets.</summary>
    private const double LeastExposed = 119;

    public static PlanSketch AddTo(PlanSketch sketch)
    {
        PlanGraph graph = PlanGraphBuilder.Build(sketch with { IsLattice = false });
        (PlanEdge Wall, string Name, Vec3 Point)[] pockets =
        [
            .. from loop in graph.Loops
            where loop is { Cell: null, IsJoint: false }
            from side in loop.Sides.Index()
            where side.Item.Edge.IsJointFace
            let before = loop.After(side.Index + loop.Sides.Length - 2).Edge
            let after = loop.After(side.Index).Edge
            where Math.Min(Exposed(before, side.Item.Edge.Joint!), Exposed(after, side.Item.Edge.Joint!)) > LeastExposed
            select Pocket(side.Item.Edge.Joint!, before, after),
        ];
        return sketch with
        {
            IsLattice = sketch.IsLattice && pockets.Length == 0,
            Walls = [.. pockets.Select(pocket => pocket.Wall)],
            Names = [.. pockets.Select(pocket => (pocket.Name, pocket.Point))],
        };
    }

    /// <summary>The angle from one line of centres to the next, over a stretch of a circle.</summary>
    private static double Exposed(PlanEdge stretch, Joint joint) => stretch.Curve.Sweep + (2 * joint.Near.HalfAngle);

    /// <summary>The outside is on the left of the way from one stretch to the other.</summary>
    private static (PlanEdge, string, Vec3) Pocket(Joint joint, PlanEdge before, PlanEdge after)
    {
        Vec3 End(PlanEdge stretch, int side)
        {
            JointEnd end = joint.EndAt(stretch.Wall!.Owner);
            double reach = Math.Min(Reach, (Exposed(stretch, joint) - Between) / 2);
            return end.PointAt(side * end.OuterRadius * Degrees.Sin(reach));
        }

        (Vec3 from, Vec3 to) = (End(before, 1), End(after, -1));
        PlanCurve arc = PlanCurve.Between(to, from, (to - from).Length);
        Vec3 outwards = (arc.Middle - joint.Centre).Unit;
        string name = $"{joint.First.Name}-{joint.Second.Name}-{Sides.Towards(outwards).ToString()[0]}";
        Vec3 face = joint.Centre + (joint.Width / 2 * outwards);
        return (new PlanEdge(arc, "cells.pockets"), name, Plan.Lerp(face, arc.Middle, 0.6));
    }
}
