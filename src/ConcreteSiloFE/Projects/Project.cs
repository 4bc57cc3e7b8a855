using ConcreteSiloFE.Eurocodes.Annexes;

namespace ConcreteSiloFE.Projects;

/// <summary>A silo and what acts on it. It mirrors the project file, key for key and unit for unit.</summary>
public sealed record Project
{
    [Key("Version of the file format.", Min = 1, Max = 1, Example = "1")]
    public int Format { get; init; } = 1;

    [Key("Name of the project, for the report and the drawings.", Example = "My silo")]
    public string Name { get; init; } = "Silo";

    [Key("National annex: EN (recommended values), PT, or the path of an annex file.", Example = "EN")]
    public string Annex { get; init; } = "EN";

    [Key("The concrete.")]
    public required Concrete Concrete { get; init; }

    [Key("The reinforcing steel.")]
    public Steel Steel { get; init; } = new();

    [Key("The storage cells.")]
    public required Cells Cells { get; init; }

    [Key("What the product stands on.")]
    public required Bottom Bottom { get; init; }

    [Key("What carries the cells. Left out when the bottom is the ground.")]
    public Support? Support { get; init; }

    [Key("The foundation.")]
    public Foundation Foundation { get; init; } = new();

    [Key("The ground. Left out: bearing, sliding, earth pressure and uneven settlement are not checked.")]
    public Soil? Soil { get; init; }

    [Key("The roof slab. Left out: an open top.")]
    public Roof? Roof { get; init; }

    [Key("Doors and manholes.")]
    public IReadOnlyList<Opening> Openings { get; init; } = [];

    [Key("Bands of post-tensioned hoops on circular walls.")]
    public IReadOnlyList<TendonBand> Prestress { get; init; } = [];

    [Key("The stored product, in every compartment unless told otherwise. Left out: not applied.")]
    public Product? Product { get; init; }

    [Key("Compartments whose product or fill differs from the rest.")]
    public IReadOnlyList<CompartmentOptions> Compartments { get; init; } = [];

    [Key("Flow properties of the product, for the check of the outlet. Left out: not checked.")]
    public Flow? Flow { get; init; }

    [Key("Wind. Left out: not applied.")]
    public Wind? Wind { get; init; }

    [Key("Snow. Left out: not applied.")]
    public Snow? Snow { get; init; }

    [Key("Temperature. Left out: not applied.")]
    public Thermal? Thermal { get; init; }

    [Key("Early heat and shrinkage, for cracking by restraint.")]
    public RestraintOptions Restraint { get; init; } = new();

    [Key("Earthquake. Left out: not applied.")]
    public Seismic? Seismic { get; init; }

    [Key("Your own loads. Each is a load case of its name.")]
    public IReadOnlyList<UserLoad> Loads { get; init; } = [];

    [Key("How the actions are combined.")]
    public CombinationOptions Combinations { get; init; } = new();

    [Key("Choices for the design of the reinforcement.")]
    public DesignOptions Design { get; init; } = new();

    [Key("The bars in a silo that stands, for silofe check.")]
    public Existing? Existing { get; init; }

    [Key("Partial factors and rules for a silo that stands.")]
    public AssessmentOptions? Assessment { get; init; }

    [Key("A new concrete liner in a silo that stands.")]
    public Liner? Liner { get; init; }

    [Key("Choices for cutting and lapping the bars.")]
    public DetailingOptions Detailing { get; init; } = new();

    [Key("Prices and limits for silofe size.")]
    public SizingOptions Sizing { get; init; } = new();

    [Key("Fields of the title block of the drawings and schedules.")]
    public TitleBlock TitleBlock { get; init; } = new();

    [Key("Choices for the calculation report.")]
    public ReportOptions Report { get; init; } = new();

    [Key("The finite element mesh.")]
    public MeshOptions Mesh { get; init; } = new();

    [Key("Keys whose values are assumed rather than known, such as roof.imposed. The report marks them.")]
    public IReadOnlyList<string> Assumed { get; init; } = [];

    /// <summary>
    /// Where each key that was given stands in its file, by the key's path. Empty for a project built in code.
    /// </summary>
    internal ImmutableDictionary<string, string> Locations { get; init; } = ImmutableDictionary<string, string>.Empty;

    /// <summary>What its files may not mean as they were read. Empty for a project built in code.</summary>
    internal ImmutableArray<InputDoubt> Doubts { get; init; } = [];

    /// <summary>The full paths of the files that it was read from. No output may replace them.</summary>
    internal ImmutableArray<string> SourceFiles { get; init; } = [];

    /// <summary>The contents of the annex file, where <see cref="Annex"/> is a path.</summary>
    internal NationalAnnex? AnnexFile { get; init; }

    internal NationalAnnex NationalAnnex => AnnexFile ?? BuiltInAnnexes.Get(Annex);
}
