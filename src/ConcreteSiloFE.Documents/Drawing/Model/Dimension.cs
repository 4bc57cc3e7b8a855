using System.Globalization;

namespace ConcreteSiloFE.Documents.Drawing.Model;

/// <summary>
/// The distance between two points along the direction <paramref name="Angle"/>, on a line through
/// <paramref name="Through"/>. Its figure is always measured from the points, in mm of the structure at 1 :
/// <paramref name="Scale"/>.
/// </summary>
internal sealed record Dimension(Xy From, Xy To, Xy Through, double Angle, double Scale) : Entity(Layer.Dimension)
{
    /// <summary>Stands for the measured figure in <see cref="Template"/>, as it does in CAD programs.</summary>
    public const string Figure = "<>";

    public const double Tick = 1.0;
    public const double Gap = 1.0;
    public const double Overshoot = 1.5;

    public string Template { get; init; } = Figure;

    /// <summary>How far the text stands from its usual place, along and across the line.</summary>
    public Xy TextShift { get; init; }

    public double Measured => Math.Abs((To - From).Dot(Along)) * Scale;

    public Xy Along => Xy.Polar(1, Angle);

    public Xy LineStart => OnLine(From);

    public Xy LineEnd => OnLine(To);

    public Text Label =>
        new(
            Layer,
            (0.5 * (LineStart + LineEnd)) + (TextShift + new Xy(0, Gap)).Rotated(Angle),
            Template.Replace(
                Figure,
                Math.Round(Measured + 1e-6).ToString(CultureInfo.InvariantCulture),
                StringComparison.Ordinal
            ),
            Text.Normal,
            Align.Centre,
            Angle
        );

    public override IEnumerable<Xy> Outline() => Exploded().SelectMany(part => part.Outline());

    public override Entity Moved(Xy by) => this with { From = From + by, To = To + by, Through = Through + by };

    public override IEnumerable<Entity> Exploded() => Lines().Append<Entity>(Label);

    public IEnumerable<Line> Lines()
    {
        yield return new Line(Layer, LineStart, LineEnd);
        foreach (Xy point in (Xy[])[From, To])
        {
            Xy end = OnLine(point);
            Xy outwards = (end - point).Length > Gap ? (end - point).Unit : Along.Left;
            Xy start = (end - point).Length > Gap ? point + (Gap * outwards) : end - (Overshoot * outwards);
            yield return new Line(Layer, start, end + (Overshoot * outwards));
            yield return new Line(Layer, end - Xy.Polar(Tick, Angle + 45), end + Xy.Polar(Tick, Angle + 45));
        }
    }

    private Xy OnLine(Xy point) => Through + ((point - Through).Dot(Along) * Along);
}
