using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>What it costs to run into each kind of ink.</summary>
internal readonly record struct InkCosts(double Text = 0, double Axis = 0, double Leader = 0, double Line = 0);

/// <summary>What has been drawn where, so that labels can find free paper.</summary>
internal sealed class Occupancy
{
    private const double CellSize = 12;

    private readonly Dictionary<long, List<Ink>> cells = [];
    private int visit;

    public void Add(Entity entity)
    {
        foreach (Entity part in entity.Exploded())
        {
            if (part is Text text)
            {
                Add(new Ink(text.Corners(0.3), null));
                continue;
            }

            Xy[] points = [.. part.Outline()];
            for (int i = 1; i < points.Length; i++)
            {
                Add(new Ink([points[i - 1], points[i]], part.Layer));
            }
        }
    }

    /// <summary>
    /// The cost of all that a rectangle or a line runs into. The search stops once it has reached the limit.
    /// </summary>
    public double Cost(ReadOnlySpan<Xy> shape, InkCosts costs, double limit = double.MaxValue)
    {
        double cost = 0;
        Box bounds = BoundsOf(shape);
        visit++;
        for (long i = Index(bounds.Left); i <= Index(bounds.Right); i++)
        {
            for (long j = Index(bounds.Bottom); j <= Index(bounds.Top) && cost < limit; j++)
            {
                if (Touches(shape, i, j) && cells.TryGetValue(Key(i, j), out List<Ink>? inks))
                {
                    foreach (Ink ink in inks)
                    {
                        cost +=
                            ink.Visit != visit && ink.Bounds.Overlaps(bounds) && Overlap.Between(shape, ink.Shape)
                                ? ink.Cost(costs)
                                : 0;
                        ink.Visit = visit;
                    }
                }
            }
        }

        return cost;
    }

    private static long Index(double position) => (long)Math.Floor(position / CellSize);

    private static long Key(long i, long j) => (i * 1_000_003) + j;

    /// <summary>A sloping line misses most of the cells within its bounds.</summary>
    private static bool Touches(ReadOnlySpan<Xy> shape, long i, long j)
    {
        Xy along = shape[1] - shape[0];
        Xy toMiddle = (CellSize * new Xy(i + 0.5, j + 0.5)) - shape[0];
        return shape.Length > 2
            || Math.Abs(along.Cross(toMiddle)) <= 0.501 * CellSize * (Math.Abs(along.X) + Math.Abs(along.Y));
    }

    private static Box BoundsOf(ReadOnlySpan<Xy> shape)
    {
        var box = new Box(shape[0].X, shape[0].Y, shape[0].X, shape[0].Y);
        foreach (Xy point in shape)
        {
            box = box.With(point);
        }

        return box.Grown(1e-6);
    }

    private void Add(Ink ink)
    {
        for (long i = Index(ink.Bounds.Left); i <= Index(ink.Bounds.Right); i++)
        {
            for (long j = Index(ink.Bounds.Bottom); j <= Index(ink.Bounds.Top); j++)
            {
                if (Touches(ink.Shape, i, j))
                {
                    cells.TryAdd(Key(i, j), []);
                    cells[Key(i, j)].Add(ink);
                }
            }
        }
    }

    /// <summary>A piece of a line on its layer, or the box of a text, which has none.</summary>
    private sealed class Ink(Xy[] shape, Layer? layer)
    {
        public Xy[] Shape => shape;

        public Box Bounds { get; } = BoundsOf(shape);

        public int Visit { get; set; }

        public double Cost(InkCosts costs) =>
            layer is null ? costs.Text
            : ReferenceEquals(layer, Layer.Axis) ? costs.Axis
            : ReferenceEquals(layer, Layer.Leader) ? costs.Leader
            : costs.Line;
    }
}
