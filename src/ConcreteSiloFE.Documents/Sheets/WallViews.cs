using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using static System.FormattableString;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>The developed elevations of a wall, with its openings, sections and the stagger of its laps.</summary>
internal sealed class WallViews(Language language)
{
    private readonly BarPen pen = new(language);

    public IEnumerable<View> Of(SiloGeometry silo, Member wall)
    {
        Box bounds = BarPen.BoundsOf(wall.Views[0]);
        double scale = Math.Min(
            Scales.Fit(bounds.Width, bounds.Height, 215, 460, 25),
            Scales.Fit(bounds.Width, bounds.Height, 590, 200, 25)
        );
        IEnumerable<View> Placed(MemberView source) =>
            [
                Elevation(silo, wall, source, scale),
                .. new PlacingTable(language, wall, source, new Datums(language).OfWall(silo, wall, source)).Draw(),
            ];
        View[] details =
        [
            .. new WallSections(language).Of(silo, wall),
            .. wall.Views[0].Period > 0 ? Stagger(wall) : [new JointViews(language).Corner(silo, wall)],
            .. silo.IsLoneCylinder ? Array.Empty<View>() : [KeyPlan(silo, wall)],
        ];
        Array.ForEach(details, detail => detail.FillsGaps = true);
        return
        [
            .. wall.WholeViews.SelectMany(Placed),
            .. wall.OpeningViews.SelectMany(source => new OpeningViews(language, silo, wall, source).Draw()),
            .. details,
        ];
    }

    private View Elevation(SiloGeometry silo, Member wall, MemberView source, double scale)
    {
        string Remark(BarGroup[] groups) =>
            source.Period > 0 && groups is [{ Role: BarRole.Hoop } hoops] && hoops.Pattern.Spreads is [Spread only]
                ? language.Format($"{only.Drawn.Length} to a ring, {pen.Levels(groups)}")
                : pen.Levels(groups);

        // The table says where each run lies.
        MemberView shown = source with { Groups = [.. source.Groups.Select(group => group with { Where = null })] };
        View view = pen.Draw(wall, shown, scale, Remark);
        Box bounds = Box.Around(source.Outlines[0].Select(ViewPoints.ToXy));
        bool level = source.Groups.Any(group => group.Role == BarRole.Hoop);
        double[] limits = level
            ?
            [
                .. wall
                    .Bands.Runs(band => (band.HoopOuter, band.HoopInner, band.Thickness, band.Links))
                    .Select(run => run[0].From),
                bounds.Top,
            ]
            : [.. silo.WallLevels];
        foreach (double limit in limits)
        {
            view.Line(Layer.Zone, (0, limit), (bounds.Right, limit));
            view.Level((bounds.Right, limit));
        }

        view.Chain(limits, 0, -8, alongX: false);
        double lowest = Math.Min(
            bounds.Bottom,
            source.Groups.SelectMany(group => group.Lines).Min(line => line.From.V)
        );
        double under = ((bounds.Bottom - lowest) / view.Metres(1)) + 10;
        view.DimensionX(
            (0, bounds.Bottom),
            (bounds.Right, bounds.Bottom),
            -under,
            source.Period > 0
                ? language.Say("<> round the middle of the wall")
                : language.Say("<> between wall centres")
        );
        for (int quarter = 0; quarter <= 4 && source.Period > 0; quarter++)
        {
            Xy top = (quarter * bounds.Right / 4, bounds.Top + view.Metres(4));
            view.Line(Layer.Axis, (top.X, bounds.Bottom), top);
            view.Label(top, Invariant($"{90 * quarter}°"), shift: (0, 3));
        }

        if (level && source.Period > 0)
        {
            Junctions(view, silo, wall, bounds);
        }

        return view;
    }

    /// <summary>The joints of the cells that have this wall, and the walls that end against them.</summary>
    private void Junctions(View view, SiloGeometry silo, Member wall, Box bounds)
    {
        RingWall[] rings = [.. silo.Rings.Where(ring => wall.Places.Contains(ring.Name))];
        IEnumerable<(double At, double Half, string Label)> joints =
            from ring in rings
            from joint in silo.Graph.JointsOf(ring.Owner)
            let end = joint.EndAt(ring.Owner)
            select (ring.AlongAt(end.Facing), ring.AlongAt(end.HalfAngle), language.Say("joint"));
        IEnumerable<(double At, double Half, string Label)> tees =
            from ring in rings
            from tee in silo.Graph.TeesOn(ring)
            select (ring.AlongAt(tee.Position), silo.WallThickness / 2, language.Say("wall"));
        foreach (
            (double at, double half, string label) in joints.Concat(tees).DistinctBy(each => Math.Round(each.At, 2))
        )
        {
            double[] turns = [at - bounds.Right, at, at + bounds.Right];
            foreach (double middle in turns.Where(middle => middle + half > 0 && middle - half < bounds.Right))
            {
                view.Rectangle(
                    Layer.Hatch,
                    (Math.Max(0, middle - half), bounds.Bottom),
                    (Math.Min(bounds.Right, middle + half), bounds.Top)
                );
                view.Label((Math.Clamp(middle, 0, bounds.Right), bounds.Top + view.Metres(4)), label, shift: (0, 7));
            }

            view.Subtitle = language.Say("A joint is there only where the cell has a neighbour: see the key plan.");
        }
    }

