using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using ConcreteSiloFE.Documents.Drawing.Model;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace ConcreteSiloFE.Documents.Drawing.Pdf;

/// <summary>Writes sheets as one PDF, each on a page of its paper size, in lines and searchable text.</summary>
internal static partial class PdfWriter
{
    private const double PointsInMillimetre = 72 / 25.4;

    /// <summary>Of Liberation Sans, over its size.</summary>
    private const double CapitalHeight = 0.688;

    /// <summary>The library's fonts are shared by every document, and are not safe for several threads.</summary>
    private static readonly Lock Gate = new();

    private static readonly Lazy<XGlyphTypeface> Typeface = new(ReadTypeface);

    public static void Write(IEnumerable<Sheet> sheets, string title, Stream stream)
    {
        using var file = new MemoryStream();
        lock (Gate)
        {
            using var document = new PdfDocument();
            document.Options.CompressContentStreams = true;
            document.Info.Title = PlainText.OneLine(title);
            document.Info.Creator = "ConcreteSiloFE";
            document.Info.CreationDate = DateTime.UnixEpoch;
            foreach (Sheet sheet in sheets)
            {
                PdfPage page = document.AddPage();
                page.Width = XUnit.FromMillimeter(sheet.Paper.Width);
                page.Height = XUnit.FromMillimeter(sheet.Paper.Height);
                document.Outlines.Add(PlainText.OneLine($"{sheet.Number} {sheet.Title}"), page);
                using XGraphics paper = XGraphics.FromPdfPage(page);
                Draw(sheet, paper);
            }

            document.Save(file, closeStream: false);
        }

        stream.Write(Repeatable(file.ToArray()));
    }

    private static XGlyphTypeface ReadTypeface()
    {
        using Stream font = typeof(PdfWriter).Assembly.GetManifestResourceStream("fonts/LiberationSans-Regular.ttf")!;
        byte[] bytes = new byte[font.Length];
        font.ReadExactly(bytes);
        return new XGlyphTypeface(XFontSource.GetOrCreateFrom(bytes));
    }

    private static void Draw(Sheet sheet, XGraphics paper)
    {
        XPoint At(Xy point) => new(point.X * PointsInMillimetre, (sheet.Paper.Height - point.Y) * PointsInMillimetre);
        XRect Around(Xy centre, double radius) => new(At(centre + (-radius, radius)), At(centre + (radius, -radius)));

        foreach (var layer in sheet.Entities.SelectMany(entity => entity.Exploded()).GroupBy(entity => entity.Layer))
        {
            XPen pen = PenOf(layer.Key);
            var ink = new XSolidBrush(pen.Color);
            foreach (Entity entity in layer)
            {
                switch (entity)
                {
                    case Text text:
                        Letter(paper, text, At(text.At), ink);
                        break;
                    case Dot dot:
                        paper.DrawEllipse(ink, Around(dot.Centre, dot.Radius));
                        break;
                    case Triangle triangle:
                        paper.DrawPolygon(ink, [At(triangle.A), At(triangle.B), At(triangle.C)], XFillMode.Winding);
                        break;
                    case Arc { IsCircle: true } circle:
                        paper.DrawEllipse(pen, Around(circle.Centre, circle.Radius));
                        break;
                    case Arc arc:
                        paper.DrawArc(pen, Around(arc.Centre, arc.Radius), 360 - arc.Start, -arc.Sweep);
                        break;
                    default:
                        paper.DrawLines(pen, [.. entity.Outline().Select(At)]);
                        break;
                }
            }
        }
    }

    private static XPen PenOf(Layer layer)
    {
        (int red, int green, int blue) = layer.Rgb;
        var pen = new XPen(XColor.FromArgb(red, green, blue), layer.Weight * PointsInMillimetre)
        {
            LineCap = XLineCap.Round,
            LineJoin = XLineJoin.Round,
        };
        if (!layer.Style.Pattern.IsEmpty)
        {
            pen.DashPattern = [.. layer.Style.Pattern.Select(length => Math.Abs(length) / layer.Weight)];
        }

        return pen;
    }

    private static void Letter(XGraphics paper, Text text, XPoint at, XBrush ink)
    {
        var font = new XFont(
            Typeface.Value,
            text.Height / CapitalHeight * PointsInMillimetre,
            XPdfFontOptions.UnicodeDefault
        );
        XStringFormat anchor = text.Align switch
        {
            Align.Centre => XStringFormats.BaseLineCenter,
            Align.Right => XStringFormats.BaseLineRight,
            _ => XStringFormats.BaseLineLeft,
        };
        XGraphicsState upright = paper.Save();
        paper.RotateAtTransform(-text.Angle, at);
        paper.DrawString(PlainText.OneLine(text.Value), font, ink, at, anchor);
        paper.Restore(upright);
    }

    /// <summary>
    /// The library draws its identifiers at random. They are replaced by ones of the same length that follow from the
    /// contents, so that the same project always gives the same file.
    /// </summary>
    private static byte[] Repeatable(byte[] file)
    {
        string text = FontTag().Replace(Encoding.Latin1.GetString(file), "SILOFE");
        string hash = Convert.ToHexString(SHA256.HashData(Encoding.Latin1.GetBytes(Identifier().Replace(text, ""))));
        string Fixed(Match found) =>
            string.Concat(found.Value.Select((digit, index) => char.IsAsciiHexDigit(digit) ? hash[index % 64] : digit));
        return Encoding.Latin1.GetBytes(Identifier().Replace(text, Fixed));
    }

    [GeneratedRegex(@"(?<=/(?:FontName|BaseFont) ?/)[A-Z]{6}(?=\+)")]
    private static partial Regex FontTag();

    [GeneratedRegex(@"(?<=uuid:)[0-9a-f-]{36}|(?<=/ID ?\[ ?)<[0-9A-F]+> ?<[0-9A-F]+>")]
    private static partial Regex Identifier();
}
