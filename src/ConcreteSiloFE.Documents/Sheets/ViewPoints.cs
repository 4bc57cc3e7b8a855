using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing;

namespace ConcreteSiloFE.Documents.Sheets;

internal static class ViewPoints
{
    public static Xy ToXy(this ViewPoint point) => new(point.U, point.V);
}
