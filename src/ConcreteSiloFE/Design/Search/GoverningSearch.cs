using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>A utilisation and the forces that give it.</summary>
internal readonly record struct Peak(double Value, PointForces Sample);

/// <summary>
/// Finds the worst combination for a rule that is not linear. It starts from the fan's combinations, and then climbs:
/// the rule's gradient is a linear effect, whose worst combination the envelope finds exactly.
/// </summary>
internal sealed class GoverningSearch
{
    /// <summary>
    /// The fan alone comes much closer than this share of the true peak, so lower probes cannot govern.
    /// </summary>
    private const double Contender = 0.85;

    /// <summary>
    /// A rule that is used less than this decides nothing, and only its highest few probes are climbed.
    /// </summary>
    private const double Decisive = 0.6;
    private const int FewProbes = 6;
    private const int ThoroughProbes = 20;
    private const int MaxSteps = 8;
    private const double Negligible = 1e-4;

    /// <summary>A combination that could not raise a point's own utilisation by this much is not evaluated.</summary>
    private const double ShownError = 0.05;

    private readonly CandidateForces _demand;
    private readonly IReadOnlyList<int> _probes;
    private readonly double _thickness;
    private readonly Peak[] _peaks;
    private readonly double[] _values;

    /// <param name="rule">The rule.</param>
    /// <param name="demand">The forces of its situation.</param>
    /// <param name="probes">The probes to search.</param>
    /// <param name="thickness">In mm.</param>
    /// <param name="rival">The same check in another situation. Only the higher of the two is reported.</param>
    public GoverningSearch(
        SectionCheck rule,
        CandidateForces demand,
        IReadOnlyList<int> probes,
        double thickness,
        GoverningSearch? rival = null
    )
    {
        (Rule, _demand, _probes, _thickness) = (rule, demand, probes, thickness);
        _values = new double[rule.Outputs];
        _peaks = new Peak[probes.Count * rule.Outputs];
        Array.Fill(_peaks, new Peak(-1, default));
        if (rule.IsScreened)
        {
            Screen(rival);
        }
        else if (rule is CrackWidthCheck cracks)
        {
            for (int i = 0; i < probes.Count; i++)
            {
                TryUndominated(cracks, i, 0);
                TryUndominated(cracks, i, 2);
            }
        }
        else
        {
            for (int i = 0; i < probes.Count; i++)
            {
                foreach (ref readonly CandidateForces.Candidate start in demand.At(probes[i]))
                {
                    Try(start, i);
                }
            }
        }

        Worst = [.. Enumerable.Range(0, rule.Outputs).Select(ClimbContenders)];
    }

    public SectionCheck Rule { get; }

    /// <summary>By output of the rule.</summary>
    public ImmutableArray<Peak> Worst { get; }

    /// <summary>
    /// The peak at the i-th probe. Where it cannot govern the region, it may be a few per cent short.
    /// </summary>
    public ref readonly Peak At(int i, int output) => ref _peaks[(i * Rule.Outputs) + output];

    private void Try(in CandidateForces.Candidate start, int i)
    {
        Rule.Evaluate(start.Forces, _values);
        for (int output = 0; output < _values.Length; output++)
        {
            if (_values[output] > At(i, output).Value)
            {
                _peaks[(i * Rule.Outputs) + output] = new Peak(_values[output], _demand.SampleOf(start, _probes[i]));
            }
        }
    }

    /// <summary>Tries both layers of a direction. Less tension with less moment cannot open a wider crack.</summary>
    private void TryUndominated(CrackWidthCheck cracks, int i, int first)
    {
        ReadOnlySpan<CandidateForces.Candidate> starts = _demand.At(_probes[i]);
        Span<(double N, double M)> along = stackalloc (double, double)[starts.Length];
        for (int s = 0; s < starts.Length; s++)
        {
            along[s] = StripForces.Along(starts[s].Forces, ShellSection.IsX(first), _thickness);
        }

        for (int layer = first; layer < first + 2; layer++)
        {
            bool canSkip = cracks.RisesWithBothForces(layer);
            for (int s = 0; s < starts.Length; s++)
            {
                if (
                    !(canSkip && IsDominated(along[s], along, ShellSection.IsTop(layer) ? 1 : -1))
                    && cracks.Evaluate(starts[s].Forces, layer) is var value
                    && value > At(i, layer).Value
                )
                {
                    _peaks[(i * Rule.Outputs) + layer] = new Peak(value, _demand.SampleOf(starts[s], _probes[i]));
                }
            }
        }
    }

