using ConcreteSiloFE.Fem.Model;

namespace ConcreteSiloFE.Fem.Elements;

/// <summary>
/// A shell projected on its mean plane. Each projected corner hangs on its node by a rigid offset,
/// so that a warped element still moves as a rigid body without strain.
/// </summary>
internal sealed class FlatQuad
{
    public const int Freedoms = 24;

    private static readonly double GaussAbscissa = 1 / Math.Sqrt(3);

    private readonly Vec3[] corners = new Vec3[4];

    public FlatQuad(FeModel model, Shell shell)
    {
        Axes = ShellAxes.Of(model, shell);
        Vec3 origin = model.Nodes[shell.N1];
        Vec3 centre =
            0.25
            * (model.Nodes[shell.N2] - origin + (model.Nodes[shell.N3] - origin) + (model.Nodes[shell.N4] - origin));
        for (int i = 0; i < 4; i++)
        {
            Vec3 arm = model.Nodes[shell[i]] - origin - centre;
            corners[i] = new Vec3(arm.Dot(Axes.E1), arm.Dot(Axes.E2), arm.Dot(Axes.E3));
        }

        Centre = At(0, 0);
    }

    /// <summary>The natural coordinates of the corners.</summary>
    public static ReadOnlySpan<double> Xi => [-1, 1, 1, -1];

    public static ReadOnlySpan<double> Eta => [-1, -1, 1, 1];

    public ShellAxes Axes { get; }

    public QuadPoint Centre { get; }

    public double Area => 4 * Centre.Weight;

    /// <summary>The weight of a Gauss point's value in the bilinear extrapolation to a corner.</summary>
    public static double Extrapolation(int corner, int point) =>
        0.25 * (1 + (Xi[corner] * Xi[point] / GaussAbscissa)) * (1 + (Eta[corner] * Eta[point] / GaussAbscissa));

    /// <summary>The side from a corner to the next, in the element's axes.</summary>
    public Vec3 Side(int side) => (corners[(side + 1) % 4] - corners[side]) with { Z = 0 };

    public QuadPoint GaussPoint(int point) => At(GaussAbscissa * Xi[point], GaussAbscissa * Eta[point]);

    public QuadPoint At(double xi, double eta) =>
        new(
            xi,
            eta,
            (0.25 * (1 - eta) * Side(0)) - (0.25 * (1 + eta) * Side(2)),
            (0.25 * (1 + xi) * Side(1)) - (0.25 * (1 - xi) * Side(3))
        );

    /// <summary>
    /// Adds to a row over the global freedoms the projected corner's translation along a local vector.
    /// </summary>
    public void AddTranslation(Span<double> row, int corner, Vec3 local)
    {
        Vec3 direction = Global(local);
        Dense.Add(row, 6 * corner, 1, direction);
        Dense.Add(row, (6 * corner) + 3, -corners[corner].Z, Axes.E3.Cross(direction));
    }

    /// <summary>Adds the corner's rotation about a local vector.</summary>
    public void AddRotation(Span<double> row, int corner, Vec3 local) =>
        Dense.Add(row, (6 * corner) + 3, 1, Global(local));

    /// <summary>Adds the tilt β of the corner's normal towards a local vector in the plane.</summary>
    public void AddTilt(Span<double> row, int corner, Vec3 local) => AddRotation(row, corner, Vec3.UnitZ.Cross(local));

    private Vec3 Global(Vec3 local) => (local.X * Axes.E1) + (local.Y * Axes.E2) + (local.Z * Axes.E3);
}

/// <summary>A point of a flat quadrilateral, with the tangents ∂x/∂ξ and ∂x/∂η there.</summary>
internal readonly record struct QuadPoint(double Xi, double Eta, Vec3 AlongXi, Vec3 AlongEta)
{
    /// <summary>Negative where the nodes go clockwise about axis 3.</summary>
    public double Jacobian => (AlongXi.X * AlongEta.Y) - (AlongXi.Y * AlongEta.X);

    public double Weight => Math.Abs(Jacobian);

    /// <summary>The gradient in the element's axes of a field with these natural derivatives.</summary>
    public Vec3 Gradient(double byXi, double byEta) =>
        new Vec3((AlongEta.Y * byXi) - (AlongXi.Y * byEta), (AlongXi.X * byEta) - (AlongEta.X * byXi), 0) / Jacobian;

    public double Shape(int corner) => 0.25 * (1 + (Xi * FlatQuad.Xi[corner])) * (1 + (Eta * FlatQuad.Eta[corner]));

    public Vec3 ShapeGradient(int corner) =>
        Gradient(
            0.25 * FlatQuad.Xi[corner] * (1 + (Eta * FlatQuad.Eta[corner])),
            0.25 * FlatQuad.Eta[corner] * (1 + (Xi * FlatQuad.Xi[corner]))
        );
}
