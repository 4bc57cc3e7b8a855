namespace ConcreteSiloFE.Design.Shells;

/// <summary>
/// The cheapest run of spacings up a wall that turns from closing up to opening out, or back, at most once.
/// </summary>
internal static class SteadySpacings
{
    /// <summary>A change of spacing must save this share of a band's steel, for each step of 25 mm.</summary>
    private const double WorthAStep = 0.04;

    private const double Step = 25;

    /// <summary>The factor on the steel of a band whose spacing differs from another.</summary>
    public static double CostOfChange(double from, double to) => 1 + (WorthAStep * Math.Abs(to - from) / Step);

    /// <param name="cost">Of a band, counted from the foot, at a spacing.</param>
    public static ImmutableArray<double> Of(int bands, IReadOnlyList<double> spacings, Func<int, double, double> cost)
    {
        Course[] best = [.. spacings.Select(spacing => new Course([spacing], 0, 0, cost(0, spacing)))];
        for (int band = 1; band < bands; band++)
        {
            double[] costs = [.. spacings.Select(spacing => cost(band, spacing))];
            best =
            [
                .. best.SelectMany(course => spacings.Zip(costs, course.Then))
                    .Where(course => course.Turns <= 1)
                    .GroupBy(
                        course => (course.Spacings[^1], course.Trend, course.Turns),
                        (_, alike) => alike.MinBy(course => course.Cost)!
                    ),
            ];
        }

        return best.MinBy(course => course.Cost)!.Spacings;
    }

    /// <param name="Trend">The sign of the last change.</param>
    private sealed record Course(ImmutableArray<double> Spacings, int Trend, int Turns, double Cost)
    {
        public Course Then(double spacing, double cost)
        {
            int change = Math.Sign(spacing - Spacings[^1]);
            return new(
                Spacings.Add(spacing),
                change == 0 ? Trend : change,
                Turns + (change * Trend < 0 ? 1 : 0),
                Cost + (cost * CostOfChange(Spacings[^1], spacing))
            );
        }
    }
}
