using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Design.Shells;

/// <summary>
/// What whoever signs must know about the checks of the shells, whether the bars were designed or given.
/// </summary>
internal static class DesignNotices
{
    private const double ThinnestSlipformed = 150;

    /// <summary>Above this ratio, the vertical bars of a wall must be held by links, EN 1992-1-1 9.6.4(1).</summary>
    private const double TiedRatio = 0.02;

    public static IEnumerable<Notice> Of(Project project, SiloMaterials materials, ImmutableArray<BarRegion> regions)
    {
        yield return Notice.Assumption(
            $"""
            Service stresses and crack widths are those of cracked sections,
            with a creep coefficient of {materials.Creep:0.0#}.
            """
        );

        yield return project.Design.Slipformed
            ? Notice.Assumption(
                $"""
                The walls have rough, level construction joints at the foundation, the bottom and the roof, and no
                others (design.slipformed). Each hopper and slab is cast in one pour.
                """
            )
            : Notice.Assumption(
                $"The walls may have rough, level construction joints anywhere. Each hopper and slab is one pour."
            );

        double nominal = materials.Exposure.NominalCover(0, materials.Annex);
        double cover = regions.Select(region => region.Cover).DefaultIfEmpty(nominal).Min();
        if (cover < nominal - 1e-6)
        {
            yield return Notice.Warning(
                $"The cover of {cover:0} mm is less than the {nominal:0} mm that {materials.Exposure.Name} asks for."
            );
        }

        BarRegion[] walls = [.. regions.Where(region => region.Part.IsWall())];
        if (project.Design.Slipformed && walls.Any(wall => wall.Section.Thickness < ThinnestSlipformed))
        {
            yield return Notice.Warning($"Slipformed walls are usually at least {ThinnestSlipformed:0} mm thick.");
        }

        if (
            walls.FirstOrDefault(wall =>
                wall.Links is null && wall.Section.Y.Area > TiedRatio * 1000 * wall.Section.Thickness
            ) is
            { } heavy
        )
        {
            yield return Notice.NotChecked(
                Omission.WallLinks,
                $"""
                Links that hold vertical wall bars of over 2 % (EN 1992-1-1 9.6.4),
                first needed at level {heavy.FromLevel:0.00} m.
                """
            );
        }

        if (project.Design is { TightnessClass: > 0, LiquidHead: null })
        {
            yield return project.Product is null
                ? Notice.Assumption(
                    $"For tightness, liquid stands to the top of the silo. Else give design.liquid_head."
                )
                : Notice.Assumption($"For tightness, the product is dry. If it holds liquid, give design.liquid_head.");
        }

        if (project.Design.TightnessClass == 3)
        {
            yield return Notice.NotChecked(
                Omission.TightnessLiner,
                $"The liner or prestress that tightness class 3 asks for. The concrete is checked as for class 2."
            );
        }
    }

    /// <summary>Warns of the rules for new work that a silo that stands does not meet.</summary>
    public static IEnumerable<Notice> Unmet(IEnumerable<Checks.Check> checks) =>
        from check in checks
        where check.Advisory && check.Utilisation > 1
        group check by (check.Place.Part, check.Kind) into alike
        let worst = alike.MaxBy(check => check.Utilisation)!
        select Notice.Warning(
            $"""
            A rule for new work is not met: {new Phrase(worst.Title, [])},
            at {worst.Utilisation:0.00} in {worst.Place}. It does not fail the check.
            """
        );
}
