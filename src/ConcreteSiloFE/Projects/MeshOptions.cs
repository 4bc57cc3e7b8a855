namespace ConcreteSiloFE.Projects;

/// <summary>The <c>mesh</c> section.</summary>
public sealed record MeshOptions
{
    [Key(
        "Largest side of an element. Left out: chosen from the size of the cell and its wall thickness.",
        Unit.Metre,
        Min = 0.01,
        Max = 5
    )]
    public double? Size { get; init; }
}
