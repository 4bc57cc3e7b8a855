using System.Globalization;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>
/// One picture at a true scale. Points and radii are in metres of the structure, from any origin; offsets and text
/// heights are in mm on paper. Figures, levels and call-outs find their places once everything else is drawn.
/// </summary>
internal sealed class View(string title, double scale)
{
    private readonly List<Entity> entities = [];
    private readonly List<Dimension> dimensions = [];
    private readonly List<(Xy At, string Label, int Side)> levels = [];
    private readonly List<Callout> callouts = [];
    private readonly List<string> marks = [];

    public string Title => title;

    /// <summary>50 for 1:50.</summary>
    public double Scale => scale;

    /// <summary>A line of small text under the title.</summary>
    public string? Subtitle { get; set; }

    /// <summary>False for a table or a sketch, whose title then names no scale.</summary>
    public bool ToScale { get; init; } = true;

    /// <summary>The member whose bars are shown, so that its rows of the schedule can name this sheet.</summary>
    public string? Member { get; set; }

    /// <summary>It explains the view before it, and stays with that if a sheet has room for both.</summary>
    public bool IsAttached { get; set; }

    /// <summary>It reads as well on any sheet of its subject, and so may fill a gap on an earlier one.</summary>
    public bool FillsGaps { get; set; }

    public IReadOnlyList<string> Marks => marks;

    /// <summary>A view whose points are mm on paper.</summary>
    public static View Unscaled(string title) => new(title, 1000) { ToScale = false };

    public static string LevelName(double level) =>
        (Math.Round(level, 3) + 0.0).ToString("+0.000;-0.000;±0.000", CultureInfo.InvariantCulture);

    /// <summary>The length in the structure (m) that covers so many mm of paper.</summary>
    public double Metres(double paper) => paper * scale / 1000;

    public Xy OnPaper(Xy point) => 1000 / scale * point;

    /// <summary>Adds an entity that is already in mm on paper.</summary>
    public void Add(Entity entity) => entities.Add(entity);

    public void Line(Layer layer, Xy from, Xy to) => Add(new Line(layer, OnPaper(from), OnPaper(to)));

    public void Polyline(Layer layer, IEnumerable<Xy> points, bool closed = false)
    {
        ImmutableArray<Xy> onPaper = [.. points.Select(OnPaper)];
        if (onPaper.Length > 1)
        {
            Add(new Polyline(layer, onPaper, closed));
        }
    }

    public void Rectangle(Layer layer, Xy corner, Xy opposite) =>
        Polyline(layer, Box.Around(corner, opposite).Corners, closed: true);

    /// <summary>The arc that covers the angles between the two, whichever is the greater.</summary>
    public void Arc(Layer layer, Xy centre, double radius, double from, double to) =>
        Add(Model.Arc.Between(layer, OnPaper(centre), radius * 1000 / scale, from, to));

    public void Circle(Layer layer, Xy centre, double radius) => Arc(layer, centre, radius, 0, 360);

    /// <summary>A bar in section, drawn to scale unless it would be too small to see.</summary>
    public void Dot(Layer layer, Xy centre, double diameter) =>
        Add(new Dot(layer, OnPaper(centre), Math.Max(0.4, diameter * 500 / scale)));

    /// <summary>Shades cut concrete. A loop within another is a hole.</summary>
    public void Shade(IEnumerable<IEnumerable<Xy>> loops, double spacing = 1.5) =>
        entities.AddRange(Symbols.Shading([.. loops.Select(loop => loop.Select(OnPaper).ToArray())], spacing));

    /// <summary>
    /// Text that stays where it is put: half way up its capitals at the point, moved by <paramref name="shift"/> mm.
    /// </summary>
    public void Label(
        Xy at,
        string text,
        Align align = Align.Centre,
        double height = Text.Normal,
        double angle = 0,
        Xy shift = default
    ) =>
        Add(
            new Text(
                Layer.Text,
                OnPaper(at) + shift + new Xy(0, -height / 2).Rotated(angle),
                PlainText.OneLine(text),
                height,
                align,
                angle
            )
        );

    /// <summary>
    /// The distance along x, on a line <paramref name="offset"/> mm above the higher point, or (negative) below the
    /// lower.
    /// </summary>
    public void DimensionX(Xy from, Xy to, double offset, string template = Model.Dimension.Figure) =>
        AddDimension(from, to, 0, offset, template);

    /// <summary>
    /// The distance along y, on a line <paramref name="offset"/> mm to the right of both points, or (negative) to the
    /// left.
    /// </summary>
    public void DimensionY(Xy from, Xy to, double offset, string template = Model.Dimension.Figure) =>
        AddDimension(from, to, 90, -offset, template);

    /// <summary>
    /// The true distance, on a line <paramref name="offset"/> mm to the left of the way from one point to the other.
    /// </summary>
    public void Dimension(Xy from, Xy to, double offset, string template = Model.Dimension.Figure)
    {
        double angle = (to - from).Angle;
        bool upsideDown = angle is > 90.001 or <= -89.999;
        AddDimension(
            from,
            to,
            upsideDown ? angle - (180 * Math.Sign(angle)) : angle,
            upsideDown ? -offset : offset,
            template
        );
    }

