using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Eurocodes.En1992;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Materials;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>The mistakes in <c>liner</c> and in its bars that ranges do not catch.</summary>
internal static class LinerRules
{
    private const double Slack = 0.001;

    public static IEnumerable<InputError> Check(Project project, SiloGeometry silo)
    {
        if (project.Liner is not { } liner)
        {
            yield break;
        }

        foreach (string name in liner.Cells.Where(name => silo.FindCell(name) is null))
        {
            yield return Error(
                "liner.cells",
                $"The silo has no cell '{name}'. It has {string.Join(", ", silo.Cells.Select(cell => cell.Name))}."
            );
        }

        IEnumerable<Cell> cells =
            liner.Cells.Count == 0 ? silo.MainCells : liner.Cells.Select(silo.FindCell).OfType<Cell>();
        if (cells.FirstOrDefault(cell => cell.OwnThickness is not null) is { } odd)
        {
            yield return Error(
                "liner",
                $"{odd.Name} has a thickness of its own. Only circles of cells.wall_thickness take a liner."
            );
        }

        if (cells.FirstOrDefault(cell => !cell.IsRound) is { } straight)
        {
            yield return Error(
                "liner",
                $"""
                {straight.Name} has corners, where the bars of a liner cannot be anchored. Only circular cells
                take one.
                """
            );
        }

        (double from, double to) = (silo.Liner!.FromLevel, silo.Liner.ToLevel);
        if (from < silo.FootLevel - Slack || to > silo.TopLevel + Slack || to < from + 1)
        {
            yield return Error(
                from < silo.FootLevel - Slack ? "liner.from_level" : "liner.to_level",
                $"""
                The liner runs from {from} to {to} m. It must rise by 1 m or more within the storage wall, from
                {silo.FootLevel:0.###} to {silo.TopLevel:0.###} m.
                """
            );
        }

        if (liner.Thickness > silo.LeastSpan / 10)
        {
            yield return Error(
                "liner.thickness",
                $"Found {liner.Thickness} m; the limit is a tenth of the cell, {silo.LeastSpan / 10:0.##} m."
            );
        }

        if (!ConcreteMaterial.Classes.Contains(ConcreteMaterial.Find(liner.Concrete)?.Name ?? ""))
        {
            yield return Error(
                "liner.concrete",
                $"'{liner.Concrete}' is not a strength class. Use {string.Join(", ", ConcreteMaterial.Classes)}."
            );
        }

        double wall = project.Steel.MeasuredStrength ?? SteelMaterial.Find(project.Steel.Grade)?.Fyk ?? 0;
        if (SteelMaterial.Find(liner.Steel) is not { Smooth: false } steel || steel.Fyk < wall)
        {
            yield return Error(
                "liner.steel",
                $"'{liner.Steel}' must be a ribbed grade, such as B500B, and as strong as the old bars."
            );
        }
    }

    /// <summary>For a project that passes the other rules.</summary>
    public static IEnumerable<InputError> Check(Project project, Existing existing) =>
        from entry in ExistingRules.Entries(existing)
        where entry.Region.Part == BarPart.Liner
        let mistake = MistakeIn(entry.Region, project, existing)
        where mistake is not null
        select Error(entry.Key, mistake);

    private static FormattableString? MistakeIn(ExistingRegion entry, Project project, Existing existing)
    {
        if (project.Liner is not { } liner)
        {
            return $"It has part: liner, but the project has no liner section.";
        }

        if (
            entry
                is not ExistingBars
                {
                    Side: null,
                    FromAngle: null,
                    SectionLoss: 0,
                    Adds: false,
                    Cover: null,
                    Lap: null,
                    Corrosion: null,
                    Spalled: false
                } bars
            || bars.Face is BarPosition.Top or BarPosition.Bottom
        )
        {
            return $"""
                A liner takes new bars right round, with only direction, face, diameter, spacing, cells and levels.
                """;
        }

        double across = existing
            .Bars.Where(other => other.Part == BarPart.Liner && LinerSurvey.IsHoop(other) != LinerSurvey.IsHoop(bars))
            .Where(other => !(other.FromLevel >= bars.ToLevel) && !(other.ToLevel <= bars.FromLevel))
            .Select(other => other.Diameter)
            .DefaultIfEmpty()
            .Max();
        double cover = SiloMaterials.Of(SiloMaterials.OfLiner(project, liner)).Cover;
        double needed = cover + LinerSurvey.Gap + ((bars.Face == BarPosition.Both ? 2 : 1) * (bars.Diameter + across));
        if (needed > liner.Thickness.ToMillimetres() + 1e-6)
        {
            return $"With their cover these bars need a liner of {needed:0} mm. For one layer, use face: inner.";
        }

        return null;
    }

    private static InputError Error(string key, FormattableString message) => new(key, Phrase.Of(message).ToString());
}
