using ConcreteSiloFE.Analysis;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Design.Shells.Extras;

/// <summary>Local bars and links in a mat, as rectangles. U is x, and V is y.</summary>
internal sealed class SlabPatchPlan : PatchPlan
{
    /// <summary>Limits are multiples of this from the middle of the slab, in m.</summary>
    private const double Step = 0.25;

    /// <summary>A slab has about so many bins, and at most so many strips across its shorter side.</summary>
    private const int MostBins = 900;
    private const int MostStrips = 16;

    /// <summary>The lever arm over the thickness, on the high side.</summary>
    private const double DepthShare = 0.85;

    /// <summary>Bottom bars are in good bond, which shortens their anchorage by this factor.</summary>
    private const double GoodBond = 0.7;

    /// <summary>Bars over more of a slab than this are not local.</summary>
    private const double MostOfSlab = 0.9;

    /// <summary>From one direction of the wind on a lone round silo to the next, in degrees.</summary>
    private const double BetweenLoads = 45;

    private readonly SiloGeometry _silo;
    private readonly Region _slab;
    private readonly PlanBox _bounds;

    /// <summary>By bin, what must be covered where it needs more bars: its points, and an element round them.</summary>
    private readonly PlanBox[][] _reaches;

    /// <summary>
    /// What makes an element up to the lever arm along the bars, for the shift of EN 1992-1-1 9.2.1.3.
    /// </summary>
    private readonly double _shift;

    private readonly (Vec3 Centre, double Area)[] _shells;

    public SlabPatchPlan(AnalysedSilo silo, Region slab)
    {
        (_silo, _slab) = (silo.Geometry, slab);
        var shells = slab
            .Zones.SelectMany(zone => zone.Panel.Cells)
            .Select(cell => silo.Mesh.Model.CornersOf(cell.Shell))
            .ToArray();
        _shells = [.. shells.Select(corners => (corners.At(0.5, 0.5), corners.AreaVector().Length))];
        _bounds = PlanBox.Around(
            shells.SelectMany(corners => new[] { corners[0], corners[1], corners[2], corners[3] })
        );

        double size = Math.Max(Step, Math.Sqrt(_bounds.SizeX * _bounds.SizeY / MostBins));

        // Loads on a lone round silo come from directions that stand for all between them. A need is therefore spread
        // round its ring, unless it lies beside a door or a column.
        Vec3[] features =
        [
            .. _silo
                .WallOpenings.Where(door => slab.Part == Part.Raft && door.Sill < door.Width)
                .SelectMany(
                    door => new[] { -1, 1 },
                    (door, side) => door.Wall.At(door.Along + (side * door.Width / 2))
                ),
            .. _silo.ColumnsOn(slab.Part).Select(column => column.Position),
        ];
        double near = _silo.LeastSpan / 4;
        bool IsOnRing(int point) =>
            _silo.IsLoneCylinder
            && features.All(feature => (feature.At(0) - slab.Points[point].Position.At(0)).Length > near);
        (int, int) BinOf(int point) =>
            ((int)Math.Floor(Offset(point).X / size), (int)Math.Floor(Offset(point).Y / size));
        Bins = [.. Enumerable.Range(0, slab.Points.Length).GroupBy(BinOf, (_, alike) => alike.ToArray())];
        IEnumerable<PlanBox> ReachOf(int point)
        {
            double margin = ElementAt(silo, slab.Points[point]);
            return (IsOnRing(point) ? Images(Offset(point)) : [Offset(point)]).Select(image =>
                OnGrid(PlanBox.Around(image, 2 * margin, 2 * margin))
            );
        }

        _shift =
            Step
            * Math.Ceiling(
                Math.Max(0, (DepthShare * slab.Thickness) - slab.Points.Min(point => ElementAt(silo, point))) / Step
            );
        _reaches = [.. Bins.Select(bin => bin.SelectMany(ReachOf).Distinct().ToArray())];
    }

    public override IReadOnlyList<int[]> Bins { get; }

