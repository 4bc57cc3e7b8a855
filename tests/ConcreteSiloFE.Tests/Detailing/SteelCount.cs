using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Regions;

namespace ConcreteSiloFE.Tests.Detailing;

/// <summary>
/// Counts the bars that cross cuts through a zone, as an inspector would. Two bars in a lap count as one.
/// </summary>
internal sealed class SteelCount(SiloGeometry silo, BarModel bars)
{
    private static readonly double[] Shares = [0.13, 0.31, 0.5, 0.72, 0.88];

    /// <summary>The steel at each cut, in mm²/m.</summary>
    public IEnumerable<double> At(Zone zone, Direction direction, Face face) =>
        zone.Part switch
        {
            Part.Wall or Part.Support => direction == Direction.Hoop ? Hoops(zone, face) : Verticals(zone, face),
            Part.Hopper when zone.Panel.Owner!.Hopper!.Shape == HopperShape.Cone => Cone(zone, direction, face),
            Part.Hopper => PyramidFace(zone, direction, face),
            _ => Mat(zone, direction, face),
        };

    private static double AreaOf(BarGroup group) => Math.PI * group.Shape.Diameter * group.Shape.Diameter / 4;

    private static IEnumerable<(BarGroup Group, BarLine Line)> Lines(
        Member member,
        Face face,
        params BarRole[] roles
    ) =>
        from bunch in member.Groups
        where roles.Contains(bunch.Role)
        where bunch.Face == BarFace.Each || (bunch.Face is BarFace.Outer or BarFace.Top) == (face == Face.Outer)
        from line in bunch.Lines
        let legUpTheWall = bunch is { Role: BarRole.Meridional, Shape.Code: 15 } ? bunch.Shape.A / 1000.0 : 0
        select (bunch, line with { To = line.To with { V = line.To.V + legUpTheWall } });

    /// <summary>The steel at a point from the gap between the two parallel bars on either side of it.</summary>
    private static double Between(IEnumerable<(BarGroup Group, BarLine Line)> lines, ViewPoint point, bool alongU)
    {
        (double along, double across) = alongU ? (point.U, point.V) : (point.V, point.U);
        (double At, double Area)[] passing =
        [
            .. lines
                .Where(bar =>
                    alongU
                        ? bar.Line.From.U <= along && along <= bar.Line.To.U
                        : bar.Line.From.V <= along && along <= bar.Line.To.V
                )
                .Select(bar => (alongU ? bar.Line.From.V : bar.Line.From.U, AreaOf(bar.Group))),
        ];
        var before = passing.Where(bar => bar.At <= across).DefaultIfEmpty().MaxBy(bar => bar.At);
        var after = passing.Where(bar => bar.At > across).DefaultIfEmpty().MinBy(bar => bar.At);
        return before.Area == 0 || after.Area == 0 ? 0 : Math.Min(before.Area, after.Area) / (after.At - before.At);
    }

    private Member Find(MemberKind kind, string place) =>
        bars.Members.Single(member => member.Kind == kind && member.Places.Contains(place));

    private (Member Member, double Length, WallOpening[] Openings) WallOf(Zone zone) =>
        (
            Find(MemberKind.Wall, zone.Panel.Wall!.Name),
            zone.Panel.Wall.Length,
            [.. silo.WallOpenings.Where(opening => opening.Wall == zone.Panel.Wall)]
        );

    private IEnumerable<double> Hoops(Zone zone, Face face)
    {
        (Member wall, double length, WallOpening[] openings) = WallOf(zone);
        (BarGroup Group, BarLine Line)[] hoops =
        [
            .. Lines(wall, face, BarRole.Hoop)
                .Where(bar => bar.Line.From.V > zone.FromLevel && bar.Line.From.V < zone.ToLevel),
        ];
        double[] turns = zone.Panel.Wall is RingWall ? [0, length, 2 * length] : [0];
        return
        [
            .. from u in Shares.Select(share => share * length)
            where
                openings.All(opening =>
                    Math.Abs(Math.IEEERemainder(u - opening.Along, length)) > (opening.Width / 2) + 0.3
                )
            let cut = hoops.Where(bar => turns.Any(turn => bar.Line.From.U <= u + turn && u + turn <= bar.Line.To.U))
            select cut.DistinctBy(bar => bar.Line.From.V).Sum(bar => AreaOf(bar.Group))
                / (zone.ToLevel - zone.FromLevel),
        ];
    }

    private IEnumerable<double> Verticals(Zone zone, Face face)
    {
        (Member wall, double length, WallOpening[] openings) = WallOf(zone);
        (BarGroup Group, BarLine Line)[] upright =
        [
            .. Lines(wall, face, BarRole.Starter, BarRole.Vertical, BarRole.Dowel),
        ];
        foreach (double level in Shares.Select(share => double.Lerp(zone.FromLevel + 0.05, zone.ToLevel - 0.05, share)))
        {
            // An opening takes its cover with it, and at worst one more bar.
            double lost = openings
                .Where(opening => level > opening.Sill - 0.3 && level < opening.Head + 0.3)
                .Sum(opening => opening.Width + 0.35);
            yield return upright
                .Where(bar => bar.Line.From.V <= level && level <= bar.Line.To.V)
                .GroupBy(bar => (bar.Group.Shape.Diameter, bar.Group.Spacing))
                .Select(alike => alike.DistinctBy(bar => bar.Line.From.U).Sum(bar => AreaOf(bar.Group)))
                .DefaultIfEmpty()
                .Max() / (length - lost);
        }
    }

