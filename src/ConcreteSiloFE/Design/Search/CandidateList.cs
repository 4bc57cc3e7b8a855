using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells;
using ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

namespace ConcreteSiloFE.Design.Search;

/// <summary>
/// The forces of the candidate combinations at one point, in groups of eight. A group has a row of eight numbers for
/// each force, then one for the starting effects and one for the eccentricities. The last candidate fills spare lanes.
/// </summary>
internal readonly record struct Candidates(float[] Values, int Start, int Count)
{
    public const int Lanes = EightForces.Lanes;
    public const int EffectRow = ShellForces.Count * Lanes;
    public const int EccentricityRow = EffectRow + Lanes;
    public const int GroupLength = EccentricityRow + Lanes;

    public int Groups => (Count + Lanes - 1) / Lanes;

    public ShellForces this[int candidate]
    {
        get
        {
            ReadOnlySpan<float> v = Values.AsSpan(Start + PlaceOf(candidate));
            return new(
                v[0],
                v[Lanes],
                v[2 * Lanes],
                v[3 * Lanes],
                v[4 * Lanes],
                v[5 * Lanes],
                v[6 * Lanes],
                v[7 * Lanes]
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PlaceOf(int candidate) => (candidate / Lanes * GroupLength) + (candidate % Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly EightForces Group(int group) =>
        ref MemoryMarshal.Cast<float, EightForces>(Values.AsSpan(Start + (group * GroupLength)))[0];

    public int EffectOf(int candidate) => (int)Values[Start + PlaceOf(candidate) + EffectRow];

    public double EccentricityOf(int candidate) => Values[Start + PlaceOf(candidate) + EccentricityRow];
}

/// <summary>Collects the candidates of one point after another.</summary>
internal sealed class CandidateList
{
    /// <summary>Every starting effect may be bent to both sides.</summary>
    public const int MostAtPoint = 64;

    private const int Room = MostAtPoint / Candidates.Lanes * Candidates.GroupLength;

    /// <summary>In numbers. A larger array would wait for the slowest kind of garbage collection.</summary>
    private const int Page = 16_384;

    private readonly List<Candidates> _points = [];
    private float[] _page = GC.AllocateUninitializedArray<float>(Page);
    private int _start;
    private int _count;

    public Candidates this[int point] => _points[point];

    public void Add(in ShellForces f, int effect, double eccentricity)
    {
        Span<float> forces = stackalloc float[ShellForces.Count];
        f.ToResultants().CopyTo(forces);
        Add(forces, 1, effect, (float)eccentricity);
    }

    /// <param name="forces">They lie a stride apart.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<float> forces, int stride, int effect, float eccentricity = 0)
    {
        Span<float> lane = _page.AsSpan(_start, Room)[Candidates.PlaceOf(_count++)..];
        for (int force = 0; force < ShellForces.Count; force++)
        {
            lane[force * Candidates.Lanes] = forces[force * stride];
        }

        (lane[Candidates.EffectRow], lane[Candidates.EccentricityRow]) = (effect, eccentricity);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void EndPoint()
    {
        var point = new Candidates(_page, _start, _count);
        int spare = (point.Groups * Candidates.Lanes) - _count;
        Span<float> last = _page.AsSpan(_start + Candidates.PlaceOf(_count - 1));
        for (int row = 0; row < Candidates.EffectRow; row += Candidates.Lanes)
        {
            for (int lane = 1; lane <= spare; lane++)
            {
                last[row + lane] = last[row];
            }
        }

        _points.Add(point);
        (_start, _count) = (_start + (point.Groups * Candidates.GroupLength), 0);
        if (_start + Room > Page)
        {
            (_page, _start) = (GC.AllocateUninitializedArray<float>(Page), 0);
        }
    }
}
