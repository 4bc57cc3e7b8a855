using ConcreteSiloFE.Checks.Shells;
using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Documents.Report;
using ConcreteSiloFE.Documents.Sheets.Placing;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>Sections through the jamb, head and sill of an opening, which show the order of the layers.</summary>
internal sealed class OpeningSections(Language language, Member wall, MemberView opening, OpeningEdges edges)
{
    /// <summary>So much of the wall is shown beyond the bars of the opening, in m.</summary>
    private const double Beyond = 0.15;

    private readonly BarLayers _layers = new(wall);

    public IEnumerable<View> Draw()
    {
        string plan = language.Format($"Outer face at the bottom. The wall is drawn straight.");
        string upright = language.Say("Outer face on the right");
        return
        [
            .. Section(language.Format($"{opening.Title}: right jamb"), plan, ViewAxis.U, 1),
            .. Section(language.Format($"{opening.Title}: head"), upright, ViewAxis.V, 1),
            .. Section(language.Format($"{opening.Title}: sill"), upright, ViewAxis.V, -1),
        ];
    }

    private IEnumerable<View> Section(string title, string subtitle, ViewAxis axis, int side)
    {
        Reach edge = edges.Hole.Across(axis);
        double middle = (edge.From + edge.To) / 2;
        BarAtEdge[] own = [.. Seen(edges.Beside([opening], axis, side), middle).Where(bar => bar.Away.From > 0)];
        if (own.Length == 0)
        {
            yield break;
        }

        double shown = own.Max(bar => bar.Away.To) + Beyond;
        double level =
            axis == ViewAxis.U ? middle
            : side > 0 ? edges.Hole.MaxV
            : edges.Hole.MinV;
        double thickness = wall.Bands.At(level).Thickness;
        Xy At(double away, double depth) => axis == ViewAxis.U ? (away, -depth) : (depth, side * away);
        var view = new View(title.ToUpperInvariant(), Scales.Fit(shown, thickness, 140, 140)) { Subtitle = subtitle };
        view.Polyline(Layer.Cut, [At(shown, 0), At(0, 0), At(0, thickness), At(shown, thickness)]);
        view.Line(Layer.Axis, At(shown, 0), At(shown, thickness));
        view.Dimension(At(0, 0), At(0, thickness), axis == ViewAxis.U ? -7 : -7 * side);

        IEnumerable<BarAtEdge> ofWall = Seen(edges.Beside(wall.WholeViews, axis, side), middle)
            .Where(bar => bar.Away.From > 0 && bar.Away.From < shown);
        foreach (var same in own.Concat(ofWall).GroupBy(bar => (bar.Group.Mark, bar.Group.Face)))
        {
            Xy[] targets = [.. same.SelectMany(bar => DrawBar(view, bar, shown, level, At))];
            double outwards = (axis == ViewAxis.U ? 270 : 0) + (same.Key.Face == BarFace.Inner ? 180 : 0);
            view.Callout(targets.Take(6), BarPen.Tag(same.First().Group), outwards);
        }

        double[] trimming = [.. own.Where(bar => bar.Group.Role == BarRole.Trimming).Select(bar => bar.Away.From)];
        double[] stations = trimming.Length > 0 ? [0, trimming.Min(), trimming.Max()] : [];
        view.Chain(stations.Select(away => side * away), 0, axis == ViewAxis.U ? 7 : -7, axis == ViewAxis.U);
        yield return view;
    }

    /// <summary>The bars that the section cuts, and at each face the nearest of each kind that lie along it.</summary>
    private static IEnumerable<BarAtEdge> Seen(IEnumerable<BarAtEdge> bars, double at)
    {
        const double Near = 0.3;
        BarAtEdge[] close = [.. bars.Where(bar => bar.Across.From < at + Near && bar.Across.To > at - Near).Distinct()];
        IEnumerable<BarAtEdge> cut = close.Where(bar =>
            bar.Away.Length == 0 && bar.Across.From < at && at < bar.Across.To
        );
        IEnumerable<BarAtEdge> along = close
            .Where(bar => bar.Across.Length == 0 && bar.Away.From > 0)
            .GroupBy(bar => (bar.Group.Role, bar.Group.Face))
            .Select(kind => kind.MinBy(bar => (Math.Round(bar.Away.From, 1), Math.Abs(bar.Across.From - at))));
        return [.. cut, .. along];
    }

    /// <summary>Returns the points that a leader may start from.</summary>
    private List<Xy> DrawBar(View view, BarAtEdge bar, double shown, double level, Func<double, double, Xy> at)
    {
        (BarGroup group, double from, double to) = (bar.Group, bar.Away.From, Math.Min(bar.Away.To, shown));
        double Depth(Face face) => _layers.Depth(group, face, level);
        if (group.Role == BarRole.Edge)
        {
            (double inner, double outer) = (Depth(Face.Inner), Depth(Face.Outer));
            view.Polyline(Layer.Link, [at(to, inner), at(from, inner), at(from, outer), at(to, outer)]);
            return [at(to, outer), at(to, inner)];
        }

        List<Xy> targets = [];
        foreach (double depth in BarLayers.FacesOf(group).Select(Depth))
        {
            if (bar.Away.Length == 0)
            {
                view.Dot(Layer.Bar, at(from, depth), group.Shape.Diameter.ToMetres());
            }
            else
            {
                view.Line(Layer.Bar, at(from, depth), at(to, depth));
            }

            targets.Add(at(bar.Away.Length == 0 ? from : to - (Beyond / 2), depth));
        }

        return targets;
    }
}
