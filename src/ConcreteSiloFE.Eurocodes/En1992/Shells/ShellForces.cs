using System.Runtime.CompilerServices;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells;

/// <summary>
/// The eight concurrent resultants in the bar directions, in kN/m and kNm/m. Tension is positive, and a positive moment
/// puts the top in tension.
/// </summary>
internal readonly record struct ShellForces(
    double Nx,
    double Ny,
    double Nxy,
    double Mx,
    double My,
    double Mxy,
    double Vx,
    double Vy
)
{
    public const int Count = 8;

    public double Shear => Math.Sqrt((Vx * Vx) + (Vy * Vy));

    public static ShellForces From(ReadOnlySpan<double> v) => new(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]);

    public static ShellForces operator *(double k, in ShellForces f) =>
        new(k * f.Nx, k * f.Ny, k * f.Nxy, k * f.Mx, k * f.My, k * f.Mxy, k * f.Vx, k * f.Vy);

    public double[] ToArray() => [Nx, Ny, Nxy, Mx, My, Mxy, Vx, Vy];

    public double Normal(Facet facet) => (Nx * facet.Cos2) + (Ny * facet.Sin2) + (Nxy * facet.TwiceSinCos);

    public double Moment(Facet facet) => (Mx * facet.Cos2) + (My * facet.Sin2) + (Mxy * facet.TwiceSinCos);

    public double ShearOn(Facet facet) => (Vx * facet.Cos) + (Vy * facet.Sin);
}

/// <summary>A cut through the shell, by the direction of its normal from x.</summary>
internal readonly record struct Facet(double Cos, double Sin)
{
    public double Cos2 => Cos * Cos;

    public double Sin2 => Sin * Sin;

    public double TwiceSinCos => 2 * Sin * Cos;

    /// <summary>Facets evenly spread over half a turn, starting at x.</summary>
    public static Facet[] Fan(int count) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => new Facet(double.CosPi((double)i / count), double.SinPi((double)i / count))),
        ];
}

/// <summary>A symmetric tensor in the plane of the shell.</summary>
internal readonly record struct PlaneTensor(double X, double Y, double Xy)
{
    public double Determinant => (X * Y) - (Xy * Xy);

    /// <summary>The larger principal value.</summary>
    public double Largest => ((X + Y) / 2) + Math.Sqrt(((X - Y) * (X - Y) / 4) + (Xy * Xy));

    public bool IsPositive => X > 0 && Determinant > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneTensor operator +(PlaneTensor a, PlaneTensor b) => new(a.X + b.X, a.Y + b.Y, a.Xy + b.Xy);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneTensor operator -(PlaneTensor a, PlaneTensor b) => new(a.X - b.X, a.Y - b.Y, a.Xy - b.Xy);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PlaneTensor operator *(double k, PlaneTensor a) => new(k * a.X, k * a.Y, k * a.Xy);

    /// <summary>The symmetric part of the matrix product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PlaneTensor Times(PlaneTensor b) =>
        new((X * b.X) + (Xy * b.Xy), (Y * b.Y) + (Xy * b.Xy), ((Xy * (b.X + b.Y)) + (b.Xy * (X + Y))) / 2);

    /// <summary>The rate at which the determinant grows along <paramref name="b"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Cross(PlaneTensor b) => (X * b.Y) + (Y * b.X) - (2 * Xy * b.Xy);
}
