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

    /// <summary>Further apart than this, in outer diameters, circles are not joined.</summary>
    private const double WidestPitch = 1.5;

    /// <summary>These stand for other things where a compartment can be named.</summary>
    private static readonly string[] Reserved = ["cells", "interstices", "roof", "base"];

    public static IEnumerable<InputError> Check(Cells cells)
    {
        List<InputError> errors = [.. Lists(cells)];
        if (errors.Count == 0)
        {
            errors.AddRange([.. Names(cells), .. Thicknesses(cells)]);
        }

        return errors.Count > 0 ? errors
            : cells.Circles.Count > 0 ? Circles(cells).Take(1)
            : new DrawnWallRules(cells).Check();
    }

    /// <summary>What only the graph of a plan of circles shows.</summary>
    public static IEnumerable<InputError> OfFit(Cells cells, SiloGeometry silo)
    {
        if (cells.Circles.Count == 0)
        {
            yield break;
        }

        // Each joint beyond those that link the cells closes one region.
        if (silo.Joints.Length - silo.Cells.Length + 1 > silo.Graph.Interstices.Length)
        {
            yield return new(
                "cells.circles",
                "they close a region between more than four circles, which cannot be a compartment."
            );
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
                Invariant($"a plan may have up to {MostWalls} walls and names, or {MostCircles} circles.")
            );
        }
        else if (cells.Walls.Count + cells.Circles.Count == 0)
        {
            yield return new("cells.walls", "missing; a plan needs walls, or circles.");
        }
        else if (cells.Walls.Count > 0 && cells.Circles.Count > 0)
        {
            yield return new(
                "cells.walls",
                "a plan has straight walls or circles. The junction of a straight wall with a circle cannot "
                    + "be modelled."
            );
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

    private static IEnumerable<InputError> Thicknesses(Cells cells) =>
        from own in cells
            .Walls.Select((wall, n) => (Key: Invariant($"cells.walls[{n + 1}].thickness"), Value: wall.Thickness))
            .Concat(
                cells.Circles.Select(
                    (circle, n) =>
                        (Key: Invariant($"cells.circles[{n + 1}].wall_thickness"), Value: circle.WallThickness)
                )
            )
        where own.Value is not null && own.Value != cells.WallThickness
        select new InputError(
            own.Key,
            Invariant($"found {own.Value} m, but all walls must have cells.wall_thickness, {cells.WallThickness} m.")
        );

    private static IEnumerable<InputError> Circles(Cells cells)
    {
        DrawnCircle first = cells.Circles[0];
        double pitch = DrawnSketch.PitchOf(cells.Circles);
        static string Named(DrawnCircle circle) =>
            $"{circle.Name}, at {DrawnWallRules.At(DrawnSketch.CentreOf(circle))},";
        IEnumerable<(string Key, DrawnCircle Circle, int Index)> entries = cells.Circles.Select(
            (circle, n) => (Invariant($"cells.circles[{n + 1}]"), circle, n)
        );
        foreach ((string key, DrawnCircle circle, int index) in entries)
        {
            bool Crosses(DrawnCircle other) =>
                (DrawnSketch.CentreOf(other) - DrawnSketch.CentreOf(circle)).Length
                < ((other.InnerDiameter + circle.InnerDiameter) / 2) + cells.WallThickness - PlanGraph.Tolerance;
            if (cells.Circles.Take(index).FirstOrDefault(Crosses) is { } crossed)
            {
                yield return new(key, $"{Named(circle)} crosses {Named(crossed)} or lies within it.");
            }
        }

        foreach ((string key, DrawnCircle circle, _) in entries.Skip(1))
        {
            if (circle.InnerDiameter != first.InnerDiameter)
            {
                yield return new(
                    key,
                    $"{Named(circle)} differs in size from {first.Name}. A joint of unequal circles cannot be modelled."
                );
            }
            else if (pitch > WidestPitch * (first.InnerDiameter + (2 * cells.WallThickness)))
            {
                yield return new(
                    key,
                    $"{Named(circle)} is too far from the others to be joined; give it a project of its own."
                );
            }
            else if (
                (DrawnSketch.OnGrid(first, circle, pitch) - DrawnSketch.CentreOf(circle)).Length > PlanPolygon.Typed
            )
            {
                yield return new(
                    key,
                    Invariant($"{Named(circle)} is off the square grid of {pitch:0.###} m along x and y through ")
                        + $"{first.Name}. Joints in other directions cannot be modelled."
                );
            }
        }

        if (cells.Circles.Count > 1 && cells.JointWidth is null)
        {
            yield return new("cells.joint_width", "missing; it is needed where circles are joined.");
        }
    }

    [GeneratedRegex(@"^\p{L}[\p{L}\d_-]{0,15}\z")]
    private static partial Regex PlainName();
}
