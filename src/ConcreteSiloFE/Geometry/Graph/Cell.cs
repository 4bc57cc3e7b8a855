using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>
/// A face of the plan graph, other than the interstices of a lattice. Its index is also that of its compartment.
/// </summary>
/// <param name="SpanX">Its size along x between the mid-surfaces of its walls.</param>
/// <param name="IsRound">One ring closes it. Otherwise walls, joints and the backs of rings do.</param>
internal sealed record Cell(int Index, string Name, double X, double Y, double SpanX, double SpanY, bool IsRound)
{
    /// <summary>The mid-surface of its walls; null for a circle, and for a rectangle along the axes.</summary>
    public PlanPolygon? Polygon { get; init; }

    /// <summary>It is what a pattern leaves between its main cells.</summary>
    public bool IsBetween { get; init; }

    /// <summary>
    /// An arc, or the back of a ring, is among its walls. Its polygon then follows them in short steps.
    /// </summary>
    public bool IsCurved { get; init; }

    /// <summary>It is an interstice or a pocket between rings, and may be far smaller than any cell.</summary>
    public bool IsRecess => IsBetween && IsCurved;

    /// <summary>That of its ring, if that has one.</summary>
    public double? OwnThickness { get; init; }

    public Vec3 Centre => new(X, Y, 0);

    /// <summary>The rectangle that encloses the mid-surface of its walls.</summary>
    public PlanBox Box => Polygon?.Box ?? PlanBox.Around(Centre, SpanX, SpanY);

    /// <summary>The diameter of the largest circle within the mid-surface of its walls.</summary>
    public double LeastSpan => Inscribed ?? Math.Min(SpanX, SpanY);

    /// <summary>That diameter, for a polygon.</summary>
    public double? Inscribed { get; init; }

    /// <summary>Where its walls turn, anticlockwise.</summary>
    public ImmutableArray<Vec3> Corners => Polygon?.Corners ?? Box.Corners;

    /// <summary>Whether a point in plan lies within so far beyond the mid-surface of its walls.</summary>
    public bool Contains(Vec3 point, double beyond = 0) =>
        IsRound ? (point.At(0) - Centre).Length <= (SpanX / 2) + beyond
        : Polygon is null ? Box.Grown(beyond).Contains(point)
        : Polygon.DistanceFrom(point) <= beyond;
}
