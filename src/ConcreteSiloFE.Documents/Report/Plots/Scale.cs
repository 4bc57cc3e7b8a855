using ConcreteSiloFE.Documents.Report.Typesetting;

namespace ConcreteSiloFE.Documents.Report.Plots;

/// <summary>The range of an axis, with round ticks.</summary>
internal sealed record Scale(double Min, double Max, double Tick)
{
    public double Span => Max - Min;

    public IEnumerable<double> Ticks
    {
        get
        {
            for (double index = Math.Ceiling((Min / Tick) - 1e-9); index <= (Max / Tick) + 1e-9; index++)
            {
                yield return index * Tick;
            }
        }
    }

    public static Scale Covering(Axis axis, IEnumerable<double> values, int intervals)
    {
        double[] all = [.. (axis.FromZero ? values.Append(0) : values).DefaultIfEmpty()];
        double min = axis.Min ?? all.Min();
        double max = axis.Max ?? all.Max();
        if (max - min < 1e-9 * Math.Max(1, Math.Abs(max)))
        {
            (min, max) = (min - 1, max + 1);
        }

        double tick = axis.Tick ?? RoundStep((max - min) / intervals);
        return new Scale(
            axis.Min ?? (Math.Floor((min / tick) + 1e-9) * tick),
            axis.Max ?? (Math.Ceiling((max / tick) - 1e-9) * tick),
            tick
        );
    }

    /// <summary>The range widened about its middle.</summary>
    public Scale Spanning(double span, int intervals) =>
        new((Min + Max - span) / 2, (Min + Max + span) / 2, RoundStep(span / intervals));

    public string Text(double tick) => Figures.Fixed(tick, Math.Max(0, (int)Math.Ceiling(-Math.Log10(Tick) - 1e-9)));

    private static double RoundStep(double least)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power
            * (least / power) switch
            {
                <= 1 => 1,
                <= 2 => 2,
                <= 5 => 5,
                _ => 10,
            };
    }
}
