namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>Which part of a text stands at its point.</summary>
internal enum Align
{
    Left,
    Centre,
    Right,
}

/// <summary>One line of text. Its point is on the baseline, and its height is that of a capital letter.</summary>
internal sealed record Text(
    Layer Layer,
    Xy At,
    string Value,
    double Height = Text.Normal,
    Align Align = Align.Left,
    double Angle = 0
) : Entity(Layer)
{
    /// <summary>The least that is legible on site, and that ISO 3098 recommends.</summary>
    public const double Normal = 2.5;

    public const double Large = 3.5;
    public const double Heading = 5;

    /// <summary>From one baseline to the next, in text heights.</summary>
    public const double LineSpacing = 1.7;

    private const double Descent = 0.3;

    public double Width => TextMetrics.Width(Value, Height);

    /// <summary>The left end of the baseline.</summary>
    public Xy Start => At - Xy.Polar(Width * (int)Align / 2, Angle);

    /// <summary>The corners of the ink, with a margin round it.</summary>
    public Xy[] Corners(double margin = 0)
    {
        Xy start = Start;
        return
        [
            .. new Box(0, -Descent * Height, Width, Height)
                .Grown(margin)
                .Corners.Select(corner => start + corner.Rotated(Angle)),
        ];
    }

    public override IEnumerable<Xy> Outline() => Corners();

    public override Entity Moved(Xy by) => this with { At = At + by };
}
