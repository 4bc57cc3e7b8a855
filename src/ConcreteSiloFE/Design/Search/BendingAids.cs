using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

internal sealed class BendingAids(BendingCheck check) : SearchAids(check, check.Section.Thickness)
{
    /// <summary>The lever arm over the effective depth, for the estimate.</summary>
    private const double UsualArm = 0.9;

    private readonly BendingCheck _check = check;

    public override bool IsScreened => true;

    /// <summary>
    /// Each face and direction of bars has a maximum of its own, and the highest starts often share one.
    /// </summary>
    public override int Starts => ManyStarts;

    public override bool HasRidge => true;

    public override double Estimate(in ShellForces forces) =>
        Math.Max(
            Along(_check.Section.X, forces.Nx, forces.Mx, forces),
            Along(_check.Section.Y, forces.Ny, forces.My, forces)
        );

    public override bool IsSurelyBelow(in ShellForces forces, double limit) =>
        _check.Resistance.IsSurelyBelow(_check.Acting(forces), limit);

    public override double? Approximate(in ShellForces forces, double limit) =>
        _check.Resistance.Approximate(_check.Acting(forces), limit);

    public override ShellForces Gradient(in ShellForces forces, int output)
    {
        _check.Resistance.Utilisation(_check.Acting(forces), out ShellForces gradient);
        return gradient;
    }

    private double Along(in BarPair pair, double n, double m, in ShellForces forces)
    {
        double h = Thickness;
        double shear = Math.Abs(forces.Nxy);
        BarLayer pulled = pair.Serving(m >= 0, h);
        double couple = 1000 * (Math.Abs(m) + Math.Abs(forces.Mxy)) / (UsualArm * (h - pulled.Axis));
        double tension = ((pair.IsSingle ? 1 : 0.5) * (n + shear)) + couple;
        double ofSteel = 1000 * tension / (pulled.Area * _check.Strengths.Fyd);
        double ofConcrete = (shear - n + (2 * couple)) / (_check.Strengths.Fcd * h);
        return Math.Max(ofSteel, ofConcrete);
    }
}
