using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>
/// Vertical sections through a wall at its foot, its steps and its top, with the outer face on the right.
/// </summary>
internal sealed class WallSections(Language language)
{
    private const double Shown = 1.5;
    private const double SlabShown = 1.1;

    public IEnumerable<View> Of(SiloGeometry silo, Member wall)
    {
        BarGroup[] bars =
        [
            .. wall
                .WholeViews.Where(view => view.Groups.All(group => group.Role != BarRole.Extra))
                .SelectMany(view => view.Groups),
        ];
        double lowest = bars.SelectMany(group => group.Lines).Min(line => line.From.V);
        yield return Section(
            silo,
            wall,
            bars,
            language.Say("FOOT"),
            lowest - 0.1,
            Math.Min(silo.WallBaseLevel + Shown, silo.TopLevel)
        );
        foreach (Band band in wall.Bands.Runs(band => band.Thickness).Skip(1).Select(run => run[0]))
        {
            yield return Section(
                silo,
                wall,
                bars,
                language.Format($"STEP AT {View.LevelName(band.From)}"),
                Math.Max(lowest, band.From - Shown),
                Math.Min(band.From + Shown, silo.TopLevel)
            );
        }

        yield return Section(
            silo,
            wall,
            bars,
            language.Say("TOP"),
            Math.Max(lowest, silo.TopLevel - Shown),
            silo.TopLevel + ((silo.RoofThickness ?? 0) / 2)
        );
    }

    private View Section(SiloGeometry silo, Member wall, BarGroup[] bars, string title, double from, double to)
    {
        var view = new View(title, 20) { Subtitle = language.Say("Outer face on the right") };
        Concrete(view, silo, wall, from, to);
        foreach (BarGroup[] groups in bars.GroupBy(group => group.Pattern).Select(groups => groups.ToArray()))
        {
            // Bars that an opening has shortened are not in a typical section.
            BarGroup group = groups[0];
            bool typical =
                group.Role is BarRole.Hoop or BarRole.ShearLink or BarRole.Edge
                || group.Pattern.Spreads.Sum(spread => spread.Lines) > Stopped(wall);
            Face[] faces = group.Face switch
            {
                BarFace.Each => [Face.Inner, Face.Outer],
                BarFace.Inner => [Face.Inner],
                _ => [Face.Outer],
            };
            foreach (Face face in typical ? faces : [])
            {
                if (Draw(view, wall, group, face, from, to) is [_, ..] targets && face == faces[^1])
                {
                    view.Callout(targets, BarPen.Tag(groups), face == Face.Outer ? 0 : 180);
                }
            }
        }

        return view;
    }

    /// <summary>The most vertical bars that the openings can have stopped.</summary>
    private static double Stopped(Member wall) =>
        wall.OpeningViews.Sum(view => BarPen.BoundsOf(view).Width + 0.3)
        / wall.Bands.Min(band => Math.Min(band.VerticalInner.Pitch, band.VerticalOuter.Pitch));

