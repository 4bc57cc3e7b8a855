using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Generators;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>
/// Refuses drawn walls that cross, overlap, nearly meet or close nothing. It stops at the first kind of fault.
/// </summary>
internal sealed class DrawnWallRules(Cells cells)
{
    /// <summary>A sharper corner would leave a wedge of concrete, and slivers in the slabs. In degrees.</summary>
    private const double SharpestCorner = 30;

    private const int MostFaults = 10;

    private readonly WallNetwork _network = DrawnSketch.NetworkOf(cells);

    /// <summary>Between walls that do not meet, and between two junctions, in m.</summary>
    private double LeastGap => Math.Max(0.4, 2 * cells.WallThickness);

    private IReadOnlyList<Vec3> Points => _network.Points;

    public static string At(Vec3 point) => Invariant($"x {point.X + 0.0:0.###}, y {point.Y + 0.0:0.###}");

    public IEnumerable<InputError> Check()
    {
        Func<IEnumerable<InputError>>[] stages =
        [
            TooShort,
            Overlaps,
            NearMisses,
            Crossings,
            LooseEnds,
            SharpCorners,
            Regions,
        ];
        return stages
            .Select(stage => stage().DistinctBy(error => error.Key).Take(MostFaults).ToList())
            .FirstOrDefault(errors => errors.Count > 0)
            ?? [];
    }

    private static string Key(WallLink link) => Invariant($"cells.walls[{link.Wall + 1}]");

    private IEnumerable<InputError> TooShort() =>
        from link in _network.Links
        where link.From == link.To
        select new InputError(Key(link), $"it starts and ends at {At(Points[link.From])}.");

    private IEnumerable<InputError> Overlaps() =>
        from same in _network.Links.GroupBy(link => link.Ends).Select(links => links.ToArray())
        where same.Length > 1
        select new InputError(
            Key(same[1]),
            $"it overlaps {Key(same[0])} from {At(Points[same[0].From])} to {At(Points[same[0].To])}. Draw a "
                + "shared wall once."
        );

    private IEnumerable<InputError> NearMisses() =>
        from own in _network.Links
        from point in new[] { own.From, own.To }
        from other in _network.Links
        where !other.Touches(point) && other.Wall != own.Wall
        let gap = (Plan.NearestOn(Points[other.From], Points[other.To], Points[point]) - Points[point]).Length
        where gap < LeastGap - PlanGraph.Tolerance
        select new InputError(
            Key(own),
            Invariant($"at {At(Points[point])} it nearly meets {Key(other)}, which is {gap:0.###} m away. ")
                + Invariant($"Make them meet, or keep them {LeastGap:0.###} m apart.")
        );

    private IEnumerable<InputError> Crossings()
    {
        foreach ((int index, WallLink link) in _network.Links.Index())
        {
            (Vec3 start, Vec3 way) = (Points[link.From], Points[link.To] - Points[link.From]);
            foreach (
                WallLink other in _network
                    .Links.Take(index)
                    .Where(other => !other.Touches(link.From) && !other.Touches(link.To))
            )
            {
                (Vec3 offset, Vec3 across) = (Points[other.From] - start, Points[other.To] - Points[other.From]);
                double sine = way.Cross(across).Z;
                (double own, double theirs) = (offset.Cross(across).Z / sine, offset.Cross(way).Z / sine);
                if (Math.Abs(sine) > PlanGraph.Tolerance && own is > 0 and < 1 && theirs is > 0 and < 1)
                {
                    yield return new(
                        Key(link),
                        $"it crosses {Key(other)} at {At(start + (own * way))}. Where they join, end one of "
                            + "them there and start it again."
                    );
                }
            }
        }
    }

    private IEnumerable<(int Point, (WallLink Link, Vec3 Way)[] Arms)> Junctions() =>
        from link in _network.Links
        from end in new[] { (At: link.From, Far: link.To), (At: link.To, Far: link.From) }
        group (link, Points[end.Far] - Points[end.At]) by end.At into arms
        select (arms.Key, arms.ToArray());

    private IEnumerable<InputError> LooseEnds() =>
        from junction in Junctions()
        where junction.Arms.Length == 1
        select new InputError(
            Key(junction.Arms[0].Link),
            $"its end at {At(Points[junction.Point])} meets no other wall, so its region does not close."
        );

