using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// All that the mesh needs to know of a cell shape: its plan, divided so that the parts meet node to node.
/// </summary>
internal interface IPlanDivision
{
    IEnumerable<WallLine> WallLines();

    void AddJoints(ImmutableArray<WallRow> rows);

    /// <summary>The pieces of the roof, or of the flat bottoms.</summary>
    IEnumerable<FlatPiece> Decks(Part part);

    /// <summary>
    /// The edge at which each face of a hopper or inverted cone is held, anticlockwise. A cone has one, which ends
    /// where it starts.
    /// </summary>
    /// <param name="centre">Tells the hoppers of one compartment apart.</param>
    IEnumerable<Vec3[]> HopperFaces(Compartment compartment, Vec3 centre);

    /// <summary>The raft, in the pieces that the walls divide it into.</summary>
    IEnumerable<Quad<Vec3>[]> RaftBays(Raft raft);
}

/// <param name="Owner">Null for the strips over or inside joints.</param>
internal sealed record FlatPiece(Compartment? Owner, Quad<Vec3>[] Quads);
