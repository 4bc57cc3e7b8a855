using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>Stresses and cracks of a shell in service. The concrete takes no tension.</summary>
internal sealed class ServiceSection(ShellSection section, DesignStrengths materials, double creep)
{
    private static readonly Facet[] Facets = Facet.Fan(8);

    private static readonly Formula ModularRatio = new(
        Clause.Mechanics,
        "Modular ratio; creep counts under lasting load",
        "alpha",
        "",
        (double E_s, double E_cm, double varphi) => E_s / E_cm * (1 + varphi)
    );

    private static readonly Formula Uncracked = new(
        Clause.Mechanics,
        "Tension in the uncracked section; m is positive where it pulls this face",
        "sigma_ct",
        "MPa",
        (double n, double m, double h) => (n / h) + (6000 * m / Math.Pow(h, 2))
    );

    private static readonly Formula StrainShape = new(
        En1992Clauses.CrackWidth,
        "Factor for the distribution of strain",
        "k_2",
        "",
        (double sigma_1, double sigma_2) => (sigma_1 + Math.Max(sigma_2, 0)) / (2 * sigma_1)
    );

    private static readonly Formula NoCrack = new(
        En1992Clauses.CrackWidth,
        "The face or its bars are in compression: no crack",
        "w_k",
        "mm",
        () => 0.0
    );

    private readonly double _h = section.Thickness;
    private readonly double _shortTerm = ModularRatio.Of(null, SteelMaterial.Es, materials.Concrete.Ecm, 0);
    private readonly double _longTerm = ModularRatio.Of(null, SteelMaterial.Es, materials.Concrete.Ecm, creep);
    private readonly BarLayer[] _layers = [section[0], section[1], section[2], section[3]];
    private readonly BarLayer[] _serving =
    [
        .. Enumerable
            .Range(0, ShellSection.Layers)
            .Select(n => section.Pair(n).Serving(ShellSection.IsTop(n), section.Thickness)),
    ];
    private readonly BarPair[] _across = [.. Facets.Select(facet => Across(section, facet, null))];

    /// <summary>The facets on which the concrete is checked, each with the bars across it.</summary>
    public IEnumerable<(Facet Facet, BarPair Bars)> Cuts => Facets.Zip(_across);

    public double ModularRatioFor(bool longTerm) => longTerm ? _longTerm : _shortTerm;

    /// <summary>The tension in MPa at a face if the section has not cracked.</summary>
    public static double UncrackedStress(in ShellForces forces, int layer, double h, Trace? trace = null)
    {
        (double n, double m) = StripForces.Along(forces, ShellSection.IsX(layer), h);
        return Uncracked.Of(trace, n, ShellSection.IsTop(layer) ? m : -m, h);
    }

    /// <summary>
    /// The same at both faces, without the formula, which is too slow for every combination at every point.
    /// </summary>
    public static (double Top, double Bottom) UncrackedStresses(in ShellForces forces, bool alongX, double h)
    {
        (double n, double m) = StripForces.Along(forces, alongX, h);
        return ((n / h) + (6000 * m / (h * h)), (n / h) - (6000 * m / (h * h)));
    }

    /// <summary>The long-term state along x or y.</summary>
    public CrackedStrip Strip(in ShellForces forces, bool alongX, Trace? trace = null)
    {
        (double n, double m) = StripForces.Along(forces, alongX, _h, trace);
        BarPair bars = alongX ? section.X : section.Y;
        var strip = CrackedStrip.Solve(_h, bars, _longTerm, n, m);
        if (trace is not null)
        {
            ModularRatio.Of(trace, SteelMaterial.Es, materials.Concrete.Ecm, creep);
            StripSteps.State(trace, strip, bars);
        }

        return strip;
    }

    /// <summary>The stress in MPa of the bars that serve a layer's face, tension positive.</summary>
    public double SteelStress(in CrackedStrip strip, int layer, Trace? trace = null) =>
        StripSteps.BarStress(
            trace,
            strip,
            ShellSection.IsTop(layer),
            trace is null ? _serving[layer].Axis : Bars(layer, trace).Axis
        );

    /// <summary>The largest compression in MPa on any facet.</summary>
    public double ConcreteStress(in ShellForces forces, bool longTerm, Trace? trace = null)
    {
        (CrackedStrip Strip, int Facet) worst = default;
        double ratio = ModularRatioFor(longTerm);
        for (int i = 0; i < Facets.Length; i++)
        {
            var strip = CrackedStrip.Solve(_h, _across[i], ratio, forces.Normal(Facets[i]), forces.Moment(Facets[i]));
            worst = i == 0 || strip.ConcreteStress > worst.Strip.ConcreteStress ? (strip, i) : worst;
        }

        if (trace is not null)
        {
            FacetSteps.Forces(trace, forces, Facets[worst.Facet]);
            ModularRatio.Of(trace, SteelMaterial.Es, materials.Concrete.Ecm, longTerm ? creep : 0);
            StripSteps.State(trace, worst.Strip, Across(section, Facets[worst.Facet], trace));
            StripSteps.ConcreteStress(trace, worst.Strip);
        }

        return worst.Strip.ConcreteStress;
    }

