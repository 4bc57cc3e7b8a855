using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Design.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>
/// Counts the extra bars that cross the edges and the middle of a patch, and the ends of their anchorage.
/// </summary>
internal sealed class ExtraCount(SiloGeometry silo, BarModel bars, BarRegion region, ExtraBars extra)
{
    private readonly RingWall _ring = (RingWall)extra.Extent.Zones[0].Panel.Wall!;
    private readonly int _size = (int)extra.Steel.Diameter;

    /// <summary>The least at any of those sections, in mm²/m.</summary>
    public double Area =>
        Math.PI / 4 * _size * _size * (extra.Steel.Direction == Direction.Hoop ? Hoops() : Verticals());

    private double Anchorage => bars.Laps.Single(laps => laps.Diameter == _size).AnchoragePoorBond / 1000.0;

    private (double From, double To) Along =>
        (_ring.AlongAt(extra.Extent.Sector!.Value.From), _ring.AlongAt(extra.Extent.Sector!.Value.To));

    private IEnumerable<BarLine> Lines =>
        from wall in bars.Members
        where wall.Kind == MemberKind.Wall && wall.Places.Contains(_ring.Name)
        from own in wall.Groups
        where
            own.Role == BarRole.Extra && own.Shape.Diameter == _size && own.Face == BarLayout.WallFace(extra.Steel.Face)
        from line in own.Lines
        from turn in new[] { -1, 0, 1 }.Select(count => count * _ring.Length)
        select new BarLine(line.From.U + turn, line.From.V, line.To.U + turn, line.To.V);

    private double Hoops()
    {
        double[] sections = [Along.From - Anchorage, (Along.From + Along.To) / 2, Along.To + Anchorage];
        BarLine[] level =
        [
            .. Lines.Where(line =>
                line.From.V == line.To.V && line.From.V > region.FromLevel && line.From.V < region.ToLevel
            ),
        ];
        return sections.Min(u =>
                level.Where(line => line.From.U <= u && u <= line.To.U).DistinctBy(line => line.From.V).Count()
            ) / (region.ToLevel - region.FromLevel);
    }

    private double Verticals()
    {
        // Starters and dowels anchor them at the ends of the wall.
        double top = silo.TopLevel - (silo.RoofThickness ?? 0);
        double[] sections = [Math.Max(region.FromLevel - Anchorage, 0.01), Math.Min(region.ToLevel + Anchorage, top)];
        double half = extra.Steel.Spacing / 2000;
        BarLine[] upright =
        [
            .. Lines.Where(line =>
                line.From.U == line.To.U && line.From.U >= Along.From - half && line.From.U <= Along.To + half
            ),
        ];
        return sections.Min(v =>
                upright.Where(line => line.From.V <= v && v <= line.To.V).DistinctBy(line => line.From.U).Count()
            ) / (Along.To - Along.From);
    }
}
