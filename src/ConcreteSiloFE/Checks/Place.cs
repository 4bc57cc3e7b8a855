using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Checks;

/// <summary>
/// What a check can be of. A member's name in lower case starts the id of its checks, so never rename one.
/// </summary>
internal enum Component
{
    Wall,
    Support,
    Hopper,
    Slab,
    Roof,
    Raft,
    Column,
    Beam,
    Joint,
    Corner,
    Opening,
    Foundation,
    Silo,
    Tendon,
    Buttress,
    Pile,
}

internal static class Components
{
    private static readonly Component[] OfParts = Array.ConvertAll(Enum.GetNames<Part>(), Enum.Parse<Component>);

    /// <summary>The name in files and messages.</summary>
    public static string Key(this Component component) => component.ToString().ToLowerInvariant();

    public static Component ToComponent(this Part part) => OfParts[(int)part];

    /// <summary>Null for what is no shell.</summary>
    public static Part? AsShell(this Component component) =>
        Enum.TryParse(component.ToString(), out Part part) ? part : null;
}

/// <param name="Name">Of the cell, interstice, joint or column; empty for the silo as a whole.</param>
/// <param name="Point">The index of the design point, if it is one.</param>
internal sealed record Place(
    Component Part,
    string Name,
    double? Level = null,
    double? Angle = null,
    Vec3? Position = null,
    int? Point = null
)
{
    public static Place Of(DesignPoint point) =>
        new(
            point.Panel.Part.ToComponent(),
            point.Panel.Owner?.Name ?? "",
            point.Level,
            point.Angle,
            point.Position,
            point.Index
        );

    public override string ToString() =>
        $"{Part.Key()} {Name}".Trim()
        + (Level is { } level ? FormattableString.Invariant($", level {level:0.00} m") : "")
        + (Angle is { } angle ? FormattableString.Invariant($", {angle:0}°") : "");
}
