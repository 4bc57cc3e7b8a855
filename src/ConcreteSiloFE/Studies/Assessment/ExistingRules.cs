using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Studies.Assessment;

/// <summary>The mistakes in the bars and links of <c>existing</c> that ranges do not catch.</summary>
internal static class ExistingRules
{
    public static IEnumerable<InputError> Check(Existing existing, SiloGeometry silo) =>
        Entries(existing)
            .SelectMany(entry =>
                Mistakes(entry.Region, existing, silo)
                    .Select(mistake => new InputError(
                        $"{entry.Key}.{mistake.Key}",
                        Phrase.Of(mistake.Message).ToString()
                    ))
            )
            .Concat(GivenMembers.Validate(existing, silo));

    /// <summary>The bars and links, each with its key.</summary>
    public static IEnumerable<(string Key, ExistingRegion Region)> Entries(Existing existing) =>
        [
            .. existing.Bars.Select(
                (bars, i) => (FormattableString.Invariant($"existing.bars[{i + 1}]"), (ExistingRegion)bars)
            ),
            .. existing.Links.Select(
                (links, i) => (FormattableString.Invariant($"existing.links[{i + 1}]"), (ExistingRegion)links)
            ),
        ];

    private static IEnumerable<(string Key, FormattableString Message)> Mistakes(
        ExistingRegion entry,
        Existing existing,
        SiloGeometry silo
    )
    {
        foreach (string cell in entry.Cells.Where(cell => silo.FindCompartment(cell) is null))
        {
            yield return (
                "cells",
                $"The silo has no '{cell}'. It has {string.Join(", ", silo.Compartments.Select(known => known.Name))}."
            );
        }

        if (entry.FromLevel >= entry.ToLevel && !(entry.Part.ToPart().IsFlat() && entry.FromLevel == entry.ToLevel))
        {
            yield return ("to_level", $"Found {entry.ToLevel}; it must be above from_level, {entry.FromLevel}.");
        }

        if (entry.FromAngle.HasValue != entry.ToAngle.HasValue)
        {
            yield return (
                entry.FromAngle.HasValue ? "from_angle" : "to_angle",
                $"Give both from_angle and to_angle, or neither."
            );
        }
        else if (entry.FromAngle is { } angle && angle == entry.ToAngle)
        {
            yield return ("to_angle", $"It equals from_angle. Leave both out for bars that go right round.");
        }

        string side =
            entry.FromX is not null ? "from_x"
            : entry.ToX is not null ? "to_x"
            : entry.FromY is not null ? "from_y"
            : "to_y";
        if (entry.HasBox && !entry.Part.ToPart().IsFlat())
        {
            yield return (side, $"Only slabs, roofs and rafts have places in plan. Use levels and angles.");
        }
        else if (entry.FromX >= entry.ToX || entry.FromY >= entry.ToY)
        {
            yield return (
                entry.FromX >= entry.ToX ? "to_x" : "to_y",
                $"It must be greater than the start of the rectangle."
            );
        }
        else if (entry is ExistingBars { HasBox: true, Adds: false })
        {
            yield return (
                side,
                $"Bars over a rectangle add to a mat that is given before them, so they need adds: true."
            );
        }

        if (entry.Spacing <= entry.Diameter)
        {
            yield return ("spacing", $"Bars of {entry.Diameter} mm cannot lie {entry.Spacing} mm apart.");
        }

        if (entry is not ExistingBars { Part: not BarPart.Liner } bars)
        {
            yield break;
        }

        if (bars.Face is BarPosition.Top or BarPosition.Bottom && !bars.Part.ToPart().IsFlat())
        {
            yield return ("face", $"Only slabs have a top and a bottom. Use both, inner, outer or central.");
        }

        double? cover = bars.Cover ?? (bars.Face == BarPosition.Central ? null : existing.Cover);
        double? thickness = ThicknessOf(bars, silo)?.ToMillimetres();
        if (cover + bars.Diameter > (bars.Face == BarPosition.Central ? thickness : thickness / 2))
        {
            yield return (
                "diameter",
                $"""
                Bars of {bars.Diameter} mm under {cover} mm of cover do not fit their side of {thickness:0} mm.
                For one layer, use face: central.
                """
            );
        }
    }

    public static double? ThicknessOf(ExistingBars bars, SiloGeometry silo) =>
        bars.Part switch
        {
            BarPart.Wall => ThickestWall(
                bars,
                silo,
                Math.Max((bars.FromLevel ?? 0) + BarMap.SameLevel, silo.FootLevel)
            ),
            BarPart.Support => ThickestWall(bars, silo, 0),
            BarPart.Roof => silo.RoofThickness,
            BarPart.Raft => silo.Raft?.Thickness,
            BarPart.Hopper => silo.Compartments.Max(compartment => compartment.ShellThickness),
            _ => silo.BottomThickness,
        };

    private static double ThickestWall(ExistingBars bars, SiloGeometry silo, double level) =>
        bars
            .Cells.Select(silo.FindCell)
            .OfType<Cell>()
            .Select(cell => silo.ThickestRound(cell, level))
            .DefaultIfEmpty(silo.WallThicknessAt(level))
            .Max();
}
