using System.Runtime.CompilerServices;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>How slender a place to check is.</summary>
/// <param name="Eccentricity">
/// For a compression nv, what imperfection and second-order bending add, in m; null where they add nothing.
/// </param>
/// <param name="LeastEccentricity">What the whole eccentricity of that compression must reach, 6.1(4).</param>
internal readonly record struct CheckedPoint(Func<double, double>? Eccentricity = null, double LeastEccentricity = 0);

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
    /// <summary>The same points are climbed for one check after another, so the forces of some are kept.</summary>
    private const int MostRecent = 256;

    private readonly CheckedPoint[] _points;
    private readonly Func<int, Response> _responseAt;
    private readonly EnvelopeSearch _search;
    private readonly Term _root;
    private readonly EffectSet _effects;
    private readonly bool _isUltimate;
    private readonly CandidateList _list = new();
    private readonly (double Value, PointForces At)[] _extremes;
    private readonly float[] _concurrent;
    private readonly float[] _largest;

    /// <summary>As bits, which are quicker to search.</summary>
    private readonly int[] _sums;
    private readonly float[] _reach;
    private readonly Dictionary<int, Response> _recent = [];

    /// <param name="responseAt">The forces at a point in every load case. They are too many to keep.</param>
    public CandidateForces(
        Envelope envelope,
        Situation situation,
        CheckedPoint[] points,
        Func<int, Response> responseAt,
        double thickness
    )
    {
        (_points, _responseAt, _search, _root) = (points, responseAt, envelope.NewSearch(), envelope.Root);
        (_effects, _isUltimate) = (StartingEffects.For(situation, thickness), DesignBasis.IsUltimate(situation));
        _extremes = [.. Enumerable.Repeat((double.NegativeInfinity, default(PointForces)), _effects.Count)];
        _reach = new float[points.Length];
        _concurrent = new float[Resultants.Count * _effects.Width];
        (_largest, _sums) = (new float[_effects.Width], new int[_effects.Width]);
    }

    /// <summary>For each starting effect, where in the region it is largest.</summary>
    public IEnumerable<PointForces> Extremes => _extremes.Select(extreme => extreme.At);

    /// <summary>The distinct combinations that the starting effects found at a point.</summary>
    public Candidates At(int point) => _list[point];

    /// <summary>
    /// The sum of the sizes of the starting effects at a point, each at its largest. A mirror keeps it.
    /// </summary>
    public double ReachAt(int point) => _reach[point];

    /// <summary>A candidate of a point, by its index.</summary>
    public PointForces ForcesOf(int point, int candidate)
    {
        Candidates all = _list[point];
        return new(all[candidate], _effects.Effects[all.EffectOf(candidate)], point, all.EccentricityOf(candidate));
    }

    /// <summary>Finds the worst combination for each of the starting effects, at the next point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int point, Response response)
    {
        _search.Maximise(response, _effects, _concurrent, _largest);
        bool isSlender = _isUltimate && _points[point].Eccentricity is not null;
        for (int effect = 0; effect < _extremes.Length; effect++)
        {
            _reach[point] += Math.Abs(_largest[effect]);
            if (_largest[effect] > _extremes[effect].Value)
            {
                _extremes[effect] = (_largest[effect], new PointForces(Found(effect), _effects.Effects[effect], point));
            }

            if (!IsNew(effect))
            {
                continue;
            }

            if (isSlender)
            {
                AddBent(Found(effect), effect, point);
            }
            else
            {
                _list.Add(_concurrent.AsSpan(effect), _effects.Width, effect);
            }
        }

        _list.EndPoint();
    }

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
        ShellForces forces = _search.Maximise(ResponseAt(from.Point), effect).ToShell();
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

        Response response = ResponseAt(start.Point);
        var nearby = new NearbyCombinations(_root, response, start.Effect);
        return nearby.Worse(forces => value(Under(forces).Forces)) is { } worse
            ? Under(response.Under(worse)) with
            {
                Nearby = worse,
            }
            : null;
    }

    public Combination CombinationOf(in PointForces found) =>
        found.Nearby ?? _search.Governing(ResponseAt(found.Point), found.Effect);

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

    private Response ResponseAt(int point)
    {
        if (_recent.TryGetValue(point, out Response known))
        {
            return known;
        }

        if (_recent.Count == MostRecent)
        {
            _recent.Clear();
        }

        return _recent[point] = _responseAt(point);
    }

    private void AddBent(in ShellForces forces, int effect, int point)
    {
        double eccentricity = EccentricityAt(point, forces, forces.My);
        _list.Add(Bent(forces, eccentricity), effect, eccentricity);
        double opposite = eccentricity == 0 ? 0 : EccentricityAt(point, forces, -eccentricity);
        if (Math.Abs(forces.My) < Math.Abs(opposite * forces.Ny))
        {
            _list.Add(Bent(forces, opposite), effect, opposite);
        }
    }

    private ShellForces Found(int effect) => Resultants.From(_concurrent.AsSpan(effect), _effects.Width).ToShell();

    /// <summary>
    /// Many effects share their worst combination. A sum of the forces finds the first that may be the same.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsNew(int effect)
    {
        int width = _effects.Width;
        ReadOnlySpan<float> own = _concurrent.AsSpan(effect);
        _sums[effect] = BitConverter.SingleToInt32Bits(own[0] + own[width] + own[3 * width] + own[4 * width]);
        int same = _sums.AsSpan(0, effect).IndexOf(_sums[effect]);
        for (int at = 0; same >= 0 && at < _concurrent.Length; at += width)
        {
            if (own[at] != _concurrent[at + same])
            {
                return true;
            }
        }

        return same < 0;
    }
}
