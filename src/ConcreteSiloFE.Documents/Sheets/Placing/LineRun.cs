using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Detailing.Laying;

namespace ConcreteSiloFE.Documents.Sheets.Placing;

/// <summary>A bar between two places along its line, or so many links evenly from the one to the other.</summary>
internal readonly record struct PlacedBar(BarGroup Group, double From, double To, int Count = 1);

/// <summary>Bars that are lapped into one line, at a place across their direction.</summary>
internal sealed record PlacedLine(double At, ImmutableArray<PlacedBar> Bars)
{
    public double From => Bars[0].From;

    public double To => Bars[^1].To;
}

/// <summary>Lines of bars at an even pitch, whose bars repeat. It is one entry of a placing table.</summary>
/// <param name="Cycle">After so many lines the bars repeat: 2 where every second line is turned end for end.</param>
/// <param name="FollowsEdge">The marks repeat, but the ends of the lines move with an edge of the concrete.</param>
/// <param name="Copies">Two where each face has these bars.</param>
internal sealed record LineRun(ViewAxis Axis, ImmutableArray<PlacedLine> Lines, int Cycle, bool FollowsEdge, int Copies)
{
    public BarGroup Group => Lines[0].Bars[0].Group;

    public double Pitch => (Lines[^1].At - Lines[0].At) / Math.Max(1, Lines.Length - 1);

    public int Count => Copies * Lines.Sum(line => line.Bars.Sum(bar => bar.Count));

    public ViewPoint Middle =>
        LayingArea.Point(Axis, (Lines[0].From + Lines[0].To) / 2, (Lines[0].At + Lines[^1].At) / 2);
}
