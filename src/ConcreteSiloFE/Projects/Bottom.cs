using ConcreteSiloFE.Eurocodes.Keys;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Projects;

/// <summary>What the product stands on.</summary>
public enum BottomType
{
    Hopper,
    Slab,
    Ground,
    InvertedCone,
}

/// <summary>What a hopper is made of.</summary>
public enum HopperMaterial
{
    Concrete,
    Steel,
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
    [Key(
        "hopper; slab: suspended and flat; ground: walls and product stand on the foundation; "
            + "inverted-cone: rises into a circular cell.",
        Example = "hopper"
    )]
    public required BottomType Type { get; init; }

    [Key("Form of the hopper. Left out: a cone under a circular cell, a pyramid under a rectangular one.")]
    public HopperShape? Shape { get; init; }

    [Key("Of the hoppers. A steel one is not designed: it hangs from the concrete, and pulls on it.")]
    public HopperMaterial Material { get; init; } = HopperMaterial.Concrete;

    [Key(
        "Angle of the hopper or cone to the vertical: of a pyramid's flattest faces, or of a wedge's long faces.",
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
        "Thickness of the hopper, cone or slab. That of a steel hopper gives its weight; left out, it is 0.012.",
        Unit.Metre,
        Min = 0.003,
        Max = 4,
        Example = "0.25"
    )]
    public double? Thickness { get; init; }

    [Key(
        "Of a ring slab, and the slabs under interstices. Left out: thickness, or beside steel hoppers the wall's.",
        Unit.Metre,
        Min = 0.05,
        Max = 4
    )]
    public double? SlabThickness { get; init; }

    [Key(
        "Of the mid-surface of an inverted cone, where a ring slab joins it to the wall. Left out: it meets the wall.",
        Unit.Metre,
        Min = 1,
        Max = 100
    )]
    public double? ConeDiameter { get; init; }

    [Key("The outlets of each cell, of which any may discharge alone. They replace outlet and outlet_eccentricity.")]
    public IReadOnlyList<BottomOutlet> Outlets { get; init; } = [];

    [Key("Surface category of any hopper or its lining. Left out: product.wall_surface.", Choices = ["D1", "D2", "D3"])]
    public string? WallSurface { get; init; }

    [Key("A pyramid hopper in the middle of each interstice. Left out: a flat slab.")]
    public IntersticeHopper? IntersticeHopper { get; init; }

    internal bool IsSteel => Material == HopperMaterial.Steel;

    /// <summary>The size of the smallest outlet, however it was given.</summary>
    internal double? LeastOutlet => Outlet ?? Outlets.Min(outlet => (double?)outlet.Size);
}

/// <summary>An entry of <c>bottom.outlets</c>.</summary>
public sealed record BottomOutlet
{
    [Key("x of its middle, from the cell's centre.", Unit.Metre, Min = -50, Max = 50)]
    public required double X { get; init; }

    [Key("y of its middle, from the cell's centre.", Unit.Metre, Min = -50, Max = 50)]
    public required double Y { get; init; }

    [Key("Its diameter, or the side of a square one.", Unit.Metre, Min = 0.05, Max = 20)]
    [Usual(0.05, 8, "cm")]
    public required double Size { get; init; }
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
