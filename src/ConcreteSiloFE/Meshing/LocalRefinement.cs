using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Refines a flat part round its columns, concentrated loads and hatches. The nodes near one are marked, and a
/// quadrilateral with a marked corner is cut in three by three. At a corner that is not marked, the two nearest new
/// nodes on its sides fall back on the corner, so neighbours always meet node to node (R. Schneiders, 3-refinement).
/// </summary>
/// <param name="isFixed">Whether a node belongs to a wall or hopper too.</param>
internal sealed class LocalRefinement(IReadOnlyList<LocalRefinement.Focus> foci, Func<Vec3, bool> isFixed)
{
    /// <summary>The largest element, in thicknesses of the part.</summary>
    private const double SizeInThicknesses = 0.6;

    /// <summary>In thicknesses. It takes in the control perimeter for punching.</summary>
    private const double ReachInThicknesses = 2;

    /// <summary>The same right at a column or a hatch, whose corners hold much of the force along its side.</summary>
    private const double SizeAtCorners = 0.25;

    private const int MostPasses = 3;

    public static LocalRefinement Of(MeshDraft draft, Part part, double thickness)
    {
        SiloGeometry silo = draft.Silo;
        double level = part switch
        {
            Part.Roof => silo.TopLevel,
            Part.Slab => silo.FootLevel,
            _ => 0,
        };
        IEnumerable<Func<Vec3, double>> hatches = (part == Part.Roof ? silo.RoofOpenings : []).Select(hatch =>
            (Func<Vec3, double>)(point => Math.Abs(hatch.Box.DistanceFrom(point)))
        );
        Func<Vec3, double>[] areas = [.. PunchingArea.On(silo, part).Select(area => area.DistanceFrom)];
        Focus Around(Func<Vec3, double> distance, double size, double reach) =>
            new(distance, draft.Spacing.Scaled(size * thickness), reach * thickness);
        return new LocalRefinement(
            [
                .. areas.Concat(hatches).Select(distance => Around(distance, SizeInThicknesses, ReachInThicknesses)),
                .. (part == Part.Roof ? hatches : areas).Select(distance => Around(distance, SizeAtCorners, 0)),
                .. part == Part.Raft && silo.Raft?.Piles is { } piles
                    ? [OverPiles(draft, piles, thickness)]
                    : Array.Empty<Focus>(),
            ],
            point => draft.HasNode(point.At(level))
        );
    }

    public IEnumerable<FlatPiece> Apply(IEnumerable<FlatPiece> pieces)
    {
        FlatPiece[] all = [.. pieces];
        return all.Zip(Apply([.. all.Select(piece => piece.Quads)]), (piece, quads) => piece with { Quads = quads });
    }

    public Quad<Vec3>[][] Apply(Quad<Vec3>[][] pieces)
    {
        // Cutting a transition again would make slivers.
        HashSet<NodeKey> inTransitions = [];
        for (int pass = 0; pass < MostPasses && foci.Count > 0; pass++)
        {
            HashSet<NodeKey> marked = Marked(pieces.SelectMany(quads => quads));
            marked.ExceptWith(inTransitions);
            pieces = [.. pieces.Select(quads => quads.SelectMany(quad => Cut(quad, marked, inTransitions)).ToArray())];
        }

        return pieces;
    }

    /// <summary>A cap needs three elements between piles, unless it is so thick that they act as one bed.</summary>
    private static Focus OverPiles(MeshDraft draft, PileGroup piles, double thickness)
    {
        double spacing = piles.Input.Spacing ?? Math.Sqrt(draft.Silo.Raft!.Area / piles.Positions.Length);
        return new(_ => 0, draft.Spacing.Scaled(Math.Max(SizeInThicknesses * thickness, spacing / 3)), thickness);
    }

    private static Quad<Vec3>[] Cut(Quad<Vec3> quad, HashSet<NodeKey> marked, HashSet<NodeKey> inTransitions)
    {
        Quad<bool> marks = quad.Map(corner => marked.Contains(NodeKey.Of(corner)));
        if (marks == default)
        {
            return [quad];
        }

        Vec3 Node(int i, int j)
        {
            int nearest = j < 2 ? (i < 2 ? 0 : 1) : (i < 2 ? 3 : 2);
            bool onSide = i is 0 or 3 || j is 0 or 3;
            return onSide && !marks[nearest] ? quad[nearest] : quad.At(i / 3.0, j / 3.0);
        }

        Quad<Vec3>[] pieces = [.. Grids.Of(3, 3, Node).Where(piece => piece.Corners().Distinct().Count() == 4)];
        if (pieces.Length < 9)
        {
            inTransitions.UnionWith(pieces.SelectMany(piece => piece.Corners()).Select(NodeKey.Of));
        }

        return pieces;
    }

    private HashSet<NodeKey> Marked(IEnumerable<Quad<Vec3>> quads) =>
        [
            .. from quad in quads
            let side = Math.Sqrt(quad.AreaVector().Length)
            from corner in quad.Corners()
            where foci.Any(focus => side > focus.Size && focus.Distance(corner) < focus.Reach + (side / 2))
            where !isFixed(corner)
            select NodeKey.Of(corner),
        ];

    /// <summary>The largest element within a reach of something.</summary>
    internal sealed record Focus(Func<Vec3, double> Distance, double Size, double Reach);
}
