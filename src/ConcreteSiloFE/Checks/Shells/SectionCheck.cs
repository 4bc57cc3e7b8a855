using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>
/// A check of given bars against one set of forces. It gives one utilisation, or one for each layer of bars.
/// </summary>
internal abstract class SectionCheck(CheckKind kind, Clause clause, Situation situation, bool byLayer)
{
    public CheckKind Kind => kind;

    public Clause Clause => clause;

    public Situation Situation => situation;

    public bool ByLayer => byLayer;

    public int Outputs => byLayer ? ShellSection.Layers : 1;

    /// <summary>More steel lowers the utilisation, so a design can keep a reserve on it.</summary>
    public virtual bool BarsHelp => true;

    public abstract void Evaluate(in ShellForces forces, Span<double> utilisations);

    /// <summary>One output alone.</summary>
    public virtual double Evaluate(in ShellForces forces, int output)
    {
        Span<double> values = stackalloc double[Outputs];
        Evaluate(forces, values);
        return values[output];
    }

    /// <summary>A quick upper bound on its outputs; null where it has none for these bars.</summary>
    public virtual UtilisationBound? NewBound() => null;

    public abstract void Explain(in ShellForces forces, int output, Trace trace);
}
