using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Workbench.Files;
using static ConcreteSiloFE.Workbench.Plans.CellBlock;

namespace ConcreteSiloFE.Workbench.Plans;

/// <summary>Finds circular cells. The two largest circles about a centre are the faces of its wall.</summary>
internal static class RingFinder
{
    /// <summary>In m. Smaller circles are outlets, manholes or the bubbles of grid lines.</summary>
    private const double LeastRadius = 0.75;

    /// <summary>Of its radius. A circle further inside the wall is something else, such as an outlet.</summary>
    private const double ThickestWall = 0.3;

    /// <summary>In degrees. The joints may hide much of a wall's outer face, but a door's swing is no cell.</summary>
    private const double LeastSweep = 100;

    /// <summary>Of the inner diameter, for a joint that is not drawn.</summary>
    private const double UsualJoint = 0.3;

    /// <returns>Null if the drawing has no rings.</returns>
    public static FoundPlan? Find(PlanArc[] arcs, PlanLine[] lines, double thickness)
    {
        Ring[] rings = [.. Rings(arcs)];
        if (rings is not [var one, ..])
        {
            return null;
        }

        bool hasFaces = one.Outer > one.Inner;
        double? pitch =
            rings.Length > 1 ? rings.Skip(1).Min(ring => double.Hypot(ring.X - one.X, ring.Y - one.Y)) : null;
        (double left, double bottom) = (rings.Min(ring => ring.X), rings.Min(ring => ring.Y));
        int Place(double distance) => pitch is { } step ? (int)Math.Round(distance / step) : 0;
        bool IsOnGrid(double distance) =>
            pitch is not { } step || Math.Abs(Math.IEEERemainder(distance, step)) <= 4 * Tolerance;
        bool IsAlike(Ring ring) =>
            Near(ring.Inner, one.Inner)
            && Near(ring.Outer, one.Outer)
            && IsOnGrid(ring.X - left)
            && IsOnGrid(ring.Y - bottom);

        double? drawnJoint = pitch is { } apart ? JointWidth(rings, apart, lines) : null;
        double? joint = pitch is null
            ? null
            : drawnJoint ?? Math.Round(UsualJoint * 2 * rings.Min(ring => ring.Inner), 1);
        string? remark = (hasFaces, joint == drawnJoint) switch
        {
            (true, true) => null,
            (true, false) => "No joint is drawn, so its width is a guess: 0.3 × the diameter.",
            (false, true) => "Each single circle is taken as an inner face, and the walls keep their thickness.",
            _ => "Each single circle is taken as an inner face. The walls keep their thickness, "
                + "and the joint's width is a guess.",
        };
        double wall = hasFaces ? one.Outer - one.Inner : thickness;

        // What else is drawn counts as walls only if it closes compartments with the circles.
        bool IsOfRing(PlanArc arc) =>
            arc.Radius < LeastRadius || rings.Any(ring => Near(ring.X, arc.X) && Near(ring.Y, arc.Y));
        bool IsJointFace(PlanLine line) => double.Hypot(line.ToX - line.X, line.ToY - line.Y) < (joint ?? 0);
        FreeDrawing Drawing(IEnumerable<PlanLine> straight, IEnumerable<PlanArc> curved) =>
            new(
                FreeDrawing.Of(wall, straight, curved) with
                {
                    JointWidth = joint,
                    Circles = [.. rings.Select((ring, n) => CircleOf(ring, n, wall))],
                },
                remark
            );
        if (
            Drawing(lines.Where(line => !IsJointFace(line)), arcs.Where(arc => !IsOfRing(arc))) is
            { Cells.Walls.Count: > 0, Fault: null } whole
        )
        {
            return whole;
        }

        return rings.All(IsAlike)
            ? new CellBlock(
                "circular",
                [.. rings.Select(ring => (Place(ring.Y - bottom), Place(ring.X - left)))],
                [("inner_diameter", 2 * one.Inner), ("wall_thickness", wall), ("pitch", pitch), ("joint_width", joint)],
                remark
            )
            : Drawing([], []);
    }

    private static DrawnCircle CircleOf(Ring ring, int index, double thickness) =>
        new()
        {
            Name = FormattableString.Invariant($"S{index + 1}"),
            X = Math.Round(ring.X, 3),
            Y = Math.Round(ring.Y, 3),
            InnerDiameter = Math.Round(2 * ring.Inner, 3),
            WallThickness =
                ring.Outer > ring.Inner && !Near(ring.Outer - ring.Inner, thickness)
                    ? Math.Round(ring.Outer - ring.Inner, 3)
                    : null,
        };

    private static IEnumerable<Ring> Rings(PlanArc[] arcs)
    {
        PlanArc[] large = [.. arcs.Where(arc => arc.Radius >= LeastRadius)];
        foreach (double x in Unlike(large.Select(arc => arc.X)))
        {
            PlanArc[] column = [.. large.Where(arc => Near(arc.X, x))];
            foreach (double y in Unlike(column.Select(arc => arc.Y)))
            {
                PlanArc[] about = [.. column.Where(arc => Near(arc.Y, y))];
                List<double> radii = Unlike(about.Select(arc => arc.Radius));
                double inner =
                    radii is [.., var second, var last] && second > (1 - ThickestWall) * last ? second : radii[^1];
                if (about.Sum(arc => arc.Sweep) >= LeastSweep)
                {
                    yield return new Ring(x, y, inner, radii[^1]);
                }
            }
        }
    }

    /// <summary>
    /// A joint's faces are short lines across the gap between two rings, one on each side of their centres.
    /// </summary>
    private static double? JointWidth(Ring[] rings, double pitch, PlanLine[] lines)
    {
        Ring one = rings[0];
        Ring next = rings.Skip(1).MinBy(ring => double.Hypot(ring.X - one.X, ring.Y - one.Y))!;
        bool EndsOn(Ring ring, double x, double y) =>
            Math.Abs(double.Hypot(x - ring.X, y - ring.Y) - ring.Outer) <= 4 * Tolerance;
        double Aside(double x, double y) =>
            Math.Abs(((x - one.X) * (next.Y - one.Y)) - ((y - one.Y) * (next.X - one.X))) / pitch;
        IEnumerable<double?> widths =
            from line in lines
            where
                (EndsOn(one, line.X, line.Y) && EndsOn(next, line.ToX, line.ToY))
                || (EndsOn(next, line.X, line.Y) && EndsOn(one, line.ToX, line.ToY))
            let half = Aside(line.X, line.Y)
            where Near(half, Aside(line.ToX, line.ToY)) && half > Tolerance && half < 0.9 * one.Inner
            select (double?)(2 * half);
        return widths.Max();
    }

    /// <param name="Inner">The radius of the inner face. It equals the outer where one circle is drawn.</param>
    private sealed record Ring(double X, double Y, double Inner, double Outer);
}
