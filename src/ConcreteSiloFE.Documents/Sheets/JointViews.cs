using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using static System.FormattableString;
using Area = ConcreteSiloFE.Documents.Arrangement.PlaneArea;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// The places where walls meet: an elevation with the call-outs, and a plan section that shows how the bars pass each
/// other.
/// </summary>
internal sealed class JointViews(Language language)
{
    private readonly BarPen pen = new(language);

    public IEnumerable<View> Of(SiloGeometry silo, Member member)
    {
        Box bounds = BarPen.BoundsOf(member.Views[0]);
        View elevation = pen.Draw(
            member,
            member.Views[0],
            Scales.Fit(bounds.Width, bounds.Height, 100, 345, 25),
            pen.Levels,
            _ => 0
        );
        foreach (double level in silo.WallLevels)
        {
            elevation.Level((bounds.Left, level), -1);
        }

        return member.Kind == MemberKind.Joint ? [elevation] : [elevation, Corner(silo, member)];
    }

    /// <summary>
    /// An outer corner of rectangular cells just above the foot of the storage wall. The inner corner is the origin.
    /// </summary>
    public View Corner(SiloGeometry silo, Member member)
    {
        Band band = StorageBand(silo, member);
        double t = band.Thickness;

        // The corner is worked out square, and skewed so that every distance from a wall stays as it is.
        double angle = member.CornerAngle ?? CommonestAngle(silo, member);
        Xy Skew(Xy point) =>
            angle == 90 ? point : 1 / Degrees.Sin(angle) * (new Xy(point.X, 0) + Xy.Polar(point.Y, angle));
        IEnumerable<Xy> Skewed(params IEnumerable<Xy> points) => points.Select(Skew);

        BarGroup? own = Lowest(silo, member, BarRole.Corner);
        BarShape? bent = member
            .Groups.Where(group => group.Role == BarRole.Hoop)
            .Select(group => group.Shape)
            .FirstOrDefault(shape => shape.Code is 11 or 12 or 21 && shape.Diameter == band.HoopOuter.Diameter);

        // The sheet of the diagonal bars shows the walls' legs at a usual length.
        double leg = (bent?.Legs.Min(part => part.Length) ?? (60 * band.HoopOuter.Diameter)).ToMetres();
        double reach = Math.Max(leg, own?.Shape.A.ToMetres() ?? 0) + t + 0.2;
        var view = new View(language.Say("PLAN AT A CORNER"), Scales.Fit(reach, reach, 180, 180))
        {
            Subtitle = language.Say(
                "The bars of one wall are dashed. "
                    + "Where a wall carries on in line, its bars run straight through and lap. "
                    + "Bent legs lie over each other at the far face, and are drawn apart."
            ),
        };
        view.Polyline(Layer.Cut, Skewed([(0, reach), (0, 0), (reach, 0)]));
        view.Polyline(Layer.Cut, Skewed([(-t, reach), (-t, -t), (reach, -t)]));
        double far = -band.HoopDepth(Face.Outer);
        foreach ((Face face, double lane) in new[] { (Face.Outer, view.Metres(2.6)), (Face.Inner, view.Metres(3.8)) })
        {
            double near = -band.HoopDepth(face);
            Xy[] path = [(reach, near), (far + lane, near), (far + lane, near + leg)];
            view.Polyline(Layer.Bar, Skewed(path));
            view.Polyline(Layer.FarBar, Skewed(path.Select(point => new Xy(point.Y, point.X))));
            view.Callout(
                Skew((0.9 * reach, near)),
                face == Face.Outer ? language.Say("outer bars") : language.Say("inner bars, across to the far side"),
                face == Face.Outer ? 270 : 90
            );
            for (double along = band.Vertical(face).Pitch / 2; along < reach; along += band.Vertical(face).Pitch)
            {
                view.Dot(Layer.Bar, Skew((along, -band.VerticalDepth(face))), band.Vertical(face).Size);
                view.Dot(Layer.Bar, Skew((-band.VerticalDepth(face), along)), band.Vertical(face).Size);
            }
        }

        if (own is not null)
        {
            far += view.Metres(5);
            double other = -far - (2 * Degrees.Sin(angle / 2) * (band.Cover + (own.Shape.Diameter / 2000.0)));
            double end = other + own.Shape.A.ToMetres();
            view.Polyline(Layer.Link, Skewed([(far, end), (far, other), (other, far), (end, far)]));
            view.Callout(
                Skew((0.5 * (far + other), 0.5 * (far + other))),
                language.Format($"diagonal bar {BarPen.Tag(own)}"),
                45
            );
        }

        if (angle == 90)
        {
            view.DimensionX((-t, reach), (0, reach), 6);
        }
        else
        {
            view.DimensionY(Skew((reach, 0)) - (0, t), Skew((reach, 0)), 6);
            view.Label(Skew((0.3 * reach, 0.3 * reach)), Invariant($"{angle:0}°"));
        }

        return view;
    }

