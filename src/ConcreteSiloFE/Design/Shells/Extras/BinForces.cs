using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>The forces that have been worst for each rule in each bin, against which bars are tried quickly.</summary>
internal sealed class BinForces
{
    /// <summary>A rule that was used less than this still holds with any base bars that are tried.</summary>
    private const double Negligible = 0.2;

    /// <summary>
    /// Less steel in one layer, or a smaller depth, raises the use of another by less than this factor.
    /// </summary>
    private const double Coupling = 1.12;

    /// <summary>Other bars have other worst combinations, so a trial keeps this much more in hand.</summary>
    private const double InHand = 0.015;

    private readonly RegionStudy _study;
    private readonly PatchPlan _plan;
    private readonly List<Sample>[] _samples;
    private readonly (double X, double Y)[] _tensions;

    /// <summary>By bin, its most tensile point in each direction.</summary>
    private readonly (int X, int Y)[] _tensile;

    private double _inHand = 1 + InHand;

    public BinForces(RegionStudy study, PatchPlan plan)
    {
        (_study, _plan) = (study, plan);
        _samples = [.. plan.Bins.Select(_ => new List<Sample>())];
        _tensions = [.. Enumerable.Range(0, study.Points.Length).Select(study.TensionAt)];
        _tensile =
        [
            .. plan.Bins.Select(bin =>
                (bin.MaxBy(point => _tensions[point].X), bin.MaxBy(point => _tensions[point].Y))
            ),
        ];
    }

    /// <summary>Whether bars and their links keep the rules that need no forces.</summary>
    public static bool CanBeLaid(DesignBasis basis, SectionBars bars) =>
        LinkGrids.Fit(bars) && new DetailingRules(basis, bars.Section).Findings().All(finding => finding.Excess == 0);

    /// <summary>The basis for some of the points, whose least steel follows from their own tension.</summary>
    public DesignBasis BasisOf(IReadOnlyList<int> points) =>
        _study.Basis with
        {
            Tension = (points.Max(point => _tensions[point].X), points.Max(point => _tensions[point].Y)),
        };

    /// <summary>
    /// Keeps the worst forces that a survey of some points found in each bin, of those over a utilisation.
    /// </summary>
    public void Learn(SectionBars bars, IReadOnlyList<GoverningSearch> survey, double above = Negligible)
    {
        Dictionary<int, int> places = survey[0].Points.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        foreach ((int[] bin, List<Sample> known) in _plan.Bins.Zip(_samples))
        {
            int[] own = [.. bin.Where(places.ContainsKey).Select(point => places[point])];
            foreach ((int rule, GoverningSearch search) in own.Length > 0 ? survey.Index() : [])
            {
                for (int output = 0; output < search.Check.Outputs; output++)
                {
                    Peak worst = search.At(own.MaxBy(i => search.ValueAt(i, output)), output);
                    if (worst.Value > above)
                    {
                        known.Add(new Sample(rule, output, worst, bars));
                    }
                }
            }

            known.Sort((a, b) => b.Peak.Value.CompareTo(a.Peak.Value));
        }
    }

    /// <summary>A second failed proposal shows that the forces kept are not yet the worst.</summary>
    public void KeepMoreInHand() => _inHand += InHand;

    /// <summary>The points at which bars fail that differ in one layer from some that passed.</summary>
    /// <param name="only">The bins to try; null for all.</param>
    public IEnumerable<LocalNeed> Failing(PatchedBars bars, int layer, IEnumerable<int>? only = null)
    {
        Dictionary<int, Trial> trials = [];
        Trial At(int point)
        {
            int extras = bars.ExtrasAt(_plan, point);
            return trials.TryGetValue(extras, out Trial? known)
                ? known
                : trials[extras] = TrialOf(bars.Section(_study.Basis, extras));
        }

        foreach (int bin in only ?? Enumerable.Range(0, _samples.Length))
        {
            int tensile = layer == PatchPlan.LinkLayer || ShellSection.IsX(layer) ? _tensile[bin].X : _tensile[bin].Y;
            if (!MeetsDetailing(At(tensile), layer, tensile))
            {
                yield return new LocalNeed(bin, tensile);
            }

            if (_samples[bin].Find(sample => Fails(sample, At(sample.Peak.At.Point))) is { } worst)
            {
                yield return new LocalNeed(bin, worst.Peak.At.Point);
            }
        }
    }

    private bool Fails(Sample sample, Trial trial)
    {
        SearchAids rule = trial.Rules[sample.Rule];
        double limit = rule.Check.BarsHelp ? MeshReserve.Target : 1;
        double Lighter(int layer) => Math.Max(1, sample.Bars.Section[layer].Area / trial.Bars.Section[layer].Area);
        double lighter = rule.Check.ByLayer
            ? Lighter(sample.Output)
            : Math.Max(Math.Max(Lighter(0), Lighter(1)), Math.Max(Lighter(2), Lighter(3)));

        // The width of a crack grows with both the stress and the spacing of the bars.
        double most = Coupling * sample.Peak.Value * (rule.Check is CrackWidthCheck ? lighter * lighter : lighter);
        ShellForces forces = sample.Peak.At.Forces;
        if ((most < limit && trial.Bars.Links == sample.Bars.Links) || rule.IsSurelyBelow(forces, limit / _inHand))
        {
            return false;
        }

        double used = rule.Check.Evaluate(forces, sample.Output);
        return used > limit || (used * _inHand > limit && used > (1 + InHand) * sample.Peak.Value);
    }

    private bool MeetsDetailing(Trial trial, int layer, int point) =>
        trial.MeetsDetailing
        && (
            layer == PatchPlan.LinkLayer
            || new DetailingRules(_study.Basis with { Tension = _tensions[point] }, trial.Bars.Section).Minimum(layer)
                <= trial.Bars.Section[layer].Area
        );

    private Trial TrialOf(SectionBars bars)
    {
        DesignBasis basis = _study.Basis;
        DesignBasis leastTension = basis with
        {
            Tension = (_tensions.Min(each => each.X), _tensions.Min(each => each.Y)),
        };
        return new Trial(
            bars,
            CanBeLaid(leastTension, bars),
            [
                .. basis
                    .LayerRules(bars)
                    .Concat(basis.SectionRules(bars))
                    .Select(rule => SearchAids.For(rule, basis.Thickness)),
            ]
        );
    }

    /// <param name="Rule">Its place in a survey.</param>
    /// <param name="Bars">Those that it was found with.</param>
    private sealed record Sample(int Rule, int Output, Peak Peak, SectionBars Bars);

    /// <param name="Rules">In the order of a survey.</param>
    private sealed record Trial(SectionBars Bars, bool MeetsDetailing, SearchAids[] Rules);
}
