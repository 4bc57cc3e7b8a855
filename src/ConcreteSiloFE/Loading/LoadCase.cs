using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Loading;

/// <param name="Apply">Puts its loads on the mesh. It is called only when the case is solved, from any thread.</param>
internal sealed record LoadCase(string Name, Action<LoadBuilder> Apply)
{
    public ActionKind Action { get; init; }
}

/// <summary>All that the analysis needs of the actions.</summary>
/// <param name="Combinations">The situations that apply. Terms name the cases by their index.</param>
/// <param name="Shapes">A few combinations whose deformed shape is kept for the report.</param>
internal sealed record LoadPlan(
    ImmutableArray<LoadCase> Cases,
    ImmutableDictionary<Situation, Term> Combinations,
    ImmutableArray<Combination> Shapes
);
