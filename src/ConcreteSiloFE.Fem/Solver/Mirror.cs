namespace ConcreteSiloFE.Fem.Solver;

/// <summary>A vertical plane that reflects the nodes of a graph, and its edges, onto themselves.</summary>
internal sealed class Mirror
{
    /// <summary>About a tenth of a millimetre. The odd scale keeps round coordinates off the steps.</summary>
    private const double StepsPerMetre = 10_471.975_512;

    private readonly bool isAlongX;

    private Mirror(Adjacency graph, bool isAlongX, int[] images, bool[] isKept)
    {
        (this.isAlongX, Images) = (isAlongX, images);
        Kept = [.. Enumerable.Range(0, graph.Count).Where(node => isKept[node])];
        IsOnSeam = Array.ConvertAll(Kept, node => images[node] == node || ReachesAcross(node));
        SeamNodes = IsOnSeam.Count(isOnSeam => isOnSeam);

        bool ReachesAcross(int node)
        {
            foreach (int neighbour in graph[node])
            {
                if (!isKept[neighbour])
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>By node. One in the plane is its own image.</summary>
    public int[] Images { get; }

    /// <summary>The nodes on one side of the plane and in it, ascending.</summary>
    public int[] Kept { get; }

    /// <summary>By kept node: it lies in the plane, or has a neighbour on the other side.</summary>
    public bool[] IsOnSeam { get; }

    public int SeamNodes { get; }

    /// <summary>Of the planes square to x and to y, the mirror with the shorter seam. Null if neither is one.</summary>
    public static Mirror? Of(Adjacency graph, IReadOnlyList<Vec3> points) =>
        points.Count == 0
            ? null
            : new[] { Along(graph, points, isAlongX: true), Along(graph, points, isAlongX: false) }
                .OfType<Mirror>()
                .MinBy(mirror => mirror.SeamNodes);

    /// <summary>The translation along the plane's normal is reversed, and so are the other two rotations.</summary>
    public int SignOf(int freedom) => (freedom % 3 == (isAlongX ? 0 : 1)) == (freedom < 3) ? -1 : 1;

    private static Mirror? Along(Adjacency graph, IReadOnlyList<Vec3> points, bool isAlongX)
    {
        static long Steps(double length) => double.ConvertToInteger<long>(Math.Round(length * StepsPerMetre));

        double Across(Vec3 point) => isAlongX ? point.X : point.Y;
        double middle = (points.Min(Across) + points.Max(Across)) / 2;
        var places = new RoundedPoint[points.Count];
        Dictionary<RoundedPoint, int> nodeAt = new(points.Count);
        for (int node = 0; node < places.Length; node++)
        {
            Vec3 point = points[node];
            places[node] = new(Steps(Across(point) - middle), Steps(isAlongX ? point.Y : point.X), Steps(point.Z));
            if (!nodeAt.TryAdd(places[node], node))
            {
                return null;
            }
        }

        int[] images = Array.ConvertAll(places, at => nodeAt.GetValueOrDefault(at with { Across = -at.Across }, -1));
        return images.Contains(-1) || !ReflectsEdges(graph, images)
            ? null
            : new Mirror(graph, isAlongX, images, Array.ConvertAll(places, at => at.Across <= 0));
    }

    private static bool ReflectsEdges(Adjacency graph, int[] images)
    {
        for (int node = 0; node < graph.Count; node++)
        {
            ReadOnlySpan<int> ofImage = graph[images[node]];
            foreach (int neighbour in graph[node])
            {
                if (!ofImage.Contains(images[neighbour]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private readonly record struct RoundedPoint(long Across, long Along, long Up)
    {
        public override int GetHashCode() => HashCode.Combine((int)Across, (int)Along, (int)Up);
    }
}
