using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>Walls with laps of 75 diameters and lifts of 4.5 m, worked out in the comments.</summary>
internal sealed class LiftPlanTests
{
    private static readonly LiftPlan Plan = new(diameter => 0.075 * diameter, _ => 4.5);

    // H12 to 3 m and H10 above take 1 + 2 lifts, or 565 × 3.75 + 393 × 6.75 = 4770. With H12 up to 3.75 or 4.5 m,
    // one lift of each will do: at best 565 × (3.75 + 0.75) + 393 × 5.25 = 4606.
    [Test]
    public void Heavier_bars_run_on_to_where_one_lift_of_the_lighter_ones_will_do() =>
        Assert.That(
            Plan.Stretches(Bands(12, 10, 10), Face.Outer).Select(each => (each.Bars.Diameter, each.To)),
            Is.EqualTo(new[] { (12, 3.75), (10, 9.0) })
        );

    [Test]
    public void No_band_gets_lighter_bars_than_it_was_designed_with([Range(0, 19)] int seed)
    {
        var random = new Random(seed);
        ImmutableArray<Band> bands = Bands([.. Enumerable.Range(0, 8).Select(_ => 8 + (2 * random.Next(5)))]);

        List<Stretch> stretches = Plan.Stretches(bands, Face.Outer);

        Assert.That(
            stretches.Select(each => each.From).Append(24),
            Is.EqualTo(stretches.Select(each => each.To).Prepend(0))
        );
        IEnumerable<int> spare =
            from stretch in stretches
            from band in bands
            where stretch.From < band.To && band.From < stretch.To
            select stretch.Bars.Diameter - band.VerticalOuter.Diameter;
        Assert.That(spare, Has.All.GreaterThanOrEqualTo(0));
    }

    [TestCase(false, 150)]
    [TestCase(true, 200)]
    public void Closer_bars_do_not_run_on_where_extra_bars_need_the_gaps(bool hasExtras, int spacing)
    {
        ImmutableArray<Band> bands = Bands(10, 10, 10);
        Band[] changed =
        [
            bands[0] with
            {
                VerticalOuter = new(10, 150),
            },
            bands[1] with
            {
                HasExtras = (hasExtras, false),
            },
            bands[2],
        ];

        Assert.That(
            Plan.Stretches([.. changed], Face.Outer).Last(each => each.From <= 3).Bars.Spacing,
            Is.EqualTo(spacing)
        );
    }

    // A lap of 0.9 m leaves 10.1 m to rise: three lifts, or two and a dowel that is 1.1 m longer than its lap.
    [TestCase(0, 0, 3, 0, 0)]
    [TestCase(0, 3, 2, 0, 1.1)]
    [TestCase(3, 3, 2, 0, 1.1)]
    [TestCase(3, 1.5, 2, 0.5, 0.6)]
    public void A_longer_starter_or_dowel_saves_a_lift(
        double starter,
        double dowel,
        int lifts,
        double below,
        double above
    )
    {
        (int count, double inStarter, double inDowel) = Plan.Divide(12, 11, starter, dowel);

        Assert.That(new[] { count, inStarter, inDowel }, Is.EqualTo(new[] { lifts, below, above }).Within(1e-9));
    }

    private static ImmutableArray<Band> Bands(params int[] diameters) =>
        [
            .. diameters
                .Select(diameter => new Spaced(diameter, 200))
                .Select((bars, i) => new Band(3 * i, 3 * (i + 1), 0.2, 0.035, bars, bars, bars, bars, null)),
        ];
}
