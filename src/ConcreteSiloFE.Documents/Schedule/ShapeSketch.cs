using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Schedule;

/// <summary>A small picture of a bar's shape, with the letter of each dimension.</summary>
internal static class ShapeSketch
{
    /// <summary>The space that a sketch takes, in mm, to the right of the origin and below it.</summary>
    public static readonly Xy Size = new(66, 28);

    private const double Margin = 6.5;
    private const double LetterOffset = 3;

    public static ImmutableArray<Entity> Draw(BarShape shape)
    {
        List<Entity> parts = shape.Code switch
        {
            15 => ShallowBend(),
            51 => Link(),
            67 => Curved(),
            75 => Circle(),
            _ => Legs(shape.Legs),
        };
        Xy shift = new Xy(Size.X / 2, -Size.Y / 2) - Entity.Bounds(parts).Centre;
        return [.. parts.Select(part => part.Moved(shift))];
    }

    private static List<Entity> ShallowBend() =>
        [
            new Polyline(Layer.Bar, [(0, 12), (16, 0), (42, 0)]),
            new Polyline(Layer.Dimension, [(-2, 12), (-5, 12), (-5, 0), (-2, 0)]),
            Letter('A', (10, 8.5)),
            Letter('B', (-8, 6)),
            Letter('C', (29, -3)),
        ];

    private static List<Entity> Link() =>
        [
            new Polyline(Layer.Bar, [(33, 8), (33, 14), (0, 14), (0, 0), (34, 0), (34, 13), (27, 13)]),
            Letter('A', (17, -3)),
            Letter('B', (-3, 7)),
            Letter('C', (25, 10.8)),
            Letter('D', (31, 6)),
        ];

    private static List<Entity> Circle() =>
        [
            new Arc(Layer.Bar, (0, 0), 9, 0, 360),
            new Arc(Layer.Bar, (0, 0), 8, 55, 70),
            new Line(Layer.Dimension, (-9, 0), (9, 0)),
            Letter('A', (0, -2.5)),
            Letter('B', (0, 11.5)),
        ];

    private static List<Entity> Curved() =>
        [
            new Arc(Layer.Bar, (0, 0), 30, 45, 90),
            new Line(Layer.Dimension, Xy.Polar(16, 75), Xy.Polar(30, 75)),
            Letter('A', (0, 33)),
            Letter('R', (2.5, 22)),
        ];

    private static List<Entity> Legs(ImmutableArray<BarLeg> legs)
    {
        // Short legs are drawn longer than they are, so that each has room for its letter.
        double shortest = 0.35 * legs.Max(leg => leg.Length);
        List<Xy> points = [default];

        // The longest leg lies level.
        double direction = -legs.Take(legs.IndexOf(legs.MaxBy(leg => leg.Length))).Sum(leg => leg.Turn);
        foreach (BarLeg leg in legs)
        {
            points.Add(points[^1] + Xy.Polar(Math.Max(leg.Length, shortest), direction));
            direction += leg.Turn;
        }

        Box box = Box.Around(points);
        double scale = Math.Min((Size.X - (2 * Margin)) / box.Width, (Size.Y - (2 * Margin)) / Math.Max(box.Height, 1));
        List<Entity> parts = [new Polyline(Layer.Bar, [.. points.Select(point => scale * point)])];
        for (int i = 0; i < legs.Length; i++)
        {
            int outside = legs[Math.Max(0, Math.Min(i, legs.Length - 2))].Turn < 0 ? 1 : -1;
            Xy middle = scale / 2 * (points[i] + points[i + 1]);
            parts.Add(
                Letter((char)('A' + i), middle + (outside * LetterOffset * (points[i + 1] - points[i]).Unit.Left))
            );
        }

        return parts;
    }

    private static Text Letter(char letter, Xy middle) =>
        new(Layer.Text, middle - (0, 0.7), letter.ToString(), 2, Align.Centre);
}
