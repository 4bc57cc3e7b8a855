using ConcreteSiloFE.Checks;
using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;
using ConcreteSiloFE.Studies.Assessment;

namespace ConcreteSiloFE.Studies.Remedies;

/// <summary>A silo with new work in it, and how it fares.</summary>
/// <param name="Project">With the bars in its <c>existing</c> section.</param>
/// <param name="Work">The new work in words.</param>
internal sealed record Remedied(Project Project, Outcome Outcome, Phrase Work)
{
    public bool Fails => Outcome.Failures.Any();

    public double Utilisation => Outcome.Verdict.Worst?.Utilisation ?? 0;

    /// <summary>The failures of the storage walls of circular cells, which new work may cure.</summary>
    public static IEnumerable<(Cell Cell, double Level)> CurableIn(Outcome outcome, SiloGeometry silo) =>
        from failure in outcome.Failures
        where failure.Check.Place.Part == Component.Wall
        from cell in CellsAt(failure.Check, outcome, silo)
        where cell is { IsRound: true, OwnThickness: null }
        select (cell, failure.Level ?? silo.FootLevel);

    /// <summary>The index of the lift that holds a level, among the levels of their edges.</summary>
    public static int LiftAt(ImmutableArray<double> edges, double level) =>
        Math.Clamp(edges.Count(edge => edge < level) - 1, 0, edges.Length - 2);

    /// <summary>
    /// A region stands for all the like walls that it lies on, though its check names only the worst.
    /// </summary>
    private static IEnumerable<Cell> CellsAt(Check check, Outcome outcome, SiloGeometry silo)
    {
        IEnumerable<string> names = outcome
            .Shells.Regions.Where(region => region.Checks.Contains(check))
            .SelectMany(region => region.Region.Points)
            .Where(point => outcome.Shells.Points[point.Index].Utilisation > 1)
            .Select(point => point.Panel.Owner!.Name);
        return names.Append(check.Place.Name).Distinct().Select(silo.FindCell).OfType<Cell>();
    }
}
