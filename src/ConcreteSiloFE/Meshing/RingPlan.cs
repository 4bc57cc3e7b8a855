using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>A plan of equal rings on a square lattice, divided for the mesh.</summary>
internal sealed class RingPlan(MeshDraft draft) : IPlanDivision
{
    private readonly SiloGeometry _silo = draft.Silo;
    private readonly RingDivision _ring = new(draft.Silo, draft.Spacing);

    public IEnumerable<WallLine> WallLines() =>
        _silo.Rings.Select(wall =>
        {
            Cell cell = wall.Owner;
            double[] joints =
            [
                .. Sides
                    .All.Where(side => _silo.Graph.Neighbour(cell, side) is not null)
                    .Select(side => Along(side.Angle())),
            ];
            (double period, double half) = (Along(360), Along(_ring.Angle(_ring.JointElements)));
            double Clearance(double thickness, double x)
            {
                double nearest = double.PositiveInfinity;
                foreach (double joint in joints)
                {
                    nearest = Math.Min(nearest, Math.Abs(Math.IEEERemainder(x - joint, period)) - half);
                }

                return nearest;
            }

            return new WallLine(
                wall,
                [.. Enumerable.Range(0, _ring.Count).Select(position => Segment(cell, position))],
                Clearance
            );
        });

    public void AddJoints(ImmutableArray<WallRow> rows)
    {
        foreach (Joint joint in _silo.Joints)
        {
            JointLine LineAt(int position) =>
                new(
                    _ring.Point(joint.First, position),
                    _ring.Point(joint.Second, _ring.Mirrored(position, joint.Side))
                );
            IEnumerable<int> positions = Enumerable.Range(
                _ring.PositionOf(joint.Side) - _ring.JointElements,
                (2 * _ring.JointElements) + 1
            );
            JointMesher.Add(
                draft,
                joint,
                [.. positions.Select(LineAt)],
                rows,
                (
                    _silo.IntersticeAfter(joint.First, joint.Side.Opposite().Next()),
                    _silo.IntersticeAfter(joint.First, joint.Side)
                )
            );
        }
    }

    public IEnumerable<FlatPiece> Decks(Part part)
    {
        var interstices = new IntersticeGrids(_silo, _ring, draft.Spacing);
        bool roof = part == Part.Roof;
        foreach (Cell cell in _silo.Cells.Where(cell => roof || _silo.Compartments[cell.Index].Hopper is null))
        {
            Compartment owner = _silo.Compartments[cell.Index];
            if (roof || owner.Cone is null)
            {
                yield return new FlatPiece(owner, [.. Disc(cell.Centre, _ring.Loop(cell), part, cell)]);
            }
            else if (owner.Cone.HasRingSlab)
            {
                yield return new FlatPiece(
                    owner,
                    [.. Grids.Ring(_ring.Loop(cell), BaseOf(owner), _ring.Radius - owner.Cone.Radius, draft.Spacing)]
                );
            }
        }

        foreach (Compartment interstice in _silo.Interstices)
        {
            IEnumerable<Quad<Vec3>> middle = roof || interstice.Hopper is null ? interstices.Middle(interstice) : [];
            yield return new FlatPiece(interstice, [.. middle, .. interstices.Arms(interstice)]);
        }

        // Under the product, a strip inside the joint ties the slabs of the interstices to both walls.
        if (!_silo.Joints.IsEmpty && (roof || _silo.Interstices.Any()))
        {
            yield return new FlatPiece(null, [.. _silo.Joints.SelectMany(interstices.Strip)]);
        }
    }

    public IEnumerable<Vec3[]> HopperFaces(Compartment compartment, Vec3 centre) =>
        compartment.Shape == CompartmentShape.Interstice
            ? new IntersticeGrids(_silo, _ring, draft.Spacing).MiddleSides(compartment)
            :
            [
                [.. BaseOf(compartment), BaseOf(compartment)[0]],
            ];

    public IEnumerable<Quad<Vec3>[]> RaftBays(Raft raft)
    {
        PlanBox centres = PlanBox.Around(_silo.Cells.Select(cell => cell.Centre));
        List<Quad<Vec3>> outside = [];
        for (int row = 0; row <= Math.Round(centres.SizeY / _ring.Pitch); row++)
        {
            for (int column = 0; column <= Math.Round(centres.SizeX / _ring.Pitch); column++)
            {
                var place = new Vec3(centres.MinX + (column * _ring.Pitch), centres.MinY + (row * _ring.Pitch), 0);
                Cell? cell = _silo.Cells.FirstOrDefault(cell => (cell.Centre - place).Length < PlanGraph.Tolerance);
                Vec3 centre = cell?.Centre ?? place;
                Vec3[] wall = cell is null ? _ring.Circle(centre, _ring.InnerRadius) : _ring.Loop(cell);
                yield return [.. Disc(centre, wall, Part.Raft, cell)];
                outside.AddRange(Annulus(centre, wall, raft));
            }
        }

        yield return [.. outside, .. raft.IsRound ? [] : Border(centres.Grown(_ring.Pitch / 2), raft.Box)];
    }

    private Vec3[] BaseOf(Compartment cell) =>
        cell.Cone is { HasRingSlab: true } cone
            ? _ring.Circle(cell.Centre, cone.Radius)
            : _ring.Loop(_silo.Cells[cell.Index]);

    private double Along(double angle) => _ring.Radius * double.DegreesToRadians(angle);

