using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>
/// The points at which a climb found nothing worse than the scan had. A block repeats its cells, and a point whose
/// forces are those of a settled one, or their mirror image, needs no climb of its own. Points come highest first.
/// </summary>
/// <param name="thickness">In mm.</param>
internal sealed class SettledPoints(CandidateForces candidates, double thickness)
{
    /// <summary>The share within which the utilisations and the forces of two points must agree.</summary>
    private const double Alike = 1e-3;

    private readonly List<Peak> _settled = [];

    public void Add(in Peak scanned, in Peak climbed)
    {
        if (climbed.Value <= scanned.Value && scanned.Value > 0)
        {
            _settled.Add(scanned);
        }
    }

    public bool HasTwinOf(in Peak peak)
    {
        for (int n = _settled.Count - 1; n >= 0 && _settled[n].Value <= (1 + Alike) * peak.Value; n--)
        {
            PointForces other = _settled[n].At;
            double reach = candidates.ReachAt(other.Point);
            if (
                Math.Abs(reach - candidates.ReachAt(peak.At.Point)) <= Alike * reach
                && AreAlike(peak.At.Forces, other.Forces)
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A mirror changes only the signs of the shears and the twist, and that of both shears in the plane together.
    /// </summary>
    private bool AreAlike(in ShellForces a, in ShellForces b)
    {
        ShellForces Upright(in ShellForces f, int sign) =>
            f with
            {
                Nxy = sign * f.Nxy,
                Mxy = sign * f.Mxy,
                Vx = Math.Abs(f.Vx),
                Vy = Math.Abs(f.Vy),
            };

        Resultants own = Upright(a, 1).ToResultants();
        double allowed = Alike * Size(own);
        return Size(own - Upright(b, 1).ToResultants()) <= allowed
            || Size(own - Upright(b, -1).ToResultants()) <= allowed;
    }

    /// <summary>Moments count as the forces that give the same stress.</summary>
    private double Size(in Resultants f) =>
        Math.Abs(f.Nh)
        + Math.Abs(f.Nv)
        + Math.Abs(f.Nhv)
        + Math.Abs(f.Vh)
        + Math.Abs(f.Vv)
        + (6000 / thickness * (Math.Abs(f.Mh) + Math.Abs(f.Mv) + Math.Abs(f.Mhv)));
}
