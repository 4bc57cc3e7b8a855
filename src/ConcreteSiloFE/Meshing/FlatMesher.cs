using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Fem.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>Makes the roof, the flat bottoms and the raft from their grids in plan.</summary>
internal sealed class FlatMesher(MeshDraft draft)
{
    /// <summary>The ground's horizontal stiffness under a raft, as a share of the vertical.</summary>
    public const double HorizontalSubgradeShare = 0.5;

    private const int WetSamples = 8;

    private readonly SiloGeometry _silo = draft.Silo;

    public void AddRoof(IEnumerable<FlatPiece> pieces, IEnumerable<WallLine> walls, double thickness)
    {
        double wall = _silo.WallThicknessAt(_silo.TopLevel);
        foreach (FlatPiece piece in pieces)
        {
            Panel panel = NewPanel(Part.Roof, piece, wall, []);
            Quad<Vec3>[] quads = [.. piece.Quads.Select(quad => quad.Map(OnRoof))];
            foreach (
                Quad<Vec3> quad in quads.Where(quad =>
                    !_silo.RoofOpenings.Any(opening => opening.Box.Contains(quad.At(0.5, 0.5)))
                )
            )
            {
                AddShell(
                    new ShellPlace(panel, piece.Owner, null, piece.Owner is null),
                    quad,
                    thickness,
                    RoofPatchOf(quad, piece.Owner)
                );
                draft.AddConcrete(Part.Roof, quad.Map(draft.Node), quad, quad.AreaVector().Length * thickness);
            }

            // Hatches are shut, so their frames carry what lies on them.
            draft.Roof.AddRange(
                quads.Select(quad =>
                    Level(draft.Carriers(panel, quad), quad, Math.Abs(quad.AreaVector().Z), piece.Owner)
                )
            );
        }

        AddEaves(walls, thickness);
    }

    /// <param name="thickness">Of their concrete.</param>
    public void AddEaves(IEnumerable<WallLine> walls, double thickness)
    {
        foreach (WallLine line in walls)
        {
            foreach (WallSegment segment in line.Segments.Where(segment => segment.Beyond is null))
            {
                AddEaves(line, segment, _silo.WallThicknessAt(_silo.TopLevel), thickness);
            }
        }
    }

    public void AddSlabs(IEnumerable<FlatPiece> pieces, double thickness)
    {
        double wall = Math.Min(_silo.WallThicknessAt(_silo.FootLevel), _silo.WallThicknessAt(_silo.WallBaseLevel));
        foreach (FlatPiece piece in pieces)
        {
            Panel panel = NewPanel(Part.Slab, piece, wall, _silo.Columns);
            Quad<Vec3>[] quads = At(piece.Quads, _silo.FootLevel);
            foreach (Quad<Vec3> quad in quads)
            {
                AddShell(new ShellPlace(panel, null, piece.Owner, piece.Owner is null), quad, thickness);
            }

            // Only what lies clear of the walls adds concrete.
            foreach (LoadedFace facet in piece.Owner is null ? [] : Wet(piece.Owner, quads))
            {
                draft.AddConcrete(Part.Slab, facet.Nodes, facet.Corners, facet.Area * thickness);
            }
        }
    }

    public void AddRaft(Raft raft, IReadOnlyList<Quad<Vec3>[]> bays)
    {
        bool underWalls = _silo.WallBaseLevel == 0;
        Quad<Vec3>[] all = [.. bays.SelectMany(bay => bay)];
        Panel panel = NewPanel(
            Part.Raft,
            new FlatPiece(null, all),
            underWalls ? _silo.WallThicknessAt(0) : null,
            _silo.Columns
        );
        double scale = raft.Area / all.Sum(quad => quad.AreaVector().Length);
        Compartment? Above(Quad<Vec3> quad) =>
            _silo.FootLevel == 0
                ? _silo.Compartments.FirstOrDefault(held => _silo.Holds(held, quad.At(0.5, 0.5)))
                : null;

        // A cell warms its whole bay, to the middle of its walls, so that the heated area does not hang on the mesh.
        Compartment?[] cells =
        [
            .. bays.Select(quads =>
                quads.Select(Above).FirstOrDefault(held => held is { Shape: not CompartmentShape.Interstice })
            ),
        ];
        foreach ((int bay, Quad<Vec3> quad) in bays.SelectMany((quads, bay) => quads.Select(quad => (bay, quad))))
        {
            Compartment? above = cells[bay] ?? Above(quad);
            AddShell(new ShellPlace(panel, null, above), quad, raft.Thickness, underWalls ? bay : 0);
            (Quad<int> nodes, Quad<double> shares, double area) = (
                quad.Map(draft.Node),
                quad.Shares(),
                scale * quad.AreaVector().Length
            );
            draft.AddConcrete(Part.Raft, nodes, quad, area * raft.Thickness);
            for (int corner = 0; corner < 4 && raft.Piles is null; corner++)
            {
                draft.Ground.Add(nodes[corner], shares[corner] * area);
            }
        }

        var stiffness = new Vec3(HorizontalSubgradeShare, HorizontalSubgradeShare, 1);
        draft.Springs.AddRange(
            draft.Ground.Shares.Select(ground => new Spring(
                ground.Node,
                raft.SubgradeModulus * ground.Share * stiffness
            ))
        );
        if (raft.Piles is { } piles)
        {
            PileMesher.Add(draft, raft, piles, all);
        }

        foreach (Compartment compartment in _silo.FootLevel == 0 ? _silo.Compartments : [])
        {
            Wet(compartment, all);
        }
    }

    private static Quad<Vec3>[] At(Quad<Vec3>[] quads, double level) =>
        [.. quads.Select(quad => quad.Map(corner => corner.At(level)))];

