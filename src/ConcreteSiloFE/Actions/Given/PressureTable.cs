using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Given;

/// <summary>
/// Wall pressures by depth and angle, linear between the rows. Each depth may have angles of its own.
/// </summary>
internal sealed class PressureTable
{
    private const double LargestGap = 120;
    private const double Rounding = 0.005;

    private readonly double[] _depths;
    private readonly PressurePoint[][] _rings;

    public PressureTable(IEnumerable<PressurePoint> rows)
    {
        _rings =
        [
            .. rows.Select(row => row with { Angle = row.Angle is { } angle ? Degrees.Normalise(angle) : null })
                .Distinct()
                .GroupBy(row => row.Depth)
                .OrderBy(ring => ring.Key)
                .Select(ring => ring.OrderBy(row => row.Angle).ToArray()),
        ];
        _depths = [.. _rings.Select(ring => ring[0].Depth)];
    }

    /// <summary>Why the table does not define a pressure everywhere down to a depth; null if it does.</summary>
    public string? Problem(double depth)
    {
        if (_depths[0] > Rounding || _depths[^1] < depth - Rounding)
        {
            return FormattableString.Invariant($"The table covers depths from {_depths[0]:0.###} to ")
                + FormattableString.Invariant($"{_depths[^1]:0.###} m, but the wall needs 0 to {depth:0.###} m. ")
                + "It is not extrapolated.";
        }

        return _rings.Select(Problem).FirstOrDefault(problem => problem is not null);
    }

    public Traction At(double depth, double angle)
    {
        int above = Array.BinarySearch(_depths, depth);
        above = Math.Clamp(above >= 0 ? above : ~above - 1, 0, _depths.Length - 1);
        int below = Math.Min(above + 1, _depths.Length - 1);
        double share =
            below > above ? Math.Clamp((depth - _depths[above]) / (_depths[below] - _depths[above]), 0, 1) : 0;
        return Between(InRing(_rings[above], angle), InRing(_rings[below], angle), share);
    }

    private static string? Problem(PressurePoint[] ring)
    {
        if (ring is [{ Angle: null }])
        {
            return null;
        }

        if (ring[0].Angle is null || ring.DistinctBy(row => row.Angle).Count() < ring.Length)
        {
            return FormattableString.Invariant(
                $"The table gives two different pressures for one place at depth {ring[0].Depth:0.###} m."
            );
        }

        double gap = ring.Select(
                (row, index) => (index + 1 < ring.Length ? ring[index + 1].Angle : ring[0].Angle + 360) - row.Angle
            )
            .Max()
            ?? 0;
        return gap > LargestGap + Rounding
            ? FormattableString.Invariant($"At depth {ring[0].Depth:0.###} m the angles leave {gap:0.#}° of ")
                + FormattableString.Invariant($"the wall uncovered; they may be {LargestGap}° apart at most.")
            : null;
    }

    private static Traction InRing(PressurePoint[] ring, double angle)
    {
        if (ring.Length == 1)
        {
            return TractionOf(ring[0]);
        }

        int after = Math.Max(0, Array.FindIndex(ring, row => row.Angle > angle));
        (PressurePoint from, PressurePoint to) = (ring[(after + ring.Length - 1) % ring.Length], ring[after]);
        double share =
            Degrees.Normalise(angle - from.Angle!.Value) / Degrees.Normalise(to.Angle!.Value - from.Angle.Value);
        return Between(TractionOf(from), TractionOf(to), share);
    }

    private static Traction TractionOf(PressurePoint row) => new(row.Pressure, row.Friction ?? 0);

    private static Traction Between(Traction a, Traction b, double share) =>
        new(double.Lerp(a.Pressure, b.Pressure, share), double.Lerp(a.Friction, b.Friction, share));
}
