namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>A rectangle along the axes.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Xy Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    /// <summary>Anticlockwise from the lower left.</summary>
    public ImmutableArray<Xy> Corners => [new(Left, Bottom), new(Right, Bottom), new(Right, Top), new(Left, Top)];

    /// <summary>The smallest box that holds the points, or an empty one at the origin if there are none.</summary>
    public static Box Around(params IEnumerable<Xy> points)
    {
        Box? box = null;
        foreach (Xy p in points)
        {
            box = box?.With(p) ?? new Box(p.X, p.Y, p.X, p.Y);
        }

        return box ?? default;
    }

    public static Box Centred(Xy centre, double width, double height) =>
        new(centre.X - (width / 2), centre.Y - (height / 2), centre.X + (width / 2), centre.Y + (height / 2));

    public Box With(Xy point) =>
        new(Math.Min(Left, point.X), Math.Min(Bottom, point.Y), Math.Max(Right, point.X), Math.Max(Top, point.Y));

    public Box Grown(double by) => new(Left - by, Bottom - by, Right + by, Top + by);

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    public bool Contains(Xy point) => point.X >= Left && point.X <= Right && point.Y >= Bottom && point.Y <= Top;

    public bool Contains(Box other) =>
        other.Left >= Left && other.Right <= Right && other.Bottom >= Bottom && other.Top <= Top;
}
