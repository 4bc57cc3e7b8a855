using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.En1992.Members;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Meshing;
using ConcreteSiloFE.Messages;
using static System.FormattableString;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>The bars of columns and of ring and edge beams. The views are elevations, with v as the level.</summary>
internal static class CageBars
{
    /// <summary>
    /// Column links close up to this share of their spacing at the ends and at laps (EN 1992-1-1, 9.5.3(4)).
    /// </summary>
    private const double ClosedUp = 0.6;

    public static IEnumerable<Member> Columns(DetailingJob job) =>
        job.Members.Columns.SelectMany(bars => bars.Columns.Select(column => Column(job, column, bars.Cage)));

    public static IEnumerable<Member> Beams(DetailingJob job) =>
        job.Members.Beams.SelectMany(bars => bars.Runs.Select(run => Beam(job, run, bars.Cage)));

    /// <summary>The centres of the longitudinal bars in the section, in metres from its middle.</summary>
    public static IEnumerable<ViewPoint> Centres(Cage cage) =>
        from row in Enumerable.Range(0, cage.BarsDown)
        from place in Enumerable.Range(0, cage.BarsAcross)
        where row == 0 || row == cage.BarsDown - 1 || place == 0 || place == cage.BarsAcross - 1
        select new ViewPoint(
            (cage.AxisDistance + (place * cage.Pitch) - (cage.Width / 2)).ToMetres(),
            (cage.AxisDistance + (row * cage.Turned.Pitch) - (cage.Depth / 2)).ToMetres()
        );

    private static Member Column(DetailingJob job, SupportColumn column, Cage cage)
    {
        SiloGeometry silo = job.Silo;
        int diameter = Bending.Up(cage.Diameter, 1);
        double lap = job.ColumnLap(diameter);
        double head =
            silo.FootLevel + (column.UnderSlab ? (silo.BottomThickness ?? 0) / 2 : silo.FootLevel - job.SoffitLevel);
        double top = head - cage.AxisDistance.ToMetres();
        double half = column.Size / 2;
        (double depth, BarEnd foot) = Footing.Anchor(job, diameter);
        double[] places = [.. Centres(cage).Select(centre => centre.U)];
        IEnumerable<BarGroup> Upright(BarRole role, Phrase note, double drawnAt, Run run, IEnumerable<double> at) =>
            Together(
                new BarLayout(ViewAxis.V, role, BarFace.None, new Spaced(diameter, 0)) { Note = note },
                job.Cutter.Cut(run),
                [.. at],
                drawnAt
            );

        var main = new Run(0, top, diameter, lap)
        {
            End = new BarEnd(Math.Min(lap, (cage.Width - (2 * cage.AxisDistance)).ToMetres())),
        };
        List<BarGroup> groups =
        [
            .. Upright(
                BarRole.Starter,
                Phrase.Of($"starters"),
                places.Max(),
                new Run(-depth, Math.Min(lap, top), diameter, lap) { Start = foot },
                places
            ),
            .. Upright(BarRole.Longitudinal, Phrase.Of($"bent inwards at the head"), places.Min(), main, places),
        ];
        if (column.UnderWall)
        {
            double bottom = Math.Max(0, silo.FootLevel - lap);
            var dowel = new Run(bottom, bottom + Cutter.Up(silo.FootLevel + lap - bottom), diameter, lap);
            groups.AddRange(
                Upright(
                    BarRole.Dowel,
                    Phrase.Of($"into the wall"),
                    0,
                    dowel,
                    Spaced.Evenly(places.Min(), places.Max(), 2 * cage.BarsAcross)
                )
            );
        }

        job.Notices.Add(
            Notice.NotChecked(
                Omission.ColumnHeads,
                $"""
                The column heads are detailed by rule, with bent bars and dowels into the wall.
                Their strength as joints is not checked.
                """
            )
        );
        double lower = job.Cutter.Cut(main).Length > 1 ? top : Math.Min(top, Math.Max(column.Size, lap));
        double soffit = job.SoffitLevel - (silo.FrameBeam?.Depth ?? 0);
        double upper = Math.Max(lower, Math.Min(soffit - column.Size, silo.FootLevel - lap));
        (double From, double To, double Share)[] lengths =
        [
            (0, lower, ClosedUp),
            (lower, upper, 1),
            (upper, top, ClosedUp),
        ];
        foreach ((double from, double to, double share) in lengths.Where(part => part.To > part.From))
        {
            int spacing = Bending.Down(share * cage.LinkSpacing, 5);
            groups.AddRange(
                Links(
                    job,
                    cage,
                    ViewAxis.U,
                    new ViewBox(-half, from, half, to),
                    spacing,
                    new Place(Component.Column, column.Name)
                )
            );
        }

        var view = new MemberView(Phrase.Of($"elevation"), [new ViewBox(-half, 0, half, head).Corners], [.. groups]);
        return new Member("Column", MemberKind.Column, [Invariant($"{column.Index + 1}")], [view]) { Cage = cage };
    }

