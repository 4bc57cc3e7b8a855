using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Messages;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Analysis;

/// <summary>Reads gauges from the forces at the stations, each when it is asked for. Threads may share it.</summary>
internal sealed class GaugeReadings
{
    private readonly StationFormat _format;
    private readonly int _cases;
    private readonly Dictionary<int, StoredBlock[]> _byPanel;
    private readonly (int Case, LocalWallForces Forces)[] _local;

    private GaugeReadings(StationFormat format, ImmutableArray<LoadCase> cases, Dictionary<int, StoredBlock[]> byPanel)
    {
        (_format, _cases, _byPanel) = (format, cases.Length, byPanel);
        _local =
        [
            .. cases.SelectMany(
                (loadCase, index) => loadCase.Loads.OfType<LocalWallForces>().Select(load => (index, load))
            ),
        ];
    }

    public static PanelField[] FieldsOf(IEnumerable<Gauge> gauges) =>
        [.. gauges.Select(gauge => gauge.Field).DistinctBy(field => field.Panel.Index)];

    /// <summary>Null where the forces of a panel are missing or damaged.</summary>
    public static IReadOnlyList<Response>? Of(
        IReadOnlyList<Gauge> gauges,
        Blocks blocks,
        StationFormat format,
        ImmutableArray<LoadCase> cases,
        RunControl control
    )
    {
        PanelField[] fields = FieldsOf(gauges);
        int[] firstCases = CaseSolver.FirstCases(cases.Length);
        var found = new StoredBlock[fields.Length][];
        Parallel.For(0, fields.Length, control.Parallel, n =>
            found[n] = [
                .. firstCases.Select(first => blocks[StationForces.BlockId(fields[n], first)]).OfType<StoredBlock>(),
            ]
        );
        if (found.Any(panel => panel.Length < firstCases.Length))
        {
            return null;
        }

        var readings = new GaugeReadings(
            format,
            cases,
            fields.Select(field => field.Panel.Index).Zip(found).ToDictionary()
        );
        return new ResponseList(gauges.Count, (place, room) => readings.Read(gauges[place], room));
    }

    private Response Read(Gauge gauge, float[]? room)
    {
        float[] values = room ?? GC.AllocateUninitializedArray<float>(_cases * Resultants.Count);
        Span<Vector256<float>> reading = MemoryMarshal.Cast<float, Vector256<float>>(values.AsSpan());
        Span<Vector256<float>> left = reading;
        foreach (StoredBlock block in _byPanel[gauge.Field.Panel.Index])
        {
            int cases = Math.Min(CaseSolver.CasesInBlock, left.Length);
            _format.Read(block.Bytes, gauge.Taps.AsSpan(), left[..cases]);
            left = left[cases..];
            GC.KeepAlive(block);
        }

        if (gauge.WallLevel is { } level)
        {
            foreach ((int loadCase, LocalWallForces forces) in _local)
            {
                Resultants added = forces.At(gauge.Field.Panel.Wall!, level);
                for (int component = 0; component < Resultants.Count; component++)
                {
                    values[(loadCase * Resultants.Count) + component] += (float)added[component];
                }
            }
        }

        return new Response(values);
    }
}
