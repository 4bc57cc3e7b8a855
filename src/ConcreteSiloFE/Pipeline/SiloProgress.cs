using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE;

/// <summary>How far a run has come.</summary>
/// <param name="Stage">What is being done, in words for the user. They may change between versions.</param>
/// <param name="Fraction">The share of that stage that is done, from 0 to 1.</param>
public sealed record SiloProgress(string Stage, double Fraction)
{
    internal static RunControl Control(IProgress<SiloProgress>? progress, CancellationToken cancellation) =>
        new((stage, fraction) => progress?.Report(new SiloProgress(stage, fraction)), cancellation);
}
