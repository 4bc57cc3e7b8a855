namespace ConcreteSiloFE.Projects;

/// <summary>The surface of a bar, which sets its bond.</summary>
public enum BarSurface
{
    Ribbed,
    Smooth,
}

/// <summary>The <c>steel</c> section.</summary>
public sealed record Steel
{
    [Key("Grade of the bars, such as B500B or A400NR, or an old one such as A24, S220 or FeB32k.", Example = "B500B")]
    public string Grade { get; init; } = "B500B";

    [Key(
        "Characteristic yield strength found by tests. It replaces that of the grade.",
        Unit.Megapascal,
        Min = 150,
        Max = 700
    )]
    public double? MeasuredStrength { get; init; }

    [Key("ribbed or smooth. Left out: from the grade.")]
    public BarSurface? Surface { get; init; }
}
