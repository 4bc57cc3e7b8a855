using ConcreteSiloFE.Fem.Solver;

namespace ConcreteSiloFE.Fem.Tests.Solver;

internal sealed class NestedDissectionTests
{
    [Test]
    public void Any_graph_gets_each_node_once_even_with_loose_parts_cliques_and_points_that_coincide(
        [Range(0, 11)] int seed
    )
    {
        var random = new Random(seed);
        int count = seed < 3 ? seed : random.Next(1, seed % 2 == 0 ? 40 : 1500);
        Vec3[] points =
        [
            .. Enumerable.Range(0, count).Select(_ => seed % 3 == 0 ? default : 10 * SampleModels.RandomVector(random)),
        ];
        double reach = count < 40 ? 20 * random.NextDouble() : 1.3;

        int[] order = NestedDissection.Order(
            Graph(count, (a, b) =>
                (points[a] - points[b]).Length < reach && Math.Abs(a - b) < (seed % 3 == 0 ? 30 : count)
            ),
            points
        );

        Assert.That(order.Order(), Is.EqualTo(Enumerable.Range(0, count)));
    }

    [Test]
    public void A_square_grid_fills_less_than_the_bound_of_George()
    {
        const int Side = 63;
        Vec3[] points = [.. Enumerable.Range(0, Side * Side).Select(node => new Vec3(node % Side, 0, node / Side))];
        Adjacency graph = Graph(points.Length, (a, b) =>
            Math.Abs(a - b) <= Side + 1 && (points[a] - points[b]).Length < 1.5
        );

        var order = EliminationOrder.Best(graph, points, 1, default);

        // George (1973): 31/4·n²·log₂ n entries at most, where a band would have n³.
        Assert.That(order.CountsBelow.Sum(), Is.LessThan(31.0 / 4 * Side * Side * Math.Log2(Side)));
    }

    private static Adjacency Graph(int count, Func<int, int, bool> joined) => Adjacency.Collect(count, add =>
        {
            for (int pair = 0; pair < count * count; pair++)
            {
                if (pair / count == pair % count || joined(pair / count, pair % count))
                {
                    add(pair / count, pair % count);
                }
            }
        });
}
