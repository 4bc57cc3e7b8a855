using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>
/// Design points that share their bars and thickness, with the forces that may govern them. It is for one thread.
/// </summary>
internal sealed class RegionStudy
{
    private const int MaxRounds = 8;

    private readonly Dictionary<Situation, CandidateForces> _demands;
    private readonly SortedSet<int> _critical = [];
    private readonly WallSlenderness _slenderness;
    private readonly RunControl _work;

    public RegionStudy(
        AnalysedSilo silo,
        DesignBasis setting,
        ImmutableArray<DesignPoint> points,
        RunControl work,
        ShellSection? given = null
    )
    {
        (Silo, Points, _work) = (silo, points, work);
        WallSlenderness slenderness = _slenderness = new WallSlenderness(silo, setting.Materials, given);
        (Response Forces, Strut? Strut)[] places =
        [
            .. points.Select(point => (setting.Known(silo.ForcesAt(point)), slenderness.StrutAt(point))),
        ];
        CheckedPoint[] ProbesIn(DesignStrengths strengths) =>
            [
                .. places.Select(place =>
                    place.Strut is { } strut
                        ? new CheckedPoint(
                            place.Forces,
                            nv => slenderness.Eccentricity(strut, nv, strengths),
                            SecondOrder.LeastEccentricity(strut.Depth)
                        )
                        : new CheckedPoint(place.Forces)
                ),
            ];
        _demands = setting.Situations.ToDictionary(
            situation => situation,
            situation => new CandidateForces(
                silo.Envelopes[situation],
                situation,
                ProbesIn(setting.StrengthsIn(situation)),
                setting.Thickness
            )
        );
        foreach (Situation situation in setting.Situations)
        {
            _critical.UnionWith(_demands[situation].Extremes.Select(sample => sample.Point));
            foreach (PointForces sample in _demands[situation].Extremes)
            {
                Forces.Add(situation, sample.Forces);
            }
        }

        PointForces[] service = [.. _demands.GetValueOrDefault(Situation.Characteristic)?.Extremes ?? [default]];
        Basis = setting with
        {
            IsStraight = setting.Part == Part.Wall && points.Any(point => point.Panel.Wall is StraightWall),
            Tension = (service.Max(sample => sample.Forces.Nx), service.Max(sample => sample.Forces.Ny)),
            FaceTension = _demands.TryGetValue(Situation.QuasiPermanent, out CandidateForces? lasting)
                ? FaceTension(lasting, setting.Thickness)
                : [],
        };
    }

    public AnalysedSilo Silo { get; }

    public DesignBasis Basis { get; }

    public ImmutableArray<DesignPoint> Points { get; }

    public WorkingSet Forces { get; } = new();

    /// <summary>
    /// The factor by which the chosen bars beat their rules: 1, or that of <see cref="MeshReserve"/>.
    /// </summary>
    public double Reserve { get; private set; } = 1;

    public Combination CombinationOf(Situation situation, in PointForces sample) =>
        _demands[situation].CombinationOf(sample);

    /// <summary>Shows how a sample's mv follows from that of its combination.</summary>
    public void ShowEccentricity(Situation situation, in PointForces sample, Trace trace)
    {
        if (sample.Eccentricity != 0 && _slenderness.StrutAt(Points[sample.Point], trace) is { } strut)
        {
            (double nv, double e) = (sample.Forces.Ny, sample.Eccentricity);
            double mv = sample.Forces.My + (e * nv);
            _slenderness.Show(trace, strut, nv, mv, Math.Sign(e), Basis.StrengthsIn(situation));
        }
    }

    public ShellForces WithoutTemperature(in PointForces sample, Combination whole)
    {
        Combination thermal = whole with
        {
            Factors = [.. whole.Factors.Where(term => Silo.Loads.Cases[term.Case].Action == ActionKind.Thermal)],
        };
        return (
            sample.Forces.ToResultants() - Basis.Known(Silo.ForcesAt(Points[sample.Point])).Under(thermal)
        ).ToShell();
    }

    /// <summary>Checks the bars at every point, and keeps what governs in the working set.</summary>
    public ImmutableArray<GoverningSearch> Survey(SectionBars bars) =>
        Survey(bars, [.. Enumerable.Range(0, Points.Length)]);

    /// <summary>
    /// Chooses bars on the working set, and adds to it whatever they fail, until they pass or none can.
    /// </summary>
    public (SectionBars Bars, ImmutableArray<GoverningSearch> Survey) Design()
    {
        Reserve = MeshReserve.Factor;
        SectionBars bars = Choose();
        for (int round = 1; ; round++)
        {
            // The points that have been critical so far are searched first, as they are few and nearly always decide.
            if (round < MaxRounds && Revised(Survey(bars, [.. _critical])) is { } sooner)
            {
                bars = sooner;
                continue;
            }

            ImmutableArray<GoverningSearch> survey = Survey(bars);
            if (round >= MaxRounds || Revised(survey) is not { } later)
            {
                return (bars, survey);
            }

            bars = later;
        }

        SectionBars? Revised(ImmutableArray<GoverningSearch> survey) =>
            survey.Any(IsOverTarget) && Choose() is var next && next != bars ? next : null;
    }

    private bool IsOverTarget(GoverningSearch search) =>
        search.Worst.Any(peak => peak.Value * (search.Rule.BarsHelp ? Reserve : 1) > 1);

    /// <summary>The lightest bars that pass, with the reserve as long as some can.</summary>
    private SectionBars Choose()
    {
        (SectionBars bars, bool passes) = new BarChooser(Basis, Forces, Reserve).Choose();
        if (passes || Reserve == 1)
        {
            return bars;
        }

        Reserve = 1;
        return Choose();
    }

    private ImmutableArray<FaceTension> FaceTension(CandidateForces demand, double thickness)
    {
        var highest = new FaceTension[ShellSection.Layers];
        for (int probe = 0; probe < Points.Length; probe++)
        {
            for (int layer = 0; layer < highest.Length; layer += 2)
            {
                (double top, double bottom, double middle) = (0, 0, highest[layer].Middle);
                foreach (ref readonly CandidateForces.Candidate start in demand.At(probe))
                {
                    double atTop = ServiceSection.UncrackedStress(start.Forces, layer, thickness);
                    double atBottom = ServiceSection.UncrackedStress(start.Forces, layer + 1, thickness);
                    (top, bottom) = (Math.Max(top, atTop), Math.Max(bottom, atBottom));
                    middle = Math.Max(middle, (atTop + atBottom) / 2);
                }

                double both = Math.Max(highest[layer].Both, Math.Min(top, bottom));
                highest[layer] = new FaceTension(Math.Max(highest[layer].Face, top), middle, both);
                highest[layer + 1] = new FaceTension(Math.Max(highest[layer + 1].Face, bottom), middle, both);
            }
        }

        return [.. highest];
    }

    private ImmutableArray<GoverningSearch> Survey(SectionBars bars, int[] probes)
    {
        List<GoverningSearch> searches = [];
        foreach (SectionCheck rule in Basis.LayerRules(bars).Concat(Basis.SectionRules(bars)))
        {
            _work.Cancellation.ThrowIfCancellationRequested();
            GoverningSearch? rival = searches.Find(search => search.Rule.Kind == rule.Kind);
            searches.Add(new GoverningSearch(rule, _demands[rule.Situation], probes, Basis.Thickness, rival));
            foreach (Peak peak in searches[^1].Worst)
            {
                Forces.Add(rule.Situation, peak.Sample.Forces);
                _critical.Add(peak.Sample.Point);
            }
        }

        return [.. searches];
    }
}
