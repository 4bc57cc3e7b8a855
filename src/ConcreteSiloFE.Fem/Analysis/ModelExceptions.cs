using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Analysis;

internal enum ElementKind
{
    Shell,
    Beam,
    Core,
    Spring,
}

/// <summary>The structure can move without resistance, and this node takes part in the movement.</summary>
internal sealed class MechanismException(int node, Freedoms direction)
    : Exception(
        FormattableString.Invariant(
            $"The structure is a mechanism: nothing holds node {node} in direction {direction}."
        )
    )
{
    public int Node { get; } = node;

    public Freedoms Direction { get; } = direction;
}

/// <summary>An element has no finite, positive stiffness.</summary>
internal sealed class BadElementException(ElementKind kind, int element, int node, string reason)
    : Exception(FormattableString.Invariant($"{kind} {element}, at node {node}, cannot be analysed: {reason}."))
{
    public ElementKind Kind { get; } = kind;

    /// <summary>The index among the model's elements of that kind.</summary>
    public int Element { get; } = element;

    public int Node { get; } = node;

    /// <summary>A clause such as "it has no area".</summary>
    public string Reason { get; } = reason;
}

/// <summary>A load case holds a value that is not a finite number.</summary>
internal sealed class BadLoadException(int loadCase)
    : Exception(FormattableString.Invariant($"Load case {loadCase} is not finite."))
{
    /// <summary>The index in the block that was being solved.</summary>
    public int LoadCase { get; } = loadCase;
}

internal sealed class ModelTooLargeException(long bytes, long limit)
    : Exception(
        FormattableString.Invariant(
            $"The analysis needs {bytes / 1e9:0.0} GB of memory, and {limit / 1e9:0.0} GB is available."
        )
    )
{
    public long Bytes { get; } = bytes;

    public long Limit { get; } = limit;
}
