using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;
using static ConcreteSiloFE.Geometry.Rules.DrawnWallRules;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>Refuses the regions of a plan that cannot be compartments, and names that miss them.</summary>
internal sealed class RegionRules(PlanSketch sketch, ImmutableArray<PlanEdge> edges)
{
    /// <summary>Of the largest circle in a compartment, in m.</summary>
    private const double LeastWidth = 0.3;

    private readonly ImmutableArray<PlanLoop> _loops = PlanLoop.Trace(edges);

    private IEnumerable<PlanLoop> Regions => _loops.Where(loop => loop.IsRegion);

    public IEnumerable<InputError> Check() => FirstFaults(Bridges, () => Regions.SelectMany(Shape), Names);

    private double ThicknessOf(PlanEdge edge) => edge.OwnThickness ?? sketch.Thickness;

    /// <summary>A wall with the same space on both sides.</summary>
    private IEnumerable<InputError> Bridges() =>
        from loop in _loops
        from sides in loop.Sides.GroupBy(side => side.Edge.Index)
        where sides.Count() > 1
        select new InputError(sides.First().Edge.Key, $"at {At(sides.First().Curve.Middle)} it closes no region.");

    private IEnumerable<InputError> Names()
    {
        Dictionary<PlanLoop, string> named = [];
        foreach ((int index, (string name, Vec3 point)) in sketch.Names.Index())
        {
            string key = sketch.FillsEveryFace ? Invariant($"cells.names[{index + 1}]") : "cells.pockets";
            if (Regions.FirstOrDefault(loop => loop.Outline(ThicknessOf).DistanceFrom(point) < 0) is not { } region)
            {
                yield return new(
                    key,
                    $"{name}, at {At(point)}, lies in no closed region, or in a wall or a whole circle."
                );
            }
            else if (!named.TryAdd(region, name))
            {
                yield return new(key, $"{name}, at {At(point)}, lies in the same region as {named[region]}.");
            }
            else if (!IsSeen(region, point))
            {
                yield return new(
                    key,
                    $"not every wall of {name} is seen from {At(point)}, so its angles would be unclear. "
                        + $"Try {At(SketchFaces.Viewpoint(region))}."
                );
            }
        }
    }

    private bool IsSeen(PlanLoop region, Vec3 point) => SketchFaces.Sight(region, point) > sketch.Thickness / 2;

    private IEnumerable<InputError> Shape(PlanLoop region)
    {
        string key = region.Sides.Select(side => side.Edge).MaxBy(edge => edge.IsOpenWall ? edge.Index : -1)!.Key;
        string place = $"the region with a corner at {At(region.Sides[0].Curve.Start)}";
        bool KeepsItsFace(EdgeSide side, (double From, double To) face) =>
            side.Edge.IsJointFace || face.To - face.From > ThicknessOf(side.Edge) / 2;
        PlanPolygon inside = region.Outline(ThicknessOf);
        if (
            !region.Sides.Zip(region.Faces(ThicknessOf), KeepsItsFace).All(keeps => keeps)
            || inside.Area <= 0
            || inside.InscribedDiameter() < LeastWidth
        )
        {
            yield return new(key, $"{place} is a sliver: its walls fill it.");
        }
        else if (sketch.FillsEveryFace && !IsSeen(region, SketchFaces.Viewpoint(region)))
        {
            yield return new(key, $"{place} has no point from which all its walls are seen. Divide it with a wall.");
        }
    }
}
