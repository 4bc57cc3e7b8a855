using ConcreteSiloFE.Eurocodes.Keys;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>The part that an opening goes through.</summary>
public enum OpeningPart
{
    Wall,
    Roof,
}

/// <summary>An entry of <c>openings</c>: a rectangular or round hole.</summary>
public sealed record Opening
{
    [Key("wall (storage or support wall) or roof.")]
    public OpeningPart Part { get; init; } = OpeningPart.Wall;

    [Key("The cell. Left out: every cell.")]
    public string? Cell { get; init; }

    [Key("Clear width in a wall, or size along x in the roof.", Unit.Metre, Name = "width", Min = 0.1, Max = 20)]
    public double? GivenWidth { get; init; }

    [Key("Height in a wall, or size along y in the roof.", Unit.Metre, Name = "height", Min = 0.1, Max = 20)]
    public double? GivenHeight { get; init; }

    [Key("Of a round opening, in place of width and height.", Unit.Metre, Min = 0.1, Max = 20)]
    public double? Diameter { get; init; }

    /// <summary>The width, or else the diameter.</summary>
    [NoKey]
    public double Width
    {
        get => GivenWidth ?? Diameter ?? 0;
        init => GivenWidth = value;
    }

    /// <summary>The height, or else the diameter.</summary>
    [NoKey]
    public double Height
    {
        get => GivenHeight ?? Diameter ?? 0;
        init => GivenHeight = value;
    }

    [Key("In a wall: direction of its middle from the cell's centre.", Unit.Degree, Min = -360, Max = 360)]
    public double? Angle { get; init; }

    [Key("In a wall: level of its sill. Left out: 0.", Unit.Metre, Min = 0, Max = 200)]
    public double? Level { get; init; }

    [Key("In the roof: x of its middle from the cell's centre. Left out: 0.", Unit.Metre, Min = -50, Max = 50)]
    public double? X { get; init; }

    [Key("In the roof: y of its middle from the cell's centre. Left out: 0.", Unit.Metre, Min = -50, Max = 50)]
    public double? Y { get; init; }
}
