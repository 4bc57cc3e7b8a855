using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>A bar beside an opening, with how far it lies from an edge along the axis that leaves that edge.</summary>
/// <param name="Across">Where it lies along the edge.</param>
internal readonly record struct BarAtEdge(BarGroup Group, Reach Away, Reach Across);

/// <summary>Finds the bars of a wall that lie at the edges of one of its openings.</summary>
internal sealed class OpeningEdges(Member wall, MemberView opening)
{
    /// <summary>Bars are cut in steps, and so may end this much behind the cover, in m.</summary>
    private const double Slack = 0.03;

    public ViewBox Hole { get; } = ViewBox.Around(opening.Outlines[0]);

    /// <summary>The wall's own bars that end at the opening.</summary>
    public IEnumerable<BarGroup> Stopped()
    {
        double cover = wall.Bands.Max(band => band.Cover) + Slack;
        IEnumerable<BarGroup> stopped =
            from axis in new[] { ViewAxis.U, ViewAxis.V }
            from side in new[] { -1, 1 }
            from bar in Beside(wall.WholeViews, axis, side)
            where bar.Away.Length > 0 && bar.Away.From > 0 && bar.Away.From < cover
            where bar.Across.From > Hole.Across(axis).From - cover && bar.Across.To < Hole.Across(axis).To + cover
            select bar.Group;
        return stopped;
    }

    /// <summary>The bars of some views, measured from the edge at one end (1 or -1) of an axis.</summary>
    public IEnumerable<BarAtEdge> Beside(IEnumerable<MemberView> views, ViewAxis axis, int side)
    {
        double edge = side > 0 ? Hole.Along(axis).To : Hole.Along(axis).From;
        IEnumerable<BarAtEdge> beside =
            from view in views
            from own in view.Groups
            where own.Role != BarRole.ShearLink
            from line in own.Lines
            where Math.Min(line.From.V, line.To.V) < Hole.MaxV + 3 && Math.Max(line.From.V, line.To.V) > Hole.MinV - 3
            from turn in view.Period > 0 ? new[] { -view.Period, 0, view.Period } : [0]
            let box = ViewBox.Around([line.From, line.To]).Moved(turn)
            let along = box.Along(axis)
            let away = side > 0
                ? new Reach(along.From - edge, along.To - edge)
                : new Reach(edge - along.To, edge - along.From)
            where away.To > 0
            select new BarAtEdge(own, away, box.Across(axis));
        return beside;
    }
}
