using ConcreteSiloFE.Checks.Shells;

namespace ConcreteSiloFE.Design.Search;

/// <summary>A utilisation and the forces that give it.</summary>
internal readonly record struct Peak(double Value, PointForces At);

/// <summary>
/// The worst combination for one check at each point of a region. The check is not linear, so the search has two
/// passes: <see cref="PointScan"/> at every point, and <see cref="Ascent"/> at those that may govern.
/// </summary>
internal sealed class GoverningSearch
{
    /// <summary>
    /// The scan alone comes much closer than this share of the true peak, so lower points cannot govern.
    /// </summary>
    public const double Contender = 0.85;

    /// <summary>
    /// A check that is used less than this decides nothing, and is climbed at its highest few points only.
    /// </summary>
    private const double Decisive = 0.6;

    /// <summary>So many of the highest points are always climbed.</summary>
    private const int AlwaysClimbed = 6;

    /// <summary>
    /// So many of the highest points are climbed from several starts.
    /// </summary>
    private const int ClimbedThoroughly = 20;

    /// <summary>Like points count towards those, but so many unlike ones are always among them.</summary>
    private const int FewestThorough = 3;

    private readonly SearchAids _aids;
    private readonly CandidateForces _candidates;
    private readonly PointScan _scan;
    private readonly Dictionary<(int Point, int Output), Peak> _climbed = [];

    private GoverningSearch(SearchAids aids, CandidateForces candidates, IReadOnlyList<int> points)
    {
        (_aids, _candidates, Check, Points) = (aids, candidates, aids.Check, points);
        _scan = new PointScan(aids, candidates, points);
    }

    public SectionCheck Check { get; }

    /// <summary>Indices into the points of the region.</summary>
    public IReadOnlyList<int> Points { get; }

    /// <summary>By output of the check.</summary>
    public ImmutableArray<Peak> Worst { get; private set; }

    /// <param name="rival">The same check in another situation, at the same points.</param>
    public static GoverningSearch Run(
        SearchAids aids,
        CandidateForces candidates,
        IReadOnlyList<int> points,
        GoverningSearch? rival = null
    )
    {
        var search = new GoverningSearch(aids, candidates, points);
        search._scan.Run();
        search.Worst =
        [
            .. Enumerable
                .Range(0, aids.Check.Outputs)
                .Select(output => search.Climb(output, rival?.Worst[output].Value ?? 0)),
        ];
        return search;
    }

    /// <summary>The first pass alone, which gives no <see cref="Worst"/>.</summary>
    public static GoverningSearch Scan(SearchAids aids, CandidateForces candidates, IReadOnlyList<int> points)
    {
        var search = new GoverningSearch(aids, candidates, points);
        search._scan.Run();
        return search;
    }

    /// <summary>
    /// The peak at the i-th point. Where it cannot govern the region, it may be out by a few per cent.
    /// </summary>
    public Peak At(int i, int output)
    {
        Scanned found = _scan.Found(output)[i];
        return found.IsExact && _climbed.TryGetValue((i, output), out Peak peak)
            ? peak
            : new Peak(found.Value, _candidates.ForcesOf(Points[i], found.Candidate));
    }

    /// <summary>The value of that peak alone.</summary>
    public double ValueAt(int i, int output) =>
        _scan.Found(output)[i] is { IsExact: false } found ? found.Value : At(i, output).Value;

    /// <summary>
    /// The points from the highest down, by the check itself. Each bound is replaced as it comes to the top.
    /// </summary>
    /// <param name="mayGovern">Ends the list at the first value, or bound, of which it is false.</param>
    private IEnumerable<int> Ranked(int output, Func<double, bool> mayGovern, Func<int, bool> isLeftOut)
    {
        var entries = new (int Point, double Priority)[Points.Count];
        for (int i = 0; i < entries.Length; i++)
        {
            entries[i] = (i, -_scan.Found(output)[i].Value);
        }

        var queue = new PriorityQueue<int, double>(entries);
        bool[] isSeen = new bool[entries.Length];
        while (queue.TryDequeue(out int i, out double priority) && mayGovern(-priority))
        {
            if (!isSeen[i] && isLeftOut(i))
            {
                continue;
            }

            isSeen[i] = true;
            if (_scan.Found(output)[i].IsExact)
            {
                yield return i;
            }
            else
            {
                queue.Enqueue(i, -_scan.Evaluate(i, output).Value);
            }
        }
    }

    /// <param name="rival">
    /// The worst of the same check in another situation. Only the higher of the two is reported.
    /// </param>
    private Peak Climb(int output, double rival)
    {
        var ascent = new Ascent(_aids, _candidates, output);
        (Peak worst, int worstAt, int rank) = (new Peak(double.NegativeInfinity, default), 0, 0);
        int passed = 0;
        var alike = new LikePoints(_candidates, _aids.Thickness);

        bool MayGovern(double value) =>
            rank < AlwaysClimbed || (worst.Value >= Decisive && value >= Contender * Math.Max(worst.Value, rival));
        void Keep(int i, Peak peak)
        {
            _climbed[(i, output)] = peak;
            (worst, worstAt) = peak.Value > worst.Value ? (peak, i) : (worst, worstAt);
        }

        foreach (int i in Ranked(output, MayGovern, i => alike.Follows(i, At(i, output))))
        {
            Peak scanned = At(i, output);
            bool isOutdone = _aids.IsScreened && scanned.Value < Contender * rival;
            bool thorough = (rank < FewestThorough || passed < ClimbedThoroughly) && _aids.Starts > 1 && !isOutdone;
            (rank, passed) = (rank + 1, passed + alike.CountLedBy(i));
            Keep(i, thorough ? ascent.FromSeveral(Starts(i, output, scanned)) : ascent.From(scanned));
        }

        double near = LikePoints.NearlyGoverning * Math.Max(worst.Value, rival);
        foreach ((int leader, int i) in alike.Followers)
        {
            // Where the check decides nothing, it is enough that no candidate is worse.
            if (ValueAt(leader, output) >= near)
            {
                _scan.Evaluate(i, output);
                Keep(i, worst.Value >= Decisive ? ascent.From(At(i, output)) : At(i, output));
            }
        }

        IEnumerable<Peak> others = _aids.HasSecondRidge(output) ? _scan.Highest(worstAt, output, _aids.Starts, 0) : [];
        return _climbed[(worstAt, output)] = others.Prepend(worst).Select(ascent.AlongRidge).MaxBy(peak => peak.Value);
    }

    /// <summary>Where all the candidates are zero, nothing tells the better starts.</summary>
    private IEnumerable<Peak> Starts(int i, int output, Peak scanned) =>
        _scan.Highest(
            i,
            output,
            Check.ByLayer && scanned.Value <= 0 ? CandidateList.MostAtPoint : _aids.Starts,
            Contender * scanned.Value
        );
}
