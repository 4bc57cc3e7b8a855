using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Members;

/// <summary>The values that act together at a place when one linear effect is largest.</summary>
internal sealed record PeakEffect(
    Place Place,
    Situation Situation,
    Response Response,
    Resultants Effect,
    Resultants Values
)
{
    public double Size => Effect.Dot(Values);
}

/// <summary>
/// What the checks of members share: the analysis, the search for the worst combinations, and their findings.
/// </summary>
/// <param name="given">The bars of a silo that stands; null in a design.</param>
internal sealed class MemberStage(AnalysedSilo silo, ShellDesign shells, Existing? given, RunControl control)
{
    private readonly Dictionary<Situation, EnvelopeSearch> _searches = SearchesOf(silo);

    private readonly ILookup<int, DesignPoint> _points = silo.Layout.Points.ToLookup(point => point.Panel.Index);

    public static ImmutableArray<Situation> Ultimate { get; } =
    [Situation.Uls, Situation.Accidental, Situation.Seismic];

    public AnalysedSilo Silo => silo;

    public SiloGeometry Geometry => silo.Geometry;

    public ShellDesign Shells => shells;

    public Existing? Given => given;

    /// <summary>It is yet to be built: rules of detailing bind, and bars that no file can give are designed.</summary>
    public bool IsNewWork { get; init; } = given is null;

    public SiloMaterials Materials => shells.Materials;

    public MemberValues Annex => silo.Project.NationalAnnex.Members;

    public List<Check> Checks { get; } = [];

    public List<Notice> Notices { get; } = [];

    public List<Phrase> WithoutBars { get; } = [];

    public DesignStrengths Strengths(PeakEffect peak) =>
        peak.Situation switch
        {
            Situation.Accidental => Materials.Accidental,
            Situation.Seismic => Materials.Seismic,
            _ => Materials.Persistent,
        };

    public IEnumerable<DesignPoint> PointsOf(Meshing.Panel panel) => _points[panel.Index];

    /// <summary>The weakest bars of the zones that hold a point; null where none were given.</summary>
    public BarRegion? BarsAt(DesignPoint point) =>
        !shells.Points[point.Index].HasBars
            ? null
            : shells
                .Regions.Where(region =>
                    region.Zones.Any(zone => zone.Panel == point.Panel && zone.Points.Contains(point.Index))
                )
                .MinBy(region => region.Layers.Sum(layer => layer.Provided));

    public Response Derive(Func<int, Resultants> valuesOfCase) => Response.Of(silo.Loads.Cases.Length, valuesOfCase);

    /// <summary>For each effect and situation, the worst of the stations.</summary>
    public List<PeakEffect> Peaks(
        IEnumerable<(Place Place, Response Response)> stations,
        EffectSet effects,
        params IEnumerable<Situation> situations
    ) => Peaks(_searches, stations, effects, situations);

    /// <summary>The same for several groups of stations, on every core.</summary>
    public List<PeakEffect>[] PeaksOfEach(
        IReadOnlyList<(IEnumerable<(Place, Response)> Stations, EffectSet Effects)> groups,
        ImmutableArray<Situation> situations
    )
    {
        var peaks = new List<PeakEffect>[groups.Count];
        Parallel.For(0, groups.Count, control.Parallel, n =>
            peaks[n] = Peaks(SearchesOf(silo), groups[n].Stations, groups[n].Effects, situations)
        );
        return peaks;
    }

    private static Dictionary<Situation, EnvelopeSearch> SearchesOf(AnalysedSilo silo) =>
        silo.Envelopes.ToDictionary(entry => entry.Key, entry => entry.Value.NewSearch());

    private List<PeakEffect> Peaks(
        Dictionary<Situation, EnvelopeSearch> searches,
        IEnumerable<(Place Place, Response Response)> stations,
        EffectSet effects,
        IEnumerable<Situation> situations
    )
    {
        Situation[] applying = [.. situations.Where(searches.ContainsKey)];
        var worst = new (float Size, Place? Place, Response Response)[applying.Length, effects.Count];
        float[] sizes = new float[effects.Count];
        foreach ((Place place, Response response) in stations)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            for (int n = 0; n < applying.Length; n++)
            {
                searches[applying[n]].Largest(response, effects, sizes);
                for (int effect = 0; effect < sizes.Length; effect++)
                {
                    if (worst[n, effect].Place is null || sizes[effect] > worst[n, effect].Size)
                    {
                        worst[n, effect] = (sizes[effect], place, response);
                    }
                }
            }
        }

