using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Geometry;

/// <summary>What lies at a point of the plan.</summary>
internal static class PlanRegions
{
    /// <summary>Whether the point is inside the compartment, at the foot of the storage wall.</summary>
    public static bool Holds(this SiloGeometry silo, Compartment compartment, Vec3 point)
    {
        if (compartment.Inside is { } inside)
        {
            return inside.DistanceFrom(point) <= 0;
        }

        (double x, double y) = (Math.Abs(point.X - compartment.X), Math.Abs(point.Y - compartment.Y));
        return x <= compartment.SizeX / 2
            && y <= compartment.SizeY / 2
            && compartment.Shape switch
            {
                CompartmentShape.Circular => double.Hypot(x, y) <= compartment.Dc / 2,
                CompartmentShape.Interstice => double.Hypot(
                    (compartment.Bay.SizeX / 2) - x,
                    (compartment.Bay.SizeY / 2) - y
                ) >= silo.FaceOf(compartment).Joint.Near.OuterRadius,
                _ => true,
            };
    }

    public static Interstice FaceOf(this SiloGeometry silo, Compartment interstice) =>
        silo.Graph.Interstices[interstice.Index - silo.Cells.Length];

    /// <summary>Distance from a point to the nearest face of a wall or joint, negative inside one.</summary>
    /// <param name="near">Only points in this box will be asked for.</param>
    public static Func<Vec3, double> DistanceToWalls(this SiloGeometry silo, double thickness, PlanBox near)
    {
        if (silo.Graph.IsFree || silo.Graph.HasPolygons)
        {
            return ToFreeWalls(silo, thickness, near);
        }

        PlanBox reach = near.Grown(silo.Compartments.Max(face => Math.Max(face.Bay.SizeX, face.Bay.SizeY)));
        (Vec3 Centre, double Radius)[] rings =
        [
            .. silo
                .Rings.Where(ring => reach.Contains(ring.Owner.Centre))
                .Select(ring => (ring.Owner.Centre, ring.Radius)),
        ];
        PlanBox[] joints =
        [
            .. silo.Joints.Where(joint => reach.Contains(joint.Centre)).Select(joint => joint.Strip.Box),
        ];
        PlanBox[] walls =
        [
            .. silo
                .StraightWalls.Where(wall => reach.Contains(wall.Start))
                .Select(wall => PlanBox.Around([wall.Start, wall.End]).Grown(thickness / 2)),
        ];
        return point =>
        {
            double outsideRings = double.PositiveInfinity;
            foreach ((Vec3 centre, double radius) in rings)
            {
                outsideRings = Math.Min(outsideRings, (point.At(0) - centre).Length - radius);
            }

            double nearest = Math.Min(Math.Abs(outsideRings) - (thickness / 2), Nearest(walls, point));
            return outsideRings > 0 ? Math.Min(nearest, Nearest(joints, point)) : nearest;
        };
    }

    private static Func<Vec3, double> ToFreeWalls(SiloGeometry silo, double thickness, PlanBox near)
    {
        PlanWall[] walls = [.. silo.Walls.Where(wall => wall.Box.Grown(wall.OwnThickness ?? thickness).Overlaps(near))];
        (Cell First, Cell Second, PlanPolygon Strip)[] joints =
        [
            .. silo
                .Joints.Where(joint => joint.Strip.Box.Grown(thickness).Overlaps(near))
                .Select(joint => (joint.First, joint.Second, joint.Strip)),
        ];
        return point =>
        {
            double nearest = double.PositiveInfinity;
            foreach (PlanWall wall in walls)
            {
                nearest = Math.Min(nearest, wall.DistanceFrom(point) - ((wall.OwnThickness ?? thickness) / 2));
            }

            foreach ((Cell first, Cell second, PlanPolygon strip) in joints)
            {
                nearest =
                    first.Contains(point) || second.Contains(point)
                        ? nearest
                        : Math.Min(nearest, strip.DistanceFrom(point));
            }

            return nearest;
        };
    }

    private static double Nearest(PlanBox[] boxes, Vec3 point)
    {
        double nearest = double.PositiveInfinity;
        foreach (PlanBox box in boxes)
        {
            nearest = Math.Min(nearest, box.DistanceFrom(point));
        }

        return nearest;
    }
}
