using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Prestress;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>A rule on the bars at the ultimate limit state, where links that work add to their tension.</summary>
internal abstract class LongitudinalCheck(
    CheckKind kind,
    Clause clause,
    Situation situation,
    bool byLayer,
    SectionBars bars,
    DesignStrengths strengths
) : SectionCheck(kind, clause, situation, byLayer)
{
    private readonly ShellShear? _links = bars.Links is { } links
        ? new ShellShear(bars.Section, strengths, links.Area)
        : null;

    public ShellSection Section { get; } = bars.Section;

    public DesignStrengths Strengths => strengths;

    public bool HasLinks => _links is not null;

    /// <summary>The forces, with the tension that links add.</summary>
    public ShellForces Acting(in ShellForces forces, Trace? trace = null) =>
        _links?.WithTrussTension(forces, trace) ?? forces;

    protected UtilisationBound OnActing(UtilisationBound bound) =>
        _links is null ? bound : new BeforeTrussBound(bound, _links);
}

/// <summary>The steel that the sandwich needs in each layer, over the steel provided.</summary>
internal sealed class RequiredSteelCheck : LongitudinalCheck
{
    private static readonly Formula Use = new(
        En1992Clauses.MembraneSteel,
        "Steel required over steel provided",
        "u",
        "",
        (double A_s_req, double A_s) => A_s_req / A_s
    );

    private static readonly Formula TendonShare = new(
        PrestressClauses.Ultimate,
        "Tension that the tendons take beyond their prestress",
        "T_p",
        "kN/m",
        (double n_h, double n_hv, double A_p, double Delta_sigma_p) =>
            Math.Min(Math.Max(n_h + Math.Abs(n_hv), 0), A_p * Delta_sigma_p / 1000)
    );

    private static readonly Formula ForceLeft = new(
        Clause.Mechanics,
        "Left to the bars and the concrete, from here on",
        "n_h",
        "kN/m",
        (double n_h, double T_p) => n_h - T_p
    );

    private static readonly Formula MomentLeft = new(
        Clause.Mechanics,
        "Left to the bars and the concrete, from here on",
        "m_h",
        "kNm/m",
        (double m_h, double T_p, double z_p) => m_h - (T_p * z_p / 1000)
    );

    private readonly ShellSection _twoFaced;
    private readonly Sandwich? _sandwich;
    private readonly bool _hasSingle;

    public RequiredSteelCheck(Situation situation, SectionBars bars, DesignStrengths strengths)
        : base(CheckKind.RequiredSteel, En1992Clauses.MembraneSteel, situation, true, bars, strengths)
    {
        (BarPair x, BarPair y) = (Section.X, Section.Y);
        _hasSingle = x.IsSingle || y.IsSingle;
        _twoFaced = Section with { X = x.IsSingle ? y : x, Y = y.IsSingle ? x : y };
        _sandwich = x.IsSingle && y.IsSingle ? null : new Sandwich(_twoFaced, strengths);
    }

    public override void Evaluate(in ShellForces forces, Span<double> utilisations)
    {
        ShellForces acting = BeyondTendons(Acting(forces), null);
        SteelAreas areas = _sandwich?.Design(acting).Areas ?? default;
        for (int layer = 0; layer < ShellSection.Layers; layer++)
        {
            double provided = Section[layer].Area;
            utilisations[layer] =
                provided == 0
                    ? 0
                    : (_hasSingle && Section.Pair(layer).IsSingle ? Single(acting, layer) : areas[layer]) / provided;
        }
    }

    public override void Explain(in ShellForces forces, int output, Trace trace)
    {
        ShellForces acting = BeyondTendons(Acting(forces, trace), trace);
        double required = Section.Pair(output).IsSingle
            ? Single(acting, output, trace)
            : SandwichSteps.Show(trace, acting, _twoFaced, output, Strengths);
        Use.Of(trace, required, Section[output].Area);
    }

    public override UtilisationBound? NewBound() =>
        _hasSingle || !Section.Tendons.IsEmpty ? null : OnActing(new SandwichBound(Section, Strengths));

    private ShellForces BeyondTendons(ShellForces f, Trace? trace)
    {
        foreach (SteelLayer tendons in Section.Tendons)
        {
            double taken = TendonShare.Of(trace, f.Nx, f.Nxy, tendons.Area, tendons.Tension(Strengths));
            f = f with { Nx = ForceLeft.Of(trace, f.Nx, taken), Mx = MomentLeft.Of(trace, f.Mx, taken, tendons.Level) };
        }

        return f;
    }

