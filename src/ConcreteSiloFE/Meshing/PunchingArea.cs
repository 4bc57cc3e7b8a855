using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;

namespace ConcreteSiloFE.Meshing;

/// <summary>A column or a concentrated load on a flat part. Punching is checked round it, in place of shear.</summary>
/// <param name="Axis">Square to one of its sides.</param>
/// <param name="Radius">Of a circle about the centre that takes it in.</param>
/// <param name="DistanceFrom">In plan, from its outline.</param>
internal sealed record PunchingArea(Vec3 Centre, Vec3 Axis, double Radius, Func<Vec3, double> DistanceFrom)
{
    public static IEnumerable<PunchingArea> On(SiloGeometry silo, Part part) =>
        part == Part.Roof
            ? silo.RoofPatches.Where(patch => patch.IsConcentrated).Select(Of)
            : silo.ColumnsOn(part).Select(Of);

    private static PunchingArea Of(RoofPatch patch) =>
        new(patch.Centre, patch.Along, double.Hypot(patch.Length, patch.Width) / 2, patch.DistanceFrom);

    private static PunchingArea Of(SupportColumn column) =>
        new(column.Position, column.Axis, column.Size / Math.Sqrt(2), column.DistanceFrom);
}
