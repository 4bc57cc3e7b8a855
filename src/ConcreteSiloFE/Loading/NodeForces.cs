using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Loading;

/// <summary>Sums forces by node. Most cases load one part of the silo, so room is made a few nodes at a time.</summary>
internal sealed class NodeForces(int nodes)
{
    private const int NodesInPage = 256;

    private readonly Vec3[]?[] _pages = new Vec3[(nodes / NodesInPage) + 1][];

    public Vec3 Total
    {
        get
        {
            Vec3 total = default;
            Visit((_, force) => total += force);
            return total;
        }
    }

    public void Add(int node, Vec3 force) =>
        (_pages[node / NodesInPage] ??= new Vec3[NodesInPage])[node % NodesInPage] += force;

    /// <summary>In the order of the nodes.</summary>
    public ImmutableArray<NodalLoad> ToLoads()
    {
        int count = 0;
        Visit((_, _) => count++);
        ImmutableArray<NodalLoad>.Builder loads = ImmutableArray.CreateBuilder<NodalLoad>(count);
        Visit((node, force) => loads.Add(new NodalLoad(node, force)));
        return loads.MoveToImmutable();
    }

    public void Visit(Action<int, Vec3> visit)
    {
        for (int page = 0; page < _pages.Length; page++)
        {
            Vec3[] forces = _pages[page] ?? [];
            for (int n = 0; n < forces.Length; n++)
            {
                if (forces[n] is not { X: 0, Y: 0, Z: 0 })
                {
                    visit((page * NodesInPage) + n, forces[n]);
                }
            }
        }
    }
}
