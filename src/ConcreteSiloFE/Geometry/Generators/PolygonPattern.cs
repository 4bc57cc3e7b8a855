using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry.Graph;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry.Generators;

/// <summary>
/// Draws hexagons as a honeycomb, with every second row half a cell along; or octagons in rows and columns, with a
/// square between each four. Two flats of every cell face along x.
/// </summary>
internal sealed class PolygonPattern(Cells cells)
{
    private bool IsHoneycomb => cells.Shape == CellShape.Hexagonal;

    /// <summary>Across the flats, between the mid-surfaces.</summary>
    private double Span => RowsAndColumns.Readable(cells.InnerDiameter + cells.WallThickness);

    public PlanSketch Sketch()
    {
        var grid = new RowsAndColumns(cells);
        (int Row, int Column)[] places = [.. grid.Places()];
        (string Name, Vec3 Centre)[] main =
        [
            .. places.Select(at => (RowsAndColumns.NameOf(at.Row, at.Column), CentreOf(at.Row, at.Column))),
        ];
        IEnumerable<(string Name, Vec3 Centre)> squares =
            from at in places
            where
                !IsHoneycomb
                && grid.Has(at.Row + 1, at.Column)
                && grid.Has(at.Row, at.Column + 1)
                && grid.Has(at.Row + 1, at.Column + 1)
            let name = $"{RowsAndColumns.NameOf(at.Row, at.Column)}-{RowsAndColumns.NameOf(at.Row + 1, at.Column + 1)}"
            select (name, CentreOf(at.Row, at.Column) + new Vec3(Span / 2, Span / 2, 0));
        var sides = new WallNetwork([.. main.SelectMany(cell => SidesRound(cell.Centre))]);
        return new PlanSketch(cells.WallThickness)
        {
            Walls = [.. sides.Pieces.DistinctBy(side => 0.5 * (side.Curve.Start + side.Curve.End))],
            Names = [.. main, .. squares],
            Between = [.. squares.Select(square => square.Name)],
            Grid =
            [
                .. places
                    .Select(at => new GridLine(RowsAndColumns.ColumnLabel(at.Column), IsAtX: true, at.Column * Span))
                    .Distinct(),
                .. places
                    .Select(at => new GridLine(RowsAndColumns.RowLabel(at.Row), IsAtX: false, CentreOf(at.Row, 0).Y))
                    .Distinct(),
            ],
        };
    }

    private Vec3 CentreOf(int row, int column) =>
        IsHoneycomb
            ? Span * new Vec3(column + (row % 2 / 2.0), row * Math.Sqrt(0.75), 0)
            : Span * new Vec3(column, row, 0);

    private IEnumerable<TypedWall> SidesRound(Vec3 centre)
    {
        int count = IsHoneycomb ? 6 : 8;
        Vec3 Corner(int n) =>
            centre + (Span / 2 / Degrees.Cos(180.0 / count) * Plan.Direction(360.0 * (n + 0.5) / count));
        return Enumerable.Range(0, count).Select(n => new TypedWall(Corner(n), Corner(n + 1), "cells"));
    }
}
