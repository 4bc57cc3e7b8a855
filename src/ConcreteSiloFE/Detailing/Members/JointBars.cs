using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Design.Members;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using static System.FormattableString;

namespace ConcreteSiloFE.Detailing.Members;

/// <summary>
/// The bars where walls meet: ties across the joints of circular cells, and diagonal bars in the corners of rectangular
/// ones.
/// </summary>
internal static class JointBars
{
    /// <summary>A narrower face of a joint is held by the walls' own bars.</summary>
    private const double NarrowestFace = 0.15;

    /// <summary>In a flatter corner, in degrees, a diagonal bar would lie along the bars of the walls.</summary>
    private const double FlattestCorner = 150;

    private static readonly ImmutableArray<string> CornerNames = ["NE", "NW", "SW", "SE"];

    public static IEnumerable<Member> Of(DetailingJob job) =>
        [
            .. job.Members.Ties.SelectMany(ties => ties.Joints.Select(joint => Joint(job, joint, ties.Bands))),
            .. Corners(job),
        ];

    /// <summary>Where a tie turns, from the middle of the joint: along the line of centres, and across it.</summary>
    public static ViewPoint TieCorner(JointEnd end, Band wall, int diameter)
    {
        double radius = TieRadius(end, wall);
        double across = Math.Max(0, (end.Width / 2) - wall.Cover - (diameter / 2000.0));
        return new(end.ToPlane - Math.Sqrt((radius * radius) - (across * across)), across);
    }

    /// <summary>The band of one of the two walls, from that of the thinner.</summary>
    public static Band BandAt(JointEnd end, Band thinner, SiloGeometry silo) =>
        thinner with
        {
            Thickness = silo.ThicknessOf(end.Wall, thinner.From),
        };

    private static double TieRadius(JointEnd end, Band wall) => end.Wall.Radius - (wall.Thickness / 2) + wall.Cover;

    private static Member Joint(DetailingJob job, Joint joint, ImmutableArray<BarStack> stacks)
    {
        SiloGeometry silo = job.Silo;
        ImmutableArray<Band> walls = job.BandsOf(panel =>
            panel.Part.IsWall() && (panel.Owner?.Index == joint.First.Index || panel.Owner?.Index == joint.Second.Index)
        );
        static double ToFace(JointEnd end) => end.OuterRadius * Degrees.Cos(end.HalfAngle);
        double half = Math.Max(0.02, (joint.Pitch - ToFace(joint.Near) - ToFace(joint.Far)) / 2);

        IEnumerable<BarGroup> ties = Stacked(
            job,
            stacks,
            walls,
            BarRole.JointTie,
            Phrase.Of($"ties"),
            (wall, diameter) => Tie(job, joint, wall, diameter)
        );
        IEnumerable<BarGroup> groups = BarLayout.BothFaces(ties, ties);
        if (2 * half >= NarrowestFace)
        {
            // The design gives the infill no bars. The lightest of the wall hold the ties and control cracks at its
            // faces.
            Spaced light = walls.Select(band => band.VerticalOuter).MinBy(bars => bars.Area);
            Band[] bands =
            [
                .. walls.Select(band =>
                    band with
                    {
                        Thickness = joint.Width,
                        VerticalOuter = light,
                        VerticalInner = light,
                    }
                ),
            ];
            groups = groups.Concat(new WallVerticals(job, [.. bands], new Reach(-half, half), []).Lay());
        }

        var view = new MemberView(
            Phrase.Of($"ties and face bars"),
            [new ViewBox(-half, silo.WallBaseLevel, half, silo.TopLevel).Corners],
            [.. groups]
        );
        return new Member("Joint", MemberKind.Joint, [joint.Name], [view]) { Bands = walls };
    }

    /// <summary>
    /// It reaches the inner hoops of both cells, and turns along them behind the inner vertical bars.
    /// </summary>
    private static BarShape Tie(DetailingJob job, Joint joint, Band wall, int diameter)
    {
        (double near, BarEnd first) = TieEnd(job, joint, joint.Near, BandAt(joint.Near, wall, job.Silo), diameter);
        (double far, BarEnd last) = TieEnd(job, joint, joint.Far, BandAt(joint.Far, wall, job.Silo), diameter);
        return Cutter.Shape(diameter, near + far, first, last);
    }

    private static (double Reach, BarEnd End) TieEnd(
        DetailingJob job,
        Joint joint,
        JointEnd end,
        Band wall,
        int diameter
    )
    {
        ViewPoint corner = TieCorner(end, wall, diameter);
        double radius = TieRadius(end, wall);
        double tangent = Math.Sqrt(Math.Pow(radius + wall.Core, 2) - (radius * radius));
        double leg = Math.Max(
            BarShape.LinkEnd(diameter).ToMetres(),
            job.AnchorageOf(diameter, goodBond: false) - wall.Thickness + wall.Cover
        );
        if (leg > tangent)
        {
            job.Fail(
                new Place(Component.Joint, joint.Name),
                leg,
                tangent,
                $"""
                The {diameter} mm joint ties need legs of {leg.ToMillimetres():0} mm, which do not fit in the curved
                wall. Widen the joint or thicken the wall.
                """
            );
        }

        return (corner.U, new BarEnd(leg, 90 - Degrees.Asin(corner.V / radius)));
    }

