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

/// <summary>The forces at a probe under one combination, which is the worst for <paramref name="Effect"/>.</summary>
/// <param name="Eccentricity">The signed eccentricity of nv, in m, that has been added to the forces' mv.</param>
internal readonly record struct PointForces(ShellForces Forces, Resultants Effect, int Point, double Eccentricity = 0)
{
    /// <summary>Its combination, where that is not the worst for the effect.</summary>
    public Combination? Nearby { get; init; }
}

/// <summary>The combinations of one situation that may govern the probes of a region. It is for one thread.</summary>
internal sealed class CandidateForces
{
    private readonly IReadOnlyList<CheckedPoint> _probes;
    private readonly EnvelopeSearch _search;
    private readonly Term _root;
    private readonly EffectSet _fan;
    private readonly bool _isUltimate;
    private readonly Candidate[][] _starts;
    private readonly (double Value, PointForces Sample)[] _extremes;

    public CandidateForces(Envelope envelope, Situation situation, IReadOnlyList<CheckedPoint> probes, double thickness)
    {
        (_probes, _search, _fan, _isUltimate) = (
            probes,
            envelope.NewSearch(),
            StartingEffects.For(situation, thickness),
            DesignBasis.IsUltimate(situation)
        );
        _root = envelope.Root;
        _starts = new Candidate[probes.Count][];
        _extremes = [.. Enumerable.Repeat((double.NegativeInfinity, default(PointForces)), _fan.Count)];
        var concurrent = new Resultants[_fan.Count];
        double[] sums = new double[_fan.Count];
        Resultants[] effects = [.. _fan.Effects];
        List<Candidate> distinct = [];
        for (int probe = 0; probe < probes.Count; probe++)
        {
            _search.Maximise(probes[probe].Response, _fan, concurrent);
            distinct.Clear();
            for (int effect = 0; effect < concurrent.Length; effect++)
            {
                double value = effects[effect].Dot(concurrent[effect]);
                if (value > _extremes[effect].Value)
                {
                    _extremes[effect] = (
                        value,
                        new PointForces(concurrent[effect].ToShell(), _fan.Effects[effect], probe)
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
                    Add(distinct, concurrent[effect].ToShell(), effect, probe);
                }
            }

            _starts[probe] = CollectionsMarshal.AsSpan(distinct).ToArray();
        }
    }

    /// <summary>For each effect of the fan, where in the region it is largest.</summary>
    public IEnumerable<PointForces> Extremes => _extremes.Select(extreme => extreme.Sample);

    /// <summary>The distinct combinations that the fan found at a probe.</summary>
    public ReadOnlySpan<Candidate> At(int probe) => _starts[probe];

    public PointForces SampleOf(in Candidate start, int probe) =>
        new(start.Forces, _fan.Effects[start.Effect], probe, start.Eccentricity);

    /// <summary>
    /// The worst combination for a linear effect on a sample's forces, bent the same way as that sample.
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
        ShellForces forces = _search.Maximise(_probes[from.Point].Response, effect).ToShell();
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

        Response response = _probes[start.Point].Response;
        var nearby = new NearbyCombinations(_root, response, start.Effect);
        return nearby.Worse(forces => value(Under(forces).Forces)) is { } worse
            ? Under(response.Under(worse)) with
            {
                Nearby = worse,
            }
            : null;
    }

    public Combination CombinationOf(in PointForces sample) =>
        sample.Nearby ?? _search.Governing(_probes[sample.Point].Response, sample.Effect);

    private static ShellForces Bent(in ShellForces forces, double eccentricity) =>
        forces with
        {
            My = forces.My - (eccentricity * forces.Ny),
        };

    /// <summary>
    /// What to add to the eccentricity of nv, towards the side that has the sign of <paramref name="side"/>.
    /// </summary>
    private double EccentricityAt(int probe, in ShellForces forces, double side)
    {
        if (!_isUltimate || forces.Ny >= 0 || _probes[probe].Eccentricity is not { } added)
        {
            return 0;
        }

        double own = forces.My / -forces.Ny * Math.CopySign(1, side),
            least = _probes[probe].LeastEccentricity;
        return Math.CopySign(Math.Max(added(forces.Ny), Math.Abs(own) < least ? least - own : 0), side);
    }

    private void Add(List<Candidate> starts, in ShellForces forces, int effect, int probe)
    {
        double eccentricity = EccentricityAt(probe, forces, forces.My);
        starts.Add(new Candidate(Bent(forces, eccentricity), effect, (float)eccentricity));
        double opposite = eccentricity == 0 ? 0 : EccentricityAt(probe, forces, -eccentricity);
        if (Math.Abs(forces.My) < Math.Abs(opposite * forces.Ny))
        {
            starts.Add(new Candidate(Bent(forces, opposite), effect, (float)opposite));
        }
    }

    /// <summary>A sample in less memory, with its effect as an index into the fan.</summary>
    public readonly record struct Candidate(ShellForces Forces, int Effect, float Eccentricity);
}
