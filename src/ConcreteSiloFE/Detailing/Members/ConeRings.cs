using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>Cuts the rings of a cone, so that those of nearly one radius share a mark.</summary>
internal static class ConeRings
{
    /// <summary>A ring can be sprung by this share of its radius. Thick bars spring less.</summary>
    private const double Springing = 0.08;

    private const double SpringingOfThickBars = 0.03;

    /// <param name="rings">The radius and level of each, the largest first.</param>
    public static IEnumerable<BarGroup> Lay(DetailingJob job, Face face, Spaced bars, ViewPoint[] rings)
    {
        double lap = job.Lap(bars.Diameter, goodBond: false);
        while (rings.Length > 0)
        {
            // The largest ring sets the length, and the laps of the smaller ones take up the difference.
            double largest = rings[0].U;
            (int count, double length) = job.Cutter.Ring(largest, bars.Diameter, lap, 1 - Springing);
            double spare = Math.Max(job.Options.LengthStep, Springing * length);
            double smallest = Math.Max(
                largest * (1 - (2 * (bars.Diameter <= 16 ? Springing : SpringingOfThickBars))),
                largest - (spare * count / (2 * Math.PI))
            );
            ViewPoint[] alike = [.. rings.TakeWhile(ring => ring.U >= smallest)];
            BarShape shape = Cutter.Arc(bars.Diameter, length, (largest + alike[^1].U) / 2);
            Phrase note =
                alike.Length > 1 ? Phrase.Of($"{alike.Length} rings of {count}") : Phrase.Of($"1 ring of {count}");
            IEnumerable<BarLine> lines = alike.SelectMany(ring => Enumerable.Repeat(new BarLine(ring, ring), count));
            yield return new BarGroup(shape, BarRole.Ring, BarLayout.WallFace(face), [.. lines])
            {
                Spacing = alike.Length > 1 ? bars.Spacing : null,
                Pattern = new([new Spread([.. alike.Select(ImmutableArray.Create)], null, alike.Length)], note),
            };
            rings = rings[alike.Length..];
        }
    }
}
