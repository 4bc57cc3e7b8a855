using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Arrangement;

/// <summary>
/// A vertical plane through a point of the plan. It is seen with <paramref name="Along"/> pointing to the right.
/// </summary>
internal sealed record CuttingPlane(string Name, Xy Origin, Xy Along)
{
    /// <summary>How far a point of the plan lies to the right of the origin.</summary>
    public double Station(Xy point) => (point - Origin).Dot(Along);

    /// <summary>How far a point of the plan lies behind the plane.</summary>
    public double Depth(Xy point) => (point - Origin).Dot(Along.Left);

    /// <summary>The stations between which the plane cuts a region of the plan.</summary>
    public IEnumerable<(double From, double To)> Cut(PlaneArea plan)
    {
        double reach = plan.Bounds.Corners.Max(corner => (corner - Origin).Length) + 1;
        return plan.Inside(Origin - (reach * Along), Origin + (reach * Along))
            .Select(piece => (Math.Round(Station(piece.From), 5), Math.Round(Station(piece.To), 5)));
    }
}
