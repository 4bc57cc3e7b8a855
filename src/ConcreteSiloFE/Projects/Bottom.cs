namespace ConcreteSiloFE.Projects;

/// <summary>What the product stands on.</summary>
public enum BottomType
{
    Hopper,
    Slab,
    Ground,
}

/// <summary>The form of a hopper.</summary>
public enum HopperShape
{
    Cone,
    Pyramid,
    Wedge,
}

/// <summary>The <c>bottom</c> section.</summary>
public sealed record Bottom
{
    [Key("hopper; slab: suspended and flat; ground: walls and product stand on the foundation.", Example = "hopper")]
    public required BottomType Type { get; init; }

    [Key("Form of the hopper. Left out: a cone under a circular cell, a pyramid under a rectangular one.")]
    public HopperShape? Shape { get; init; }

    [Key(
        "Angle of the hopper to the vertical: of a pyramid's flattest faces, or of a wedge's long faces.",
        Unit.Degree,
        Min = 5,
        Max = 85,
        Example = "35"
    )]
    public double? HalfAngle { get; init; }

    [Key(
        "Diameter of the outlet, side of a square one, or width of a wedge's slot.",
        Unit.Metre,
        Min = 0.05,
        Max = 20,
        Example = "0.5"
    )]
    [Usual(0.05, 8, "cm")]
    public double? Outlet { get; init; }

    [Key("Distance eo of the outlet from the cell's centre.", Unit.Metre, Min = 0, Max = 50)]
    public double OutletEccentricity { get; init; }

    [Key("Direction of the outlet from the cell's centre, anticlockwise from +x.", Unit.Degree, Min = -360, Max = 360)]
    public double OutletAngle { get; init; }

    [Key(
        "Thickness of the hopper or slab, and of the slabs under interstices.",
        Unit.Metre,
        Min = 0.05,
        Max = 4,
        Example = "0.25"
    )]
    public double? Thickness { get; init; }

    [Key("Surface category of any hopper or its lining. Left out: product.wall_surface.", Choices = ["D1", "D2", "D3"])]
    public string? WallSurface { get; init; }

    [Key("A pyramid hopper in the middle of each interstice. Left out: a flat slab.")]
    public IntersticeHopper? IntersticeHopper { get; init; }
}

/// <summary>The <c>bottom.interstice_hopper</c> section.</summary>
public sealed record IntersticeHopper
{
    [Key("Angle of its faces to the vertical.", Unit.Degree, Min = 5, Max = 85)]
    public required double HalfAngle { get; init; }

    [Key("Side of its square outlet.", Unit.Metre, Min = 0.05, Max = 10)]
    [Usual(0.05, 4, "cm")]
    public required double Outlet { get; init; }
}
