namespace ConcreteSiloFE.Eurocodes.Tracing;

/// <summary>How well a rule has been corroborated. The standards' own texts were not to hand.</summary>
internal enum Standing
{
    /// <summary>Seen in two or more secondary sources, or reproduces a published example.</summary>
    A,

    /// <summary>Seen in one secondary source.</summary>
    B,

    /// <summary>Not corroborated.</summary>
    C,

    /// <summary>Follows from geometry or mechanics, and is no rule of a standard.</summary>
    Derived,

    /// <summary>A device of this program's own, where the standard is silent or jumps. It carries no clause.</summary>
    Own,
}

/// <summary>Where a rule comes from, such as EN 1991-4, 5.2.1.1.</summary>
internal sealed record Clause(string Standard, string Reference, Standing Standing)
{
    public static Clause Mechanics { get; } = new("", "", Standing.Derived);

    public static Clause Own { get; } = new("", "", Standing.Own);

    public override string ToString() => $"{Standard} {Reference}".Trim();
}
