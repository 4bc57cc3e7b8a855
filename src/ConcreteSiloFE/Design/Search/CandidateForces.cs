using System.Runtime.InteropServices;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>A place to check: its forces in every load case.</summary>
/// <param name="Eccentricity">
/// For a compression nv, what imperfection and second-order bending add, in m; null where they add nothing.
/// </param>
/// <param name="LeastEccentricity">What the whole eccentricity of that compression must reach, 6.1(4).</param>
internal readonly record struct CheckedPoint(
    Response Response,
    Func<double, double>? Eccentricity = null,
    double LeastEccentricity = 0
);

/// <summary>The forces at a point under one combination, which is the worst for <paramref name="Effect"/>.</summary>
/// <param name="Eccentricity">The signed eccentricity of nv, in m, that has been added to the forces' mv.</param>
internal readonly record struct PointForces(ShellForces Forces, Resultants Effect, int Point, double Eccentricity = 0)
{
    /// <summary>Its combination, where that is not the worst for the effect.</summary>
    public Combination? Nearby { get; init; }
}

/// <summary>The combinations of one situation that may govern the points of a region. It is for one thread.</summary>
internal sealed class CandidateForces
{
    private readonly IReadOnlyList<CheckedPoint> _points;
    private readonly EnvelopeSearch _search;
    private readonly Term _root;
    private readonly EffectSet _effects;
    private readonly bool _isUltimate;
    private readonly Candidate[][] _candidates;
    private readonly (double Value, PointForces At)[] _extremes;

    private CandidateForces(
        Envelope envelope,
        Situation situation,
        IReadOnlyList<CheckedPoint> points,
        double thickness
    )
    {
        (_points, _search, _effects, _isUltimate) = (
            points,
            envelope.NewSearch(),
            StartingEffects.For(situation, thickness),
            DesignBasis.IsUltimate(situation)
        );
        _root = envelope.Root;
        _candidates = new Candidate[points.Count][];
        _extremes = [.. Enumerable.Repeat((double.NegativeInfinity, default(PointForces)), _effects.Count)];
    }

    /// <summary>Finds, at each point, the worst combination for each of the starting effects.</summary>
    public static CandidateForces Find(
        Envelope envelope,
        Situation situation,
        IReadOnlyList<CheckedPoint> points,
        double thickness
    )
    {
        var candidates = new CandidateForces(envelope, situation, points, thickness);
        candidates.Collect();
        return candidates;
    }

    /// <summary>For each starting effect, where in the region it is largest.</summary>
    public IEnumerable<PointForces> Extremes => _extremes.Select(extreme => extreme.At);

    /// <summary>The distinct combinations that the starting effects found at a point.</summary>
    public ReadOnlySpan<Candidate> At(int point) => _candidates[point];

    public PointForces ForcesOf(in Candidate start, int point) =>
        new(start.Forces, _effects.Effects[start.Effect], point, start.Eccentricity);

    /// <summary>
    /// The worst combination for a linear effect on the forces at a point, bent the same way as they are.
    /// </summary>
    public PointForces Follow(in PointForces from, in ShellForces gradient)
    {
        Resultants effect = gradient.ToResultants();
        effect = effect with { Nv = effect.Nv - (from.Eccentricity * effect.Mv) };
        double size = Math.Sqrt(effect.Dot(effect));
        if (!(size > 0) || double.IsInfinity(size))
        {
            return from;
        }

        effect = 1 / size * effect;
        ShellForces forces = _search.Maximise(_points[from.Point].Response, effect).ToShell();
        double eccentricity = EccentricityAt(
            from.Point,
            forces,
            from.Eccentricity != 0 ? from.Eccentricity : gradient.My
        );
        return new PointForces(Bent(forces, eccentricity), effect, from.Point, eccentricity);
    }

    /// <summary>A combination a few choices away from the one given, with a higher value.</summary>
    public PointForces? Nearby(PointForces start, Func<ShellForces, double> value)
    {
        PointForces Under(Resultants resultants)
        {
            ShellForces forces = resultants.ToShell();
            double side = start.Eccentricity != 0 ? start.Eccentricity : forces.My;
            double eccentricity = EccentricityAt(start.Point, forces, side);
            return start with { Forces = Bent(forces, eccentricity), Eccentricity = eccentricity };
        }

        Response response = _points[start.Point].Response;
        var nearby = new NearbyCombinations(_root, response, start.Effect);
        return nearby.Worse(forces => value(Under(forces).Forces)) is { } worse
            ? Under(response.Under(worse)) with
            {
                Nearby = worse,
            }
            : null;
    }

    public Combination CombinationOf(in PointForces found) =>
        found.Nearby ?? _search.Governing(_points[found.Point].Response, found.Effect);

    private void Collect()
    {
        var concurrent = new Resultants[_effects.Count];
        double[] sums = new double[_effects.Count];
        Resultants[] effects = [.. _effects.Effects];
        List<Candidate> distinct = [];
        for (int point = 0; point < _points.Count; point++)
        {
            _search.Maximise(_points[point].Response, _effects, concurrent);
            distinct.Clear();
            for (int effect = 0; effect < concurrent.Length; effect++)
            {
                double value = effects[effect].Dot(concurrent[effect]);
                if (value > _extremes[effect].Value)
                {
                    _extremes[effect] = (
                        value,
                        new PointForces(concurrent[effect].ToShell(), _effects.Effects[effect], point)
                    );
                }

                // Many effects share their worst combination. A sum of the forces finds the first that may be the same.
                sums[effect] =
                    concurrent[effect].Nh + concurrent[effect].Nv + concurrent[effect].Mh + concurrent[effect].Mv;
                if (
                    sums.AsSpan(0, effect).IndexOf(sums[effect]) is var same
                    && (same < 0 || concurrent[same] != concurrent[effect])
                )
                {
                    Add(distinct, concurrent[effect].ToShell(), effect, point);
                }
            }

            _candidates[point] = CollectionsMarshal.AsSpan(distinct).ToArray();
        }
    }

    private static ShellForces Bent(in ShellForces forces, double eccentricity) =>
        forces with
        {
            My = forces.My - (eccentricity * forces.Ny),
        };

    /// <summary>
    /// What to add to the eccentricity of nv, towards the side that has the sign of <paramref name="side"/>.
    /// </summary>
    private double EccentricityAt(int point, in ShellForces forces, double side)
    {
        if (!_isUltimate || forces.Ny >= 0 || _points[point].Eccentricity is not { } added)
        {
            return 0;
        }

        double own = forces.My / -forces.Ny * Math.CopySign(1, side),
            least = _points[point].LeastEccentricity;
        return Math.CopySign(Math.Max(added(forces.Ny), Math.Abs(own) < least ? least - own : 0), side);
    }

    private void Add(List<Candidate> starts, in ShellForces forces, int effect, int point)
    {
        double eccentricity = EccentricityAt(point, forces, forces.My);
        starts.Add(new Candidate(Bent(forces, eccentricity), effect, (float)eccentricity));
        double opposite = eccentricity == 0 ? 0 : EccentricityAt(point, forces, -eccentricity);
        if (Math.Abs(forces.My) < Math.Abs(opposite * forces.Ny))
        {
            starts.Add(new Candidate(Bent(forces, opposite), effect, (float)opposite));
        }
    }

    /// <summary>
    /// The forces of a combination in less memory, with its effect as an index into the starting effects.
    /// </summary>
    public readonly record struct Candidate(ShellForces Forces, int Effect, float Eccentricity);
}