        IEnumerable<PeakEffect> In(int n) =>
            from alike in Enumerable
                .Range(0, effects.Count)
                .Where(effect => worst[n, effect].Place is not null)
                .GroupBy(effect => worst[n, effect].Response)
            let concurrent = Concurrent(searches[applying[n]], alike.Key, effects)
            from effect in alike
            orderby effect
            select new PeakEffect(
                worst[n, effect].Place!,
                applying[n],
                alike.Key,
                effects.Effects[effect],
                concurrent[effect]
            );
        return [.. Enumerable.Range(0, applying.Length).SelectMany(n => In(n).DistinctBy(peak => peak.Values))];
    }

    /// <summary>Null where none of the situations applies to this silo.</summary>
    public PeakEffect? Largest(
        Place place,
        Response response,
        Resultants effect,
        params IEnumerable<Situation> situations
    ) =>
        situations
            .Where(_searches.ContainsKey)
            .Select(situation => new PeakEffect(
                place,
                situation,
                response,
                effect,
                _searches[situation].Maximise(response, effect)
            ))
            .MaxBy(peak => peak.Size);

    /// <summary>Records a rule under the demand that uses it most, with its steps and its combination.</summary>
    public void Check(
        MemberCheck check,
        IEnumerable<PeakEffect?> peaks,
        Func<PeakEffect, Trace?, double> utilisation,
        Phrase advice
    ) => Check(check, peaks, utilisation, (_, _) => advice);

    /// <summary>The same, with advice worked out from the demand and its utilisation, where the rule fails.</summary>
    public void Check(
        MemberCheck check,
        IEnumerable<PeakEffect?> peaks,
        Func<PeakEffect, Trace?, double> utilisation,
        Func<PeakEffect, double, Phrase> advice
    )
    {
        if (peaks.OfType<PeakEffect>().MaxBy(peak => utilisation(peak, null)) is not { } worst)
        {
            return;
        }

        var trace = new Trace();
        double used = utilisation(worst, trace);
        Combination combination = _searches[worst.Situation].Governing(worst.Response, worst.Effect);
        Checks.Add(
            new Check(check.Kind, check.Clause, worst.Place, Bounded(used))
            {
                Situation = worst.Situation,
                Combination = combination,
                Cases = CaseTable.Of(worst.Response, combination, check.Columns),
                Bars = [.. check.Bars(worst)],
                Steps = [.. trace.Steps.Where(step => double.IsFinite(step.Value))],
                Advice = used <= 1 ? null : advice(worst, Bounded(used)),
            }
        );
    }

    /// <summary>
    /// Records a rule of detailing as what is needed over what there is. In a silo that stands it only advises.
    /// </summary>
    /// <param name="trace">The steps that gave the two values, if any.</param>
    public void Detail(
        CheckKind kind,
        Clause clause,
        Place place,
        double needed,
        double available,
        string unit,
        Trace? trace = null
    )
    {
        trace ??= new Trace();
        trace.Given(clause, "Must not exceed the next value", "E_d", needed, unit);
        trace.Given(clause, "Limit, or what is provided", "C_d", available, unit);
        double used = Utilisations.Ratio(trace, clause, ("E_d", needed), ("C_d", available));
        Checks.Add(
            new Check(kind, clause, place, Bounded(used))
            {
                IsDetailing = true,
                Advisory = !IsNewWork,
                Steps = trace.Steps,
                Advice =
                    needed <= available
                        ? null
                        : Phrase.Of($"Make the member larger, or allow other bars under design."),
            }
        );
    }

    /// <summary>Advice for a rule whose resistance grows at least with the square of a thickness in m.</summary>
    public static Phrase Thicker(double thickness, double utilisation) =>
        Phrase.Of(
            $"""
            Try a thickness of {Math.Ceiling(100 * thickness * Math.Sqrt(utilisation)) / 100:0.00} m,
            instead of {thickness:0.00} m.
            """
        );

    public void Missing(Omission kind, FormattableString what)
    {
        WithoutBars.Add(Phrase.Of(what));
        Notices.Add(Notice.NotChecked(kind, what));
    }

    private static Resultants[] Concurrent(EnvelopeSearch search, Response response, EffectSet effects)
    {
        var concurrent = new Resultants[effects.Count];
        search.Maximise(response, effects, concurrent);
        return concurrent;
    }

    private static double Bounded(double utilisation) =>
        double.IsFinite(utilisation) ? Math.Max(0, utilisation) : ConcreteSiloFE.Checks.Check.NoResistance;
}
