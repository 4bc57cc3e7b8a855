using System.Collections.Concurrent;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Documents.Report.Sections;

/// <summary>The largest or the smallest value of one shell force.</summary>
internal readonly record struct Extreme(int Component, bool IsLargest)
{
    public Phrase Name =>
        IsLargest ? Phrase.Of($"max {Resultants.Names[Component]}") : Phrase.Of($"min {Resultants.Names[Component]}");

    public string Unit => UnitOf(Component);

    public int Sign => IsLargest ? 1 : -1;

    public Resultants Weights => Resultants.Only(Component, Sign);

    public static string UnitOf(int component) => Resultants.Names[component][0] == 'm' ? "kNm/m" : "kN/m";
}

/// <summary>The range of every shell force at every design point, over the persistent ultimate combinations.</summary>
internal sealed class ForceEnvelopes
{
    private readonly AnalysedSilo _silo;
    private readonly ForceRanges _ranges;
    private readonly ImmutableDictionary<Situation, ConcurrentBag<EnvelopeSearch>> _idleSearches;

    public ForceEnvelopes(AnalysedSilo silo)
    {
        _silo = silo;
        _idleSearches = silo.Envelopes.ToImmutableDictionary(
            entry => entry.Key,
            _ => new ConcurrentBag<EnvelopeSearch>()
        );
        _ranges = silo.Ranges(RunControl.Quiet);
    }

    public static ImmutableArray<Extreme> Effects { get; } =
    [
        .. Enumerable
            .Range(0, Resultants.Count)
            .SelectMany(component => new Extreme[] { new(component, true), new(component, false) }),
    ];

    public double this[int point, Extreme effect] =>
        effect.Sign * (double)_ranges.At(point, Situation.Uls)[(2 * effect.Component) + (effect.IsLargest ? 0 : 1)];

    /// <summary>It may be called from any thread.</summary>
    public Combination Governing(int point, in Resultants effect, Situation situation = Situation.Uls)
    {
        ConcurrentBag<EnvelopeSearch> idle = _idleSearches[situation];
        EnvelopeSearch search = idle.TryTake(out EnvelopeSearch? spare)
            ? spare
            : _silo.Envelopes[situation].NewSearch();
        Combination combination = search.Governing(_silo.Results.Points[point], effect);
        idle.Add(search);
        return combination;
    }
}
