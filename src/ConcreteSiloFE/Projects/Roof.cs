namespace ConcreteSiloFE.Projects;

/// <summary>The <c>roof</c> section.</summary>
public sealed record Roof
{
    [Key("Thickness of the roof slab.", Unit.Metre, Min = 0.05, Max = 2, Example = "0.20")]
    public required double Thickness { get; init; }

    [Key("Permanent load on the roof, besides its own weight.", Unit.Kilopascal, Min = 0, Max = 200, Example = "1.0")]
    [Usual(0.05, 45, "MPa", "kg/m²")]
    public double Permanent { get; init; }

    [Key("Imposed load on the roof.", Unit.Kilopascal, Min = 0, Max = 200, Example = "2.0")]
    [Usual(0.3, 45, "t/m²", "MPa", "kg/m²")]
    public double Imposed { get; init; }
}
