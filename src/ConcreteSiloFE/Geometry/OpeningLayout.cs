using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>Places the project's openings in their cells.</summary>
internal static class OpeningLayout
{
    public static IEnumerable<Cell> CellsOf(SiloGeometry silo, Opening opening) =>
        opening.Cell is null ? silo.Cells.Where(cell => !cell.IsBetween)
        : silo.FindCell(opening.Cell) is { } cell ? [cell]
        : [];

    public static IEnumerable<WallOpening> InWalls(SiloGeometry silo, IReadOnlyList<Opening> openings) =>
        from entry in openings.Index()
        where entry.Item.Part == OpeningPart.Wall
        from cell in CellsOf(silo, entry.Item)
        select InWall(silo, entry.Index, entry.Item, cell);

    public static IEnumerable<RoofOpening> InRoof(SiloGeometry silo, IReadOnlyList<Opening> openings) =>
        from entry in openings.Index()
        where entry.Item.Part == OpeningPart.Roof
        from cell in CellsOf(silo, entry.Item)
        let centre = cell.Centre + new Vec3(entry.Item.X ?? 0, entry.Item.Y ?? 0, 0)
        select new RoofOpening(
            entry.Index,
            cell,
            PlanBox.Around(centre, entry.Item.Width, entry.Item.Height),
            entry.Item.Diameter is not null
        );

    private static WallOpening InWall(SiloGeometry silo, int entry, Opening opening, Cell cell)
    {
        double angle = Degrees.Normalise(opening.Angle ?? 0);
        (PlanWall wall, double along) = silo.Graph.WallAt(cell, angle);
        if (wall is RingWall ring && !cell.IsRound)
        {
            // It was given from behind the ring.
            (cell, angle) = (ring.Owner, double.RadiansToDegrees(along / ring.Radius));
        }

        double sill = opening.Level ?? 0;
        double width = wall is RingWall round ? AlongRing(silo, round, opening.Width, sill) : opening.Width;
        return new WallOpening(entry, cell, wall, angle, along, width, sill, opening.Height)
        {
            IsRound = opening.Diameter is not null,
            ClearWidth = opening.Width,
        };
    }

    /// <summary>The jambs are radial, so the clear width is the chord between their inner edges.</summary>
    private static double AlongRing(SiloGeometry silo, RingWall ring, double clear, double sill)
    {
        double inner = ring.Radius - ((ring.OwnThickness ?? silo.WallThicknessAt(sill)) / 2);
        return 2 * ring.Radius * Math.Asin(Math.Min(1, clear / (2 * inner)));
    }
}
