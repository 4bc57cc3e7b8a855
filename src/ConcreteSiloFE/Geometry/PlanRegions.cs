using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>What lies at a point of the plan.</summary>
internal static class PlanRegions
{
    /// <summary>Whether the point is inside the compartment, at the foot of the storage wall.</summary>
    public static bool Holds(this SiloGeometry silo, Compartment compartment, Vec3 point)
    {
        (double x, double y) = (Math.Abs(point.X - compartment.X), Math.Abs(point.Y - compartment.Y));
        return x <= compartment.SizeX / 2
            && y <= compartment.SizeY / 2
            && compartment.Shape switch
            {
                CompartmentShape.Circular => double.Hypot(x, y) <= compartment.Dc / 2,
                CompartmentShape.Interstice => double.Hypot((silo.PitchX / 2) - x, (silo.PitchX / 2) - y)
                    >= silo.MidRadius + (silo.Project.Cells.WallThickness / 2),
                _ => true,
            };
    }

    /// <summary>Distance from a point to the nearest face of a wall or joint, negative inside one.</summary>
    /// <param name="near">Only points in this box will be asked for.</param>
    public static Func<Vec3, double> DistanceToWalls(this SiloGeometry silo, double thickness, PlanBox near)
    {
        PlanBox reach = near.Grown(Math.Max(silo.PitchX, silo.PitchY));
        Vec3[] rings =
        [
            .. silo.Cells.Where(cell => silo.IsCircular && reach.Contains(cell.Centre)).Select(cell => cell.Centre),
        ];
        PlanBox[] jointBoxes =
        [
            .. silo.Joints.Where(joint => reach.Contains(joint.Centre)).Select(joint => BoxOf(silo, joint)),
        ];
        PlanBox[] walls =
        [
            .. silo
                .Walls.Where(wall => reach.Contains(wall.Start))
                .Select(wall =>
                    PlanBox.Around(wall.Start, 0, 0).Union(PlanBox.Around(wall.End, 0, 0)).Grown(thickness / 2)
                ),
        ];
        double radius = silo.MidRadius;
        return point =>
        {
            double fromCentres = double.PositiveInfinity;
            foreach (Vec3 centre in rings)
            {
                fromCentres = Math.Min(fromCentres, (point.At(0) - centre).Length);
            }

            double nearest = Math.Abs(fromCentres - radius) - (thickness / 2);
            foreach (
                PlanBox box in rings.Length == 0 ? walls
                : fromCentres > radius ? jointBoxes
                : []
            )
            {
                nearest = Math.Min(nearest, box.DistanceFrom(point));
            }

            return nearest;
        };
    }

    private static PlanBox BoxOf(SiloGeometry silo, Joint joint) =>
        joint.Side.FacesX()
            ? PlanBox.Around(joint.Centre, silo.PitchX, joint.Width)
            : PlanBox.Around(joint.Centre, joint.Width, silo.PitchX);
}
