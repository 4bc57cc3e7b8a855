using ConcreteSiloFE.Actions.Given;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Tendons;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Design.Members;

/// <summary>Columns with the same bars over their whole height.</summary>
internal sealed record ColumnBars(ImmutableArray<SupportColumn> Columns, Cage Cage);

/// <summary>Ring or edge beams with the same bars over their whole length.</summary>
internal sealed record BeamBars(ImmutableArray<BeamRun> Runs, Cage Cage);

/// <summary>Level bars that repeat between two levels. Sizes are in mm.</summary>
/// <param name="Required">In mm² per metre of height, for one bar of each level.</param>
internal sealed record BarStack(double FromLevel, double ToLevel, double Diameter, double Spacing, double Required)
{
    public double Provided => SteelMaterial.BarArea(Diameter) * 1000 / Spacing;
}

/// <summary>
/// At each level of these joints, one bar crosses near each of the two faces, anchored round the hoops of both cells.
/// </summary>
/// <param name="Bands">From the bottom up.</param>
internal sealed record JointTies(ImmutableArray<Joint> Joints, ImmutableArray<BarStack> Bands);

/// <summary>Bars side by side, on each face.</summary>
internal readonly record struct BarBunch(int Count, double Diameter)
{
    public double Area => Count * SteelMaterial.BarArea(Diameter);
}

/// <summary>
/// The bars round the openings of one entry of the project's list. Each runs an anchorage length past the corners.
/// </summary>
/// <param name="AlongWidth">Along the head, and again along the sill: in the roof, along x.</param>
/// <param name="AlongHeight">Along each jamb: in the roof, along y.</param>
/// <param name="Diagonal">Across each corner.</param>
internal sealed record TrimmingBars(int Entry, BarBunch AlongWidth, BarBunch AlongHeight, BarBunch Diagonal);

/// <summary>Upright legs through a slab or raft, on perimeters round each of these columns. Sizes are in mm.</summary>
/// <param name="Legs">On each perimeter, evenly spaced along the part of it that lies in the concrete.</param>
/// <param name="First">From the column's face to the first perimeter.</param>
internal sealed record PunchingLinks(
    Part Part,
    ImmutableArray<SupportColumn> Columns,
    double Diameter,
    int Legs,
    int Perimeters,
    double First,
    double Spacing
)
{
    /// <summary>On each perimeter, in mm².</summary>
    public double Area => Legs * Eurocodes.En1992.SteelMaterial.BarArea(Diameter);
}

/// <summary>The extremes of a raft over all fill patterns.</summary>
/// <param name="Pressure">Under characteristic loads, in kPa.</param>
/// <param name="LeastPressure">Under design loads; negative for uplift.</param>
/// <param name="Settlement">Under quasi-permanent loads, in mm.</param>
/// <param name="Tilt">The slope of the plane that fits it best, under the same.</param>
internal sealed record RaftBehaviour(double Pressure, double LeastPressure, double Settlement, double Tilt);

/// <summary>
/// The least and the greatest force of a pile under characteristic loads, in kN, compression positive.
/// </summary>
internal readonly record struct PileForce(Vec3 Position, double Min, double Max);

/// <summary>The extremes of a pile foundation over all fill patterns.</summary>
/// <param name="Sideways">The largest horizontal force on one pile, in kN.</param>
/// <param name="Settlement">Under quasi-permanent loads, in mm.</param>
internal sealed record PileBehaviour(ImmutableArray<PileForce> Forces, double Sideways, double Settlement, double Tilt);

/// <summary>Everything but the shell sections: the bars that were chosen or given, and the checks.</summary>
internal sealed record MemberDesign
{
    public ImmutableArray<ColumnBars> Columns { get; init; } = [];

    public ImmutableArray<BeamBars> Beams { get; init; } = [];

    public ImmutableArray<JointTies> Ties { get; init; } = [];

    /// <summary>One diagonal bar across each inner corner of every rectangular cell, from the bottom up.</summary>
    public ImmutableArray<BarStack> Corners { get; init; } = [];

    public ImmutableArray<TrimmingBars> Trimming { get; init; } = [];

    public ImmutableArray<PunchingLinks> Punching { get; init; } = [];

    public ImmutableArray<AnchorLinks> Anchors { get; init; } = [];

    public RaftBehaviour? Raft { get; init; }

    public PileBehaviour? Piles { get; init; }

    /// <summary>Each rule where it governs, in each group of like members.</summary>
    public ImmutableArray<Check> Checks { get; init; } = [];

    public ImmutableArray<Notice> Notices { get; init; } = [];

    /// <summary>The members of an existing silo that have no bars to check. Each is among the notices too.</summary>
    public ImmutableArray<Phrase> WithoutBars { get; init; } = [];
}
