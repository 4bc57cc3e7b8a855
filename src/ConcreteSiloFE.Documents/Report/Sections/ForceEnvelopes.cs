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

    /// <summary>Among the effects of <see cref="ForceRanges"/>.</summary>
    public int Index => (2 * Component) + (IsLargest ? 0 : 1);

    public int Sign => IsLargest ? 1 : -1;

    public Resultants Weights => Resultants.Only(Component, Sign);

    public static string UnitOf(int component) => Resultants.Names[component][0] == 'm' ? "kNm/m" : "kN/m";
}

/// <summary>The range of every shell force at every design point, over the persistent ultimate combinations.</summary>
internal sealed class ForceEnvelopes
{
    private readonly AnalysedSilo _silo;
    private readonly ForceRanges _ranges;
    private readonly Combination[]?[] _governing;
    private readonly ImmutableDictionary<Situation, ConcurrentBag<EnvelopeSearch>> _idleSearches;

    public ForceEnvelopes(AnalysedSilo silo)
    {
        _silo = silo;
        _governing = new Combination[]?[silo.Layout.Points.Length];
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
        effect.Sign * (double)_ranges.At(point, Situation.Uls)[effect.Index];

    /// <summary>It may be called from any thread.</summary>
    public Combination Governing(int point, Resultants effect, Situation situation = Situation.Uls) =>
        WithSearch(situation, search => search.Governing(_silo.PassingForcesAt(point), effect));

    /// <summary>The same for a caller that wants every extreme at a point. They are found together, and kept.</summary>
    public Combination GoverningAmongAll(int point, Extreme effect)
    {
        _governing[point] ??= WithSearch(Situation.Uls, search =>
            search.GoverningEach(_silo.PassingForcesAt(point), ForceRanges.Effects)
        );
        return _governing[point]![effect.Index];
    }

    private T WithSearch<T>(Situation situation, Func<EnvelopeSearch, T> find)
    {
        ConcurrentBag<EnvelopeSearch> idle = _idleSearches[situation];
        EnvelopeSearch search = idle.TryTake(out EnvelopeSearch? spare)
            ? spare
            : _silo.Envelopes[situation].NewSearch();
        T found = find(search);
        idle.Add(search);
        return found;
    }
}
