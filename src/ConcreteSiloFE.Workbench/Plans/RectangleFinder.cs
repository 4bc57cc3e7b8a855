using ConcreteSiloFE.Workbench.Files;
using static ConcreteSiloFE.Workbench.Plans.CellBlock;

namespace ConcreteSiloFE.Workbench.Plans;

/// <summary>Finds rectangular cells, whose walls are drawn by their two faces or by their middle.</summary>
internal static class RectangleFinder
{
    /// <summary>In m. No cell is as narrow as this, so nearer lines are the faces of one wall.</summary>
    private const double ThickestWall = 0.79;

    public static CellBlock Find(PlanLine[] lines, double thickness)
    {
        if (lines.Any(line => !Near(line.X, line.ToX) && !Near(line.Y, line.ToY)))
        {
            throw Refusals.Of("Some lines run along neither x nor y. Hide the layers that are not walls.");
        }

        List<AlignedWalls> atX = Axes(
            lines.Where(line => !Near(line.Y, line.ToY)).Select(line => DrawnLine.Of(line.X, line.Y, line.ToY))
        );
        List<AlignedWalls> atY = Axes(
            lines.Where(line => !Near(line.X, line.ToX)).Select(line => DrawnLine.Of(line.Y, line.X, line.ToX))
        );
        if (atX.Count < 2 || atY.Count < 2)
        {
            throw Refusals.Of("No cell was found. Check the unit and the layers.");
        }

        (List<double> spansX, List<double> spansY) = (Spans(atX), Spans(atY));
        if (Unlike(atX.Concat(atY).Select(axis => axis.Thickness)) is not [var drawn])
        {
            throw Refusals.Of(
                "The walls differ in thickness. Draw the middle of each, and type its thickness afterwards."
            );
        }

        HashSet<(int Row, int Column)> places =
        [
            .. from row in Enumerable.Range(0, atY.Count - 1)
            from column in Enumerable.Range(0, atX.Count - 1)
            where
                Has(atX, column, atY, row)
                && Has(atX, column + 1, atY, row)
                && Has(atY, row, atX, column)
                && Has(atY, row + 1, atX, column)
            select (row, column),
        ];

        // A wall beside no cell would be lost unseen, as where one compartment takes two places.
        bool HasLoose(List<AlignedWalls> walls, List<AlignedWalls> across, Func<int, int, (int, int)> place) =>
            Enumerable
                .Range(0, walls.Count)
                .Any(wall =>
                    Enumerable
                        .Range(0, across.Count - 1)
                        .Any(bay =>
                            Has(walls, wall, across, bay)
                            && !places.Contains(place(wall, bay))
                            && !places.Contains(place(wall - 1, bay))
                        )
                );
        if (
            places.Count == 0
            || Overruns(atX, atY)
            || Overruns(atY, atX)
            || HasLoose(atX, atY, (wall, bay) => (bay, wall))
            || HasLoose(atY, atX, (wall, bay) => (wall, bay))
        )
        {
            throw Refusals.Of("Some lines close no cell of the grid. Hide the layers that are not walls.");
        }

        bool hasFaces = drawn > Tolerance;
        thickness = hasFaces ? drawn : thickness;
        double? One(List<double> spans) => Unlike(spans) is [var span] ? span - thickness : null;
        double[] Each(List<double> spans) => One(spans) is null ? [.. spans.Select(span => span - thickness)] : [];
        return new CellBlock(
            "rectangular",
            places,
            [("inner_length", One(spansX)), ("inner_width", One(spansY)), ("wall_thickness", thickness)],
            hasFaces ? null : "Each single line is taken as the middle of a wall, and the walls keep their thickness."
        )
        {
            Lists = [("inner_lengths", Each(spansX)), ("inner_widths", Each(spansY))],
        };
    }

    private static List<double> Spans(List<AlignedWalls> axes) =>
        [.. axes.Zip(axes.Skip(1), (first, next) => next.Middle - first.Middle)];

    private static bool Overruns(List<AlignedWalls> walls, List<AlignedWalls> across) =>
        walls
            .SelectMany(wall => wall.Strokes)
            .Any(stroke =>
                stroke.From < across[0].Middle - ThickestWall || stroke.To > across[^1].Middle + ThickestWall
            );

    /// <summary>Whether a wall is drawn over most of a bay. A door may break it.</summary>
    private static bool Has(List<AlignedWalls> walls, int wall, List<AlignedWalls> across, int bay)
    {
        (double from, double to) = (across[bay].Middle, across[bay + 1].Middle);
        double[] shares = [0.1, 0.3, 0.5, 0.7, 0.9];
        bool IsDrawn(double at) => walls[wall].Strokes.Exists(stroke => stroke.From <= at && at <= stroke.To);
        return shares.Count(share => IsDrawn(double.Lerp(from, to, share))) > shares.Length / 2;
    }

    private static List<AlignedWalls> Axes(IEnumerable<DrawnLine> strokes)
    {
        List<AlignedWalls> axes = [];
        foreach (
            DrawnLine stroke in strokes
                .Where(stroke => stroke.To - stroke.From > ThickestWall)
                .OrderBy(stroke => stroke.At)
        )
        {
            if (axes is not [.., var last] || stroke.At - last.Strokes[0].At > ThickestWall)
            {
                axes.Add(new AlignedWalls([]));
            }

            axes[^1].Strokes.Add(stroke);
        }

        return axes;
    }

    private sealed record DrawnLine(double At, double From, double To)
    {
        public static DrawnLine Of(double at, double one, double other) =>
            new(at, Math.Min(one, other), Math.Max(one, other));
    }

    /// <summary>The lines of all the walls on one line of the grid.</summary>
    private sealed record AlignedWalls(List<DrawnLine> Strokes)
    {
        public double Thickness => Strokes[^1].At - Strokes[0].At;

        public double Middle => (Strokes[0].At + Strokes[^1].At) / 2;
    }
}
