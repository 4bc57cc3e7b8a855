namespace ConcreteSiloFE.Eurocodes.Annexes;

/// <summary>
/// The nationally determined values for materials and the design of sections. Clauses are of EN 1992-1-1.
/// </summary>
internal sealed record ConcreteValues
{
    [Key("Partial factors in persistent and transient situations, Table 2.1N.")]
    public required MaterialFactors Persistent { get; init; }

    [Key("Partial factors in accidental situations, Table 2.1N.")]
    public required MaterialFactors Accidental { get; init; }

    [Key("Partial factors in the seismic situation, EN 1998-1 5.2.4.")]
    public required MaterialFactors Seismic { get; init; }

    [Key("Long-term factor on the compressive strength, 3.1.6(1).", Min = 0.5, Max = 1)]
    public required double AlphaCc { get; init; }

    [Key("Long-term factor on the tensile strength, 3.1.6(2).", Min = 0.5, Max = 1)]
    public required double AlphaCt { get; init; }

    [Key("Allowance for deviation of the cover, 4.4.1.3(1).", Unit.Millimetre, Min = 0, Max = 30)]
    [Usual(3, 30, "m", "cm")]
    public required double CoverDeviation { get; init; }

    [Key("Cover of concrete cast against blinding, k1 in 4.4.1.3(4).", Unit.Millimetre, Min = 0, Max = 150)]
    [Usual(8, 1000, "m", "cm")]
    public required double GroundCover { get; init; }

    [Key("Cover and crack width by exposure class, Tables 4.4N and 7.1N.")]
    public required ExposureValues[] Exposures { get; init; }

    [Key("Shear, 6.2.")]
    public required ShearValues Shear { get; init; }

    [Key("Stresses and cracks in service, 7.2 and 7.3.")]
    public required ServiceValues Service { get; init; }

    [Key("Least and most steel in walls and slabs, 9.3 and 9.6.")]
    public required SteelLimitValues Limits { get; init; }
}

internal sealed record MaterialFactors
{
    [Key("For concrete.", Min = 1, Max = 2)]
    public required double GammaC { get; init; }

    [Key("For reinforcing steel.", Min = 1, Max = 2)]
    public required double GammaS { get; init; }

    [Key("For shear without links, by the rule of 2023.", Min = 1, Max = 2)]
    public double GammaV { get; init; } = 1.4;
}

internal sealed record ExposureValues
{
    [Key("The exposure class.")]
    public required string Name { get; init; }

    [Key("cmin,dur for a working life of 50 years.", Unit.Millimetre, Min = 0, Max = 100)]
    [Usual(8, 1000, "m", "cm")]
    public required double Cover { get; init; }

    [Key("cmin,dur for a working life of 100 years.", Unit.Millimetre, Min = 0, Max = 100)]
    [Usual(8, 1000, "m", "cm")]
    public required double LongLifeCover { get; init; }

    [Key("wmax under quasi-permanent loads.", Unit.Millimetre, Min = 0.05, Max = 1)]
    public required double CrackWidth { get; init; }
}

internal sealed record ShearValues
{
    [Key("CRd,c times γc, 6.2.2(1).", Min = 0.05, Max = 0.3)]
    public required double ConcreteFactor { get; init; }

    [Key("The factor in vmin, (6.3N).", Min = 0, Max = 0.1)]
    public required double MinimumFactor { get; init; }

    [Key("k1, on the axial stress, 6.2.2(1).", Min = 0, Max = 0.3)]
    public required double AxialFactor { get; init; }

    [Key("The 0.6 in ν = 0.6 (1 − fck/250), (6.6N).", Min = 0.3, Max = 1)]
    public required double NuFactor { get; init; }

    [Key("The 250 in the same.", Unit.Megapascal, Min = 150, Max = 10000)]
    public required double NuStrength { get; init; }

    [Key("Largest cot θ of the struts, (6.7N).", Min = 1, Max = 3)]
    public required double MaxCotTheta { get; init; }

    [Key("The factor in ρw,min, (9.5N).", Min = 0, Max = 0.3)]
    public required double MinimumLinkFactor { get; init; }
}

internal sealed record ServiceValues
{
    [Key(
        "k1: limit on concrete stress under characteristic loads, in classes XD, XF and XS, 7.2(2).",
        Min = 0.3,
        Max = 1
    )]
    public required double ConcreteCharacteristic { get; init; }

    [Key("k2: concrete stress under quasi-permanent loads up to which creep is linear, 7.2(3).", Min = 0.3, Max = 1)]
    public required double ConcreteQuasiPermanent { get; init; }

    [Key("k3: limit on steel stress under characteristic loads, 7.2(5).", Min = 0.5, Max = 1)]
    public required double SteelCharacteristic { get; init; }

    [Key("k3 in the crack spacing, (7.11).", Min = 0, Max = 5)]
    public required double CrackCoverFactor { get; init; }

    [Key("k4 in the crack spacing, (7.11).", Min = 0.1, Max = 1)]
    public required double CrackBarFactor { get; init; }

    [Key("wk1 where head over thickness is 5 or less, EN 1992-3 7.3.1.", Unit.Millimetre, Min = 0.01, Max = 0.4)]
    public required double TightCrackLowHead { get; init; }

    [Key("wk1 where head over thickness is 35 or more.", Unit.Millimetre, Min = 0.01, Max = 0.4)]
    public required double TightCrackHighHead { get; init; }

    [Key("xmin, the depth that must stay in compression, EN 1992-3 7.3.1.", Unit.Millimetre, Min = 0, Max = 200)]
    [Usual(10, 200, "m", "cm")]
    public required double TightDepth { get; init; }

    [Key("xmin as a share of the thickness, where that is less.", Min = 0, Max = 0.5)]
    public required double TightDepthShare { get; init; }
}

internal sealed record SteelLimitValues
{
    [Key("Least vertical steel of a wall, both faces together, over its area, 9.6.2(1).", Min = 0, Max = 0.02)]
    public required double WallVertical { get; init; }

    [Key("Least horizontal steel of a wall over its area, 9.6.3(1).", Min = 0, Max = 0.02)]
    public required double WallHorizontal { get; init; }

    [Key("Least horizontal steel of a wall over its vertical steel, 9.6.3(1).", Min = 0, Max = 1)]
    public required double WallHorizontalShare { get; init; }

    [Key("Most steel in one direction over the area, 9.2.1.1(3) and 9.6.2(1).", Min = 0.01, Max = 0.1)]
    public required double Maximum { get; init; }

    [Key("The factor on fctm/fyk in (9.1N).", Min = 0, Max = 1)]
    public required double SlabFactor { get; init; }

    [Key("The least ratio in (9.1N).", Min = 0, Max = 0.01)]
    public required double SlabRatio { get; init; }

    [Key(
        "Largest spacing of a slab's main bars where moments peak, 9.3.1.1(3).",
        Unit.Millimetre,
        Min = 100,
        Max = 500
    )]
    public required double SlabSpacing { get; init; }

    [Key("The same, in thicknesses.", Min = 1, Max = 5)]
    public required double SlabSpacingThicknesses { get; init; }

    [Key("Least clear distance between bars, in diameters, 8.2(2).", Min = 1, Max = 3)]
    public required double ClearDiameters { get; init; }

    [Key("What the clear distance must exceed the aggregate size by, 8.2(2).", Unit.Millimetre, Min = 0, Max = 20)]
    [Usual(2, 20, "m", "cm")]
    public required double ClearOverAggregate { get; init; }
}
