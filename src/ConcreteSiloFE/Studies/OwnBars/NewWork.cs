using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Studies.OwnBars;

/// <summary>Turns the assessment of given bars into a design that is yet to be built.</summary>
internal static class NewWork
{
    /// <summary>The rules of detailing now bind.</summary>
    public static ShellDesign Of(ShellDesign assessed)
    {
        BarRegion[] regions =
        [
            .. assessed.Regions.Select(region => region with { Checks = [.. region.Checks.Select(Binding)] }),
        ];
        IEnumerable<Notice> notices = assessed
            .Notices.Except(DesignNotices.Unmet(assessed.Regions.SelectMany(region => region.Checks)))
            .Where(notice => notice.Omission is not (Omission.GivenLaps or Omission.Deterioration));
        return new ShellDesign(assessed.Materials, [.. regions], assessed.Points, [.. notices, .. Evened(regions)])
        {
            Uncovered = assessed.Uncovered,
        };
    }

    public static bool HasEveryLayer(ShellDesign shells) =>
        shells.Uncovered.IsEmpty && shells.Regions.All(region => region.Layers.Length == ShellSection.Layers);

    private static Check Binding(Check check) => check with { Advisory = false };

    /// <summary>A ring, or a mat, is laid with one set of base bars.</summary>
    private static IEnumerable<Notice> Evened(BarRegion[] regions) =>
        from region in regions
        from zone in region.Zones
        group region by (
            region.Part,
            Panel: region.Part.IsFlat() && region.Part != Part.Slab ? -1 : zone.Panel.Index,
            region.FromLevel
        ) into alike
        where
            alike
                .SelectMany(each => each.Layers)
                .DistinctBy(layer => (layer.Direction, layer.Face, layer.Diameter, layer.Spacing))
                .Count() > ShellSection.Layers
        group alike by alike.Key.Part into part
        select Notice.Warning(
            $"""
            The bars given for the {part.Key.Key()} differ within one ring or mat,
            and the heaviest are drawn throughout.
            """
        );
}
