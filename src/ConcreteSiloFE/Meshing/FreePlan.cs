using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// A plan of any rings, arcs and straight walls. Each edge is divided on its own, and the slabs are filled in between.
/// </summary>
internal sealed class FreePlan(MeshDraft draft) : IPlanDivision
{
    private readonly SiloGeometry _silo = draft.Silo;
    private readonly EdgeDivision _division = new(draft.Silo, draft.Spacing);

    private PlanGraph Graph => _silo.Graph;

    private double PairSize => _division.Pairs.Size;

    public IEnumerable<WallLine> WallLines() => _silo.Walls.Select(new FreeWalls(_silo, _division).LineOf);

    public void AddJoints(ImmutableArray<WallRow> rows)
    {
        foreach (Joint joint in _silo.Joints)
        {
            Compartment?[] beside =
            [
                .. FacesOf(joint).Select(face => face.Right is { } cell ? _silo.Compartments[cell.Index] : null),
            ];
            JointMesher.Add(draft, joint, LinesOf(joint), rows, (beside[0], beside[1]));
        }
    }

    public IEnumerable<FlatPiece> Decks(Part part)
    {
        bool roof = part == Part.Roof;
        foreach ((Cell cell, Compartment owner) in _silo.Cells.Zip(_silo.Compartments))
        {
            if (roof || owner is { Hopper: null or { HangsFromSlab: true }, Cone: null })
            {
                yield return new FlatPiece(owner, Fill(cell, part));
            }
            else if (owner.Cone is { HasRingSlab: true } cone)
            {
                Vec3[] wall = _division.PointsOf(Graph.LoopOf(cell));
                yield return new FlatPiece(
                    owner,
                    [.. Grids.Ring(wall, BaseOf(owner), (cell.SpanX / 2) - cone.Radius, draft.Spacing)]
                );
            }
        }

        // Under the product, a strip inside the joint ties the slabs beside it to both walls.
        if (!_silo.Joints.IsEmpty && (roof || _silo.SlabCells.Any() || _silo.Cells.Any(cell => cell.IsCurved)))
        {
            yield return new FlatPiece(null, [.. _silo.Joints.SelectMany(Strip)]);
        }
    }

    public IEnumerable<Vec3[]> HopperFaces(Compartment compartment, Vec3 centre)
    {
        Cell cell = _silo.Cells[compartment.Index];
        PlanBox? mouth = compartment.Hopper is { HangsFromSlab: true } hung
            ? PlanBox.Around(centre, hung.TopX, hung.TopY)
            : null;
        Vec3[] loop = mouth is { } box
            ? [.. Lined(box, cell).Edges.SelectMany(pair => WithMiddle(pair.From, pair.To))]
            : BaseOf(compartment);
        int[] corners =
            cell.IsRound && mouth is null
                ? [0]
                :
                [
                    .. (mouth?.Corners ?? cell.Corners)
                        .Select(corner => loop.Index().MinBy(point => (point.Item - corner).Length).Index)
                        .Order(),
                ];
        return corners.Select(
            (from, n) =>
            {
                int to = n + 1 < corners.Length ? corners[n + 1] : corners[0] + loop.Length;
                return Enumerable.Range(from, to - from + 1).Select(point => loop[point % loop.Length]).ToArray();
            }
        );
    }

    public IEnumerable<Quad<Vec3>[]> RaftBays(Raft raft)
    {
        PlanPolygon block = _division.OutlineOf(Graph.Loops.Single(loop => loop.IsOutside));
        double size = Math.Min(PairSize, 2 * block.Corners.Min(raft.DistanceToEdge));
        int sides = (int)Math.Ceiling(Math.PI * raft.Box.SizeX / size);
        PlanPolygon edge = raft.IsRound
            ? new([
                .. Enumerable
                    .Range(0, sides)
                    .Select(n => raft.Box.Centre + (raft.Box.SizeX / 2 * Plan.Direction(360.0 * n / sides))),
            ])
            : Divided(raft.Box, size);
        return
        [
            .. _silo.Cells.Select(cell => Fill(cell, Part.Raft)),
            .. Graph
                .Loops.Where(loop => loop is { IsRegion: true, Cell: null })
                .Select(courtyard => Fill(_division.OutlineOf(courtyard), [])),
            [.. Fill(edge, [block]), .. _silo.Joints.SelectMany(Strip)],
        ];
    }

    public void AddRoofBeams()
    {
        foreach (RoofBeam beam in _silo.RoofBeams)
        {
            Vec3[] ends = PairsOf(beam);
            RoofBeamMesher.Add(draft, beam, [.. ends.Zip(ends.Skip(1), WithMiddle).SelectMany(pair => pair), ends[^1]]);
        }
    }

    private static Vec3[] WithMiddle(Vec3 from, Vec3 to) => [from, 0.5 * (from + to)];

