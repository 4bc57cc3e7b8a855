using System.Runtime.Intrinsics;
using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Analysis;

internal sealed class StationFormatTests
{
    private const int Stations = 5;
    private const int Cases = 37;

    [TestCase(false, 0)]
    [TestCase(true, 1 / 16384.0, Description = "One step of the 2¹⁴ that the largest force has at least.")]
    public void Forces_of_any_size_come_back_within_a_step_of_the_largest_in_their_case(bool isRounded, double step)
    {
        var random = new Random(3);
        var format = new StationFormat(isRounded);
        Vector256<float> importance = Vector256.Create(1f, 1, 1, 16, 16, 16, 8, 8);
        Vector256<float> Any(int n) =>
            n == 0 ? default
            : n == 1 ? Vector256.Create(MathF.BitDecrement(64)) / importance
            : Vector256.Create([.. Enumerable.Range(0, 8).Select(_ => random.NextSingle() - 0.5f)])
                * MathF.Pow(10, (n % 14) - 7);
        Vector256<float>[][] forces =
        [
            .. Enumerable.Range(0, Stations).Select(_ => Enumerable.Range(0, Cases).Select(Any).ToArray()),
        ];
        byte[] panel = new byte[Stations * Cases * format.Bytes];
        foreach ((int station, Vector256<float>[] written) in forces.Index())
        {
            format.Write(written, station, panel);
        }

        double Largest(Vector256<float> values) => Enumerable.Range(0, 8).Max(n => Math.Abs(values[n] * importance[n]));
        foreach ((int station, Vector256<float>[] written) in forces.Index())
        {
            var read = new Vector256<float>[Cases];
            format.Read(panel, [new Tap(station, Vector256<float>.One)], read);
            Assert.That(written.Zip(read, (a, b) => Largest(a - b) - (step * Largest(a))), Is.All.LessThanOrEqualTo(0));
        }
    }
}
