using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry;

/// <summary>Refuses parts that overlap, come apart or do not fit.</summary>
internal static class FitRules
{
    /// <summary>Beyond it, too little of the wall is left between two joints.</summary>
    private const double WidestJointHalfAngle = 35;

    public static IEnumerable<InputError> Check(SiloGeometry silo)
    {
        List<InputError> errors = [.. Walls(silo).Concat(Joints(silo)).Concat(Connection(silo))];
        return errors.Count > 0 ? errors : [.. Hoppers(silo), .. Supports(silo), .. OpeningRules.Check(silo)];
    }

    private static IEnumerable<InputError> Walls(SiloGeometry silo)
    {
        double span = Math.Min(silo.InnerX, silo.InnerY);
        IEnumerable<(string Key, double? Value)> thicknesses = silo
            .Project.Cells.WallSteps.Select(
                (step, index) => (Invariant($"cells.wall_steps[{index + 1}].thickness"), (double?)step.Thickness)
            )
            .Concat([
                ("cells.wall_thickness", silo.Project.Cells.WallThickness),
                ("support.thickness", silo.Project.Support?.Thickness),
            ]);
        return
        [
            .. from thickness in thicknesses
            where thickness.Value > span / 4
            select new InputError(
                thickness.Key,
                Invariant($"found {thickness.Value} m; a wall may be at most a quarter of the cell's inner ")
                    + Invariant($"size, {span / 4:0.###} m.")
            ),
        ];
    }

    private static IEnumerable<InputError> Joints(SiloGeometry silo)
    {
        if (silo.Joints.IsEmpty)
        {
            yield break;
        }

        double outer = silo.SpanX + silo.Project.Cells.WallThickness;
        double widest = outer * Degrees.Sin(WidestJointHalfAngle);
        if (silo.PitchX < silo.SpanX - 1e-9 || silo.PitchX > 1.5 * outer)
        {
            yield return new(
                "cells.pitch",
                Invariant($"found {silo.PitchX} m; it must be from cells.inner_diameter + ")
                    + Invariant($"cells.wall_thickness, {silo.SpanX:0.###} m, ")
                    + Invariant($"below which the cells overlap, up to {1.5 * outer:0.###} m.")
            );
        }
        else if (silo.Joints[0].Width > widest)
        {
            yield return new(
                "cells.joint_width",
                Invariant($"the joint is {silo.Joints[0].Width:0.###} m wide; ")
                    + Invariant($"with this cells.inner_diameter it may be up to {widest:0.###} m.")
            );
        }
    }

    private static IEnumerable<InputError> Connection(SiloGeometry silo)
    {
        List<Cell> reached = [silo.Cells[0]];
        for (int next = 0; next < reached.Count; next++)
        {
            reached.AddRange([
                .. Sides.All.Select(side => silo.Neighbour(reached[next], side)).OfType<Cell>().Except(reached),
            ]);
        }

        if (silo.Cells.Except(reached).FirstOrDefault() is { } apart)
        {
            yield return new(
                "cells.omit",
                $"it cuts {apart.Name} off from {silo.Cells[0].Name}; give each block a project of its own."
            );
        }
    }

    private static IEnumerable<InputError> Hoppers(SiloGeometry silo)
    {
        Bottom bottom = silo.Project.Bottom;
        (Hopper? Hopper, string Key)[] hoppers =
        [
            (silo.Compartments[0].Hopper, "bottom"),
            (silo.Interstices.FirstOrDefault()?.Hopper, "bottom.interstice_hopper"),
        ];
        foreach ((Hopper? hopper, string key) in hoppers.Where(entry => entry.Hopper is not null))
        {
            double top = Math.Min(hopper!.TopX, hopper.TopY);
            double outlet = (key == "bottom" ? bottom.Outlet : bottom.IntersticeHopper?.Outlet) ?? 0;
            if (outlet > 0.8 * top || Math.Min(hopper.OutletX, hopper.OutletY) < outlet)
            {
                yield return new(
                    $"{key}.outlet",
                    Invariant($"found {outlet} m; it must be well inside the hopper's top, which is {top:0.###} m.")
                );
            }
            else if (hopper.Depth >= silo.FootLevel)
            {
                yield return new(
                    "support.height",
                    Invariant($"found {silo.FootLevel} m, but the hopper is {hopper.Depth:0.###} m deep and ")
                        + "would reach the foundation; "
                        + $"raise it, or enlarge {key}.half_angle or {key}.outlet."
                );
            }
            else if (!IsInside(hopper))
            {
                yield return new(
                    "bottom.outlet_eccentricity",
                    Invariant($"found {bottom.OutletEccentricity} m; with bottom.outlet and ")
                        + "bottom.outlet_angle it puts the outlet under the wall."
                );
            }
        }

        if (bottom.Type != BottomType.Hopper && bottom.OutletEccentricity > Math.Max(silo.InnerX, silo.InnerY) / 2)
        {
            yield return new(
                "bottom.outlet_eccentricity",
                Invariant($"found {bottom.OutletEccentricity} m, which is outside the cell.")
            );
        }
    }

    private static bool IsInside(Hopper hopper)
    {
        (double roomX, double roomY) = ((hopper.TopX - hopper.OutletX) / 2, (hopper.TopY - hopper.OutletY) / 2);
        const double Margin = 0.02;
        return hopper.Shape == HopperShape.Cone
            ? hopper.Offset.Length <= roomX - Margin
            : Math.Abs(hopper.Offset.X) <= roomX - Margin && Math.Abs(hopper.Offset.Y) <= roomY - Margin;
    }

    private static IEnumerable<InputError> Supports(SiloGeometry silo)
    {
        if (silo.Project.Support is not { } support)
        {
            yield break;
        }

        double span = Math.Min(silo.SpanX, silo.SpanY);
        double spacing = silo
            .Columns.SelectMany(column =>
                silo.Columns.Skip(column.Index + 1).Select(other => (other.Position - column.Position).Length)
            )
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
        double largest = Math.Min(span / 3, spacing / 1.5);
        if (support.Size > largest)
        {
            yield return new(
                "support.size",
                Invariant($"found {support.Size} m; with these cells and support.count the columns crowd ")
                    + Invariant($"each other above {largest:0.###} m.")
            );
        }

        if (support.Beam is { } beam && (beam.Depth / 2 >= support.Height || beam.Width > span / 3))
        {
            yield return new(
                "support.beam",
                "it must stay above the foundation (support.height), and be narrower than a third of the cell."
            );
        }

        if (silo.Project.Bottom.Thickness / 2 >= support.Height)
        {
            yield return new("bottom.thickness", "the bottom would reach the foundation; raise support.height.");
        }
    }
}