    private static Member Beam(DetailingJob job, BeamRun run, Cage cage)
    {
        SiloGeometry silo = job.Silo;
        string place = run.Roof?.Name ?? run.Wall.Name;
        double level = run.Roof is { } roof
            ? silo.TopLevel + ((silo.RoofThickness!.Value - roof.Depth) / 2)
            : silo.BeamLevel;
        double length = run.Wall.Length;
        var box = new ViewBox(0, level - (cage.Depth / 2000), length, level + (cage.Depth / 2000));
        ViewPoint[] centres = [.. Centres(cage)];
        double highest = centres.Max(centre => centre.V);
        BarFace FaceOf(ViewPoint centre) =>
            Math.Abs(centre.V) < highest - 1e-9 ? BarFace.Each
            : centre.V > 0 ? BarFace.Top
            : BarFace.Bottom;

        List<BarGroup> groups = [];
        foreach (IGrouping<BarFace, ViewPoint> face in centres.GroupBy(FaceOf))
        {
            var layer = new BarLayout(
                ViewAxis.U,
                BarRole.Longitudinal,
                face.Key,
                new Spaced(Bending.Up(cage.Diameter, 1), 0)
            );
            LaidRow[] rows =
            [
                .. face.Select((centre, i) => new LaidRow(level + centre.V, Lengthwise(job, run, cage, centre.U, i))),
            ];
            var pattern = new BarPattern(
                [layer.Gather(rows[..1]).First().Pattern.Spreads[0] with { Lines = rows.Length }],
                face.Key == BarFace.Each ? Phrase.Of($"sides") : null
            );
            groups.AddRange(layer.Gather(rows).Select(group => group with { Pattern = pattern }));
        }

        groups.AddRange(
            Links(job, cage, ViewAxis.V, box, Bending.Down(cage.LinkSpacing, 1), new Place(Component.Beam, place))
        );
        var view = new MemberView(Phrase.Of($"elevation"), [box.Corners], [.. groups]) { Period = run.Wall.Period };
        return new Member(run.Roof is null ? "Beam" : "Roof beam", MemberKind.Beam, [place], [view]) { Cage = cage };
    }

