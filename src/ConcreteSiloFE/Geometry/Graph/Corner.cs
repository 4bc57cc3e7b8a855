using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>A junction at which walls end: a corner, a tee or a cross. A ring may pass through it.</summary>
/// <param name="Arms">The direction in which each wall leaves it.</param>
/// <param name="Walls">By arm.</param>
internal sealed record Corner(Vec3 Position, ImmutableArray<Vec3> Arms, ImmutableArray<PlanWall> Walls)
{
    /// <summary>A wall that only bends a little here is not held against buckling.</summary>
    public bool Holds => Arms.Length > 2 || Math.Abs(Plan.Turn(Arms[0], Arms[1])) <= 150;

    public bool HasArm(Vec3 direction) => Arms.Any(arm => IsAlong(arm, direction));

    /// <summary>The angle from one arm to the next, on its left (1) or on its right (−1).</summary>
    public double AngleBeside(Vec3 arm, int side) => Beside(arm, side).Angle;

    /// <summary>
    /// The wall that the bars of another turn into, and how far they turn to the left about its owner, in degrees.
    /// </summary>
    public (double Turn, PlanWall Wall) After(OpenWall wall)
    {
        bool ends = (wall.End - Position).Length < PlanGraph.Tolerance;
        (double angle, PlanWall next) = Beside(wall.ArmAt(Position), ends ? -1 : 1);
        if (next.OwnThickness == wall.OwnThickness || Math.Abs(180 - angle) >= 30)
        {
            return (Math.Round(180 - angle, 6), next);
        }

        // A wall of another thickness carries on, so the bars take the cross wall on the far side.
        (angle, next) = Beside(wall.ArmAt(Position), ends ? 1 : -1);
        return (Math.Round(angle - 180, 6), next);
    }

    /// <summary>Whether a wall of the same thickness carries on in line with one that ends here.</summary>
    public bool CarriesOn(OpenWall wall) =>
        Arms.Zip(Walls)
            .Any(arm => IsAlong(arm.First, -wall.ArmAt(Position)) && arm.Second.OwnThickness == wall.OwnThickness);

    private static bool IsAlong(Vec3 arm, Vec3 direction) => arm.Dot(direction) > 1 - PlanGraph.Tolerance;

    private (double Angle, PlanWall Wall) Beside(Vec3 arm, int side) =>
        Arms.Zip(Walls, (other, wall) => (Angle: Degrees.Normalise(side * Plan.Turn(arm, other)), wall))
            .Where(other => other.Angle is > 1 and < 359)
            .MinBy(other => other.Angle);
}
