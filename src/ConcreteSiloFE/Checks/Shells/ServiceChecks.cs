using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Materials;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>
/// Tightness classes 2 and 3: either enough of the section stays in compression, or it does not crack.
/// </summary>
internal sealed class TightnessCheck(ShellSection section, DesignBasis basis)
    : StripCheck(CheckKind.Tightness, En1992Clauses.Tightness, Situation.QuasiPermanent, section, basis.Materials)
{
    private static readonly Formula Alone = new(
        En1992Clauses.Tightness,
        "Uncracked, or with enough in compression",
        "u",
        "",
        (double sigma_ct, double f_ctk, double x_min, double x) =>
            x > 0 ? Math.Min(Math.Max(sigma_ct, 0) / f_ctk, x_min / x) : Math.Max(sigma_ct, 0) / f_ctk
    );

    private static readonly Formula InTurn = new(
        En1992Clauses.Tightness,
        "Cracks that open from each face in turn go right through",
        "u",
        "",
        (double u, double sigma_ct, double sigma_alt, double f_ctk) =>
            Math.Max(u, Math.Min(sigma_ct, sigma_alt) / f_ctk)
    );

    protected override StripCheck On(ShellSection other) => new TightnessCheck(other, basis);

    protected override double Utilisation(in ShellForces forces, in CrackedStrip strip, int layer, Trace? trace)
    {
        double stress = ServiceSection.UncrackedStress(forces, layer, strip.Thickness, trace);
        double strength = Materials.Concrete.Fctk005,
            least = Cracking.TightDepth(strip.Thickness, Values, trace);
        double alone = Alone.Of(trace, stress, strength, least, strip.CompressionDepth());
        return basis.FaceTension.IsEmpty
            ? alone
            : InTurn.Of(trace, alone, stress, basis.FaceTension[layer].ShowBoth(trace), strength);
    }
}

internal sealed class SteelStressCheck(ShellSection section, SiloMaterials materials)
    : StripCheck(CheckKind.SteelStress, En1992Clauses.SteelStressLimit, Situation.Characteristic, section, materials)
{
    private static readonly Formula Ratio = new(
        En1992Clauses.SteelStressLimit,
        "Steel stress over its limit",
        "u",
        "",
        (double sigma_s, double k_3, double f_yk) => Math.Max(sigma_s, 0) / (k_3 * f_yk)
    );

    public override UtilisationBound? NewBound()
    {
        double[] limits =
        [
            .. Enumerable.Range(0, ShellSection.Layers).Select(layer => Values.SteelCharacteristic * Yield(layer)),
        ];
        return Section.HasSingleLayer
            ? null
            : new SteelStressBound(Section, Service.ModularRatioFor(longTerm: true), limits, layer =>
                !HasLightLayer(layer)
            );
    }

    protected override StripCheck On(ShellSection other) => new SteelStressCheck(other, Materials);

    protected override double Utilisation(in ShellForces forces, in CrackedStrip strip, int layer, Trace? trace) =>
        Ratio.Of(trace, Service.SteelStress(strip, layer, trace), Values.SteelCharacteristic, Yield(layer));

    private double Yield(int layer) =>
        (
            Section.Pair(layer).Serving(ShellSection.IsTop(layer), Section.Thickness).Quality?.Grade ?? Materials.Steel
        ).Fyk;
}

internal sealed class ConcreteStressCheck(bool longTerm, ShellSection section, SiloMaterials materials)
    : SectionCheck(
        longTerm ? CheckKind.LongTermStress : CheckKind.ConcreteStress,
        En1992Clauses.StressLimits,
        longTerm ? Situation.QuasiPermanent : Situation.Characteristic,
        false
    )
{
    private static readonly Formula Ratio = new(
        En1992Clauses.StressLimits,
        "Concrete stress over its limit",
        "u",
        "",
        (double sigma_c, double k, double f_ck) => sigma_c / (k * f_ck)
    );

    private readonly ServiceSection _service = new(section, materials.Persistent, materials.Creep);

    public override bool BarsHelp => false;

    private double Share =>
        longTerm ? materials.Annex.Service.ConcreteQuasiPermanent : materials.Annex.Service.ConcreteCharacteristic;

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = Utilisation(forces, null);

    public override void Explain(in ShellForces forces, int output, Trace trace) => Utilisation(forces, trace);

    public override UtilisationBound? NewBound() =>
        section.HasSingleLayer
            ? null
            : new ConcreteStressBound(
                _service,
                section.Thickness,
                _service.ModularRatioFor(longTerm),
                Share * materials.Concrete.Fck
            );

    private double Utilisation(in ShellForces forces, Trace? trace) =>
        Ratio.Of(trace, _service.ConcreteStress(forces, longTerm, trace), Share, materials.Concrete.Fck);
}
