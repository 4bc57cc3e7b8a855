using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Documents.Tables;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Results;

/// <summary>The loads on the piles, for whoever designs them.</summary>
internal static class PileTables
{
    /// <summary>Characteristic forces, compression positive, in the order of the piles' numbers.</summary>
    public static Table Forces(PileBehaviour piles) =>
        new(
            "Piles",
            [new("x", "m", 3), new("y", "m", 3), new("min", "kN", 1), new("max", "kN", 1), new("pile")],
            [
                .. piles.Forces.Select(
                    (pile, n) =>
                        new object?[] { pile.Position.X, pile.Position.Y, pile.Min, pile.Max, Invariant($"P{n + 1}") }
                ),
            ]
        );
}
