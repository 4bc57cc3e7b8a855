using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Envelopes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Rules;

/// <summary>A section with its links.</summary>
internal sealed record Bars(ShellSection Section, Links? Links = null);

/// <summary>All that the rules of one region depend on, besides its bars and forces. Sizes are in mm.</summary>
/// <param name="Head">The depth of product that the region may lie under.</param>
internal sealed record Setting(
    Materials Materials, DesignOptions Options, Part Part, double Thickness, double Head, ImmutableArray<Situation> Situations)
{
    private static readonly Situation[] Checked =
        [Situation.Uls, Situation.Accidental, Situation.Seismic, Situation.Characteristic, Situation.QuasiPermanent];

    public double CrackLimit => Options.CrackWidth ?? Materials.Exposure.CrackWidth;

    public int TightnessClass => Part is Part.Wall or Part.Hopper or Part.Slab ? Options.TightnessClass : 0;

    /// <summary>A straight wall of a cell. The product bends it like a slab, EN 1992-1-1 9.6.1(1).</summary>
    public bool IsStraight { get; init; }

    /// <summary>The most tensile characteristic force in each direction, in kN/m, for the least steel.</summary>
    public (double X, double Y) Tension { get; init; }

    /// <summary>By layer. Where it is empty, every face is taken as cracked.</summary>
    public ImmutableArray<FaceTension> FaceTension { get; init; } = [];

    /// <summary>The direction for which a silo that stands was given no bars. The other is still checked.</summary>
    public Direction? Unknown { get; init; }

    public static Setting Of(AnalysedSilo silo, Materials materials, Part part, double thickness, double fromLevel) => new(
        materials, silo.Project.Design, part, Math.Round(1000 * thickness, 6), 1000 * (silo.Geometry.TopLevel - fromLevel),
        [.. Checked.Where(silo.Envelopes.ContainsKey)]);

    public static bool IsUltimate(Situation situation) => situation is Situation.Uls or Situation.Accidental or Situation.Seismic;

    /// <summary>The forces without those that only the unknown bars would carry.</summary>
    public Response Known(Response forces) => Unknown switch
    {
        Direction.Hoop => Response.Of(forces.Cases, i => forces[i] with { Nh = 0, Mh = 0, Vh = 0 }),
        Direction.Vertical => Response.Of(forces.Cases, i => forces[i] with { Nv = 0, Mv = 0, Vv = 0 }),
        _ => forces,
    };

    public bool IsKnown(int layer) => Unknown != (ShellSection.IsX(layer) ? Direction.Hoop : Direction.Vertical);

    public DesignStrengths StrengthsIn(Situation situation) => situation switch
    {
        Situation.Accidental => Materials.Accidental,
        Situation.Seismic => Materials.Seismic,
        _ => Materials.Persistent,
    };

    /// <summary>The rules that give a utilisation for each layer of bars.</summary>
    public IEnumerable<Rule> LayerRules(Bars bars) => Situations.SelectMany<Situation, Rule>(situation => situation switch
    {
        Situation.Characteristic => [new SteelStressRule(bars.Section, Materials)],
        Situation.QuasiPermanent when TightnessClass > 1 =>
            [new CrackRule(bars.Section, this), new TightnessRule(bars.Section, this)],
        Situation.QuasiPermanent => [new CrackRule(bars.Section, this)],
        _ => [new RequiredSteelRule(situation, bars, StrengthsIn(situation))],
    });

    /// <summary>The rules on the section as a whole.</summary>
    public IEnumerable<Rule> SectionRules(Bars bars) => Situations.SelectMany<Situation, Rule>(situation => situation switch
    {
        Situation.Characteristic => Materials.Exposure.LimitsCompression ? [new ConcreteStressRule(false, bars.Section, Materials)] : [],
        Situation.QuasiPermanent => [new ConcreteStressRule(true, bars.Section, Materials)],
        _ =>
        [
            new SectionRule(situation, bars, StrengthsIn(situation)),
            new StrutRule(situation, bars, StrengthsIn(situation)),
            new ShearRule(situation, bars, StrengthsIn(situation)),
        ],
    });
}
