using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// The joint of a cone with its wall, enlarged. It is on the sheets of both, since it is cast in both.
/// </summary>
internal sealed class HopperJointView(Language language, SiloGeometry silo, Member cone, Member wall)
{
    /// <summary>So much of the slope is shown, in m.</summary>
    private const double Shown = 0.9;

    /// <summary>The length of a coupler, in diameters of its bar.</summary>
    private const double CouplerLength = 3;

    private readonly Slope _slope = cone.Hopper!.Slope;
    private readonly double _middle = cone.Hopper!.Slope.Top + (silo.WallThicknessAt(silo.FootLevel) / 2);

    /// <summary>One for each kind of cone that is, or hangs from, this member.</summary>
    public static IEnumerable<View> Of(Language language, SiloGeometry silo, BarModel bars, Member member) =>
        from cone in bars.Members
        where cone.Hopper?.Form.Shape == Projects.HopperShape.Cone
        from wall in bars
            .Members.Where(each => each.Kind == MemberKind.Wall && each.Places.Intersect(cone.Places).Any())
            .Where(each => ReferenceEquals(cone, member) || ReferenceEquals(each, member))
            .Take(1)
        select new HopperJointView(language, silo, cone, wall).Draw();

    private View Draw()
    {
        var view = new View(language.Format($"JOINT OF {cone.Title} AND {wall.Title}").ToUpperInvariant(), 10)
        {
            Subtitle = language.Say("The wall's bars are drawn without their laps."),
        };
        Xy[] outline = [.. cone.Hopper!.Section.Select(ViewPoints.ToXy)];
        double from = Math.Max(0, _slope.Length - Shown);
        (Xy upper, Xy lower) = (_slope.At(from, 0).ToXy(), _slope.At(from, cone.Hopper.Form.Thickness).ToXy());
        view.Polyline(Layer.Cut, [upper, .. outline[2..], lower]);
        view.Line(Layer.Axis, upper, lower);
        view.Dimension(upper, lower, -6);
        view.DimensionX(outline[3], outline[4], 8);
        view.Level((outline.Max(point => point.X), silo.FootLevel));
        if (silo.HasSupportWalls && outline.Length > 6)
        {
            view.DimensionX(outline[^2], outline[^3], -8);
        }

        WallBars(view, outline[^2].Y < silo.FootLevel ? outline[^2].Y : silo.FootLevel, outline[3].Y);
        SlopingBars(view, from, outline[3].Y);
        bool IsShown(Xy at) => (at - upper).Dot(outline[2] - upper) > 0;
        foreach (BarGroup rings in cone.Groups.Where(group => group.Role is BarRole.Ring or BarRole.Transition))
        {
            Dots(view, rings, [.. rings.Lines.Select(line => line.From.ToXy()).Distinct().Where(IsShown)], 150);
        }

        Links(view, IsShown);
        return view;
    }

    private void Links(View view, Func<Xy, bool> isShown)
    {
        foreach (BarGroup links in cone.Groups.Where(group => group.Role == BarRole.ShearLink))
        {
            Xy[][] legs =
            [
                .. links
                    .Pattern.Spreads.Select(row => row.Drawn[0].Select(point => new Xy(-point.U, point.V)).ToArray())
                    .Where(leg => leg.All(isShown)),
            ];
            Array.ForEach(legs, leg => view.Polyline(Layer.Link, leg));
            if (legs.Length > 0)
            {
                view.Callout(legs.Select(leg => 0.5 * (leg[0] + leg[1])), BarPen.Tag(links), 240);
            }
        }
    }

    private static string Level(Xy at) => Datum.Level(at.Y);

    /// <summary>The table has the pitch of a long row.</summary>
    private string Levels(Xy[] dots) =>
        dots.Length <= 2
            ? string.Join(", ", dots.Select(Level))
            : language.Format($"{Level(dots.MinBy(dot => dot.Y))} to {Level(dots.MaxBy(dot => dot.Y))}");

    private void Dots(View view, BarGroup group, Xy[] dots, double towards)
    {
        Array.ForEach(dots, dot => view.Dot(Layer.Bar, dot, group.Shape.Diameter.ToMetres()));
        if (dots.Length > 0)
        {
            view.Callout(dots, $"{BarPen.Tag(group)} {Levels(dots)}", towards);
        }
    }

    private void WallBars(View view, double bottom, double top)
    {
        double Across(Band band, double depth) => _middle + depth - (band.Thickness / 2);
        foreach (Face face in Band.Faces)
        {
            foreach (Band band in wall.Bands.Where(band => band.From < top && band.To > bottom))
            {
                double x = Across(band, band.VerticalDepth(face));
                view.Line(Layer.Link, (x, Math.Max(band.From, bottom)), (x, Math.Min(band.To, top)));
                IEnumerable<double> levels = wall
                    .Groups.Where(group =>
                        group.Role == BarRole.Hoop
                        && (group.Face == BarFace.Each || group.Face == BarLayout.WallFace(face))
                    )
                    .SelectMany(group => group.Lines, (_, line) => line.From.V);
                foreach (
                    double level in levels
                        .Distinct()
                        .Where(at => at > Math.Max(band.From, bottom) && at < Math.Min(band.To, top))
                )
                {
                    view.Dot(Layer.Link, (Across(band, band.HoopDepth(face)), level), band.Hoop(face).Size);
                }
            }
        }
    }

    private void SlopingBars(View view, double from, double top)
    {
        var tiers = cone
            .Groups.Where(group => group.Role is BarRole.Meridional or BarRole.Coupled)
            .GroupBy(group => group.Pattern);
        foreach (var tier in tiers.Where(tier => tier.Key.Spreads[0].Drawn[^1].Length > 2))
        {
            // The section has these bars on its left.
            Spread drawn = tier.Key.Spreads[0];
            Xy[] bent = [.. drawn.Drawn[^1].Select(point => new Xy(drawn.Shift.U - point.U, point.V - drawn.Shift.V))];
            Xy along = (bent[1] - bent[0]).Unit;
            Xy start = bent[1] + ((_slope.At(from, 0).ToXy() - bent[1]).Dot(along) * along);
            Xy end = (bent[2].X, Math.Min(bent[2].Y, top));
            view.Polyline(Layer.Bar, [start, bent[1], end]);
            BarGroup[] stubs = [.. tier.Where(group => group.Role == BarRole.Coupled)];
            view.Callout(0.5 * (start + bent[stubs.Length > 0 ? 0 : 1]), BarPen.Tag(tier.Except(stubs)), 200);
            if (stubs.Length > 0)
            {
                int couplers = stubs.Sum(group => group.Count);
                double size = stubs[0].Shape.Diameter.ToMetres();
                (Xy side, Xy sleeve) = (size * along.Left, CouplerLength * size * along);
                view.Polyline(
                    Layer.Bar,
                    [bent[0] + side, bent[0] + side + sleeve, bent[0] - side + sleeve, bent[0] - side],
                    closed: true
                );
                int deep = Bending.Up(Math.Max(0, bent[0].X - cone.Hopper!.WallFace).ToMillimetres(), 5);
                view.Callout(
                    bent[0],
                    language.Format($"{couplers} couplers, starting at {Level(bent[0])}, in pockets {deep} deep"),
                    170
                );
                view.Callout(
                    0.5 * (bent[1] + end),
                    language.Format($"{BarPen.Tag(stubs)} cast in the wall, long leg up, bent at {Level(bent[1])}"),
                    0
                );
            }
        }
    }
}
