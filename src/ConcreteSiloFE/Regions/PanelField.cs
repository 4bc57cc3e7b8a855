using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Regions;

/// <summary>A weight on each of a station's eight resultants.</summary>
/// <remarks>There are millions, and aligning the vector would nearly double their size.</remarks>
[StructLayout(LayoutKind.Sequential, Pack = sizeof(int))]
internal readonly record struct Tap(int Station, Vector256<float> Weights);

/// <summary>A reading of a panel's forces, as a weighted sum over its stations.</summary>
internal sealed record Gauge(PanelField Field, ImmutableArray<Tap> Taps)
{
    /// <summary>Where it reads a wall; null in a joint or elsewhere.</summary>
    public double? WallLevel { get; init; }
}

/// <summary>
/// The forces in a panel as a continuous field. Its stations are the nodes of each patch, and a station takes the mean
/// of the corner values of the shells round it.
/// </summary>
internal sealed class PanelField
{
    private readonly List<int> _shellsAt = [];
    private readonly List<Tap>?[] _edgeTaps;
    private readonly HashSet<int> _onEdge = [];

    public PanelField(Panel panel, FeModel model)
    {
        Panel = panel;
        Locator = new PanelLocator(panel);
        Dictionary<(int Node, int Patch), int> stations = [];
        int Station(int node, int patch)
        {
            if (stations.TryAdd((node, patch), stations.Count))
            {
                _shellsAt.Add(0);
            }

            _shellsAt[stations[(node, patch)]]++;
            return stations[(node, patch)];
        }

        StationsOf =
        [
            .. panel.Cells.Select(cell => model.Shells[cell.Shell].Nodes().Map(node => Station(node, cell.Patch))),
        ];
        _edgeTaps = new List<Tap>?[stations.Count];
        FindEdges();
        IEnumerable<(int Station, Vec3 Chart)> corners =
            from cell in Enumerable.Range(0, StationsOf.Length)
            from corner in Enumerable.Range(0, 4)
            let station = StationsOf[cell][corner]
            where _shellsAt[station] > 2 && _onEdge.Contains(station)
            select (station, panel.Cells[cell].Chart[corner]);
        InnerCorners = [.. corners.DistinctBy(corner => corner.Station).Select(corner => corner.Chart)];
    }

    public Panel Panel { get; }

    public PanelLocator Locator { get; }

    /// <summary>By cell.</summary>
    public ImmutableArray<Quad<int>> StationsOf { get; }

    /// <summary>By station, the number of shells that meet there.</summary>
    public IReadOnlyList<int> ShellsAt => _shellsAt;

    /// <summary>The corners of openings and columns, in the chart. The elastic forces have no limit there.</summary>
    public ImmutableArray<Vec3> InnerCorners { get; }

    public Gauge GaugeAt(Spot spot, Vector256<float>? signs = null)
    {
        List<Tap> taps = [];
        Read(spot, signs ?? Vector256<float>.One, taps);
        return new Gauge(this, [.. taps]);
    }

    /// <summary>Adds a weighted reading at one spot to a list of taps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Spot spot, Vector256<float> weights, List<Tap> taps)
    {
        Quad<double> shape = Bilinear.Weights(spot.S, spot.T);
        for (int corner = 0; corner < 4; corner++)
        {
            if (shape[corner] < 1e-5)
            {
                continue;
            }

            int station = StationsOf[spot.Cell][corner];
            Add(taps, station, (float)shape[corner] * weights);
            foreach (Tap tap in CollectionsMarshal.AsSpan(_edgeTaps[station]))
            {
                Add(taps, tap.Station, (float)shape[corner] * weights * tap.Weights);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(List<Tap> taps, int station, Vector256<float> weights)
    {
        foreach (ref Tap tap in CollectionsMarshal.AsSpan(taps))
        {
            if (tap.Station == station)
            {
                tap = new Tap(station, tap.Weights + weights);
                return;
            }
        }

        taps.Add(new Tap(station, weights));
    }

    /// <summary>
    /// An element's shear is that at its middle. At the edge of a patch it is carried on in a straight line to the
    /// edge.
    /// </summary>
    private void FindEdges()
    {
        Dictionary<long, int> uses = new(3 * StationsOf.Length);
        long SideOf(Quad<int> q, int n) =>
            ((long)Math.Min(q[n], q[(n + 1) % 4]) * _shellsAt.Count) + Math.Max(q[n], q[(n + 1) % 4]);
        foreach (Quad<int> stations in StationsOf)
        {
            for (int n = 0; n < 4; n++)
            {
                uses[SideOf(stations, n)] = uses.GetValueOrDefault(SideOf(stations, n)) + 1;
            }
        }

        foreach ((int cell, Quad<int> stations) in StationsOf.Index())
        {
            for (int n = 0; n < 4; n++)
            {
                if (uses[SideOf(stations, n)] == 1)
                {
                    _onEdge.Add(stations[n]);
                    Vec3 along = (Panel.Cells[cell].Chart[(n + 1) % 4] - Panel.Cells[cell].Chart[n]).Unit;
                    var across = Vector256.Create(
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        (float)(along.Y * along.Y),
                        (float)(along.X * along.X)
                    );
                    Extrapolate(stations[n], stations[(n + 3) % 4], across);
                    Extrapolate(stations[(n + 1) % 4], stations[(n + 2) % 4], across);
                }
            }
        }
    }

    private void Extrapolate(int edge, int inside, Vector256<float> components)
    {
        List<Tap> taps = _edgeTaps[edge] ??= [];
        Add(taps, edge, components / _shellsAt[edge]);
        Add(taps, inside, -components / _shellsAt[edge]);
    }
}
