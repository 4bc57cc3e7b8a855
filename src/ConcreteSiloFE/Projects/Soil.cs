namespace ConcreteSiloFE.Projects;

/// <summary>The <c>soil</c> section: one layer under level ground, with characteristic values.</summary>
public sealed record Soil
{
    [Key("Effective angle of friction, for the drained checks of a raft.", Unit.Degree, Min = 10, Max = 50)]
    public double? FrictionAngle { get; init; }

    [Key("Effective cohesion.", Unit.Kilopascal, Min = 0, Max = 500)]
    public double Cohesion { get; init; }

    [Key(
        "Angle of friction under the raft, at constant volume. Left out: friction_angle, up to 30.",
        Unit.Degree,
        Min = 5,
        Max = 45
    )]
    public double? BaseFriction { get; init; }

    [Key("Undrained shear strength of a clay, which a fast first filling meets.", Unit.Kilopascal, Min = 5, Max = 2000)]
    public double? UndrainedStrength { get; init; }

    [Key("Total unit weight.", Unit.KilonewtonPerCubicMetre, Min = 11, Max = 28)]
    public double UnitWeight { get; init; } = 18;

    [Key(
        "Depth below the ground of the underside of the raft, or else of the base of the walls or columns.",
        Unit.Metre,
        Min = 0,
        Max = 30
    )]
    public double Depth { get; init; }

    [Key("Whether groundwater can rise to within the raft's width below it. It is then taken at the surface.")]
    public bool Groundwater { get; init; } = true;

    [Key("Whether the ground is so even, or so stiff, that it settles alike all over.")]
    public bool Uniform { get; init; }

    [Key("Design approach of EN 1997-1. The third is on the safe side of the first. Left out: both.", Min = 2, Max = 3)]
    public int? Approach { get; init; }

    /// <summary>Whether earth lies against more than the edge of a raft, or water lifts it.</summary>
    internal bool PressesOn(Foundation foundation) => Depth > (foundation.Thickness ?? 0) || (Groundwater && Depth > 0);
}
