using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>The first pass of the search: the worst of each point's candidate combinations.</summary>
internal sealed class PointScan(SearchAids aids, CandidateForces candidates, GoverningSearch found)
{
    /// <summary>A utilisation that counts as none.</summary>
    private const double Negligible = 1e-4;

    /// <summary>A combination that could not raise a point's own utilisation by this much is not evaluated.</summary>
    private const double ShownError = 0.05;

    private readonly SectionCheck _check = aids.Check;
    private readonly double[] _values = new double[aids.Check.Outputs];

    /// <param name="rival">The same check in another situation. Only the higher of the two is reported.</param>
    public void Run(GoverningSearch? rival)
    {
        if (aids.IsScreened)
        {
            Screen(rival);
            return;
        }

        for (int i = 0; i < found.Points.Count; i++)
        {
            if (_check is CrackWidthCheck cracks)
            {
                TryUndominated(cracks, i, alongX: true);
                TryUndominated(cracks, i, alongX: false);
                continue;
            }

            foreach (ref readonly CandidateForces.Candidate candidate in candidates.At(found.Points[i]))
            {
                Try(candidate, i);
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

    private void Try(in CandidateForces.Candidate candidate, int i)
    {
        _check.Evaluate(candidate.Forces, _values);
        for (int output = 0; output < _values.Length; output++)
        {
            Keep(candidate, i, output, _values[output]);
        }
    }

    private void Keep(in CandidateForces.Candidate candidate, int i, int output, double value)
    {
        if (value > found.At(i, output).Value)
        {
            found.At(i, output) = new Peak(value, candidates.ForcesOf(candidate, found.Points[i]));
        }
    }

    /// <summary>Tries both layers of a direction. Less tension with less moment cannot open a wider crack.</summary>
    private void TryUndominated(CrackWidthCheck cracks, int i, bool alongX)
    {
        ReadOnlySpan<CandidateForces.Candidate> all = candidates.At(found.Points[i]);
        Span<(double N, double M)> along = stackalloc (double, double)[all.Length];
        for (int n = 0; n < all.Length; n++)
        {
            along[n] = StripForces.Along(all[n].Forces, alongX, aids.Thickness);
        }

        int top = alongX ? 0 : 2;
        for (int layer = top; layer <= top + 1; layer++)
        {
            bool canSkip = cracks.RisesWithBothForces(layer);
            for (int n = 0; n < all.Length; n++)
            {
                if (!canSkip || !IsDominated(along[n], along, layer == top ? 1 : -1))
                {
                    Keep(all[n], i, layer, cracks.Evaluate(all[n].Forces, layer));
                }
            }
        }
    }

    /// <summary>
    /// Takes the likeliest points first, and evaluates in full only what could beat the highest so far.
    /// </summary>
    private void Screen(GoverningSearch? rival)
    {
        (int Candidate, double Estimate)[] likeliest = [.. found.Points.Select(Likeliest)];
        double highest = Math.Max(Negligible, rival?.Worst[0].Value ?? 0);
        foreach (int i in Enumerable.Range(0, found.Points.Count).OrderByDescending(i => likeliest[i].Estimate))
        {
            ReadOnlySpan<CandidateForces.Candidate> all = candidates.At(found.Points[i]);
            CandidateForces.Candidate first = all[likeliest[i].Candidate];
            if (aids.IsSurelyBelow(first.Forces, highest) && aids.Approximate(first.Forces, highest) is { } rough)
            {
                Keep(first, i, 0, rough);
            }
            else
            {
                Try(first, i);
            }

            for (int n = 0; n < all.Length; n++)
            {
                double own = found.At(i, 0).Value;
                highest = Math.Max(highest, own);
                double shown = Math.Max(own, rival?.At(i, 0).Value ?? 0);
                double limit = Math.Min(GoverningSearch.Contender * highest, shown + ShownError);
                if (n != likeliest[i].Candidate && !aids.IsSurelyBelow(all[n].Forces, limit))
                {
                    Try(all[n], i);
                }
            }
        }
    }

    private (int Candidate, double Estimate) Likeliest(int point)
    {
        ReadOnlySpan<CandidateForces.Candidate> all = candidates.At(point);
        (int Candidate, double Estimate) best = (0, double.NegativeInfinity);
        for (int n = 0; n < all.Length; n++)
        {
            double estimate = aids.Estimate(all[n].Forces);
            best = estimate > best.Estimate ? (n, estimate) : best;
        }

        return best;
    }
}