    /// <summary>The zone's limits as shares of the hopper's depth, from the outlet up.</summary>
    private (double From, double To) SharesOf(Zone zone, Hopper hopper) =>
        (1 - ((silo.FootLevel - zone.FromLevel) / hopper.Depth), 1 - ((silo.FootLevel - zone.ToLevel) / hopper.Depth));

    private IEnumerable<double> Cone(Zone zone, Direction direction, Face face)
    {
        Member cone = Find(MemberKind.Hopper, zone.Cell);
        Hopper hopper = zone.Panel.Owner!.Hopper!;
        (double from, double to) = SharesOf(zone, hopper);
        double widening = (hopper.TopX - hopper.OutletX) / 2;
        double slope = double.Hypot(widening, hopper.Depth);
        double ShareOf(ViewPoint point) =>
            (
                ((Math.Abs(point.U) - (hopper.OutletX / 2)) * widening)
                + ((point.V - silo.FootLevel + hopper.Depth) * hopper.Depth)
            ) / (slope * slope);

        if (direction == Direction.Hoop)
        {
            double longest = double.Hypot(widening + hopper.Offset.Length, hopper.Depth);
            var rings = Lines(cone, face, BarRole.Ring)
                .DistinctBy(bar => bar.Line)
                .Where(bar => ShareOf(bar.Line.From) > from && ShareOf(bar.Line.From) < to);
            return [rings.Sum(bar => AreaOf(bar.Group)) / ((to - from) * longest)];
        }

        // The bars lie below the inner face, and so lower than the level that they belong to.
        double drop = (face == Face.Outer ? hopper.Thickness - 0.06 : 0.06) * widening / slope;
        return
        [
            .. from share in Shares[1..^1].Select(part => double.Lerp(@from, to, part))
            let level = silo.FootLevel - ((1 - share) * hopper.Depth) - drop
            let radius = (hopper.OutletX / 2) + (share * widening) + (hopper.Thickness / 2 * hopper.Depth / slope)
            let cut = Lines(cone, face, BarRole.Meridional, BarRole.Coupled)
                .Where(bar => bar.Line.From.V <= level && level <= bar.Line.To.V)
            select cut.GroupBy(bar => bar.Group.Pattern)
                .Select(tier => tier.Sum(bar => AreaOf(bar.Group)))
                .DefaultIfEmpty()
                .Max() / (2 * Math.PI * radius),
        ];
    }

    private IEnumerable<double> PyramidFace(Zone zone, Direction direction, Face face)
    {
        Member member = Find(MemberKind.Hopper, $"{zone.Cell} {zone.Panel.Side.ToString()![0]}");
        (double from, double to) = SharesOf(zone, zone.Panel.Owner!.Hopper!);
        ImmutableArray<ViewPoint> corners = member.Views[0].Outlines[0];
        ViewPoint Point(double up, double across) =>
            new BarLine(new BarLine(corners[0], corners[3]).At(up), new BarLine(corners[1], corners[2]).At(up)).At(
                across
            );
        if (direction == Direction.Vertical)
        {
            return Shares[1..^1]
                .Select(across =>
                    Between(Lines(member, face, BarRole.Meridional), Point((from + to) / 2, across), alongU: false)
                );
        }

        (double bottom, double top) = (Point(from, 0).V, Point(to, 0).V);
        var level = Lines(member, face, BarRole.Hoop)
            .Where(bar => bar.Line.From.V > bottom && bar.Line.From.V < top)
            .ToArray();
        return Shares.Select(across =>
            level
                .Where(bar =>
                    Point(bar.Line.From.V / corners[2].V, across).U is var u
                    && bar.Line.From.U <= u
                    && u <= bar.Line.To.U
                )
                .DistinctBy(bar => bar.Line.From.V)
                .Sum(bar => AreaOf(bar.Group)) / (top - bottom)
        );
    }

    private IEnumerable<double> Mat(Zone zone, Direction direction, Face face)
    {
        Compartment? owner = zone.Panel.Owner;
        bool ownMat = zone.Part == Part.Slab && silo.BottomType != BottomType.Slab;
        Member slab = Find(Enum.Parse<MemberKind>(zone.Part.ToString()), ownMat ? zone.Cell : zone.Part.Key());
        PlanBox box = owner is null
            ? silo.Raft!.Box
            : PlanBox.Around(ownMat ? default : owner.Centre, owner.SizeX, owner.SizeY);
        double[] offsets =
            owner?.Shape == CompartmentShape.Interstice ? [-0.42, -0.12, 0, 0.12, 0.42] : [-0.3, -0.17, 0, 0.11, 0.3];
        IEnumerable<PlanBox> holes =
            zone.Part == Part.Roof ? silo.RoofOpenings.Select(opening => opening.Box)
            : zone.Part == Part.Slab && owner?.Hopper is { } hopper
                ? [PlanBox.Around(box.Centre, hopper.TopX, hopper.TopY)]
            : [];
        (BarGroup, BarLine)[] lines =
        [
            .. Lines(slab, face, direction == Direction.Hoop ? BarRole.AlongX : BarRole.AlongY),
        ];
        return
        [
            .. from x in offsets
            from y in offsets
            where
                owner?.Shape != CompartmentShape.Interstice
                || (
                    Math.Abs(x) + Math.Abs(y) < 0.43
                    && Math.Max(Math.Abs(x), Math.Abs(y)) * box.SizeX < (box.SizeX / 2) - 0.1
                )
            let point = box.Centre + new Fem.Vec3(x * box.SizeX, y * box.SizeY, 0)
            where !holes.Any(hole => hole.Grown(0.3).Contains(point))
            select Between(lines, new ViewPoint(point.X, point.Y), direction == Direction.Hoop),
        ];
    }
}
