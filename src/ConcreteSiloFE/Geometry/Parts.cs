using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;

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

/// <summary>A square column from the foundation to the foot of the storage wall.</summary>
/// <param name="Axis">A horizontal direction square to one of its faces.</param>
/// <param name="UnderSlab">It stands under the middle of a slab, not under a wall.</param>
internal sealed record SupportColumn(int Index, Vec3 Position, double Size, Vec3 Axis, bool UnderSlab)
{
    /// <summary>It carries the ring beam of an inner frame.</summary>
    public bool InFrame { get; init; }

    public bool UnderWall => !UnderSlab && !InFrame;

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
/// <param name="Angle">Of its middle, about the centre of the cell that it was given for.</param>
/// <param name="Along">Its middle, along the wall's mid-surface.</param>
internal sealed record WallOpening(
    int Entry,
    Cell Cell,
    PlanWall Wall,
    double Angle,
    double Along,
    double Width,
    double Sill,
    double Height
)
{
    /// <summary>The model leaves out the square round it.</summary>
    public bool IsRound { get; init; }

    /// <summary>
    /// As the project gives it. <see cref="Width"/> is along the mid-surface, and more in a curved wall.
    /// </summary>
    public double ClearWidth { get; init; } = Width;

    public double Head => Sill + Height;
}

/// <summary>A hole in the roof of a cell.</summary>
internal sealed record RoofOpening(int Entry, Cell Cell, PlanBox Box, bool IsRound = false);

/// <summary>The raft or pile cap: round under one circular cell, else a rectangle. Its top is level 0.</summary>
internal sealed record Raft(double Thickness, PlanBox Box, bool IsRound, double SubgradeModulus)
{
    /// <summary>Where there are piles, the ground carries nothing.</summary>
    public PileGroup? Piles { get; init; }

    public double Area => Box.SizeX * Box.SizeY * (IsRound ? Math.PI / 4 : 1);

    /// <summary>Negative outside.</summary>
    public double DistanceToEdge(Vec3 point) =>
        IsRound ? (Box.SizeX / 2) - (point - Box.Centre).Length : -Box.DistanceFrom(point);
}