    private static LoadedFace Level(Quad<int> nodes, Quad<Vec3> corners, double area, Compartment? owner) =>
        new(nodes, corners, -area * Vec3.UnitZ, area, default, owner?.Centre ?? corners.At(0.5, 0.5).At(0));

    /// <summary>The nodes of the wall stay where they are.</summary>
    private Vec3 OnRoof(Vec3 point) =>
        point.At(
            _silo.TopLevel
                + (_silo.RoofCone is { } cone && !draft.HasNode(point.At(_silo.TopLevel)) ? cone.RiseAt(point) : 0)
        );

    /// <summary>The shear jumps at a beam, and the axes turn at the crown of a cone.</summary>
    private int RoofPatchOf(Quad<Vec3> quad, Compartment? owner)
    {
        Vec3 middle = quad.At(0.5, 0.5).At(0);
        return _silo.RoofCone is { } cone
            ? ((middle - cone.Centre).Length < cone.CrownRadius ? 1 : 0)
            : _silo.RoofBeams.Count(beam =>
                beam.Cell.Index == owner?.Index && beam.Line.DirectionAt(0).Cross(middle - beam.Line.Start).Z > 0
            );
    }

    private Panel NewPanel(Part part, FlatPiece piece, double? wallThickness, ImmutableArray<SupportColumn> columns)
    {
        PlanBox box = piece.Quads.Select(quad => quad.Bounds()).Aggregate((a, b) => a.Union(b));
        Func<Vec3, double> toWalls = wallThickness is { } thickness
            ? _silo.DistanceToWalls(thickness, box)
            : _ => double.PositiveInfinity;
        SupportColumn[] near = [.. columns.Where(column => box.Grown(column.Size).Contains(column.Position))];
        RoofBeam[] beams =
        [
            .. _silo.RoofBeams.Where(beam => part == Part.Roof && beam.Cell.Index == piece.Owner?.Index),
        ];
        double Clearance(Vec3 chart)
        {
            double nearest = toWalls(chart);
            foreach (RoofBeam beam in beams)
            {
                nearest = Math.Min(nearest, beam.Line.DistanceFrom(chart) - (beam.Width / 2));
            }

            foreach (SupportColumn column in near)
            {
                nearest = Math.Min(nearest, column.DistanceFrom(chart));
            }

            return nearest;
        }

        return draft.AddPanel(index => new Panel(index, part, piece.Owner)
        {
            IsInfill = piece.Owner is null && part != Part.Raft,
            Clearance = Clearance,
            WallClearance = toWalls,
        });
    }

    private void AddShell(ShellPlace place, Quad<Vec3> quad, double thickness, int patch = 0)
    {
        bool rigid = _silo
            .ColumnsOn(place.Panel.Part)
            .Any(column => quad.Corners().All(corner => column.DistanceFrom(corner) <= Spacing.Snap));
        Quad<Vec3> chart = quad.Map(corner => corner.At(0));
        draft.AddShell(place, quad, chart, thickness, Vec3.UnitX, Vec3.UnitZ, rigid ? PanelCell.Rigid : patch);
    }

    /// <summary>The strip of roof between a wall's mid-surface and its outer face rests on the wall.</summary>
    private void AddEaves(WallLine line, WallSegment segment, double wallThickness, double thickness)
    {
        WallFace face = segment.Section(wallThickness).Outside;
        if (face.Length > 0)
        {
            Quad<Vec3> corners = new Quad<Vec3>(segment.From, segment.To, face.To, face.From).Map(corner =>
                corner.At(_silo.TopLevel)
            );
            (int from, int to) = (draft.Node(corners.A), draft.Node(corners.B));
            double chord = (face.To - face.From).Length;
            double bulge = line.Wall is RingWall ring
                ? Math.Pow(chord, 3) / (6 * (2 * ring.OuterRadius(wallThickness)))
                : 0;
            LoadedFace facet = Level(
                new(from, to, to, from),
                corners,
                corners.AreaVector().Length + bulge,
                _silo.Compartments[line.Wall.Owner.Index]
            );
            draft.Roof.Add(facet);
            if (thickness > 0)
            {
                draft.AddConcrete(Part.Roof, facet.Nodes, corners, facet.Area * thickness);
            }
        }
    }

    /// <summary>Gives a compartment the parts of the elements that lie under its contents.</summary>
    private List<LoadedFace> Wet(Compartment compartment, Quad<Vec3>[] quads)
    {
        double WetArea(Quad<Vec3> quad)
        {
            int wet = 0;
            for (int n = 0; n < WetSamples * WetSamples; n++)
            {
                wet += _silo.Holds(
                    compartment,
                    quad.At(((n / WetSamples) + 0.5) / WetSamples, ((n % WetSamples) + 0.5) / WetSamples)
                )
                    ? 1
                    : 0;
            }

            return quad.AreaVector().Length * wet / (WetSamples * WetSamples);
        }

        PlanBox near = compartment.Bay.Grown(PlanGraph.Tolerance / 2);
        List<(Quad<Vec3> Quad, double Area)> pieces =
        [
            .. quads
                .Where(quad => near.Contains(quad.At(0.5, 0.5)))
                .Select(quad => (quad, area: WetArea(quad)))
                .Where(piece => piece.area > 0),
        ];
        double scale = compartment.FlatArea / pieces.Sum(piece => piece.Area);
        List<LoadedFace> facets =
        [
            .. pieces.Select(piece => Level(piece.Quad.Map(draft.Node), piece.Quad, scale * piece.Area, compartment)),
        ];
        draft.Wetted[compartment.Index].Flat.AddRange(facets);
        return facets;
    }
}