    private static Xy[] Draw(View view, Member wall, BarGroup group, Face face, double from, double to)
    {
        double[] levels =
        [
            .. group.Lines.Select(line => line.From.V).Distinct().Where(level => level > from && level < to),
        ];
        if (group.Role == BarRole.Hoop)
        {
            Xy[] dots =
            [
                .. levels.Select(level => new Xy(
                    wall.Bands.At(level).HoopDepth(face) - (wall.Bands.At(level).Thickness / 2),
                    level
                )),
            ];
            Array.ForEach(dots, dot => view.Dot(Layer.Bar, dot, group.Shape.Diameter.ToMetres()));
            return dots;
        }

        double half = (group.Shape.B ?? 0) / 2000.0;
        if (group.Role == BarRole.ShearLink)
        {
            Array.ForEach(levels, level => view.Line(Layer.Link, (-half, level), (half, level)));
            return [.. levels.Select(level => new Xy(0, level))];
        }

        BarLine line = group.Lines[0];
        (double bottom, double top) = (Math.Max(line.From.V, from), Math.Min(line.To.V, to));
        if (top <= bottom)
        {
            return [];
        }

        // Lapped bars lie side by side in one plane. They are drawn one behind the other, so that both can be seen.
        Band band = wall.Bands.At(line.Middle.V);
        int inwards = face == Face.Outer ? -1 : 1;
        bool behind = group.Role != BarRole.Vertical || (line.From.V > from && line.From.V > wall.Bands[0].From + 0.1);
        double x = band.VerticalDepth(face) - (band.Thickness / 2) + (behind ? inwards * view.Metres(0.9) : 0);
        double leg = group.Shape.Code is 11 or 12
            ? (group.Shape.A + group.Shape.B!.Value - line.Length.ToMillimetres()).ToMetres()
            : 0;
        (double open, double closed) = line.From.V < wall.Bands[0].From + 0.2 ? (top, bottom) : (bottom, top);
        Xy[] path = group.Role switch
        {
            BarRole.Edge => [(-x, open), (-x, closed), (x, closed), (x, open)],
            BarRole.Starter when leg > 0 => [(x, top), (x, bottom), (x - (inwards * leg), bottom)],
            BarRole.Dowel when leg > 0 && top >= line.To.V =>
            [
                (x, bottom),
                (x, top - Under(view, face)),
                (x - leg, top - Under(view, face)),
            ],
            _ => [(x, bottom), (x, top)],
        };
        view.Polyline(group.Role == BarRole.Edge ? Layer.Link : Layer.Bar, path);
        Xy[] labelled =
            group.Role == BarRole.Edge ? path[2..]
            : path.Length > 2 ? path[1..]
            : path;
        return [labelled[0] + (0.8 * (labelled[1] - labelled[0])), labelled[0] + (0.55 * (labelled[1] - labelled[0]))];
    }

    private static double Under(View view, Face face) => face == Face.Inner ? view.Metres(0.9) : 0;

    private static void Concrete(View view, SiloGeometry silo, Member wall, double from, double to)
    {
        double roof = (silo.RoofThickness ?? 0) / 2;
        bool atTop = to >= silo.TopLevel + roof;
        bool onColumns = silo.WallBaseLevel > 0;
        double bottom = Math.Max(
            from,
            onColumns ? from + (from < silo.WallBaseLevel ? 0.1 - wall.Bands[0].Cover : 0) : 0
        );
        Xy[] Side(int side, double top) =>
            [
                .. from run in wall.Bands.Runs(band => band.Thickness)
                let lower = run[0] == wall.Bands[0] ? bottom : Math.Max(run[0].From, bottom)
                let upper = run[^1] == wall.Bands[^1] ? top : Math.Min(run[^1].To, top)
                where upper > lower
                from level in new[] { lower, upper }
                select new Xy(side * run[0].Thickness / 2, level),
            ];

        Xy[] inner = Side(-1, atTop ? to - (2 * roof) : to);
        Xy[] outer = Side(1, to);
        view.Polyline(Layer.Cut, atTop && roof > 0 ? [.. inner, (-SlabShown, inner[^1].Y)] : inner);
        view.Polyline(Layer.Cut, outer);
        view.Line(atTop ? Layer.Cut : Layer.Axis, outer[^1], atTop && roof > 0 ? (-SlabShown, to) : inner[^1]);
        view.Line(from < silo.WallBaseLevel && onColumns ? Layer.Cut : Layer.Axis, inner[0], outer[0]);
        if (from < 0)
        {
            view.Line(Layer.Cut, (-0.6, 0), (0.6, 0));
            view.DimensionY((0.6, from + 0.1), (0.6, 0), 5);
            view.Level((-0.6, 0), -1);
        }

        view.DimensionX(atTop ? inner[0] : inner[^1], atTop ? outer[0] : outer[^1], atTop ? -6 : 6);
    }
}
