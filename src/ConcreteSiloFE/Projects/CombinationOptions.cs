namespace ConcreteSiloFE.Projects;

/// <summary>The <c>combinations</c> section.</summary>
public sealed record CombinationOptions
{
    [Key(
        "Expression of EN 1990 for the ultimate limit state. Left out: that of the national annex.",
        Choices = ["6.10", "6.10ab"]
    )]
    public string? Expression { get; init; }

    [Key(
        "Factor KFI for the consequences class, on unfavourable actions in persistent situations.",
        Min = 0.9,
        Max = 1.3
    )]
    public double ReliabilityFactor { get; init; } = 1;
}
