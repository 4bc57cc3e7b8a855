using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.OverlayNG;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace ConcreteSiloFE.Geometry;

/// <summary>The areas of a free plan, for its slabs and its drawings.</summary>
internal static class PlanShapes
{
    /// <summary>All within the outer faces, but for courtyards.</summary>
    /// <param name="widthOf">Of each wall, or of the beam under it.</param>
    public static Shape Block(PlanGraph graph, Func<PlanEdge, double> widthOf) =>
        OverlayNGRobust.Overlay(
            Of(graph.Loops.Single(loop => loop.IsOutside), widthOf),
            Union(graph.Loops.Where(loop => loop is { IsRegion: true, Cell: null }), widthOf),
            OverlayNG.DIFFERENCE
        );

    /// <summary>The insides of all the compartments.</summary>
    public static Shape Insides(PlanGraph graph, Func<PlanEdge, double> widthOf) =>
        Union(graph.Loops.Where(loop => loop.Cell is not null), widthOf);

    /// <summary>
    /// Walls that overlap by more than their joint leave small twists in a face, which the buffer takes out.
    /// </summary>
    public static Shape Of(PlanLoop loop, Func<PlanEdge, double> widthOf)
    {
        ImmutableArray<Vec3> corners = loop.Outline(widthOf).Corners;
        Coordinate[] ring = [.. corners.Append(corners[0]).Select(corner => new Coordinate(corner.X, corner.Y))];
        return new Polygon(new LinearRing(ring)).Buffer(0);
    }

    private static Shape Union(IEnumerable<PlanLoop> loops, Func<PlanEdge, double> widthOf) =>
        OverlayNGRobust.Union([Polygon.Empty, .. loops.Select(loop => Of(loop, widthOf))]);
}
