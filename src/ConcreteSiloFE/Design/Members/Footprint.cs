using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Design.Members;

/// <summary>The nodes on which the silo stands, in plan.</summary>
internal sealed class Footprint
{
    private const int Directions = 24;

    private readonly SiloMesh _mesh;

    public Footprint(SiloMesh mesh)
    {
        _mesh = mesh;
        Area = Nodes.Sum(node => node.Share);
        Centre = Nodes.Aggregate(default(Vec3), (sum, node) => sum + (node.Share * PositionOf(node))) / Area;
    }

    /// <summary>The directions in which the silo is tried for tipping, in degrees.</summary>
    public static IEnumerable<double> Angles =>
        Enumerable.Range(0, Directions).Select(step => 360.0 * step / Directions);

    public ImmutableArray<NodeShare> Nodes => _mesh.Ground;

    public double Area { get; }

    public Vec3 Centre { get; }

    public Vec3 PositionOf(NodeShare node) => _mesh.Model.Nodes[node.Node].At(0);

    /// <summary>From the centre to the farthest support in a direction.</summary>
    public double Reach(double angle) => Nodes.Max(node => (PositionOf(node) - Centre).Dot(Plan.Direction(angle)));
}
