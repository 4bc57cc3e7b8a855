using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// One smooth sheet of shells between junctions. Its chart lays it flat: x runs in the hoop direction and y upwards, in
/// metres (on a cone, x is measured at the top). The chart of a flat panel is the plan.
/// </summary>
/// <param name="owner">The cell or interstice that it belongs to; null for the raft.</param>
internal sealed class Panel(int index, Part part, Compartment? owner)
{
    public int Index => index;

    public Part Part => part;

    public Compartment? Owner => owner;

    /// <summary>Null unless it is a wall.</summary>
    public PlanWall? Wall { get; init; }

    /// <summary>Which face of a pyramid or wedge it is, or which wall of a rectangular cell.</summary>
    public Side? Side { get; init; }

    /// <summary>The length after which the chart of a closed ring comes round; otherwise zero.</summary>
    public double Period { get; init; }

    /// <summary>It lies inside other concrete or over a joint, and is not designed.</summary>
    public bool IsInfill { get; init; }

    /// <summary>Distance from a point of the chart to the face of the nearest support; negative inside one.</summary>
    public Func<Vec3, double> Clearance { get; init; } = _ => double.PositiveInfinity;

    /// <summary>For a flat panel, the distance to the face of the nearest wall or joint.</summary>
    public Func<Vec3, double> WallClearance { get; init; } = _ => double.PositiveInfinity;

    /// <summary>
    /// Moves a point that is in a corner between two supports up or down, to a given distance from the level one.
    /// </summary>
    public Func<Vec3, double, Vec3> OutOfCorner { get; init; } = (chart, _) => chart;

    /// <summary>True length per unit of the chart's x, at a y.</summary>
    public Func<double, double> HoopScale { get; init; } = _ => 1;

    public List<PanelCell> Cells { get; } = [];
}

/// <summary>A shell in its panel's chart.</summary>
/// <param name="Patch">Results are averaged at a node only among the shells of one patch.</param>
internal readonly record struct PanelCell(int Shell, Quad<Vec3> Chart, int Patch)
{
    /// <summary>
    /// The patch of the shells that move with a column. They have no forces, which would dilute the rest.
    /// </summary>
    public const int Rigid = int.MaxValue;
}