    private static double CommonestAngle(SiloGeometry silo, Member member) =>
        silo
            .OpenWalls.Where(wall => member.Places.Contains(wall.Name))
            .SelectMany(
                wall => new[] { wall.Start, wall.End },
                (wall, end) => silo.Graph.CornerAt(end).After(wall).Turn
            )
            .Where(turn => turn >= 30)
            .CountBy(turn => Math.Round(180 - turn))
            .DefaultIfEmpty(new(90, 0))
            .MaxBy(angle => angle.Value)
            .Key;

    private static Band StorageBand(SiloGeometry silo, Member member) =>
        member.Bands.First(band => band.To > silo.FootLevel + 1e-6);

    private static BarGroup? Lowest(SiloGeometry silo, Member member, BarRole role) =>
        member.Groups.FirstOrDefault(group =>
            group.Role == role && group.Lines.Any(line => line.To.V > silo.FootLevel)
        );

    /// <summary>
    /// One plan serves all joints of one size, as they differ only in the sizes and spacings of their bars.
    /// </summary>
    public IEnumerable<View> Joints(SiloGeometry silo, Member[] members) =>
        silo
            .Joints.GroupBy(joint => joint.Sizes)
            .Select(alike =>
                Joint(
                    silo,
                    [.. alike],
                    [.. members.Where(member => alike.Any(joint => member.Places.Contains(joint.Name)))]
                )
            );

