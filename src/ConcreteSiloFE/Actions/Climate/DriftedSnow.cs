using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Climate;

/// <summary>A drift against something that stands on the roof.</summary>
/// <param name="Box">Its plan; null for a parapet round the edge.</param>
/// <param name="Shape">The shape coefficient at its face.</param>
internal sealed record DriftAgainst(PlanBox? Box, double Shape, double Length)
{
    public static DriftAgainst Of(SnowObstacle obstacle, (double Shape, double Length) drift) =>
        new(
            obstacle is { X: { } x, Y: { } y, ToX: { } toX, ToY: { } toY }
                ? PlanBox.Around([new(x, y, 0), new(toX, toY, 0)])
                : null,
            drift.Shape,
            drift.Length
        );
}

/// <summary>Snow that rises from its uniform depth to the deepest of the drifts.</summary>
/// <param name="Uniform">In kPa.</param>
/// <param name="FlatShape">The shape coefficient of the uniform snow.</param>
internal sealed record DriftedSnow(double Uniform, double FlatShape, ImmutableArray<DriftAgainst> Drifts) : Load
{
    public override void Apply(LoadBuilder loads)
    {
        double top = loads.Mesh.Exterior.Max(face => face.MaxLevel);
        Vec3[] edge = [.. loads.Mesh.Exterior.Where(face => face.MaxLevel > top - 1e-6).Select(face => face.Middle)];

        double ShapeAt(Vec3 point, DriftAgainst drift)
        {
            double distance = drift.Box is { } box
                ? Math.Max(0, box.DistanceFrom(point))
                : edge.Min(other => double.Hypot(point.X - other.X, point.Y - other.Y));
            return double.Lerp(drift.Shape, FlatShape, Math.Min(1, distance / drift.Length));
        }

        loads.OnRoof(point => new Traction(Uniform / FlatShape * Drifts.Max(drift => ShapeAt(point.Position, drift))));
    }
}
