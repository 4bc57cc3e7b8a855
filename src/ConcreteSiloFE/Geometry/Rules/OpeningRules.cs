using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>Refuses openings that cut a joint, a junction, a column head or each other.</summary>
internal static class OpeningRules
{
    /// <summary>The least concrete beside an opening, in m.</summary>
    private const double Margin = 0.1;

    /// <summary>A roof opening must lie within this share of a circular cell's radius.</summary>
    public const double RoofReach = 0.9;

    public static IEnumerable<InputError> Check(SiloGeometry silo, IReadOnlyList<Opening> openings)
    {
        IEnumerable<(int Entry, string? Fault)> faults = openings
            .Select(
                (opening, entry) =>
                    (
                        entry,
                        OpeningLayout.CellsOf(silo, opening).Any()
                            ? null
                            : $"\"{opening.Cell}\" is no cell of this silo"
                    )
            )
            .Concat(silo.WallOpenings.Select(opening => (opening.Entry, FaultOf(silo, opening))))
            .Concat(silo.RoofOpenings.Select(opening => (opening.Entry, FaultOf(silo, opening))));
        return faults
            .Where(found => found.Fault is not null)
            .DistinctBy(found => found.Entry)
            .Select(found => new InputError(Invariant($"openings[{found.Entry + 1}]"), found.Fault + "."));
    }

    private static string? FaultOf(SiloGeometry silo, WallOpening opening)
    {
        bool onGround = opening.Sill == 0 && silo.WallBaseLevel == 0;
        double slab = silo.JunctionDepth / 2;
        double top = silo.TopLevel - ((silo.RoofThickness ?? 0) / 2) - Margin;
        if ((!onGround && opening.Sill < silo.WallBaseLevel + Margin) || opening.Head > top)
        {
            return Invariant($"its level and height put it from {opening.Sill:0.###} to {opening.Head:0.###} ")
                + "m; it must start at level 0 or "
                + Invariant($"above {silo.WallBaseLevel + Margin:0.###} m, in a wall, and end below {top:0.###} m");
        }

        if (
            silo.FootLevel > 0
            && opening.Sill < silo.FootLevel + slab + Margin
            && opening.Head > silo.FootLevel - slab - Margin
        )
        {
            return "its level and height make it cut the junction of wall and bottom, "
                + Invariant($"at support.height {silo.FootLevel} m");
        }

        WallOpening? other = silo.WallOpenings.FirstOrDefault(other =>
            other.Entry < opening.Entry && Overlap(opening, other)
        );
        return other is not null ? Invariant($"it overlaps openings[{other.Entry + 1}]") : FaultInPlan(silo, opening);
    }

    private static string? FaultInPlan(SiloGeometry silo, WallOpening opening)
    {
        if (opening.Wall is OpenWall wall)
        {
            double room =
                Math.Min(opening.Along, wall.Length - opening.Along)
                - (CornerReach(silo, wall) * silo.ThickestRound(wall.Owner, opening.Sill))
                - Margin;
            return opening.Width / 2 > room ? $"its angle and width make it cut a corner of {opening.Cell.Name}" : null;
        }

        double widest = 0.75 * silo.Compartments[opening.Cell.Index].Dc;
        if (opening.ClearWidth > widest)
        {
            return Invariant($"its width may be at most three quarters of cells.inner_diameter, {widest:0.###} m");
        }

        Cell cell = opening.Cell;
        double half = double.RadiansToDegrees((opening.Width + (2 * Margin)) / cell.SpanX);
        bool Crosses(Joint joint) =>
            Plan.Between(Plan.AngleOf(joint.Centre - cell.Centre), opening.Angle) < half + joint.EndAt(cell).HalfAngle;
        bool Cuts(Corner tee) =>
            opening.Wall.Between(opening.Wall.AlongAt(tee.Position), opening.Along)
            < (opening.Width / 2) + Margin + tee.Walls.Max(wall => silo.ThicknessOf(wall, opening.Sill));
        if (silo.Graph.TeesOn((RingWall)opening.Wall).FirstOrDefault(Cuts) is { } cut)
        {
            return $"its angle and width make it cut the wall that meets {cell.Name} "
                + $"at {DrawnWallRules.At(cut.Position)}";
        }

        Cell? beyond = silo.Graph.JointsOf(cell).FirstOrDefault(Crosses)?.Beyond(cell);
        return beyond is null
            ? null
            : $"its angle and width put it across the joint of {opening.Cell.Name} and "
                + $"{beyond.Name} (cells.joint_width)";
    }

    /// <summary>
    /// How far, in thicknesses, the walls at its ends cover a wall. At a sharp corner that is over a half.
    /// </summary>
    private static double CornerReach(SiloGeometry silo, OpenWall wall)
    {
        IEnumerable<double> angles =
            from side in new[] { 1, -1 }
            from end in new[] { wall.Start, wall.End }
            select silo.Graph.CornerAt(end).AngleBeside(wall.ArmAt(end), side);
        return angles.Min() < 89 ? 0.5 / Degrees.Tan(angles.Min() / 2) : 0.5;
    }

    private static bool Overlap(WallOpening a, WallOpening b) =>
        a.Wall == b.Wall
        && a.Wall.Between(a.Along, b.Along) < ((a.Width + b.Width) / 2) + Margin
        && a.Sill < b.Head + Margin
        && b.Sill < a.Head + Margin;

    private static string? FaultOf(SiloGeometry silo, RoofOpening opening)
    {
        double clear = Math.Max(
            (silo.ThickestRound(opening.Cell, silo.FootLevel) / 2) + Margin,
            opening.Cell.IsRound ? (1 - RoofReach) * opening.Cell.SpanX / 2 : 0
        );
        bool Inside(Vec3 corner) => opening.Cell.Contains(corner, -clear);
        if (
            !opening.Box.Corners.All(Inside)
            || opening.Cell.Polygon?.Corners.Any(opening.Box.Grown(clear).Contains) == true
        )
        {
            return $"its x, y, width and height put it too near the wall of {opening.Cell.Name}, or beyond it";
        }

        RoofOpening? other = silo.RoofOpenings.FirstOrDefault(other =>
            other.Entry < opening.Entry && other.Box.Grown(Margin).Overlaps(opening.Box)
        );
        return other is null ? null : Invariant($"it overlaps openings[{other.Entry + 1}]");
    }
}
