using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// The plan between circular cells: a square with its corners at the middles of the four arcs, an arm from each of its
/// sides to the face of a joint, and a strip through each joint.
/// </summary>
internal sealed class IntersticeGrids(SiloGeometry silo, RingDivision ring, Spacing spacing)
{
    private readonly int _across = Math.Max(2, spacing.CountOver(ring.Pitch - (Math.Sqrt(2) * ring.Radius)));

    public IEnumerable<Quad<Vec3>> Middle(Compartment interstice)
    {
        Vec3[] corners = [.. Sides.All.Select(side => ArmLine(interstice, side, 0, 0))];
        var square = new Quad<Vec3>(corners[0], corners[1], corners[2], corners[3]);
        return Grids.Of(_across, _across, (i, j) => square.At((double)i / _across, (double)j / _across));
    }

    public IEnumerable<Vec3[]> MiddleSides(Compartment interstice) =>
        Sides.All.Select(side =>
            Enumerable.Range(0, _across + 1).Select(i => ArmLine(interstice, side, 0, i)).ToArray()
        );

    public IEnumerable<Quad<Vec3>> Arms(Compartment interstice) =>
        Sides.All.SelectMany(side =>
            Grids.Of(_across, (ring.Count / 8) - ring.JointElements, (i, j) => ArmLine(interstice, side, j, i))
        );

    public IEnumerable<Quad<Vec3>> Strip(Joint joint) =>
        Grids.Of(_across, 2 * ring.JointElements, (i, j) =>
            Across(joint.First, joint.Second, joint.Side, ring.PositionOf(joint.Side) - ring.JointElements + j, i)
        );

    /// <summary>
    /// A point of the arm that reaches towards a side, on the line that many steps out from the square.
    /// </summary>
    private Vec3 ArmLine(Compartment interstice, Side side, int steps, int i)
    {
        // The arm's joint runs from the cell before that side to the one after it, anticlockwise.
        ImmutableArray<Cell> round = silo.FaceOf(interstice).Cells;
        (Cell first, Cell second) = (round[(int)side.Next()], round[(int)side.Opposite()]);
        int position = ring.PositionOf(side.Next()) + (ring.Count / 8) - steps;
        return Across(first, second, side.Next(), position, i);
    }

    private Vec3 Across(Cell first, Cell second, Side side, int position, int i) =>
        Plan.Lerp(ring.Point(first, position), ring.Point(second, ring.Mirrored(position, side)), (double)i / _across);
}
