using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Lays a roof beam along a line of the slab's nodes. It is a plain rectangle, with no help from a flange.
/// </summary>
internal static class RoofBeamMesher
{
    public static void Add(MeshDraft draft, RoofBeam beam, Vec3[] points)
    {
        int first = draft.Beams.Count;
        double area = beam.Width * (beam.Depth - draft.Silo.RoofThickness!.Value);
        int[] nodes = [.. points.Select(point => draft.Node(point.At(draft.Silo.TopLevel)))];
        foreach ((int from, int to) in nodes.Zip(nodes.Skip(1)))
        {
            double volume = area * (draft.Nodes[to] - draft.Nodes[from]).Length;
            draft.Lump(from, volume / 2);
            draft.Lump(to, volume / 2);
            draft.BeamVolume += volume;
            draft.Beams.Add(new Beam(from, to, beam.Width, beam.Depth, draft.Material, Vec3.UnitZ));
        }

        var axis = new StraightWall(-1, beam.Cell, null, beam.Line);
        draft.BeamRuns.Add(new BeamRun(axis, [.. Enumerable.Range(first, nodes.Length - 1)]) { Roof = beam });
    }

    /// <summary>The two sides of a bay that a beam crosses, or else the whole bay.</summary>
    public static PlanPolygon[] Split(PlanPolygon bay, Vec3[] beam)
    {
        (int start, int end) = (bay.Corners.IndexOf(beam[0]), bay.Corners.IndexOf(beam[^1]));
        IEnumerable<Vec3> Round(int from, int to) =>
            Enumerable
                .Range(from, ((to - from + bay.Corners.Length) % bay.Corners.Length) + 1)
                .Select(n => bay.Corners[n % bay.Corners.Length]);
        return start < 0 || end < 0
            ? [bay]
            :
            [
                new([.. Round(start, end), .. Enumerable.Reverse(beam[1..^1])]),
                new([.. Round(end, start), .. beam[1..^1]]),
            ];
    }
}
