using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Geometry.Generators;

/// <summary>
/// Joins drawn walls. Ends that were typed alike become one point, and a wall is cut where another ends against it.
/// </summary>
internal sealed class WallNetwork
{
    private readonly List<Vec3> _points = [];

    public WallNetwork(IReadOnlyList<(Vec3 From, Vec3 To)> lines)
    {
        (int From, int To)[] ends = [.. lines.Select(line => (PointAt(line.From), PointAt(line.To)))];
        int[][] along = [.. ends.Select(wall => PointsAlong(wall.From, wall.To))];
        foreach (int[] points in along.Where(points => points.Length > 2))
        {
            foreach (int tee in points[1..^1])
            {
                _points[tee] = Plan.NearestOn(_points[points[0]], _points[points[^1]], _points[tee]);
            }
        }

        Links =
        [
            .. along.SelectMany(
                (points, wall) => points.Zip(points.Skip(1), (from, to) => new WallLink(wall, from, to))
            ),
        ];
    }

    public IReadOnlyList<Vec3> Points => _points;

    public ImmutableArray<WallLink> Links { get; }

    /// <summary>Each once, even if two walls were drawn over it.</summary>
    public IReadOnlyList<(Vec3 From, Vec3 To)> Pieces =>
        [.. Links.DistinctBy(link => link.Ends).Select(link => (_points[link.From], _points[link.To]))];

    private int PointAt(Vec3 point)
    {
        int known = _points.FindIndex(other => (other - point).Length < PlanPolygon.Typed);
        if (known < 0)
        {
            _points.Add(point);
        }

        return known < 0 ? _points.Count - 1 : known;
    }

    private int[] PointsAlong(int from, int to)
    {
        (Vec3 start, Vec3 end) = (_points[from], _points[to]);
        IEnumerable<int> between = Enumerable
            .Range(0, _points.Count)
            .Where(n =>
                n != from && n != to && (Plan.NearestOn(start, end, _points[n]) - _points[n]).Length < PlanPolygon.Typed
            )
            .OrderBy(n => (_points[n] - start).Length);
        return [from, .. between, to];
    }
}

/// <summary>A piece of a drawn wall, between two neighbouring points of its network.</summary>
internal readonly record struct WallLink(int Wall, int From, int To)
{
    public (int, int) Ends => (Math.Min(From, To), Math.Max(From, To));

    public bool Touches(int point) => From == point || To == point;
}
