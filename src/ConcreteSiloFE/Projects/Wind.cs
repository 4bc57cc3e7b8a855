namespace ConcreteSiloFE.Projects;

/// <summary>The <c>wind</c> section.</summary>
public sealed record Wind
{
    [Key(
        "Fundamental basic wind velocity vb,0. Give this or the zone.",
        Unit.MetrePerSecond,
        Min = 5,
        Max = 80,
        Example = "27"
    )]
    [Usual(5, 55, "km/h")]
    public double? BasicVelocity { get; init; }

    [Key("Wind zone of the national annex.")]
    public string? Zone { get; init; }

    [Key("Terrain category of the national annex.", Example = "II")]
    public required string Terrain { get; init; }

    [Key(
        "Height above the foundation, with what stands on the roof. Left out: the top of the silo.",
        Unit.Metre,
        Min = 1,
        Max = 200
    )]
    public double? Height { get; init; }

    [Key("Size along x of what stands on the roof. Left out: that of the silo.", Unit.Metre, Min = 0, Max = 1000)]
    public double? GalleryLength { get; init; }

    [Key("Size along y of what stands on the roof. Left out: that of the silo.", Unit.Metre, Min = 0, Max = 1000)]
    public double? GalleryWidth { get; init; }

    [Key("Structural factor cs·cd.", Min = 0.7, Max = 2)]
    public double StructuralFactor { get; init; } = 1;

    [Key(
        "Internal pressure coefficient. Left out: +0.2 or −0.4 under a roof, and −0.6 with an open top.",
        Min = -1.5,
        Max = 1
    )]
    public double? InternalPressure { get; init; }

    [Key(
        "Orography factor co at every height. Give this or the orography, or neither for flat ground.",
        Min = 1,
        Max = 2
    )]
    public double? OrographyFactor { get; init; }

    [Key("A hill or cliff at the site, EN 1991-1-4 A.3.")]
    public Orography? Orography { get; init; }
}

/// <summary>The <c>wind.orography</c> section.</summary>
public sealed record Orography
{
    [Key("Effective height H of the hill or cliff.", Unit.Metre, Min = 1, Max = 3000)]
    public required double Height { get; init; }

    [Key("Length Lu of the upwind slope.", Unit.Metre, Min = 1, Max = 50000)]
    [Usual(10, 50000, "km")]
    public required double UpwindLength { get; init; }

    [Key("Length Ld of a hill's downwind slope. Left out: a cliff or escarpment.", Unit.Metre, Min = 1, Max = 50000)]
    [Usual(10, 50000, "km")]
    public double? DownwindLength { get; init; }

    [Key("Distance of the site from the crest, negative upwind.", Unit.Metre, Min = -100000, Max = 100000)]
    public double Distance { get; init; }

    [Key(
        "The wind that climbs the slope, by where it blows to. Left out: every direction.",
        Choices = ["+x", "+y", "-x", "-y"]
    )]
    public string? Direction { get; init; }
}
