using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>A mesh while it is being made. Parts join by asking for nodes at the same positions.</summary>
internal sealed class MeshDraft(SiloGeometry silo, Spacing spacing, MeshSettings settings)
{
    private readonly Dictionary<NodeKey, int> _nodeAt = [];
    private readonly List<double> _nodeVolumes = [];
    private readonly List<ShellPlace> _places = [];
    private readonly List<Panel> _panels = [];
    private readonly Dictionary<Part, double> _partVolumes = [];

    public SiloGeometry Silo => silo;

    public Spacing Spacing => spacing;

    public Material Material => settings.Material;

    public List<Vec3> Nodes { get; } = [];

    public List<Shell> Shells { get; } = [];

    public List<Beam> Beams { get; } = [];

    public List<Core> Cores { get; } = [];

    public List<RigidLink> Links { get; } = [];

    public List<Restraint> Restraints { get; } = [];

    public List<Spring> Springs { get; } = [];

    public FacesDraft[] Wetted { get; } = [.. silo.Compartments.Select(_ => new FacesDraft())];

    public List<LoadedFace> Exterior { get; } = [];

    public List<LoadedFace> Roof { get; } = [];

    public Tally TopEdge { get; } = new();

    /// <summary>The nodes where the walls start, with their areas of wall.</summary>
    public Tally WallBase { get; } = new();

    public Tally Ground { get; } = new();

    public List<ColumnMesh> Columns { get; } = [];

    public List<BeamRun> BeamRuns { get; } = [];

    /// <summary>By pile, the nodes at its head.</summary>
    public List<ImmutableArray<int>> Piles { get; } = [];

    public List<JointStrip> JointStrips { get; } = [];

    public double JointVolume { get; set; }

    public double ColumnVolume { get; set; }

    public double BeamVolume { get; set; }

    public int Node(Vec3 position)
    {
        if (!_nodeAt.TryGetValue(NodeKey.Of(position), out int node))
        {
            _nodeAt[NodeKey.Of(position)] = node = SeparateNode(position);
        }

        return node;
    }

    public bool HasNode(Vec3 position) => _nodeAt.ContainsKey(NodeKey.Of(position));

    /// <summary>A node that no other part can find by its position.</summary>
    public int SeparateNode(Vec3 position)
    {
        Nodes.Add(position);
        _nodeVolumes.Add(0);
        return Nodes.Count - 1;
    }

    /// <summary>A new node on a rigid arm from another.</summary>
    public int NodeOnArm(int from, Vec3 position)
    {
        int node = SeparateNode(position);
        Links.Add(new RigidLink(from, node));
        return node;
    }

    /// <summary>The nodes that carry a piece of a panel. Inside an opening, they are the nearest of its edge.</summary>
    public Quad<int> Carriers(Panel panel, Quad<Vec3> corners) =>
        corners.Map(corner =>
        {
            if (_nodeAt.TryGetValue(NodeKey.Of(corner), out int node))
            {
                return node;
            }

            Vec3 inside = Plan.Lerp(corner, corners.At(0.5, 0.5), 0.01);
            return panel
                .Cells.SelectMany(cell => Enumerable.Range(0, 4).Select(n => Shells[cell.Shell][n]))
                .MinBy(n => (Nodes[n] - inside).Length);
        });

    public Panel AddPanel(Func<int, Panel> withIndex)
    {
        _panels.Add(withIndex(_panels.Count));
        return _panels[^1];
    }

    public void AddShell(
        ShellPlace place,
        Quad<Vec3> corners,
        Quad<Vec3> chart,
        double thickness,
        Vec3 axis,
        Vec3 outward,
        int patch = 0
    )
    {
        Quad<int> nodes = corners.Map(Node);
        place.Panel.Cells.Add(new PanelCell(Shells.Count, chart, patch));
        Shells.Add(new Shell(nodes.A, nodes.B, nodes.C, nodes.D, thickness, Material, axis, outward));
        _places.Add(place);
    }

    public void AddConcrete(Part part, Quad<int> nodes, Quad<Vec3> corners, double volume)
    {
        _partVolumes[part] = _partVolumes.GetValueOrDefault(part) + volume;
        Quad<double> shares = corners.Shares();
        for (int corner = 0; corner < 4; corner++)
        {
            Lump(nodes[corner], shares[corner] * volume);
        }
    }

    public void Lump(int node, double volume) => _nodeVolumes[node] += volume;

    /// <summary>A weight in kN that is not concrete. It acts and sways with the self-weight.</summary>
    public void LumpWeight(int node, double weight) => Lump(node, weight / settings.UnitWeight);

    /// <summary>An arm from a node that moves with a column starts at that column instead.</summary>
    private ImmutableArray<RigidLink> UnchainedLinks()
    {
        Dictionary<int, int> masterOf = Links.ToDictionary(link => link.Slave, link => link.Master);
        return [.. Links.Select(link => link with { Master = masterOf.GetValueOrDefault(link.Master, link.Master) })];
    }

    public SiloMesh Finish() =>
        new()
        {
            Geometry = silo,
            Model = new FeModel
            {
                Nodes = [.. Nodes],
                Shells = [.. Shells],
                Beams = [.. Beams],
                Cores = [.. Cores],
                Links = UnchainedLinks(),
                Restraints = [.. Restraints],
                Springs = [.. Springs],
            },
            Size = spacing.Size,
            UnitWeight = settings.UnitWeight,
            Panels = [.. _panels],
            Places = [.. _places],
            Wetted =
            [
                .. Wetted.Select(faces => new WettedFaces(
                    [.. faces.Walls],
                    [.. faces.Hopper],
                    [.. faces.Flat],
                    faces.Rim.Shares
                )),
            ],
            Exterior = [.. Exterior],
            Roof = [.. Roof],
            NodeVolumes = [.. _nodeVolumes],
            Volumes = new ConcreteVolumes(
                _partVolumes.ToImmutableSortedDictionary(),
                JointVolume,
                ColumnVolume,
                BeamVolume
            ),
            TopEdge = TopEdge.Shares,
            Ground = Ground.Shares,
            Columns = [.. Columns],
            BeamRuns = [.. BeamRuns],
            Piles = [.. Piles],
            JointStrips = [.. JointStrips],
        };
}

internal sealed class FacesDraft
{
    public List<LoadedFace> Walls { get; } = [];

    public List<LoadedFace> Hopper { get; } = [];

    public List<LoadedFace> Flat { get; } = [];

    public Tally Rim { get; } = new();
}

/// <summary>Amounts summed by node.</summary>
internal sealed class Tally
{
    private readonly SortedDictionary<int, double> _amounts = [];

    public ImmutableArray<NodeShare> Shares => [.. _amounts.Select(entry => new NodeShare(entry.Key, entry.Value))];

    public void Add(int node, double amount) => _amounts[node] = _amounts.GetValueOrDefault(node) + amount;

    public void Split(int first, int second, double amount)
    {
        Add(first, amount / 2);
        Add(second, amount / 2);
    }
}
