using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;

namespace ConcreteSiloFE.Regions;

/// <summary>
/// The design points of a mesh, with the gauge that reads each. Those in the necks of joints come last, in pairs.
/// </summary>
internal sealed record DesignGauges(ZoneLayout Layout, ImmutableArray<Gauge> Gauges, ImmutableArray<JointNeck> Necks)
{
    public static DesignGauges Of(SiloMesh mesh, RunControl control)
    {
        var fields = new PanelField?[mesh.Panels.Length];
        var placers = new PointPlacer?[mesh.Panels.Length];
        Parallel.ForEach(mesh.Panels.Where(panel => !panel.IsInfill), control.Parallel, panel =>
            placers[panel.Index] = new PointPlacer(
                mesh,
                fields[panel.Index] = new PanelField(panel, mesh.Model)
            ).Place()
        );

        List<DesignPoint> points = [];
        List<Gauge> gauges = [];
        int[] pointOfShell = [.. mesh.Places.Select(_ => -1)];
        foreach (PointPlacer placer in placers.OfType<PointPlacer>().Where(placer => placer.Points.Count > 0))
        {
            int first = points.Count;
            points.AddRange(placer.Points.Select(point => point with { Index = first + point.Index }));
            gauges.AddRange(placer.Gauges);
            PanelField field = placer.Gauges[0].Field;
            foreach ((PanelCell cell, Quad<int> stations) in field.Panel.Cells.Zip(field.StationsOf))
            {
                IEnumerable<int> near = Enumerable
                    .Range(0, 4)
                    .Select(corner => placer.PointOfStation[stations[corner]])
                    .Where(point => point >= 0);
                pointOfShell[cell.Shell] =
                    first
                    + (near.Any() ? near : Enumerable.Range(0, placer.Points.Count)).MinBy(point =>
                        Math.Round((placer.Points[point].Chart - cell.Chart.At(0.5, 0.5)).Length, 4)
                    );
            }
        }

        ImmutableArray<JointNeck> necks = [.. JointNeck.All(mesh, fields)];
        foreach ((DesignPoint point, Gauge gauge) in necks.SelectMany(neck => neck.Walls))
        {
            points.Add(point with { Index = points.Count });
            gauges.Add(gauge);
        }

        return new DesignGauges(ZoneBuilder.Build(mesh, [.. points], [.. pointOfShell]), [.. gauges], necks);
    }

    /// <summary>The design forces, from what the gauges read.</summary>
    public IReadOnlyList<Response> ByPoint(IReadOnlyList<Response> read)
    {
        ImmutableArray<JointNeck> necks = Necks;
        int first = read.Count - (2 * necks.Length);
        return new ResponseList(read.Count, (point, room) =>
            point < first ? ResponseList.Borrow(read, point, room) : Chord(point - first)
        );

        Response Chord(int n)
        {
            (Response own, Response other) = (read[first + n], read[first + (n ^ 1)]);
            return Response.Of(own.Cases, loadCase => necks[n / 2].ChordForces(n % 2, own[loadCase], other[loadCase]));
        }
    }
}
