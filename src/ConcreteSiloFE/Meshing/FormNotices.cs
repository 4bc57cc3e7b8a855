using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>How piles, steel parts, inverted cones and round openings are modelled, and what that leaves out.</summary>
internal static class FormNotices
{
    public static IEnumerable<Notice> Of(Project project, SiloGeometry silo) =>
        [
            .. OfPiles(silo.Raft?.Piles),
            .. OfSteelHoppers(silo),
            .. OfCones(project),
            .. OfRoof(project),
            .. OfConcreteRoof(silo),
            .. OfOpenings(project),
            .. OfNames(silo),
            .. OfFreePlan(silo),
        ];

    private static IEnumerable<Notice> OfPiles(PileGroup? piles)
    {
        if (piles is null)
        {
            yield break;
        }

        yield return Notice.Assumption(
            $"""
            The cap, which the results call the raft, stands on {piles.Positions.Length:0} piles alone. Each is a spring
            pinned to its underside, of {piles.Input.Stiffness:0} kN/m along it and
            {piles.HorizontalStiffness:0} across.
            """
        );
        yield return Notice.NotChecked(
            Omission.PileDesign,
            $"The piles themselves, their joints with the cap, and the settlement and failure of the group as a block."
        );
    }

    private static IEnumerable<Notice> OfSteelHoppers(SiloGeometry silo)
    {
        if (silo.Compartments[0].Hopper is not { IsSteel: true } hopper)
        {
            yield break;
        }

        yield return Notice.Assumption(
            $"""
            A steel hopper pulls along its slope, from the inner face of the concrete, which takes all of the inward
            pull. It weighs {HopperMesher.WithStiffeners:0.0} times its plates of
            {hopper.Thickness.ToMillimetres():0} mm.
            """
        );
        yield return Notice.NotChecked(
            Omission.Steelwork,
            $"The steel hoppers, and their anchors in the concrete. See silofe bins hopper."
        );
        if (silo.FrameBeam is not null)
        {
            yield return Notice.Assumption(
                $"A joint parts the inner frame from the wall, and is wide enough for both to sway."
            );
        }
    }

    private static IEnumerable<Notice> OfCones(Project project)
    {
        if (project.Bottom.Type != BottomType.InvertedCone)
        {
            yield break;
        }

        yield return Notice.NotChecked(
            Omission.SlabOutlets,
            $"""
            The solid crown of the inverted cone, and the concrete round its outlets, which are not holes in the model.
            """
        );
        if (project.Bottom.Outlets.Count == 0)
        {
            yield return Notice.Assumption(
                $"{CompartmentBuilder.UsualOutlets:0} outlets lie evenly round the foot of the cone (bottom.outlets)."
            );
        }
    }

    private static IEnumerable<Notice> OfConcreteRoof(SiloGeometry silo)
    {
        if (silo.RoofCone is { } cone)
        {
            yield return Notice.Assumption(
                $"""
                The roof rises at {cone.Slope:0.#}° to a flat crown of radius {cone.CrownRadius:0.00} m. It takes the
                snow and wind of a flat roof, over its plan; include its height in wind.height.
                """
            );
            yield return Notice.Assumption(
                $"""
                Bars cross askew on the cone. They must lie closer than the spacings of the results, by the cosine of
                its slope, as on the sheets.
                """
            );
        }

        if (silo.RoofBeams is [var beam, ..])
        {
            yield return Notice.Assumption(
                $"""
                The roof beams are {beam.Width:0.00} by {beam.Depth:0.00} m. They are cast with the slab and the walls,
                and designed with no help from a flange.
                """
            );
        }
    }

    private static IEnumerable<Notice> OfRoof(Project project)
    {
        if (project.Roof is not { Type: RoofType.Steel } roof)
        {
            yield break;
        }

        yield return Notice.Assumption(
            $"""
            The steel roof is loaded as a flat one. It rests on the nearest walls, and neither holds nor spreads them.
            """
        );
        yield return Notice.NotChecked(Omission.Steelwork, $"The steel roof, and the seats and anchors of its beams.");
        if (roof.Permanent == 0)
        {
            yield return Notice.Doubt($"The steel roof has no weight. Include it in roof.permanent.");
        }

        if (roof.SlabThickness is not null)
        {
            yield return Notice.Warning(
                $"roof.thickness is not used for a steel roof. Include any concrete on it in roof.permanent."
            );
        }
    }

    private static IEnumerable<Notice> OfNames(SiloGeometry silo) =>
        from name in silo.NamedPoints
        let named = silo.FindCompartment(name.Name)!
        where double.Hypot(named.X - name.X, named.Y - name.Y) > 0.01
        select Notice.Warning(
            $"""
            The angles of {named.Name} are about its centre, at x {named.X:0.###}, y {named.Y:0.###}, and not the
            point that names it.
            """
        );

    private static IEnumerable<Notice> OfFreePlan(SiloGeometry silo)
    {
        if (
            silo
                .SlabCells.Where(cell => !cell.IsBetween && silo.Compartments[cell.Index].Hopper is null)
                .Select(cell => cell.Name)
                .ToArray()
            is [_, ..] names
        )
        {
            string flat = string.Join(", ", names);
            yield return Notice.Warning($"No inverted cone fits under {flat}. A flat slab is designed there.");
        }

        foreach (
            IGrouping<Hopper, string> alike in silo
                .MainCells.Select(cell => silo.Compartments[cell.Index])
                .Where(cell => cell.Hopper is { HangsFromSlab: true })
                .GroupBy(cell => cell.Hopper!, cell => cell.Name)
        )
        {
            (string cells, double x, double y) = (string.Join(", ", alike), alike.Key.TopX, alike.Key.TopY);
            yield return Notice.Warning(
                $"""
                No single hopper fills {cells}. A pyramid of {x:0.00} by {y:0.00} m hangs from a slab at each outlet,
                and product will stay on that slab.
                """
            );
        }

        bool generalChanges = silo
            .WallLevels.SkipLast(1)
            .Any(level => silo.WallThicknessAt(level) != silo.WallThickness);
        if (generalChanges && silo.Walls.Any(wall => wall.OwnThickness is not null))
        {
            yield return Notice.Warning(
                $"""
                Walls with a thickness of their own keep it at every level. Steps and support.thickness change the
                others.
                """
            );
        }
    }

    private static IEnumerable<Notice> OfOpenings(Project project) =>
        project.Openings.Any(opening => opening.Diameter is not null)
            ? [Notice.Assumption($"A round opening is analysed and trimmed as the square round it.")]
            : [];
}
