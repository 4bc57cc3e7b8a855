using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992;

/// <summary>The clauses of EN 1992 (2004 edition) behind the materials and the design of shells.</summary>
internal static class En1992Clauses
{
    public static Clause PartialFactors { get; } = Part1("2.4.2.4", Standing.A);

    public static Clause ConcreteProperties { get; } = Part1("Table 3.1", Standing.A);

    public static Clause ConcreteStrength { get; } = Part1("3.1.6", Standing.A);

    public static Clause StressBlock { get; } = Part1("3.1.7", Standing.A);

    public static Clause SteelStrength { get; } = Part1("3.2.7", Standing.A);

    public static Clause Cover { get; } = Part1("4.4.1", Standing.B);

    public static Clause Bending { get; } = Part1("6.1", Standing.A);

    public static Clause ShearWithoutLinks { get; } = Part1("6.2.2", Standing.A);

    public static Clause ShearWithLinks { get; } = Part1("6.2.3", Standing.A);

    /// <summary>The 2004 edition is silent on struts in a member in tension.</summary>
    public static Clause StrutsInTension { get; } = new("EN 1992-1-1:2023", "8.2.3(4)", Standing.B);

    public static Clause ShearOf2023 { get; } = new("EN 1992-1-1:2023", "8.2.2", Standing.A);

    public static Clause Struts { get; } = Part1("6.5.2", Standing.A);

    public static Clause StressLimits { get; } = Part1("7.2", Standing.C);

    public static Clause SteelStressLimit { get; } = Part1("7.2(5)", Standing.A);

    public static Clause CrackLimits { get; } = Part1("7.3.1", Standing.B);

    public static Clause MinimumCrackSteel { get; } = Part1("7.3.2", Standing.A);

    public static Clause CrackWidth { get; } = Part1("7.3.4", Standing.A);

    public static Clause BarSpacing { get; } = Part1("8.2", Standing.C);

    public static Clause SlabSteel { get; } = Part1("9.3.1.1", Standing.C);

    public static Clause SlabLinks { get; } = Part1("9.3.2", Standing.C);

    public static Clause WallSteel { get; } = Part1("9.6", Standing.C);

    public static Clause MembraneSteel { get; } = Part1("Annex F", Standing.A);

    public static Clause Sandwich { get; } = new("EN 1992-2", "Annex LL", Standing.B);

    public static Clause Tightness { get; } = new("EN 1992-3", "7.3.1", Standing.C);

    private static Clause Part1(string reference, Standing standing) => new("EN 1992-1-1", reference, standing);
}
