using System.Runtime.Intrinsics;
using ConcreteSiloFE.Analysis;

namespace ConcreteSiloFE.Tests.Analysis;

internal sealed class PackedResponseTableTests
{
    [TestCase(16, 32767)]
    [TestCase(12, 2047)]
    public void Each_component_comes_back_within_half_a_step_of_its_own_largest_value(int bits, double stepsInLargest)
    {
        const int Places = 300,
            Cases = 151;
        var random = new Random(3);
        float[] sizes = [5000, 1e-3f, 1, 0, 40, 1e6f, 7, 1e-9f];
        Vector256<float>[][] values =
        [
            .. Enumerable
                .Range(0, Places)
                .Select(_ =>
                    Enumerable
                        .Range(0, Cases)
                        .Select(_ =>
                            Vector256.Create([.. sizes.Select(size => size * ((2 * random.NextSingle()) - 1))])
                        )
                        .ToArray()
                ),
        ];
        var table = new PackedResponseTable(Places, Cases, bits);

        for (int place = 0; place < Places; place++)
        {
            foreach ((int block, Vector256<float>[] cases) in values[place].Chunk(CaseSolver.CasesInBlock).Index())
            {
                table.Store(place, block * CaseSolver.CasesInBlock, cases);
            }
        }

        IEnumerable<double> steps =
            from place in Enumerable.Range(0, Places)
            from loadCase in Enumerable.Range(0, Cases)
            from component in Enumerable.Range(0, 8)
            select Math.Abs(table[place][loadCase][component] - values[place][loadCase][component])
                / (1e-30 + (sizes[component] / stepsInLargest));
        Assert.That(steps.Max(), Is.InRange(0.4, 0.51));
    }
}