    private WallSegment Segment(Cell cell, int position)
    {
        (double from, double step) = (_ring.Angle(position), _ring.Step(position));
        Side? joint = _ring.JointAt(cell, position);
        Compartment? beyond = joint is { } side
            ? _silo.Compartments[_silo.Graph.Neighbour(cell, side)!.Index]
            : _silo.IntersticeAfter(cell, (Side)(position / (_ring.Count / 4)));
        double limit = joint is { } towards ? _ring.ToMidPlane(from + (step / 2), towards) : double.PositiveInfinity;
        (Vec3 first, Vec3 second, double radians) = (
            _ring.Radial(position),
            _ring.Radial(position + 1),
            double.DegreesToRadians(step)
        );
        WallFace Face(double radius) =>
            new(cell.Centre + (radius * first), cell.Centre + (radius * second), radius * radians);
        WallSection Section(double thickness)
        {
            double inner = _ring.Radius - (thickness / 2);
            double outer = Math.Min(_ring.Radius + (thickness / 2), limit);

            // A polygon's hoop force is the pressure times its apothem; the scale makes that the inner radius.
            WallFace inside = Face(inner) with { PushScale = 1 / _ring.ChordRatio };
            return new WallSection(
                outer - inner,
                ((outer * outer) - (inner * inner)) * radians / 2,
                inside,
                Face(outer)
            );
        }

        return new WallSegment(
            _ring.Point(cell, position),
            _ring.Point(cell, position + 1),
            Along(from),
            Along(from + step),
            beyond,
            joint is not null,
            Section
        );
    }

    /// <summary>Half the side of the columns under the walls, where they touch this part.</summary>
    private double ColumnReach(Part part) =>
        part == Part.Roof
            ? 0
            : _silo.Columns.Where(column => column.UnderWall).Select(column => column.Size / 2).FirstOrDefault();

    private IEnumerable<Quad<Vec3>> Disc(Vec3 centre, Vec3[] wall, Part part, Cell? cell)
    {
        PlanBox[] lined =
            part == Part.Roof
                ? [.. _silo.RoofOpenings.Where(opening => opening.Cell == cell).Select(opening => opening.Box)]
                :
                [
                    .. _silo
                        .Columns.Where(column => column.UnderSlab && column.Position == centre)
                        .Select(column => PlanBox.Around(centre, column.Size, column.Size)),
                ];
        if (part == Part.Roof && _silo.RoofCone is { } cone)
        {
            Vec3[] crown = _ring.Circle(centre, cone.CrownRadius);
            return Grids
                .Ring(wall, crown, cone.Radius - cone.CrownRadius, draft.Spacing)
                .Concat(DiscGrid.Quads(centre, crown, lined, draft.Spacing));
        }

        double inset = ColumnReach(part);
        if (inset < _silo.WallThickness / 2)
        {
            return DiscGrid.Quads(centre, wall, lined, draft.Spacing);
        }

        Vec3[] inner = _ring.Circle(centre, _ring.Radius - inset);
        return Grids.Between(wall, inner, draft.Spacing).Concat(DiscGrid.Quads(centre, inner, lined, draft.Spacing));
    }

    private IEnumerable<Quad<Vec3>> Annulus(Vec3 centre, Vec3[] wall, Raft raft)
    {
        double room = (raft.IsRound ? raft.Box.SizeX : _ring.Pitch) / 2;
        Vec3[] edge = raft.IsRound
            ? _ring.Circle(centre, room)
            :
            [
                .. Enumerable
                    .Range(0, _ring.Count)
                    .Select(position =>
                        ClearOfWalls(centre + Plan.OnRectangle(2 * room, 2 * room, _ring.Angle(position)).Offset)
                    ),
            ];
        double outset = ColumnReach(Part.Raft);
        if (outset == 0 || _ring.Radius + outset > room - (2 * Spacing.Snap))
        {
            return Grids.Between(wall, edge, draft.Spacing);
        }

        Vec3[] outer = _ring.Circle(centre, _ring.Radius + outset);
        return Grids.Between(wall, outer, draft.Spacing).Concat(Grids.Between(outer, edge, draft.Spacing));
    }

    private IEnumerable<Quad<Vec3>> Border(PlanBox tiles, PlanBox raft)
    {
        double pitch = _ring.Pitch;
        double[] Lines(double outerMin, double min, double max, double outerMax) =>
            [
                .. draft.Spacing.Lines([outerMin, min])[..^1],
                .. from tile in Enumerable.Range(0, (int)Math.Round((max - min) / pitch))
                from position in Enumerable.Range(-_ring.Count / 8, _ring.Count / 4)
                select min + (pitch * (tile + 0.5 + (Degrees.Tan(_ring.Angle(position)) / 2))),
                .. draft.Spacing.Lines([max, outerMax]),
            ];
        return Grids
            .Tensor(
                Lines(raft.MinX, tiles.MinX, tiles.MaxX, raft.MaxX),
                Lines(raft.MinY, tiles.MinY, tiles.MaxY, raft.MaxY)
            )
            .Where(quad => !tiles.Contains(quad.At(0.5, 0.5)))
            .Select(quad => quad.Map(ClearOfWalls));
    }

    /// <summary>
    /// At the closest pitch, the square round a cell touches its wall on a side with no joint. There it bulges out.
    /// </summary>
    private Vec3 ClearOfWalls(Vec3 point)
    {
        double half = _ring.Pitch / 2;
        double bulge = _ring.Radius + (_silo.WallThickness / 4) - half;
        foreach (Cell cell in bulge > 0 ? _silo.Cells : [])
        {
            foreach (Side side in Sides.All)
            {
                double along = Math.Abs((point - cell.Centre).Dot(side.Next().Normal()));
                if (
                    Math.Abs((point - cell.Centre).Dot(side.Normal()) - half) < 1e-6
                    && along < half
                    && _silo.Graph.Neighbour(cell, side) is null
                )
                {
                    return point + (bulge * (1 - (along / half)) * side.Normal());
                }
            }
        }

        return point;
    }
}