    /// <summary>
    /// A level mark to the right (side 1) or left (side -1) of the point. The level is the point's y unless given.
    /// </summary>
    public void Level(Xy at, int side = 1, string? remark = null, double? level = null) =>
        levels.Add((OnPaper(at), $"{LevelName(level ?? at.Y)} {remark}".TrimEnd(), side));

    /// <summary>
    /// A note on a leader; \n starts a new line. <paramref name="towards"/> is the direction it should rather take.
    /// </summary>
    public void Callout(Xy target, string text, double? towards = null, params IEnumerable<string> barMarks) =>
        Callout([target], text, towards, barMarks);

    /// <summary>A note whose leader starts from whichever of the points leaves it clearest.</summary>
    public void Callout(
        IEnumerable<Xy> targets,
        string text,
        double? towards = null,
        params IEnumerable<string> barMarks
    )
    {
        ImmutableArray<string> lines =
        [
            .. text.Split('\n').SelectMany(line => TextMetrics.Wrap(line, Text.Normal, 130)),
        ];
        callouts.Add(new Callout([.. targets.Select(OnPaper)], lines, towards));
        marks.AddRange(barMarks);
    }

    /// <summary>Records bar marks that a label or a table calls out.</summary>
    public void CallsOut(params IEnumerable<string> barMarks) => marks.AddRange(barMarks);

    /// <summary>The line with an arrow at each end that shows how far a group of bars reaches.</summary>
    public void Range(Xy from, Xy to)
    {
        Line(Layer.Leader, from, to);
        if (OnPaper(to - from).Length > 5)
        {
            Add(Triangle.Arrowhead(Layer.Leader, OnPaper(from), from - to));
            Add(Triangle.Arrowhead(Layer.Leader, OnPaper(to), to - from));
        }
    }

    /// <summary>A grid line with its name in a circle beyond <paramref name="to"/>.</summary>
    public void GridLine(Xy from, Xy to, string name)
    {
        Xy beyond = Symbols.BubbleRadius * (to - from).Unit;
        Line(Layer.Axis, from, to);
        Add(new Insert(Layer.Rules, Symbols.Bubble, OnPaper(to) + beyond));
        Label(to, name, shift: beyond);
    }

    /// <summary>
    /// The ends of a cutting line, with arrows that look to the left of the way from one to the other.
    /// </summary>
    public void SectionMark(Xy from, Xy to, string name)
    {
        Xy along = (to - from).Unit;
        foreach ((Xy end, Xy outwards) in ((Xy, Xy)[])[(from, -along), (to, along)])
        {
            Xy corner = OnPaper(end) + (7 * outwards);
            Add(new Polyline(Layer.Cut, [OnPaper(end), corner, corner + (4 * along.Left)]));
            Add(Triangle.Arrowhead(Layer.Cut, corner + (7 * along.Left), along.Left, 3.5));
            Label(end, name, height: Text.Large, shift: (12.5 * outwards) + (4 * along.Left));
        }
    }

    /// <summary>Everything on paper, with the labels placed and the title underneath.</summary>
    public ImmutableArray<Entity> Finish()
    {
        var placer = new LabelPlacer();
        entities.ForEach(placer.Add);
        placer.Add(dimensions);

        // From the top down, so that the line of a mark never runs through the figure of the one below.
        levels
            .OrderByDescending(level => level.At.Y)
            .ToList()
            .ForEach(level => placer.AddLevel(level.At, level.Label, level.Side));
        callouts.ForEach(placer.Add);
        return [.. placer.Entities, .. Heading(Entity.Bounds(placer.Entities))];
    }

    private IEnumerable<Entity> Heading(Box picture)
    {
        double width = Math.Max(picture.Width, 125);
        Xy at = ((entities.Count > 0 ? Entity.Bounds(entities) : picture).Centre.X, picture.Bottom - 3);
        foreach (
            string line in TextMetrics.Wrap(ToScale ? $"{title}   {Scales.Name(scale)}" : title, Text.Large, width)
        )
        {
            at -= (0, Text.Large * Text.LineSpacing);
            var text = new Text(Layer.Text, at, line, Text.Large, Align.Centre);
            yield return text;
            yield return new Line(Layer.Text, at + (-text.Width / 2, -1.4), at + (text.Width / 2, -1.4));
        }

        at -= (0, 1.5);
        foreach (string line in Subtitle is null ? [] : TextMetrics.Wrap(Subtitle, Text.Normal, width))
        {
            at -= (0, Text.Normal * Text.LineSpacing);
            yield return new Text(Layer.Text, at, line, Text.Normal, Align.Centre);
        }
    }

    private void AddDimension(Xy from, Xy to, double angle, double offset, string template)
    {
        Xy across = Xy.Polar(1, angle).Left;
        Xy outermost = (to - from).Dot(across) * offset > 0 ? to : from;
        var dimension = new Dimension(OnPaper(from), OnPaper(to), OnPaper(outermost) + (offset * across), angle, scale)
        {
            Template = template,
        };
        if (dimension.Measured >= 0.5)
        {
            dimensions.Add(dimension);
        }
    }
}
