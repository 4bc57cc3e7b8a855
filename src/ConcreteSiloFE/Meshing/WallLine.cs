using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Geometry.Graph;

namespace ConcreteSiloFE.Meshing;

/// <summary>A wall in plan, divided into elements, anticlockwise about its cell.</summary>
/// <param name="Clearance">
/// From the wall's thickness and a distance along it, the distance to the nearest joint or corner face.
/// </param>
internal sealed record WallLine(
    PlanWall Wall,
    ImmutableArray<WallSegment> Segments,
    Func<double, double, double> Clearance
);

/// <param name="FromX">Distance along the wall.</param>
/// <param name="Beyond">The compartment on its outer side; null outdoors.</param>
/// <param name="Section">Its section for a wall thickness.</param>
internal sealed record WallSegment(
    Vec3 From,
    Vec3 To,
    double FromX,
    double ToX,
    Compartment? Beyond,
    bool InJoint,
    Func<double, WallSection> Section
)
{
    /// <summary>Forces jump where another wall meets a ring, so the stretches between are averaged apart.</summary>
    public int Stretch { get; init; }

    public Vec3 Direction => (To - From).Unit;

    public Vec3 Outward => Direction.Cross(Vec3.UnitZ);
}

internal readonly record struct WallSection(double Thickness, double PlanArea, WallFace Inside, WallFace Outside);

/// <summary>A piece of a vertical face, in plan.</summary>
/// <param name="Length">Along the true face. It is zero where another wall covers it.</param>
/// <param name="PushScale">Multiplies the force of a pressure on the chord.</param>
internal readonly record struct WallFace(Vec3 From, Vec3 To, double Length, double PushScale = 1)
{
    /// <summary>A face that ends exactly where another wall begins keeps a length of rounding error.</summary>
    public bool IsExposed => Length > 1e-6;

    public static Quad<Vec3> Upright(Vec3 from, Vec3 to, double low, double high) =>
        new(from.At(low), to.At(low), to.At(high), from.At(high));

    /// <param name="intoConcrete">A direction on the side that a pressure pushes towards.</param>
    public LoadedFace Between(double low, double high, Quad<int> nodes, Vec3 intoConcrete, Vec3 centre)
    {
        Quad<Vec3> corners = Upright(From, To, low, high);
        Vec3 push = corners.AreaVector();
        return new LoadedFace(
            nodes,
            corners,
            Math.CopySign(PushScale, push.Dot(intoConcrete)) * push,
            Length * (high - low),
            -1 * Vec3.UnitZ,
            centre
        );
    }
}
