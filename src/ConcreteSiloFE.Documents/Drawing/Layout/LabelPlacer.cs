using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>
/// A note on a leader that may start from any of its targets, and would rather go in the direction
/// <paramref name="Towards"/>.
/// </summary>
internal sealed record Callout(ImmutableArray<Xy> Targets, ImmutableArray<string> Lines, double? Towards);

/// <summary>
/// Puts each label at the nearest place where it can be read: never on other text, and off lines where there is room.
/// </summary>
internal sealed class LabelPlacer
{
    /// <summary>In mm. Only the want of a place that is clear of other text makes a leader longer.</summary>
    private const double LongestLeader = 200;

    // Costs are in mm of extra leader that are worth spending to avoid the fault.
    private const double FigureBesideItsSpan = 14;
    private const double WrongSide = 25;

    private static readonly InkCosts UnderText = new(Text: 1e6, Axis: 15, Leader: 150, Line: 150);
    private static readonly InkCosts AcrossLeader = new(Text: 400, Leader: 12, Line: 0.5);

    // No leader is level or plumb, where it could be taken for a bar or an edge.
    private static readonly ImmutableArray<Xy> Directions =
    [
        .. Enumerable.Range(0, 16).Select(i => Xy.Polar(1, (90 * (i / 4)) + 15 + (20 * (i % 4)))),
    ];

    private readonly Occupancy occupancy = new();
    private readonly List<Entity> entities = [];

    public IReadOnlyList<Entity> Entities => entities;

    public void Add(Entity entity)
    {
        occupancy.Add(entity);
        entities.Add(entity);
    }

    /// <summary>The lines of all the dimensions go in first, so that each figure keeps clear of them.</summary>
    public void Add(IReadOnlyList<Dimension> dimensions)
    {
        foreach (Line line in dimensions.SelectMany(dimension => dimension.Lines()))
        {
            occupancy.Add(line);
        }

        foreach (Dimension dimension in dimensions.OrderBy(dimension => dimension.Label.Width > Span(dimension)))
        {
            Dimension placed = Shifts(dimension)
                .Select(shift => dimension with { TextShift = shift })
                .MinBy(option => Cost(option.Label.Corners()) + ShiftCost(option))!;
            occupancy.Add(placed.Label);
            entities.Add(placed);
        }
    }

    /// <summary>A level mark on a line that leaves the point sideways, and grows until the figure is clear.</summary>
    public void AddLevel(Xy at, string label, int side)
    {
        double step = TextMetrics.Width(label, Text.Normal) / 2;
        Text Figure(double reach) =>
            new(Layer.Text, at + (side * (reach + 2.5), 1), label, Align: side > 0 ? Align.Left : Align.Right);
        double reach = Enumerable
            .Range(0, 40)
            .Select(i => 5 + (i * step))
            .MinBy(length => Cost(Figure(length).Corners()) + length);
        Add(new Line(Layer.Dimension, at + (side, 0), at + (side * (reach + 2.5 + (2 * step)), 0)));
        Add(new Insert(Layer.Dimension, Symbols.Level, at + (side * reach, 0)));
        Add(Figure(reach));
    }

    public void Add(Callout callout)
    {
        double width = callout.Lines.Max(line => TextMetrics.Width(line, Text.Normal)) + 2;
        double height = callout.Lines.Length * Text.Normal * Text.LineSpacing;
        Xy? preferred = callout.Towards is { } towards ? Xy.Polar(1, towards) : null;
        (double Cost, Xy Target, Xy Knee) best = (double.MaxValue, default, default);
        for (
            double reach = 6;
            reach < best.Cost && (reach < LongestLeader || best.Cost >= UnderText.Text);
            reach += Math.Max(4, reach / 8)
        )
        {
            foreach (Xy target in callout.Targets)
            {
                foreach (Xy direction in Directions)
                {
                    Xy knee = target + (reach * direction);
                    double cost = reach + (preferred is { } way ? WrongSide * (1 - way.Dot(direction)) : 0);
                    double far = knee.X + (Math.Sign(direction.X) * (width + 0.4));
                    (double low, double high) = (knee.Y - 1.2, knee.Y + height + 0.4);
                    cost += occupancy.Cost(
                        [(knee.X, low), (far, low), (far, high), (knee.X, high)],
                        UnderText,
                        best.Cost - cost
                    );
                    cost +=
                        cost < best.Cost
                            ? occupancy.Cost([target + direction, knee], AcrossLeader, best.Cost - cost)
                            : 0;
                    best = cost < best.Cost ? (cost, target, knee) : best;
                }
            }
        }

        Draw(callout.Lines, best.Target, best.Knee, width);
    }

    private static double Span(Dimension dimension) => (dimension.LineEnd - dimension.LineStart).Length;

    /// <summary>
    /// A figure beside its span could be read as the next one of a chain, so it would rather go above or below.
    /// </summary>
    private static double ShiftCost(Dimension dimension) =>
        Math.Abs(dimension.TextShift.X)
        + (2 * Math.Abs(dimension.TextShift.Y))
        + (Math.Abs(dimension.TextShift.X) > Span(dimension) / 2 ? FigureBesideItsSpan : 0);

    private static IEnumerable<Xy> Shifts(Dimension dimension)
    {
        double width = dimension.Label.Width;
        double outside = ((Span(dimension) + width) / 2) + 1.5;
        double inside = Math.Max(0, ((Span(dimension) - width) / 2) - 1.5);
        double[] along = [0, inside / 3, -inside / 3, inside / 1.5, -inside / 1.5, inside, -inside, outside, -outside];
        double[] across = [0, 1.4, -5.1, 5.4, -9.1, 9.4, -13.1];
        return across.SelectMany(y => along.Select(x => new Xy(x, y)));
    }

    private double Cost(Xy[] label) => occupancy.Cost(label, UnderText);

    private void Draw(ImmutableArray<string> lines, Xy target, Xy knee, double width)
    {
        int side = Math.Sign(knee.X - target.X);
        Add(new Polyline(Layer.Leader, [target, knee, knee + (side * width, 0)]));
        Add(Triangle.Arrowhead(Layer.Leader, target, target - knee));
        for (int i = 0; i < lines.Length; i++)
        {
            double rise = 1.1 + ((lines.Length - 1 - i) * Text.Normal * Text.LineSpacing);
            Add(new Text(Layer.Text, knee + (side, rise), lines[i], Align: side > 0 ? Align.Left : Align.Right));
        }
    }
}
