using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Prestress;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>A section with its links.</summary>
internal sealed record SectionBars(ShellSection Section, Links? Links = null);

/// <summary>All that the rules of one region depend on, besides its bars and forces. Sizes are in mm.</summary>
/// <param name="Head">The depth of liquid that the region may lie under.</param>
internal sealed record DesignBasis(
    SiloMaterials Materials,
    DesignOptions Options,
    Part Part,
    double Thickness,
    double Head,
    ImmutableArray<Situation> Situations
)
{
    private static readonly Situation[] Checked =
    [
        Situation.Uls,
        Situation.Accidental,
        Situation.Seismic,
        Situation.Characteristic,
        Situation.QuasiPermanent,
    ];

    public RegionTendons Tendons { get; init; } = RegionTendons.None;

    public double CrackLimit =>
        Options.CrackWidth
        ?? Math.Min(
            Materials.Exposure.CrackWidth,
            Tendons.AreBonded ? PrestressClauses.BondedCrackWidth : double.PositiveInfinity
        );

    /// <summary>The combination under which cracks are limited, Table 7.1N.</summary>
    public Situation CrackSituation => Tendons.AreBonded ? Situation.Frequent : Situation.QuasiPermanent;

    public int TightnessClass => Part is Part.Wall or Part.Hopper or Part.Slab ? Options.TightnessClass : 0;

    /// <summary>A straight wall of a cell. The product bends it like a slab, EN 1992-1-1 9.6.1(1).</summary>
    public bool IsStraight { get; init; }

    /// <summary>The most tensile characteristic force in each direction, in kN/m, for the least steel.</summary>
    public (double X, double Y) Tension { get; init; }

    /// <summary>By layer. Where it is empty, every face is taken as cracked.</summary>
    public ImmutableArray<FaceTension> FaceTension { get; init; } = [];

    /// <summary>The direction for which a silo that stands was given no bars. The other is still checked.</summary>
    public Direction? Unknown { get; init; }

    /// <summary>
    /// The liner of a wall that stands, with their joint section. The thickness is then that of both.
    /// </summary>
    public (Lining Lining, ShellSection Section)? Lined { get; init; }

    /// <summary>
    /// False where only a verdict is wanted, to which the steel that a design would need adds nothing.
    /// </summary>
    public bool FindsRequiredSteel { get; init; } = true;

    /// <summary>Null where it is not checked.</summary>
    public EarlyCracking? EarlyCracking { get; init; }

    public bool HasConstructionJoint { get; init; }

    public BarPreferences Preferences { get; init; }

    public static DesignBasis Of(AnalysedSilo silo, SiloMaterials materials, Region region)
    {
        var tendons = RegionTendons.Of(silo.Loads.Tendons, region, materials.Persistent);
        IEnumerable<Situation> situations = tendons.AreBonded ? Checked.Append(Situation.Frequent) : Checked;
        double thickness = Math.Round(region.Thickness.ToMillimetres(), 6);
        double surface = silo.Project.Design.LiquidHead switch
        {
            null when silo.Project.Product is null => silo.Geometry.TopLevel,
            null or 0 => region.FromLevel,
            { } liquid => silo.Geometry.FootLevel + liquid,
        };
        double head = Math.Max(0, surface - region.FromLevel).ToMillimetres();
        return new(
            materials,
            silo.Project.Design,
            region.Part,
            thickness,
            head,
            [.. situations.Where(silo.Envelopes.ContainsKey)]
        )
        {
            Tendons = tendons,
            EarlyCracking = EarlyCracking.Of(silo, materials, region),
            HasConstructionJoint = ConstructionJointCheck.IsNeeded(silo, region),
        };
    }

    /// <summary>The sizes and spacings that the hoop or x bars may have, or else the others.</summary>
    public (IReadOnlyList<double> Diameters, IReadOnlyList<double> Spacings) ListsFor(bool alongX) =>
        Options.ListsFor(Enum.Parse<BarPart>(Part.ToString()), alongX);

    public static bool IsUltimate(Situation situation) =>
        situation is Situation.Uls or Situation.Accidental or Situation.Seismic;

    /// <summary>The forces of the model as the section takes them.</summary>
    public Response OnSection(Response forces, Situation situation, LoadPlan loads) =>
        Lined is var (lining, section)
            ? lining.Forces(Known(forces), loads.Cases, section, IsUltimate(situation) ? StrengthsIn(situation) : null)
            : Known(forces);

    /// <summary>The forces without those that only the unknown bars would carry.</summary>
    private Response Known(Response forces) =>
        Unknown switch
        {
            Direction.Hoop => Response.Of(forces.Cases, i => forces[i] with { Nh = 0, Mh = 0, Vh = 0 }),
            Direction.Vertical => Response.Of(forces.Cases, i => forces[i] with { Nv = 0, Mv = 0, Vv = 0 }),
            _ => forces,
        };

    public bool IsKnown(int layer) => Unknown != (ShellSection.IsX(layer) ? Direction.Hoop : Direction.Vertical);

    public DesignStrengths StrengthsIn(Situation situation) =>
        situation switch
        {
            Situation.Accidental => Materials.Accidental,
            Situation.Seismic => Materials.Seismic,
            _ => Materials.Persistent,
        };

    /// <summary>The rules that give a utilisation for each layer of bars.</summary>
    public IEnumerable<SectionCheck> LayerRules(SectionBars bars) =>
        Situations.SelectMany<Situation, SectionCheck>(situation =>
            situation switch
            {
                Situation.Characteristic => [new SteelStressCheck(bars.Section, Materials)],
                Situation.QuasiPermanent or Situation.Frequent => CrackRules(situation, bars.Section),
                _ => UltimateLayerRules(situation, bars),
            }
        );

    /// <summary>The rules on the section as a whole.</summary>
    public IEnumerable<SectionCheck> SectionRules(SectionBars bars) =>
        Situations.SelectMany<Situation, SectionCheck>(situation =>
            situation switch
            {
                Situation.Characteristic => Materials.Exposure.LimitsCompression
                    ? [new ConcreteStressCheck(false, bars.Section, Materials)]
                    : [],
                Situation.QuasiPermanent => [new ConcreteStressCheck(true, bars.Section, Materials)],
                Situation.Frequent => [],
                _ =>
                [
                    new BendingCheck(situation, bars, StrengthsIn(situation)),
                    new StrutCheck(situation, bars, StrengthsIn(situation)),
                    new ShearCheck(situation, bars, StrengthsIn(situation)),
                    .. LinerRules(situation),
                    .. JointRules(situation, bars.Section),
                ],
            }
        );

    private IEnumerable<SectionCheck> CrackRules(Situation situation, ShellSection section)
    {
        if (situation == CrackSituation)
        {
            yield return new CrackWidthCheck(section, this);
        }

        if (situation == Situation.QuasiPermanent && TightnessClass > 1)
        {
            yield return new TightnessCheck(section, this);
        }
    }

    private IEnumerable<SectionCheck> UltimateLayerRules(Situation situation, SectionBars bars)
    {
        if (FindsRequiredSteel)
        {
            yield return new RequiredSteelCheck(situation, bars, StrengthsIn(situation));
        }

        if (LapCheck.Applies(bars.Section))
        {
            yield return new LapCheck(situation, bars, StrengthsIn(situation), Materials);
        }
    }

    private SectionCheck[] LinerRules(Situation situation) =>
        Lined is var (lining, section) ? [new InterfaceCheck(situation, section, lining, StrengthsIn(situation))] : [];

    private SectionCheck[] JointRules(Situation situation, ShellSection section) =>
        HasConstructionJoint && Unknown != Direction.Vertical && section.Y.Area > 0
            ? [new ConstructionJointCheck(situation, section, StrengthsIn(situation))]
            : [];
}
