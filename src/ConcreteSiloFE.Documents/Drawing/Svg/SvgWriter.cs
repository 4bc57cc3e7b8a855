using System.Globalization;
using System.Security;
using System.Text;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Drawing.Svg;

/// <summary>
/// Writes a sheet as one <c>svg</c> element in mm of paper. It has no ids or style rules, so many can share a page.
/// </summary>
internal static class SvgWriter
{
    private const double CapitalHeightOfArial = 0.716;

    public static void Write(Sheet sheet, Stream stream) => stream.Write(Encoding.UTF8.GetBytes(ToSvg(sheet)));

    public static string ToSvg(Sheet sheet) =>
        ToSvg(sheet.Entities, new Box(0, 0, sheet.Paper.Width, sheet.Paper.Height), $"{sheet.Number} {sheet.Title}");

    /// <summary>One view without a frame, as a figure.</summary>
    public static string ToSvg(View view)
    {
        var picture = DrawnView.Of(view);
        return ToSvg(picture.Entities, picture.Bounds.Grown(3), view.Title);
    }

    private static string ToSvg(IEnumerable<Entity> entities, Box page, string title)
    {
        string size = $"{N(page.Width)} {N(page.Height)}";
        var svg = new StringBuilder();
        void Add(string line) => svg.Append(line).Append('\n');
        Add(
            $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="{P((page.Left, page.Top))} {size}" role="img" """
                + $"""width="{N(page.Width)}mm" height="{N(page.Height)}mm" """
                + """font-family="Arial, 'Liberation Sans', Helvetica, sans-serif" """
                + """stroke-linecap="round" stroke-linejoin="round">"""
        );
        Add($"<title>{Escape(title)}</title>");
        Add($"""<path fill="#fff" d="{Path(page.Corners)}Z"/>""");
        foreach (
            IGrouping<Layer, Entity> layer in entities
                .SelectMany(entity => entity.Exploded())
                .GroupBy(entity => entity.Layer)
        )
        {
            string colour = Colour(layer.Key);
            string strokes = string.Concat(layer.Select(Stroke));
            string dashes = string.Join(' ', layer.Key.Style.Pattern.Select(length => N(Math.Abs(length))));
            Add($"""<g fill="{colour}">""");
            if (strokes.Length > 0)
            {
                string style = dashes.Length > 0 ? $" stroke-dasharray=\"{dashes}\"" : "";
                Add(
                    $"""<path fill="none" stroke="{colour}" stroke-width="{N(layer.Key.Weight)}"{style} """
                        + $"""d="{strokes}"/>"""
                );
            }

            layer.Select(Filled).OfType<string>().ToList().ForEach(Add);
            Add("</g>");
        }

        Add("</svg>");
        return svg.ToString();
    }

    private static string Stroke(Entity entity) =>
        entity switch
        {
            Line line => Path([line.From, line.To]),
            Polyline polyline => Path(polyline.Points) + (polyline.Closed ? "Z" : ""),

            // In quarters, since an SVG arc cannot end where it starts.
            Arc arc => $"M{P(arc.At(0))}{ArcTo(arc, 0.25)}{ArcTo(arc, 0.5)}{ArcTo(arc, 0.75)}{ArcTo(arc, 1)}",
            _ => "",
        };

    private static string? Filled(Entity entity) =>
        entity switch
        {
            Dot dot => $"""<circle cx="{N(dot.Centre.X)}" cy="{N(-dot.Centre.Y)}" r="{N(dot.Radius)}"/>""",
            Triangle triangle => $"""<path d="{Path([triangle.A, triangle.B, triangle.C])}Z"/>""",
            Text text => Letters(text),
            _ => null,
        };

    private static string Letters(Text text)
    {
        string anchor = text.Align switch
        {
            Align.Centre => " text-anchor=\"middle\"",
            Align.Right => " text-anchor=\"end\"",
            _ => "",
        };
        string turn = text.Angle == 0 ? "" : $" transform=\"rotate({N(-text.Angle)} {P(text.At)})\"";
        string size = N(text.Height / CapitalHeightOfArial);
        return $"""<text x="{N(text.At.X)}" y="{N(-text.At.Y)}" font-size="{size}"{anchor}{turn}>"""
            + $"{Escape(text.Value)}</text>";
    }

    private static string Colour(Layer layer) => $"#{layer.Rgb.Red:x2}{layer.Rgb.Green:x2}{layer.Rgb.Blue:x2}";

    private static string ArcTo(Arc arc, double share) => $"A{N(arc.Radius)} {N(arc.Radius)} 0 0 0 {P(arc.At(share))}";

    private static string Path(IEnumerable<Xy> points) => "M" + string.Join('L', points.Select(P));

    private static string P(Xy point) => $"{N(point.X)} {N(-point.Y)}";

    private static string N(double value) => (Math.Round(value, 2) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Escape(string text) => SecurityElement.Escape(PlainText.OneLine(text));
}
