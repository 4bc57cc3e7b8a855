using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Workbench.Editing;

namespace ConcreteSiloFE.Workbench.Plans;

/// <summary>A drawing in metres, and the changes to <c>cells</c> that describe it, or why there are none.</summary>
internal sealed record PlanImport(double Unit, string[] Layers, PlanLine[] Lines, PlanArc[] Arcs, int Unread)
{
    /// <summary>Without a stated unit, a plan that is wider than this is taken to be in mm.</summary>
    private const double WidestInMetres = 500;

    public IReadOnlyList<KeyEdit> Edits { get; init; } = [];

    /// <summary>What had to be assumed.</summary>
    public string? Remark { get; init; }

    public string? Problem { get; init; }

    /// <param name="unit">Metres in one unit of the drawing, where the user says so.</param>
    /// <param name="thickness">Of walls that are drawn as one line.</param>
    /// <param name="hidden">The layers to leave out.</param>
    public static PlanImport Of(DxfPlan plan, double? unit, double thickness, string[] hidden)
    {
        double extent = plan
            .Lines.Select(line => double.Hypot(line.ToX - line.X, line.ToY - line.Y))
            .Concat(plan.Arcs.Select(arc => 2 * arc.Radius))
            .DefaultIfEmpty()
            .Max();
        double scale = unit ?? plan.Unit ?? (extent > WidestInMetres ? 0.001 : 1);
        string[] layers =
        [
            .. plan
                .Lines.Select(line => line.Layer)
                .Union(plan.Arcs.Select(arc => arc.Layer))
                .Order(StringComparer.OrdinalIgnoreCase),
        ];
        PlanLine[] lines =
        [
            .. plan
                .Lines.Where(line => !hidden.Contains(line.Layer))
                .Select(line => new PlanLine(
                    line.Layer,
                    scale * line.X,
                    scale * line.Y,
                    scale * line.ToX,
                    scale * line.ToY
                )),
        ];
        PlanArc[] arcs =
        [
            .. plan
                .Arcs.Where(arc => !hidden.Contains(arc.Layer))
                .Select(arc => arc with { X = scale * arc.X, Y = scale * arc.Y, Radius = scale * arc.Radius }),
        ];
        var drawing = new PlanImport(scale, layers, lines, arcs, plan.Unread);
        var middles = new FreeDrawing(
            FreeDrawing.Of(thickness, lines, arcs),
            "Each single line is taken as the middle of a wall, and the walls keep their thickness."
        );
        PlanImport Describing(FoundPlan found) => drawing with { Edits = [.. found.Edits()], Remark = found.Remark };
        try
        {
            FoundPlan found = RingFinder.Find(arcs, lines, thickness)
                ?? (arcs.Length > 0 && middles.Fault is null ? middles : RectangleFinder.Find(lines, thickness));
            return found is FreeDrawing { Fault: { } fault } ? drawing with { Problem = fault } : Describing(found);
        }
        catch (InputException refusal)
        {
            return middles.Fault is null ? Describing(middles) : drawing with { Problem = refusal.Message };
        }
    }
}
