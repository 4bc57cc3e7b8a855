using System.Runtime.Intrinsics;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Regions;

/// <summary>
/// The narrowest section of a joint, at one level. Both walls and the infill bend as one there, and the infill has no
/// bars along it, so each wall's hoops are designed as a chord of the whole section.
/// </summary>
/// <param name="Walls">The middle of each of the two walls.</param>
/// <param name="Leaves">The thickness that each wall keeps.</param>
/// <param name="Depth">Between the two mid-surfaces.</param>
/// <param name="Infill">The thickness of concrete that the bricks stand for.</param>
internal sealed record JointNeck(
    ImmutableArray<(DesignPoint Point, Gauge Gauge)> Walls,
    ImmutableArray<double> Leaves,
    double Depth,
    double Infill
)
{
    public static IEnumerable<JointNeck> All(SiloMesh mesh, IReadOnlyList<PanelField?> fields)
    {
        SiloGeometry silo = mesh.Geometry;
        ILookup<int, PanelField> ofCell = fields
            .OfType<PanelField>()
            .Where(field => field.Panel.Part.IsWall())
            .ToLookup(field => field.Panel.Owner!.Index);
        foreach (JointStrip strip in mesh.JointStrips)
        {
            double level = (strip.FromLevel + strip.ToLevel) / 2;
            (DesignPoint Point, Gauge Gauge) Wall(JointEnd end)
            {
                PanelField field = ofCell[end.Wall.Owner.Index]
                    .First(field => field.Panel.Part == (level < silo.FootLevel ? Part.Support : Part.Wall));
                var chart = new Vec3(end.Wall.AlongAt(end.Facing), level, 0);
                Spot spot = field.Locator.Find(chart)!.Value;
                int shell = field.Panel.Cells[spot.Cell].Shell;
                Vec3 position = mesh.Model.CornersOf(shell).At(spot.S, spot.T);
                double thickness = silo.ThicknessOf(end.Wall, level);
                List<Tap> taps = [];
                new PeakAverage(field, _ => false).ReadAlong(
                    chart,
                    spot,
                    PeakAverage.Width * thickness * Vec3.UnitY,
                    Vector256<float>.One,
                    taps
                );
                var point = new DesignPoint(0, field.Panel, chart, shell, position, end.Facing, thickness, 0, false);
                return (point, new Gauge(field, [.. taps]));
            }

            ImmutableArray<(DesignPoint Point, Gauge Gauge)> walls = [Wall(strip.Joint.Near), Wall(strip.Joint.Far)];
            Shell[] leaves = [.. walls.Select(wall => mesh.Model.Shells[wall.Point.Shell])];
            double depth = (walls[1].Point.Position - walls[0].Point.Position).Length;
            Core brick = mesh.Model.Cores[strip.Cores[strip.Cores.Length / 2]];
            double brickDepth = Enumerable
                .Range(0, 4)
                .Average(n => (mesh.Model.Nodes[brick.Nodes[n + 4]] - mesh.Model.Nodes[brick.Nodes[n]]).Length);
            yield return new JointNeck(
                walls,
                [.. leaves.Select(leaf => leaf.Thickness)],
                depth,
                brickDepth * brick.Eb / leaves[0].Material.E
            );
        }
    }

    /// <summary>The membrane forces for one wall. The infill strains like the walls on either side of it.</summary>
    public Resultants ChordForces(int wall, in Resultants own, in Resultants other)
    {
        (double near, double far) = (own.Nh / Leaves[wall], other.Nh / Leaves[1 - wall]);
        double fromInfill = Infill * (((near + far) / 4) + ((near - far) / 12));
        double toFullThickness = Walls[wall].Point.Thickness / Leaves[wall];
        return new Resultants(
            own.Nh + fromInfill + ((other.Mh - own.Mh) / Depth),
            toFullThickness * own.Nv,
            toFullThickness * own.Nhv
        );
    }
}
