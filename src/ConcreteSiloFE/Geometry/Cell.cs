using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>A storage cell. Its index is also that of its compartment. Row and column count from 0.</summary>
/// <param name="Kind">Cells of one kind are alike but for mirroring, and get the same bars. Kinds count from 0.</param>
internal sealed record Cell(int Index, string Name, int Row, int Column, double X, double Y, int Kind = 0)
{
    public Vec3 Centre => new(X, Y, 0);

    public static string NameOf(int row, int column) => FormattableString.Invariant($"{(char)('A' + row)}{column + 1}");
}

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
