using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Stands a cap on its piles, wherever they fall in its mesh. The corners of the element over a pile share its spring,
/// each through a rigid arm to the pile's head, so that the pile's force acts exactly where the pile is.
/// </summary>
internal static class PileMesher
{
    private const double LeastShare = 1e-3;

    public static void Add(MeshDraft draft, Raft cap, PileGroup piles, Quad<Vec3>[] quads)
    {
        var stiffness = new Vec3(piles.HorizontalStiffness, piles.HorizontalStiffness, piles.Input.Stiffness);
        double area = Math.PI * Math.Pow(piles.Input.Diameter, 2) / 4;
        PlanBox[] bounds = [.. quads.Select(quad => quad.Bounds().Grown(PlanGraph.Tolerance))];
        foreach (Vec3 pile in piles.Positions)
        {
            NodeShare[] carriers = [.. Carriers(draft, quads, bounds, pile).Where(node => node.Share > LeastShare)];
            double total = carriers.Sum(carrier => carrier.Share);
            List<int> heads = [];
            foreach ((int carrier, double share) in carriers)
            {
                int head = draft.NodeOnArm(carrier, pile.At(-cap.Thickness));
                draft.Springs.Add(new Spring(head, share / total * stiffness));
                draft.Ground.Add(head, share / total * area);
                heads.Add(head);
            }

            draft.Piles.Add([.. heads]);
        }
    }

    private static IEnumerable<NodeShare> Carriers(MeshDraft draft, Quad<Vec3>[] quads, PlanBox[] bounds, Vec3 pile)
    {
        foreach (Quad<Vec3> quad in quads.Where((_, index) => bounds[index].Contains(pile)))
        {
            if (quad.Invert(pile.X, pile.Y) is var (s, t) && Bilinear.IsInside(s, t, PlanGraph.Tolerance))
            {
                return quad.Corners()
                    .Zip(Bilinear.Weights(s, t).Corners(), (at, share) => new NodeShare(draft.Node(at), share));
            }
        }

        // The chords of a round cap may cut off a small pile at its very edge.
        return [new(draft.Node(quads.SelectMany(quad => quad.Corners()).MinBy(at => (at - pile).Length)), 1)];
    }
}
