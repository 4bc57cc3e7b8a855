using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Prestress;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>The crack width at each face under lasting load, over its limit.</summary>
internal sealed class CrackWidthCheck(ShellSection section, DesignBasis basis)
    : StripCheck(CheckKind.CrackWidth, En1992Clauses.CrackWidth, basis.CrackSituation, section, basis.Materials)
{
    private static readonly Formula Use = new(
        En1992Clauses.CrackLimits,
        "Utilisation",
        "u",
        "",
        (double w_k, double w_max) => w_k / w_max
    );

    private static readonly Formula PartUse = new(Clause.Own, "Utilisation", "u", "", (double k_cr, double u_w) =>
        k_cr * u_w
    );

    private static readonly Formula AtYield = new(
        Clause.Own,
        "The bars yield, so no width holds. What follows is the state as they reach fyk",
        "k_y",
        "",
        (double f_yk, double sigma_s) => f_yk / sigma_s
    );

    private static readonly Formula YieldedUse = new(
        Clause.Own,
        "Utilisation of bars that yield",
        "u",
        "",
        (double w_k, double w_max, double k_y) => Math.Max(w_k / w_max, 1) / k_y
    );

    // It eases gradually, so that a slight change of load cannot decide the check.
    private static readonly Formula Eased = new(
        Clause.Own,
        "Limit, eased from xmin to 1.5 xmin unless cracks from both faces meet",
        "w_max",
        "mm",
        (double w_k1, double w_0, double x, double x_min, double k_cr) =>
            Math.Min(w_k1, w_0)
            + (Math.Max(w_0 - w_k1, 0) * Math.Min(Math.Max(2 * ((x / x_min) - 1), 0), 1) * (1 - k_cr))
    );

    private readonly Shares[] _shares = [.. Enumerable.Range(0, ShellSection.Layers).Select(i => Shares.Of(basis, i))];

    /// <summary>
    /// A layer's utilisation never falls as the tension along it, or the moment that pulls its face, rises.
    /// </summary>
    public bool RisesWithBothForces(int layer) =>
        basis.TightnessClass == 0 && !Section.Pair(layer).IsSingle && !HasLightLayer(layer);

    /// <summary>
    /// The width behind a utilisation, in mm; null where the limit varies, or the bars may have yielded.
    /// </summary>
    public double? WidthAt(double utilisation) =>
        basis.TightnessClass == 0 && utilisation < 1 ? utilisation * basis.CrackLimit : null;

    /// <summary>The width in mm; null where the bars yield.</summary>
    public double? Width(in ShellForces forces, int layer)
    {
        (StripCheck deciding, int face) = Deciding(forces, layer);
        var rule = (CrackWidthCheck)deciding;
        if (_shares[face].Face == 0)
        {
            return 0;
        }

        CrackedStrip strip = rule.Service.Strip(forces, ShellSection.IsX(face));
        Crack crack = rule.Widest(forces, strip, face);
        double share = rule.IsTie(crack, strip, face) ? _shares[face].Middle : _shares[face].Face;
        return rule.Service.SteelStress(crack.Strip, face) > Materials.Steel.Fyk ? null : share * crack.Width;
    }

    public override UtilisationBound? NewBound()
    {
        CrackLimit LimitAt(Shares shares)
        {
            if (basis.TightnessClass == 0)
            {
                return new CrackLimit(shares.Face, basis.CrackLimit);
            }

            double tight = Cracking.TightLimit(basis.Head, Section.Thickness, Values);
            double easing = Math.Max(basis.CrackLimit - tight, 0) * (1 - shares.Both);
            return new CrackLimit(
                shares.Face,
                Math.Min(tight, basis.CrackLimit),
                easing,
                Cracking.TightDepth(Section.Thickness, Values)
            );
        }

        double ratio = Service.ModularRatioFor(longTerm: true);
        return Section.HasSingleLayer
            ? null
            : new CrackBound(Section, Materials.Persistent, ratio, [.. _shares.Select(LimitAt)], layer =>
                !HasLightLayer(layer)
            );
    }

    protected override StripCheck On(ShellSection other) => new CrackWidthCheck(other, basis);

    protected override double Utilisation(in ShellForces forces, in CrackedStrip strip, int layer, Trace? trace)
    {
        if (_shares[layer].Face == 0)
        {
            return trace is null ? 0 : PartUse.Of(trace, ShareOf(layer, false, trace), 0);
        }

        Crack crack = Widest(forces, strip, layer);
        double limit = Limit(strip, layer, trace);
        if (trace is not null && crack.Strip != strip)
        {
            const string Title =
                "Less moment, or less steel at the far face, gives wider cracks, and is taken. Axial force";
            double n = StripForces.Along(forces, ShellSection.IsX(layer), strip.Thickness).N;
            trace.Given(Clause.Own, Title, "n", n, "kN/m");
            Service.Explain(crack, layer, trace);
        }

        bool isTie = IsTie(crack, strip, layer);
        double share = isTie ? _shares[layer].Middle : _shares[layer].Face;
        if (trace is null || share == 1)
        {
            return share * OfCrack(crack, layer, limit, trace);
        }

        var whole = new Trace();
        double utilisation = OfCrack(crack, layer, limit, whole);
        trace.Add(whole, "Utilisation if the face is cracked", "u_w");
        return PartUse.Of(trace, ShareOf(layer, isTie, trace), utilisation);
    }

    private Crack Widest(in ShellForces forces, in CrackedStrip strip, int layer) =>
        Service.WidestCrack(forces, strip, layer, _shares[layer].Middle / _shares[layer].Face);

    private bool IsTie(in Crack crack, in CrackedStrip strip, int layer) =>
        Section.Pair(layer).IsSingle && crack.Strip != strip;

    private double OfCrack(in Crack crack, int layer, double limit, Trace? trace)
    {
        double fyk = Materials.Steel.Fyk;
        if (Service.SteelStress(crack.Strip, layer) <= fyk)
        {
            return Use.Of(trace, trace is null ? crack.Width : Service.CrackWidth(crack.Strip, layer, trace), limit);
        }

        double scale = AtYield.Of(trace, fyk, Service.SteelStress(crack.Strip, layer, trace));
        CrackedStrip yielding = StripSteps.Scaled(trace, crack.Strip, scale);
        return YieldedUse.Of(trace, Service.CrackWidth(yielding, layer, trace), limit, scale);
    }

    private double Limit(in CrackedStrip strip, int layer, Trace? trace)
    {
        Clause source =
            basis.Options.CrackWidth is not null ? Clause.Mechanics
            : basis.Tendons.AreBonded ? PrestressClauses.Cracks
            : En1992Clauses.CrackLimits;
        trace?.Given(source, "Limit on the crack width", "w_max", basis.CrackLimit, "mm");
        if (basis.TightnessClass == 0)
        {
            return basis.CrackLimit;
        }

        trace?.Given(Clause.Mechanics, "Head of liquid at the foot of the zone", "h_D", basis.Head, "mm");
        double tight = Cracking.TightLimit(basis.Head, strip.Thickness, Values, trace);
        double least = Cracking.TightDepth(strip.Thickness, Values, trace);
        if (trace is not null && !basis.FaceTension.IsEmpty)
        {
            Cracking.CrackedShare(basis.FaceTension[layer].ShowBoth(trace), Materials.Concrete, trace);
        }

        return Eased.Of(trace, tight, basis.CrackLimit, strip.CompressionDepth(), least, _shares[layer].Both);
    }

    private double ShareOf(int layer, bool isTie, Trace trace)
    {
        FaceTension tension = basis.FaceTension[layer];
        return Cracking.CrackedShare(
            isTie ? tension.ShowMiddle(trace) : tension.ShowFace(trace),
            Materials.Concrete,
            trace
        );
    }

    /// <summary>How far each tension of a <see cref="FaceTension"/> counts as cracking, from 0 to 1.</summary>
    private readonly record struct Shares(double Face, double Middle, double Both)
    {
        public static Shares Of(DesignBasis basis, int layer)
        {
            if (basis.FaceTension.IsEmpty)
            {
                return new Shares(1, 1, 0);
            }

            double Share(double tension) => Cracking.CrackedShare(tension, basis.Materials.Concrete);
            FaceTension at = basis.FaceTension[layer];
            return new Shares(Share(at.Face), Share(Math.Min(at.Middle, at.Face)), Share(at.Both));
        }
    }
}
