using ConcreteSiloFE.Fem;

namespace ConcreteSiloFE.Meshing;

/// <summary>A piece of a loaded face, and the four nodes that carry it.</summary>
/// <param name="Push">The force that a unit pressure exerts on the concrete. On a curved wall it follows the chord, so
/// that a uniform pressure bends nothing; its vertical part follows the true plan area.</param>
/// <param name="Area">The true area.</param>
/// <param name="Downhill">The direction of friction; zero on a flat face.</param>
/// <param name="Centre">The centre in plan of the cell or compartment that the face belongs to.</param>
internal sealed record LoadedFace(
    Quad<int> Nodes,
    Quad<Vec3> Corners,
    Vec3 Push,
    double Area,
    Vec3 Downhill,
    Vec3 Centre
)
{
    private readonly (double S, double T) _stretchRates = (
        2 * (Corners.Stretch(1, 0.5) - 1),
        2 * (Corners.Stretch(0.5, 1) - 1)
    );

    /// <summary>
    /// The rim that a face of steel hangs from or rests on. Its own nodes, which are on that rim, take its weight; all
    /// of them share what is left of its loads.
    /// </summary>
    public IReadOnlyCollection<NodeShare>? Rim { get; init; }

    public Vec3 Normal => Push.Unit;

    /// <inheritdoc cref="Bilinear.Stretch"/>
    public double Stretch(double s, double t) => 1 + (_stretchRates.S * (s - 0.5)) + (_stretchRates.T * (t - 0.5));

    public Vec3 Middle => At(Bilinear.Weights(0.5, 0.5));

    public double MinLevel => Math.Min(Math.Min(Corners.A.Z, Corners.B.Z), Math.Min(Corners.C.Z, Corners.D.Z));

    public double MaxLevel => Math.Max(Math.Max(Corners.A.Z, Corners.B.Z), Math.Max(Corners.C.Z, Corners.D.Z));

    public Vec3 At(Quad<double> w) => (w.A * Corners.A) + (w.B * Corners.B) + (w.C * Corners.C) + (w.D * Corners.D);
}
