namespace ConcreteSiloFE.Regions;

/// <summary>Stretches of a line.</summary>
internal static class Intervals
{
    /// <summary>In order, with those joined that overlap or leave no more than a gap.</summary>
    public static List<(double From, double To)> Joined(IEnumerable<(double From, double To)> stretches, double gap = 0)
    {
        List<(double From, double To)> joined = [];
        foreach ((double from, double to) in stretches.Order())
        {
            if (joined.Count > 0 && from <= joined[^1].To + gap)
            {
                joined[^1] = (joined[^1].From, Math.Max(joined[^1].To, to));
            }
            else
            {
                joined.Add((from, to));
            }
        }

        return joined;
    }
}
