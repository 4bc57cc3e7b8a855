using ConcreteSiloFE.Combinations;

namespace ConcreteSiloFE.Tests.Design;

/// <summary>
/// The search against enumeration, on a 2 × 2 block under every action. Its ultimate combinations number over a
/// thousand million, so each point gets a random part of the tree, which both sides then search in full.
/// </summary>
internal sealed class EnumerationTests
{
    [TestCase(Situation.Uls)]
    [TestCase(Situation.Seismic)]
    [TestCase(Situation.QuasiPermanent)]
    public void No_combination_is_worse_than_the_search_found(Situation situation) => Compare(situation, 200, 2000, 0);

    [TestCase(Situation.Uls, 6)]
    [TestCase(Situation.Seismic, 0)]
    [TestCase(Situation.QuasiPermanent, 0)]
    public void Nor_in_whole_trees_or_large_parts_of_them(Situation situation, int wanderings)
    {
        Compare(situation, 300, 150_000, 0);
        if (wanderings > 0)
        {
            Compare(situation, 300, double.PositiveInfinity, wanderings);
        }
    }

    private static void Compare(Situation situation, int points, double most, int wanderings)
    {
        List<(double Share, string Where)> misses = SearchAudit.Misses(
            DesignedSilos.Block,
            DesignedSilos.BlockDesign,
            situation,
            points,
            most,
            wanderings
        );
        TestContext.Out.WriteLine(
            $"{situation}: {misses.Count(miss => miss.Share > 1)} of {misses.Count} beyond the tolerance"
        );
        TestContext.Out.WriteLine(
            string.Join('\n', misses.OrderDescending().Take(8).Select(miss => $"{miss.Share:F2} of it: {miss.Where}"))
        );
        Assert.That(misses.Max().Share, Is.InRange(-0.01, 1), misses.Max().Where);
    }
}
