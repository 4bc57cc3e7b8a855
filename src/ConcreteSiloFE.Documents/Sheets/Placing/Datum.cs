using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Eurocodes.Tracing;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>What the places in a view are measured from, and how they are written.</summary>
/// <param name="Explanation">The same in words, for under the table.</param>
internal sealed record Datum(string Explanation)
{
    /// <summary>Where the lines end that follow an edge, in words.</summary>
    public string EdgeRule { get; init; } = "";

    public Xy Origin { get; init; }

    /// <summary>Of a ring that is rolled out, whose places are then angles; else 0.</summary>
    public double Period { get; init; }

    /// <summary>Heights are levels, and not distances from the origin.</summary>
    public bool HasLevels { get; init; }

    public static string Millimetres(double metres) => Invariant($"{Bending.Nearest(metres.ToMillimetres(), 5)}");

    public static string Level(double level) => View.LevelName(BarPen.ToFiveMillimetres(level));

    public static string Angle(double degrees) => Invariant($"{Degrees.Normalise(Math.Round(degrees, 2)):0.##}°");

    public string Place(ViewAxis axis, double at) =>
        axis switch
        {
            ViewAxis.U when Period > 0 => Angle(360 * at / Period),
            ViewAxis.U => "x " + Millimetres(at - Origin.X),
            _ when HasLevels => Level(at),
            _ => "y " + Millimetres(at - Origin.Y),
        };

    public string Place(ViewPoint point) => $"{Place(ViewAxis.U, point.U)}, {Place(ViewAxis.V, point.V)}";

    public string Step(ViewAxis axis, double step) =>
        axis == ViewAxis.U && Period > 0
            ? Invariant($"{360 * step / Period:0.###}° = {step.ToMillimetres():0}")
            : Invariant($"{step.ToMillimetres():0.#}");
}
