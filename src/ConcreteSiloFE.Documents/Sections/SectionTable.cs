using ConcreteSiloFE.Documents.Tables;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Documents.Sections;

/// <summary>One set of concurrent design forces from another program.</summary>
internal sealed record ForceRow
{
    private const double Largest = 1e7;

    // What the largest number of a whole table lies between, in kN and m.
    private const double Least = 5;
    private const double Most = 30000;
    private const string Forces = "forces";

    [Key("Name of the row.")]
    public required string Id { get; init; }

    [Key("Force along x, tension positive.", Unit.KilonewtonPerMetre, Min = -Largest, Max = Largest)]
    [Usual(Least, Most, "MN/m", "N/m", Among = Forces)]
    public required double Nx { get; init; }

    [Key("Force along y.", Unit.KilonewtonPerMetre, Min = -Largest, Max = Largest)]
    [Usual(Least, Most, "MN/m", "N/m", Among = Forces)]
    public required double Ny { get; init; }

    [Key("In-plane shear.", Unit.KilonewtonPerMetre, Min = -Largest, Max = Largest)]
    [Usual(Least, Most, "MN/m", "N/m", Among = Forces)]
    public required double Nxy { get; init; }

    [Key(
        "Moment that stresses the x bars, positive with the top in tension.",
        Unit.KilonewtonMetrePerMetre,
        Min = -Largest,
        Max = Largest
    )]
    [Usual(Least, Most / 4, "MNm/m", "Nm/m", Among = Forces)]
    public required double Mx { get; init; }

    [Key("Moment that stresses the y bars.", Unit.KilonewtonMetrePerMetre, Min = -Largest, Max = Largest)]
    [Usual(Least, Most / 4, "MNm/m", "Nm/m", Among = Forces)]
    public required double My { get; init; }

    [Key(
        "Twisting moment, positive where it adds to nxy at the top.",
        Unit.KilonewtonMetrePerMetre,
        Min = -Largest,
        Max = Largest
    )]
    [Usual(Least, Most / 4, "MNm/m", "Nm/m", Among = Forces)]
    public required double Mxy { get; init; }

    [Key("Transverse shear on the facet across x.", Unit.KilonewtonPerMetre, Min = -Largest, Max = Largest)]
    [Usual(Least, Most, "MN/m", "N/m", Among = Forces)]
    public required double Vx { get; init; }

    [Key("Transverse shear on the facet across y.", Unit.KilonewtonPerMetre, Min = -Largest, Max = Largest)]
    [Usual(Least, Most, "MN/m", "N/m", Among = Forces)]
    public required double Vy { get; init; }

    public ShellForces ToForces() => new(Nx, Ny, Nxy, Mx, My, Mxy, Vx, Vy);
}

/// <summary>The table that <c>silofe section</c> prints.</summary>
internal static class SectionTable
{
    private static readonly ImmutableArray<Column> Columns =
    [
        new("id"),
        new("as_x_top", "mm²/m", 0),
        new("as_x_bottom", "mm²/m", 0),
        new("as_y_top", "mm²/m", 0),
        new("as_y_bottom", "mm²/m", 0),
        new("asw", "mm²/m²", 0),
        new("status"),
        new("reason"),
    ];

    public static Table Of(IEnumerable<(ForceRow Row, SectionDesign Design)> results) =>
        new(
            "Steel needed at the ultimate limit state, before minimum steel",
            Columns,
            [.. results.Select(result => Cells(result.Row, result.Design))]
        );

    public static string Reason(SectionFailure failure) =>
        failure switch
        {
            SectionFailure.ConcreteCrushes => "the concrete layers do not fit in the thickness",
            SectionFailure.TooMuchSteel => "more steel than the section may hold",
            SectionFailure.ShearStrutsCrush => "the shear struts crush",
            SectionFailure.TooThinForLinks => "links are needed, but the section is too thin for them",
            _ => "",
        };

    private static object?[] Cells(ForceRow row, SectionDesign design) =>
        [
            row.Id,
            design.Areas.XTop,
            design.Areas.XBottom,
            design.Areas.YTop,
            design.Areas.YBottom,
            design.Links,
            design.Failure == SectionFailure.None ? "pass" : "fail",
            Reason(design.Failure),
        ];
}
