namespace ConcreteSiloFE.Projects;

/// <summary>The <c>seismic</c> section.</summary>
public sealed record Seismic
{
    // Under 0.39 m/s² seismicity is very low, and EN 1998-1 3.2.1(5) asks for no seismic design.
    [Key(
        "Reference ground acceleration agR for the type 1 spectrum.",
        Unit.MetrePerSecondSquared,
        Min = 0,
        Max = 15,
        Example = "1.0"
    )]
    [Usual(0.39, 8, "g", "%g")]
    public double? Type1 { get; init; }

    [Key("Reference ground acceleration agR for the type 2 spectrum.", Unit.MetrePerSecondSquared, Min = 0, Max = 15)]
    [Usual(0.39, 8, "g", "%g")]
    public double? Type2 { get; init; }

    [Key("Zone of the national annex for type 1, such as 1.6, instead of type1.")]
    public string? Zone1 { get; init; }

    [Key("Zone of the national annex for type 2, such as 2.5, instead of type2.")]
    public string? Zone2 { get; init; }

    [Key("Ground type.", Choices = ["A", "B", "C", "D", "E"], Example = "B")]
    public required string Ground { get; init; }

    [Key("Importance class.", Choices = ["I", "II", "III", "IV"], Example = "II")]
    public string Importance { get; init; } = "II";

    [Key("Behaviour factor q.", Min = 1, Max = 6, Example = "1.5")]
    public double BehaviourFactor { get; init; } = 1.5;

    [Key("Fill patterns to check besides all full and all empty.")]
    public IReadOnlyList<SeismicPattern> Patterns { get; init; } = [];
}

/// <summary>An entry of <c>seismic.patterns</c>.</summary>
public sealed record SeismicPattern
{
    [Key("Its name in load cases and combinations.")]
    public required string Name { get; init; }

    [Key("The compartments that are full.")]
    public required IReadOnlyList<string> Full { get; init; }
}
