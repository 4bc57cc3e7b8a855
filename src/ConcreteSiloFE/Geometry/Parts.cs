using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

/// <summary>The parts that are shells.</summary>
internal enum Part
{
    Wall,

    /// <summary>The walls below the foot of the storage wall.</summary>
    Support,
    Hopper,

    /// <summary>A suspended flat bottom, of a cell or an interstice.</summary>
    Slab,
    Roof,
    Raft,
}

internal static class Parts
{
    /// <summary>The name in files and messages.</summary>
    public static string Key(this Part part) => part.ToString().ToLowerInvariant();

    public static bool IsWall(this Part part) => part is Part.Wall or Part.Support;

    public static bool IsFlat(this Part part) => part is Part.Slab or Part.Roof or Part.Raft;
}

/// <summary>
/// A wall of rectangular cells, on its centre line from corner to corner, anticlockwise about its owner.
/// </summary>
/// <param name="Other">The cell behind its outer face, if it is shared.</param>
internal sealed record StraightWall(int Index, Cell Owner, Side Side, Cell? Other, Vec3 Start, Vec3 End)
{
    public double Length => (End - Start).Length;

    public Vec3 Direction => (End - Start).Unit;
}

/// <summary>A square column from the foundation to the foot of the storage wall.</summary>
/// <param name="Axis">A horizontal direction square to one of its faces.</param>
/// <param name="UnderSlab">It stands under the middle of a slab, not under a wall.</param>
internal sealed record SupportColumn(int Index, Vec3 Position, double Size, Vec3 Axis, bool UnderSlab)
{
    public string Name => FormattableString.Invariant($"column {Index + 1}");

    /// <summary>Distance in plan from its outline, negative inside.</summary>
    public double DistanceFrom(Vec3 point)
    {
        Vec3 offset = point - Position;
        double a = Math.Abs(offset.Dot(Axis)) - (Size / 2);
        double b = Math.Abs(offset.Dot(Vec3.UnitZ.Cross(Axis))) - (Size / 2);
        return a > 0 && b > 0 ? double.Hypot(a, b) : Math.Max(a, b);
    }
}

/// <summary>A hole in a wall.</summary>
/// <param name="Entry">Its index in the project's list.</param>
/// <param name="Wall">The wall that it is in, for rectangular cells.</param>
/// <param name="Along">
/// Its middle along the mid-surface: from the start of a straight wall, or from 0° round a circular one.
/// </param>
internal sealed record WallOpening(
    int Entry,
    Cell Cell,
    StraightWall? Wall,
    double Angle,
    double Along,
    double Width,
    double Sill,
    double Height
)
{
    public double Head => Sill + Height;
}

/// <summary>A hole in the roof of a cell.</summary>
internal sealed record RoofOpening(int Entry, Cell Cell, PlanBox Box);

/// <summary>A rectangle in plan, in global coordinates.</summary>
internal readonly record struct PlanBox(double MinX, double MinY, double MaxX, double MaxY)
{
    public double SizeX => MaxX - MinX;

    public double SizeY => MaxY - MinY;

    public Vec3 Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2, 0);

    public ImmutableArray<Vec3> Corners =>
        [new(MinX, MinY, 0), new(MaxX, MinY, 0), new(MaxX, MaxY, 0), new(MinX, MaxY, 0)];

    public static PlanBox Around(Vec3 centre, double sizeX, double sizeY) =>
        new(centre.X - (sizeX / 2), centre.Y - (sizeY / 2), centre.X + (sizeX / 2), centre.Y + (sizeY / 2));

    public PlanBox Grown(double margin) => new(MinX - margin, MinY - margin, MaxX + margin, MaxY + margin);

    public PlanBox Union(PlanBox other) =>
        new(
            Math.Min(MinX, other.MinX),
            Math.Min(MinY, other.MinY),
            Math.Max(MaxX, other.MaxX),
            Math.Max(MaxY, other.MaxY)
        );

    public bool Contains(Vec3 point) => point.X >= MinX && point.X <= MaxX && point.Y >= MinY && point.Y <= MaxY;

    /// <summary>Distance from its outline, negative inside.</summary>
    public double DistanceFrom(Vec3 point)
    {
        double x = Math.Max(MinX - point.X, point.X - MaxX);
        double y = Math.Max(MinY - point.Y, point.Y - MaxY);
        return x > 0 && y > 0 ? Math.Sqrt((x * x) + (y * y)) : Math.Max(x, y);
    }

    public bool Overlaps(PlanBox other) =>
        MinX < other.MaxX && other.MinX < MaxX && MinY < other.MaxY && other.MinY < MaxY;
}

/// <summary>The raft: round under one circular cell, else a rectangle. Its top is level 0.</summary>
internal sealed record Raft(double Thickness, PlanBox Box, bool IsRound)
{
    public double Area => Box.SizeX * Box.SizeY * (IsRound ? Math.PI / 4 : 1);
}
