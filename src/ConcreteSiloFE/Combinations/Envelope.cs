namespace ConcreteSiloFE.Combinations;

/// <summary>
/// All the combinations of a tree of terms, as a list of sums and choices between two values each. The values have
/// slots: the load cases, then a zero, then the result of each operation. It may be shared between threads.
/// </summary>
internal sealed class Envelope
{
    private readonly List<Operation> _operations = [];
    private readonly Dictionary<Operation, int> _slotOfOperation = [];
    private readonly Dictionary<Term, Branch> _compiled = [];

    public Envelope(Term root)
    {
        Cases = [.. CasesIn(root, []).Distinct().Order()];
        Top = Compile(root);
        Operations = [.. _operations];
    }

    public Term Root => Top.Term;

    /// <summary>The load cases in use.</summary>
    public int[] Cases { get; }

    /// <summary>Each comes after those that it uses.</summary>
    public Operation[] Operations { get; }

    public Branch Top { get; }

    public int ZeroSlot => Cases.Length;

    public int Slots => ZeroSlot + 1 + _operations.Count;

    /// <summary>A work space for one thread.</summary>
    public EnvelopeSearch NewSearch() => EnvelopeSearch.For(this);

    /// <summary>Every combination, one by one. Their number grows exponentially with the compartments.</summary>
    public IEnumerable<Combination> Enumerate() => Enumeration.Of(Root);

    private static IEnumerable<int> CasesIn(Term term, HashSet<Term> seen) =>
        !seen.Add(term) ? []
        : term.Kind == TermKind.Case ? [term.LoadCase]
        : term.Children.SelectMany(child => CasesIn(child, seen));

    private Branch Compile(Term term)
    {
        if (_compiled.TryGetValue(term, out Branch? known))
        {
            return known;
        }

        Branch[] children = [.. term.Children.Select(Compile)];
        bool isChoice = term.Kind == TermKind.OneOf;
        Operand[] parts = [.. children.Select(child => child.Value).Where(part => isChoice || part.Slot != ZeroSlot)];
        Operand value =
            term.Kind == TermKind.Case ? new Operand(Array.BinarySearch(Cases, term.LoadCase), 1)
            : parts.Length == 0 ? new Operand(ZeroSlot, 1)
            : Join(parts, isChoice);
        return _compiled[term] = new Branch(
            term,
            value with
            {
                Factor = (float)(value.Factor * term.Factor),
            },
            children
        );
    }

    /// <summary>Joins halves, so that few operations wait for each other. Equal operations are done once.</summary>
    private Operand Join(ReadOnlySpan<Operand> parts, bool isChoice)
    {
        if (parts.Length == 1)
        {
            return parts[0];
        }

        int half = parts.Length / 2;
        var operation = new Operation(Join(parts[..half], isChoice), Join(parts[half..], isChoice), isChoice);
        if (_slotOfOperation.TryAdd(operation, Slots))
        {
            _operations.Add(operation);
        }

        return new Operand(_slotOfOperation[operation], 1);
    }

    /// <summary>The value in a slot, times a factor.</summary>
    public readonly record struct Operand(int Slot, float Factor);

    /// <param name="IsChoice">It takes the larger, or the first of two that are equal. Otherwise it adds them.</param>
    public readonly record struct Operation(Operand First, Operand Second, bool IsChoice);

    /// <summary>A term, with where its largest value is found.</summary>
    public sealed record Branch(Term Term, Operand Value, Branch[] Children);
}
