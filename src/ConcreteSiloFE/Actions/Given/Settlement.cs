using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Loading;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Actions.Given;

/// <summary>Uneven settlement of the ground.</summary>
/// <param name="Difference">Between its highest and lowest points, in m.</param>
/// <param name="Angle">The direction in plan along which it varies.</param>
internal sealed record Settlement(double Difference, SettlementShape Shape, double Angle) : Load
{
    public override void Apply(LoadBuilder loads)
    {
        List<Vec3> ground = [.. loads.Mesh.Ground.Select(node => loads.Mesh.Model.Nodes[node.Node])];
        Func<Vec3, double> FromMiddle(double angle)
        {
            Vec3 direction = Plan.Direction(angle);
            (double low, double high) = (ground.Min(direction.Dot), ground.Max(direction.Dot));
            return point => ((2 * direction.Dot(point)) - low - high) / (high - low);
        }

        (Func<Vec3, double> along, Func<Vec3, double> across) = (FromMiddle(Angle), FromMiddle(Angle + 90));
        loads.Settle(point =>
            Difference
            * Shape switch
            {
                SettlementShape.Trough => 1 - Math.Pow(along(point), 2),
                SettlementShape.Saddle => (1 + Math.Pow(along(point), 2) - Math.Pow(across(point), 2)) / 2,
                _ => (1 + along(point)) / 2,
            }
        );
    }
}
