using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>The bars of every shell, designed or given, and their checks.</summary>
/// <param name="Regions">Family by family, from the bottom up.</param>
/// <param name="Points">By design point.</param>
internal sealed record ShellDesign(
    SiloMaterials Materials,
    ImmutableArray<BarRegion> Regions,
    ImmutableArray<PointDesign> Points,
    ImmutableArray<Notice> Notices
)
{
    /// <summary>
    /// For each part, the worst place of each check. Every region has its own in <see cref="BarRegion.Checks"/>.
    /// </summary>
    public ImmutableArray<Check> Checks { get; } =
    [
        .. Regions
            .SelectMany(region => region.Checks)
            .GroupBy(check => (check.Place.Part, check.Kind))
            .Select(alike => alike.MaxBy(check => check.Utilisation)!),
    ];

    /// <summary>
    /// The stretches of a silo that stands for which no bars were given. They are among the notices too.
    /// </summary>
    public ImmutableArray<Phrase> Uncovered { get; init; } = [];

    /// <summary>
    /// The bars of a zone. Where given bars change within it, the most used; null where none were given.
    /// </summary>
    public BarRegion? Of(Zone zone) =>
        Regions.Where(region => region.Zones.Any(own => own.Index == zone.Index)).MaxBy(region => region.Utilisation);
}

/// <summary>A region with its bars, chosen or given, and their checks.</summary>
/// <param name="Layers">Hoop outer, hoop inner, vertical outer, vertical inner. Given bars may have fewer.</param>
/// <param name="Section">The same bars, for the clause functions.</param>
internal sealed record BarRegion(
    Region Region,
    ImmutableArray<LayerSteel> Layers,
    ShellSection Section,
    Links? Links,
    ImmutableArray<Check> Checks
)
{
    /// <summary>Local bars that add to those of <see cref="Layers"/>.</summary>
    public ImmutableArray<ExtraBars> Extras { get; init; } = [];

    /// <summary>Why the design chose links; null without them, or if they were given.</summary>
    public LinkCause? LinkCause { get; init; }

    /// <summary>Where the links lie; empty if they lie throughout.</summary>
    public ImmutableArray<Extent> LinkExtents { get; init; } = [];

    /// <summary>Where there are links.</summary>
    public ImmutableArray<Extent> Linked =>
        Links is null ? []
        : LinkExtents.IsEmpty ? [Extent.Of(Region)]
        : LinkExtents;

    public Part Part => Region.Part;

    public ImmutableArray<Zone> Zones => Region.Zones;

    public double FromLevel => Region.FromLevel;

    public double ToLevel => Region.ToLevel;

    public (double From, double To)? Sector => Region.Sector;

    /// <summary>To the outermost bars, in mm.</summary>
    public double Cover => Layers.Concat(Extras.Select(extra => extra.Steel)).Min(layer => layer.Cover);

    public double Utilisation =>
        Checks.Where(check => check.Counts).Select(check => check.Utilisation).DefaultIfEmpty().Max();

    public LayerSteel this[Direction direction, Face face] =>
        Layers.First(layer => layer.Direction == direction && layer.Face == face);
}

/// <summary>One layer of bars. Sizes are in mm, and areas in mm²/m.</summary>
/// <param name="Cover">To these bars. Vertical bars lie behind the hoops.</param>
/// <param name="Required">What the ultimate limit state needs.</param>
internal sealed record LayerSteel(
    Direction Direction,
    Face Face,
    double Diameter,
    double Spacing,
    double Cover,
    double Required,
    double Minimum,
    double Provided
)
{
    /// <summary>
    /// Where <see cref="Required"/> comes from: place, combination and steps. Null where none is required.
    /// </summary>
    public Check? RequiredBy { get; init; }

    /// <summary>The rule behind <see cref="Minimum"/>.</summary>
    public Check? MinimumBy { get; init; }

    /// <summary>The check that the next lighter bars would fail; for given bars, the one that uses them most.</summary>
    public Check? GovernedBy { get; init; }

    /// <summary>The direction's name in files: hoop or vertical, and x or y in a slab.</summary>
    public string DirectionKey(Part part) =>
        (Direction, part.IsFlat()) switch
        {
            (Direction.Hoop, var flat) => flat ? "x" : "hoop",
            (_, var flat) => flat ? "y" : "vertical",
        };

    /// <summary>The face's name in files: outer or inner, and top or bottom in a slab.</summary>
    public string FaceKey(Part part) =>
        (Face, part.IsFlat()) switch
        {
            (Face.Outer, var flat) => flat ? "top" : "outer",
            (Face.Inner, var flat) => flat ? "bottom" : "inner",
            _ => "central",
        };
}

/// <summary>The results at one design point. Areas are in the order of <see cref="BarRegion.Layers"/>.</summary>
/// <param name="HasBars">False where none were given; the rest is then zero.</param>
/// <param name="Utilisation">The highest of all checks that depend on the forces.</param>
/// <param name="CrackWidth">The widest, in mm; null where bars yield.</param>
/// <param name="Governing">The check behind the utilisation.</param>
/// <param name="Effect">
/// With the situation, gives that check's combination through <see cref="EnvelopeSearch.Governing"/>.
/// </param>
internal readonly record struct PointDesign(
    bool HasBars,
    SteelAreas Required,
    SteelAreas Provided,
    double Utilisation,
    double ShearUtilisation,
    double? CrackWidth,
    CheckKind? Governing,
    Situation Situation,
    Resultants Effect
);
