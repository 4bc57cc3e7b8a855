using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Divides the ring beam of an inner frame, and gives it the hopper and the product that stands on it.
/// </summary>
internal sealed class InnerFrameMesher(MeshDraft draft, SupportBeam beam)
{
    private const int ElementsInSpan = 8;

    private readonly SiloGeometry _silo = draft.Silo;

    /// <returns>The axis of the beam.</returns>
    public WallLine Add(Cell cell)
    {
        double radius = ColumnLayout.FrameRadius(_silo.Graph, cell, beam);
        double[] angles = [.. Angles(cell, radius), 360];
        Vec3[] loop = [.. angles.Select(angle => cell.Centre + (radius * Plan.Direction(angle % 360)))];
        Compartment compartment = _silo.Compartments[cell.Index];
        new HopperMesher(draft, compartment, cell.Centre).Hang([loop], NodeAt);
        AddTop(compartment, loop);

        var axis = new RingWall(-1 - cell.Index, cell with { SpanX = 2 * radius, SpanY = 2 * radius });
        IEnumerable<WallSegment> segments = Enumerable
            .Range(0, loop.Length - 1)
            .Select(n => new WallSegment(
                loop[n],
                loop[n + 1],
                axis.AlongAt(angles[n]),
                axis.AlongAt(angles[n + 1]),
                null,
                false,
                _ => default
            ));
        return new WallLine(axis, [.. segments], (_, _) => 0);
    }

    private int NodeAt(Vec3 point) => draft.Node(point.At(_silo.BeamLevel));

    /// <summary>A node at the middle of each column and at its two faces, and even steps between the columns.</summary>
    private IEnumerable<double> Angles(Cell cell, double radius)
    {
        SupportColumn[] columns = [.. _silo.Columns.Where(column => cell.Contains(column.Position))];
        double bay = 360.0 / columns.Length;
        double face = Degrees.Asin(columns[0].Size / 2 / radius);
        int steps = Math.Max(
            ElementsInSpan,
            draft.Spacing.CountOver(radius * double.DegreesToRadians(bay - (2 * face)))
        );
        double[] inBay =
        [
            0,
            .. Enumerable.Range(0, steps + 1).Select(n => double.Lerp(face, bay - face, (double)n / steps)),
        ];
        return Enumerable.Range(0, columns.Length).SelectMany(n => inBay.Select(angle => (n * bay) + angle));
    }

    private void AddTop(Compartment compartment, Vec3[] loop)
    {
        Vec3 Edge(Vec3 axis, int side) =>
            (axis + (side * beam.Width / 2 * (axis - compartment.Centre).Unit)).At(_silo.FootLevel);
        int[] Arms(int side) => [.. loop[..^1].Select(axis => draft.NodeOnArm(NodeAt(axis), Edge(axis, side)))];
        (int[] inner, int[] outer) = (Arms(-1), Arms(1));
        Quad<int>[] pieces =
        [
            .. Enumerable
                .Range(0, inner.Length)
                .Select(n => new Quad<int>(
                    inner[n],
                    outer[n],
                    outer[(n + 1) % inner.Length],
                    inner[(n + 1) % inner.Length]
                )),
        ];
        double AreaOf(Quad<int> nodes) => nodes.Map(node => draft.Nodes[node]).AreaVector().Length;
        double scale = compartment.FlatArea / pieces.Sum(AreaOf);
        foreach (Quad<int> nodes in pieces)
        {
            double area = scale * AreaOf(nodes);
            Quad<Vec3> corners = nodes.Map(node => draft.Nodes[node]);
            draft
                .Wetted[compartment.Index]
                .Flat.Add(new(nodes, corners, -area * Vec3.UnitZ, area, default, compartment.Centre));
        }
    }
}
