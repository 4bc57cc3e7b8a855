using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Analysis;

internal sealed record SolverOptions
{
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// The bytes that the analysis may take. A larger model is refused before its matrices are allocated.
    /// </summary>
    public long MemoryLimit { get; init; } = MemoryEstimate.Available;

    /// <summary>Left out: by the size of the factor.</summary>
    public FactorPrecision? Precision { get; init; }

    /// <summary>Whether half of a symmetric structure is factorised for the whole. Left out: if it is large.</summary>
    public bool? UsesSymmetry { get; init; }

    public InstructionSet Instructions { get; init; } = Lanes.Best;

    /// <summary>Scales the shells' drilling stiffness, to show that results do not hang on it.</summary>
    public double DrillingScale { get; init; } = 1;
}
