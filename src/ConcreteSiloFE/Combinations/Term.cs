namespace ConcreteSiloFE.Combinations;

/// <summary>
/// A set of sums of load cases, as a tree of choices. A term that is used in several places (the same object) is
/// evaluated once, so build each compartment's states once and scale them for each combination.
/// </summary>
internal sealed class Term
{
    private Term(TermKind kind, ImmutableArray<Term> children) => (Kind, Children) = (kind, children);

    public static Term Nothing { get; } = AllOf();

    public TermKind Kind { get; }

    public ImmutableArray<Term> Children { get; }

    /// <summary>The load case of a <see cref="TermKind.Case"/>.</summary>
    public int LoadCase { get; private init; }

    public double Factor { get; private init; } = 1;

    public string? Name { get; private init; }

    public CompartmentState? State { get; private init; }

    /// <summary>One load case, by its index. Only here may a factor be negative.</summary>
    public static Term Case(int loadCase, double factor = 1) =>
        new(TermKind.Case, []) { LoadCase = loadCase, Factor = factor };

    /// <summary>The terms act together, each with its own choices.</summary>
    public static Term AllOf(params IEnumerable<Term> terms) => new(TermKind.AllOf, [.. terms]);

    /// <summary>Exactly one of the terms acts. The first wins a tie.</summary>
    public static Term OneOf(params IEnumerable<Term> terms)
    {
        ImmutableArray<Term> options = [.. terms];
        return options.IsEmpty ? Nothing : new(TermKind.OneOf, options);
    }

    public Term OrNothing() => OneOf(Nothing, this);

    public Term Times(double factor)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(factor);
        return factor == 0 ? Nothing : new(TermKind.AllOf, [this]) { Factor = factor };
    }

    /// <summary>Names the combinations that take this term. Several names on one path are joined with commas.</summary>
    public Term Named(string name) => new(TermKind.AllOf, [this]) { Name = name };

    /// <summary>Records a compartment's state in the combinations that take this term.</summary>
    public Term InState(CompartmentState state) => new(TermKind.AllOf, [this]) { State = state };
}

internal enum TermKind
{
    Case,
    AllOf,
    OneOf,
}
