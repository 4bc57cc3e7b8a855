using System.Collections.Concurrent;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>
/// Works through regions in parallel. Each is done by one thread, so the numbers do not depend on how many there are.
/// </summary>
internal static class RegionRunner
{
    private const int MostWithAllWorkings = 200;

    /// <param name="silo">The analysed silo.</param>
    /// <param name="regions">What to work through.</param>
    /// <param name="stage">The name of the stage, for the progress display.</param>
    /// <param name="control">Progress and cancellation.</param>
    /// <param name="run">Designs or checks the region of that index.</param>
    public static (ImmutableArray<BarRegion> Regions, ImmutableArray<PointDesign> Points) Run(
        AnalysedSilo silo,
        IReadOnlyList<Region> regions,
        string stage,
        RunControl control,
        Func<int, IRegionResult> run
    )
    {
        int[] sizes = [.. regions.Select(region => region.Points.Length)];
        var results = new (BarRegion Region, (int Point, PointDesign Design)[] Points)[sizes.Length];
        long done = 0,
            total = Math.Max(sizes.Sum(), 1);
        LeadingWorkings? leaders = sizes.Length > MostWithAllWorkings ? new() : null;
        control.Report(stage);
        IEnumerable<int> largestFirst = Enumerable.Range(0, sizes.Length).OrderByDescending(index => sizes[index]);
        Parallel.ForEach(
            Partitioner.Create(largestFirst, EnumerablePartitionerOptions.NoBuffering),
            control.Parallel,
            index =>
            {
                IRegionResult result = run(index);
                BarRegion bars = result.Bars();
                results[index] = (leaders?.Thinned(bars) ?? bars, [.. result.Points()]);
                control.Report(stage, (double)Interlocked.Add(ref done, sizes[index]) / total);
            }
        );

        var points = new PointDesign[silo.Layout.Points.Length];
        foreach ((int point, PointDesign design) in results.SelectMany(result => result.Points))
        {
            points[point] =
                !points[point].HasBars || design.Utilisation > points[point].Utilisation ? design : points[point];
        }

        return ([.. results.Select(result => result.Region)], [.. points]);
    }
}
