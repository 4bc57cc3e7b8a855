using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;

namespace ConcreteSiloFE.Studies.OwnBars;

/// <summary>Turns the assessment of given bars into a design that is yet to be built.</summary>
internal static class NewWork
{
    /// <summary>The rules of detailing now bind, and bars that add to a circular wall's are told from those.</summary>
    public static ShellDesign Of(AnalysedSilo silo, Existing bars, ShellDesign assessed)
    {
        var map = new BarMap(silo, bars);
var laps = new SurveyedLaps(silo.Project, assessed.Materials);
        double cover = bars.Cover ?? assessed.Materials.Cover;
        BarRegion[] regions =
        [
            .. assessed.Regions.Select(region =>
                WithExtras(silo.Geometry, region, map, cover, laps) with
                {
                    Checks = [.. region.Checks.Select(Binding)],
                }
            ),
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

    private static BarRegion WithExtras(SiloGeometry silo, BarRegion region, BarMap map, double cover, SurveyedLaps laps)
    {
        if (region.Layers.Length < ShellSection.Layers || region.Zones.Any(zone => zone.Panel.Wall is not RingWall))
        {
            return region;
        }

        Patch patch = map.PatchesOf(region.Zones[0])
            .First(each => (each.Region.FromLevel, each.Region.Sector) == (region.FromLevel, region.Sector));
        var laid = LaidPatch.Of(patch, cover, laps);
        (List<LayerSteel> layers, List<ExtraBars> extras) = ([], []);
        foreach (LayerSteel layer in region.Layers)
        {
            LayerStack stack = layer.Direction == Direction.Hoop ? laid.X : laid.Y;
            LaidLayer[] own = [.. stack.Layers.Where(each => each.AtTop == (layer.Face == Face.Outer))];
            bool canAnchor = layer.Direction == Direction.Hoop || ExtraBars.CanStand(silo, region.Region);
            if (!canAnchor || own is not [{ Bars: var main }, { Bars: var added }] ||  !ExtraBars.FitBetween(main, added))
            {
                layers.Add(layer);
                continue;
            }

            double required = Math.Min(layer.Required, main.Area);
            LayerSteel Steel(BarLayer bars) =>
                layer with
                {
                    Diameter = bars.Diameter,
                    Spacing = bars.Spacing,
                    Cover = bars.Cover,
                    Provided = bars.Area,
                };
            layers.Add(Steel(main) with { Required = required });
            extras.Add(
                new ExtraBars(
                    Steel(added) with
                    {
                        Required = layer.Required - required,
                        Minimum = 0,
                    },
                    region.Zones,
region.Sector ?? (0, 360)
                )
            );
        }

        return region with
        {
            Layers = [.. layers],
            Extras = [.. extras],
        };
    }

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
            In a circular wall, give local bars with adds: true, at the spacing of the others.
            """
        );
}
