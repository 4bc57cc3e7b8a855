using ConcreteSiloFE.Eurocodes.Tracing;
using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>
/// The mid-surface of a conical roof, from the top of the wall up to a flat crown that holds the hatches.
/// </summary>
/// <param name="Slope">To the horizontal.</param>
internal sealed record RoofCone(Vec3 Centre, double Radius, double CrownRadius, double Slope)
{
    private const double UsualSlope = 20;

    /// <summary>The least radius of the crown, over that of the wall.</summary>
    private const double LeastCrown = 0.2;

    /// <summary>The hatches lie within this share of the crown's radius.</summary>
    private const double HatchReach = 0.75;

    public double Rise => RiseAt(Centre);

    public double Slant => (Radius - CrownRadius) / Degrees.Cos(Slope);

    public static RoofCone? Of(SiloGeometry silo, Roof? roof, IReadOnlyList<Opening> openings)
    {
        if (roof?.Type != RoofType.Cone)
        {
            return null;
        }

        (Vec3 centre, double radius) = (silo.Cells[0].Centre, silo.Cells[0].SpanX / 2);
        double hatches = OpeningLayout
            .InRoof(silo, openings)
            .SelectMany(hatch => hatch.Box.Corners)
            .Select(corner => corner - centre)
            .Aggregate(default(Vec3), (most, at) =>
                new Vec3(Math.Max(most.X, Math.Abs(at.X)), Math.Max(most.Y, Math.Abs(at.Y)), 0)
            )
            .Length;
        double crown = Math.Ceiling(10 * Math.Max(LeastCrown * radius, hatches / HatchReach)) / 10;
        return new RoofCone(centre, radius, crown, roof.Slope ?? UsualSlope);
    }

    /// <summary>Above the top of the wall.</summary>
    public double RiseAt(Vec3 point) =>
        Math.Max(0, Radius - Math.Max(CrownRadius, (point.At(0) - Centre).Length)) * Degrees.Tan(Slope);
}
