using System.Runtime.Intrinsics;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Regions;

/// <summary>
/// Reads the walls of one cell at any level and angle, in that cell's own axes, with no averaging of peaks.
/// </summary>
internal sealed class WallGauges(SiloMesh mesh, Cell cell)
{
    /// <summary>
    /// Seen from the other side of a shared wall, the hoop direction and the outer face are both reversed.
    /// </summary>
    private static readonly Vector256<float> FromBehind = Vector256.Create(1f, 1, -1, -1, -1, 1, 1, -1);

    private readonly SiloGeometry _silo = mesh.Geometry;
    private readonly HashSet<int> _walls = [.. mesh.Geometry.Graph.WallsRound(cell).Select(wall => wall.Index)];
    private readonly Dictionary<Panel, PanelField> _fields = [];

    /// <summary>The levels of the mesh.</summary>
    public IEnumerable<double> Levels => Corners().Select(corner => Math.Round(corner.Z, 6)).Distinct().Order();

    /// <summary>The angles of the mesh.</summary>
    public IEnumerable<double> Angles =>
        Corners().Select(corner => Math.Round(Plan.AngleOf(corner - cell.Centre), 6) % 360).Distinct().Order();

    /// <summary>Null where there is no wall. The foot belongs to the storage wall.</summary>
    public Gauge? At(double level, double angle)
    {
        const double Slack = 1e-6;
        if (level < _silo.WallBaseLevel - Slack || level > _silo.TopLevel + Slack)
        {
            return null;
        }

        Part part = level < _silo.FootLevel - Slack ? Part.Support : Part.Wall;
        level = Math.Clamp(level, part == Part.Wall ? _silo.FootLevel : 0, _silo.TopLevel);
        (PlanWall wall, double along) = _silo.Graph.WallAt(cell, angle);
        Panel panel = Panels().First(panel => panel.Part == part && panel.Wall == wall);
        PanelField field = _fields.TryGetValue(panel, out PanelField? known)
            ? known
            : _fields[panel] = new PanelField(panel, mesh.Model);
        return field.Locator.Find(new Vec3(along, level, 0)) is { } spot
            ? field.GaugeAt(spot, panel.Owner!.Index == cell.Index ? Vector256<float>.One : FromBehind) with
            {
                WallLevel = level,
            }
            : null;
    }

    private IEnumerable<Panel> Panels() =>
        mesh.Panels.Where(panel => panel.Wall is { } wall && _walls.Contains(wall.Index));

    private IEnumerable<Vec3> Corners() =>
        Panels()
            .SelectMany(panel => panel.Cells)
            .Select(piece => mesh.Model.CornersOf(piece.Shell))
            .SelectMany(corners => new[] { corners.A, corners.C });
}
