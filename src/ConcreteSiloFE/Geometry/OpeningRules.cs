using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry;

/// <summary>Refuses openings that cut a joint, a junction, a column head or each other.</summary>
internal static class OpeningRules
{
    /// <summary>The least concrete beside an opening, in m.</summary>
    private const double Margin = 0.1;

    /// <summary>A roof opening must lie within this share of a circular cell's radius.</summary>
    public const double RoofReach = 0.9;

    public static IEnumerable<InputError> Check(SiloGeometry silo)
    {
        IEnumerable<(int Entry, string? Fault)> faults = silo
            .Project.Openings.Select(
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
        double slab = Math.Max(silo.Project.Bottom.Thickness ?? 0, silo.Project.Support?.Beam?.Depth ?? 0) / 2;
        double top = silo.TopLevel - ((silo.Project.Roof?.Thickness ?? 0) / 2) - Margin;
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
            other.Entry < opening.Entry && Overlap(silo, opening, other)
        );
        return other is not null ? Invariant($"it overlaps openings[{other.Entry + 1}]") : FaultInPlan(silo, opening);
    }

    private static string? FaultInPlan(SiloGeometry silo, WallOpening opening)
    {
        if (opening.Wall is { } wall)
        {
            double room =
                Math.Min(opening.Along, wall.Length - opening.Along)
                - (silo.WallThicknessAt(opening.Sill) / 2)
                - Margin;
            return opening.Width / 2 > room ? $"its angle and width make it cut a corner of {opening.Cell.Name}" : null;
        }

        if (opening.Width > silo.InnerX * 0.75)
        {
            return Invariant(
                $"its width may be at most three quarters of cells.inner_diameter, {silo.InnerX * 0.75:0.###} m"
            );
        }

        double half = double.RadiansToDegrees(((opening.Width / 2) + Margin) / silo.MidRadius);
        Cell? beyond = Sides
            .All.Where(side =>
                !silo.Joints.IsEmpty && Plan.Between(side.Angle(), opening.Angle) < half + silo.Joints[0].HalfAngle
            )
            .Select(side => silo.Neighbour(opening.Cell, side))
            .FirstOrDefault(cell => cell is not null);
        return beyond is null
            ? null
            : $"its angle and width put it across the joint of {opening.Cell.Name} and "
                + $"{beyond.Name} (cells.joint_width)";
    }

    private static bool Overlap(SiloGeometry silo, WallOpening a, WallOpening b)
    {
        bool sameWall = a.Wall is null ? a.Cell == b.Cell : a.Wall == b.Wall;
        double apart = a.Wall is null
            ? silo.MidRadius * double.DegreesToRadians(Plan.Between(a.Angle, b.Angle))
            : Math.Abs(a.Along - b.Along);
        return sameWall
            && apart < ((a.Width + b.Width) / 2) + Margin
            && a.Sill < b.Head + Margin
            && b.Sill < a.Head + Margin;
    }

    private static string? FaultOf(SiloGeometry silo, RoofOpening opening)
    {
        bool Inside(Vec3 corner) =>
            silo.IsCircular
                ? (corner - opening.Cell.Centre).Length
                    <= Math.Min(RoofReach * silo.MidRadius, (silo.InnerX / 2) - Margin)
                : PlanBox.Around(opening.Cell.Centre, silo.InnerX, silo.InnerY).Grown(-Margin).Contains(corner);
        if (!opening.Box.Corners.All(Inside))
        {
            return $"its x, y, width and height put it too near the wall of {opening.Cell.Name}, or beyond it";
        }

        RoofOpening? other = silo.RoofOpenings.FirstOrDefault(other =>
            other.Entry < opening.Entry && other.Box.Grown(Margin).Overlaps(opening.Box)
        );
        return other is null ? null : Invariant($"it overlaps openings[{other.Entry + 1}]");
    }
}
