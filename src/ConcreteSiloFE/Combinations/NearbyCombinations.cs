namespace ConcreteSiloFE.Combinations;

/// <summary>
/// Improves on the worst combination for a linear effect by changing one choice at a time. A rule with a ridge can peak
/// at a combination that is the worst for no linear effect.
/// </summary>
internal sealed class NearbyCombinations(Term root, Response response, Resultants effect)
{
    private const int MostChanges = 4;

    private readonly Dictionary<Term, Term> _forced = [];
    private readonly Dictionary<Term, Resultants> _sums = [];

    /// <summary>Null where no single change raises the value.</summary>
    public Combination? Worse(Func<Resultants, double> value)
    {
        for (int change = 0; change < MostChanges; change++)
        {
            Resultants now = Sum(root);
            (Term Choice, Term Option, double Value) best = Changes(root, 1)
                .Select(other => (other.Choice, other.Option, Value: value(now + other.Difference)))
                .DefaultIfEmpty()
                .MaxBy(other => other.Value);
            if (best.Choice is null || best.Value <= value(now) * (1 + 1e-4))
            {
                break;
            }

            _forced[best.Choice] = best.Option;
            _sums.Clear();
        }

        if (_forced.Count == 0)
        {
            return null;
        }

        var builder = new CombinationBuilder();
        Take(builder, root, 1);
        return builder.Build();
    }

    private Term Chosen(Term choice) =>
        _forced.GetValueOrDefault(choice) ?? choice.Children.MaxBy(option => effect.Dot(Sum(option)))!;

    private ImmutableArray<Term> Taken(Term term) => term.Kind == TermKind.OneOf ? [Chosen(term)] : term.Children;

    private Resultants Sum(Term term)
    {
        if (!_sums.TryGetValue(term, out Resultants sum))
        {
            sum = term.Kind == TermKind.Case ? response[term.LoadCase] : default;
            foreach (Term part in Taken(term))
            {
                sum += Sum(part);
            }

            _sums[term] = sum = term.Factor * sum;
        }

        return sum;
    }

    private IEnumerable<(Term Choice, Term Option, Resultants Difference)> Changes(Term term, double outer)
    {
        double factor = outer * term.Factor;
        ImmutableArray<Term> taken = Taken(term);
        IEnumerable<Term> others = term.Kind == TermKind.OneOf ? term.Children.Remove(taken[0]) : [];
        return others
            .Select(option => (term, option, factor * (Sum(option) - Sum(taken[0]))))
            .Concat(taken.SelectMany(part => Changes(part, factor)));
    }

    private void Take(CombinationBuilder builder, Term term, double outer)
    {
        builder.Take(term, outer * term.Factor);
        foreach (Term part in Taken(term))
        {
            Take(builder, part, outer * term.Factor);
        }
    }
}
