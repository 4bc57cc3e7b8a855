using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Projects;

namespace ConcreteSiloFE.Geometry;

/// <summary>The rectangle in plan that a load on part of the roof stands on. That of a line has no width.</summary>
/// <param name="Total">The whole load, in kN downwards.</param>
/// <param name="Along">The direction of its length.</param>
/// <param name="Thickness">Of the roof.</param>
internal sealed record RoofPatch(
    UserLoad Load,
    double Total,
    Vec3 Centre,
    Vec3 Along,
    double Length,
    double Width,
    double Thickness
)
{
    /// <summary>A longer line or area, in thicknesses of the roof, is carried by shear in one direction.</summary>
    private const double LongestConcentrated = 6;

    /// <summary>Punching governs the shear within 2 d of it.</summary>
    public bool IsConcentrated => Load.Force is not null || Math.Max(Length, Width) <= LongestConcentrated * Thickness;

    /// <summary>Where the load reaches the roof's mid-surface, spreading at 45°.</summary>
    public RoofPatch Footprint => this with { Length = Length + Thickness, Width = Width + Thickness };

    public ImmutableArray<Vec3> Corners => [At(-0.5, -0.5), At(0.5, -0.5), At(0.5, 0.5), At(-0.5, 0.5)];

    public PlanBox Box => PlanBox.Around(Corners);

    private Vec3 Across => Vec3.UnitZ.Cross(Along);

    /// <summary>Null for a pressure on the whole roof.</summary>
    public static RoofPatch? Of(UserLoad load, SiloGeometry silo)
    {
        if (load is not { X: { } x, Y: { } y } || !silo.IsCovered)
        {
            return null;
        }

        double thickness = silo.RoofThickness ?? silo.WallThickness;

        var start = new Vec3(x, y, 0);
        Vec3 span = new Vec3(load.ToX ?? x, load.ToY ?? y, 0) - start;
        (double side, double sizeX, double sizeY) = (load.Plate ?? 0, Math.Abs(span.X), Math.Abs(span.Y));
        var point = new RoofPatch(load, 0, start + (0.5 * span), Vec3.UnitX, 0, 0, thickness);
        RoofPatch patch = load switch
        {
            { Force: { } force } => point with { Total = force, Length = side, Width = side },
            { LineLoad: { } q } => point with { Total = q * span.Length, Along = span.Unit, Length = span.Length },
            _ => point with { Total = (load.Pressure ?? 0) * sizeX * sizeY, Length = sizeX, Width = sizeY },
        };
        return patch.IsConcentrated ? patch.OffHatches(silo) : patch;
    }

    /// <summary>Distance in plan from its outline; zero inside.</summary>
    public double DistanceFrom(Vec3 point) =>
        double.Hypot(
            Math.Max(0, Math.Abs((point - Centre).Dot(Along)) - (Length / 2)),
            Math.Max(0, Math.Abs((point - Centre).Dot(Across)) - (Width / 2))
        );

    /// <summary>The middles of equal pieces of it, none longer than a step.</summary>
    public Vec3[] Samples(double step)
    {
        IEnumerable<double> Shares(double size)
        {
            int pieces = Math.Max(1, (int)Math.Ceiling((size / step) - 1e-6));
            return Enumerable.Range(0, pieces).Select(piece => ((piece + 0.5) / pieces) - 0.5);
        }

        return [.. from along in Shares(Length) from across in Shares(Width) select At(along, across)];
    }

    private Vec3 At(double along, double across) => Centre + (along * Length * Along) + (across * Width * Across);

    /// <summary>A load that stands wholly on a hatch is carried by the hatch's nearest edge.</summary>
    private RoofPatch OffHatches(SiloGeometry silo)
    {
        if (silo.RoofOpenings.FirstOrDefault(hatch => Corners.All(hatch.Box.Contains)) is not { Box: var box })
        {
            return this;
        }

        Vec3[] edges =
        [
            Centre with
            {
                X = box.MinX,
            },
            Centre with
            {
                X = box.MaxX,
            },
            Centre with
            {
                Y = box.MinY,
            },
            Centre with
            {
                Y = box.MaxY,
            },
        ];
        return this with { Centre = edges.MinBy(edge => (edge - Centre).Length) };
    }
}
