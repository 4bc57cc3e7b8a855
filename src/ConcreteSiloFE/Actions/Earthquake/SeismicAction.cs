using ConcreteSiloFE.Actions.Combining;
using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Annexes;
using ConcreteSiloFE.Eurocodes.En1998;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Actions.Earthquake;

/// <summary>The earthquake's load cases and combinations, for each fill pattern that is checked.</summary>
internal sealed class SeismicAction
{
    public const string AllFull = "full";
    public const string AllEmpty = "empty";

    private readonly Seismic _seismic;
    private readonly ActionLog _log;
    private readonly List<Working> _workings = [];
    private readonly ImmutableArray<DesignSpectrum> _spectra;
    private readonly ImmutableArray<SeismicFill> _fills;
    private readonly double _staticShare;
    private readonly ImmutableArray<SeismicResponse> _responses;

    public SeismicAction(
        Project project,
        SiloGeometry silo,
        ImmutableArray<CompartmentTerms> compartments,
        ImmutableArray<SeismicResponse> responses,
        ActionLog log
    )
    {
        Seismic seismic = project.Seismic!;
        (_seismic, _responses, _log) = (seismic, responses, log);
        SeismicValues values = project.NationalAnnex.Actions.Seismic;
        _spectra =
        [
            .. Spectrum(values, 1, seismic.Type1, seismic.Zone1),
            .. Spectrum(values, 2, seismic.Type2, seismic.Zone2),
        ];
        _fills = SeismicFill.All(silo, seismic, compartments);

        // Both components may pull on one place at once.
        _staticShare = project.NationalAnnex.Actions.Combinations.Product.Psi2 / (1 + SeismicPressure.OtherDirection);
    }

    /// <summary>By pattern, at the allowed fill; empty where no modes were given.</summary>
    public ImmutableArray<SeismicResponse> Responses =>
        [.. _responses.Where((_, index) => _fills[index].Height is null)];

    /// <summary>Each needs modes of its own.</summary>
    public ImmutableArray<SeismicFill> Fills => _fills;

    public ImmutableArray<DesignSpectrum> Spectra => _spectra;

    /// <summary>Adds the load cases. They can be applied only if the modes were given.</summary>
    public List<CombinationRule> AddCases(CombinationList list)
    {
        List<CombinationRule> rules = [];
        foreach (
            IGrouping<string, int> pattern in Enumerable.Range(0, _fills.Length).GroupBy(index => _fills[index].Pattern)
        )
        {
            List<(SeismicFill Fill, Term X, Term Y)> cases =
            [
                .. from index in pattern
                select (_fills[index], EitherWay(index, alongX: true), EitherWay(index, alongX: false)),
            ];
            rules.Add(
                list.Earthquake($"{pattern.Key} x", [.. cases.Select(each => Leading(each.Fill, each.X, each.Y))])
            );
            rules.Add(
                list.Earthquake($"{pattern.Key} y", [.. cases.Select(each => Leading(each.Fill, each.Y, each.X))])
            );
        }

        return rules;
    }

    public void Explain()
    {
        _log.Topics.Add(new SeismicTopic(_spectra, Responses).Of(_workings));
        _log.Notices.Add(
            Notice.NotChecked(Omission.VerticalEarthquake, $"The vertical component of the earthquake (EN 1998-4 3.2).")
        );
        _log.Notices.Add(
            Notice.NotChecked(
                Omission.AccidentalTorsion,
                $"""
                Accidental torsion in the earthquake (EN 1998-1 4.3.2).
                In a block, list a pattern that fills one end.
                """
            )
        );
        _log.Notices.Add(
            Notice.Assumption(
                $"The earthquake acts on uncracked concrete: all full, all empty, and in the patterns listed."
            )
        );
        if (_seismic.BehaviourFactor > 1.5)
        {
            _log.Notices.Add(
                Notice.Warning(
                    $"q = {_seismic.BehaviourFactor:0.0#} is above 1.5, the limit of EN 1998-4 for the walls of a silo."
                )
            );
            _log.Notices.Add(
                Notice.NotChecked(
                    Omission.DuctileDetailing,
                    $"The capacity design and ductile detailing that a behaviour factor above 1.5 needs."
                )
            );
        }
    }

    private static FixedPattern Leading(SeismicFill fill, Term main, Term other) =>
        new(fill.Contents, Term.AllOf(main, other.Times(SeismicPressure.OtherDirection)));

    private IEnumerable<DesignSpectrum> Spectrum(SeismicValues values, int type, double? given, string? zone)
    {
        Dictionary<string, double> zones = (type == 1 ? values.Type1 : values.Type2).Zones;
        if ((zone is null ? given : zones[Spelling.Match(zone, zones.Keys)!]) is not (> 0 and var agR))
        {
            return [];
        }

        var trace = new Trace();
        DesignSpectrum spectrum = DesignSpectrum.Of(
            values,
            type,
            agR,
            new(_seismic.Ground, _seismic.Importance, _seismic.BehaviourFactor),
            trace
        );
        spectrum.At(spectrum.Ground.Tc, trace);
        _workings.Add(new Working(Phrase.Of($"Type {type:0} spectrum, and its plateau"), trace.Steps));
        _log.AddParameters(type == 1 ? "seismic/type1" : "seismic/type2", trace.Steps);
        return [spectrum];
    }

    private Term EitherWay(int pattern, bool alongX)
    {
        SeismicResponse? response = _responses.IsEmpty ? null : _responses[pattern];
        Term Signed(string sign, double factor) =>
            _log.AddCase(
                ActionKind.Seismic,
                $"{_fills[pattern].CaseName}/{sign}{(alongX ? "x" : "y")}",
                new SeismicLoad(response, alongX, factor, _staticShare)
            );

        // The contents press differently each way, as they cannot pull on a wall.
        Term forwards = Signed("+", 1);
        return Term.OneOf(
            forwards,
            _fills[pattern].Contents.IsEmpty ? Term.Case(forwards.LoadCase, -1) : Signed("-", -1)
        );
    }
}
