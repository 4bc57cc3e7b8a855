namespace ConcreteSiloFE.Messages;

/// <summary>The caller's hold on a long stage: progress out, cancellation in.</summary>
internal sealed record RunControl(Action<string, double>? OnProgress = null, CancellationToken Cancellation = default)
{
    public static RunControl Quiet { get; } = new();

    public ParallelOptions Parallel =>
        new() { CancellationToken = Cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };

    /// <summary>It throws if the run was cancelled.</summary>
    public void Report(string stage, double fraction = 0)
    {
        Cancellation.ThrowIfCancellationRequested();
        OnProgress?.Invoke(stage, fraction);
    }
}
