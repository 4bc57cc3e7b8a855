using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.En1992.Prestress;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Loading.Prestress;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Projects.Keys;

namespace ConcreteSiloFE.Actions.Prestress;

/// <summary>The mistakes in <c>prestress</c> that ranges do not catch.</summary>
internal sealed class PrestressRules(Project project, SiloGeometry silo, string section = "prestress")
{
    /// <summary>Sizes this close, in m, are taken as equal.</summary>
    private const double Slack = 0.001;

    /// <summary>A tendon on deviators could stand further off, but would then not press evenly.</summary>
    private const double FurthestOffWall = 0.1;

    /// <summary>The clear gap between ducts, in mm, and at least their diameter, EN 1992-1-1 8.10.1.3.</summary>
    private const double LeastGap = 50;

    /// <summary>In m, for the gap between ducts or sheaths.</summary>
    public static double ClosestSpacing(TendonPath path) => (path.Duct + Math.Max(path.Duct, LeastGap)).ToMetres();

    public IEnumerable<InputError> Check() =>
        from entry in project.Prestress.Index()
        from mistake in Mistakes(entry.Index, entry.Item)
        let key = KeyInfo.Entry(section, entry.Index)
        select new InputError(
            mistake.Key.Length == 0 ? key : KeyInfo.Join(key, mistake.Key),
            Phrase.Of(mistake.Message).ToString()
        );

    private List<Mistake> Mistakes(int entry, TendonBand band)
    {
        List<Mistake> ofKeys = [.. OfKeys(band)];
        return ofKeys.Count > 0 ? ofKeys : [.. silo.Tendons.Where(path => path.Entry == entry).SelectMany(OfPath)];
    }

    private IEnumerable<Mistake> OfKeys(TendonBand band)
    {
        foreach (string name in band.Cells.Where(name => silo.FindCell(name) is null))
        {
            yield return new(
                "cells",
                $"The silo has no cell '{name}'. It has {string.Join(", ", silo.Cells.Select(cell => cell.Name))}."
            );
        }

        IEnumerable<Cell> cells =
            band.Cells.Count == 0 ? silo.MainCells : band.Cells.Select(silo.FindCell).OfType<Cell>();
        if (cells.FirstOrDefault(cell => cell.OwnThickness is not null) is { } odd)
        {
            yield return new(
                "",
                $"{odd.Name} has a thickness of its own. Only circles of cells.wall_thickness take tendons."
            );
        }

        if (cells.FirstOrDefault(cell => !cell.IsRound) is { } straight)
        {
            yield return new(
                "",
                $"""
                {straight.Name} has straight walls, on which a hoop tendon does not press. Only circular cells
                take tendons.
                """
            );
        }

        (double from, double to) = (band.FromLevel ?? silo.FootLevel, band.ToLevel ?? silo.TopLevel);
        if (from < silo.WallBaseLevel - Slack || to > silo.TopLevel + Slack || to <= from)
        {
            yield return new(
                to > silo.TopLevel + Slack || to <= from ? "to_level" : "from_level",
                $"""
                The band runs from {from} to {to} m. It must rise within the wall, from
                {silo.WallBaseLevel:0.###} to {silo.TopLevel:0.###} m.
                """
            );
        }

        if (band is { Spacing: not null, Area: null })
        {
            yield return new(
                "area",
                $"missing; give it with the spacing, or leave both out to have the rings designed."
            );
        }

        if (band.Arc is { } arc && 360 % arc != 0)
        {
            yield return new("arc", $"Found {arc}°. The tendons must close a ring: use 360, 180, 120 or 90.");
        }

        Strand strand = TendonPath.StrandOf(band);
        if (strand.Fp01k > strand.Fpk)
        {
            yield return new(
                "proof_stress",
                $"Found {strand.Fp01k} MPa; it cannot exceed the strength, {strand.Fpk} MPa."
            );
        }

        if (band.JackingStress > strand.JackLimit() + 1e-6)
        {
            yield return new(
                "jacking_stress",
                $"""
                Found {band.JackingStress} MPa; the limit is {strand.JackLimit():0} MPa, the lesser of 0.8 fpk
                and 0.9 fp0.1k.
                """
            );
        }
    }

    private IEnumerable<Mistake> OfPath(TendonPath path)
    {
        List<Mistake> mistakes = [.. InSection(path), .. InHeight(path), .. AtAnchors(path)];
        if (mistakes.Count == 0)
        {
            var forces = new TendonForces(project, silo);
            double left = forces
                .Band(path, path.FromLevel, path.ToLevel, path.Input.Spacing ?? ClosestSpacing(path))
                .ForceAt(0, final: true);
            if (!(left > 0))
            {
                mistakes.Add(
                    new(
                        "jacking_stress",
                        $"The losses leave no force at the anchors. Stress higher, or use longer tendons."
                    )
                );
            }
        }

        return mistakes;
    }

