using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>The four sides of a cell, anticlockwise: side n faces 90·n degrees.</summary>
internal enum Side
{
    East,
    North,
    West,
    South,
}

internal static class Sides
{
    public static ImmutableArray<Side> All { get; } = [Side.East, Side.North, Side.West, Side.South];

    public static double Angle(this Side side) => 90 * (int)side;

    public static string Key(this Side side) => side.ToString().ToLowerInvariant();

    /// <summary>The side that is nearest to a direction in plan.</summary>
    public static Side Towards(Vec3 direction) => All.MaxBy(side => side.Normal().Dot(direction));

    public static Side Next(this Side side) => (Side)(((int)side + 1) % 4);

    public static Side Opposite(this Side side) => side.Next().Next();

    public static bool FacesX(this Side side) => side is Side.East or Side.West;

    public static Vec3 Normal(this Side side) =>
        side switch
        {
            Side.East => Vec3.UnitX,
            Side.North => Vec3.UnitY,
            Side.West => new Vec3(-1, 0, 0),
            _ => new Vec3(0, -1, 0),
        };
}
