namespace ConcreteSiloFE.Projects;

/// <summary>What carries the cells.</summary>
public enum SupportType
{
    Walls,
    Columns,
}

/// <summary>The <c>support</c> section.</summary>
public sealed record Support
{
    [Key("walls: the cell walls go on down to the foundation; or columns.", Example = "walls")]
    public SupportType Type { get; init; } = SupportType.Walls;

    [Key("From the foundation to the foot of the storage wall.", Unit.Metre, Min = 0.5, Max = 50, Example = "6")]
    public required double Height { get; init; }

    [Key("Thickness of support walls. Left out: that of the storage wall.", Unit.Metre, Min = 0.05, Max = 2)]
    public double? Thickness { get; init; }

    [Key("Side of the square columns.", Unit.Metre, Min = 0.15, Max = 4)]
    public double? Size { get; init; }

    [Key(
        "Columns round each cell. Circular: evenly from +x, and a multiple of 4 in a block. Rectangular: "
            + "4 at the corners, or 8. Left out: 4, or more under a circular cell of over 8 m.",
        Min = 3,
        Max = 48
    )]
    public int? Count { get; init; }

    [Key("One more column under the middle of each cell's slab.")]
    public bool CentreColumn { get; init; }

    [Key("A ring or edge beam along the foot of the storage walls.")]
    public SupportBeam? Beam { get; init; }

    [Key("The beam and the columns stand inside the support wall, free of it, and carry a steel hopper.")]
    public bool InnerFrame { get; init; }
}

/// <summary>The <c>support.beam</c> section.</summary>
public sealed record SupportBeam
{
    [Key("Width of the beam.", Unit.Metre, Min = 0.15, Max = 4)]
    public required double Width { get; init; }

    [Key(
        "Depth of the beam, centred on the foot of the storage wall. In an inner frame, its top is there.",
        Unit.Metre,
        Min = 0.15,
        Max = 5
    )]
    public required double Depth { get; init; }
}
