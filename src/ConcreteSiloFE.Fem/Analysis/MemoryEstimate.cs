using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

/// <summary>
/// The memory that an analysis takes: the factor, the matrix, the element tables and one block of solutions.
/// </summary>
internal static class MemoryEstimate
{
    /// <summary>In numbers.</summary>
    private const long LargeFactor = 100_000_000;

    private const double MatrixAndTablesPerNode = 3000;

    /// <summary>The machine's memory, or the container's share of it.</summary>
    public static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>From the number of nodes alone, with the fill that blocks of joined cells have.</summary>
    public static long Bytes(long nodes, int casesPerBlock)
    {
        double entriesPerNode = 2250 * Math.Pow(nodes / 77_000.0, 0.37);
        double entries = nodes * entriesPerNode;
        return WithFactor(
            entries * (int)(entries > LargeFactor ? FactorPrecision.SixBytes : FactorPrecision.Full),
            nodes,
            casesPerBlock
        );
    }

    /// <summary>
    /// A large factor is rounded to save memory. Springs and columns are soft beside shells, and need more digits.
    /// </summary>
    public static FactorPrecision PrecisionFor(FeModel model, long entries) =>
        entries <= LargeFactor ? FactorPrecision.Full
        : model.Springs.IsEmpty && model.Beams.IsEmpty ? FactorPrecision.FiveBytes
        : FactorPrecision.SixBytes;

    /// <summary>With the exact size of the factor.</summary>
    public static long Bytes(Equations equations, FactorPrecision precision, int casesPerBlock) =>
        WithFactor((double)equations.Entries * (int)precision, equations.Positions, casesPerBlock);

    private static long WithFactor(double factorBytes, double nodes, int cases)
    {
        double solutions = 6 * nodes * cases;
        return long.CreateSaturating(factorBytes + (sizeof(double) * solutions) + (MatrixAndTablesPerNode * nodes));
    }
}
