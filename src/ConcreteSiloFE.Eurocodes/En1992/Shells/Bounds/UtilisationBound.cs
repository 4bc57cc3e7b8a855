using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>
/// Upper bounds on the utilisations of one rule, for eight sets of forces at once. They only spare the rule itself
/// where it cannot govern. A bound is infinite where its shorter way does not hold.
/// </summary>
internal abstract class UtilisationBound
{
    /// <summary>
    /// Whether a finite bound is within a few per cent of the utilisation, and so may be shown for it.
    /// </summary>
    public virtual bool IsClose(int output) => true;

    public abstract void Evaluate(in EightForces f, Span<Floats> bounds);
}

/// <summary>A rule that links add tension to, once the concrete nears its resistance to shear.</summary>
internal sealed class BeforeTrussBound(UtilisationBound rule, ShellShear shear) : UtilisationBound
{
    private readonly ShearBound _shear = new(shear);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        rule.Evaluate(f, bounds);
        Floats trussWorks = Over(Safely(_shear.Plain(f)), All(ShearTruss.Onset));
        foreach (ref Floats bound in bounds)
        {
            bound = If(trussWorks, Unknown, bound);
        }
    }
}

/// <summary>Of <see cref="Membrane.StrutUtilisation"/>.</summary>
internal sealed class StrutBound(double h, DesignStrengths strengths) : UtilisationBound
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        Floats twisting = All(4000 / h) * Abs(f.Mxy);
        Floats force = twisting + Root((twisting * twisting) + (4 * f.Nxy * f.Nxy));
        bounds[0] = Safely(force / All(strengths.Nu * strengths.Fcd * h));
    }
}

/// <summary>Of <see cref="ConstructionJoint.Utilisation"/>.</summary>
internal sealed class ConstructionJointBound(double ties, double h, DesignStrengths strengths) : UtilisationBound
{
    private readonly double _crushing = ConstructionJoint.Resistance(h, strengths);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        Floats shear = Root((f.Nxy * f.Nxy) + (f.Vy * f.Vy));
        Floats clamping = Positive(f.Ny + (shear / All(ConstructionJoint.Friction)));
        bounds[0] = Safely(Max(clamping / All(ties), shear / All(_crushing)));
    }
}
