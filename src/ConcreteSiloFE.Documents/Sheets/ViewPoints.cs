using ConcreteSiloFE.Detailing;
using ConcreteSiloFE.Documents.Drawing.Model;

namespace ConcreteSiloFE.Documents.Sheets;

internal static class ViewPoints
{
    public static Xy ToXy(this ViewPoint point) => new(point.U, point.V);
}
