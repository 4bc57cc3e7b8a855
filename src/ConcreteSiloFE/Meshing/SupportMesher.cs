using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>Adds the columns and beams, and fixes to the ground whatever has no raft under it.</summary>
internal sealed class SupportMesher(MeshDraft draft)
{
    private const int ElementsInColumn = 4;

    private readonly SiloGeometry _silo = draft.Silo;
    private readonly Dictionary<int, int> _masterOf = [];

    /// <param name="walls">
    /// The lines that the columns and beams lie under: the walls, or the axes of inner frames.
    /// </param>
    public void Add(IEnumerable<WallLine> walls)
    {
        int[] heads = NodesAt(_silo.FootLevel);
        int[] feet = NodesAt(0);

        // A column under a wall holds the wall alone. Its corners, were they rigid, would raise false peaks in the
        // slab.
        int[] inWalls =
        [
            .. walls
                .SelectMany(line => line.Segments)
                .SelectMany(segment => new[] { segment.From, segment.To })
                .Select(point => point.At(_silo.BeamLevel))
                .Where(draft.HasNode)
                .Select(draft.Node)
                .Distinct()
                .Order(),
        ];
        foreach (SupportColumn column in _silo.Columns)
        {
            AddColumn(column, feet, column.UnderSlab ? heads : inWalls);
        }

        if (_silo.AnyBeam is { } beam)
        {
            draft.BeamRuns.AddRange(walls.Select(line => AddBeam(line, beam)));
        }

        if (_silo.Raft is null)
        {
            IEnumerable<NodeShare> columns = draft.Columns.Select(column => new NodeShare(
                column.Foot,
                Math.Pow(column.Column.Size, 2)
            ));
            foreach ((int node, double area) in columns.Concat(_silo.WallBaseLevel == 0 ? draft.WallBase.Shares : []))
            {
                draft.Ground.Add(node, area);
                draft.Restraints.Add(new Restraint(node, _silo.IsPinned ? Freedoms.Translations : Freedoms.All));
            }
        }
    }

    private int[] NodesAt(double level) =>
        _silo.Columns.IsEmpty
            ? []
            : [.. Enumerable.Range(0, draft.Nodes.Count).Where(node => Math.Abs(draft.Nodes[node].Z - level) < 1e-9)];

    private void AddColumn(SupportColumn column, int[] feet, int[] heads)
    {
        int[] nodes =
        [
            .. Enumerable
                .Range(0, ElementsInColumn + 1)
                .Select(n => draft.SeparateNode(column.Position.At(_silo.BeamLevel * n / ElementsInColumn))),
        ];
        int[] beams =
        [
            .. nodes.Zip(nodes.Skip(1), (low, high) =>
                AddElement(low, high, column.Size, column.Size, column.Axis, column.Size * column.Size)
            ),
        ];
        draft.ColumnVolume += column.Size * column.Size * _silo.BeamLevel;
        draft.Columns.Add(new ColumnMesh(column, [.. beams], nodes[0], nodes[^1]));
        Link(column, nodes[^1], heads);
        Link(column, nodes[0], feet);
        if (column.InFrame && _silo.Raft is not null && !_masterOf.ContainsValue(nodes[0]))
        {
            // A slim column on a thick raft may stand between its nodes.
            int nearest = feet.Where(node => !_masterOf.ContainsKey(node))
                .MinBy(node => (draft.Nodes[node] - column.Position).Length);
            _masterOf.Add(nearest, nodes[0]);
            draft.Links.Add(new RigidLink(nodes[0], nearest));
        }
    }

    /// <summary>
    /// The shells move with the column over its footprint. Under a joint, which is solid, that reaches both walls.
    /// </summary>
    private void Link(SupportColumn column, int master, int[] candidates)
    {
        double half = column.Size / 2;
        double across = half;
        if (
            _silo.Joints.FirstOrDefault(joint => (joint.Centre - column.Position).Length < PlanGraph.Tolerance) is
            { } over
        )
        {
            double ToWall(JointEnd end) =>
                end.ToPlane - Math.Sqrt((end.Wall.Radius * end.Wall.Radius) - (half * half)) + (end.Thickness / 4);
            across = Math.Max(half, Math.Max(ToWall(over.Near), ToWall(over.Far)));
        }

        foreach (int node in candidates)
        {
            Vec3 offset = draft.Nodes[node] - column.Position;
            if (
                Math.Abs(offset.Dot(column.Axis)) <= across + Spacing.Snap
                && Math.Abs(offset.Dot(Vec3.UnitZ.Cross(column.Axis))) <= half + Spacing.Snap
                && _masterOf.TryAdd(node, master)
            )
            {
                draft.Links.Add(new RigidLink(master, node));
            }
        }
    }

    private BeamRun AddBeam(WallLine line, SupportBeam beam)
    {
        double inWalls =
            (
                _silo.ThicknessOf(line.Wall, _silo.FootLevel)
                + (_silo.HasSupportWalls ? _silo.ThicknessOf(line.Wall, 0) : 0)
            )
            * beam.Depth
            / 2;
        double area = Math.Max(0, (beam.Width * beam.Depth) - (_silo.FrameBeam is null ? inWalls : 0));
        List<int> beams = [];
        foreach (WallSegment segment in line.Segments)
        {
            (int from, int to) = (
                draft.Node(segment.From.At(_silo.BeamLevel)),
                draft.Node(segment.To.At(_silo.BeamLevel))
            );
            if (_masterOf.GetValueOrDefault(from, from) != _masterOf.GetValueOrDefault(to, to))
            {
                beams.Add(AddElement(from, to, beam.Width, beam.Depth, Vec3.UnitZ, area));
                draft.BeamVolume += area * (segment.To - segment.From).Length;
            }
            else if (_silo.FrameBeam is not null)
            {
                // Over a column the beam is rigid, but it is far larger than the column's head.
                double volume = (area - (_silo.Columns[0].Size * beam.Depth / 2)) * (segment.To - segment.From).Length;
                draft.Lump(from, volume / 2);
                draft.Lump(to, volume / 2);
                draft.BeamVolume += volume;
            }
        }

        return new BeamRun(line.Wall, [.. beams]);
    }

    private int AddElement(int from, int to, double width, double depth, Vec3 depthAxis, double weighingArea)
    {
        double volume = weighingArea * (draft.Nodes[to] - draft.Nodes[from]).Length;
        draft.Lump(from, volume / 2);
        draft.Lump(to, volume / 2);
        draft.Beams.Add(new Beam(from, to, width, depth, draft.Material, depthAxis));
        return draft.Beams.Count - 1;
    }
}
