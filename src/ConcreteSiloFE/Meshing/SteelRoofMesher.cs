using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Gives a steel roof faces that take loads. Each piece rests on the nearest wall of its compartment.
/// </summary>
internal static class SteelRoofMesher
{
    public static void Add(MeshDraft draft, IEnumerable<FlatPiece> pieces, IReadOnlyList<WallLine> walls)
    {
        SiloGeometry silo = draft.Silo;
        ImmutableArray<NodeShare> top = draft.TopEdge.Shares;
        foreach (FlatPiece piece in pieces)
        {
            HashSet<NodeKey> corners = [.. piece.Quads.SelectMany(quad => quad.Corners()).Select(NodeKey.Of)];
            NodeShare[] rim = [.. top.Where(node => corners.Contains(NodeKey.Of(draft.Nodes[node.Node].At(0))))];
            int Nearest(Vec3 point) => rim.MinBy(node => Math.Round((draft.Nodes[node.Node] - point).Length, 6)).Node;
            foreach (Quad<Vec3> quad in piece.Quads.Select(quad => quad.Map(corner => corner.At(silo.TopLevel))))
            {
                double area = quad.AreaVector().Length;
                Vec3 centre = piece.Owner?.Centre ?? quad.At(0.5, 0.5).At(0);
                draft.Roof.Add(new(quad.Map(Nearest), quad, -area * Vec3.UnitZ, area, default, centre) { Rim = rim });
            }
        }

        new FlatMesher(draft).AddEaves(walls, thickness: 0);
    }
}
