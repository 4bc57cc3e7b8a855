using System.Runtime.Intrinsics;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;
using static ConcreteSiloFE.Regions.Distances;

namespace ConcreteSiloFE.Regions;

/// <summary>
/// Places the design points of a panel: one at each station, moved out of any support to its face, and more under each
/// concentrated load and round each control perimeter.
/// </summary>
internal sealed class PointPlacer
{
    /// <summary>The effective depth over the thickness, on the low side.</summary>
    private const double DepthShare = 0.75;

    private const int PointsOnPerimeter = 24;

    private static readonly Vector256<float> AcrossHoops = Vector256.Create(1, 0, 0.5f, 1, 0, 0.5f, 0, 0);
    private static readonly Vector256<float> AcrossVerticals = Vector256.Create(0, 1, 0.5f, 0, 1, 0.5f, 0, 0);
    private static readonly Vector256<float> HoopShear = Vector256.Create(0, 0, 0, 0, 0, 0, 1f, 0);
    private static readonly Vector256<float> VerticalShear = Vector256.Create(0, 0, 0, 0, 0, 0, 0, 1f);

    private readonly SiloMesh _mesh;
    private readonly PanelField _field;
    private readonly Panel _panel;
    private readonly PunchingArea[] _punching;
    private readonly double _perimeter;
    private readonly PeakAverage _average;
    private readonly PeakAverage _shearAverage;
    private readonly Dictionary<(long, long, int), int> _placed = [];
    private readonly List<Tap> _taps = [];

    public PointPlacer(SiloMesh mesh, PanelField field)
    {
        (_mesh, _field, _panel) = (mesh, field, field.Panel);
        _perimeter = 2 * DepthShare * mesh.Model.Shells[_panel.Cells[0].Shell].Thickness;
        PlanBox box = _panel.Cells.Select(cell => cell.Chart.Bounds()).Aggregate((a, b) => a.Union(b));
        _punching =
        [
            .. PunchingArea
                .On(mesh.Geometry, _panel.Part)
                .Where(area => box.DistanceFrom(area.Centre) < area.Radius + _perimeter),
        ];
        _average = new PeakAverage(field, IsInSupport);
        _shearAverage = new PeakAverage(field, chart =>
            IsInSupport(chart) || IsInsidePerimeter(chart) || IsInCorner(chart)
        );
        PointOfStation = [.. field.ShellsAt.Select(_ => -1)];
    }

    public List<DesignPoint> Points { get; } = [];

    public List<Gauge> Gauges { get; } = [];

    /// <summary>By station, the index of its point within the panel, or −1.</summary>
    public int[] PointOfStation { get; }

    public PointPlacer Place()
    {
        bool[] visited = new bool[PointOfStation.Length];
        foreach ((PanelCell cell, Quad<int> stations) in _panel.Cells.Zip(_field.StationsOf))
        {
            for (int corner = 0; corner < 4; corner++)
            {
                int station = stations[corner];
                bool again = visited[station];
                if (again && !IsInLineWithEdge(cell.Chart[corner]))
                {
                    continue;
                }

                visited[station] = true;
                Vec3 start = cell.Chart.At(corner is 1 or 2 ? 1 - Nudge : Nudge, corner > 1 ? 1 - Nudge : Nudge);
                PointOfStation[station] = PlaceNear(start, again);
            }
        }

        foreach (PunchingArea area in _punching)
        {
            foreach (Vec3 chart in Perimeter(area).Append(area.Centre).Where(chart => _panel.Clearance(chart) > 0))
            {
                PlaceNear(chart, evenIfPlaced: true);
            }
        }

        return this;
    }

    /// <summary>
    /// In line with the edge of an opening, the average stops at it on one side and runs on along the other.
    /// </summary>
    private bool IsInLineWithEdge(Vec3 chart)
    {
        double reach = PeakAverage.Width / 2 * _mesh.Model.Shells[_panel.Cells[0].Shell].Thickness;
        foreach (Vec3 corner in _field.InnerCorners)
        {
            (double x, double y) = (Math.Abs(chart.X - corner.X), Math.Abs(chart.Y - corner.Y));
            if (Math.Min(x, y) < Nudge && Math.Max(x, y) < reach)
            {
                return true;
            }
        }

        return false;
    }

