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
    private readonly int seamPanel;
    private readonly List<(int First, int Last)> tasks;
    private readonly bool[] finished;
    private int claimed;
    private volatile bool abandoned;

    /// <param name="seamPanel">The panels from this one on are factorised twice: see <see cref="Folding"/>.</param>
    public FactorSchedule(SymbolicFactor shape, int seamPanel, int threads)
    {
        (this.shape, this.seamPanel) = (shape, seamPanel);
        finished = new bool[shape.Panels];
        var tree = new PanelTree(shape, seamPanel, shape.Operations);
        double share = 1.0 / (SubtreesPerThread * threads);
        tasks = [.. tree.Subtrees(share), .. tree.Above(share).Select(panel => (panel, panel))];
    }

    /// <summary>Works until no task is left. Every thread calls it once.</summary>
    /// <param name="odd">Makes the second seam.</param>
    public void Run(PanelFactoriser worker, PanelFactoriser? odd, CancellationToken cancellation)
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
                    Factorise(panel, worker, panel < seamPanel ? null : odd);
                }
            }
        }
        catch
        {
            abandoned = true;
            throw;
        }
    }

    private void Factorise(int panel, PanelFactoriser worker, PanelFactoriser? odd)
    {
        ReadOnlySpan<int> sources = shape.Updaters[panel];
        int shared = sources.IndexOfAnyInRange(seamPanel, int.MaxValue) is >= 0 and int found ? found : sources.Length;
        worker.Begin(panel);
        if (!Update(worker, sources[..shared]))
        {
            return;
        }

        odd?.BeginLike(worker);
        if (Finish(worker, sources[shared..]) && (odd is null || Finish(odd, sources[shared..])))
        {
            Volatile.Write(ref finished[panel], true);
        }
    }

    private bool Finish(PanelFactoriser worker, ReadOnlySpan<int> sources)
    {
        worker.AddMatrix();
        if (!Update(worker, sources))
        {
            return false;
        }

        worker.Finish();
        return true;
    }

    /// <summary>False if the work has been abandoned.</summary>
    private bool Update(PanelFactoriser worker, ReadOnlySpan<int> sources)
    {
        foreach (int source in sources)
        {
            var spinner = default(SpinWait);
            while (!Volatile.Read(ref finished[source]))
            {
                if (abandoned)
                {
                    return false;
                }

                spinner.SpinOnce(sleep1Threshold: 50);
            }

            worker.Update(source);
        }

        return true;
    }
}
