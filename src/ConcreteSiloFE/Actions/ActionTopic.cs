using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.Tracing;

namespace ConcreteSiloFE.Actions;

/// <summary>How one load was found, for the report: such as the wheat in the cells, or the wind along x.</summary>
internal sealed record ActionTopic(
    ActionKind Action,
    Phrase Title,
    ImmutableArray<Working> Workings,
    ImmutableArray<Diagram> Diagrams
);

internal sealed record Working(Phrase Title, ImmutableArray<Step> Steps);

internal sealed record Diagram(Phrase Title, DiagramAxis X, DiagramAxis Y, ImmutableArray<Curve> Curves);

/// <param name="Downwards">It is a depth, and grows down the page.</param>
internal sealed record DiagramAxis(Phrase Title, string Unit, bool Downwards = false);

/// <param name="Markers">The points stand alone, and no line joins them.</param>
internal sealed record Curve(Phrase Name, ImmutableArray<(double X, double Y)> Points, bool Markers = false)
{
    public static IEnumerable<double> Steps(double from, double to, int count = 60) =>
        Enumerable.Range(0, count + 1).Select(step => double.Lerp(from, to, (double)step / count));
}

/// <summary>A value that scripts can look up by its subject and name.</summary>
internal sealed record Parameter(string Subject, string Name, double Value, string Unit, Clause Clause);