    /// <summary>
    /// One member for each angle at which the walls of a cell meet. A corner that juts in is not opened.
    /// </summary>
    private static IEnumerable<Member> Corners(DetailingJob job)
    {
        SiloGeometry silo = job.Silo;
        IEnumerable<InnerCorner> Of(Cell cell) =>
            cell.IsRound ? []
            : cell.Polygon is null ? CornerNames.Select(corner => new InnerCorner($"{cell.Name} {corner}", 90, null))
            : CornersOf(silo, cell);
        return job.Members.Corners.IsEmpty
            ? []
            : silo
                .Cells.SelectMany(Of)
                .Where(corner => corner.Angle <= FlattestCorner)
                .GroupBy(corner => corner with { Place = "" }, corner => corner.Place)
                .Select(alike => Corner(job, alike.Key, [.. alike]));
    }

    private static IEnumerable<InnerCorner> CornersOf(SiloGeometry silo, Cell cell)
    {
        PlanLoop loop = silo.Graph.LoopOf(cell);
        IEnumerable<InnerCorner> corners =
            from side in loop.Sides.Index()
            let edges = new[] { side.Item.Edge, loop.After(side.Index).Edge }
            where edges.Any(edge => edge.IsOpenWall)
            let place = Invariant($"{cell.Name} {Plan.AngleOf(side.Item.Curve.End - cell.Centre):0}°")
            let thinner = edges.MinBy(edge => edge.OwnThickness ?? silo.WallThickness)!
            select new InnerCorner(place, Math.Round(180 - loop.TurnAfter(side.Index)), thinner.OwnThickness);
        return corners;
    }

    private static Member Corner(DetailingJob job, InnerCorner corner, ImmutableArray<string> places)
    {
        (SiloGeometry silo, double angle) = (job.Silo, corner.Angle);

        // It passes behind the inner corner, and turns along the far face of each wall.
        BarShape Diagonal(Band wall, int diameter)
        {
            var end = new BarEnd(
                Math.Min(job.AnchorageOf(diameter, goodBond: false), silo.LeastSpan - silo.WallThickness),
                90 - (angle / 2)
            );
            double toVertex =
                ((wall.Thickness - wall.Cover) / Degrees.Sin(angle / 2)) - wall.Cover - (diameter.ToMetres() / 2);
            return Cutter.Shape(diameter, 2 * toVertex * Degrees.Tan(angle / 2), end, end);
        }

        ImmutableArray<Band> walls = job.BandsOf(panel =>
            panel.Part.IsWall() && panel.Wall!.OwnThickness == corner.OwnThickness
        );
        double half = (corner.OwnThickness ?? silo.WallThickness) / 2;
        IEnumerable<BarGroup> groups = Stacked(
            job,
            job.Members.Corners,
            walls,
            BarRole.Corner,
            Phrase.Of($"diagonal"),
            Diagonal
        );
        var view = new MemberView(
            Phrase.Of($"diagonal bars"),
            [new ViewBox(-half, silo.WallBaseLevel, half, silo.TopLevel).Corners],
            [.. groups]
        );
        return new Member("Corner", MemberKind.Wall, places, [view]) { Bands = walls, CornerAngle = angle };
    }

    /// <summary>One level bar at each spacing, with a new shape wherever the wall changes its thickness.</summary>
    private static List<BarGroup> Stacked(
        DetailingJob job,
        ImmutableArray<BarStack> stacks,
        ImmutableArray<Band> walls,
        BarRole role,
        Phrase note,
        Func<Band, int, BarShape> shapeOf
    )
    {
        IEnumerable<(Spaced Bars, LaidRow Row)> rows =
            from stack in stacks
            from wall in walls.Runs(band => (band.Thickness, job.Silo.WallThicknessAt(band.From)))
            let bottom = Math.Max(stack.FromLevel, wall[0].From)
            let top = Math.Min(Math.Min(stack.ToLevel, wall[^1].To), job.Silo.TopLevel)
            where top - bottom > 1e-6
            let bars = Spaced.Of(stack.Diameter, stack.Spacing)
            let shape = shapeOf(wall[0], bars.Diameter)
            let half = shape.Legs[1].Length / 2000.0
            from level in bars.Across(bottom, top)
            select (bars, new LaidRow(level, [new CutBar(shape, -half, half)]));
        return
        [
            .. rows.Runs(row => row.Bars)
                .SelectMany(run =>
                    new BarLayout(ViewAxis.U, role, BarFace.None, run[0].Bars) { Note = note, DrawnAt = 0.5 }.Gather(
                        run.Select(row => row.Row)
                    )
                ),
        ];
    }

    /// <param name="OwnThickness">Of the thinner wall. A bar that fits that fits both.</param>
    private sealed record InnerCorner(string Place, double Angle, double? OwnThickness);
}
