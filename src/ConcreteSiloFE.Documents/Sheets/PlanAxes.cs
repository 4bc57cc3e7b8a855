using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Arrangement;
using ConcreteSiloFE.Documents.Drawing.Layout;
using ConcreteSiloFE.Documents.Drawing.Model;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Documents.Sheets;

/// <summary>The lines from which the plan of a slab is set out, and the directions of x and y.</summary>
internal static class PlanAxes
{
    /// <summary>In mm on paper.</summary>
    private const double Arrow = 12;

    public static void Draw(View view, SiloGeometry silo, Member slab, Box bounds)
    {
        bool hasGrid = silo.FindCompartment(slab.Places[0]) is null;
        foreach (GridLine line in hasGrid ? silo.Graph.Grid : [])
        {
            (Xy from, Xy to) = line.IsAtX
                ? (new Xy(line.At, bounds.Bottom), new Xy(line.At, bounds.Top + view.Metres(4)))
                : (new Xy(bounds.Left, line.At), new Xy(bounds.Right + view.Metres(4), line.At));
            view.GridLine(from, to, line.Label);
        }

        if (!hasGrid)
        {
            view.Line(Layer.Axis, (0, bounds.Bottom), (0, bounds.Top));
            view.Line(Layer.Axis, (bounds.Left, 0), (bounds.Right, 0));
        }

        IEnumerable<double> Lines(bool atX) =>
            hasGrid ? silo.Graph.Grid.Where(line => line.IsAtX == atX).Select(line => line.At) : [0];
        view.Chain([bounds.Left, .. Lines(atX: true), bounds.Right], bounds.Bottom, -8, alongX: true);
        view.Chain([bounds.Bottom, .. Lines(atX: false), bounds.Top], bounds.Left, -8, alongX: false);

        Xy corner = (bounds.Left - view.Metres(8), bounds.Top + view.Metres(15));
        foreach ((Xy way, string name) in new (Xy, string)[] { ((1, 0), "+x, 0°"), ((0, 1), "+y, 90°") })
        {
            Xy tip = corner + (view.Metres(Arrow) * way);
            view.Line(Layer.Leader, corner, tip);
            view.Add(Triangle.Arrowhead(Layer.Leader, view.OnPaper(tip), way));
            view.Label(tip, name, Align.Left, shift: (2, 0));
        }
    }
}