    private View Joint(SiloGeometry silo, Joint[] alike, Member[] joints)
    {
        (Member member, Joint typical) = (joints[0], alike[0]);
        Band band = StorageBand(silo, member);
        double width = typical.Width;
        (JointEnd near, JointEnd far) = (typical.Near, typical.Far);
        double inner = near.InnerRadius;
        static double Shown(JointEnd end) =>
            end.InnerRadius * Degrees.Sin(Math.Min(50, end.HalfAngle + double.RadiansToDegrees(0.7 / end.InnerRadius)));
        double top = Math.Min(Shown(near), Shown(far));
        double Reach(JointEnd end) => end.ToPlane - Math.Sqrt((end.InnerRadius * end.InnerRadius) - (top * top)) + 0.05;
        Xy[] centres = [(-near.ToPlane, 0), (far.ToPlane, 0)];
        var window = new Box(-Reach(near), -top, Reach(far), top);
        string level = language.Format($"Just above level {View.LevelName(silo.FootLevel)}");
        var view = new View(language.Say("TYPICAL JOINT: PLAN"), Scales.Fit(window.Width, window.Height, 250, 340))
        {
            Subtitle =
                alike.Length == silo.Joints.Length
                    ? level
                    : $"{level}: {string.Join(", ", alike.Select(joint => joint.Name))}",
        };
        Area concrete = Area.Union(
                Area.Disc(centres[0], near.OuterRadius),
                Area.Disc(centres[1], far.OuterRadius),
                Area.Strip(centres[0], centres[1], width)
            )
            .Without(Area.Disc(centres[0], inner), Area.Disc(centres[1], far.InnerRadius));
        view.Outline(Layer.Cut, concrete.Within(Area.Of(window)), centres, window);
        (Band first, Band second) = (JointBars.BandAt(near, band, silo), JointBars.BandAt(far, band, silo));
        WallBars(view, first, centres[0], 0, inner, window.Top);
        WallBars(view, second, centres[1], 180, far.InnerRadius, window.Top);

        view.Callout(
            centres[0] + Xy.Polar(inner + band.HoopDepth(Face.Inner), 4),
            language.Say("hoops and vertical bars of the wall"),
            180
        );
        if (Lowest(silo, member, BarRole.JointTie) is { } tie)
        {
            Ties(
                view,
                (
                    JointBars.TieCorner(near, first, tie.Shape.Diameter).ToXy(),
                    JointBars.TieCorner(far, second, tie.Shape.Diameter).ToXy()
                ),
                tie,
                Lowest(silo, member, BarRole.Vertical),
                [.. joints.SelectMany(joint => joint.Groups)]
            );
        }

        view.DimensionY((window.Right, -width / 2), (window.Right, width / 2), 6);
        view.DimensionX(centres[0] + (inner, 0), centres[1] - (far.InnerRadius, 0), -0.01);
        return view;
    }

    private static void WallBars(View view, Band band, Xy centre, double facing, double inner, double top)
    {
        foreach (Face face in Band.Faces)
        {
            double radius = inner + band.HoopDepth(face);
            double reach = Degrees.Asin(top / radius);
            view.Arc(Layer.Link, centre, radius, facing - reach, facing + reach);
            double step = double.RadiansToDegrees(band.Vertical(face).Pitch / (inner + (band.Thickness / 2)));
            foreach (double angle in Spaced.Evenly(-reach, reach, (int)Math.Ceiling(2 * reach / step)))
            {
                view.Dot(
                    Layer.Link,
                    centre + Xy.Polar(inner + band.VerticalDepth(face), facing + angle),
                    band.Vertical(face).Size
                );
            }
        }
    }

    private void Ties(View view, (Xy Near, Xy Far) corners, BarGroup tie, BarGroup? verticals, BarGroup[] all)
    {
        Xy corner = corners.Near;
        Xy end = corner + Xy.Polar(tie.Shape.Legs[0].Length.ToMetres(), tie.Shape.Legs[0].Turn);
        Xy farEnd = corners.Far + Xy.Polar(tie.Shape.Legs[^1].Length.ToMetres(), tie.Shape.Legs[1].Turn);
        foreach (int side in new[] { 1, -1 })
        {
            view.Polyline(
                Layer.Bar,
                [
                    (-end.X, side * end.Y),
                    (-corner.X, side * corner.Y),
                    (corners.Far.X, side * corner.Y),
                    (farEnd.X, side * farEnd.Y),
                ]
            );
            double behind = side * (corner.Y - ((tie.Shape.Diameter + (verticals?.Shape.Diameter ?? 0)) / 2000.0));
            foreach (double along in verticals?.Lines.Select(line => line.From.U).Distinct() ?? [])
            {
                view.Dot(Layer.Bar, (along, behind), verticals!.Shape.Diameter.ToMetres());
            }
        }

        string ties = BarPen.Tag(all.Where(group => group.Role == BarRole.JointTie));
        view.Callout((0, corner.Y), language.Format($"ties {ties}"), 90);
        if (verticals is not null)
        {
            string marks = BarPen.Tag(all.Where(group => group.Role == BarRole.Vertical));
            view.Callout((verticals.Lines[0].From.U, 0.01 - corner.Y), language.Format($"face bars {marks}"), 270);
        }
    }
}
