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
    /// <summary>Bars nearly always settle in two rounds. The last survey decides whether they pass.</summary>
    private const int MaxRounds = 8;

    private readonly Dictionary<Situation, CandidateForces> _candidates = [];
    private readonly SortedSet<int> _critical = [];
    private readonly WallSlenderness _slenderness;
    private readonly RunControl _control;

    private RegionStudy(
        AnalysedSilo silo,
        DesignBasis basis,
        Region region,
        WallSlenderness slenderness,
        RunControl control
    ) => (Silo, Basis, Region, _slenderness, _control) = (silo, basis, region, slenderness, control);

    public AnalysedSilo Silo { get; }

    public DesignBasis Basis { get; private set; }

    public Region Region { get; }

    public ImmutableArray<DesignPoint> Points => Region.Points;

    public WorkingSet Forces { get; } = new();

    /// <summary>
    /// The factor by which the chosen bars beat their rules: 1, or that of <see cref="MeshReserve"/>.
    /// </summary>
    public double Reserve { get; private set; } = 1;

    /// <summary>Finds the candidate forces of the points in every situation.</summary>
    /// <param name="given">The section of a wall that stands; null where the bars are yet to be chosen.</param>
    public static RegionStudy Of(
        AnalysedSilo silo,
        DesignBasis basis,
        Region region,
        RunControl control,
        ShellSection? given = null
    )
    {
        var study = new RegionStudy(silo, basis, region, new WallSlenderness(silo, basis.Materials, given), control);
        study.FindCandidates();
        study.Basis = study.BasisWithTensions();
        return study;
    }

    public Combination CombinationOf(Situation situation, in PointForces found) =>
        _candidates[situation].CombinationOf(found);

    /// <summary>Shows how the mv that is checked follows from that of its combination.</summary>
    public void ShowEccentricity(Situation situation, in PointForces found, Trace trace)
    {
        if (found.Eccentricity != 0 && _slenderness.StrutAt(Points[found.Point], trace) is { } strut)
        {
            (double nv, double e) = (found.Forces.Ny, found.Eccentricity);
            double mv = found.Forces.My + (e * nv);
            _slenderness.Show(trace, strut, nv, mv, Math.Sign(e), Basis.StrengthsIn(situation));
        }
    }

    public Response ForcesAt(DesignPoint point, Situation situation) =>
        Basis.OnSection(Silo.ForcesAt(point), situation, Silo.Loads);

    public ShellForces WithoutTemperature(Situation situation, in PointForces found, Combination whole)
    {
        Combination thermal = whole with
        {
            Factors = [.. whole.Factors.Where(term => Silo.Loads.Cases[term.Case].Action == ActionKind.Thermal)],
        };
        return (found.Forces.ToResultants() - ForcesAt(Points[found.Point], situation).Under(thermal)).ToShell();
    }

    /// <summary>A quick look at every point, by the rules for single layers. It proves nothing.</summary>
    public ImmutableArray<GoverningSearch> Scan(SectionBars bars)
    {
        int[] all = [.. Enumerable.Range(0, Points.Length)];
        return
        [
            .. Basis
                .LayerRules(bars)
                .Select(rule =>
                    GoverningSearch.Scan(SearchAids.For(rule, Basis.Thickness), _candidates[rule.Situation], all)
                ),
        ];
    }

    /// <summary>The most tensile characteristic forces at a point, in kN/m, on which its least steel depends.</summary>
    public (double X, double Y) TensionAt(int point)
    {
        if (!_candidates.TryGetValue(Situation.Characteristic, out CandidateForces? service))
        {
            return default;
        }

        (double x, double y) = (double.NegativeInfinity, double.NegativeInfinity);
        Candidates all = service.At(point);
        for (int n = 0; n < all.Count; n++)
        {
            (x, y) = (Math.Max(x, all[n].Nx), Math.Max(y, all[n].Ny));
        }

        return (x, y);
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

    private void FindCandidates()
    {
        Strut?[] struts = [.. Points.Select(point => _slenderness.StrutAt(point))];
        foreach (Situation situation in Basis.Situations)
        {
            DesignStrengths strengths = Basis.StrengthsIn(situation);
            CheckedPoint[] points = [.. struts.Select(strut => PointOf(strut, strengths))];
            Response At(int point) => ForcesAt(Points[point], situation);
            _candidates[situation] = new CandidateForces(
                Silo.Envelopes[situation],
                situation,
                points,
                At,
                Basis.Thickness
            );
        }

        for (int point = 0; point < Points.Length; point++)
        {
            _control.Cancellation.ThrowIfCancellationRequested();
            Response forces = Silo.PassingForcesAt(Points[point].Index);
            foreach ((Situation situation, CandidateForces candidates) in _candidates)
            {
                candidates.Add(point, Basis.OnSection(forces, situation, Silo.Loads));
            }
        }

        foreach ((Situation situation, CandidateForces candidates) in _candidates)
        {
            foreach (PointForces extreme in candidates.Extremes)
            {
                _critical.Add(extreme.Point);
                Forces.Add(situation, extreme.Forces);
            }
        }
    }

    private CheckedPoint PointOf(Strut? slender, DesignStrengths strengths) =>
        slender is { } strut
            ? new CheckedPoint(
                nv => _slenderness.Eccentricity(strut, nv, strengths),
                SecondOrder.LeastEccentricity(strut.Depth)
            )
            : default;

    /// <summary>Minimum steel and cracking depend on the highest tensions of the whole region.</summary>
    private DesignBasis BasisWithTensions()
    {
        PointForces[] service = [.. _candidates.GetValueOrDefault(Situation.Characteristic)?.Extremes ?? [default]];
        CandidateForces? lasting = _candidates.GetValueOrDefault(Basis.CrackSituation);
        return Basis with
        {
            IsStraight = Basis.Part == Part.Wall && Points.Any(point => point.Panel.Wall is OpenWall),
            Tension = (service.Max(extreme => extreme.Forces.Nx), service.Max(extreme => extreme.Forces.Ny)),
            FaceTension = lasting is null ? [] : FaceTension(lasting, Basis.Thickness),
        };
    }

    public bool IsOverTarget(GoverningSearch search) =>
        search.Worst.Any(peak => peak.Value * (search.Check.BarsHelp ? Reserve : 1) > 1);

    /// <summary>The lightest bars that pass, with the reserve as long as some can.</summary>
    private SectionBars Choose()
    {
        (SectionBars bars, bool passes) = new BarChooser(Basis, Forces, Reserve).Choose();
        if (passes || Reserve == 1)
        {
            return bars;
        }

        // Bars that match their neighbours are given up before the reserve is.
        Reserve = Basis.Preferences.Binds ? Reserve : 1;
        Basis = Basis with
        {
            Preferences = Basis.Preferences with { VerticalSpacings = null, IsAlikeBothWays = false },
        };
        return Choose();
    }

    private ImmutableArray<FaceTension> FaceTension(CandidateForces candidates, double thickness)
    {
        var highest = new FaceTension[ShellSection.Layers];
        for (int point = 0; point < Points.Length; point++)
        {
            for (int layer = 0; layer < highest.Length; layer += 2)
            {
                (double top, double bottom, double middle) = (0, 0, highest[layer].Middle);
                Candidates all = candidates.At(point);
                for (int n = 0; n < all.Count; n++)
                {
                    (double atTop, double atBottom) = ServiceSection.UncrackedStresses(
                        all[n],
                        ShellSection.IsX(layer),
                        thickness
                    );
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

    /// <summary>The same at some of the points, by their indices.</summary>
    public ImmutableArray<GoverningSearch> Survey(SectionBars bars, int[] points)
    {
        List<GoverningSearch> searches = [];
        foreach (SectionCheck rule in Basis.LayerRules(bars).Concat(Basis.SectionRules(bars)))
        {
            _control.Cancellation.ThrowIfCancellationRequested();
            GoverningSearch? rival = searches.Find(search => search.Check.Kind == rule.Kind);
            searches.Add(
                GoverningSearch.Run(SearchAids.For(rule, Basis.Thickness), _candidates[rule.Situation], points, rival)
            );
            foreach (Peak peak in searches[^1].Worst)
            {
                Forces.Add(rule.Situation, peak.At.Forces);
                _critical.Add(peak.At.Point);
            }
        }

        return [.. searches];
    }
}
