namespace ConcreteSiloFE.Fem.Model;

/// <summary>
/// A structure of nodes with six freedoms each: three translations, then three rotations, in global axes.
/// </summary>
internal sealed record FeModel
{
    public required ImmutableArray<Vec3> Nodes { get; init; }

    public ImmutableArray<Shell> Shells { get; init; } = [];

    public ImmutableArray<Beam> Beams { get; init; } = [];

    public ImmutableArray<Core> Cores { get; init; } = [];

    public ImmutableArray<RigidLink> Links { get; init; } = [];

    public ImmutableArray<Restraint> Restraints { get; init; } = [];

    public ImmutableArray<Spring> Springs { get; init; } = [];
}

internal readonly record struct Material(double E, double Poisson)
{
    public double ShearModulus => E / (2 * (1 + Poisson));

    /// <summary>Why no element can be made of it, or null.</summary>
    public string? Fault =>
        E > 0 && Poisson is > -1 and <= 0.5 ? null : "its elastic modulus or Poisson's ratio is out of range";
}

/// <summary>
/// A four-node shell. Its results are in the axes 1, 2, 3, whatever the node order: 3 is the element's normal on the
/// side of <paramref name="Outward"/>, 1 is <paramref name="Axis1"/> projected on the element, and 2 = 3 × 1.
/// </summary>
internal readonly record struct Shell(
    int N1,
    int N2,
    int N3,
    int N4,
    double Thickness,
    Material Material,
    Vec3 Axis1,
    Vec3 Outward
)
{
    public int this[int corner] =>
        corner switch
        {
            0 => N1,
            1 => N2,
            2 => N3,
            _ => N4,
        };
}

/// <summary>
/// A Timoshenko beam of rectangular section. Local x runs from N1 to N2, z along the depth, and y = z × x.
/// </summary>
internal readonly record struct Beam(int N1, int N2, double Width, double Depth, Material Material, Vec3 DepthAxis);

/// <summary>
/// An orthotropic brick that joins two facing shells through their translations, like the core of a sandwich.
/// Nodes 0 to 3 go round one shell, and 4 to 7 face them on the other. The axes are a (across), b (along) and c = a ×
/// b. There is no Poisson coupling, and Eb, Ec and Gbc may be zero.
/// </summary>
internal sealed record Core(
    ImmutableArray<int> Nodes,
    Vec3 Across,
    Vec3 Along,
    double Ea,
    double Eb,
    double Ec,
    double Gab,
    double Gac,
    double Gbc
);

/// <summary>
/// The slave moves with the master as a rigid body. A master is never a slave, and a slave is never restrained.
/// </summary>
internal readonly record struct RigidLink(int Master, int Slave);

[Flags]
internal enum Freedoms
{
    None = 0,
    X = 1,
    Y = 2,
    Z = 4,
    Rx = 8,
    Ry = 16,
    Rz = 32,
    Translations = X | Y | Z,
    All = 63,
}

internal readonly record struct Restraint(int Node, Freedoms Held);

/// <summary>Springs from a node to the ground, along the global axes.</summary>
internal readonly record struct Spring(int Node, Vec3 Stiffness);
