using ConcreteSiloFE.Actions.Products;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Actions.Combining;

/// <summary>
/// One combination of actions, before the envelope chooses the fill pattern and the directions. A variable action in it
/// may also be absent, wherever that is worse.
/// </summary>
/// <param name="Clause">The expression of EN 1990 that it follows.</param>
internal sealed record CombinationRule(
    string Name,
    Situation Situation,
    ActionKind? Leading,
    Clause Clause,
    ImmutableArray<ActionFactor> Factors
)
{
    /// <summary>The accident, which acts at its design value.</summary>
    public Term Event { get; init; } = Term.Nothing;

    /// <summary>The fills to choose from, where the combination fixes them, as an earthquake's does.</summary>
    public ImmutableArray<FixedPattern> Patterns { get; init; } = [];

    public double FactorOf(ActionKind action) => Factors.FirstOrDefault(factor => factor.Action == action)?.Value ?? 0;
}

/// <summary>
/// The compartments that are not empty, each at its fill, and the earthquake that goes with those masses.
/// </summary>
internal sealed record FixedPattern(ImmutableArray<CompartmentTerms> Fills, Term Event);

/// <summary>An action's factor in a combination: the product of its parts. With no parts it is 1.</summary>
internal sealed record ActionFactor(ActionKind Action, ImmutableArray<FactorPart> Parts)
{
    /// <summary>It is the accident or earthquake itself, and not the action's characteristic value.</summary>
    public bool IsEvent { get; init; }

    public double Value => Math.Round(Parts.Aggregate(1.0, (product, part) => product * part.Value), 12);
}

/// <param name="Symbol">Such as <c>gamma_Q</c>, <c>psi_0</c> or <c>xi</c>.</param>
/// <param name="Clause">The table that it comes from, as the annex gives it.</param>
internal sealed record FactorPart(string Symbol, double Value, Clause Clause);
