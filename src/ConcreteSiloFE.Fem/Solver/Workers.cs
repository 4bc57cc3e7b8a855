using System.Runtime.ExceptionServices;

namespace ConcreteSiloFE.Fem.Solver;

/// <summary>Parallel loops that throw the body's own exception.</summary>
internal static class Workers
{
    private const int TasksPerThread = 64;

    /// <summary>For tasks that wait for each other, which the pool might start too late.</summary>
    public static void EachOnItsOwnThread(int count, Action<int> body)
    {
        Task Start(int task) =>
            Task.Factory.StartNew(() => body(task), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        Task.WhenAll(Enumerable.Range(0, count).Select(Start)).GetAwaiter().GetResult();
    }

    public static void For(int count, int threads, Action<int> body, CancellationToken cancellation)
    {
        try
        {
            // Each thread takes the next task when it is free, a few at a time where they are many.
            int batch = Math.Max(1, count / (TasksPerThread * threads));
            int claimed = 0;
            var options = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
            Parallel.For(0, Math.Min(count, threads), options, _ => Work());

            void Work()
            {
                int first;
                while ((first = Interlocked.Add(ref claimed, batch) - batch) < count)
                {
                    cancellation.ThrowIfCancellationRequested();
                    for (int task = first; task < Math.Min(first + batch, count); task++)
                    {
                        body(task);
                    }
                }
            }
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }
    }
}