    private double Single(in ShellForces forces, int layer, Trace? trace = null) =>
        SingleLayer.Required(
            forces,
            ShellSection.IsX(layer),
            Section.Thickness,
            Section.Level(layer),
            Strengths,
            trace
        );
}

/// <summary>The resistance of bars and concrete to the six membrane forces and moments. It is for one thread.</summary>
internal sealed class BendingCheck(Situation situation, SectionBars bars, DesignStrengths strengths)
    : LongitudinalCheck(CheckKind.Bending, En1992Clauses.Bending, situation, false, bars, strengths)
{
    private const int MostRemembered = 4000;

    private readonly Dictionary<ShellForces, (double, ShellForces)> _solved = [];

    public ShellResistance Resistance { get; } = new(bars.Section, strengths);

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = WithGradient(forces).Utilisation;

    /// <summary>
    /// The search asks for the utilisation of some forces and later for its gradient. One solve gives both.
    /// </summary>
    public (double Utilisation, ShellForces Gradient) WithGradient(in ShellForces forces)
    {
        if (!_solved.TryGetValue(forces, out (double, ShellForces) found))
        {
            found = (Resistance.Utilisation(Acting(forces), out ShellForces gradient), gradient);
            if (_solved.Count < MostRemembered)
            {
                _solved[forces] = found;
            }
        }

        return found;
    }

    public override void Explain(in ShellForces forces, int output, Trace trace) =>
        Resistance.Utilisation(Acting(forces, trace), trace);

    public override UtilisationBound NewBound() => OnActing(new BendingBound(Section, Strengths));
}

internal sealed class StrutCheck(Situation situation, SectionBars bars, DesignStrengths strengths)
    : LongitudinalCheck(CheckKind.Struts, En1992Clauses.Struts, situation, false, bars, strengths)
{
    private static readonly Formula BesideDucts = new(
        PrestressClauses.Ducts,
        "Thickness beside the ducts",
        "h",
        "mm",
        (double h, double b_d) => h - b_d
    );

    public override bool BarsHelp => false;

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = Membrane.StrutUtilisation(Acting(forces), Width(null), Strengths);

    public override void Explain(in ShellForces forces, int output, Trace trace) =>
        Membrane.StrutUtilisation(Acting(forces, trace), Width(trace), Strengths, trace);

    public override UtilisationBound NewBound() => OnActing(new StrutBound(Width(null), Strengths));

    private double Width(Trace? trace) =>
        Section.Ducts is { } ducts ? BesideDucts.Of(trace, Section.Thickness, ducts.Lost) : Section.Thickness;
}

internal sealed class ShearCheck(Situation situation, SectionBars bars, DesignStrengths strengths)
    : SectionCheck(
        CheckKind.Shear,
        bars.Links is not null ? En1992Clauses.ShearWithLinks
            : strengths.AggregateInShear is null ? En1992Clauses.ShearWithoutLinks
            : En1992Clauses.ShearOf2023,
        situation,
        false
    )
{
    private static readonly Formula BetweenDucts = new(
        PrestressClauses.Ducts,
        "Shear along the ducts, on the concrete between them, from here on",
        "v_h",
        "kN/m",
        (double v_h, double s, double b_d) => v_h * s / (s - b_d)
    );

    private readonly HoopDucts? _ducts = bars.Section.Ducts;

    public ShellShear Shear { get; } = new(bars.Section, strengths, bars.Links?.Area ?? 0);

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = Shear.Utilisation(Acting(forces, null));

    public override void Explain(in ShellForces forces, int output, Trace trace) =>
        Shear.Utilisation(Acting(forces, trace), trace);

    public override UtilisationBound? NewBound() => _ducts is null ? new ShearBound(Shear) : null;

    /// <inheritdoc cref="ShellShear.UpperBound"/>
    public double UpperBound(in ShellForces forces) =>
        _ducts is null ? Shear.UpperBound(forces) : Shear.UpperBound(Acting(forces, null));

    private ShellForces Acting(in ShellForces forces, Trace? trace) =>
        _ducts is null ? forces : forces with { Vx = BetweenDucts.Of(trace, forces.Vx, _ducts.Spacing, _ducts.Lost) };
}
