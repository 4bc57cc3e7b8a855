namespace ConcreteSiloFE.Combinations;

/// <summary>
/// All the combinations of a tree of terms, flattened for searching. It may be shared between threads.
/// </summary>
internal sealed class Envelope
{
    private readonly List<Node> _nodes = [];
    private readonly List<Edge> _edges = [];
    private readonly Dictionary<Term, Edge> _compiled = [];
    private readonly Dictionary<int, int> _slotOfCase = [];

    public Envelope(Term root)
    {
        Root = root;
        Cases = [.. CasesIn(root, []).Distinct().Order()];
        foreach (int loadCase in Cases)
        {
            _slotOfCase[loadCase] = _slotOfCase.Count;
        }

        Top = Compile(root);
        (Nodes, Edges) = ([.. _nodes], [.. _edges]);
    }

    public Term Root { get; }

    /// <summary>The load cases in use. Their values take the first slots, and those of the nodes follow.</summary>
    public int[] Cases { get; }

    /// <summary>Each comes after the nodes that it uses.</summary>
    public Node[] Nodes { get; }

    public Edge[] Edges { get; }

    public Edge Top { get; }

    /// <summary>A work space for one thread.</summary>
    public EnvelopeSearch NewSearch() => new(this);

    /// <summary>Every combination, one by one. Their number grows exponentially with the compartments.</summary>
    public IEnumerable<Combination> Enumerate() => Enumeration.Of(Root);

    /// <summary>The slot that holds a term's value, and the factor on it.</summary>
    public Edge EdgeOf(Term term) => _compiled[term];

    private static IEnumerable<int> CasesIn(Term term, HashSet<Term> seen) =>
        !seen.Add(term) ? []
        : term.Kind == TermKind.Case ? [term.LoadCase]
        : term.Children.SelectMany(child => CasesIn(child, seen));

    private Edge Compile(Term term)
    {
        if (_compiled.TryGetValue(term, out Edge edge))
        {
            return edge;
        }

        if (term.Kind == TermKind.Case)
        {
            return _compiled[term] = new Edge(_slotOfCase[term.LoadCase], (float)term.Factor);
        }

        Edge[] children = [.. term.Children.Select(Compile)];
        if (children is [Edge only])
        {
            return _compiled[term] = only with { Factor = (float)(only.Factor * term.Factor) };
        }

        _nodes.Add(new Node(term.Kind == TermKind.OneOf, _edges.Count, _edges.Count + children.Length));
        _edges.AddRange(children);
        return _compiled[term] = new Edge(Cases.Length + _nodes.Count - 1, 1);
    }

    public readonly record struct Node(bool IsChoice, int FirstEdge, int EndEdge);

    public readonly record struct Edge(int Slot, float Factor);
}
