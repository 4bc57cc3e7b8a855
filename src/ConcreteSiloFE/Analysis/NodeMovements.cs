using System.Buffers;
using System.Collections;
using System.Runtime.InteropServices;
using ConcreteSiloFE.Caching;
using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Analysis;

/// <summary>
/// The displacements that the checks need, by node. They are stored with the forces, and read when they are asked for.
/// </summary>
internal sealed class NodeMovements : IReadOnlyDictionary<int, Response>
{
    private const int Freedoms = 6;
    private const int NodesInBlock = 1024;

    private readonly Dictionary<int, int> _places;
    private readonly int _cases;

    /// <summary>By group of nodes, then by block of load cases.</summary>
    private readonly StoredBlock[][] _blocks;

    private NodeMovements(int[] nodes, int cases, StoredBlock[][] blocks) =>
        (_places, _cases, _blocks) = (nodes.Index().ToDictionary(at => at.Item, at => at.Index), cases, blocks);

    public int Count => _places.Count;

    public IEnumerable<int> Keys => _places.Keys;

    public IEnumerable<Response> Values => _places.Values.Select(Read);

    public Response this[int key] => Read(_places[key]);

    /// <summary>Those of slabs, roof and raft, the top edge, and the heads of columns and piles.</summary>
    public static int[] NodesOf(SiloMesh mesh)
    {
        IEnumerable<int> flat = mesh
            .Panels.Where(panel => panel.Part.IsFlat())
            .SelectMany(panel => panel.Cells)
            .Select(cell => mesh.Model.Shells[cell.Shell])
            .SelectMany(shell => new[] { shell.N1, shell.N2, shell.N3, shell.N4 });
        return
        [
            .. flat.Concat(mesh.TopEdge.Select(top => top.Node))
                .Concat(mesh.Columns.Select(column => column.Head))
                .Concat(mesh.Piles.SelectMany(heads => heads))
                .Distinct(),
        ];
    }

    public static void Keep(int[] nodes, Solution solution, int firstCase, BlockWriter store)
    {
        double[] ofNode = new double[Freedoms * solution.Cases];
        float[] values = ArrayPool<float>.Shared.Rent(NodesInBlock * ofNode.Length);
        foreach ((int group, int[] some) in nodes.Chunk(NodesInBlock).Index())
        {
            int length = 0;
            foreach (int node in some)
            {
                solution.NodeDisplacements(node, ofNode);
                foreach (double value in ofNode)
                {
                    values[length++] = (float)value;
                }
            }

            store.Add(BlockId(group, firstCase), MemoryMarshal.AsBytes(values.AsSpan(0, length)));
        }

        ArrayPool<float>.Shared.Return(values);
    }

    /// <summary>Null where some are missing or damaged.</summary>
    public static NodeMovements? In(Blocks blocks, int[] nodes, int cases)
    {
        int[] firstCases = CaseSolver.FirstCases(cases);
        StoredBlock[] OfGroup(int group) =>
            [.. firstCases.Select(first => blocks[BlockId(group, first)]).OfType<StoredBlock>()];
        StoredBlock[][] found = [.. nodes.Chunk(NodesInBlock).Select((_, group) => OfGroup(group))];
        return found.Any(group => group.Length < firstCases.Length) ? null : new NodeMovements(nodes, cases, found);
    }

    public bool ContainsKey(int key) => _places.ContainsKey(key);

    public bool TryGetValue(int key, out Response value)
    {
        bool isKept = _places.TryGetValue(key, out int place);
        value = isKept ? Read(place) : default;
        return isKept;
    }

    public IEnumerator<KeyValuePair<int, Response>> GetEnumerator() =>
        Keys.Zip(Values, KeyValuePair.Create).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Those of the panels' forces are not negative, and −1 is the stage's own.</summary>
    private static long BlockId(int group, int firstCase) => ((-2L - group) << 32) + firstCase;

    private Response Read(int place)
    {
        float[] values = new float[_cases * Resultants.Count];
        int first = 0;
        foreach (StoredBlock block in _blocks[place / NodesInBlock])
        {
            int cases = Math.Min(CaseSolver.CasesInBlock, _cases - first);
            ReadOnlySpan<float> stored = MemoryMarshal
                .Cast<byte, float>(block.Bytes)
                .Slice(place % NodesInBlock * Freedoms * cases, Freedoms * cases);
            for (int freedom = 0; freedom < Freedoms; freedom++)
            {
                for (int n = 0; n < cases; n++)
                {
                    values[((first + n) * Resultants.Count) + freedom] = stored[(freedom * cases) + n];
                }
            }

            first += cases;
            GC.KeepAlive(block);
        }

        return new Response(values);
    }
}
