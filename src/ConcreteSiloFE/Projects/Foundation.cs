using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Projects;

/// <summary>How the silo meets the ground.</summary>
public enum FoundationType
{
    Fixed,
    Pinned,
    Raft,
    Piles,
}

/// <summary>The <c>foundation</c> section.</summary>
public sealed record Foundation
{
    [Key("fixed or pinned on rigid ground, a raft on springs, or piles under a cap.", Example = "fixed")]
    public FoundationType Type { get; init; } = FoundationType.Fixed;

    [Key("Thickness of the raft or pile cap.", Unit.Metre, Min = 0.15, Max = 6)]
    public double? Thickness { get; init; }

    [Key("Modulus of subgrade reaction under the raft.", Unit.KilonewtonPerCubicMetre, Min = 500, Max = 1e7)]
    [Usual(500, 5e6, "N/m³")]
    public double? SubgradeModulus { get; init; }

    [Key(
        "How far the raft or cap reaches beyond the outermost walls or columns. Left out: its thickness.",
        Unit.Metre,
        Min = 0,
        Max = 15
    )]
    public double? Overhang { get; init; }

    [Key(
        "Allowed bearing pressure under characteristic loads. Left out: reported, but not checked.",
        Unit.Kilopascal,
        Min = 10,
        Max = 20000
    )]
    [Usual(45, 20000, "t/m²")]
    public double? AllowedPressure { get; init; }

    [Key(
        "Allowed settlement under quasi-permanent loads. Left out: reported, but not checked.",
        Unit.Millimetre,
        Min = 1,
        Max = 1000
    )]
    [Usual(8, 1000, "cm")]
    public double? AllowedSettlement { get; init; }

    [Key(
        "Allowed tilt under quasi-permanent loads, as a slope. Left out: reported, but not checked.",
        Min = 0.0001,
        Max = 0.05
    )]
    [Usual(0.0001, 0.02, "%")]
    public double? AllowedTilt { get; init; }

    [Key("The piles under the cap.")]
    public Piles? Piles { get; init; }
}
