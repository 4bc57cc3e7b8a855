using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>A junction at which straight walls end: a corner, a tee or a cross.</summary>
/// <param name="Arms">The direction in which each wall leaves it.</param>
internal sealed record Corner(Vec3 Position, ImmutableArray<Vec3> Arms)
{
    public bool HasArm(Vec3 direction) => Arms.Any(arm => arm.Dot(direction) > 1 - PlanGraph.Tolerance);

    /// <summary>The angle from one arm to the next, on its left (1) or on its right (−1).</summary>
    public double AngleBeside(Vec3 arm, int side) =>
        Arms.Select(other => Degrees.Normalise(side * Plan.Turn(arm, other)))
            .Where(angle => angle is > 1 and < 359)
            .Min();

    /// <summary>A wall that only bends a little here is not held against buckling.</summary>
    public bool Holds => Arms.Length > 2 || Math.Abs(Plan.Turn(Arms[0], Arms[1])) <= 150;

    /// <summary>How far a wall's owner turns to the left here, in degrees.</summary>
    public double TurnAfter(StraightWall wall) =>
        Math.Round(
            180
                - (
                    (wall.End - Position).Length < PlanGraph.Tolerance
                        ? AngleBeside(-wall.Direction, -1)
                        : AngleBeside(wall.Direction, 1)
                ),
            6
        );

    /// <summary>Whether another wall carries on in line with one that ends here.</summary>
    public bool CarriesOn(StraightWall wall) => HasArm(wall.Direction) && HasArm(-wall.Direction);
}
