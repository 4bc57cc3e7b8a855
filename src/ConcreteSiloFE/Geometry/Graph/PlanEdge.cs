namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>
/// A line of the plan from one junction to the next: a wall, a stretch of a ring, or a face of a joint. It runs the way
/// that its wall does, and a joint lies on the left of its faces.
/// </summary>
/// <param name="Key">The entry of the project that drew it.</param>
internal sealed record PlanEdge(PlanCurve Curve, string Key)
{
    public int Index { get; init; }

    /// <summary>Null for the face of a joint, and for an open wall until its cells are known.</summary>
    public PlanWall? Wall { get; init; }

    /// <summary>The joint that it is a face of, or that covers it.</summary>
    public Joint? Joint { get; init; }

    public double? OwnThickness { get; init; }

    public Cell? Left { get; init; }

    public Cell? Right { get; init; }

    public bool IsJointFace => Wall is null && Joint is not null;

    public bool IsOpenWall => Wall is not RingWall && Joint is null;

    /// <summary>How far along its wall it starts.</summary>
    public double From => Wall is RingWall ring ? ring.AlongAt(Plan.AngleOf(Curve.Start - ring.Owner.Centre)) : 0;
}

/// <summary>An edge as the face on one side of it sees it, which then lies on the left.</summary>
internal sealed record EdgeSide(PlanEdge Edge, bool IsForward)
{
    public PlanCurve Curve { get; } = IsForward ? Edge.Curve : Edge.Curve.Reversed;

    public Cell? Cell => IsForward ? Edge.Left : Edge.Right;
}