    private static PlanPolygon Divided(PlanBox box, double size) =>
        new([
            .. from side in new PlanPolygon(box.Corners).Edges
            let count = (int)Math.Ceiling((side.To - side.From).Length / size)
            from n in Enumerable.Range(0, count)
            select Plan.Lerp(side.From, side.To, (double)n / count),
        ]);

    /// <summary>The edge that a hopper or cone starts from.</summary>
    private Vec3[] BaseOf(Compartment compartment)
    {
        Vec3[] wall = _division.PointsOf(Graph.LoopOf(_silo.Cells[compartment.Index]));
        return compartment.Cone is { HasRingSlab: true } cone
            ? [.. wall.Select(point => compartment.Centre + (cone.Radius * (point - compartment.Centre).Unit))]
            : wall;
    }

    /// <summary>The one on the right of the line of centres, then the one on its left.</summary>
    private IEnumerable<PlanEdge> FacesOf(Joint joint) =>
        Graph.Edges.Where(edge => edge.IsJointFace && edge.Joint!.Index == joint.Index);

    private JointLine[] LinesOf(Joint joint)
    {
        Vec3[] On(RingWall wall) =>
            _division.PointsOf(Graph.Edges.Single(edge => edge.Joint?.Index == joint.Index && edge.Wall == wall));
        return
        [
            .. On(joint.FirstWall)
                .Zip(Enumerable.Reverse(On(joint.SecondWall)), (near, far) => new JointLine(near, far)),
        ];
    }

    private IEnumerable<Quad<Vec3>> Strip(Joint joint)
    {
        JointLine[] lines = LinesOf(joint);
        int across = _division.NodesOf(FacesOf(joint).First()).Length - 1;
        return Grids.Of(across, lines.Length - 1, (i, j) => Plan.Lerp(lines[j].Near, lines[j].Far, (double)i / across));
    }

    /// <summary>
    /// A hatch, or the head or foot of a centre column, is filled on its own, so that the mesh follows its sides.
    /// </summary>
    private Quad<Vec3>[] Fill(Cell cell, Part part)
    {
        IEnumerable<PlanBox> lined =
            part == Part.Roof
                ? _silo.RoofOpenings.Where(opening => opening.Cell == cell).Select(opening => opening.Box)
                : _silo
                    .Columns.Where(column => column.UnderSlab && column.Position == cell.Centre)
                    .Select(column => PlanBox.Around(cell.Centre, column.Size, column.Size));
        PlanPolygon[] filled = [.. lined.Select(box => Lined(box, cell))];
        IEnumerable<PlanBox> mouths = part == Part.Slab ? _silo.Compartments[cell.Index].Mouths : [];
        PlanPolygon[] holes = [.. filled, .. mouths.Select(box => Lined(box, cell))];
        List<PlanPolygon> bays = [_division.OutlineOf(Graph.LoopOf(cell))];
        foreach (Vec3[] beam in _silo.RoofBeams.Where(beam => part == Part.Roof && beam.Cell == cell).Select(PairsOf))
        {
            bays = [.. bays.SelectMany(bay => RoofBeamMesher.Split(bay, beam))];
        }

        return
        [
            .. bays.SelectMany(bay => Fill(bay, [.. holes.Where(hole => bay.DistanceFrom(hole.Centroid) < 0)])),
            .. filled.SelectMany(hole => Fill(hole, [])),
        ];
    }

    /// <summary>The nearer a rectangle is to the walls, the finer its sides are divided.</summary>
    private PlanPolygon Lined(PlanBox box, Cell cell)
    {
        double room = -box.Corners.Max(_division.OutlineOf(Graph.LoopOf(cell)).DistanceFrom);
        bool isMouth = _silo.Compartments[cell.Index].Mouths.Contains(box);
        return Divided(
            box,
            isMouth
                ? Math.Min(PairSize, Math.Min(box.SizeX, box.SizeY) / 4)
                : Math.Clamp(room, PairSize / 8, PairSize / 2)
        );
    }

    /// <summary>The ends of a beam's pairs of elements, from a node of the wall to another.</summary>
    private Vec3[] PairsOf(RoofBeam beam)
    {
        ImmutableArray<Vec3> wall = _division.OutlineOf(Graph.LoopOf(beam.Cell)).Corners;
        Vec3 Nearest(Vec3 end) => wall.MinBy(node => (node - end).Length);
        (Vec3 from, Vec3 to) = (Nearest(beam.Line.Start), Nearest(beam.Line.End));
        int count = Math.Max(4, _division.Pairs.CountOver(beam.Line.Length));
        return [.. Enumerable.Range(0, count).Select(n => Plan.Lerp(from, to, (double)n / count)), to];
    }

    private Quad<Vec3>[] Fill(PlanPolygon outline, PlanPolygon[] holes) =>
        [.. new FreeGrid(outline, holes, PairSize).Quads().Select(quad => quad.Map(_division.OntoArcs))];
}
