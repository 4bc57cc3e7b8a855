using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>The two directions of a view.</summary>
internal enum ViewAxis
{
    U,
    V,
}

/// <summary>A stretch of a line that lies in a region.</summary>
internal readonly record struct Reach(double From, double To, bool FromHole = false, bool ToHole = false)
{
    public double Length => To - From;
}

/// <summary>A rectangle in a view.</summary>
internal readonly record struct ViewBox(double MinU, double MinV, double MaxU, double MaxV)
{
    public ImmutableArray<ViewPoint> Corners => [new(MinU, MinV), new(MaxU, MinV), new(MaxU, MaxV), new(MinU, MaxV)];

    public static ViewBox Around(IEnumerable<ViewPoint> points)
    {
        ViewPoint[] all = [.. points];
        return new(
            all.Min(point => point.U),
            all.Min(point => point.V),
            all.Max(point => point.U),
            all.Max(point => point.V)
        );
    }

    /// <summary>Its corners, or else the circle that it holds.</summary>
    public ImmutableArray<ViewPoint> Outline(bool isRound)
    {
        const int Steps = 48;
        (double u, double v, double radius) = ((MinU + MaxU) / 2, (MinV + MaxV) / 2, (MaxU - MinU) / 2);
        ViewPoint At(int n) =>
            new(u + (radius * Degrees.Cos(360.0 * n / Steps)), v + (radius * Degrees.Sin(360.0 * n / Steps)));
        return isRound ? [.. Enumerable.Range(0, Steps).Select(At)] : Corners;
    }

    public Reach Along(ViewAxis axis) => axis == ViewAxis.U ? new(MinU, MaxU) : new(MinV, MaxV);

    public Reach Across(ViewAxis axis) => axis == ViewAxis.U ? new(MinV, MaxV) : new(MinU, MaxU);

    public ViewBox Grown(double by) => new(MinU - by, MinV - by, MaxU + by, MaxV + by);

    public ViewBox Within(ViewBox other) =>
        new(
            Math.Max(MinU, other.MinU),
            Math.Max(MinV, other.MinV),
            Math.Min(MaxU, other.MaxU),
            Math.Min(MaxV, other.MaxV)
        );

    public ViewBox Moved(double alongU) => this with { MinU = MinU + alongU, MaxU = MaxU + alongU };
}

/// <summary>The part of a view in which bars may lie: the concrete less its cover.</summary>
/// <param name="Rings">Closed outlines. One within another is a hole.</param>
/// <param name="Openings">With their cover.</param>
internal sealed record LayingArea(ImmutableArray<ImmutableArray<ViewPoint>> Rings, ImmutableArray<ViewBox> Openings)
{
    public LayingArea(ViewBox box, IEnumerable<ViewBox> openings)
        : this([box.Corners], [.. openings]) { }

    public ViewBox Bounds => ViewBox.Around(Rings.SelectMany(ring => ring));

    public static ViewPoint Point(ViewAxis axis, double along, double across) =>
        axis == ViewAxis.U ? new(along, across) : new(across, along);

    /// <summary>The part of it between two places along an axis. Bars stop straight there, as at an opening.</summary>
    public LayingArea Between(ViewAxis axis, double from, double to)
    {
        ViewBox Outside(double start, double end) =>
            ViewBox.Around([Point(axis, start, double.MinValue), Point(axis, end, double.MaxValue)]);
        return this with { Openings = [.. Openings, Outside(double.MinValue, from), Outside(to, double.MaxValue)] };
    }

    public bool Contains(ViewPoint point) =>
        Reaches(ViewAxis.U, point.V).Any(reach => reach.From <= point.U && point.U <= reach.To);

    /// <summary>Where the line along an axis, at a place across it, lies in the region.</summary>
    public IEnumerable<Reach> Reaches(ViewAxis axis, double at)
    {
        IEnumerable<Reach> reaches = Rings
            .SelectMany(ring => Crossings(ring, axis, at))
            .Order()
            .Chunk(2)
            .Select(ends => new Reach(ends[0], ends[1]));
        return Openings
            .Where(box => box.Across(axis).From < at && at < box.Across(axis).To)
            .Aggregate(reaches, (rest, box) => rest.SelectMany(reach => Without(reach, box.Along(axis))));
    }

    private static IEnumerable<Reach> Without(Reach reach, Reach hole)
    {
        if (hole.To <= reach.From || hole.From >= reach.To)
        {
            return [reach];
        }

        Reach[] sides = [reach with { To = hole.From, ToHole = true }, reach with { From = hole.To, FromHole = true }];
        return sides.Where(side => side.Length > 0);
    }

    private static IEnumerable<double> Crossings(ImmutableArray<ViewPoint> ring, ViewAxis axis, double at)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            // Swapping the coordinates for V leaves one case: a level line.
            ViewPoint a = Point(axis, ring[i].U, ring[i].V);
            ViewPoint b = Point(axis, ring[(i + 1) % ring.Length].U, ring[(i + 1) % ring.Length].V);
            if (a.V <= at != b.V <= at)
            {
                yield return a.U + ((at - a.V) / (b.V - a.V) * (b.U - a.U));
            }
        }
    }
}
