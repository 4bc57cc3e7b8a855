using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Tests.Design;

/// <summary>Ways to search a tree of combinations that share nothing with the envelope.</summary>
internal static class BruteForce
{
    /// <summary>The forces under every combination.</summary>
    public static List<Resultants> Every(Term term, Response response)
    {
        List<Resultants> sums = term.Kind switch
        {
            TermKind.Case => [response[term.LoadCase]],
            TermKind.OneOf => [.. term.Children.SelectMany(child => Every(child, response)).Distinct()],
            _ => term
                .Children.Select(child => Every(child, response))
                .Aggregate(new List<Resultants> { default }, (left, right) =>
                    [.. left.SelectMany(a => right.Select(b => a + b))]
                ),
        };
        return term.Factor == 1 ? sums : sums.ConvertAll(sum => term.Factor * sum);
    }

    /// <summary>
    /// The tree with options struck out at random until few enough combinations are left. No compartment loses its
    /// empty state.
    /// </summary>
    public static Term Thinned(Term root, double most, Random random)
    {
        Dictionary<Term, List<Term>> options = Choices(root)
            .ToDictionary(choice => choice, choice => choice.Children.ToList());
        Term Build(Term term) =>
            term.Kind switch
            {
                TermKind.Case => term,
                TermKind.OneOf => Term.OneOf(options[term].Select(Build)),
                _ => Term.AllOf(term.Children.Select(Build)).Times(term.Factor),
            };
        List<Term>[] lists = [.. options.Values];
        HashSet<List<Term>> compartments =
        [
            .. lists.Where(list => list[0] == Term.Nothing && list.Exists(HoldsAState)),
        ];
        int Kept(List<Term> list) => compartments.Contains(list) ? 1 : 0;
        int Spare(List<Term> list) => list.Count - Kept(list) - 1;
        Term thinned = root;
        while (Enumeration.Count(thinned) > most && lists.Max(Spare) is > 0 and var longest)
        {
            foreach (List<Term> list in lists.Where(list => Spare(list) == longest && random.Next(3) == 0))
            {
                list.RemoveAt(random.Next(Kept(list), list.Count));
            }

            thinned = Build(root);
        }

        return thinned;
    }

    /// <summary>The highest value reached from random combinations by changing one choice at a time.</summary>
    public static double Wander(Term root, Response response, Func<Resultants, double> value, int starts, Random random)
    {
        double best = double.NegativeInfinity;
        Term[] choices = [.. Choices(root)];
        for (int start = 0; start < starts; start++)
        {
            Dictionary<Term, int> chosen = choices.ToDictionary(
                choice => choice,
                choice => random.Next(choice.Children.Length)
            );
            Resultants Sum(Term term) =>
                term.Factor
                * term.Kind switch
                {
                    TermKind.Case => response[term.LoadCase],
                    TermKind.OneOf => Sum(term.Children[chosen[term]]),
                    _ => term.Children.Aggregate(default(Resultants), (sum, child) => sum + Sum(child)),
                };
            bool Reaches(Term term, Term choice) =>
                term == choice
                || (
                    term.Kind == TermKind.OneOf
                        ? Reaches(term.Children[chosen[term]], choice)
                        : term.Children.Any(child => Reaches(child, choice))
                );

            for (double last = double.NegativeInfinity, now = value(Sum(root)); now > last; best = Math.Max(best, now))
            {
                last = now;
                // A choice within an option that is not taken changes nothing.
                foreach (Term choice in choices.Where(choice => Reaches(root, choice)))
                {
                    chosen[choice] = Enumerable
                        .Range(0, choice.Children.Length)
                        .Prepend(chosen[choice])
                        .MaxBy(option =>
                        {
                            chosen[choice] = option;
                            return value(Sum(root));
                        });
                }

                now = value(Sum(root));
            }
        }

        return best;
    }

    private static bool HoldsAState(Term term) => term.State is not null || term.Children.Any(HoldsAState);

    private static IEnumerable<Term> Choices(Term term) =>
        term.Children.SelectMany(Choices).Concat(term.Kind == TermKind.OneOf ? [term] : []).Distinct();
}
