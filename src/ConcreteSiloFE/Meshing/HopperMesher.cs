using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Meshing;

/// <summary>
/// Hangs a hopper from its top edge. Its mid-surface starts on the wall's and runs parallel to the inner face, which
/// takes the loads.
/// </summary>
/// <param name="centre">The middle of its top.</param>
internal sealed class HopperMesher(MeshDraft draft, Compartment compartment, Vec3 centre)
{
    /// <summary>The weight of a steel hopper over that of its plates.</summary>
    public const double WithStiffeners = 1.3;

    /// <summary>In kN/m³.</summary>
    private const double SteelWeight = 78.5;

    private const int SteelRows = 16;

    private readonly Hopper _hopper = compartment.Hopper!;

    /// <summary>Between the sizes of the mid-surface and the inner face, in plan.</summary>
    private readonly double _margin = compartment.Hopper!.HangsFromSlab
        ? 0
        : draft.Silo.ThicknessOf(compartment, draft.Silo.FootLevel);

    /// <summary>Of the faces of one hopper.</summary>
    private double PlanArea => (_hopper.TopArea - _hopper.OutletArea) / _hopper.Count;

    private bool IsCone => _hopper.Shape == HopperShape.Cone;

    public void Add(IReadOnlyList<Vec3[]> faces)
    {
        double slant = _hopper.Depth / Degrees.Cos(_hopper.HalfAngle);
        int bands = BandLevels.InHopper(_hopper);
        Spacing spacing = draft.Spacing;
        IEnumerable<double> limits = Enumerable.Range(0, bands + 1).Select(n => slant * n / bands);
        FineLine outlet = IsCone ? spacing.Edge(slant) : spacing.FreeEdge(slant, _hopper.Thickness);
        double[] rows = [.. spacing.Lines(limits, spacing.Edge(0), outlet).Select(x => x / slant)];
        List<HopperPiece> pieces = [.. faces.SelectMany(top => AddFace(top, rows))];

        // Chords cut a cone short; these scales restore its true area in plan and round the ring.
        double planScale = PlanArea / pieces.Sum(piece => Math.Abs(piece.Wetted.AreaVector().Z));
        double ringScale = IsCone
            ? Math.PI * _hopper.TopX / pieces.Where(piece => piece.Row == 0).Sum(piece => piece.TopLength)
            : 1;
        double rim = pieces.Where(piece => piece.Row == rows.Length - 2).Sum(piece => piece.BottomLength);
        FacesDraft wetted = draft.Wetted[compartment.Index];
        foreach (HopperPiece piece in pieces)
        {
            Quad<int> nodes = piece.Middle.Map(draft.Node);
            Vec3 area = piece.Wetted.AreaVector();
            Vec3 downhill = ((area.Unit.Z * area.Unit) - Vec3.UnitZ).Unit;
            wetted.Hopper.Add(
                new LoadedFace(
                    nodes,
                    piece.Wetted,
                    area with
                    {
                        Z = planScale * area.Z,
                    },
                    ringScale * area.Length,
                    downhill,
                    centre
                )
            );
            draft.AddConcrete(
                Part.Hopper,
                nodes,
                piece.Middle,
                ringScale * piece.Middle.AreaVector().Length * _hopper.Thickness
            );
            if (piece.Row == rows.Length - 2)
            {
                wetted.Rim.Split(nodes.A, nodes.B, piece.BottomLength / rim / _hopper.Count);
            }
        }
    }

    /// <summary>A steel hopper has faces that take loads, and no elements.</summary>
    /// <param name="carrierAt">The node of the concrete for each point of the top edges.</param>
    public void Hang(IReadOnlyList<Vec3[]> faces, Func<Vec3, int> carrierAt)
    {
        Dictionary<NodeKey, int> hangers = [];
        int Hanger(Vec3 top) =>
            hangers.TryGetValue(NodeKey.Of(top), out int node)
                ? node
                : hangers[NodeKey.Of(top)] = draft.NodeOnArm(carrierAt(top), Inner(top, 0));

        var rim = new Tally();
        List<(Quad<int> Nodes, Quad<Vec3> Corners)> pieces = [];
        foreach ((Vec3 from, Vec3 to) in faces.SelectMany(top => top.Zip(top.Skip(1))))
        {
            (int first, int second) = (Hanger(from), Hanger(to));
            rim.Split(first, second, (Inner(to, 0) - Inner(from, 0)).Length);
            for (int row = 0; row < SteelRows; row++)
            {
                (double high, double low) = ((double)row / SteelRows, (row + 1.0) / SteelRows);
                var corners = new Quad<Vec3>(Inner(from, low), Inner(to, low), Inner(to, high), Inner(from, high));
                pieces.Add((new(first, second, second, first), corners));
            }
        }

        NodeShare[] shares = [.. rim.Shares];
        double planScale = PlanArea / pieces.Sum(piece => -piece.Corners.AreaVector().Z);
        double ringScale = IsCone ? Math.PI * _hopper.TopX / shares.Sum(node => node.Share) : 1;
        foreach ((Quad<int> nodes, Quad<Vec3> corners) in pieces)
        {
            Vec3 area = corners.AreaVector();
            Vec3 downhill = ((area.Unit.Z * area.Unit) - Vec3.UnitZ).Unit;
            Vec3 push = area with { Z = planScale * area.Z };
            var face = new LoadedFace(nodes, corners, push, ringScale * area.Length, downhill, centre);
            draft.Wetted[compartment.Index].Hopper.Add(face with { Rim = shares });
            double weight = face.Area * _hopper.Thickness * SteelWeight * WithStiffeners;
            draft.LumpWeight(nodes.A, weight / 2);
            draft.LumpWeight(nodes.B, weight / 2);
        }
    }

