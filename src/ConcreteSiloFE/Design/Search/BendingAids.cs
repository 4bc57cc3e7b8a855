using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

internal sealed class BendingAids(BendingCheck check) : SearchAids(check, check.Section.Thickness)
{
    private readonly BendingCheck _check = check;

    public override bool IsScreened => true;

    /// <summary>
    /// Each face and direction of bars has a maximum of its own, and the highest starts often share one.
    /// </summary>
    public override int Starts => ManyStarts;

    public override bool HasRidge => true;

    public override bool IsSurelyBelow(in ShellForces forces, double limit) =>
        _check.Resistance.IsSurelyBelow(_check.Acting(forces), limit);

    public override ShellForces Gradient(in ShellForces forces, int output) => _check.WithGradient(forces).Gradient;
}
