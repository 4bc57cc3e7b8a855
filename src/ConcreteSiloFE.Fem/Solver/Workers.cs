using System.Runtime.ExceptionServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>Parallel loops that throw the body's own exception.</summary>
internal static class Workers
{
    public static void For(int count, int threads, Action<int> body, CancellationToken cancellation)
    {
        try
        {
            Parallel.For(
                0,
                count,
                new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation },
                body
            );
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }
}
