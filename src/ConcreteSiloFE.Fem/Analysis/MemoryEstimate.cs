using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// The memory that an analysis takes: the factor, the matrix, the element tables and one block of solutions.
/// </summary>
internal static class MemoryEstimate
{
    private const double MatrixAndTablesPerNode = 3000;

    /// <summary>The machine's memory, or the container's share of it.</summary>
    public static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>From the number of nodes alone, with the fill that blocks of joined cells have.</summary>
    public static long Bytes(long nodes, int casesPerBlock)
    {
        double entriesPerNode = 2250 * Math.Pow(nodes / 77_000.0, 0.37);
        return WithFactor(nodes * entriesPerNode, nodes, casesPerBlock);
    }

    /// <summary>With the exact size of the factor.</summary>
    public static long Bytes(SymbolicFactor factor, int casesPerBlock) =>
        WithFactor(factor.Entries, factor.Nodes, casesPerBlock);

    private static long WithFactor(double entries, double nodes, int cases)
    {
        double solutions = 6 * nodes * cases;
        return long.CreateSaturating((sizeof(double) * (entries + solutions)) + (MatrixAndTablesPerNode * nodes));
    }
}
