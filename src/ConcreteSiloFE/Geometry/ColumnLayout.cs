using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Places the columns. Neighbouring cells share those under a joint or a common wall.</summary>
internal static class ColumnLayout
{
    private const double LargestDefaultSpacing = 6.5;

    /// <summary>The number of columns round a cell.</summary>
    public static int CountRound(PlanGraph graph, Cell cell, Support? support)
    {
        double quarter = Math.PI * (cell.SpanX - (cell.OwnThickness ?? graph.Thickness)) / 4;
        return support?.Count ?? (cell.IsRound ? 4 * (int)Math.Ceiling(quarter / LargestDefaultSpacing) : 4);
    }

    public static ImmutableArray<SupportColumn> Place(PlanGraph graph, Support? support)
    {
        if (support is not { Size: { } size })
        {
            return [];
        }

        if (support is { InnerFrame: true, Beam: { } beam })
        {
            return [.. InFrames(graph, support, beam, size)];
        }

        List<SupportColumn> columns = [];
        foreach (Cell cell in graph.Cells)
        {
            foreach (
                (Vec3 position, Vec3 axis) in support.Type == SupportType.Columns
                    ? Round(graph, cell, CountRound(graph, cell, support))
                    : []
            )
            {
                if (!columns.Any(column => (column.Position - position).Length < 1e-6))
                {
                    columns.Add(new SupportColumn(columns.Count, position, size, axis, UnderSlab: false));
                }
            }

            if (support.CentreColumn && !cell.IsRecess)
            {
                columns.Add(new SupportColumn(columns.Count, cell.Centre, size, Vec3.UnitX, UnderSlab: true));
            }
        }

        return [.. columns];
    }

    /// <summary>Of the axis of an inner frame's beam, which reaches the inner face of the wall.</summary>
    public static double FrameRadius(PlanGraph graph, Cell cell, SupportBeam beam) =>
        (cell.SpanX - (cell.OwnThickness ?? graph.Thickness) - beam.Width) / 2;

    private static IEnumerable<SupportColumn> InFrames(PlanGraph graph, Support support, SupportBeam beam, double size)
    {
        IEnumerable<(Vec3 Position, Vec3 Axis)> places =
            from cell in graph.Cells
            where cell.IsRound
            let count = CountRound(graph, cell, support)
            from n in Enumerable.Range(0, count)
            let radial = Plan.Direction(360.0 * n / count)
            select (cell.Centre + (FrameRadius(graph, cell, beam) * radial), radial);
        return places.Select(
            (at, index) => new SupportColumn(index, at.Position, size, at.Axis, false) { InFrame = true }
        );
    }

    private static IEnumerable<(Vec3 Position, Vec3 Axis)> Round(PlanGraph graph, Cell cell, int count)
    {
        if (cell.IsCurved)
        {
            return graph.WallsOf(cell).OfType<OpenWall>().SelectMany(wall => Along(wall.Curve, LargestDefaultSpacing));
        }

        if (cell.IsRound && graph.IsFree && graph.Walls.Length > 1)
        {
            return RoundFreeRing(graph, (RingWall)graph.Walls[cell.Index], count);
        }

        if (!cell.IsRound)
        {
            ImmutableArray<Vec3> corners = cell.Corners;
            IEnumerable<Vec3> middles =
                count == 8 ? corners.Select((corner, n) => 0.5 * (corner + corners[(n + 1) % corners.Length])) : [];
            return corners.Concat(middles).Select(position => (position, Vec3.UnitX));
        }

        return Enumerable
            .Range(0, count)
            .Select(n =>
            {
                Vec3 radial = Plan.Direction(360.0 * n / count);
                Joint? joint = 4 * n % count == 0 ? graph.JointOn(cell, (Side)(4 * n / count)) : null;
                return (cell.Centre + ((joint?.Pitch ?? cell.SpanX) / 2 * radial), radial);
            });
    }

    /// <summary>At both ends of a curve, and evenly between them.</summary>
    private static IEnumerable<(Vec3 Position, Vec3 Axis)> Along(PlanCurve curve, double largestSpacing)
    {
        int spans = Math.Max(1, (int)Math.Ceiling((curve.Length / largestSpacing) - 0.01));
        IEnumerable<double> stations = Enumerable.Range(0, spans + 1).Select(n => curve.Length * n / spans);
        return stations.Select(along => (curve.At(along), curve.DirectionAt(along).Cross(Vec3.UnitZ)));
    }

    /// <summary>
    /// Under each joint and each wall that meets the ring, and between them no further apart than the count gives.
    /// </summary>
    private static IEnumerable<(Vec3 Position, Vec3 Axis)> RoundFreeRing(PlanGraph graph, RingWall ring, int count)
    {
        Vec3 centre = ring.Owner.Centre;
        Vec3[] held =
        [
            .. graph
                .JointsOf(ring.Owner)
                .Select(joint => joint.Centre)
                .Concat(graph.TeesOn(ring).Select(tee => tee.Position))
                .OrderBy(ring.AlongAt),
        ];
        foreach ((int index, Vec3 point) in held.Index())
        {
            (Vec3 from, Vec3 to) = ((point - centre).Unit, (held[(index + 1) % held.Length] - centre).Unit);
            double sweep = held.Length == 1 ? 360 : Degrees.Normalise(Plan.Turn(from, to));
            var arc = new PlanCurve(centre + (ring.Radius * from), centre + (ring.Radius * to), centre, sweep);
            foreach ((Vec3, Vec3) place in Along(arc, ring.Length / count).Skip(1).SkipLast(1).Prepend((point, from)))
            {
                yield return place;
            }
        }
    }
}
