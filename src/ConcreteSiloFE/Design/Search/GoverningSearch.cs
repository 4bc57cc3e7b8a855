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

    /// <summary>
    /// Two points whose scans agree within this share are mirror images, and one thorough climb serves both.
    /// </summary>
    private const double SameByMirror = 1e-4;

    private readonly Peak[] _peaks;

    private GoverningSearch(SectionCheck check, IReadOnlyList<int> points)
    {
        (Check, Points) = (check, points);
        _peaks = new Peak[points.Count * check.Outputs];
        Array.Fill(_peaks, new Peak(-1, default));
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
        var search = new GoverningSearch(aids.Check, points);
        new PointScan(aids, candidates, search).Run(rival);
        search.Worst =
        [
            .. Enumerable.Range(0, aids.Check.Outputs).Select(output => search.Climb(aids, candidates, output, rival)),
        ];
        return search;
    }

    /// <summary>The first pass alone, which gives no <see cref="Worst"/>.</summary>
    public static GoverningSearch Scan(SearchAids aids, CandidateForces candidates, IReadOnlyList<int> points)
    {
        var search = new GoverningSearch(aids.Check, points);
        new PointScan(aids, candidates, search).Run(null);
        return search;
    }

    /// <summary>
    /// The peak at the i-th point. Where it cannot govern the region, it may be a few per cent short.
    /// </summary>
    public ref Peak At(int i, int output) => ref _peaks[(i * Check.Outputs) + output];

    private Peak Climb(SearchAids aids, CandidateForces candidates, int output, GoverningSearch? rival)
    {
        var ascent = new Ascent(aids, candidates, output);
        int[] order = [.. Enumerable.Range(0, Points.Count).OrderByDescending(i => At(i, output).Value)];
        (Peak worst, int worstAt) = (At(order[0], output), order[0]);
        double lastThorough = double.PositiveInfinity;
        foreach ((int rank, int i) in order.Index())
        {
            Peak scanned = At(i, output);
            if (rank >= AlwaysClimbed && (worst.Value < Decisive || scanned.Value < Contender * worst.Value))
            {
                break;
            }

            bool isOutdone = aids.IsScreened && scanned.Value < Contender * rival?.Worst[output].Value;
            bool isMirrored = lastThorough - scanned.Value < SameByMirror * scanned.Value;
            bool thorough = rank < ClimbedThoroughly && aids.Starts > 1 && !isOutdone && !isMirrored;
            lastThorough = thorough ? scanned.Value : lastThorough;
            Peak peak = At(i, output) = thorough ? ascent.FromSeveral(scanned) : ascent.From(scanned);
            (worst, worstAt) = peak.Value > worst.Value ? (peak, i) : (worst, worstAt);
        }

        return At(worstAt, output) = ascent.AlongRidge(worst);
    }
}
