namespace ConcreteSiloFE.Fem.Solver;

/// <summary>
/// Shares the panels among threads. Small subtrees go out whole, and then the panels above them one by one, each thread
/// waiting only for the update that it needs next. A panel takes its updates in a fixed order, so the factor is the
/// same on any number of threads.
/// </summary>
internal sealed class FactorSchedule
{
    private const int SubtreesPerThread = 16;

    private readonly SymbolicFactor shape;
    private readonly List<(int First, int Last)> tasks;
    private readonly bool[] finished;
    private int claimed;
    private volatile bool abandoned;

    public FactorSchedule(SymbolicFactor shape, int threads)
    {
        this.shape = shape;
        finished = new bool[shape.Panels];
        var tree = new PanelTree(shape, shape.Operations);
        double share = 1.0 / (SubtreesPerThread * threads);
        tasks = [.. tree.Subtrees(share), .. tree.Above(share).Select(panel => (panel, panel))];
    }

    /// <summary>Works until no task is left. Every thread calls it once.</summary>
    public void Run(PanelFactoriser worker, CancellationToken cancellation)
    {
        try
        {
            for (
                int task = Interlocked.Increment(ref claimed) - 1;
                task < tasks.Count;
                task = Interlocked.Increment(ref claimed) - 1
            )
            {
                for (int panel = tasks[task].First; panel <= tasks[task].Last && !abandoned; panel++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    Factorise(panel, worker);
                }
            }
        }
        catch
        {
            abandoned = true;
            throw;
        }
    }

    private void Factorise(int panel, PanelFactoriser worker)
    {
        worker.Begin(panel);
        foreach (int source in shape.Updaters[panel])
        {
            var spinner = default(SpinWait);
            while (!Volatile.Read(ref finished[source]))
            {
                if (abandoned)
                {
                    return;
                }

                spinner.SpinOnce(sleep1Threshold: 50);
            }

            worker.Update(source);
        }

        worker.Finish();
        Volatile.Write(ref finished[panel], true);
    }
}
