using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>
/// The concrete between two circular cells. Each cell's wall runs right round, and the joint fills the gap.
/// </summary>
/// <param name="Thickness">Of walls with none of their own, at the foot of the storage wall.</param>
/// <param name="LeastWidth">As it was given. Walls that overlap over more than this make the joint wider.</param>
internal sealed record Joint(int Index, RingWall FirstWall, RingWall SecondWall, double Thickness, double LeastWidth)
{
    public Cell First => FirstWall.Owner;

    public Cell Second => SecondWall.Owner;

    /// <summary>From centre to centre.</summary>
    public double Pitch => PlanGraph.Snapped((Second.Centre - First.Centre).Length);

    /// <summary>From the first cell to the second.</summary>
    public Vec3 Direction => (Second.Centre - First.Centre).Unit;

    /// <summary>The side of the first cell that faces the second.</summary>
    public Side Side => Sides.Towards(Direction);

    /// <summary>At the first cell.</summary>
    public JointEnd Near => EndAt(First);

    /// <summary>At the second cell.</summary>
    public JointEnd Far => EndAt(Second);

    public double Width => Math.Max(LeastWidth, OverlapWidth(Thickness));

    /// <summary>The least thickness of concrete between the insides of the two cells.</summary>
    public double Neck => Pitch - (FirstWall.Radius + SecondWall.Radius) + ((Near.Thickness + Far.Thickness) / 2);

    /// <summary>The strip of its width, from centre to centre.</summary>
    public PlanPolygon Strip
    {
        get
        {
            Vec3 left = Width / 2 * Vec3.UnitZ.Cross(Direction);
            return new([First.Centre - left, Second.Centre - left, Second.Centre + left, First.Centre + left]);
        }
    }

    public string Name => $"{First.Name}/{Second.Name}";

    /// <summary>On the plane that parts the concrete of the two walls.</summary>
    public Vec3 Centre => (0.5 * (First.Centre + Second.Centre)) + ((Near.ToPlane - (Pitch / 2)) * Direction);

    /// <summary>Joints with the same sizes look the same in plan.</summary>
    public object Sizes => (Math.Round(Pitch, 3), FirstWall.Radius, SecondWall.Radius, Near.Thickness, Far.Thickness);

    /// <summary>The cell across the joint from one of its two.</summary>
    public Cell Beyond(Cell cell) => cell.Index == First.Index ? Second : First;

    public JointEnd EndAt(Cell cell)
    {
        (RingWall own, RingWall other) = cell.Index == First.Index ? (FirstWall, SecondWall) : (SecondWall, FirstWall);
        return new JointEnd(own, own.OwnThickness ?? Thickness, Plan.AngleOf(other.Owner.Centre - cell.Centre), Width)
        {
            ToPlane = Plan.ToCommonChord(Pitch, own.OuterRadius(Thickness), other.OuterRadius(Thickness)),
        };
    }

    /// <summary>Plan area between two equal circles over a width, counted negative where they overlap.</summary>
    public static double GapArea(double pitch, double radius, double width)
    {
        double y = Math.Min(width / 2, radius);
        return 2
            * ((pitch * y) - (y * Math.Sqrt((radius * radius) - (y * y))) - (radius * radius * Math.Asin(y / radius)));
    }

    /// <summary>Plan area of the concrete that belongs to neither wall, at a general thickness.</summary>
    public double InfillArea(double thickness)
    {
        double Gap(double width) =>
            (
                GapArea(Pitch, FirstWall.OuterRadius(thickness), width)
                + GapArea(Pitch, SecondWall.OuterRadius(thickness), width)
            ) / 2;
        return Gap(Width) - Gap(Math.Min(Width, OverlapWidth(thickness)));
    }

    /// <summary>The width over which the two walls overlap; zero if they do not.</summary>
    private double OverlapWidth(double thickness)
    {
        double radius = FirstWall.OuterRadius(thickness);
        double toChord = Plan.ToCommonChord(Pitch, radius, SecondWall.OuterRadius(thickness));
        return 2 * Math.Sqrt(Math.Max(0, (radius * radius) - (toChord * toChord)));
    }
}

/// <summary>A joint as one of its cells sees it.</summary>
/// <param name="Thickness">Of that cell's wall, at the foot of the storage wall.</param>
/// <param name="Facing">The angle of the line of centres.</param>
internal readonly record struct JointEnd(RingWall Wall, double Thickness, double Facing, double Width)
{
    /// <summary>From the cell's centre to the plane beyond which the concrete is its neighbour's.</summary>
    public double ToPlane { get; init; }

    public double OuterRadius => Wall.Radius + (Thickness / 2);

    public double InnerRadius => Wall.Radius - (Thickness / 2);

    /// <summary>About the cell's centre, from the line of centres to where the joint's face meets the wall.</summary>
    public double HalfAngle => Degrees.Asin(Math.Min(1, Width / 2 / OuterRadius));

    /// <summary>The angle at which the outer face lies so far to the left of the line of centres.</summary>
    public double AngleAt(double left) => Facing + Degrees.Asin(Math.Clamp(left / OuterRadius, -1, 1));

    /// <summary>The mid-surface at that angle.</summary>
    public Vec3 PointAt(double left) => Wall.Owner.Centre + (Wall.Radius * Plan.Direction(AngleAt(left)));

    public double ToPlaneAt(double angle) => ToPlane / Degrees.Cos(angle - Facing);

    public bool Covers(double angle) => Plan.Between(angle, Facing) < HalfAngle;
}
