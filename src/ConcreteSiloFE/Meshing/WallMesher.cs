using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>Raises walls from their lines in plan, with their openings and their loaded faces.</summary>
internal sealed class WallMesher(MeshDraft draft)
{
    /// <summary>How far a corner reaches along the wall, as a multiple of the distance to be kept from it.</summary>
    private const double CornerReach = 3;

    private readonly SiloGeometry _silo = draft.Silo;
    private readonly int _lifts = draft.Silo.WallLevels.Length;

    /// <summary>The rows of elements, the same for every wall.</summary>
    public ImmutableArray<WallRow> Rows { get; } = RowsOf(draft.Silo, draft.Spacing);

    public void Add(WallLine line)
    {
        WallOpening[] openings = [.. _silo.WallOpenings.Where(opening => opening.Wall == line.Wall)];
        foreach (IGrouping<Part, WallRow> rows in Rows.GroupBy(row => row.Part))
        {
            (double low, double high) = FacesOf(rows.Key);
            double thinnest = rows.Min(row => row.Thickness);
            Panel panel = draft.AddPanel(index => new Panel(index, rows.Key, _silo.Compartments[line.Wall.Owner.Index])
            {
                Wall = line.Wall,
                Side = line.Wall.OnSide,
                Period = line.Wall.Period,
                Clearance = chart =>
                    Math.Min(line.Clearance(thinnest, chart.X), Math.Min(chart.Y - low, high - chart.Y)),
                OutOfCorner = (chart, distance) =>
                    line.Clearance(thinnest, chart.X) < CornerReach * distance && high - low > 2 * distance
                        ? chart with
                        {
                            Y = Math.Clamp(chart.Y, low + distance, high - distance),
                        }
                        : chart,
            });
            List<(WallRow Row, WallSegment Segment)> pieces =
            [
                .. rows.SelectMany(_ => line.Segments, (row, segment) => (row, segment)),
            ];
            foreach (
                (WallRow row, WallSegment segment) in pieces.Where(piece =>
                    !openings.Any(hole => IsIn(hole, line, piece.Row, piece.Segment))
                )
            )
            {
                AddShell(panel, row, segment);
            }

            // Doors are shut, so their frames carry what presses on them.
            foreach ((WallRow row, WallSegment segment) in pieces)
            {
                AddFaces(panel, row, segment);
            }
        }
    }

    private static ImmutableArray<WallRow> RowsOf(SiloGeometry silo, Spacing spacing)
    {
        double[] openings = [.. silo.WallOpenings.SelectMany(opening => new[] { opening.Sill, opening.Head })];
        List<FineLine> fine =
        [
            .. silo.WallLevels.Select(spacing.Edge),
            .. openings.Select(level => spacing.FreeEdge(level, silo.WallThicknessAt(level))),
        ];
        if (!silo.HasRoof && !silo.Joints.IsEmpty)
        {
            // The hoop force peaks sharply where a joint ends at a free top.
            fine.Add(spacing.FreeEdge(silo.TopLevel, silo.WallThicknessAt(silo.TopLevel) / 2));
        }

        double[] levels = spacing.Lines([.. silo.WallLevels, .. openings, .. BandLevels.OfWalls(silo)], fine);
        return
        [
            .. levels.Zip(levels.Skip(1), (low, high) =>
                new WallRow(
                    low,
                    high,
                    low < silo.FootLevel ? Part.Support : Part.Wall,
                    silo.WallThicknessAt(low),
                    silo.WallLevels.Count(level => level <= low)
                )
            ),
        ];
    }

    private static bool IsIn(WallOpening opening, WallLine line, WallRow row, WallSegment segment)
    {
        double level = (row.Low + row.High) / 2;
        double apart = line.Wall.Between((segment.FromX + segment.ToX) / 2, opening.Along);
        return level > opening.Sill && level < opening.Head && apart < opening.Width / 2;
    }

