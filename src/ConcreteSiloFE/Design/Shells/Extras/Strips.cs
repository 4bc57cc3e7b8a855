using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>Covers scattered boxes with a few rectangles that do not overlap, for bars that run along U.</summary>
internal static class Strips
{
    /// <summary>Two strips become one if that adds no more than this share to their area.</summary>
    private const double Waste = 0.15;

    /// <param name="boxes">
    /// Measured from the middle of the slab, so that a symmetric need gets symmetric strips.
    /// </param>
    /// <param name="width">Of the narrowest strip.</param>
    /// <param name="gap">Stretches of a strip that are no further apart are joined.</param>
    public static IEnumerable<LocalArea> Cover(IEnumerable<LocalArea> boxes, double width, double gap)
    {
        IEnumerable<StripOfBars> rows =
            from box in boxes
            let first = (int)Math.Floor(box.V.From / width)
            from row in Enumerable.Range(first, (int)Math.Ceiling(box.V.To / width) - first)
            group box.U by row into stretches
            orderby stretches.Key
            let joined = Intervals.Joined(stretches, gap)
            select new StripOfBars(
                stretches.Key,
                stretches.Key + 1,
                joined,
                joined.Sum(each => each.To - each.From + gap)
            );
        List<StripOfBars> strips = [.. rows];
        StripOfBars Both(int i) =>
            new(
                strips[i].From,
                strips[i + 1].To,
                Intervals.Joined(strips[i].Stretches.Concat(strips[i + 1].Stretches), gap),
                strips[i].Needed + strips[i + 1].Needed
            );
        double WasteOf(StripOfBars strip) =>
            ((strip.To - strip.From) * strip.Stretches.Sum(each => each.To - each.From + gap) / strip.Needed) - 1;
        while (true)
        {
            (int Index, StripOfBars? Merged) best = Enumerable
                .Range(0, Math.Max(0, strips.Count - 1))
                .Where(i => strips[i].To == strips[i + 1].From)
                .Select(i => (Index: i, Merged: Both(i)))
                .Where(each => WasteOf(each.Merged) <= Waste)
                .OrderBy(each => WasteOf(each.Merged))
                .FirstOrDefault();
            if (best.Merged is null)
            {
                return strips.SelectMany(
                    strip => strip.Stretches,
                    (strip, along) => new LocalArea(0, along, (strip.From * width, strip.To * width))
                );
            }

            strips[best.Index] = best.Merged;
            strips.RemoveAt(best.Index + 1);
        }
    }

    /// <param name="From">Its first row.</param>
    /// <param name="To">The row after its last.</param>
    /// <param name="Needed">The length of bars that its rows would have if each were a strip.</param>
    private sealed record StripOfBars(int From, int To, List<(double From, double To)> Stretches, double Needed);
}
