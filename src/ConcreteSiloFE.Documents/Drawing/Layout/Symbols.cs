using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>Symbols that have the same size on paper at any scale.</summary>
internal static class Symbols
{
    public const double BubbleRadius = 4;

    public static readonly SymbolBlock Level = new(
        "LEVEL",
        [new Triangle(Layer.Dimension, (0, 0), (1.5, 2.2), (-1.5, 2.2))]
    );

    public static readonly SymbolBlock Bubble = new(
        "GRID-BUBBLE",
        [new Arc(Layer.Rules, (0, 0), BubbleRadius, 0, 360)]
    );

    /// <summary>
    /// Lines at 45° inside closed loops; a loop within another is a hole. CAD programs often refuse a real hatch.
    /// </summary>
    public static IEnumerable<Line> Shading(IReadOnlyList<Xy[]> loops, double spacing)
    {
        Xy along = Xy.Polar(1, 45);
        var crossings = new SortedDictionary<int, List<double>>();
        foreach (Xy[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                (Xy a, Xy b) = (loop[i], loop[(i + 1) % loop.Length]);
                (double from, double to) = (along.Cross(a) / spacing, along.Cross(b) / spacing);
                for (int row = (int)Math.Ceiling(Math.Min(from, to)); row < Math.Max(from, to); row++)
                {
                    crossings.TryAdd(row, []);
                    crossings[row].Add(along.Dot(a + ((row - from) / (to - from) * (b - a))));
                }
            }
        }

        return
        [
            .. from row in crossings
            let start = row.Key * spacing * along.Left
            from pair in row.Value.Order().Chunk(2)
            where pair[^1] - pair[0] > 0.05
            select new Line(Layer.Hatch, start + (pair[0] * along), start + (pair[1] * along)),
        ];
    }
}
