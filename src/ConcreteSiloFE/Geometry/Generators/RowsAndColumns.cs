using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry.Generators;

/// <summary>Draws equal circles, or rectangles, in rows and columns, from the <c>cells</c> section.</summary>
internal sealed class RowsAndColumns(Cells cells)
{
    /// <summary>
    /// In m. It stands in for a size that could not be read, so that the other keys can still be checked.
    /// </summary>
    private const double AnySize = 10;

    private bool IsCircular => cells.Shape == CellShape.Circular;

    private double SpanX => Readable((IsCircular ? cells.InnerDiameter : cells.InnerLength) + cells.WallThickness);

    private double SpanY => Readable((IsCircular ? cells.InnerDiameter : cells.InnerWidth) + cells.WallThickness);

    private double PitchX => IsCircular ? Readable(cells.Pitch ?? SpanX) : SpanX;

    private double PitchY =>
        !IsCircular ? SpanY
        : IsStaggered ? Math.Sqrt(0.75) * PitchX
        : PitchX;

    private bool IsStaggered => cells.Layout == CellLayout.Staggered;

    /// <summary>Rows and columns count from 0.</summary>
    public static string NameOf(int row, int column) => RowLabel(row) + ColumnLabel(column);

    public IEnumerable<(int Row, int Column)> Places() =>
        from row in Enumerable.Range(0, cells.RowCount)
        from column in Enumerable.Range(0, cells.ColumnCount)
        where Has(row, column)
        select (row, column);

    public PlanSketch Sketch()
    {
        (int Row, int Column)[] places = [.. Places()];
        (string Name, Vec3 Centre)[] centres =
        [
            .. places.Select(at => (NameOf(at.Row, at.Column), new Vec3(X(at.Column) + Shift(at.Row), Y(at.Row), 0))),
        ];
        var sketch = new PlanSketch(cells.WallThickness)
        {
            Grid =
            [
                .. places.Select(at => new GridLine(ColumnLabel(at.Column), IsAtX: true, X(at.Column))).Distinct(),
                .. places.Select(at => new GridLine(RowLabel(at.Row), IsAtX: false, Y(at.Row))).Distinct(),
            ],
        };
        return IsCircular
            ? sketch with
            {
                Circles = [.. centres.Select(cell => new SketchCircle(cell.Name, cell.Centre, SpanX))],
                IsLattice = !IsStaggered || cells.RowCount == 1,
                Joints = [.. places.SelectMany(at => JointsFrom(at.Row, at.Column))],
            }
            : sketch with
            {
                Names = centres,
                Lines = [.. places.SelectMany(at => SidesRound(at.Row, at.Column))],
            };
    }

    public static double Readable(double? size) => size is > 0 and var value ? value : AnySize;

    public static string RowLabel(int row) => ((char)('A' + row)).ToString();

    public static string ColumnLabel(int column) => FormattableString.Invariant($"{column + 1}");

    public bool Has(int row, int column) =>
        column >= 0
        && row < cells.RowCount
        && column < cells.ColumnCount
        && !cells.Omit.Contains(NameOf(row, column), StringComparer.OrdinalIgnoreCase);

    private IEnumerable<(string, string, double)> JointsFrom(int row, int column)
    {
        (int Row, int Column)[] eastAndNorth = IsStaggered
            ? [(row, column + 1), (row + 1, column + (row % 2)), (row + 1, column + (row % 2) - 1)]
            : [(row, column + 1), (row + 1, column)];
        return eastAndNorth
            .Where(next => Has(next.Row, next.Column))
            .Select(next => (NameOf(row, column), NameOf(next.Row, next.Column), cells.JointWidth ?? 0));
    }

    private double Shift(int row) => IsStaggered ? row % 2 * PitchX / 2 : 0;

    private double X(int column) => Centre(cells.InnerLengths, column) ?? column * PitchX;

    private double Y(int row) => Centre(cells.InnerWidths, row) ?? row * PitchY;

    /// <summary>From the first cell's centre to that of another, in a list of unequal ones.</summary>
    private double? Centre(IReadOnlyList<double> sizes, int index) =>
        sizes.Count == 0
            ? null
            : PlanGraph.Snapped(
                Enumerable.Range(0, index).Sum(n => Span(sizes, n)!.Value + Span(sizes, n + 1)!.Value) / 2
            );

    private double? Span(IReadOnlyList<double> sizes, int index) =>
        sizes.Count == 0 ? null : Math.Round(Readable(sizes[index] + cells.WallThickness), 6);

    private IEnumerable<(Vec3, Vec3)> SidesRound(int row, int column)
    {
        (double x, double y) = (Span(cells.InnerLengths, column) ?? SpanX, Span(cells.InnerWidths, row) ?? SpanY);
        ImmutableArray<Vec3> corners = PlanBox.Around(new Vec3(X(column), Y(row), 0), x, y).Corners;
        return corners.Select((corner, n) => (corner, corners[(n + 1) % corners.Length]));
    }
}
