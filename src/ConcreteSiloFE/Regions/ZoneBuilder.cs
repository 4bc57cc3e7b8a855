using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Regions;

/// <summary>Sorts the design points into zones, and the zones into families that get the same bars.</summary>
internal static class ZoneBuilder
{
    public static ZoneLayout Build(SiloMesh mesh, ImmutableArray<DesignPoint> points, ImmutableArray<int> pointOfShell)
    {
        ILookup<Panel, DesignPoint> inPanel = points.ToLookup(point => point.Panel);
        List<Zone> zones = [];
        List<ZoneFamily> families = [];
        foreach (
            IGrouping<(Part Part, string), Panel> alike in mesh
                .Panels.Where(inPanel.Contains)
                .GroupBy(panel => (panel.Part, KindOf(mesh.Geometry, panel)))
                .OrderBy(alike => alike.Key.Part)
        )
        {
            double[] levels = LevelsOf(mesh.Geometry, alike.First());
            List<ImmutableArray<Zone>> bands = [];
            foreach ((double from, double to) in levels.Zip(levels.Skip(1)))
            {
                int first = zones.Count;
                zones.AddRange(alike.Select((panel, n) => ZoneOf(mesh, first + n, panel, from, to, inPanel[panel])));
                bands.Add([.. zones.Skip(first)]);
            }

            families.Add(new ZoneFamily(alike.Key.Part, [.. alike], [.. bands]));
        }

        return new ZoneLayout(points, [.. zones], [.. families], pointOfShell);
    }

    private static string KindOf(SiloGeometry silo, Panel panel)
    {
        if (panel.Wall is OpenWall wall)
        {
            IEnumerable<int> openings = silo
                .WallOpenings.Where(opening => opening.Wall == wall)
                .Select(opening => opening.Entry)
                .Distinct();
            object form = (Math.Round(wall.Length, 3), Math.Round(wall.Curve.Sweep, 1), wall.OwnThickness);
            return string.Join(' ', wall.Side.FacesX(), wall.Other is null, form, string.Join(',', openings));
        }

        // A roof or a flat bottom is built as one mat through the block.
        return !panel.Part.IsFlat() && panel.Owner is { Shape: not CompartmentShape.Interstice } cell
            ? string.Join(
                ' ',
                silo.KindOfCell[cell.Index],
                panel.Side?.FacesX(),
                (cell.Hopper?.TopX, cell.Hopper?.TopY)
            )
            : "";
    }

    private static double[] LevelsOf(SiloGeometry silo, Panel panel)
    {
        if (panel is { Part: Part.Hopper, Owner.Hopper: { } hopper })
        {
            int bands = BandLevels.InHopper(hopper);
            return
            [
                .. Enumerable.Range(0, bands + 1).Select(n => silo.FootLevel - (hopper.Depth * (bands - n) / bands)),
            ];
        }

        if (panel is { Part: Part.Hopper, Owner.Cone: { } cone })
        {
            return [.. Enumerable.Range(0, cone.Bands + 1).Select(n => silo.FootLevel + (cone.Rise * n / cone.Bands))];
        }

        return panel.Part switch
        {
            Part.Wall => [.. BandLevels.OfStorageWalls(silo)],
            Part.Support => [.. BandLevels.OfWalls(silo).Where(level => level <= silo.FootLevel)],
            Part.Slab => [silo.FootLevel, silo.FootLevel],
            Part.Roof => [silo.TopLevel, silo.TopLevel + (silo.RoofCone?.Rise ?? 0)],
            _ => [0, 0],
        };
    }

    private static Zone ZoneOf(
        SiloMesh mesh,
        int index,
        Panel panel,
        double from,
        double to,
        IEnumerable<DesignPoint> points
    )
    {
        double thickness = panel.Part.IsWall() ? mesh.Geometry.ThicknessOf(panel.Wall, from) : points.First().Thickness;
        double Outside(double level) => Math.Max(0, Math.Max(from - level, level - to));
        List<DesignPoint> own =
        [
            .. points.Where(point => point.Thickness == thickness && Outside(point.Level) <= Spacing.Snap + 1e-6),
        ];
        if (own.Count == 0)
        {
            // The band lies inside a deep beam or slab, and takes the forces at its face.
            double nearest = points.Min(point => Outside(point.Level));
            own = [.. points.Where(point => Outside(point.Level) <= nearest + Spacing.Snap)];
        }

        double area = panel
            .Cells.Select(cell => mesh.Model.CornersOf(cell.Shell))
            .Where(corners => Outside(corners.At(0.5, 0.5).Z) < 1e-9)
            .Sum(corners => corners.AreaVector().Length);
        return new Zone(index, panel, from, to, thickness, area, [.. own.Select(point => point.Index)]);
    }
}
