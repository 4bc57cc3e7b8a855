using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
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

    /// <summary>
    /// It is slow, and has an <see cref="Estimate"/> and a safe <see cref="IsSurelyBelow"/> that are not.
    /// </summary>
    public virtual bool IsScreened => false;

    /// <summary>More steel lowers the utilisation, so a design can keep a reserve on it.</summary>
    public virtual bool BarsHelp => true;

    /// <summary>
    /// How many combinations the search climbs from at a high point. A rule that is nearly convex needs one.
    /// </summary>
    public virtual int Summits => 1;

    public abstract void Evaluate(in ShellForces forces, Span<double> utilisations);

    /// <summary>One output alone.</summary>
    public virtual double Evaluate(in ShellForces forces, int output)
    {
        Span<double> values = stackalloc double[Outputs];
        Evaluate(forces, values);
        return values[output];
    }

    public abstract void Explain(in ShellForces forces, int output, Trace trace);

    /// <summary>Ranks sets of forces roughly as the utilisation would.</summary>
    public virtual double Estimate(in ShellForces forces) => 0;

    public virtual bool IsSurelyBelow(in ShellForces forces, double limit) => false;

    /// <summary>
    /// The utilisation of forces that are surely below a limit, if it can be had more quickly than in full.
    /// </summary>
    public virtual double? Approximate(in ShellForces forces, double limit) => null;

    /// <summary>
    /// Linear effects that may lead from a summit to a higher one, which its own gradient does not show.
    /// </summary>
    public virtual IEnumerable<ShellForces> Detours(ShellForces summit) => [];

    /// <summary>The linear effect that the utilisation follows near these forces.</summary>
    public virtual ShellForces Gradient(in ShellForces forces, int output, double thickness)
    {
        Span<double> rates = stackalloc double[ShellForces.Count];
        Span<double> moved = [forces.Nx, forces.Ny, forces.Nxy, forces.Mx, forces.My, forces.Mxy, forces.Vx, forces.Vy];
        double here = Evaluate(forces, output);

        // No rule of service depends on the two transverse shears, which come last.
        int count = DesignBasis.IsUltimate(situation) ? ShellForces.Count : ShellForces.Count - 2;
        for (int i = 0; i < count; i++)
        {
            // A step of 2 kPa over the thickness, away from zero, where absolute values have their kink.
            double step = Math.CopySign(0.002 * thickness * (i is >= 3 and < 6 ? thickness / 2000 : 1), moved[i]);
            moved[i] += step;
            rates[i] = (Evaluate(ShellForces.From(moved), output) - here) / step;
            moved[i] -= step;
        }

        return ShellForces.From(rates);
    }
}