    private IEnumerable<Mistake> InSection(TendonPath path)
    {
        double half = (path.Duct / 2).ToMetres();
        double face = path.MidRadius + (path.Thickness / 2);
        double cover = SiloMaterials.Of(project).Cover.ToMetres();
        (double least, double most) = path.IsExternal
            ? (face, face + FurthestOffWall + half)
            : (face - path.Thickness + cover + half, face - cover - half);
        if (!path.IsExternal && path.Duct > (path.Thickness.ToMillimetres() / 4) + 1e-6)
        {
            yield return new(
                path.Input.Duct is null ? "area" : "duct",
                $"""
                A duct of {path.Duct:0} mm is too large for a wall of {path.Thickness.ToMillimetres():0} mm. The limit
                is a quarter of it, {path.Thickness.ToMillimetres() / 4:0.#} mm (EN 1992-3). Use smaller tendons, or a
                thicker wall.
                """
            );
        }
        else if (
            (path.Input.Radius is not null || !path.IsExternal)
            && (path.Radius < least - Slack || path.Radius > most + Slack)
        )
        {
            string where = path.IsExternal ? "on the outer face of the wall" : "within the wall and its cover";
            yield return new(
                "radius",
                $"Found {path.Radius:0.###} m. To lie {where}, it must be from {least:0.###} to {most:0.###} m."
            );
        }

        if (SteelMaterial.BarArea(path.Duct) < path.Area)
        {
            yield return new("duct", $"A duct of {path.Duct:0} mm cannot hold {path.Area:0} mm² of steel.");
        }
    }

    private IEnumerable<Mistake> InHeight(TendonPath path)
    {
        double height = path.ToLevel - path.FromLevel;
        if (
            path.Input.Spacing is { } spacing
            && (spacing < ClosestSpacing(path) - Slack || HoopTendons.RingsIn(height, spacing) == 0)
        )
        {
            yield return new(
                "spacing",
                $"""
                Found {spacing} m. It must be at least {ClosestSpacing(path):0.###} m, and under twice the
                band's height of {height:0.###} m.
                """
            );
        }

        bool Overlaps(double from, double to) => from < path.ToLevel - Slack && to > path.FromLevel + Slack;
        foreach (
            WallOpening hole in silo
                .WallOpenings.Where(hole => path.Walls.Contains(hole.Wall) && Overlaps(hole.Sill, hole.Head))
                .Take(1)
        )
        {
            yield return new(
                "from_level",
                $"""
                The band runs through {KeyInfo.Entry(
                    "openings",
                    hole.Entry
                )} of {hole.Cell.Name}, between levels {hole.Sill:0.###} and {hole.Head:0.###} m.
                End it below the opening, or start it above.
                """
            );
        }

        IEnumerable<TendonPath> earlier = silo.Tendons.Where(other =>
            other.Entry < path.Entry && other.IsExternal == path.IsExternal
        );
        foreach (
            TendonPath other in earlier
                .Where(other => Overlaps(other.FromLevel, other.ToLevel) && other.Walls.Intersect(path.Walls).Any())
                .Take(1)
        )
        {
            yield return new(
                "from_level",
                $"""
                The band overlaps {KeyInfo.Entry(section, other.Entry)}, which runs from {other.FromLevel:0.###}
                to {other.ToLevel:0.###} m.
                """
            );
        }
    }

    private IEnumerable<Mistake> AtAnchors(TendonPath path)
    {
        if (path.AnchorAngles.Length % path.TendonsInRing != 0)
        {
            yield return new(
                "buttresses",
                $"Found {path.AnchorAngles.Length}. Tendons of {path.Arc}° need a multiple of {path.TendonsInRing}."
            );
        }

        double half = double.RadiansToDegrees((path.Buttress?.Width ?? 0) / 2 / path.Radius);
        if (2 * half * path.AnchorAngles.Length > 180)
        {
            yield return new(
                "buttresses",
                $"""
                {path.AnchorAngles.Length} buttresses of {path.Buttress!.Width} m would take over half the wall.
                Use longer or smaller tendons.
                """
            );
        }

        IEnumerable<Mistake> inJoints =
            from wall in path.Walls
            from joint in silo.Graph.JointsOf(wall.Owner)
            from angle in path.AnchorAngles
            where
                Plan.Between(angle, Plan.AngleOf(joint.Centre - wall.Owner.Centre))
                < joint.EndAt(wall.Owner).HalfAngle + half
            select new Mistake(
                "buttress_angle",
                $"""
                The anchors of {wall.Name} at {angle:0.#}° run into the joint {joint.Name}. Turn them, or use
                fewer or smaller ones.
                """
            );
        IEnumerable<Mistake> atWalls =
            from wall in path.Walls
            from tee in silo.Graph.TeesOn(wall)
            let angle = Plan.AngleOf(tee.Position - wall.Owner.Centre)
            let reach = half + double.RadiansToDegrees(silo.WallThickness / wall.Radius)
            where path.AnchorAngles.Any(anchor => Plan.Between(anchor, angle) < reach)
            select new Mistake(
                "buttress_angle",
                $"The anchors of {wall.Name} run into the wall that meets it at {angle:0.#}°. Turn them."
            );
        foreach (Mistake mistake in inJoints.Concat(atWalls).Take(1))
        {
            yield return mistake;
        }
    }

    private sealed record Mistake(string Key, FormattableString Message);
}
