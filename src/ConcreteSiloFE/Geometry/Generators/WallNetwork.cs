using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Geometry.Generators;

/// <summary>A wall as it was typed.</summary>
/// <param name="Radius">Of an arc, which turns left if it is positive.</param>
internal sealed record TypedWall(Vec3 From, Vec3 To, string Key, double? Radius = null, double? OwnThickness = null);

/// <summary>
/// Joins drawn walls. Ends that were typed alike become one point, and a wall is cut where another ends against it.
/// </summary>
internal sealed class WallNetwork
{
    private readonly List<Vec3> _points = [];

    public WallNetwork(IReadOnlyList<TypedWall> walls)
    {
        (int From, int To)[] ends = [.. walls.Select(wall => (PointAt(wall.From), PointAt(wall.To)))];
        PlanCurve CurveOf(int wall) =>
            PlanCurve.Between(_points[ends[wall].From], _points[ends[wall].To], walls[wall].Radius);
        int[][] along = [.. ends.Select((end, wall) => PointsAlong(CurveOf(wall), end.From, end.To))];
        foreach ((int wall, int[] points) in along.Index())
        {
            foreach (int tee in points[1..^1])
            {
                _points[tee] = CurveOf(wall).NearestTo(_points[tee]);
            }
        }

        Pieces =
        [
            .. from pair in walls.Zip(along)
            from piece in pair.Second.Zip(pair.Second.Skip(1))
            let curve = PlanCurve.Between(_points[piece.First], _points[piece.Second], pair.First.Radius)
            select new PlanEdge(curve, pair.First.Key) { OwnThickness = pair.First.OwnThickness },
        ];
    }

    /// <summary>Where two walls were drawn over each other, each has its piece.</summary>
    public ImmutableArray<PlanEdge> Pieces { get; }

    private int PointAt(Vec3 point)
    {
        int known = _points.FindIndex(other => (other - point).Length < PlanPolygon.Typed);
        if (known < 0)
        {
            _points.Add(point);
        }

        return known < 0 ? _points.Count - 1 : known;
    }

    private int[] PointsAlong(PlanCurve curve, int from, int to)
    {
        IEnumerable<int> between = Enumerable
            .Range(0, _points.Count)
            .Where(n => n != from && n != to && curve.DistanceFrom(_points[n]) < PlanPolygon.Typed)
            .OrderBy(n => curve.AlongAt(_points[n]));
        return [from, .. between, to];
    }
}
