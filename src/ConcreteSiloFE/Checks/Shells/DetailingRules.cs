using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>The result of one rule, for one layer of bars or for the whole section.</summary>
internal readonly record struct Finding(CheckKind Kind, int? Layer, double Utilisation)
{
    public double Excess => Math.Max(Utilisation - 1, 0);
}

/// <summary>
/// The rules that need no search over the forces: least and most steel, spacing, and room in the thickness.
/// </summary>
internal sealed class DetailingRules(DesignBasis basis, ShellSection section)
{
    private static readonly Formula Half = new(
        Clause.Mechanics,
        "Steel across, for each face",
        "A_s_t",
        "mm²/m",
        (double A_o, double A_i) => (A_o + A_i) / 2
    );

    private static readonly Formula BothFaces = new(
        Clause.Mechanics,
        "Least steel of a single layer, for both faces",
        "A_s_1",
        "mm²/m",
        (double A_s_min) => 2 * A_s_min
    );

    private static readonly Formula OfMinimum = new(
        Clause.Mechanics,
        "The largest of these over the steel provided",
        "u",
        "",
        (double A_s_min, double A_s) => A_s_min / A_s
    );

    private static readonly Formula OfMaximum = new(
        Clause.Mechanics,
        "Utilisation",
        "u",
        "",
        (double A_o, double A_i, double A_s_max) => (A_o + A_i) / A_s_max
    );

    private static readonly Formula OfSpacing = new(
        Clause.Mechanics,
        "Utilisation",
        "u",
        "",
        (double s, double s_max, double phi, double s_min) => Math.Max(s / s_max, (phi + s_min) / s)
    );

    private static readonly Formula OfRoom = new(
        Clause.Mechanics,
        "Covers, bars and the gap between them, over the thickness",
        "u",
        "",
        (double c_o, double phi_o, double c_i, double phi_i, double s_min, double h) =>
            (c_o + phi_o + c_i + phi_i + s_min) / h
    );

    private readonly SteelLimitValues _limits = basis.Materials.Annex.Limits;
    private readonly bool _wall = basis.Part.IsWall();
    private readonly bool _slab = !basis.Part.IsWall() || basis.IsStraight;

    public IEnumerable<Finding> Findings()
    {
        IEnumerable<(CheckKind Kind, int? Layer)> rules = Enumerable
            .Range(0, ShellSection.Layers)
            .Where(layer => section[layer].Area > 0)
            .SelectMany<int, (CheckKind, int?)>(layer =>
                [(CheckKind.MinimumSteel, layer), (CheckKind.BarSpacing, layer), (CheckKind.EarlyCracking, layer)]
            )
            .Where(rule => rule.Item1 != CheckKind.EarlyCracking || basis.EarlyCracking is not null)
            .Append((CheckKind.MaximumSteel, null));
        return (section.X.IsSingle || section.Y.IsSingle ? rules : rules.Append((CheckKind.RoomForBars, null))).Select(
            rule => new Finding(rule.Kind, rule.Layer, Utilisation(rule.Kind, rule.Layer ?? 0, null))
        );
    }

    /// <summary>The steps of a finding, and the clause that decides it.</summary>
    public (ImmutableArray<Step> Steps, Clause Clause) Explain(Finding finding)
    {
        var trace = new Trace();
        Utilisation(finding.Kind, finding.Layer ?? 0, trace);
        if (finding.Kind == CheckKind.EarlyCracking)
        {
            return (trace.Steps, trace.Steps[^1].Clause);
        }

        IEnumerable<Step> cited = trace.Steps.Where(step => step.Clause != Clause.Mechanics);
        return (
            trace.Steps,
            (cited.Where(step => step.Symbol == "A_s_min").MaxBy(step => step.Value) ?? cited.First()).Clause
        );
    }

    /// <summary>The least steel of a layer, in mm²/m. A single layer stands for both faces.</summary>
    public double Minimum(int layer, Trace? trace = null)
    {
        bool alongX = ShellSection.IsX(layer);
        double h = section.Thickness,
            faces = section.Pair(layer).IsSingle ? 2 : 1;
        DesignStrengths materials = basis.Materials.Persistent;

        // Rings and hoppers crack in pure tension, from the product or from restrained shrinkage.
        bool pureTension = basis.Part == Part.Hopper || (_wall && alongX);
        double? tension =
            pureTension ? null
            : alongX ? basis.Tension.X
            : basis.Tension.Y;
        if (tension is { } n)
        {
            trace?.Given(Clause.Mechanics, "Most tensile characteristic force in the zone", "n_Ed", n, "kN/m");
        }

        double least = Cracking.MinimumSteel(h, tension, materials, trace);
        BarPair pair = alongX ? section.Y : section.X;
        double across =
            faces > 1 || pair.IsSingle ? Half.Of(trace, pair.Top.Area, pair.Bottom.Area) : section[layer ^ 2].Area;
        least = Math.Max(least, _wall ? ShellLimits.WallSteel(alongX, h, across, _limits, trace) : 0);
        least = Math.Max(least, _slab ? ShellLimits.SlabSteel(h, section[layer].Axis, across, materials, trace) : 0);
        return faces > 1 ? BothFaces.Of(trace, least) : least;
    }

    /// <summary>Whether the bars of a layer could lie at another spacing.</summary>
    public bool AllowsSpacing(int layer, double spacing) =>
        Spacing(layer, section[layer] with { Spacing = spacing }, null) <= 1;

    private static BarLayer Deeper(BarLayer x, BarLayer y) => x.Cover + x.Diameter >= y.Cover + y.Diameter ? x : y;

    private double Utilisation(CheckKind kind, int layer, Trace? trace) =>
        kind == CheckKind.MinimumSteel ? OfMinimum.Of(trace, Minimum(layer, trace), section[layer].Area)
        : kind == CheckKind.MaximumSteel ? Maximum(trace)
        : kind == CheckKind.EarlyCracking ? basis.EarlyCracking!.Utilisation(basis, section, layer, trace)
        : kind == CheckKind.BarSpacing ? Spacing(layer, section[layer], trace)
        : Room(trace);

    private double Maximum(Trace? trace)
    {
        (BarLayer top, BarLayer bottom) = section.X.Area >= section.Y.Area ? section.X : section.Y;
        return OfMaximum.Of(trace, top.Area, bottom.Area, ShellLimits.MaximumSteel(section.Thickness, _limits, trace));
    }

    private double Spacing(int layer, BarLayer bars, Trace? trace)
    {
        double h = section.Thickness;
        double widest = Math.Min(
            _wall ? ShellLimits.WallSpacing(ShellSection.IsX(layer), h, trace) : double.PositiveInfinity,
            _slab ? ShellLimits.SlabSpacing(h, _limits, trace) : double.PositiveInfinity
        );
        double clear = ShellLimits.ClearDistance(bars.Diameter, basis.Materials.Aggregate, _limits, trace);
        return OfSpacing.Of(trace, bars.Spacing, widest, bars.Diameter, clear);
    }

    private double Room(Trace? trace)
    {
        BarLayer top = Deeper(section.X.Top, section.Y.Top),
            bottom = Deeper(section.X.Bottom, section.Y.Bottom);
        double gap = ShellLimits.ClearDistance(0, basis.Materials.Aggregate, _limits, trace);
        return OfRoom.Of(trace, top.Cover, top.Diameter, bottom.Cover, bottom.Diameter, gap, section.Thickness);
    }
}
