using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Members;

/// <summary>The clauses behind the checks of members, joints and foundations.</summary>
internal static class MemberClauses
{
    public static Clause Imperfections { get; } = Part1("5.2", Standing.B);

    public static Clause SlendernessLimit { get; } = Part1("5.8.3.1", Standing.B);

    public static Clause EffectiveLength { get; } = Part1("5.8.3.2", Standing.B);

    public static Clause NominalStiffness { get; } = Part1("5.8.7.2", Standing.C);

    public static Clause NominalCurvature { get; } = Part1("5.8.8", Standing.B);

    public static Clause Biaxial { get; } = Part1("5.8.9", Standing.B);

    public static Clause Interface { get; } = Part1("6.2.5", Standing.B);

    public static Clause Torsion { get; } = Part1("6.3.2", Standing.A);

    public static Clause PunchingPerimeter { get; } = Part1("6.4.2", Standing.C);

    public static Clause PunchingStress { get; } = Part1("6.4.3", Standing.A);

    public static Clause PunchingResistance { get; } = Part1("6.4.4", Standing.A);

    public static Clause PunchingLinks { get; } = Part1("6.4.5", Standing.B);

    public static Clause Ties { get; } = Part1("6.5.3", Standing.C);

    public static Clause Deflection { get; } = Part1("7.4.3", Standing.B);

    public static Clause BeamDetailing { get; } = Part1("9.2", Standing.C);

    public static Clause BeamSteel { get; } = Part1("9.2.1.1", Standing.A);

    public static Clause ColumnSteel { get; } = Part1("9.5.2", Standing.A);

    public static Clause ColumnDetailing { get; } = Part1("9.5", Standing.C);

    public static Clause WallLength { get; } = Part1("Table 12.1", Standing.C);

    public static Clause OpeningCorners { get; } = Part1("J.2.3", Standing.C);

    public static Clause Equilibrium { get; } = new("EN 1990", "6.4.2", Standing.A);

    public static Clause ShellBuckling { get; } = new("Classical shell buckling", "", Standing.C);

    public static Clause Practice { get; } = new("Common practice", "", Standing.C);

    private static Clause Part1(string reference, Standing standing) => new("EN 1992-1-1", reference, standing);
}
