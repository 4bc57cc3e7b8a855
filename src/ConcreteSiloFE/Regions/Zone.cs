using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Regions;

/// <summary>
/// A place where a shell is designed. None lies inside a joint or a support; those beside one lie on its face.
/// </summary>
/// <param name="Chart">Its place in the panel's chart.</param>
/// <param name="Shell">The shell that it lies in.</param>
/// <param name="Angle">About the centre of the panel's owner.</param>
/// <param name="Clearance">Distance to the face of the nearest support.</param>
/// <param name="NearColumn">Punching governs its shear, so its transverse shears are given as zero.</param>
internal sealed record DesignPoint(
    int Index,
    Panel Panel,
    Vec3 Chart,
    int Shell,
    Vec3 Position,
    double Angle,
    double Thickness,
    double Clearance,
    bool NearColumn
)
{
    public double Level => Position.Z;
}

/// <summary>
/// The smallest region that takes bars of its own: a band of a wall or hopper between two levels, or a whole slab. A
/// band of a circular cell goes right round it. Zones do not depend on the mesh.
/// </summary>
/// <param name="Points">Indices of its design points. A point on the line between two zones is in both.</param>
/// <param name="Area">Of its mid-surface.</param>
internal sealed record Zone(
    int Index,
    Panel Panel,
    double FromLevel,
    double ToLevel,
    double Thickness,
    double Area,
    ImmutableArray<int> Points
)
{
    public Part Part => Panel.Part;

    /// <summary>The cell or interstice; empty for the raft.</summary>
    public string Cell => Panel.Owner?.Name ?? "";
}

/// <summary>Panels that are alike and get the same bars. Each has the same bands.</summary>
/// <param name="Bands">From the bottom up; each holds one zone for each panel.</param>
internal sealed record ZoneFamily(Part Part, ImmutableArray<Panel> Panels, ImmutableArray<ImmutableArray<Zone>> Bands);

/// <param name="PointOfShell">
/// For each shell, the nearest design point of its panel; −1 where the panel has none.
/// </param>
internal sealed record ZoneLayout(
    ImmutableArray<DesignPoint> Points,
    ImmutableArray<Zone> Zones,
    ImmutableArray<ZoneFamily> Families,
    ImmutableArray<int> PointOfShell
);