    /// <summary>The block in plan, with the walls of this kind drawn heavy.</summary>
    private View KeyPlan(SiloGeometry silo, Member member)
    {
        double width = Math.Max(
            100,
            12 * silo.Outline.SizeX / silo.MainCells.Min(cell => silo.Graph.BayOf(cell).SizeX)
        );
        double height = 12 * ((silo.Outline.SizeY / silo.MainCells.Min(cell => silo.Graph.BayOf(cell).SizeY)) + 3);
        var view = new View(
            language.Say("KEY PLAN"),
            Scales.Fit(silo.Outline.SizeX, silo.Outline.SizeY, width, height, 100)
        );
        Layer LayerOf(string place) => member.Places.Contains(place) ? Layer.Bar : Layer.Hidden;
        foreach (Cell cell in silo.MainCells)
        {
            view.Label(cell.Centre.InPlan(), cell.Name);
            if (cell.IsRound)
            {
                view.Circle(LayerOf(cell.Name), cell.Centre.InPlan(), cell.SpanX / 2);
            }
        }

        foreach (StraightWall wall in silo.StraightWalls)
        {
            view.Line(LayerOf(wall.Name), wall.Start.InPlan(), wall.End.InPlan());
        }

        foreach (OpenWall wall in silo.Walls.OfType<OpenWall>().Where(wall => member.Places.Contains(wall.Name)))
        {
            Xy middle = wall.At(wall.Length / 2).InPlan();
            Xy way = wall.At(0.51 * wall.Length).InPlan() - middle;
            view.Add(Triangle.Arrowhead(Layer.Bar, view.OnPaper(middle) + (2 * way.Unit), way, 4));
            view.Subtitle = language.Format($"x runs as the arrow does, and the outer face is on its right.");
        }

        foreach (ArcWall wall in silo.Walls.OfType<ArcWall>())
        {
            PlanCurve arc = wall.Curve.Sweep > 0 ? wall.Curve : wall.Curve.Reversed;
            double from = Plan.AngleOf(arc.Start - arc.Centre);
            view.Arc(LayerOf(wall.Name), arc.Centre.InPlan(), arc.Radius, from, from + arc.Sweep);
        }

        return view;
    }

    /// <summary>Four successive rings of the commonest hoops, drawn apart.</summary>
    private IEnumerable<View> Stagger(Member wall)
    {
        MemberView source = wall.Views[0];
        BarGroup? hoops = source
            .Groups.Where(group =>
                group is { Role: BarRole.Hoop, HasFewLaps: false } && group.Lines.Any(line => line.From.U == 0)
            )
            .MaxBy(group => group.Count);
        IEnumerable<BarLine[]> all = (hoops?.Lines ?? [])
            .Distinct()
            .GroupBy(line => line.From.V)
            .Select(ring => ring.ToArray());
        BarLine[][] rings = [.. all.SkipWhile(ring => ring[0].From.U > 0).Take(RingRows.StaggeredRings + 1)];
        if (hoops is null || rings.Length < 2)
        {
            yield break;
        }

        // True lengths along the hoop, which is longer or shorter than the middle of the wall.
        double stretch = hoops.Shape.Length.ToMetres() / rings[0][0].Length;
        double pitch = source.Period * stretch / rings[0].Length;
        double length = hoops.Shape.Length.ToMetres();
        var view = new View(language.Say("STAGGER OF HOOP LAPS"), Scales.Fit(2 * length, 1, 230, 100, 25))
        {
            Subtitle =
                language.Format($"Mark {BarMark.Label(hoops.Mark)} is shown, with its rings drawn apart.")
                + " "
                + language.Say(
                    "Start every ring a third of the way from one lap to the next beyond the ring below, "
                        + "so that laps line up only in every third ring."
                ),
        };
        for (int ring = 0; ring < rings.Length; ring++)
        {
            (double start, double y) = (rings[ring][0].From.U * stretch, view.Metres(11 * ring));
            view.Line(Layer.Bar, (start, y), (start + length, y));
            view.Line(Layer.Bar, (start + pitch, y + view.Metres(1)), (1.9 * length, y + view.Metres(1)));
            view.Label((0, y), language.Format($"ring {ring + 1}"), Align.Right, shift: (-3, 0));
        }

        view.DimensionX((0, 0), (length, 0), -7);
        view.DimensionX(
            (pitch, view.Metres(11 * (rings.Length - 1))),
            (length, view.Metres(11 * (rings.Length - 1))),
            7,
            language.Say("lap <>")
        );
        view.DimensionX((0, 0), (rings[1][0].From.U * stretch, view.Metres(11)), 4, language.Say("stagger <>"));
        yield return view;
    }
}
