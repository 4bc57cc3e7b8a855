namespace ConcreteSiloFE.Eurocodes.Annexes;

/// <summary>
/// The nationally determined values for columns, beams, punching and deflection. Clauses are of EN 1992-1-1.
/// </summary>
internal sealed record MemberValues
{
    [Key("θ0, the basic inclination of a member, 5.2(5).", Min = 0.001, Max = 0.02)]
    public required double Inclination { get; init; }

    [Key("The 20 in λlim = 20 A B C/√n, (5.13N).", Min = 5, Max = 40)]
    public required double SlendernessFactor { get; init; }

    [Key("γcE, the partial factor on the modulus, 5.8.6(3).", Min = 1, Max = 2)]
    public required double GammaCe { get; init; }

    [Key("Span over the largest sag under quasi-permanent loads, 7.4.1(4).", Min = 100, Max = 1000)]
    public required double SpanOverSag { get; init; }

    [Key("Columns, 9.5.")]
    public required ColumnValues Columns { get; init; }

    [Key("Links of beams, 9.2.2.")]
    public required BeamValues Beams { get; init; }

    [Key("Punching, 6.4.")]
    public required PunchingValues Punching { get; init; }
}

internal sealed record ColumnValues
{
    [Key("Smallest longitudinal bar, 9.5.2(1).", Unit.Millimetre, Min = 6, Max = 20)]
    public required double SmallestBar { get; init; }

    [Key("Share of NEd that the least steel carries, (9.12N).", Min = 0, Max = 0.3)]
    public required double LeastForceShare { get; init; }

    [Key("Least steel over the area, (9.12N).", Min = 0, Max = 0.02)]
    public required double LeastRatio { get; init; }

    [Key("Most steel over the area, away from laps, 9.5.2(3).", Min = 0.02, Max = 0.1)]
    public required double MostRatio { get; init; }

    [Key("Largest spacing of links, in diameters of the longitudinal bars, 9.5.3(3).", Min = 8, Max = 25)]
    public required double LinkSpacingDiameters { get; init; }

    [Key("Largest spacing of links, 9.5.3(3).", Unit.Millimetre, Min = 150, Max = 500)]
    public required double LinkSpacing { get; init; }
}

internal sealed record BeamValues
{
    [Key(
        "Largest spacing of links, along and across, over the effective depth, (9.6N) and (9.8N).",
        Min = 0.25,
        Max = 1
    )]
    public required double LinkSpacingDepths { get; init; }

    [Key("Largest spacing of the legs across the beam, (9.8N).", Unit.Millimetre, Min = 200, Max = 1000)]
    public required double LegSpacing { get; init; }
}

internal sealed record PunchingValues
{
    [Key("CRd,c times γc, 6.4.4(1).", Min = 0.05, Max = 0.3)]
    public required double ConcreteFactor { get; init; }

    [Key("k1, on the stress in the slab's plane, 6.4.4(1).", Min = 0, Max = 0.3)]
    public required double AxialFactor { get; init; }

    [Key("vRd,max at the column's face, over ν fcd, 6.4.5(3).", Min = 0.2, Max = 0.6)]
    public required double FaceFactor { get; init; }

    [Key("kmax: the resistance with links is at most this many times that without, 6.4.5(1).", Min = 1, Max = 3)]
    public required double MostGain { get; init; }

    [Key("k: the last links lie within k d of the perimeter that needs none, 6.4.5(4).", Min = 1, Max = 2)]
    public required double OuterDepths { get; init; }

    [Key("β of an inner column, Figure 6.21N.", Min = 1, Max = 2)]
    public required double BetaInner { get; init; }

    [Key("β of an edge column.", Min = 1, Max = 2)]
    public required double BetaEdge { get; init; }

    [Key("β of a corner column.", Min = 1, Max = 2)]
    public required double BetaCorner { get; init; }
}
