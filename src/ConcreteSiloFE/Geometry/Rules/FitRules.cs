using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry.Generators;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using static System.FormattableString;

namespace ConcreteSiloFE.Geometry.Rules;

/// <summary>Refuses parts that overlap, come apart or do not fit.</summary>
internal sealed class FitRules(Project project, SiloGeometry silo)
{
    public IEnumerable<InputError> Check()
    {
        List<InputError> errors = [.. Walls().Concat(OwnWalls()).Concat(Joints()).Concat(Connection())];
        if (errors.Count > 0)
        {
            return errors;
        }

        errors = [.. PlanRules.OfFit(project.Cells, silo), .. BottomRules.OfFit(project, silo), .. Frame()];
        return
        [
            .. errors.Count > 0 ? errors : [.. Hoppers(), .. Supports()],
            .. OpeningRules.Check(silo, project.Openings),
            .. PileRules.Check(silo.Raft),
            .. RoofRules.OfFit(project, silo),
        ];
    }

    private IEnumerable<InputError> Walls()
    {
        double span = silo.LeastSpan - silo.WallThickness;
        IEnumerable<(string Key, double? Value)> thicknesses = project
            .Cells.WallSteps.Select(
                (step, index) => (Invariant($"cells.wall_steps[{index + 1}].thickness"), (double?)step.Thickness)
            )
            .Concat([
                ("cells.wall_thickness", project.Cells.WallThickness),
                ("support.thickness", project.Support?.Thickness),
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

    private IEnumerable<InputError> OwnWalls() =>
        from edge in silo.Graph.Edges.DistinctBy(edge => edge.Key)
        from cell in new[] { edge.Left, edge.Right }
            .OfType<Cell>()
            .Where(cell => !cell.IsRecess && edge.Wall?.Bounds(cell) == true)
        let most = (cell.LeastSpan - edge.OwnThickness) / 4
        where edge.OwnThickness > most
        select new InputError(
            edge.Key,
            Invariant(
                $"it is {edge.OwnThickness} m thick; a wall may be at most a quarter of the inner size of {cell.Name}."
            )
        );

    private IEnumerable<InputError> Joints()
    {
        if (silo.Joints.IsEmpty || !silo.Graph.IsLattice)
        {
            yield break;
        }

        Joint joint = silo.Joints[0];
        double outer = 2 * joint.Near.OuterRadius;
        double widest = outer * Degrees.Sin(CircleRules.WidestJointHalfAngle);
        if (joint.Pitch < 2 * joint.FirstWall.Radius - 1e-9 || joint.Pitch > DrawnSketch.WidestPitch * outer)
        {
            yield return new(
                "cells.pitch",
                Invariant($"found {joint.Pitch} m; it must be from cells.inner_diameter + ")
                    + Invariant($"cells.wall_thickness, {2 * joint.FirstWall.Radius:0.###} m, ")
                    + Invariant($"below which the cells overlap, up to {DrawnSketch.WidestPitch * outer:0.###} m.")
            );
        }
        else if (joint.Width > widest)
        {
            yield return new(
                "cells.joint_width",
                Invariant($"the joint is {joint.Width:0.###} m wide; ")
                    + Invariant($"with this cells.inner_diameter it may be up to {widest:0.###} m.")
            );
        }
    }

    /// <summary>The lines of a free plan are known to be linked.</summary>
    private IEnumerable<InputError> Connection()
    {
        if (silo.Graph.IsFree)
        {
            yield break;
        }

        List<Cell> reached = [silo.Cells[0]];
        for (int next = 0; next < reached.Count; next++)
        {
            reached.AddRange([.. silo.Graph.Neighbours(reached[next]).Except(reached)]);
        }

        if (silo.Cells.Except(reached).FirstOrDefault() is { } apart)
        {
            yield return project.Cells.Shape == CellShape.Plan
                ? new(
                    apart.IsRound ? "cells.circles" : "cells.walls",
                    $"no wall or joint links {apart.Name}, at {DrawnWallRules.At(apart.Centre)}, to "
                        + $"{silo.Cells[0].Name}; "
                        + "give each block a project of its own."
                )
                : new(
                    "cells.omit",
                    $"it cuts {apart.Name} off from {silo.Cells[0].Name}; give each block a project of its own."
                );
        }
    }

    private IEnumerable<InputError> Hoppers()
    {
        Bottom bottom = project.Bottom;
        string KeyOf(Compartment face) =>
            face.Shape == CompartmentShape.Interstice || silo.Cells[face.Index].IsRecess
                ? "bottom.interstice_hopper"
                : "bottom";
        foreach (
            Compartment face in silo
                .Compartments.Where(face => face.Hopper is not null)
                .DistinctBy(face => (face.Hopper, KeyOf(face)))
        )
        {
            (Hopper hopper, string key) = (face.Hopper!, KeyOf(face));
            string where = hopper.HangsFromSlab && !silo.Graph.IsLattice ? $" in {face.Name}" : "";
            double top = Math.Min(hopper.TopX, hopper.TopY);
            double outlet = (key == "bottom" ? bottom.LeastOutlet : bottom.IntersticeHopper?.Outlet) ?? 0;
            if (outlet > 0.8 * top || Math.Min(hopper.OutletX, hopper.OutletY) < outlet)
            {
                yield return new(
                    $"{key}.outlet",
                    Invariant($"found {outlet} m; it must be well inside the hopper's top, which is {top:0.###} m")
                        + $"{where}."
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
            else if (!IsInside(hopper) && bottom.Outlets.Count > 0)
            {
                yield return new("bottom.outlets[1]", "it puts the outlet beyond the top of its hopper.");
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

        double reach = (silo.MainCells.Min(cell => Math.Max(cell.SpanX, cell.SpanY)) - silo.WallThickness) / 2;
        if (bottom.Type != BottomType.Hopper && bottom.OutletEccentricity > reach)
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

    private IEnumerable<InputError> Frame()
    {
        if (silo.FrameBeam is not { } beam)
        {
            yield break;
        }

        double widest = (silo.LeastSpan - silo.WallThickness) / 4;
        if (beam.Width > widest || beam.Depth > silo.FootLevel / 2)
        {
            yield return new(
                "support.beam",
                Invariant(
                    $"in this inner frame it may be up to {widest:0.###} m wide, and half of support.height deep."
                )
            );
        }
        else if (project.Support!.Size > beam.Width)
        {
            yield return new("support.size", "the columns of an inner frame may be no wider than its beam.");
        }
        else if (silo.WallThicknessAt(0) > silo.WallThickness)
        {
            yield return new(
                "support.thickness",
                "a support wall thicker than the storage wall would run into the inner frame."
            );
        }
    }

    private IEnumerable<InputError> Supports()
    {
        if (project.Support is not { } support)
        {
            yield break;
        }

        double span = silo.LeastSpan;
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

        if (silo.BottomThickness / 2 >= support.Height)
        {
            yield return new("bottom.thickness", "the bottom would reach the foundation; raise support.height.");
        }
    }
}