    private static bool IsDominated((double N, double M) own, ReadOnlySpan<(double N, double M)> all, int sign)
    {
        foreach ((double n, double m) in all)
        {
            if (n > own.N && sign * m > sign * own.M)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Takes the likeliest probes first, and evaluates in full only what could beat the highest so far.
    /// </summary>
    private void Screen(GoverningSearch? rival)
    {
        (int Start, double Estimate)[] likeliest = [.. _probes.Select(Likeliest)];
        double highest = Math.Max(Negligible, rival?.Worst[0].Value ?? 0);
        foreach (int i in Enumerable.Range(0, _probes.Count).OrderByDescending(i => likeliest[i].Estimate))
        {
            ReadOnlySpan<CandidateForces.Candidate> starts = _demand.At(_probes[i]);
            CandidateForces.Candidate first = starts[likeliest[i].Start];
            if (Rule.IsSurelyBelow(first.Forces, highest) && Rule.Approximate(first.Forces, highest) is { } rough)
            {
                _peaks[i] = new Peak(rough, _demand.SampleOf(first, _probes[i]));
            }
            else
            {
                Try(first, i);
            }

            for (int s = 0; s < starts.Length; s++)
            {
                highest = Math.Max(highest, _peaks[i].Value);
                double shown = Math.Max(_peaks[i].Value, rival?.At(i, 0).Value ?? 0);
                double limit = Math.Min(Contender * highest, shown + ShownError);
                if (s != likeliest[i].Start && !Rule.IsSurelyBelow(starts[s].Forces, limit))
                {
                    Try(starts[s], i);
                }
            }
        }
    }

    private (int Start, double Estimate) Likeliest(int probe)
    {
        ReadOnlySpan<CandidateForces.Candidate> starts = _demand.At(probe);
        (int Start, double Estimate) best = (0, double.NegativeInfinity);
        for (int s = 0; s < starts.Length; s++)
        {
            double estimate = Rule.Estimate(starts[s].Forces);
            best = estimate > best.Estimate ? (s, estimate) : best;
        }

        return best;
    }

    private Peak ClimbContenders(int output)
    {
        int[] order = [.. Enumerable.Range(0, _probes.Count).OrderByDescending(i => At(i, output).Value)];
        (Peak worst, int worstAt) = (At(order[0], output), order[0]);
        foreach ((int rank, int i) in order.Index())
        {
            if (rank >= FewProbes && (worst.Value < Decisive || At(i, output).Value < Contender * worst.Value))
            {
                break;
            }

            // A rule can have several summits, so the highest probes are climbed from other combinations too.
            Peak peak = _peaks[(i * Rule.Outputs) + output] =
                rank < ThoroughProbes && Rule.Summits > 1 ? HighestSummit(i, output) : Climb(At(i, output), output);
            (worst, worstAt) = peak.Value > worst.Value ? (peak, i) : (worst, worstAt);
        }

        return _peaks[(worstAt * Rule.Outputs) + output] = Rule is CrackWidthCheck or BendingCheck
            ? OverRidge(worst, output)
            : worst;
    }

    /// <summary>
    /// A check with a ridge may peak at a combination that is the worst for no linear effect.
    /// </summary>
    private Peak OverRidge(Peak peak, int output) =>
        peak.Value > 0
        && _demand.Nearby(peak.Sample, forces => Rule.Evaluate(forces, output)) is { } sample
        && Rule.Evaluate(sample.Forces, output) is var value
        && value > peak.Value
            ? new Peak(value, sample)
            : peak;

    private Peak HighestSummit(int i, int output)
    {
        Peak best = BestStarts(i, output).Select(start => Climb(start, output)).MaxBy(summit => summit.Value);
        IEnumerable<Peak> detours = (
            Rule.ByLayer ? StartingEffects.AlongBars(output, _thickness) : Rule.Detours(best.Sample.Forces)
        )
            .Select(detour => _demand.Follow(best.Sample, detour))
            .DistinctBy(start => start.Forces)
            .Select(start => new Peak(Rule.Evaluate(start.Forces, output), start))
            .Where(start =>
                !Rule.ByLayer || (start.Value > Contender * best.Value && start.Sample.Forces != best.Sample.Forces)
            );
        return detours.Select(start => Climb(start, output)).Prepend(best).MaxBy(summit => summit.Value);
    }

    private IEnumerable<Peak> BestStarts(int i, int output)
    {
        List<Peak> starts = [];
        foreach (ref readonly CandidateForces.Candidate start in _demand.At(_probes[i]))
        {
            if (starts.Count == 0 || !Rule.IsSurelyBelow(start.Forces, Contender * At(i, output).Value))
            {
                starts.Add(new Peak(Rule.Evaluate(start.Forces, output), _demand.SampleOf(start, _probes[i])));
            }
        }

        // Where all are zero, nothing tells the better starts.
        return Rule.ByLayer && At(i, output).Value <= 0
            ? starts
            : starts.OrderByDescending(start => start.Value).Take(Rule.Summits);
    }

    /// <summary>
    /// A layer that is not needed shows no way up. Tension along its bars leads to where it starts to be.
    /// </summary>
    private ShellForces NearestSlope(in Peak peak, int output)
    {
        ShellForces forces = peak.Sample.Forces;
        double value = peak.Value;
        for (double stress = 0.05; Rule.ByLayer && value <= 0 && stress < 2; stress *= 2)
        {
            double tension = stress * _thickness;
            forces = ShellSection.IsX(output)
                ? forces with
                {
                    Nx = forces.Nx + tension,
                }
                : forces with
                {
                    Ny = forces.Ny + tension,
                };
            value = Rule.Evaluate(forces, output);
        }

        return forces;
    }

    private Peak Climb(Peak peak, int output)
    {
        ShellForces uphill = Rule.Gradient(NearestSlope(peak, output), output, _thickness),
            direction = uphill;
        for (int step = 0; step < MaxSteps; step++)
        {
            PointForces next = _demand.Follow(peak.Sample, direction);
            if (next.Forces == peak.Sample.Forces)
            {
                break;
            }

            double value = Rule.Evaluate(next.Forces, output);
            ShellForces there = Rule.Gradient(NearestSlope(new Peak(value, next), output), output, _thickness);
            if (value > peak.Value || peak.Value <= 0)
            {
                (peak, uphill, direction) = (new Peak(value, next), there, there);
                continue;
            }

            // The step crossed a ridge. The blend of both gradients that is level along it finds any combination
            // beyond.
            Resultants stride = next.Forces.ToResultants() - peak.Sample.Forces.ToResultants();
            double rise = uphill.ToResultants().Dot(stride),
                fall = -there.ToResultants().Dot(stride);
            ShellForces level = ((fall * uphill.ToResultants()) + (rise * there.ToResultants())).ToShell();
            if (!(rise > 0 && fall > 0) || level == direction)
            {
                break;
            }

            direction = level;
        }

        return peak;
    }
}
