using System.Runtime.InteropServices;

namespace ConcreteSiloFE.Combinations;

/// <summary>Collects the terms of one path through the tree.</summary>
internal sealed class CombinationBuilder
{
    private readonly List<double> _factors = [];
    private readonly List<string> _names = [];
    private readonly List<CompartmentState> _pattern = [];
    private readonly List<CaseFactor> _terms = [];

    public void Clear()
    {
        CollectionsMarshal.AsSpan(_factors).Clear();
        _names.Clear();
        _pattern.Clear();
    }

    public void Take(Term term, double factor)
    {
        if (term.Kind == TermKind.Case)
        {
            while (_factors.Count <= term.LoadCase)
            {
                _factors.Add(0);
            }

            _factors[term.LoadCase] += factor;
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
    public Combination Build()
    {
        _terms.Clear();
        for (int loadCase = 0; loadCase < _factors.Count; loadCase++)
        {
            if (_factors[loadCase] != 0 && Math.Round(_factors[loadCase], 12) is not 0 and var factor)
            {
                _terms.Add(new CaseFactor(loadCase, factor));
            }
        }

        return new Combination(string.Join(", ", _names), [.. _terms], [.. _pattern]);
    }
}
