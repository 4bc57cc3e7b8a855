using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>A junction at which straight walls end: a corner, a tee or a cross.</summary>
/// <param name="Arms">The direction in which each wall leaves it.</param>
internal sealed record Corner(Vec3 Position, ImmutableArray<Vec3> Arms)
{
    public bool HasArm(Vec3 direction) => Arms.Any(arm => arm.Dot(direction) > 1 - PlanGraph.Tolerance);

    /// <summary>Whether another wall carries on in line with one that ends here.</summary>
    public bool CarriesOn(StraightWall wall) => HasArm(wall.Direction) && HasArm(-wall.Direction);
}
