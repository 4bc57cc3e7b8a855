using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Regions;

/// <summary>Arcs of a circle, each from one angle anticlockwise to a greater one, in degrees.</summary>
internal static class Sectors
{
    public static bool Holds(this (double From, double To) arc, double angle) =>
        Degrees.Normalise(angle - arc.From) <= arc.To - arc.From;

    public static bool Meets(this (double From, double To) arc, (double From, double To) other) =>
        arc.Holds(other.From) || other.Holds(arc.From);

    public static (double From, double To) Grown(this (double From, double To) arc, double by) =>
        (arc.From - by, arc.To + by);

    /// <summary>
    /// Joins those that overlap or leave no more than a gap. Each then starts within the first turn, and a whole circle
    /// is 0 to 360.
    /// </summary>
    public static List<(double From, double To)> Joined(IEnumerable<(double From, double To)> arcs, double gap = 0)
    {
        List<(double From, double To)> joined = Intervals.Joined(
            arcs.Select(arc => (Degrees.Normalise(arc.From), Degrees.Normalise(arc.From) + arc.To - arc.From)),
            gap
        );

        while (joined.Count > 1 && joined[0].From + 360 <= joined[^1].To + gap)
        {
            joined[^1] = (joined[^1].From, Math.Max(joined[^1].To, joined[0].To + 360));
            joined.RemoveAt(0);
        }

        return joined is [var only] && only.To - only.From + gap >= 360 ? [(0, 360)] : joined;
    }
}
