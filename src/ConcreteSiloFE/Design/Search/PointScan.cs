using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

namespace ConcreteSiloFE.Design.Search;

/// <summary>The worst candidate at a point, by its index there.</summary>
/// <param name="IsExact">
/// The value is its utilisation. Otherwise it is an upper bound on that of every candidate.
/// </param>
internal readonly record struct Scanned(double Value, short Candidate, bool IsExact);

/// <summary>
/// The first pass of the search: the worst of each point's candidate combinations. Bounds come first, and the check
/// itself is evaluated only for the candidates that they do not rule out.
/// </summary>
internal sealed class PointScan(SearchAids aids, CandidateForces candidates, IReadOnlyList<int> points)
{
    private const int Lanes = Candidates.Lanes;
    private const int MostGroups = CandidateList.MostAtPoint / Lanes;

    private readonly SectionCheck _check = aids.Check;
    private readonly int _outputs = aids.Check.Outputs;
    private readonly UtilisationBound? _bound = aids.Check.NewBound();
    private readonly Scanned[][] _found =
    [
        .. Enumerable.Range(0, aids.Check.Outputs).Select(_ => new Scanned[points.Count]),
    ];

    /// <summary>Of one point: by output, then candidate.</summary>
    private readonly float[] _bounds = new float[aids.Check.Outputs * CandidateList.MostAtPoint];

    /// <summary>
    /// Of one point: by candidate, then output. A check that gives all its outputs at once is asked once.
    /// </summary>
    private readonly double[] _values = new double[aids.Check.Outputs * CandidateList.MostAtPoint];

    private ulong _evaluated;
    private int _current = -1;

    /// <summary>By point.</summary>
    public ReadOnlySpan<Scanned> Found(int output) => _found[output];

    /// <summary>Gives every point its value, or a close bound. A bound never shows a point as failing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        Span<bool> isClose = stackalloc bool[_outputs];
        for (int output = 0; output < _outputs; output++)
        {
            isClose[output] = _bound?.IsClose(output) == true;
        }

        for (int i = 0; i < points.Count; i++)
        {
            int count = MoveTo(i).Count;
            for (int output = 0; output < _outputs; output++)
            {
                Span<float> bounds = BoundsOf(output, count);
                int highest = IndexOfHighest(bounds);
                _found[output][i] = new Scanned(bounds[highest], (short)highest, IsExact: false);
                if (!isClose[output] || bounds[highest] > 1)
                {
                    Evaluate(i, output);
                }
            }
        }
    }

    /// <summary>The worst candidate at the i-th point, by the check itself.</summary>
    public Scanned Evaluate(int i, int output)
    {
        if (_found[output][i].IsExact)
        {
            return _found[output][i];
        }

        Candidates all = MoveTo(i);
        Span<float> left = stackalloc float[all.Count];
        BoundsOf(output, all.Count).CopyTo(left);
        if (_bound is null)
        {
            aids.RuleOut(all, output, left);
        }

        var worst = new Scanned(-1, 0, IsExact: true);
        for (int next = IndexOfHighest(left); left[next] > worst.Value; next = IndexOfHighest(left))
        {
            ShellForces forces = all[next];
            bool isUnknown = float.IsPositiveInfinity(left[next]);
            left[next] = float.NegativeInfinity;
            if (!(isUnknown && worst.Value > 0 && aids.IsSurelyBelow(forces, worst.Value)))
            {
                double value = ValueOf(forces, next, output);
                worst = value > worst.Value ? worst with { Value = value, Candidate = (short)next } : worst;
            }
        }

        return _found[output][i] = worst;
    }

    /// <summary>The candidates at the i-th point with the highest values, the highest first.</summary>
    /// <param name="least">Those that are surely under this are left out, but for the first.</param>
    public IEnumerable<Peak> Highest(int i, int output, int count, double least)
    {
        Candidates all = MoveTo(i);
        float[] bounds = [.. BoundsOf(output, all.Count)];
        List<(double Value, int Candidate)> found = [];
        foreach (int n in Enumerable.Range(0, all.Count).OrderByDescending(n => bounds[n]))
        {
            if (found.Count >= count && bounds[n] < found[count - 1].Value)
            {
                break;
            }

            if (n == 0 || !aids.IsScreened || (bounds[n] >= least && !aids.IsSurelyBelow(all[n], least)))
            {
                found.Add((ValueOf(all[n], n, output), n));
                found.Sort((a, b) => (b.Value, a.Candidate).CompareTo((a.Value, b.Candidate)));
            }
        }

        return
        [
            .. found.Take(count).Select(each => new Peak(each.Value, candidates.ForcesOf(points[i], each.Candidate))),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int IndexOfHighest(ReadOnlySpan<float> values)
    {
        (float highest, int at) = (float.NegativeInfinity, 0);
        foreach (float value in values)
        {
            highest = float.MaxNative(highest, value);
        }

        while (at < values.Length && values[at] != highest)
        {
            at++;
        }

        return at < values.Length ? at : 0;
    }

    private Span<float> BoundsOf(int output, int count) => _bounds.AsSpan(output * CandidateList.MostAtPoint, count);

    private double ValueOf(in ShellForces forces, int candidate, int output)
    {
        if (!aids.GivesAllOutputs)
        {
            return _check.Evaluate(forces, output);
        }

        if ((_evaluated & (1UL << candidate)) == 0)
        {
            _evaluated |= 1UL << candidate;
            _check.Evaluate(forces, _values.AsSpan(candidate * _outputs, _outputs));
        }

        return _values[(candidate * _outputs) + output];
    }

    /// <summary>Finds the bounds at the i-th point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Candidates MoveTo(int i)
    {
        Candidates all = candidates.At(points[i]);
        if (_current == i)
        {
            return all;
        }

        (_current, _evaluated) = (i, 0);
        if (_bound is null)
        {
            Array.Fill(_bounds, float.PositiveInfinity);
            return all;
        }

        Span<Vector256<float>> ofGroup = stackalloc Vector256<float>[_outputs];
        Span<Vector256<float>> bounds = MemoryMarshal.Cast<float, Vector256<float>>(_bounds.AsSpan());
        for (int group = 0; group < all.Groups; group++)
        {
            _bound.Evaluate(all.Group(group), ofGroup);
            for (int output = 0; output < _outputs; output++)
            {
                bounds[(output * MostGroups) + group] = ofGroup[output];
            }
        }

        return all;
    }
}