    /// <summary>Punching counts on the bars of the face that it pulls, and so those stay even.</summary>
    public override bool Allows(int layer)
    {
        bool isPunched = PunchingArea.On(_silo, _slab.Part).Any();
        bool hasPiles = _slab.Part == Part.Raft && _silo.Raft!.Piles is not null;
        return layer == LinkLayer
            || !(hasPiles || (isPunched && ShellSection.IsTop(layer) == (_slab.Part == Part.Slab)));
    }

    public override ImmutableArray<LocalArea>? Cover(int layer, double diameter, IReadOnlyList<LocalNeed> needs)
    {
        bool alongX = layer == LinkLayer || ShellSection.IsX(layer);
        LocalArea Turned(LocalArea area) => alongX ? area : area with { U = area.V, V = area.U };
        IEnumerable<LocalArea> boxes = needs
            .Select(need => need.Bin)
            .Distinct()
            .SelectMany(bin => _reaches[bin])
            .Distinct()
            .Select(box => Turned(new LocalArea(0, (box.MinX, box.MaxX), (box.MinY, box.MaxY))))
            .Select(area => area with { U = area.U.Grown(layer == LinkLayer ? 0 : _shift) });
        double width = 2 * Step * Math.Ceiling(Math.Min(_bounds.SizeX, _bounds.SizeY) / (MostStrips * 2 * Step));
        ImmutableArray<LocalArea> areas =
        [
            .. Strips
                .Cover(boxes, width, Math.Max(Step, Anchorages(layer, diameter)))
                .Select(Turned)
                .Select(InPlan)
                .Where(area => area.V.From < area.V.To && area.U.From < area.U.To),
        ];
        return Share(layer, diameter, areas) > MostOfSlab ? null : areas;
    }

    public override bool Holds(LocalArea area, int point) => BoxOf(area).Contains(_slab.Points[point].Position);

    public override double Share(int layer, double diameter, ImmutableArray<LocalArea> areas)
    {
        double end = (ShellSection.IsTop(layer) ? 1 : GoodBond) * Anchorages(layer, diameter) / 2;
        (double x, double y) = layer == LinkLayer || ShellSection.IsX(layer) ? (end, 0.0) : (0, end);
        PlanBox[] boxes =
        [
            .. areas.Select(area => new PlanBox(area.U.From - x, area.V.From - y, area.U.To + x, area.V.To + y)),
        ];
        return _shells.Where(shell => Array.Exists(boxes, box => box.Contains(shell.Centre))).Sum(shell => shell.Area)
            / _shells.Sum(shell => shell.Area);
    }

    public override IEnumerable<Extent> ExtentsOf(LocalArea area) => [Extent.Of(_slab) with { Box = BoxOf(area) }];

    private static PlanBox BoxOf(LocalArea area) => new(area.U.From, area.V.From, area.U.To, area.V.To);

    private static PlanBox OnGrid(PlanBox box) =>
        new(
            Step * Math.Floor(box.MinX / Step),
            Step * Math.Floor(box.MinY / Step),
            Step * Math.Ceiling(box.MaxX / Step),
            Step * Math.Ceiling(box.MaxY / Step)
        );

    private Vec3 Offset(int point) => _slab.Points[point].Position.At(0) - _bounds.Centre;

    /// <summary>A place, turned as far as the next direction of load is nearer, and mirrored in both axes.</summary>
    private static IEnumerable<Vec3> Images(Vec3 offset) =>
        from step in Enumerable.Range(-3, 7)
        let turned = offset.Length * Plan.Direction(Plan.AngleOf(offset) + (step * BetweenLoads / 6))
        from image in new Vec3[] { turned, -1 * turned, new(turned.X, -turned.Y, 0), new(-turned.X, turned.Y, 0) }
        select image;

    /// <summary>
    /// From the middle of the slab to the silo's own axes, and no further than just past the slab's edges.
    /// </summary>
    private LocalArea InPlan(LocalArea area)
    {
        static (double, double) Moved((double From, double To) range, double by, double size)
        {
            double half = Step * Math.Ceiling((size / 2 / Step) + 0.01);
            return (Math.Round(by + Math.Max(range.From, -half), 3), Math.Round(by + Math.Min(range.To, half), 3));
        }

        return area with
        {
            U = Moved(area.U, _bounds.Centre.X, _bounds.SizeX),
            V = Moved(area.V, _bounds.Centre.Y, _bounds.SizeY),
        };
    }
}