    private static CutBar[] Lengthwise(DetailingJob job, BeamRun run, Cage cage, double outwards, int index)
    {
        SiloGeometry silo = job.Silo;
        int diameter = Bending.Up(cage.Diameter, 1);
        double lap = job.Lap(diameter, goodBond: false);
        if (run.Wall is RingWall ring)
        {
            double radius = ring.Radius + outwards;
            (int count, double length) = job.Cutter.Ring(radius, diameter, lap);
            BarShape shape = Cutter.Arc(diameter, length, radius);
            IEnumerable<double> starts = Enumerable
                .Range(0, count)
                .Select(i => (i + (index % 2 / 2.0)) * 2 * Math.PI * ring.Radius / count);
            return [.. starts.Select(start => new CutBar(shape, start, start + (length * ring.Radius / radius)))];
        }

        if (run.Roof is { } beam)
        {
            // The bars reach the far side of each wall, and turn there within the depth of the beam.
            double inWall =
                (silo.Graph.WallsRound(beam.Cell).Min(each => silo.ThicknessOf(each, silo.TopLevel)) / 2)
                - (cage.Cover + (2 * diameter)).ToMetres();
            var hook = new BarEnd(Math.Min(lap, (cage.Depth - (2 * cage.AxisDistance)).ToMetres()));
            return job.Cutter.Cut(
                new Run(-inWall, beam.Line.Length + inWall, diameter, lap) { Start = hook, End = hook },
                index % 2 == 1
            );
        }

        var wall = (OpenWall)run.Wall;
        double halfColumn = silo.Columns.Select(column => column.Size / 2).FirstOrDefault();
        (double Beyond, BarEnd End) At(Fem.Vec3 end) =>
            silo.Graph.CornerAt(end).CarriesOn(wall)
                ? (
                    Cutter.Up(Math.Max(lap / 2, job.AnchorageOf(diameter, goodBond: false) - halfColumn) + 0.025),
                    default
                )
                : (
                    ((cage.Width / 2) - cage.Cover - cage.LinkDiameter).ToMetres(),
                    new BarEnd(Math.Min(lap, wall.Length / 2), silo.Graph.CornerAt(end).After(wall).Turn)
                );
        ((double before, BarEnd first), (double after, BarEnd last)) = (At(wall.Start), At(wall.End));
        var line = new Run(-before, wall.Length + after, diameter, lap) { Start = first, End = last };
        return wall is ArcWall
            ? new ArcRows(job.Cutter, wall.Curve, outwards).Cut(line, index % 2 == 1)
            : job.Cutter.Cut(line, index % 2 == 1);
    }

    /// <summary>The same bars at several places, called out together and drawn once.</summary>
    private static IEnumerable<BarGroup> Together(BarLayout layer, CutBar[] pieces, double[] places, double drawnAt)
    {
        Spread spread = layer.Gather([new LaidRow(drawnAt, pieces)]).First().Pattern.Spreads[0];
        var pattern = new BarPattern([spread with { Lines = places.Length }], layer.Note);
        return layer
            .Gather(places.Select(at => new LaidRow(at, pieces)))
            .Select(group => group with { Pattern = pattern });
    }

    /// <summary>
    /// At each spacing a closed link, with ends long enough for torsion (9.2.3), and the single legs inside it.
    /// </summary>
    private static IEnumerable<BarGroup> Links(
        DetailingJob job,
        Cage cage,
        ViewAxis axis,
        ViewBox box,
        int spacing,
        Place member
    )
    {
        var bars = new Spaced(Bending.Up(cage.LinkDiameter, 1), spacing);
        (double width, double depth) = (cage.Width - (2 * cage.Cover), cage.Depth - (2 * cage.Cover));
        double end =
            axis == ViewAxis.V
                ? Math.Min(job.AnchorageOf(bars.Diameter, goodBond: true).ToMillimetres(), Math.Min(width, depth))
                : 0;
        BarShape[] shapes =
        [
            BarShape.Link(bars.Diameter, width, depth, end),
            .. Enumerable
                .Range(2, cage.LegsAcross - 2)
                .Select(_ => SmallBars.Leg(job, bars.Diameter, depth.ToMetres(), member)),
            .. Enumerable
                .Range(2, cage.LegsDown - 2)
                .Select(_ => SmallBars.Leg(job, bars.Diameter, width.ToMetres(), member)),
        ];
        Reach across = box.Grown(-cage.Cover.ToMetres()).Along(axis);
        CutBar[] pieces = [.. shapes.Select(shape => new CutBar(shape, across.From, across.To))];
        IEnumerable<LaidRow> rows = bars.Across(box.Across(axis).From, box.Across(axis).To)
            .Select(at => new LaidRow(at, pieces));
        return new BarLayout(axis, BarRole.Link, BarFace.None, bars)
        {
            Note = Phrase.Of($"links"),
            DrawnAt = 0.6,
        }.Gather(rows);
    }
}
