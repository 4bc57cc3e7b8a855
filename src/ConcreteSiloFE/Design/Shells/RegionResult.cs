using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Design.Search;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>Turns the survey of a region into its checks, its layers and the values at its points.</summary>
/// <param name="isExisting">The bars were given, so rules of detailing only advise.</param>
/// <param name="advise">Whether to work out what would help where a check fails.</param>
internal sealed class RegionResult(
    RegionStudy study,
    SectionBars bars,
    ImmutableArray<GoverningSearch> survey,
    bool isExisting,
    bool advise = true
) : IRegionResult
{
    private readonly ShellSection _section = bars.Section;
    private readonly Part _part = study.Basis.Part;

    private readonly ImmutableArray<Phrase> _bars =
    [
        .. BarNames.Describe(bars.Section, study.Basis.Part, bars.Links, study.Basis.Unknown),
    ];

    /// <summary>
    /// Where the survey is of a part of the region, and other parts have other bars: the basis of that part.
    /// </summary>
    public DesignBasis? PatchBasis { get; init; }

    private DetailingRules Rules => field ??= new(PatchBasis ?? study.Basis, _section);

    private BarChooser Chooser => new(study.Basis, study.Forces, study.Reserve);

    public BarRegion Bars()
    {
        Region region = study.Region;
        var place = new Place(_part.ToComponent(), region.Zones[0].Cell, _part.IsFlat() ? null : region.FromLevel);
        List<(int? Layer, Check Check)> checks =
        [
            .. ForceChecks(),
            .. Rules.Findings().Select(finding => Detailing(finding, place)),
        ];
        if (study.Basis.Lined is var (lining, _))
        {
            checks.Add((null, lining.SteelCheck(place)));
        }

        checks.RemoveAll(entry => entry.Layer is { } layer && !study.Basis.IsKnown(layer));
        bool IsShown(Check check) => !isExisting || check.Kind != CheckKind.RequiredSteel;
        if (advise && study.Basis.Lined is null && checks.Any(entry => entry.Check.Fails && IsShown(entry.Check)))
        {
            Phrase advice = isExisting
                ? Remedy.ForExisting(study.Basis, study.Forces, bars)
                : Remedy.WithRingBeam(
                    Remedy.ForDesign(study.Basis, study.Forces),
                    study.Silo.Geometry,
                    _part,
                    region.FromLevel
                );
            Check Advised(Check check) =>
                check with
                {
                    Advice = check.Advice is { } cause ? Phrase.Of($"{cause} {advice}") : advice,
                };
            checks = [.. checks.Select(entry => entry.Check.Fails ? (entry.Layer, Advised(entry.Check)) : entry)];
        }

        IEnumerable<LayerSteel> layers = Enumerable
            .Range(0, ShellSection.Layers)
            .Where(HasBars)
            .Select(layer => Layer(layer, checks));
        return new BarRegion(
            region,
            [.. layers],
            _section,
            bars.Links,
            [.. checks.Select(entry => entry.Check).Where(IsShown)]
        )
        {
            LinkCause = isExisting || bars.Links is null ? null : LinkCause.Of(study.Basis, study.Forces, _section),
        };
    }

    public IEnumerable<(int Point, PointDesign Design)> Points() =>
        survey[0].Points.Select((point, i) => (study.Points[point].Index, PointAt(i)));

    private static double Finite(double utilisation) =>
        utilisation < Check.NoResistance ? utilisation : Check.NoResistance;

    private bool HasBars(int layer) => _section[layer].Area > 0 && study.Basis.IsKnown(layer);

    private double Provided(int layer) => HasBars(layer) ? _section[layer].Area : 0;

    private Face FaceOf(int layer) =>
        _section.Pair(layer).IsSingle && Math.Abs(_section.Level(layer)) < _section.Thickness / 10 ? Face.Central
        : ShellSection.IsTop(layer) ? Face.Outer
        : Face.Inner;

    private IEnumerable<(int? Layer, Check Check)> ForceChecks() =>
        from search in survey
        from output in Enumerable.Range(0, search.Check.Outputs)
        where !search.Check.ByLayer || HasBars(output) || search.Check is CrackWidthCheck or TightnessCheck
        group (search.Check, Output: output, Peak: search.Worst[output]) by (search.Check.Kind, output) into situations
        let worst = situations.MaxBy(entry => entry.Peak.Value)
        select (worst.Check.ByLayer ? worst.Output : (int?)null, Explain(worst.Check, worst.Output, worst.Peak));

    private Check Explain(SectionCheck rule, int output, Peak peak)
    {
        var trace = new Trace();
        PointForces sample = peak.At;
        study.ShowEccentricity(rule.Situation, sample, trace);
        rule.Explain(sample.Forces, output, trace);
        DesignPoint point = study.Points[sample.Point];
        var place = Place.Of(point);
        Combination combination = study.CombinationOf(rule.Situation, sample);
        return new Check(rule.Kind, rule.Clause, place, Finite(peak.Value))
        {
            Situation = rule.Situation,
            Combination = combination,
            Forces = sample.Forces.ToResultants(),
            Cases = CaseTable.Of(study.ForcesAt(point, rule.Situation), combination, CaseTable.ShellColumns),
            Bars = _bars,
            Steps = trace.Steps,
            Advice =
                peak.Value > 1
                    ? Remedy.Laps(rule, bars, sample.Forces)
                        ?? Remedy.Temperature(
                            rule,
                            output,
                            study.WithoutTemperature(rule.Situation, sample, combination),
                            peak.Value
                        )
                    : null,
            Subject = rule.ByLayer ? Subject(output) : null,

            // The sandwich sets the strut angles for the least steel, so it tells less of the margin than the check of
            // the section.
            IsDetailing = rule is RequiredSteelCheck,
        };
    }

    private (int? Layer, Check Check) Detailing(Finding finding, Place place)
    {
        (ImmutableArray<Step> steps, Clause clause) = Rules.Explain(finding);
        return (
            finding.Layer,
            new Check(finding.Kind, clause, place, Finite(finding.Utilisation))
            {
                Bars = _bars,
                Steps = steps,
                Subject = finding.Layer is { } layer ? Subject(layer) : null,
                IsDetailing = true,
                Advisory = isExisting,
            }
        );
    }

    private Phrase Subject(int layer) => BarNames.Of(_section, _part, layer);

    private LayerSteel Layer(int layer, List<(int? Layer, Check Check)> checks)
    {
        List<Check> own = [.. checks.Where(entry => (entry.Layer ?? layer) == layer).Select(entry => entry.Check)];
        Check? Find(CheckKind? kind) => own.Find(check => check.Kind == kind);
        BarLayer steel = _section[layer];
        double required = (Find(CheckKind.RequiredSteel)?.Utilisation ?? 0) * steel.Area;
        Direction direction = ShellSection.IsX(layer) ? Direction.Hoop : Direction.Vertical;
        return new LayerSteel(
            direction,
            FaceOf(layer),
            steel.Diameter,
            steel.Spacing,
            steel.Cover,
            required,
            Rules.Minimum(layer),
            steel.Area
        )
        {
            RequiredBy = required > 0 ? Find(CheckKind.RequiredSteel) : null,
            MinimumBy = Find(CheckKind.MinimumSteel),
            GovernedBy =
                isExisting ? own.Where(check => !check.IsDetailing).MaxBy(check => check.Utilisation)
                : PatchBasis is not null
                    ? own.Where(check =>
                            check.Kind != CheckKind.BarSpacing
                            && (check.Subject is not null || check.Kind == CheckKind.Shear)
                        )
                        .MaxBy(check => check.Utilisation)
                : Find(Chooser.Governing(bars, layer)?.Kind) ?? Find(CheckKind.MinimumSteel),
        };
    }

    private PointDesign PointAt(int i)
    {
        Span<double> required = stackalloc double[ShellSection.Layers];
        double shear = 0;
        double? crack = 0;
        (GoverningSearch? Search, int Output, double Value) worst = (null, 0, -1);
        foreach (GoverningSearch search in survey)
        {
            for (int output = 0; output < search.Check.Outputs; output++)
            {
                if (search.Check.ByLayer && !study.Basis.IsKnown(output))
                {
                    continue;
                }

                double value = search.ValueAt(i, output);
                if (search.Check is RequiredSteelCheck)
                {
                    required[output] = Math.Max(required[output], Finite(value) * _section[output].Area);
                    continue;
                }

                shear = search.Check is ShearCheck ? Math.Max(shear, value) : shear;
                if (search.Check is CrackWidthCheck rule && value > 0 && crack is { } widest)
                {
                    double? width = rule.WidthAt(value) ?? rule.Width(search.At(i, output).At.Forces, output);
                    crack = width is null ? null : Math.Max(widest, width.Value);
                }

                worst = value > worst.Value ? (search, output, value) : worst;
            }
        }

        return new PointDesign(
            true,
            new SteelAreas(required[0], required[1], required[2], required[3]),
            new SteelAreas(Provided(0), Provided(1), Provided(2), Provided(3)),
            Finite(Math.Max(worst.Value, 0)),
            Finite(shear),
            crack,
            worst.Search?.Check.Kind,
            worst.Search?.Check.Situation ?? default,
            worst.Search?.At(i, worst.Output).At.Effect ?? default
        );
    }
}
