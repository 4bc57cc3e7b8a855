namespace ConcreteSiloFE.Fem.Model;

/// <summary>Everything that acts in one load case. Entries for the same node or element add up.</summary>
internal sealed record LoadSet
{
    public ImmutableArray<NodalLoad> Forces { get; init; } = [];

    public ImmutableArray<ShellStrain> ShellStrains { get; init; } = [];

    public ImmutableArray<FreeStrain> BeamStrains { get; init; } = [];

    public ImmutableArray<FreeStrain> CoreStrains { get; init; } = [];

    public ImmutableArray<GroundMovement> Movements { get; init; } = [];
}

internal readonly record struct NodalLoad(int Node, Vec3 Force, Vec3 Moment = default);

/// <summary>
/// The strain that a shell would take if it were free, equal in all directions of its plane.
/// A positive curvature lengthens the outward face.
/// </summary>
internal readonly record struct ShellStrain(int Shell, double Membrane, double Curvature);

/// <summary>
/// The strain that an element would take if it were free: along a beam, or in all directions of a core.
/// </summary>
internal readonly record struct FreeStrain(int Element, double Strain);

/// <summary>A translation of the ground under a restrained or sprung node.</summary>
internal readonly record struct GroundMovement(int Node, Vec3 Translation);
