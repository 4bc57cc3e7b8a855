using System.Text.RegularExpressions;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Generators;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>The rules of <c>shape: plan</c>.</summary>
internal static partial class PlanRules
{
    public const int MostWalls = 500;
    public const int MostCircles = 200;

    /// <summary>A smaller radius, in thicknesses, makes no thin shell.</summary>
    private const double TightestArc = 2.5;

    /// <summary>These stand for other things where a compartment can be named.</summary>
    private static readonly string[] Reserved = ["cells", "interstices", "roof", "base"];

    public static IEnumerable<InputError> Check(Cells cells)
    {
        return DrawnWallRules.FirstFaults(
            () => Lists(cells),
            () => [.. Names(cells), .. Lengths(cells)],
            () => OfSketch(cells)
        );
    }

    /// <summary>The rules for the lines of any sketch. A lattice needs only those of <see cref="FitRules"/>.</summary>
    public static IEnumerable<InputError> Check(PlanSketch sketch) =>
        sketch.IsLattice
            ? []
            : DrawnWallRules.FirstFaults(new CircleRules(sketch).Check, () => new DrawnWallRules(sketch).Check());

    /// <summary>What only the graph of a lattice shows.</summary>
    public static IEnumerable<InputError> OfFit(Cells cells, SiloGeometry silo)
    {
        if (!silo.Graph.IsLattice)
        {
            yield break;
        }

        foreach ((int index, RegionName name) in cells.Names.Index())
        {
            Vec3 point = DrawnSketch.PointOf(name);
            if (!silo.Interstices.Any(face => face.Name == name.Name && silo.Holds(face, point)))
            {
                yield return new(
                    Invariant($"cells.names[{index + 1}]"),
                    $"{name.Name}, at {DrawnWallRules.At(point)}, lies in no interstice that is still without a name."
                );
            }
        }
    }

    private static IEnumerable<InputError> Lists(Cells cells)
    {
        if (cells.Walls.Count > MostWalls || cells.Circles.Count > MostCircles || cells.Names.Count > MostWalls)
        {
            yield return new(
                cells.Circles.Count > MostCircles ? "cells.circles" : "cells.walls",
                Invariant($"a plan may have up to {MostWalls} walls and names, and {MostCircles} circles.")
            );
        }
        else if (cells.Walls.Count + cells.Circles.Count == 0)
        {
            yield return new("cells.walls", "missing; a plan needs walls, or circles.");
        }
    }

    private static IEnumerable<InputError> Names(Cells cells)
    {
        IEnumerable<(string Key, string Name)> names = cells
            .Circles.Select((circle, n) => (Invariant($"cells.circles[{n + 1}].name"), circle.Name))
            .Concat(cells.Names.Select((name, n) => (Invariant($"cells.names[{n + 1}].name"), name.Name)));
        HashSet<string> taken = new(Reserved, StringComparer.OrdinalIgnoreCase);
        foreach ((string key, string name) in names)
        {
            if (!PlainName().IsMatch(name))
            {
                yield return new(
                    key,
                    $"{Spelling.Quote(name)} must be a letter, and then up to 15 letters, digits, - or _."
                );
            }
            else if (!taken.Add(name))
            {
                yield return new(
                    key,
                    $"{Spelling.Quote(name)} is taken, by an earlier entry or as a word of the project file."
                );
            }
        }
    }

    private static IEnumerable<InputError> Lengths(Cells cells)
    {
        foreach ((int index, DrawnWall wall) in cells.Walls.Index())
        {
            double chord = double.Hypot(wall.ToX - wall.X, wall.ToY - wall.Y);
            string start = DrawnWallRules.At(new Vec3(wall.X, wall.Y, 0));
            if (chord < Math.Max(0.4, wall.Thickness ?? cells.WallThickness) - PlanGraph.Tolerance)
            {
                yield return new(
                    DrawnSketch.WallKey(index),
                    Invariant($"it starts at {start}, and ends only {chord:0.###} m away.")
                );
            }
            else if (wall.Radius is { } radius && Math.Abs(radius) < (chord / 2) - PlanPolygon.Typed)
            {
                yield return new(
                    $"{DrawnSketch.WallKey(index)}.radius",
                    Invariant($"found {radius} m, but the wall from {start} needs at least ")
                        + Invariant($"half its chord, {chord / 2:0.###} m.")
                );
            }
            else if (
                wall.Radius is { } tight
                && Math.Abs(tight) < TightestArc * (wall.Thickness ?? cells.WallThickness)
            )
            {
                yield return new(
                    $"{DrawnSketch.WallKey(index)}.radius",
                    Invariant(
                        $"found {tight} m; the wall from {start} needs at least {TightestArc} times its thickness."
                    )
                );
            }
        }
    }

    private static IEnumerable<InputError> OfSketch(Cells cells)
    {
        PlanSketch sketch = new DrawnSketch(cells).Sketch();
        return sketch.Joints.Count > 0 && cells.JointWidth is null
            ? [new("cells.joint_width", "missing; it is needed where circles are joined.")]
            : Check(sketch);
    }

    [GeneratedRegex(@"^\p{L}[\p{L}\d_-]{0,15}\z")]
    private static partial Regex PlainName();
}
