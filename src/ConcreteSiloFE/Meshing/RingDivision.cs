using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// The division of equal rings on a square lattice. It has the symmetry of a square, so that neighbours meet node to
/// node and discs can be meshed with quadrilaterals. Positions count anticlockwise from +x, and wrap round.
/// </summary>
internal sealed class RingDivision
{
    private const int FewestElements = 32;
    private const int FewestInHalfJoint = 3;

    private readonly SiloGeometry _silo;
    private readonly double[] _angles;
    private readonly HashSet<(int Cell, Side Side)> _jointed;

    public RingDivision(SiloGeometry silo, Spacing spacing)
    {
        _silo = silo;
        Radius = silo.Rings.Select(ring => ring.Radius).Distinct().Single();
        Pitch = silo.Joints.Select(joint => joint.Pitch).Distinct().SingleOrDefault(2 * Radius);
        double perDegree = Math.PI * Radius / 180;
        _jointed =
        [
            .. silo.Joints.Select(joint => (joint.First.Index, joint.Side)),
            .. silo.Joints.Select(joint => (joint.Second.Index, joint.Side.Opposite())),
        ];
        double[] joint = silo.Joints.IsEmpty ? [] : [silo.Joints[0].Near.HalfAngle * perDegree];
        FineLine[] edges = [.. EdgesInOctant(silo, spacing, perDegree)];
        Spacing round = spacing with { Size = Math.Min(spacing.Size, 360 * perDegree / FewestElements) };
        double[] keys = Spacing.Merged([0, 45 * perDegree, .. joint, .. edges.Select(edge => edge.At)]);
        double face = joint.Length == 0 ? 0 : keys.MinBy(key => Math.Abs(key - joint[0]));
        Spacing inJoint = round with { Size = Math.Min(round.Size, spacing.Scaled(face / FewestInHalfJoint)) };
        bool isExposed = !silo.HasRoof || silo.Columns.Any(column => column.UnderWall);
        FineLine[] withFace = [.. edges, .. joint.Select(at => spacing.JointFace(at, isExposed))];
        double[] octant =
        [
            .. inJoint.Lines(keys.Where(key => key <= face), isExposed ? withFace : edges)[..^1],
            .. round.Lines(keys.Where(key => key >= face), withFace),
        ];
        double[] quadrant =
        [
            .. octant.Select(x => x / perDegree),
            .. octant[1..^1].Reverse().Select(x => 90 - (x / perDegree)),
        ];
        _angles = [.. Sides.All.SelectMany(side => quadrant.Select(angle => side.Angle() + angle)), 360];
        JointElements =
            joint.Length == 0
                ? 0
                : Math.Max(1, Enumerable.Range(0, octant.Length).MinBy(n => Math.Abs(octant[n] - joint[0])));
        ChordRatio = Enumerable.Range(0, Count).Sum(n => Step(n) * Degrees.Cos(Step(n) / 2)) / 360;
    }

    /// <summary>Of the mid-surface of every ring.</summary>
    public double Radius { get; }

    public double InnerRadius => Radius - (_silo.WallThickness / 2);

    /// <summary>Between the centres of any two rings that are joined.</summary>
    public double Pitch { get; }

    public int Count => _angles.Length - 1;

    /// <summary>From a line of centres to the face of its joint.</summary>
    public int JointElements { get; }

    /// <summary>The mean distance of the chords from the centre, over the radius.</summary>
    public double ChordRatio { get; }

    public int PositionOf(Side side) => (int)side * Count / 4;

    public double Angle(int position) => _angles[Wrap(position)];

    public double Step(int position) => _angles[Wrap(position) + 1] - Angle(position);

    public Vec3 Radial(int position) => Plan.Direction(Angle(position));

    /// <summary>The position on the neighbour that faces this one across a joint.</summary>
    public int Mirrored(int position, Side side) => (2 * PositionOf(side)) + (Count / 2) - position;

    /// <summary>The side whose joint holds the element that starts at a position.</summary>
    public Side? JointAt(Cell cell, int position)
    {
        int shifted = Wrap(position + JointElements);
        var side = (Side)(shifted / (Count / 4));
        return shifted % (Count / 4) < 2 * JointElements && _jointed.Contains((cell.Index, side)) ? side : null;
    }

    /// <summary>Distance from a cell's centre to the plane halfway to its neighbour.</summary>
    public double ToMidPlane(double angle, Side side) => Pitch / 2 / Degrees.Cos(angle - side.Angle());

    /// <summary>The mid-surface. Where two walls overlap, each keeps the concrete on its own side.</summary>
    public Vec3 Point(Cell cell, int position)
    {
        double radius =
            JointAt(cell, position) is { } side && JointAt(cell, position - 1) == side
                ? Math.Min(Radius, (InnerRadius + ToMidPlane(Angle(position), side)) / 2)
                : Radius;
        return cell.Centre + (radius * Radial(position));
    }

    public Vec3[] Loop(Cell cell) => [.. Enumerable.Range(0, Count).Select(position => Point(cell, position))];

    public Vec3[] Circle(Vec3 centre, double radius) =>
        [.. Enumerable.Range(0, Count).Select(position => centre + (radius * Radial(position)))];

    /// <summary>
    /// The faces of columns and the jambs of openings, each folded into the first eighth of the ring.
    /// </summary>
    private static IEnumerable<FineLine> EdgesInOctant(SiloGeometry silo, Spacing spacing, double perDegree)
    {
        double[] Folded(double middle, double half) =>
            [
                .. new[] { middle - half, middle + half }.Select(angle =>
                    Math.Abs(Math.IEEERemainder(angle, 90)) * perDegree
                ),
            ];

        Cell first = silo.Cells[0];
        PlanBox bay = silo.Graph.BayOf(first).Grown(PlanGraph.Tolerance);
        IEnumerable<FineLine> columns =
            from column in silo.Columns.Where(column => column.UnderWall && bay.Contains(column.Position))
            let angle = PlanGraph.Snapped(Plan.AngleOf(column.Position - first.Centre))
            from face in Folded(angle, Degrees.Asin(column.Size / first.SpanX))
            select spacing.ColumnFace(face);
        IEnumerable<FineLine> jambs =
            from opening in silo.WallOpenings
            from jamb in Folded(opening.Angle, double.RadiansToDegrees(opening.Width / opening.Cell.SpanX))
            select spacing.FreeEdge(jamb, silo.WallThicknessAt(opening.Sill));
        return columns.Concat(jambs).Distinct();
    }

    private int Wrap(int position) => ((position % Count) + Count) % Count;
}
