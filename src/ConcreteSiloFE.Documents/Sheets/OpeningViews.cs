using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>An opening in a wall: an elevation with each of its bars, their table, and sections of its edges.</summary>
internal sealed class OpeningViews(Language language, SiloGeometry silo, Member wall, MemberView source)
{
    private readonly Box _hole = BarPen.BoundsOf(source);
    private readonly OpeningEdges _edges = new(wall, source);

    public IEnumerable<View> Draw()
    {
        var sections = new OpeningSections(language, wall, source, _edges);
        return
        [
            Elevation(),
            .. new PlacingTable(language, wall, source, new Datums(language).OfOpening(source)).Draw(),
            .. sections.Draw(),
        ];
    }

    private View Elevation()
    {
        Box all = Box.Around(
            source
                .Groups.SelectMany(group => group.Lines)
                .SelectMany(line => new[] { line.From.ToXy(), line.To.ToXy() })
                .Concat(_hole.Corners)
        );
        View view = new BarPen(language).Draw(wall, source, Scales.Fit(all.Width, all.Height, 320, 290, 20));
        foreach (BarGroup group in source.Groups)
        {
            foreach (BarLine line in group.Lines.Distinct())
            {
                view.Line(group.Role == BarRole.Edge ? Layer.Link : Layer.Bar, line.From.ToXy(), line.To.ToXy());
            }
        }

        view.Line(Layer.Axis, (_hole.Centre.X, _hole.Bottom), (_hole.Centre.X, all.Top + view.Metres(4)));
        view.Label((_hole.Centre.X, all.Top), "x 0", shift: (0, 7));
        string width = wall.Views[0].Period > 0 ? language.Say("<> at mid-wall") : Dimension.Figure;
        view.DimensionX((_hole.Left, _hole.Top), (_hole.Right, _hole.Top), -10, width);
        view.Level((_hole.Left, _hole.Bottom), remark: language.Say("sill"));
        view.Chain([.. TrimmingEnds(ViewAxis.U), _hole.Left, _hole.Right], all.Top, 14, alongX: true);
        view.Chain([.. TrimmingEnds(ViewAxis.V), _hole.Bottom, _hole.Top], all.Left, -10, alongX: false);
        view.Subtitle = string.Join(' ', Remarks());
        return view;
    }

    private IEnumerable<double> TrimmingEnds(ViewAxis axis)
    {
        Reach[] bars =
        [
            .. from own in source.Groups
            where own.Role == BarRole.Trimming
            from line in own.Lines
            let box = ViewBox.Around([line.From, line.To])
            where box.Across(axis).Length == 0
            select box.Along(axis),
        ];
        return bars.Length == 0 ? [] : [bars.Min(bar => bar.From), bars.Max(bar => bar.To)];
    }

    private IEnumerable<string> Remarks()
    {
        yield return language.Format($"Seen from outside.");
        BarGroup[] stopped = [.. _edges.Stopped()];
        if (stopped.Length > 0)
        {
            yield return language.Format(
                $"The wall's bars {BarPen.Tag(stopped)} stop at the cover of this opening, and are not drawn here."
            );
        }

        WallOpening? door = silo.WallOpenings.FirstOrDefault(each =>
            each.Wall is RingWall
            && wall.Places.Contains(each.Wall.Name)
            && Math.Abs(each.Along - _hole.Centre.X) < 0.001
            && Math.Abs(each.Sill - _hole.Bottom) < 0.01
        );
        if (door is null)
        {
            yield return language.Format($"Its centre is at x {Datum.Millimetres(_hole.Centre.X)} of the wall.");
            yield break;
        }

        double half = 180 * door.Width / door.Wall.Length;
        (double clear, double from, double to) = (
            door.ClearWidth.ToMillimetres(),
            Degrees.Normalise(door.Angle - half),
            Degrees.Normalise(door.Angle + half)
        );
        yield return language.Format($"Clear width {clear:0}, with jambs at {from:0.0}° and {to:0.0}°.");
        yield return language.Say("Bend the legs of the level U-bars to the curve of the wall on site.");
    }
}
