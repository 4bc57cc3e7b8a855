using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>What a roof is made of.</summary>
public enum RoofType
{
    Slab,
    Steel,
    Beams,
    Cone,
}

/// <summary>An axis of the plan.</summary>
public enum PlanAxis
{
    X,
    Y,
}

/// <summary>The <c>roof</c> section.</summary>
public sealed record Roof
{
    [Key("A concrete slab, one on beams, or a cone; or steel, which only loads the walls and does not hold them.")]
    public RoofType Type { get; init; } = RoofType.Slab;

    [Key("Thickness of the roof slab.", Unit.Metre, Min = 0.05, Name = "thickness", Max = 2, Example = "0.20")]
    public double? SlabThickness { get; init; }

    /// <summary>The same as <see cref="SlabThickness"/>, and zero where there is none.</summary>
    [NoKey]
    public double Thickness
    {
        get => SlabThickness ?? 0;
        init => SlabThickness = value;
    }

    [Key(
        "Permanent load on the roof, besides the weight of a slab. Include that of a steel roof.",
        Unit.Kilopascal,
        Min = 0,
        Max = 200,
        Example = "1.0"
    )]
    [Usual(0.05, 45, "MPa", "kg/m²")]
    public double Permanent { get; init; }

    [Key("Imposed load on the roof.", Unit.Kilopascal, Min = 0, Max = 200, Example = "2.0")]
    [Usual(0.3, 45, "t/m²", "MPa", "kg/m²")]
    public double Imposed { get; init; }

    [Key("Slope of a cone, to the horizontal. Left out: 20.", Unit.Degree, Min = 8, Max = 25)]
    public double? Slope { get; init; }

    [Key("The concrete beams under the slab of each cell.")]
    public RoofBeams? Beams { get; init; }
}

/// <summary>The <c>roof.beams</c> section.</summary>
public sealed record RoofBeams
{
    [Key("Width of the roof beams. Left out: 0.4 of their depth, and at least 0.3.", Unit.Metre, Min = 0.15, Max = 2)]
    public double? Width { get; init; }

    [Key("Their depth, with the slab. Left out: a twelfth of the longest span.", Unit.Metre, Min = 0.2, Max = 5)]
    public double? Depth { get; init; }

    [Key(
        "Greatest distance between the roof beams, which divide each cell evenly. Left out: 3.",
        Unit.Metre,
        Min = 1,
        Max = 20
    )]
    public double? Spacing { get; init; }

    [Key("The axis that the roof beams run along. Left out: the shorter way across each cell, or y.")]
    public PlanAxis? Along { get; init; }
}
