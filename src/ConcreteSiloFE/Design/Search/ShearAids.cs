using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

internal sealed class ShearAids(ShearCheck check, double thickness) : SearchAids(check, thickness)
{
    /// <summary>
    /// Tension lowers the resistance, (6.2). This weight on it breaks ties between combinations of like shear.
    /// </summary>
    private const double TensionWeight = 0.03;

    /// <summary>In radians: about half the angle between the directions of the starting effects.</summary>
    private static readonly double[] Turns = [0, -0.35, 0.35];

    /// <summary>Weights on m/d, either way, as the resistance changes with the face that is in tension.</summary>
    private static readonly double[] MomentWeights = [-0.4, -0.2, -0.1, 0.1, 0.2, 0.4];

    private readonly ShearCheck _check = check;

    public override bool IsScreened => true;

    public override int Starts => ManyStarts;

    public override bool IsSurelyBelow(in ShellForces forces, double limit) => _check.UpperBound(forces) <= limit;

    /// <summary>
    /// A little less shear may be worse on a facet close by, or with a moment that pulls the weaker face.
    /// </summary>
    public override IEnumerable<ShellForces> OtherEffects(ShellForces atMaximum, int output) =>
        from turn in Turns
        let along = Math.SinCos(Math.Atan2(atMaximum.Vy, atMaximum.Vx) + turn)
        from weight in turn == 0 ? MomentWeights : [0]
        select ShellEffects
            .ShearOn(new Facet(along.Cos, along.Sin), TensionWeight, weight * 1000 / _check.Shear.Depth)
            .ToShell();
}
