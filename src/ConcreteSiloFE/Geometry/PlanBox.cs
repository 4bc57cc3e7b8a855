using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry;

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

    public static PlanBox Around(IEnumerable<Vec3> points) =>
        points.Select(point => Around(point, 0, 0)).Aggregate((a, b) => a.Union(b));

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
