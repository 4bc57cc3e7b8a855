using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Meshing;

/// <summary>A position to the nearest 0.01 mm. Corners with the same key are one node.</summary>
internal readonly record struct NodeKey(long X, long Y, long Z)
{
    public static NodeKey Of(Vec3 position) => new(Round(position.X), Round(position.Y), Round(position.Z));

    // The odd offset keeps round coordinates away from the steps of the rounding.
    private static long Round(double coordinate) => (long)Math.Floor((coordinate * 1e5) + 0.3183098861837907);
}