    private IEnumerable<InputError> SharpCorners() =>
        from junction in Junctions()
        from first in junction.Arms
        from second in junction.Arms
        let angle = Math.Abs(Plan.Turn(first.Way, second.Way))
        where first.Link.Wall > second.Link.Wall && angle < SharpestCorner - 0.1
        select new InputError(
            Key(first.Link),
            Invariant($"at {At(Points[junction.Point])} it meets {Key(second.Link)} at {angle:0.#}°; ")
                + Invariant($"the least is {SharpestCorner}°.")
        );

    private IEnumerable<InputError> Regions()
    {
        PlanPolygon[] loops = [.. PlanGraphBuilder.LoopsOf(_network.Pieces).Select(loop => new PlanPolygon([.. loop]))];
        List<InputError> errors = [.. Apart(loops)];
        return errors.Count > 0
            ? errors
            : [.. Names(loops), .. loops.SelectMany(loop => Shape(PlanPolygon.Through(loop.Corners)))];
    }

    private IEnumerable<InputError> Apart(PlanPolygon[] loops)
    {
        HashSet<int> reached = [0];
        for (int before = 0; reached.Count > before; )
        {
            before = reached.Count;
            reached.UnionWith([
                .. _network
                    .Links.Where(link => reached.Contains(link.From) || reached.Contains(link.To))
                    .SelectMany(link => new[] { link.From, link.To }),
            ]);
        }

        foreach (WallLink link in _network.Links)
        {
            Vec3 middle = 0.5 * (Points[link.From] + Points[link.To]);
            if (!reached.Contains(link.From))
            {
                yield return new(
                    Key(link),
                    $"at {At(middle)} it is not joined to cells.walls[1]; give each block a project of its own."
                );
                yield break;
            }

            if (!loops.Any(loop => Math.Abs(loop.DistanceFrom(middle)) < PlanPolygon.Typed))
            {
                yield return new(Key(link), $"at {At(middle)} it closes no region.");
            }
        }

        foreach (PlanPolygon inner in loops)
        {
            Vec3 point = inner.Grown(-PlanPolygon.Typed).Corners[0];
            if (loops.Count(loop => loop.DistanceFrom(point) < 0) > 1)
            {
                yield return new(
                    "cells.walls",
                    $"the region at {At(inner.Corners[0])} is an island in another. Join it to the walls "
                        + "round it, on two sides."
                );
            }
        }
    }

    private IEnumerable<InputError> Names(PlanPolygon[] loops)
    {
        Dictionary<PlanPolygon, string> named = [];
        foreach ((int index, RegionName name) in cells.Names.Index())
        {
            (string key, Vec3 point) = (Invariant($"cells.names[{index + 1}]"), DrawnSketch.PointOf(name));
            if (loops.FirstOrDefault(loop => loop.DistanceFrom(point) < -cells.WallThickness / 2) is not { } region)
            {
                yield return new(key, $"{name.Name}, at {At(point)}, lies in no closed region, or in a wall.");
            }
            else if (!named.TryAdd(region, name.Name))
            {
                yield return new(key, $"{name.Name}, at {At(point)}, lies in the same region as {named[region]}.");
            }
            else if (!IsSeen(region, point) && IsSeen(region, region.Viewpoint()))
            {
                yield return new(
                    key,
                    $"not every wall of {name.Name} is seen from {At(point)}, so its angles would be unclear. "
                        + $"Try {At(region.Viewpoint())}."
                );
            }
        }
    }

    private bool IsSeen(PlanPolygon region, Vec3 point) => region.Sight(point) > cells.WallThickness / 2;

    private IEnumerable<InputError> Shape(PlanPolygon region)
    {
        PlanPolygon inside = region.Grown(-cells.WallThickness / 2);
        bool KeepsItsFace((Vec3 From, Vec3 To) middle, (Vec3 From, Vec3 To) face) =>
            (face.To - face.From).Dot((middle.To - middle.From).Unit) > cells.WallThickness / 2;
        if (!region.Edges.Zip(inside.Edges, KeepsItsFace).All(keeps => keeps))
        {
            yield return new(
                "cells.walls",
                $"the region with a corner at {At(region.Corners[0])} is a sliver: its walls fill it."
            );
        }
        else if (!IsSeen(region, region.Viewpoint()))
        {
            yield return new(
                "cells.walls",
                $"the region with a corner at {At(region.Corners[0])} has no point from which all its walls "
                    + "are seen. Divide it with a wall."
            );
        }
    }
}
