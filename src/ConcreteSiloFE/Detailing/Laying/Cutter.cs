using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Detailing.Laying;

/// <summary>How a line of bars ends: straight (the default), or with a leg (m) after a turn (degrees).</summary>
internal readonly record struct BarEnd(double Leg, double Turn = 90)
{
    public bool IsBent => Leg > 0;
}

/// <summary>A line of bars that must be continuous from one place to another, in metres along it.</summary>
internal sealed record Run(double From, double To, int Diameter, double Lap)
{
    public BarEnd Start { get; init; }

    public BarEnd End { get; init; }

    /// <summary>Of the centre line of a curved run, which has no bent ends.</summary>
    public double? Radius { get; init; }

    public double Length => To - From;
}

/// <summary>One bar of a run.</summary>
internal readonly record struct CutBar(
    BarShape Shape,
    double From,
    double To,
    bool BentFrom = false,
    bool BentTo = false
)
{
    /// <summary>It starts in a coupler, where the bar before it ends.</summary>
    public bool IsCoupled { get; init; }
}

/// <summary>Cuts runs and rings into bars that are no longer than the stock, and lap.</summary>
internal sealed class Cutter(DetailingOptions options)
{
    /// <summary>A ring of a larger radius is too unwieldy in one piece.</summary>
    private const double LargestWholeRing = 1;

    /// <summary>
    /// Long lines go up in steps of about this share of their length: a little more steel, for far fewer marks.
    /// </summary>
    private const double LongStep = 0.2;

    public const double Rounding = Bending.LengthStep / Lengths.MillimetresInMetre;

    /// <summary>More than the rounding of a length takes for noise, so that a ring always closes.</summary>
    private const double Slack = 5e-5;

    private readonly double _stock = Down(options.StockLength, Rounding);

    public static double Up(double length, double step = Rounding) => Bending.Up(length / step, 1) * step;

    public static double Down(double length, double step = Rounding) => Bending.Down(length / step, 1) * step;

    /// <summary>
    /// One bar if it can be; else equal bars and one of half their reach, so that turning the run round staggers its
    /// laps.
    /// </summary>
    public CutBar[] Cut(Run run, bool turned = false)
    {
        if (
            run.Length + run.Start.Leg + run.End.Leg
            <= Stock(run) - (run.Start.IsBent || run.End.IsBent ? Rounding : -1e-9)
        )
        {
            return [Whole(run)];
        }

        double reach = run.Length - run.Lap;
        int full = Math.Max(1, (int)Math.Ceiling((reach / (Longest(run, Rounding) - run.Lap)) - 0.5));
        double advance = reach / (full + 0.5);
        return Lapped(run, [.. Enumerable.Repeat(Up(advance + run.Lap), full), Up((advance / 2) + run.Lap)], turned);
    }

    /// <summary>
    /// For runs of varying length: a bar from each end, cut in steps, with the laps taking up the difference.
    /// </summary>
    public CutBar[] CutInSteps(Run run, bool turned)
    {
        double step = options.LengthStep;
        double longest = Longest(run, step);
        int middles = Math.Max(0, Bending.Up((run.Length - run.Lap) / (longest - run.Lap), 1) - 2);
        double rest = run.Length + run.Lap - (middles * (longest - run.Lap));
        double both = 2 * Up(1.25 * run.Lap, step);
        while (both < rest - 1e-9)
        {
            both += Math.Max(step, Down(LongStep * both, step));
        }

        both = Math.Min(both, 2 * longest);
        double limit = Math.Min(longest, Down(run.Length - (run.Lap / 2), step));
        double longer = Math.Min(Math.Min(Up(0.6 * both, step), both - Up(1.25 * run.Lap, step)), limit);
        return both - longer > limit + 1e-9 || both < rest - 1e-9
            ? Cut(run, turned)
            : Lapped(run, [longer, .. Enumerable.Repeat(longest, middles), both - longer], turned);
    }

    /// <summary>The number of equal bars that make a ring, and the length of each.</summary>
    /// <param name="bentTo">The least share of the radius to which they are bent, before they are sprung.</param>
    public (int Count, double Length) Ring(double radius, int diameter, double lap, double bentTo = 1)
    {
        double round = 2 * Math.PI * radius;
        double advance = Longest(new Run(0, round, diameter, lap) { Radius = bentTo * radius }, Rounding) - lap;
        int count = Math.Max(radius > LargestWholeRing ? 2 : 1, (int)Math.Ceiling(round / advance));
        return (count, Up((round / count) + lap + Slack));
    }

