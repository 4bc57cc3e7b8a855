using System.Globalization;
using System.Text;

namespace ConcreteSiloFE.Documents.Report.Plots;

/// <summary>Draws a <see cref="Plot"/>. The legend is kept apart, so that the page can wrap it.</summary>
internal sealed class PlotSvg
{
    private const double Left = 56;
    private const double Right = 16;
    private const double Top = 10;
    private const double Bottom = 40;

    // Okabe and Ito's colours, which people with colour blindness can tell apart.
    private static readonly string[] Colours =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#000000",
        "#8c6d31",
    ];
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    private readonly Plot _plot;
    private readonly Language _language;
    private readonly Scale _x;
    private readonly Scale _y;
    private readonly double _width;
    private readonly double _height;
    private readonly List<string> _names;

    public PlotSvg(Plot plot, Language language)
    {
        _plot = plot;
        _language = language;
        _names =
        [
            .. plot
                .Series.Where(series => series.Name is not null)
                .Select(series => language.Say(series.Name!))
                .Distinct(),
        ];
        (double X, double Y)[] points = [.. plot.Series.SelectMany(series => series.Points).Where(IsFinite)];
        _width = (plot.Wide ? 720 : 360) - Left - Right;
        _height = 250;
        int across = plot.Wide ? 12 : 6;
        _x = Scale.Covering(plot.X, points.Select(point => point.X), across);
        _y = Scale.Covering(plot.Y, points.Select(point => point.Y), 7);
        if (plot.ToScale)
        {
            double spanX = 1.06 * Extent(points.Select(point => point.X), plot.X, out Scale x);
            double spanY = 1.06 * Extent(points.Select(point => point.Y), plot.Y, out Scale y);
            _height = Math.Clamp(_width * spanY / spanX, 120, 270);
            double perPixel = Math.Max(spanX / _width, spanY / _height);
            _x = x.Spanning(perPixel * _width, across);
            _y = y.Spanning(perPixel * _height, (int)(_height / 36));
        }
    }

    /// <summary>Each name, with a sample of its line.</summary>
    public IEnumerable<(string Name, string Sample)> Legend =>
        _plot
            .Series.Where(series => series.Name is not null)
            .DistinctBy(series => _language.Say(series.Name!))
            .Select(series =>
                (
                    _language.Say(series.Name!),
                    $"<svg viewBox=\"0 0 26 10\" width=\"26\" height=\"10\">{Sample(series)}</svg>"
                )
            );

    public string Draw()
    {
        var svg = new StringBuilder();
        string title = Html.Encode(_language.Say(_plot.Title));
        svg.Append(Invariant, $"<svg class=\"plot\" role=\"img\" aria-label=\"{title}\" ");
        svg.Append(Invariant, $"viewBox=\"0 0 {_width + Left + Right:0} {_height + Top + Bottom:0}\">");
        DrawAxes(svg);

        // An inner picture clips the curves to the frame, and needs no identifier as a clip path would.
        string frame = string.Create(Invariant, $"{Left - 3} {Top - 3} {_width + 6:0.#} {_height + 6:0.#}");
        svg.Append(
            Invariant,
            $"<svg x=\"{Left - 3}\" y=\"{Top - 3}\" width=\"{_width + 6:0.#}\" height=\"{_height + 6:0.#}\" "
                + $"viewBox=\"{frame}\">"
        );
        foreach (Series series in _plot.Series)
        {
            svg.Append(
                Shape(series, series.Points.Where(IsFinite).Select(point => (PixelX(point.X), PixelY(point.Y))))
            );
        }

        svg.Append("</svg>");
        foreach (Label label in _plot.Labels)
        {
            string text = _language.Say(label.Text);
            double half = 3 * text.Length;
            double x = Math.Max(Math.Min(PixelX(label.X), Left + _width - half), Left + half);
            double y = Math.Max(Top + 11, PixelY(label.Y) + (_plot.ToScale ? 4 : -7));
            svg.Append(
                Invariant,
                $"<text class=\"label\" x=\"{x:0.#}\" y=\"{y:0.#}\" text-anchor=\"middle\">{Html.Encode(text)}</text>"
            );
        }

        return svg.Append("</svg>").ToString();
    }

    private static bool IsFinite((double X, double Y) point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    private static double Extent(IEnumerable<double> values, Axis axis, out Scale range)
    {
        double[] all = [.. values.DefaultIfEmpty()];
        range = new Scale(axis.Min ?? all.Min(), axis.Max ?? all.Max(), 1);
        return Math.Max(range.Span, 1e-3);
    }

    private double PixelX(double x) => Left + (_width * (_plot.X.Reversed ? _x.Max - x : x - _x.Min) / _x.Span);

    private double PixelY(double y) => Top + (_height * (_plot.Y.Reversed ? y - _y.Min : _y.Max - y) / _y.Span);

    private void DrawAxes(StringBuilder svg)
    {
        foreach (double tick in _x.Ticks)
        {
            svg.Append(Invariant, $"<path class=\"{LineClass(tick)}\" d=\"M{PixelX(tick):0.#} {Top}v{_height:0.#}\"/>");
            svg.Append(
                Invariant,
                $"<text x=\"{PixelX(tick):0.#}\" y=\"{Top + _height + 15:0.#}\" "
                    + $"text-anchor=\"middle\">{_x.Text(tick)}</text>"
            );
        }

        foreach (double tick in _y.Ticks)
        {
            svg.Append(Invariant, $"<path class=\"{LineClass(tick)}\" d=\"M{Left} {PixelY(tick):0.#}h{_width:0.#}\"/>");
            svg.Append(
                Invariant,
                $"<text x=\"{Left - 5}\" y=\"{PixelY(tick) + 4:0.#}\" text-anchor=\"end\">{_y.Text(tick)}</text>"
            );
        }

        svg.Append(
            Invariant,
            $"<rect class=\"frame\" x=\"{Left}\" y=\"{Top}\" width=\"{_width:0.#}\" height=\"{_height:0.#}\"/>"
        );
        svg.Append(
            Invariant,
            $"<text class=\"axis\" x=\"{Left + (_width / 2):0.#}\" "
                + $"y=\"{Top + _height + 33:0.#}\">{Caption(_plot.X)}</text>"
        );
        svg.Append(
            Invariant,
            $"<text class=\"axis\" transform=\"translate(12 {Top + (_height / 2):0.#}) "
                + $"rotate(-90)\">{Caption(_plot.Y)}</text>"
        );
    }

    private string LineClass(double tick) => tick == 0 && !_plot.ToScale ? "zero" : "grid";

    private string Caption(Axis axis) =>
        Html.Encode($"{_language.Say(axis.Label)} ({(axis.Unit.Length == 0 ? "–" : axis.Unit)})");

    private string Sample(Series series) =>
        Shape(
            series,
            series.Stroke switch
            {
                Stroke.Markers => [(13, 5)],
                Stroke.Area => [(2, 1), (24, 1), (24, 9), (2, 9)],
                _ => [(0, 5), (26, 5)],
            }
        );

    private string Shape(Series series, IEnumerable<(double X, double Y)> pixels)
    {
        int? index = series.Colour ?? (series.Name is null ? null : _names.IndexOf(_language.Say(series.Name)));
        string colour = index is { } known ? Colours[known % Colours.Length] : "#59636e";
        if (series.Stroke == Stroke.Markers)
        {
            IEnumerable<string> dots = pixels.Select(at =>
                string.Create(Invariant, $"<circle cx=\"{at.X:0.#}\" cy=\"{at.Y:0.#}\" r=\"3\"/>")
            );
            return $"<g fill=\"{colour}\">{string.Concat(dots)}</g>";
        }

        string points = string.Join(' ', pixels.Select(at => string.Create(Invariant, $"{at.X:0.#},{at.Y:0.#}")));
        string line =
            $"<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"1.6\" "
            + "stroke-linejoin=\"round\"";
        return series.Stroke switch
        {
            Stroke.Area => $"<polygon points=\"{points}\" fill=\"{colour}\" fill-opacity=\"0.25\" stroke=\"{colour}\" "
                + "stroke-width=\"0.7\"/>",
            Stroke.Dashed => line + " stroke-dasharray=\"6 3\"/>",
            Stroke.Dotted => line + " stroke-dasharray=\"1.5 2.5\"/>",
            _ => line + "/>",
        };
    }
}