    /// <summary>
    /// The state in which a layer's face cracks widest. Unequal strains bring cracks closer together, so 7.3.4 can
    /// give narrower ones under more moment, or with more steel at the far face. Neither is relied on.
    /// </summary>
    /// <remarks>The crack of a single layer as a tie is weighed by <paramref name="tieShare"/>.</remarks>
    public Crack WidestCrack(in ShellForces forces, in CrackedStrip strip, int layer, double tieShare = 1)
    {
        var own = new Crack(strip, CrackWidth(strip, layer), false);
        (double n, double m) = StripForces.Along(forces, ShellSection.IsX(layer), _h);
        if (n <= 0)
        {
            return own;
        }

        Crack widest = own;
        ref readonly BarLayer near = ref _layers[layer];
        ref readonly BarLayer far = ref _layers[layer ^ 1];
        bool top = ShellSection.IsTop(layer);
        TryLessMoment(ref widest, strip, layer, n, false);
        if (near.Area > 0 && far.Area > near.Area)
        {
            var even = CrackedStrip.Solve(_h, Evened(layer), _longTerm, n, m);
            if (Math.Min(strip.BarStress(top, near.Axis), strip.BarStress(!top, far.Axis)) > 0)
            {
                Try(ref widest, even, layer, true);
            }

            TryLessMoment(ref widest, even, layer, n, true);
        }

        return IsSingle(layer) && tieShare * widest.Width <= own.Width ? own : widest;
    }

    /// <summary>Shows a state that <see cref="WidestCrack"/> took in place of the real one.</summary>
    public void Explain(in Crack crack, int layer, Trace trace) =>
        StripSteps.State(trace, crack.Strip, crack.IsEvened ? Evened(layer) : section.Pair(layer));

    /// <summary>The width in mm, at a layer's face, of the cracks that its bars cross.</summary>
    public double CrackWidth(in CrackedStrip strip, int layer, Trace? trace = null)
    {
        double face = strip.BarStress(ShellSection.IsTop(layer), 0);
        if (face <= 0)
        {
            return trace is null ? 0 : NoCrack.Of(trace);
        }

        ref readonly BarLayer bars = ref _serving[layer];
        double x = strip.CompressionDepth();
        bool single = IsSingle(layer),
            through = strip.AtTop == strip.AtBottom;
        if (single && !through && bars.Axis > _h / 3)
        {
            return Cracking.WidthAwayFromBars(face, _h, Math.Max(x, 0), trace);
        }

        double stress = SteelStress(strip, layer, trace);
        if (stress <= 0)
        {
            return NoCrack.Of(trace);
        }

        double depth = single && through ? _h : Cracking.TensionDepth(bars.Axis, _h, x, trace);
        double k2 = StrainShape.Of(trace, Math.Max(strip.AtTop, strip.AtBottom), Math.Min(strip.AtTop, strip.AtBottom));
        return Cracking.Width(new CrackState(bars, stress, _h, x, depth, k2), materials, trace).Width;
    }

    private static BarPair Across(ShellSection section, Facet facet, Trace? trace) =>
        new(
            FacetSteps.Blend(trace, section.X.Top, section.Y.Top, facet, true),
            FacetSteps.Blend(trace, section.X.Bottom, section.Y.Bottom, facet, false)
        );

    /// <summary>The bars of a layer's direction, with no more at the far face than in that layer.</summary>
    private BarPair Evened(int layer)
    {
        BarLayer near = section[layer],
            far = section[layer ^ 1] with { Area = near.Area };
        return ShellSection.IsTop(layer) ? new BarPair(near, far) : new BarPair(far, near);
    }

    /// <summary>The same tension alone, and with the moment at which hc,ef starts to fall.</summary>
    private void TryLessMoment(ref Crack widest, in CrackedStrip strip, int layer, double n, bool evened)
    {
        bool top = ShellSection.IsTop(layer);
        ref readonly BarLayer near = ref _layers[layer];
        ref readonly BarLayer far = ref _layers[layer ^ 1];
        double kink = Math.Max(1 - (_h / (3 * Math.Min(2.5 * _serving[layer].Axis, _h / 2))), 0);
        bool isBent = strip.BarStress(!top, 0) < kink * strip.BarStress(top, 0) && !IsSingle(layer);
        foreach (double ratio in isBent ? [1, kink] : (ReadOnlySpan<double>)[1])
        {
            double ofNear = near.Area * double.Lerp(1, ratio, near.Axis / _h);
            double ofFar = (evened ? near.Area : far.Area) * double.Lerp(ratio, 1, far.Axis / _h);
            double stress = 1000 * n / (ofNear + ofFar);
            (double atTop, double atBottom) = top ? (stress, ratio * stress) : (ratio * stress, stress);
            Try(ref widest, strip with { AtTop = atTop, AtBottom = atBottom }, layer, evened);
        }
    }

    private void Try(ref Crack widest, in CrackedStrip strip, int layer, bool evened)
    {
        double width = CrackWidth(strip, layer);
        widest = width > widest.Width ? new Crack(strip, width, evened) : widest;
    }

    private bool IsSingle(int layer) => _layers[layer].Area == 0 || _layers[layer ^ 1].Area == 0;

    private BarLayer Bars(int layer, Trace trace) =>
        FacetSteps.Serving(trace, section.Pair(layer), ShellSection.IsTop(layer), _h);
}

/// <summary>A crack, with the state that opens it.</summary>
/// <param name="Strip">The state.</param>
/// <param name="Width">In mm.</param>
/// <param name="IsEvened">The far face was taken to have no more steel than this one.</param>
internal readonly record struct Crack(CrackedStrip Strip, double Width, bool IsEvened);
