using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Graph;

/// <summary>
/// The edges round one face of the plan, which lies on their left. So those round the whole block run clockwise.
/// </summary>
internal sealed class PlanLoop(ImmutableArray<EdgeSide> sides)
{
    /// <summary>At a slighter bend, in degrees, the faces of unequal walls meet in a step.</summary>
    private const double LeastMitre = 10;

    private const int NewtonSteps = 8;

    public ImmutableArray<EdgeSide> Sides => sides;

    /// <summary>Null for the outside, a courtyard, and the inside of a joint.</summary>
    public Cell? Cell => sides[0].Cell;

    public PlanPolygon MidSurface { get; } =
        new([
            .. sides.SelectMany(side =>
                side.Curve.Points(0, side.Curve.Length).Skip(1).SkipLast(1).Prepend(side.Curve.Start)
            ),
        ]);

    public bool IsOutside => MidSurface.Area <= 0;

    public bool IsJoint => sides.Any(side => side is { IsForward: true, Edge.IsJointFace: true });

    /// <summary>The space that its own walls, or the backs of rings, close.</summary>
    public bool IsRegion =>
        !IsOutside && !IsJoint && !sides.Any(side => side is { IsForward: true, Edge.Wall: RingWall });

    public bool IsCurved => sides.Any(side => side.Curve.IsArc);

    /// <summary>All its walls are straight, and of the general thickness.</summary>
    public bool IsPlain => !IsCurved && sides.All(side => side.Edge.OwnThickness is null);

    public IEnumerable<Cell> Rings =>
        sides.Select(side => side.Edge.Wall).OfType<RingWall>().Select(ring => ring.Owner).Distinct();

    /// <summary>Each loop turns as far left as it can at every junction.</summary>
    public static ImmutableArray<PlanLoop> Trace(IEnumerable<PlanEdge> edges)
    {
        EdgeSide[] all = [.. edges.SelectMany(edge => new EdgeSide[] { new(edge, true), new(edge, false) })];
        ILookup<Vec3, int> leaving = Enumerable.Range(0, all.Length).ToLookup(side => all[side].Curve.Start);
        int Next(int side)
        {
            Vec3 way = all[side].Curve.DirectionAt(all[side].Curve.Length);
            double Turn(int next) => next == (side ^ 1) ? -360 : Plan.Turn(way, all[next].Curve.DirectionAt(0));
            return leaving[all[side].Curve.End].MaxBy(Turn);
        }

        bool[] taken = new bool[all.Length];
        List<PlanLoop> loops = [];
        foreach (int first in Enumerable.Range(0, all.Length).Where(side => !taken[side]))
        {
            List<EdgeSide> loop = [];
            for (int side = first; !taken[side]; side = Next(side))
            {
                taken[side] = true;
                loop.Add(all[side]);
            }

            loops.Add(new PlanLoop([.. loop]));
        }

        return [.. loops];
    }

    /// <summary>How far it turns left at the end of a side, in degrees.</summary>
    public double TurnAfter(int side) =>
        Plan.Turn(sides[side].Curve.DirectionAt(sides[side].Curve.Length), After(side).Curve.DirectionAt(0));

    public EdgeSide After(int side) => sides[(side + 1) % sides.Length];

    /// <summary>By side, the distances along it at which the face of its wall starts and ends.</summary>
    public (double From, double To)[] Faces(Func<PlanEdge, double> thicknessOf)
    {
        (double End, double Start)[] meetings = [.. sides.Select((_, side) => Meeting(side, thicknessOf))];
        return
        [
            .. sides.Select(
                (_, side) => (meetings[(side + sides.Length - 1) % sides.Length].Start, meetings[side].End)
            ),
        ];
    }

    /// <summary>The faces of its walls and joints.</summary>
    public PlanPolygon Outline(Func<PlanEdge, double> thicknessOf)
    {
        Vec3[] points =
        [
            .. from pair in sides.Zip(Faces(thicknessOf))
            where !pair.First.Edge.IsJointFace
            from point in pair.First.Curve.Points(pair.Second.From, pair.Second.To, thicknessOf(pair.First.Edge) / 2)
            select point,
        ];
        return new([.. points.Where((point, n) => (points[(n + 1) % points.Length] - point).Length > 1e-5)]);
    }

    /// <summary>Where the face of one side meets that of the next, along each, by Newton's method.</summary>
    private (double End, double Start) Meeting(int side, Func<PlanEdge, double> thicknessOf)
    {
        (EdgeSide first, EdgeSide second) = (sides[side], After(side));
        (PlanCurve a, PlanCurve b, double turn) = (first.Curve, second.Curve, TurnAfter(side));
        (double leftA, double leftB) = (thicknessOf(first.Edge) / 2, thicknessOf(second.Edge) / 2);
        if (first.Edge.IsJointFace || second.Edge.IsJointFace || Math.Abs(turn) > 180 - LeastMitre)
        {
            return (a.Length, 0);
        }

        if (Math.Abs(turn) < LeastMitre)
        {
            double mitre = Math.Min(leftA, leftB) * Degrees.Tan(turn / 2);
            return (a.Length - mitre, mitre);
        }

        List<(double End, double Start)> steps = [(a.Length, 0)];
        Vec3 Miss() => b.Beside(steps[^1].Start, leftB) - a.Beside(steps[^1].End, leftA);
        while (steps.Count <= NewtonSteps && Miss().Length > 1e-10)
        {
            (double end, double start) = steps[^1];
            Vec3 alongA = (1 - (a.Curvature * leftA)) * a.DirectionAt(end);
            Vec3 alongB = (1 - (b.Curvature * leftB)) * b.DirectionAt(start);
            double sine = alongA.Cross(alongB).Z;
            steps.Add((end + (Miss().Cross(alongB).Z / sine), start + (Miss().Cross(alongA).Z / sine)));
        }

        // Faces that curve apart never meet, and end where their tangents do.
        return Miss().Length < PlanGraph.Tolerance ? steps[^1] : steps[1];
    }
}
