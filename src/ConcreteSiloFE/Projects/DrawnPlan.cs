using ConcreteSiloFE.Eurocodes.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>
/// An entry of <c>cells.walls</c>. It ends at the end of another wall, against its side, or on a circle.
/// </summary>
public sealed record DrawnWall
{
    [Key("x of its start.", Unit.Metre, Min = -1000, Max = 1000)]
    public required double X { get; init; }

    [Key("y of its start.", Unit.Metre, Min = -1000, Max = 1000)]
    public required double Y { get; init; }

    [Key("x of its end.", Unit.Metre, Min = -1000, Max = 1000)]
    public required double ToX { get; init; }

    [Key("y of its end.", Unit.Metre, Min = -1000, Max = 1000)]
    public required double ToY { get; init; }

    [Key(
        "Its own thickness, from the foundation to the roof. Left out: cells.wall_thickness.",
        Unit.Metre,
        Min = 0.05,
        Max = 2
    )]
    public double? Thickness { get; init; }

    [Key(
        "Radius of an arc, up to a half circle. Positive runs anticlockwise, and negative clockwise.",
        Unit.Metre,
        Min = -1000,
        Max = 1000
    )]
    public double? Radius { get; init; }
}

/// <summary>An entry of <c>cells.circles</c>.</summary>
public sealed record DrawnCircle
{
    [Key("Its name: a letter, then letters, digits, - or _.")]
    public required string Name { get; init; }

    [Key("x of its centre.", Unit.Metre, Min = -1000, Max = 1000)]
    public required double X { get; init; }

    [Key("y of its centre.", Unit.Metre, Min = -1000, Max = 1000)]
    public required double Y { get; init; }

    [Key("Its inner diameter.", Unit.Metre, Min = 1, Max = 100)]
    public required double InnerDiameter { get; init; }

    [Key(
        "Its own thickness, from the foundation to the roof. Left out: cells.wall_thickness.",
        Unit.Metre,
        Min = 0.05,
        Max = 2
    )]
    public double? WallThickness { get; init; }
}

/// <summary>An entry of <c>cells.names</c>.</summary>
public sealed record RegionName
{
    [Key("Its name: a letter, then letters, digits, - or _.")]
    public required string Name { get; init; }

    [Key(
        "x of a point in the region. Angles are measured about it, unless the region has a centre.",
        Unit.Metre,
        Min = -1000,
        Max = 1000
    )]
    public required double X { get; init; }

    [Key("y of that point.", Unit.Metre, Min = -1000, Max = 1000)]
    public required double Y { get; init; }
}