    public static BarShape Arc(int diameter, double length, double radius) =>
        BarShape.Arc(diameter, length.ToMillimetres(), radius.ToMillimetres() - (diameter / 2.0));

    /// <summary>A bar of this length between its ends, with the legs that the ends ask for.</summary>
    public static BarShape Shape(int diameter, double length, BarEnd start, BarEnd end)
    {
        double body = length.ToMillimetres();
        if (start.IsBent && end.IsBent)
        {
            int Leg(BarEnd bent) =>
                Math.Max(Bending.Up(bent.Leg.ToMillimetres(), Bending.DimensionStep), Bending.ShortestLeg(diameter));
            (int first, int second) = (Bending.Nearest(start.Turn, 1), Bending.Nearest(end.Turn, 1));
            (first, second) = first < 0 ? (-first, -second) : (first, second);
            return first == 90 && second == 90
                ? BarShape.U(diameter, Leg(start), body, Leg(end))
                : BarShape.Other(
                    diameter,
                    new(Leg(start), first),
                    new(Bending.Down(body, Bending.DimensionStep), second),
                    new(Leg(end), 0)
                );
        }

        BarEnd only = start.IsBent ? start : end;
        return only.IsBent
            ? BarShape.Bent(diameter, only.Leg.ToMillimetres(), Math.Abs(only.Turn), body)
            : BarShape.Straight(diameter, body);
    }

    private static CutBar Whole(Run run)
    {
        double length = Down(run.Length);
        bool tooNarrow =
            run.Start.IsBent && run.End.IsBent && length.ToMillimetres() < Bending.SmallestWidth(run.Diameter);
        return PieceOf(run, run.From, length, tooNarrow ? default : run.Start, run.End);
    }

    private static CutBar PieceOf(Run run, double from, double length, BarEnd start, BarEnd end) =>
        run.Radius is { } radius
            ? new(Arc(run.Diameter, length, radius), from, from + length)
            : new(Shape(run.Diameter, length, start, end), from, from + length, start.IsBent, end.IsBent);

    /// <summary>The bars from end to end, with what they have to spare shared among the laps.</summary>
    private static CutBar[] Lapped(Run run, double[] lengths, bool turned)
    {
        double lap = (lengths.Sum() - run.Length) / (lengths.Length - 1);
        var pieces = new CutBar[lengths.Length];
        double from = run.From;
        for (int i = 0; i < lengths.Length; i++)
        {
            double length = lengths[turned ? lengths.Length - 1 - i : i];
            pieces[i] = PieceOf(
                run,
                from,
                length,
                i == 0 ? run.Start : default,
                i == lengths.Length - 1 ? run.End : default
            );
            from += length - lap;
        }

        return pieces;
    }

    /// <summary>The longest bar that leaves stock for the leg at its end.</summary>
    private double Longest(Run run, double step)
    {
        double leg = Math.Max(run.Start.Leg, run.End.Leg);
        double room =
            Stock(run) - (leg > 0 ? Math.Max(leg, Bending.ShortestLeg(run.Diameter).ToMetres()) + Rounding : 0);
        if (room < 1.5 * run.Lap)
        {
            throw new InputException(
                new InputError(
                    "detailing.stock_length",
                    Invariant($"found {options.StockLength} m, which is too short for {run.Diameter} mm ")
                        + Invariant($"bars with laps of {run.Lap:0.###} m")
                        + (leg > 0 ? Invariant($" and a bent leg of {leg:0.###} m.") : ".")
                )
            );
        }

        return Down(room, step) >= 1.5 * run.Lap ? Down(room, step) : Down(room);
    }

    /// <summary>
    /// The stock length, or less for an arc that would rise further from its chord than a lorry is wide. It always
    /// leaves room for the laps.
    /// </summary>
    private double Stock(Run run)
    {
        double width = options.TransportWidth - run.Diameter.ToMetres();
        if (run.Radius is not { } radius || 2 * radius <= width || Arc(run.Diameter, 1, radius).Code == 0)
        {
            return _stock;
        }

        return Math.Min(
            _stock,
            Math.Max(Down(2 * radius * Math.Acos(1 - (width / radius))) - Rounding, Up(2 * run.Lap))
        );
    }
}
