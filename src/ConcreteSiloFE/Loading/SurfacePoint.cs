using ConcreteSiloFE.Fem;
using ConcreteSiloFE.Geometry;
using ConcreteSiloFE.Meshing;

namespace ConcreteSiloFE.Loading;

/// <summary>A point on a loaded face.</summary>
internal readonly record struct SurfacePoint(Vec3 Position, LoadedFace Face)
{
    public double Level => Position.Z;

    /// <summary>About the centre of the compartment; on the exterior, of the cell.</summary>
    public double Angle => Plan.AngleOf(Position - Face.Centre);

    /// <summary>The way that a pressure pushes: into the concrete.</summary>
    public Vec3 Normal => Face.Normal;
}

/// <summary>Stresses on a face, in kPa.</summary>
/// <param name="Friction">Downhill along the face.</param>
/// <param name="Other">Any further traction, in global axes.</param>
internal readonly record struct Traction(double Pressure, double Friction = 0, Vec3 Other = default)
{
    /// <summary>The force, were it the same all over a face.</summary>
    public Vec3 On(LoadedFace face) => (Pressure * face.Push) + (face.Area * ((Friction * face.Downhill) + Other));
}

/// <summary>Where and how finely a load is integrated.</summary>
/// <param name="Divisions">
/// Points along each side of a facet: 2 for a smooth load, 6 or more for one with sharp edges.
/// </param>
internal sealed record Sampling(
    int Divisions = 2,
    double FromLevel = double.NegativeInfinity,
    double ToLevel = double.PositiveInfinity
)
{
    public static Sampling Smooth { get; } = new();
}

/// <summary>A shell's change of temperature, in K.</summary>
/// <param name="InnerLessOuter">Its inner (bottom) face less its outer (top) face.</param>
internal readonly record struct Warming(double Mean, double InnerLessOuter = 0);
