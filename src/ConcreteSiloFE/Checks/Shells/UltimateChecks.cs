using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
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

    /// <summary>The forces, with the tension that links add.</summary>
    public ShellForces Acting(in ShellForces forces, Trace? trace = null) =>
        _links?.WithTrussTension(forces, trace) ?? forces;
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
        ShellForces acting = Acting(forces);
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
        ShellForces acting = Acting(forces, trace);
        double required = Section.Pair(output).IsSingle
            ? Single(acting, output, trace)
            : SandwichSteps.Show(trace, acting, _twoFaced, output, Strengths);
        Use.Of(trace, required, Section[output].Area);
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

/// <summary>The resistance of bars and concrete to the six membrane forces and moments.</summary>
internal sealed class BendingCheck(Situation situation, SectionBars bars, DesignStrengths strengths)
    : LongitudinalCheck(CheckKind.Bending, En1992Clauses.Bending, situation, false, bars, strengths)
{
    public ShellResistance Resistance { get; } = new(bars.Section, strengths);

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = Resistance.Utilisation(Acting(forces));

    public override void Explain(in ShellForces forces, int output, Trace trace) =>
        Resistance.Utilisation(Acting(forces, trace), trace);
}

internal sealed class StrutCheck(Situation situation, SectionBars bars, DesignStrengths strengths)
    : LongitudinalCheck(CheckKind.Struts, En1992Clauses.Struts, situation, false, bars, strengths)
{
    public override bool BarsHelp => false;

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = Membrane.StrutUtilisation(Acting(forces), Section.Thickness, Strengths);

    public override void Explain(in ShellForces forces, int output, Trace trace) =>
        Membrane.StrutUtilisation(Acting(forces, trace), Section.Thickness, Strengths, trace);
}

internal sealed class ShearCheck(Situation situation, SectionBars bars, DesignStrengths strengths)
    : SectionCheck(
        CheckKind.Shear,
        bars.Links is null ? En1992Clauses.ShearWithoutLinks : En1992Clauses.ShearWithLinks,
        situation,
        false
    )
{
    public ShellShear Shear { get; } = new(bars.Section, strengths, bars.Links?.Area ?? 0);

    public override void Evaluate(in ShellForces forces, Span<double> utilisations) =>
        utilisations[0] = Shear.Utilisation(forces);

    public override void Explain(in ShellForces forces, int output, Trace trace) => Shear.Utilisation(forces, trace);
}
