using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>
/// Cuts the lengthwise bars of a curved wall or beam, in a view that is rolled out along its middle. A curved bar
/// cannot have a bent end, so a corner bar laps with it there.
/// </summary>
/// <param name="outwards">From the middle to the bars, to the right of the curve.</param>
internal sealed class ArcRows(Cutter cutter, PlanCurve curve, double outwards)
{
    /// <summary>The length of a bar over that of the middle.</summary>
    private readonly double _stretch = 1 + (curve.Curvature * outwards);

    public CutBar[] Cut(Run run, bool turned)
    {
        var curved = new Run(run.From * _stretch, run.To * _stretch, run.Diameter, run.Lap)
        {
            Radius = curve.Radius * _stretch,
        };
        double lap = Math.Min(run.Lap, curved.Length);
        CutBar[] Corner(BarEnd start, BarEnd end, double from) =>
            start.IsBent || end.IsBent
                ? [new CutBar(Cutter.Shape(run.Diameter, lap, start, end), from, from + lap, start.IsBent, end.IsBent)]
                : [];
        CutBar[] pieces =
        [
            .. Corner(run.Start, default, curved.From),
            .. cutter.Cut(curved, turned),
            .. Corner(default, run.End, curved.To - lap),
        ];
        return [.. pieces.Select(piece => piece with { From = piece.From / _stretch, To = piece.To / _stretch })];
    }
}
