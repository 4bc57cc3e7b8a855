using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Materials;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>A rule on each layer of bars in the cracked elastic state.</summary>
/// <remarks>
/// A light layer facing a heavy one is overstressed long before the section is. It is then left out, if the section
/// does better without it, so that less steel never looks better.
/// </remarks>
internal abstract class StripCheck(
    CheckKind kind,
    Clause clause,
    Situation situation,
    ShellSection section,
    SiloMaterials materials
) : SectionCheck(kind, clause, situation, true)
{
    /// <summary>A layer is light where the far one has this many times its area.</summary>
    private const double Heavier = 2;

    private readonly StripCheck?[] _withoutLight = new StripCheck?[2];

    protected ServiceSection Service { get; } = new(section, materials.Persistent, materials.Creep);

    protected ServiceValues Values { get; } = materials.Annex.Service;

    protected SiloMaterials Materials => materials;

    protected ShellSection Section => section;

    public override void Evaluate(in ShellForces forces, Span<double> utilisations)
    {
        for (int first = 0; first < ShellSection.Layers; first += 2)
        {
            (double top, double bottom) = Along(forces, first);
            double bound = Math.Max(top, bottom) > 0 ? BoundWithoutLight(forces, first) : 0;
            (utilisations[first], utilisations[first + 1]) = (Math.Min(top, bound), Math.Min(bottom, bound));
        }
    }

    public override double Evaluate(in ShellForces forces, int output)
    {
        double own = Utilisation(forces, Service.Strip(forces, ShellSection.IsX(output)), output, null);
        return own > 0 ? Math.Min(own, BoundWithoutLight(forces, output - (output % 2))) : own;
    }

    public override void Explain(in ShellForces forces, int output, Trace trace)
    {
        (StripCheck rule, int layer) = Deciding(forces, output);
        if (rule != this)
        {
            double area = Math.Min(section[output].Area, section[output ^ 1].Area);
            trace.Given(
                Clause.Own,
                "The lighter layer is left out, as the section does better so",
                "A_s_0",
                area,
                "mm²/m"
            );
        }

        rule.Utilisation(forces, rule.Service.Strip(forces, ShellSection.IsX(layer), trace), layer, trace);
    }

    /// <summary>The rule, on these bars or without the light layer, and the face that give a layer's result.</summary>
    protected (StripCheck Rule, int Layer) Deciding(in ShellForces forces, int layer)
    {
        int first = layer - (layer % 2);
        if (WithoutLight(first) is not { } bare)
        {
            return (this, layer);
        }

        (double top, double bottom) = Along(forces, first);
        (double bareTop, double bareBottom) = bare.Along(forces, first);
        return Math.Max(bareTop, bareBottom) < (layer == first ? top : bottom)
            ? (bare, bareTop >= bareBottom ? first : first + 1)
            : (this, layer);
    }

    public bool HasLightLayer(int layer) => WithoutLight(layer - (layer % 2)) is not null;

    /// <summary>The same rule for other bars.</summary>
    protected abstract StripCheck On(ShellSection other);

    protected abstract double Utilisation(in ShellForces forces, in CrackedStrip strip, int layer, Trace? trace);

    private (double Top, double Bottom) Along(in ShellForces forces, int first)
    {
        CrackedStrip strip = Service.Strip(forces, ShellSection.IsX(first));
        return (Utilisation(forces, strip, first, null), Utilisation(forces, strip, first + 1, null));
    }

    private double BoundWithoutLight(in ShellForces forces, int first)
    {
        if (WithoutLight(first) is not { } bare)
        {
            return double.PositiveInfinity;
        }

        (double top, double bottom) = bare.Along(forces, first);
        return Math.Max(top, bottom);
    }

    private StripCheck? WithoutLight(int first)
    {
        int light = section[first].Area < section[first + 1].Area ? first : first + 1;
        bool isLight = section[light].Area > 0 && section[light ^ 1].Area > Heavier * section[light].Area;
        return isLight ? _withoutLight[first / 2] ??= On(section.Without(light)) : null;
    }
}
