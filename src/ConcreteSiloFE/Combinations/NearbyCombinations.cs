namespace ConcreteSiloFE.Combinations;

/// <summary>
/// Improves on the worst combination for a linear effect by changing one choice at a time. A rule with a ridge can peak
/// at a combination that is the worst for no linear effect.
/// </summary>
internal sealed class NearbyCombinations(Term root, Response response, Resultants effect)
{
    private const int MostChanges = 4;

    private readonly Dictionary<Term, Term> _forced = [];
    private readonly Dictionary<Term, (Resultants Sum, Term? Chosen)> _sums = [];

    /// <summary>Null where no single change raises the value.</summary>
    public Combination? Worse(Func<Resultants, double> value)
    {
        for (int change = 0; change < MostChanges; change++)
        {
            Resultants now = Sum(root);
            (Term? Choice, Term? Option, double Value) best = (null, null, double.NegativeInfinity);
            VisitChanges(root, 1, (choice, option, difference) =>
            {
                double changed = value(now + difference);
                best = changed > best.Value ? (choice, option, changed) : best;
            });
            if (best.Choice is null || best.Value <= value(now) * (1 + 1e-4))
            {
                break;
            }

            _forced[best.Choice] = best.Option!;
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

    private ImmutableArray<Term> Taken(Term term) => Settled(term).Chosen is { } chosen ? [chosen] : term.Children;

    private Resultants Sum(Term term) =>
        term.Kind == TermKind.Case ? term.Factor * response[term.LoadCase] : Settled(term).Sum;

    /// <summary>The sum of a term, and the option that it takes if it is a choice.</summary>
    private (Resultants Sum, Term? Chosen) Settled(Term term)
    {
        if (_sums.TryGetValue(term, out (Resultants, Term?) known))
        {
            return known;
        }

        Term? chosen = term.Kind == TermKind.OneOf ? _forced.GetValueOrDefault(term) ?? WorstOption(term) : null;
        Resultants sum = chosen is null ? default : Sum(chosen);
        foreach (Term part in chosen is null ? term.Children : [])
        {
            sum += Sum(part);
        }

        return _sums[term] = (term.Factor * sum, chosen);
    }

    private Term WorstOption(Term choice)
    {
        (Term worst, double largest) = (choice.Children[0], double.NegativeInfinity);
        foreach (Term option in choice.Children)
        {
            double size = effect.Dot(Sum(option));
            (worst, largest) = size > largest ? (option, size) : (worst, largest);
        }

        return worst;
    }

    /// <summary>Gives each choice that is made, each other option of it, and what that would add to the sum.</summary>
    private void VisitChanges(Term term, double outer, Action<Term, Term, Resultants> visit)
    {
        double factor = outer * term.Factor;
        Term? chosen = term.Kind == TermKind.OneOf ? Settled(term).Chosen : null;
        foreach (Term part in term.Children)
        {
            if (chosen is null)
            {
                VisitChanges(part, factor, visit);
            }
            else if (part != chosen)
            {
                visit(term, part, factor * (Sum(part) - Sum(chosen)));
            }
        }

        if (chosen is not null)
        {
            VisitChanges(chosen, factor, visit);
        }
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
