namespace ConcreteSiloFE.Combinations;

/// <summary>Lists every combination of a tree: the brute force that the envelope is proved against.</summary>
internal static class Enumeration
{
    public static IEnumerable<Combination> Of(Term root) =>
        Paths(root, 1, [])
            .Select(path =>
            {
                var builder = new CombinationBuilder();
                foreach ((Term term, double factor) in path.Reverse())
                {
                    builder.Take(term, factor);
                }

                return builder.Build();
            });

    public static double Count(Term term) => Count(term, []);

    private static double Count(Term term, Dictionary<Term, double> known)
    {
        if (!known.TryGetValue(term, out double count))
        {
            IEnumerable<double> counts = term.Children.Select(child => Count(child, known));
            known[term] = count = term.Kind == TermKind.OneOf ? counts.Sum() : counts.Aggregate(1.0, (a, b) => a * b);
        }

        return count;
    }

    private static IEnumerable<ImmutableStack<(Term, double)>> Paths(
        Term term,
        double outer,
        ImmutableStack<(Term, double)> before
    )
    {
        double factor = outer * term.Factor;
        ImmutableStack<(Term, double)> path = before.Push((term, factor));
        if (term.Kind == TermKind.OneOf)
        {
            return term.Children.SelectMany(child => Paths(child, factor, path));
        }

        IEnumerable<ImmutableStack<(Term, double)>> start = [path];
        return term.Children.Aggregate(start, (paths, child) => paths.SelectMany(sofar => Paths(child, factor, sofar)));
    }
}
