using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Members;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>The two halves of a cone's section: its sloping bars on the left, and its rings on the right.</summary>
internal sealed class ConeSections(Language language, Member cone)
{
    private readonly BarPen _pen = new(language);
    private readonly Slope _slope = cone.Hopper!.Slope;

    private double Scale
    {
        get
        {
            Box half = Box.Around(cone.Hopper!.Section.Select(ViewPoints.ToXy));
            return Scales.Fit(half.Right, half.Height, 270, 290, 25);
        }
    }

    public View SlopingBars()
    {
        MemberView half = Half(Phrase.Of($"sloping bars"), -1, group => group.Role != BarRole.Ring);
        View view = _pen.Draw(cone, half, Scale, towards: group => group.Face == BarFace.Inner ? 30 : 210);
        Tiers(view, half, BarFace.Inner, 0, -1);
        Tiers(view, half, BarFace.Outer, cone.Hopper!.Form.Thickness, 1);
        Outline(view, -1);
        return view;
    }

    public View Rings()
    {
        MemberView half = Half(Phrase.Of($"rings"), 1, group => group.Role == BarRole.Ring);
        View view = _pen.Concrete(cone, half, Scale);
        foreach (BarGroup rings in half.Groups)
        {
            Xy[] dots = BarPen.DrawSpread(view, rings, rings.Pattern.Spreads[0], 0);
            view.Callout(dots, BarPen.Tag(rings), rings.Face == BarFace.Inner ? 150 : 330);
        }

        string along = language.Format($"{Dimension.Figure} up the slope");
        view.Dimension(_slope.At(0, 0).ToXy(), _slope.At(_slope.Length, 0).ToXy(), 30, along);
        Outline(view, 1);
        return view;
    }

    private MemberView Half(Phrase title, int side, Func<BarGroup, bool> isShown) =>
        new(
            title,
            [
                [.. cone.Hopper!.Section.Select(point => point with { U = side * point.U })],
            ],
            [.. cone.Groups.Where(isShown)]
        );

    /// <summary>A chain from the outlet through the ends of a face's bars, so that it shows their laps.</summary>
    private void Tiers(View view, MemberView half, BarFace face, double depth, int side)
    {
        Xy outlet = _slope.At(0, 0).ToXy();
        double[] stations =
        [
            .. half
                .Groups.Where(group => group.Face == face)
                .SelectMany(group => group.Pattern.Spreads[0].Drawn)
                .SelectMany(path => path.Take(2))
                .Select(end => (new Xy(-end.U, end.V) - outlet).Dot((_slope.Sin, _slope.Cos)))
                .Select(BarPen.ToFiveMillimetres)
                .Append(0)
                .Distinct()
                .Order(),
        ];
        Xy At(double along) => (-_slope.At(along, depth).U, _slope.At(along, depth).V);
        foreach ((double from, double to) in stations.Zip(stations.Skip(1)))
        {
            view.Dimension(At(from), At(to), 9 * side);
        }
    }

    private void Outline(View view, int side)
    {
        double outlet = _slope.At(0, 0).V;
        double top = cone.Hopper!.Section.Max(point => point.V);
        view.Line(Layer.Axis, (0, outlet - 0.3), (0, top));
        view.DimensionX((0, top), (side * _slope.Top, top), 8);
        view.DimensionX((0, outlet), (side * _slope.Outlet, outlet), -22);
        view.Level((side * cone.Hopper.Section.Max(point => point.U), _slope.TopLevel), side);
        view.Level((0, outlet), -side);
        view.Subtitle =
            cone.Hopper.Form.Offset.Length > 0
                ? language.Say(
                    "The section is square to the outlet's eccentricity, and follows the centres of the rings. "
                        + "Angles are measured each way from the steep side."
                )
                : null;
    }
}
