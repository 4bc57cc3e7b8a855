using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>Cuts rings of hoops, in a view of a circular wall that is rolled out.</summary>
/// <param name="period">The length of that view.</param>
/// <param name="holes">The openings with their cover, as they come round again.</param>
internal sealed class RingRows(DetailingJob job, double period, ImmutableArray<ViewBox> holes)
{
    /// <summary>Laps of hoops line up in every third ring.</summary>
    public const int StaggeredRings = 3;

    /// <summary>Those of large bars do in every fifth, so that they need no transverse bars (8.7.4.1(2)).</summary>
    private const int RingsOfLargeBars = 5;

    /// <summary>From the middle of a lap to that of the next, in lap lengths (EN 1992-1-1, 8.7.2(3)).</summary>
    private const double LeastStagger = 1.3;

    public IEnumerable<LaidRow> At(double level, int index, double radius, int diameter, double lap)
    {
        double scale = period / (2 * Math.PI * radius);
        var rolledOut = new LayingArea(new ViewBox(-period, level - 1, 3 * period, level + 1), holes);
        Reach[] between =
        [
            .. rolledOut
                .Reaches(ViewAxis.U, level)
                .Where(reach => reach is { FromHole: true, From: >= 0 } && reach.From < period),
        ];
        if (between.Length > 0)
        {
            CutBar[] Cut(Reach reach) =>
                job.Cutter.Cut(
                    new Run(reach.From / scale, reach.To / scale, diameter, lap) { Radius = radius },
                    index % 2 == 1
                );
            return between.Select(reach => new LaidRow(
                level,
                [.. Cut(reach).Select(piece => new CutBar(piece.Shape, piece.From * scale, piece.To * scale))]
            ));
        }

        (int count, double length) = job.Cutter.Ring(radius, diameter, lap);
        // Each ring starts so many steps beyond the one below: one of three, or two of five.
        (int rings, int steps) =
            diameter >= BendsAndLaps.LargeBar && AllowsFifths(length, lap)
                ? (RingsOfLargeBars, 2)
                : (StaggeredRings, 1);
        if (steps * (length - lap) / rings < LeastStagger * lap)
        {
            job.Notices.Add(
                Notice.Warning(
                    $"""
                    The laps of the {diameter} mm hoops are staggered by less than 1.3 lap lengths.
                    Use longer stock, smaller bars or couplers.
                    """
                )
            );
        }

        BarShape shape = Cutter.Arc(diameter, length, radius);
        double shift = (double)(index * steps % rings) / rings;
        IEnumerable<double> starts = Enumerable.Range(0, count).Select(i => (i + shift) * period / count);
        return
        [
            new LaidRow(level, [.. starts.Select(start => new CutBar(shape, start, start + (length * scale)))])
            {
                HasFewLaps = rings == RingsOfLargeBars,
            },
        ];
    }

    /// <summary>Laps are at one section if their middles are within 0.65 of a lap, 8.7.3(1).</summary>
    private static bool AllowsFifths(double length, double lap) =>
        (length - lap) / RingsOfLargeBars > LeastStagger / 2 * lap;
}
