using ConcreteSiloFE.Eurocodes.Keys;

namespace ConcreteSiloFE.Projects;

/// <summary>The <c>foundation.piles</c> section: equal upright piles, pinned to the underside of the cap.</summary>
public sealed record Piles
{
    [Key("Diameter of a pile.", Unit.Metre, Min = 0.1, Max = 3)]
    public required double Diameter { get; init; }

    [Key("Axial stiffness of one pile, in its group.", Unit.KilonewtonPerMetre, Min = 2000, Max = 1e8)]
    public required double Stiffness { get; init; }

    [Key("Allowed compression of one pile, under characteristic loads.", Unit.Kilonewton, Min = 20, Max = 100000)]
    public required double Capacity { get; init; }

    [Key("Design resistance of one pile to tension.", Unit.Kilonewton, Min = 0, Max = 100000)]
    public double TensionCapacity { get; init; }

    [Key(
        "Sideways stiffness of one pile. Left out: a tenth of the axial one.",
        Unit.KilonewtonPerMetre,
        Min = 200,
        Max = 1e8
    )]
    public double? HorizontalStiffness { get; init; }

    [Key(
        "Allowed sideways force on one pile. Left out: reported, but not checked.",
        Unit.Kilonewton,
        Min = 1,
        Max = 100000
    )]
    public double? HorizontalCapacity { get; init; }

    [Key("Centre to centre, on a square grid that fills the cap.", Unit.Metre, Min = 0.3, Max = 30)]
    public double? Spacing { get; init; }

    [Key("Where each pile stands, in place of a spacing.")]
    public IReadOnlyList<PilePosition> Positions { get; init; } = [];
}

/// <summary>An entry of <c>foundation.piles.positions</c>.</summary>
public sealed record PilePosition
{
    [Key("x of its centre, in the plan of the silo.", Unit.Metre, Min = -6000, Max = 6000)]
    public required double X { get; init; }

    [Key("y of its centre, in the plan of the silo.", Unit.Metre, Min = -6000, Max = 6000)]
    public required double Y { get; init; }
}
