using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>Whether shapes on paper run into each other.</summary>
internal static class Overlap
{
    /// <summary>
    /// Two convex shapes, either of which may be a line of two points, overlap unless an edge separates them.
    /// </summary>
    public static bool Between(ReadOnlySpan<Xy> a, ReadOnlySpan<Xy> b) =>
        !HasSeparatingEdge(a, b) && !HasSeparatingEdge(b, a);

    private static bool HasSeparatingEdge(ReadOnlySpan<Xy> shape, ReadOnlySpan<Xy> other)
    {
        // Rectangles and lines have no edge that is not parallel to one of their first two.
        for (int i = 1; i < Math.Min(shape.Length, 3); i++)
        {
            Xy axis = (shape[i] - shape[i - 1]).Left;
            (double low, double high) = Shadow(shape, axis);
            (double otherLow, double otherHigh) = Shadow(other, axis);
            if (high < otherLow || otherHigh < low)
            {
                return true;
            }
        }

        return false;
    }

    private static (double Low, double High) Shadow(ReadOnlySpan<Xy> shape, Xy axis)
    {
        (double low, double high) = (double.MaxValue, double.MinValue);
        foreach (Xy point in shape)
        {
            (low, high) = (Math.Min(low, point.Dot(axis)), Math.Max(high, point.Dot(axis)));
        }

        return (low, high);
    }
}
