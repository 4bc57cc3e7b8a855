using System.Runtime.InteropServices;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>
/// A block repeats its cells. Points whose forces are alike, or mirror images, are led by the first of them, and the
/// others need a search of their own only if that one comes near to governing. Points must come highest first.
/// </summary>
/// <param name="thickness">In mm.</param>
internal sealed class LikePoints(CandidateForces candidates, double thickness)
{
    /// <summary>A leader is near to governing within this share, which is four times that of likeness.</summary>
    public const double NearlyGoverning = 1 - (4 * Alike);

    /// <summary>The share within which the values, the worst forces and the reach of two points must agree.</summary>
    private const double Alike = 0.005;

    private readonly List<(int Index, Peak Peak, double Reach)> _leaders = [];
    private readonly List<(int Leader, int Index)> _followers = [];
    private readonly Dictionary<int, int> _counts = [];

    /// <summary>By their indices in the search.</summary>
    public IReadOnlyList<(int Leader, int Index)> Followers => _followers;

    /// <summary>With the leader itself.</summary>
    public int CountLedBy(int leader) => _counts.GetValueOrDefault(leader, 1);

    /// <summary>Files a point behind a leader, or else makes it one.</summary>
    public bool Follows(int index, in Peak peak)
    {
        double reach = candidates.ReachAt(peak.At.Point);
        ReadOnlySpan<(int Index, Peak Peak, double Reach)> leaders = CollectionsMarshal.AsSpan(_leaders);
        for (int n = leaders.Length - 1; n >= 0 && leaders[n].Peak.Value < (1 + Alike) * peak.Value; n--)
        {
            if (
                Math.Abs(leaders[n].Reach - reach) <= Alike * reach
                && AreAlike(peak.At.Forces, leaders[n].Peak.At.Forces)
            )
            {
                _followers.Add((leaders[n].Index, index));
                _counts[leaders[n].Index] = CountLedBy(leaders[n].Index) + 1;
                return true;
            }
        }

        _leaders.Add((index, peak, reach));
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
