using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Documents.Report.Viewer;

/// <summary>What the 3D view shows: four-cornered tiles, and values on them.</summary>
/// <param name="Compartments">The compartments' names, in the order of the plan.</param>
/// <param name="Cases">The load cases' names.</param>
internal sealed record Scene(
    ImmutableArray<Vec3> Nodes,
    ImmutableArray<ViewerTile> Tiles,
    ImmutableArray<ResultField> Fields,
    ImmutableArray<Shape> Shapes,
    ImmutableArray<string> Compartments,
    ImmutableArray<string> Cases
)
{
    /// <summary>The names that stand over the cells.</summary>
    public ImmutableArray<(string Name, Vec3 Centre)> Cells { get; init; } = [];
}

/// <param name="Spot">The point whose values it shows.</param>
internal readonly record struct ViewerTile(int N1, int N2, int N3, int N4, ScenePiece Piece, Vec3 Spot);

/// <summary>A piece of the silo, such as the wall of A1. The same object serves all its tiles.</summary>
/// <param name="Part">The kind of part, which can be hidden as a whole.</param>
/// <param name="Centre">The point about which angles are measured, if any.</param>
internal sealed record ScenePiece(string Part, Phrase Name, Vec3? Centre);

/// <summary>A value for each tile, or null where there is none.</summary>
internal sealed record ResultField(Phrase Group, Phrase Name, string Unit, int Decimals, Func<int, double?> ValueAt)
{
    /// <summary>The value above which a check fails.</summary>
    public double? Limit { get; init; }

    public Func<int, Combination?>? GoverningAt { get; init; }

    /// <summary>
    /// What the value is of, where that varies from place to place, such as the check behind a utilisation.
    /// </summary>
    public Func<int, string?>? NoteAt { get; init; }
}

/// <summary>The movement of every node, in m.</summary>
internal sealed record Shape(Phrase Name, ImmutableArray<Vec3> Moves);
