namespace ConcreteSiloFE.Tests;

/// <summary>
/// The seeds of tests on random input. SILOFE_SEEDS=1-100,204 replaces the few that a plain run takes.
/// </summary>
internal static class SeedRange
{
    public static int[] Or(params int[] quick) =>
        Environment.GetEnvironmentVariable("SILOFE_SEEDS") is { } ranges
            ?
            [
                .. from range in ranges.Split(',')
                let ends = range.Split('-').Select(int.Parse).ToArray()
                from one in Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
                select one,
            ]
            : quick;
}