    /// <summary>The levels of the faces of what holds a wall at its foot and its top.</summary>
    private (double Low, double High) FacesOf(Part part)
    {
        double junction = _silo.JunctionDepth / 2;
        return part == Part.Support
            ? (0, _silo.FootLevel - junction)
            : (
                _silo.FootLevel + junction,
                _silo.RoofThickness is { } roof ? _silo.TopLevel - (roof / 2) : double.PositiveInfinity
            );
    }

    private void AddShell(Panel panel, WallRow row, WallSegment segment)
    {
        WallSection section = segment.Section(row.Thickness);
        Quad<Vec3> corners = WallFace.Upright(segment.From, segment.To, row.Low, row.High);
        var chart = new Quad<Vec3>(
            new(segment.FromX, row.Low, 0),
            new(segment.ToX, row.Low, 0),
            new(segment.ToX, row.High, 0),
            new(segment.FromX, row.High, 0)
        );
        bool stores = row.Part == Part.Wall;
        double liner = _silo.Liner?.Covers(panel.Wall, (row.Low + row.High) / 2) == true ? _silo.Liner.Thickness : 0;
        var place = new ShellPlace(panel, stores ? panel.Owner : null, stores ? segment.Beyond : null, segment.InJoint);
        draft.AddShell(
            place,
            corners,
            chart,
            section.Thickness + liner,
            segment.Direction,
            segment.Outward,
            (2 * (row.Lift + (segment.Stretch * _lifts))) + (segment.InJoint ? 1 : 0)
        );

        Quad<int> nodes = corners.Map(draft.Node);

        // Buttresses add their weight and mass all round the wall, and no stiffness.
        double buttresses = _silo.Tendons.Sum(path => path.ButtressConcrete(panel.Wall!, row.Low, row.High));
        double added = buttresses + (liner * (row.High - row.Low));
        double volume = (section.PlanArea * (row.High - row.Low)) + (added * (segment.ToX - segment.FromX));
        draft.AddConcrete(row.Part, nodes, corners, volume);
        if (row == Rows[0])
        {
            draft.WallBase.Split(nodes.A, nodes.B, section.PlanArea);
        }

        if (row == Rows[^1])
        {
            draft.TopEdge.Split(nodes.C, nodes.D, segment.ToX - segment.FromX);
        }
    }

    private void AddFaces(Panel panel, WallRow row, WallSegment segment)
    {
        WallSection section = segment.Section(row.Thickness);
        Quad<int> nodes = draft.Carriers(panel, WallFace.Upright(segment.From, segment.To, row.Low, row.High));
        Compartment owner = panel.Owner!;
        if (row.Part == Part.Wall && section.Inside.IsExposed)
        {
            draft
                .Wetted[owner.Index]
                .Walls.Add(section.Inside.Between(row.Low, row.High, nodes, segment.Outward, owner.Centre));
        }

        if (!segment.InJoint && section.Outside.IsExposed)
        {
            row.AddOuterFace(draft, section.Outside, nodes, -segment.Outward, segment.Beyond, owner.Centre);
        }
    }
}

/// <param name="Lift">Counts the changes of thickness and the junctions below it.</param>
internal sealed record WallRow(double Low, double High, Part Part, double Thickness, int Lift)
{
    /// <summary>Gives a face to the compartment beyond it, or else to the wind.</summary>
    public void AddOuterFace(
        MeshDraft draft,
        WallFace face,
        Quad<int> nodes,
        Vec3 intoConcrete,
        Compartment? beyond,
        Vec3 cellCentre
    )
    {
        if (beyond is null)
        {
            draft.Exterior.Add(face.Between(Low, High, nodes, intoConcrete, cellCentre));
        }
        else if (Part == Part.Wall)
        {
            draft.Wetted[beyond.Index].Walls.Add(face.Between(Low, High, nodes, intoConcrete, beyond.Centre));
        }
    }
}
