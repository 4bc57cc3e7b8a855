using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>An edge of the plan graph: the mid-surface of a wall. It runs anticlockwise about its owner.</summary>
/// <param name="Owner">The cell at its inner face.</param>
/// <param name="Other">The cell at its outer face, if the two share it.</param>
internal abstract record PlanWall(int Index, Cell Owner, Cell? Other)
{
    public abstract double Length { get; }

    /// <summary>It holds from the foundation to the roof. Null where the wall has the general thickness.</summary>
    public double? OwnThickness { get; init; }

    /// <summary>The rectangle that encloses its mid-surface.</summary>
    public abstract PlanBox Box { get; }

    /// <summary>The length after which a closed wall comes round to its start; zero for a wall with ends.</summary>
    public virtual double Period => 0;

    /// <summary>The side of its owner that it closes; null if it goes right round.</summary>
    public virtual Side? OnSide => null;

    /// <summary>On drawings and schedules.</summary>
    public abstract string Name { get; }

    public abstract Vec3 At(double along);

    public abstract double AlongAt(Vec3 point);

    /// <summary>The radius with which it buckles as a shell; null if it is flat enough to buckle as a panel.</summary>
    public virtual double? ShellRadius(double thickness) => null;

    /// <summary>In plan, from a point to the mid-surface.</summary>
    public abstract double DistanceFrom(Vec3 point);

    /// <summary>Along the wall between two of its stations, the shorter way round.</summary>
    public double Between(double first, double second) =>
        Math.Abs(Period > 0 ? Math.IEEERemainder(first - second, Period) : first - second);

    public bool Bounds(Cell cell) => Owner.Index == cell.Index || Other?.Index == cell.Index;
}

/// <summary>A circular wall. It starts on the +x side of its cell.</summary>
internal sealed record RingWall(int Index, Cell Owner) : PlanWall(Index, Owner, null)
{
    public double Radius => Owner.SpanX / 2;

    public override double Length => 2 * Math.PI * Radius;

    public override double Period => Length;

    public override string Name => Owner.Name;

    public override PlanBox Box => Owner.Box;

    /// <param name="thickness">The general one.</param>
    public double OuterRadius(double thickness) => Radius + ((OwnThickness ?? thickness) / 2);

    public override double? ShellRadius(double thickness) => Radius;

    public override double AlongAt(Vec3 point) => AlongAt(Plan.AngleOf(point - Owner.Centre));

    public double AlongAt(double angle) => Radius * double.DegreesToRadians(angle);

    public override Vec3 At(double along) =>
        Owner.Centre + (Radius * Plan.Direction(double.RadiansToDegrees(along / Radius)));

    public override double DistanceFrom(Vec3 point) => Math.Abs((point.At(0) - Owner.Centre).Length - Radius);
}

/// <summary>A wall from one junction to the next.</summary>
internal abstract record OpenWall(int Index, Cell Owner, Cell? Other, PlanCurve Curve) : PlanWall(Index, Owner, Other)
{
    public Vec3 Start => Curve.Start;

    public Vec3 End => Curve.End;

    public override double Length => Curve.Length;

    public override PlanBox Box => Curve.Box;

    /// <summary>At its middle.</summary>
    public Vec3 Direction => (End - Start).Unit;

    public Vec3 Outward => Direction.Cross(Vec3.UnitZ);

    public Side Side => Sides.Towards(Outward);

    public override Side? OnSide => Side;

    public override string Name =>
        Other is { } other ? $"{Owner.Name}/{other.Name}"
        : Owner.Polygon is null ? $"{Owner.Name} {Side.ToString()[0]}"
        : FormattableString.Invariant($"{Owner.Name} {Plan.AngleOf(At(Length / 2) - Owner.Centre):0}°");

    /// <summary>No other wall lies on the same side of its owner.</summary>
    public bool IsWholeSide =>
        Owner.Polygon is null && Length > (Side.FacesX() ? Owner.SpanY : Owner.SpanX) - PlanGraph.Tolerance;

    /// <summary>The angles that it takes up about the centre of its owner.</summary>
    public (double From, double Width) Sector
    {
        get
        {
            double from = Plan.AngleOf(Start - Owner.Centre);
            return (from, Degrees.Normalise(Plan.AngleOf(End - Owner.Centre) - from));
        }
    }

    /// <summary>The direction in which it leaves one of its ends.</summary>
    public Vec3 ArmAt(Vec3 end) =>
        (End - end).Length < PlanGraph.Tolerance ? -Curve.DirectionAt(Length) : Curve.DirectionAt(0);

    public override double AlongAt(Vec3 point) => Curve.AlongAt(point);

    public override Vec3 At(double along) => Curve.At(along);

    public override double DistanceFrom(Vec3 point) => Curve.DistanceFrom(point);
}

internal sealed record StraightWall(int Index, Cell Owner, Cell? Other, PlanCurve Curve)
    : OpenWall(Index, Owner, Other, Curve);

internal sealed record ArcWall(int Index, Cell Owner, Cell? Other, PlanCurve Curve)
    : OpenWall(Index, Owner, Other, Curve)
{
    /// <summary>
    /// In thicknesses. At this rise, a flat panel of its width and an imperfect cylinder of its radius buckle together.
    /// </summary>
    private const double LeastRise = 2.5;

    public override double? ShellRadius(double thickness) => Curve.Rise >= LeastRise * thickness ? Curve.Radius : null;
}
