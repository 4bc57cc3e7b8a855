using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>A face of the plan graph that its own walls close. Its index is also that of its compartment.</summary>
/// <param name="SpanX">Its size along x between the mid-surfaces of its walls.</param>
/// <param name="IsRound">One ring closes it. Otherwise it is a rectangle of straight walls.</param>
internal sealed record Cell(int Index, string Name, double X, double Y, double SpanX, double SpanY, bool IsRound)
{
    public Vec3 Centre => new(X, Y, 0);

    /// <summary>The rectangle that encloses the mid-surface of its walls.</summary>
    public PlanBox Box => PlanBox.Around(Centre, SpanX, SpanY);

    public double LeastSpan => Math.Min(SpanX, SpanY);

    /// <summary>Whether a point in plan lies within so far beyond the mid-surface of its walls.</summary>
    public bool Contains(Vec3 point, double beyond = 0) =>
        IsRound ? (point.At(0) - Centre).Length <= (SpanX / 2) + beyond : Box.Grown(beyond).Contains(point);
}
