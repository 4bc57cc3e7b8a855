using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>What a roof is made of.</summary>
public enum RoofType
{
    Slab,
    Steel,
}

/// <summary>The <c>roof</c> section.</summary>
public sealed record Roof
{
    [Key("slab, of concrete; or steel, which only loads the walls and does not hold them.")]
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
}