    private List<HopperPiece> AddFace(Vec3[] top, double[] rows)
    {
        Vec3 along = IsCone ? Vec3.UnitY : (top[^1] - top[0]).Unit;
        Side side = Sides.Towards(along.Cross(Vec3.UnitZ));
        Vec3 fall = Middle(top[0], 1) - Middle(top[0], 0);
        double slant = IsCone
            ? _hopper.Depth / Degrees.Cos(_hopper.HalfAngle)
            : (fall - (fall.Dot(along) * along)).Length;
        double radius = (_hopper.TopX + _margin) / 2;
        Vec3 Chart(int n, double down) =>
            new(
                IsCone
                    ? radius * double.DegreesToRadians(Plan.AngleRound(top, n, centre))
                    : Middle(top[n], down).Dot(along),
                (1 - down) * slant,
                0
            );

        Panel panel = draft.AddPanel(index => new Panel(index, Part.Hopper, compartment)
        {
            Side = IsCone ? null : side,
            Period = IsCone ? 2 * Math.PI * radius : 0,
            Clearance = ClearanceOf(
                new Quad<Vec3>(Chart(0, 1), Chart(top.Length - 1, 1), Chart(top.Length - 1, 0), Chart(0, 0))
            ),
            HoopScale = y => IsCone ? double.Lerp((_hopper.OutletX + _margin) / 2 / radius, 1, y / slant) : 1,
        });
        List<HopperPiece> pieces = [];
        for (int row = 0; row < rows.Length - 1; row++)
        {
            for (int n = 0; n < top.Length - 1; n++)
            {
                var grid = new Quad<(int N, double Down)>(
                    (n, rows[row + 1]),
                    (n + 1, rows[row + 1]),
                    (n + 1, rows[row]),
                    (n, rows[row])
                );
                var piece = new HopperPiece(
                    row,
                    grid.Map(at => Middle(top[at.N], at.Down)),
                    grid.Map(at => Inner(top[at.N], at.Down))
                );
                draft.AddShell(
                    new ShellPlace(panel, compartment, null),
                    piece.Middle,
                    grid.Map(at => Chart(at.N, at.Down)),
                    _hopper.Thickness,
                    (piece.Middle.C - piece.Middle.D).Unit,
                    piece.Middle.AreaVector().Unit
                );
                pieces.Add(piece);
            }
        }

        return pieces;
    }

    /// <summary>
    /// The wall covers half its thickness of the top, and a fold at least a quarter of the hopper's own.
    /// </summary>
    private Func<Vec3, double> ClearanceOf(Quad<Vec3> face)
    {
        double top = face.C.Y - ((_margin > 0 ? _margin : _hopper.Thickness) / 2);
        (Vec3 left, Vec3 right) = ((face.D - face.A).Unit, (face.C - face.B).Unit);
        return IsCone
            ? chart => top - chart.Y
            : chart =>
                Math.Min(
                    top - chart.Y,
                    Math.Min((chart - face.A).Cross(left).Z, right.Cross(chart - face.B).Z) - (_hopper.Thickness / 4)
                );
    }

    private Vec3 Middle(Vec3 top, double down) => Plan.Lerp(top.At(draft.Silo.FootLevel), AtOutlet(top, _margin), down);

    private Vec3 Inner(Vec3 top, double down) =>
        Plan.Lerp((centre + Scaled(top, _hopper.TopX, _hopper.TopY)).At(draft.Silo.FootLevel), AtOutlet(top, 0), down);

    private Vec3 AtOutlet(Vec3 top, double margin) =>
        (centre + _hopper.Offset + Scaled(top, _hopper.OutletX + margin, _hopper.OutletY + margin)).At(
            draft.Silo.FootLevel - _hopper.Depth
        );

    /// <summary>The same point of a circle or rectangle of another size, from its centre.</summary>
    private Vec3 Scaled(Vec3 top, double sizeX, double sizeY)
    {
        Vec3 offset = top - centre;
        return IsCone
            ? sizeX / 2 * offset.Unit
            : new Vec3(offset.X * sizeX / (_hopper.TopX + _margin), offset.Y * sizeY / (_hopper.TopY + _margin), 0);
    }

    private sealed record HopperPiece(int Row, Quad<Vec3> Middle, Quad<Vec3> Wetted)
    {
        public double TopLength => (Wetted.C - Wetted.D).Length;

        public double BottomLength => (Wetted.B - Wetted.A).Length;
    }
}
