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
/// <param name="Leaf">The thickness that each wall keeps.</param>
/// <param name="Depth">Between the two mid-surfaces.</param>
/// <param name="Infill">The thickness of concrete that the bricks stand for.</param>
internal sealed record JointNeck(
    ImmutableArray<(DesignPoint Point, Gauge Gauge)> Walls,
    double Leaf,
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
            (DesignPoint Point, Gauge Gauge) Wall(Cell cell, Side side)
            {
                PanelField field = ofCell[cell.Index]
                    .First(field => field.Panel.Part == (level < silo.FootLevel ? Part.Support : Part.Wall));
                var chart = new Vec3(strip.Joint.Radius * double.DegreesToRadians(side.Angle()), level, 0);
                Spot spot = field.Locator.Find(chart)!.Value;
                int shell = field.Panel.Cells[spot.Cell].Shell;
                Vec3 position = mesh.Model.CornersOf(shell).At(spot.S, spot.T);
                double thickness = silo.WallThicknessAt(level);
                List<Tap> taps = [];
                new PeakAverage(field, _ => false).ReadAlong(
                    chart,
                    spot,
                    PeakAverage.Width * thickness * Vec3.UnitY,
                    Vector256<float>.One,
                    taps
                );
                var point = new DesignPoint(0, field.Panel, chart, shell, position, side.Angle(), thickness, 0, false);
                return (point, new Gauge(field, [.. taps]));
            }

            ImmutableArray<(DesignPoint Point, Gauge Gauge)> walls =
            [
                Wall(strip.Joint.First, strip.Joint.Side),
                Wall(strip.Joint.Second, strip.Joint.Side.Opposite()),
            ];
            Shell leaf = mesh.Model.Shells[walls[0].Point.Shell];
            double depth = (walls[1].Point.Position - walls[0].Point.Position).Length;
            Core brick = mesh.Model.Cores[strip.Cores[strip.Cores.Length / 2]];
            double brickDepth = Enumerable
                .Range(0, 4)
                .Average(n => (mesh.Model.Nodes[brick.Nodes[n + 4]] - mesh.Model.Nodes[brick.Nodes[n]]).Length);
            yield return new JointNeck(walls, leaf.Thickness, depth, brickDepth * brick.Eb / leaf.Material.E);
        }
    }

    /// <summary>The membrane forces for one wall. The infill strains like the walls on either side of it.</summary>
    public Resultants ChordForces(in Resultants own, in Resultants other)
    {
        double fromInfill = Infill / Leaf * (((own.Nh + other.Nh) / 4) + ((own.Nh - other.Nh) / 12));
        double toFullThickness = Walls[0].Point.Thickness / Leaf;
        return new Resultants(
            own.Nh + fromInfill + ((other.Mh - own.Mh) / Depth),
            toFullThickness * own.Nv,
            toFullThickness * own.Nhv
        );
    }
}
