using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Analysis;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Analysis;

/// <summary>Keeps the forces in beams and joints, and the reactions.</summary>
internal sealed class MemberReader
{
    private const int Freedoms = 6;
    private const int Quarters = 4;

    private readonly SiloMesh _mesh;
    private readonly ResponseTable _beams;
    private readonly ResponseTable _joints;
    private readonly ResponseTable _reactions;

    public MemberReader(SiloMesh mesh, int cases)
    {
        _mesh = mesh;
        _beams = new ResponseTable(2 * mesh.Model.Beams.Length, cases);
        _joints = new ResponseTable(mesh.JointStrips.Length, cases);
        _reactions = new ResponseTable(mesh.Ground.Length, cases);
    }

    public ImmutableArray<(Response Start, Response End)> Beams =>
        [.. _beams.Responses.Chunk(2).Select(ends => (ends[0], ends[1]))];

    public ImmutableArray<Response> JointStrips => _joints.Responses;

    public Dictionary<int, Response> Reactions =>
        _mesh.Ground.Select(ground => ground.Node).Zip(_reactions.Responses).ToDictionary();

    public void Read(Solution solution, int firstCase)
    {
        int cases = solution.Cases;
        double[] ends = new double[2 * Freedoms * cases];
        for (int beam = 0; beam < _mesh.Model.Beams.Length; beam++)
        {
            solution.BeamForces(beam, ends);
            _beams.Store(2 * beam, firstCase, cases, ends.AsSpan(0, Freedoms * cases));
            _beams.Store((2 * beam) + 1, firstCase, cases, ends.AsSpan(Freedoms * cases));
        }

        foreach ((int place, JointStrip strip) in _mesh.JointStrips.Index())
        {
            _joints.Store(place, firstCase, cases, ForcesIn(strip, solution));
        }

        foreach ((int place, NodeShare ground) in _mesh.Ground.Index())
        {
            int support = solution.SupportNodes.BinarySearch(ground.Node);
            for (int n = 0; n < cases; n++)
            {
                (_, Vec3 f, Vec3 m) = solution.Reaction(support, n);
                _reactions.Store(place, firstCase + n, 1, [f.X, f.Y, f.Z, m.X, m.Y, m.Z]);
            }
        }
    }

    private static double[] ForcesIn(JointStrip strip, Solution solution)
    {
        int cases = solution.Cases;
        double[] forces = new double[(Quarters + 3) * cases];
        double[] stresses = new double[Freedoms * cases];
        void Add(int component, int stress, double weight)
        {
            for (int n = 0; n < cases; n++)
            {
                forces[(component * cases) + n] += weight * stresses[(stress * cases) + n];
            }
        }

        double total = strip.Widths.Sum();
        double start = 0;
        foreach ((int core, double width) in strip.Cores.Zip(strip.Widths))
        {
            solution.CoreStresses(core, stresses);
            for (int quarter = 0; quarter < Quarters; quarter++)
            {
                Add(
                    quarter,
                    0,
                    Math.Max(
                        0,
                        Math.Min(start + width, total * (quarter + 1) / Quarters)
                            - Math.Max(start, total * quarter / Quarters)
                    )
                );
            }

            // Mean stresses miss the part of the moment that lies within each brick.
            Add(
                Quarters,
                0,
                width * (start + ((width - total) / 2)) / (1 - strip.Widths.Sum(other => Math.Pow(other / total, 3)))
            );
            Add(Quarters + 1, 3, width);
            Add(Quarters + 2, 4, width);
            start += width;
        }

        return forces;
    }
}
