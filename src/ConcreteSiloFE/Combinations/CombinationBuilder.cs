namespace ConcreteSiloFE.Combinations;

/// <summary>Collects the terms of one path through the tree.</summary>
internal sealed class CombinationBuilder
{
    private readonly SortedDictionary<int, double> _factors = [];
    private readonly List<string> _names = [];
    private readonly List<CompartmentState> _pattern = [];

    public void Take(Term term, double factor)
    {
        if (term.Kind == TermKind.Case)
        {
            _factors[term.LoadCase] = _factors.GetValueOrDefault(term.LoadCase) + factor;
        }

        if (term.Name is not null)
        {
            _names.Add(term.Name);
        }

        if (term.State is not null)
        {
            _pattern.Add(term.State);
        }
    }

    /// <summary>Factors are rounded, so that 1.5 × 0.6 reads 0.9.</summary>
    public Combination Build() =>
        new(
            string.Join(", ", _names),
            [
                .. _factors
                    .Select(entry => new CaseFactor(entry.Key, Math.Round(entry.Value, 12)))
                    .Where(term => term.Factor != 0),
            ],
            [.. _pattern]
        );
}
