using System.Runtime.InteropServices;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Regions;

/// <summary>A place in a panel: one of its cells, and the position within it.</summary>
internal readonly record struct Spot(int Cell, double S, double T);

/// <summary>Finds the element at a point of a panel's chart.</summary>
internal sealed class PanelLocator
{
    private const double Tolerance = 1e-8;

    /// <summary>Along one side.</summary>
    private const double CellsInBucket = 2;

    private readonly Panel _panel;
    private readonly Dictionary<long, List<int>> _buckets = [];
    private readonly PlanBox[] _bounds;
    private readonly double _bucketSize;

    /// <summary>The x at which the chart of a ring starts.</summary>
    private readonly double _start;

    public PanelLocator(Panel panel)
    {
        _panel = panel;
        _start = panel.Cells.Min(cell => cell.Chart.A.X);
        _bucketSize = CellsInBucket * Math.Sqrt(panel.Cells.Average(cell => cell.Chart.AreaVector().Length));
        _bounds = [.. panel.Cells.Select(cell => cell.Chart.Bounds().Grown(Tolerance))];
        foreach ((int index, PlanBox box) in _bounds.Index())
        {
            (int left, int right, int low, int high) = (
                Bucket(box.MinX),
                Bucket(box.MaxX),
                Bucket(box.MinY),
                Bucket(box.MaxY)
            );
            for (int i = left; i <= right; i++)
            {
                for (int j = low; j <= high; j++)
                {
                    (_buckets.TryGetValue(Key(i, j), out List<int>? cells) ? cells : _buckets[Key(i, j)] = []).Add(
                        index
                    );
                }
            }
        }
    }

    /// <summary>On the line between two patches the lower patch wins: outside a joint, and below a step.</summary>
    public Spot? Find(Vec3 chart)
    {
        double x =
            _panel.Period > 0 ? chart.X - (_panel.Period * Math.Floor((chart.X - _start) / _panel.Period)) : chart.X;
        Spot? best = null;
        foreach (int index in CollectionsMarshal.AsSpan(_buckets.GetValueOrDefault(Key(Bucket(x), Bucket(chart.Y)))))
        {
            if (
                _bounds[index].Contains(new Vec3(x, chart.Y, 0))
                && (best is not { } found || _panel.Cells[index].Patch < _panel.Cells[found.Cell].Patch)
                && _panel.Cells[index].Chart.Invert(x, chart.Y) is var (s, t)
                && Bilinear.IsInside(s, t, Tolerance)
            )
            {
                best = new Spot(index, s, t);
            }
        }

        return best;
    }

    /// <summary>The odd factor spreads the buckets of a grid over the hash table.</summary>
    private static long Key(int column, int row) => (column * 1_000_003L) + row;

    private int Bucket(double coordinate) => (int)Math.Floor(coordinate / _bucketSize);
}