    private IEnumerable<Vec3> Perimeter(PunchingArea area) =>
        from n in Enumerable.Range(0, PointsOnPerimeter)
        let way = Plan.Direction(Plan.AngleOf(area.Axis) + (360.0 * n / PointsOnPerimeter))
        select area.DistanceFrom.MoveTo(area.Centre + ((area.Radius + _perimeter) * way), _perimeter + Nudge);

    private bool IsInSupport(Vec3 chart) => !(_panel.Clearance(chart) > -Nudge);

    private bool IsInCorner(Vec3 chart) => Math.Abs(_panel.OutOfCorner(chart, _perimeter / 2).Y - chart.Y) > 1e-5;

    private bool IsInsidePerimeter(Vec3 chart)
    {
        foreach (PunchingArea area in _punching)
        {
            if (area.DistanceFrom(chart) < _perimeter)
            {
                return true;
            }
        }

        return false;
    }

    private int PlaceNear(Vec3 start, bool evenIfPlaced)
    {
        Vec3 chart = _panel.Clearance(start) > 0 ? start : _panel.Clearance.MoveTo(start, Nudge);
        if (!(_panel.Clearance(chart) >= 0) || _field.Locator.Find(chart) is not { } spot)
        {
            return -1;
        }

        // Points within a millimetre are one. The odd scale keeps round coordinates off the steps of the rounding.
        var key = ((long)Math.Round(chart.X * 997), (long)Math.Round(chart.Y * 997), _panel.Cells[spot.Cell].Patch);
        if (_placed.TryAdd(key, Points.Count) || evenIfPlaced)
        {
            Add(chart, spot);
        }

        return _placed[key];
    }

    private void Add(Vec3 chart, Spot spot)
    {
        int shell = _panel.Cells[spot.Cell].Shell;
        Vec3 position = _mesh.Model.CornersOf(shell).At(spot.S, spot.T);
        double thickness = _panel.Part.IsWall()
            ? _mesh.Geometry.ThicknessOf(_panel.Wall, chart.Y)
            : _mesh.Model.Shells[shell].Thickness;
        (Vec3 shearAt, Spot shearSpot) = ShearSection(chart, spot, DepthShare * thickness);
        bool punching = IsInsidePerimeter(shearAt);
        double angle = Math.Round(Plan.AngleOf(position - (_panel.Owner?.Centre ?? default)), 3) % 360;
        Points.Add(
            new DesignPoint(
                Points.Count,
                _panel,
                chart,
                shell,
                position,
                angle,
                thickness,
                _panel.Clearance(chart),
                punching
            )
        );

        _taps.Clear();
        if (shearAt == chart && _punching.Length == 0)
        {
            _average.Read(chart, spot, thickness, AcrossHoops + HoopShear, AcrossVerticals + VerticalShear, _taps);
        }
        else
        {
            _average.Read(chart, spot, thickness, AcrossHoops, AcrossVerticals, _taps);
            if (!punching)
            {
                _shearAverage.Read(shearAt, shearSpot, thickness, HoopShear, VerticalShear, _taps);
            }
        }

        Gauges.Add(new Gauge(_field, [.. _taps]) { WallLevel = _panel.Wall is null ? null : position.Z });
    }

    /// <summary>
    /// Where the transverse shear of a point is read. EN 1992-1-1, 6.2.1(8): on a direct support, it need not be
    /// checked nearer than d to the face. Nor is there room for an inclined crack in the corner between two supports,
    /// where the elastic shear has no limit.
    /// </summary>
    private (Vec3 Chart, Spot Spot) ShearSection(Vec3 chart, Spot spot, double depth)
    {
        double clearance = _panel.Clearance(chart);
        bool direct =
            _panel.Part is Part.Roof or Part.Raft || (_panel.Part == Part.Slab && _mesh.Geometry.HasSupportWalls);
        Vec3 moved =
            direct && clearance < depth ? _panel.Clearance.MoveTo(chart, depth) : _panel.OutOfCorner(chart, depth);
        return moved != chart && _panel.Clearance(moved) >= clearance - Nudge && _field.Locator.Find(moved) is { } found
            ? (moved, found)
            : (chart, spot);
    }
}
