using System.Globalization;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Documents.Drawing.Layout;

/// <summary>The frame, the notes and the title block, whose fields follow EN ISO 7200.</summary>
/// <param name="stamp">Words that replace the status, and stand in red over the title block.</param>
internal sealed class SheetFrame(Project project, Language language, Phrase? stamp)
{
    private const double BlockHeight = 112;
    private const double StampHeight = 24;
    private const double Padding = 2;

    /// <summary>Of the title block and the stamp, mm.</summary>
    public double Height => BlockHeight + (stamp is null ? 0 : StampHeight);

    /// <summary>Numbered notes, hanging from the top left corner of the strip at the origin.</summary>
    public ImmutableArray<Entity> Notes(IEnumerable<string> notes)
    {
        const double Indent = 11;
        List<Entity> lines = [new Text(Layer.Text, (4, -8), language.Say("NOTES"), Text.Large)];
        double y = -15;
        foreach ((int index, string note) in notes.Index())
        {
            lines.Add(new Text(Layer.Text, (4, y), string.Create(CultureInfo.InvariantCulture, $"{index + 1}.")));
            foreach (string line in TextMetrics.Wrap(note, Text.Normal, Paper.StripWidth - Indent - 3))
            {
                lines.Add(new Text(Layer.Text, (Indent, y), line));
                y -= Text.Normal * Text.LineSpacing;
            }

            y -= 1.2;
        }

        return lines.Count > 1 ? [.. lines] : [];
    }

    public IEnumerable<Entity> Draw(Paper paper, string number, string title, IReadOnlyList<double> scales)
    {
        TitleBlock block = project.TitleBlock;
        string scale = scales.Count == 0 ? language.Say("None") : string.Join(", ", scales.Select(Scales.Name));
        (double Height, TitleField[] Fields)[] rows =
        [
            (14, [new("Office", block.Office, 1, Text.Large)]),
            (14, [new("Client", block.Client, 0.5), new("Site", block.Site, 0.5)]),
            (18, [new("Project", project.Name, 1, Text.Large)]),
            (18, [new("Title", title, 1, Text.Large)]),
            (
                10,
                [
                    new("Drawn", block.DrawnBy, 0.34),
                    new("Checked", block.CheckedBy, 0.33),
                    new("Approved", block.ApprovedBy, 0.33),
                ]
            ),
            (14, [new("Status", language.StatusOf(block, stamp), 0.67), new("Date", block.Date, 0.33)]),
            (10, [new("Scale", scale, 0.67), new("Paper", language.Lookup(paper.Name), 0.33)]),
            (
                14,
                [
                    new("Job", block.Job, 0.34),
                    new("Drawing", number, 0.48, Text.Heading),
                    new("Revision", block.Revision, 0.18, Text.Heading),
                ]
            ),
        ];

        Box strip = paper.Strip;
        double top = strip.Bottom + BlockHeight;
        List<Entity> entities =
        [
            new Polyline(Layer.Rules, new Box(0, 0, paper.Width, paper.Height).Corners, Closed: true),
            new Polyline(Layer.Frame, paper.Frame.Corners, Closed: true),
            new Line(Layer.Rules, (strip.Left, strip.Bottom), (strip.Left, strip.Top)),
            new Polyline(Layer.Frame, [(strip.Left, strip.Bottom), (strip.Left, top), (strip.Right, top)]),
        ];
        foreach ((double height, TitleField[] fields) in rows)
        {
            double left = strip.Left;
            foreach (TitleField field in fields)
            {
                var box = new Box(left, top - height, left + (field.Share * strip.Width), top);
                entities.AddRange(Draw(field, box));
                left = box.Right;
            }

            top -= height;
        }

        Box over = strip with { Bottom = strip.Bottom + BlockHeight, Top = strip.Bottom + Height };
        return stamp is null ? entities : [.. entities, .. Stamp(stamp, over.Grown(-Padding))];
    }

    private IEnumerable<Entity> Stamp(Phrase words, Box box)
    {
        yield return new Polyline(Layer.Stamp, box.Corners, Closed: true);
        ImmutableArray<string> lines = TextMetrics.Wrap(language.Say(words), Text.Heading, box.Width - (2 * Padding));
        double pitch = 1.6 * Text.Heading;
        foreach ((int index, string line) in lines.Index())
        {
            double rise = (pitch * (((lines.Length - 1) / 2.0) - index)) - (Text.Heading / 2);
            yield return new Text(Layer.Stamp, box.Centre + (0, rise), line, Text.Heading, Align.Centre);
        }
    }

    private IEnumerable<Entity> Draw(TitleField field, Box box)
    {
        string caption = language.Say(field.Caption);
        yield return new Polyline(Layer.Rules, box.Corners, Closed: true);
        yield return new Text(Layer.Text, (box.Left + Padding, box.Top - 3.5), caption);
        if (string.IsNullOrWhiteSpace(field.Value))
        {
            yield break;
        }

        // Long text shrinks, then takes more lines, and is cut short only when it would be too small to read.
        double room = box.Height - 5.2;
        double width = box.Width - (2 * Padding);
        int LinesThatFit(double size) => (int)((room + (0.2 * size)) / (1.5 * size));
        double height = ((double[])[Text.Heading, Text.Large, Text.Normal]).FirstOrDefault(
            size => size <= field.Height && TextMetrics.Wrap(field.Value, size, width).Length <= LinesThatFit(size),
            Text.Normal
        );
        ImmutableArray<string> lines = TextMetrics.Wrap(field.Value, height, width);
        int count = Math.Min(lines.Length, LinesThatFit(height));
        double first = box.Bottom + 0.6 + ((room + (count * 1.5 * height)) / 2) - (1.15 * height);
        for (int i = 0; i < count; i++)
        {
            bool cut = i == count - 1 && count < lines.Length;
            string line = cut ? TextMetrics.Wrap(lines[i], height, width - (1.5 * height))[0] + "..." : lines[i];
            yield return new Text(Layer.Text, (box.Left + Padding, first - (i * 1.5 * height)), line, height);
        }
    }

    private sealed record TitleField(string Caption, string? Value, double Share, double Height = Text.Normal);
}
