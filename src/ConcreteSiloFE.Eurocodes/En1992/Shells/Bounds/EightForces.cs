using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>Eight sets of <see cref="ShellForces"/>, one in each lane.</summary>
internal readonly record struct EightForces(
    Floats Nx,
    Floats Ny,
    Floats Nxy,
    Floats Mx,
    Floats My,
    Floats Mxy,
    Floats Vx,
    Floats Vy
)
{
    public const int Lanes = 8;

    /// <summary>The force and the moment on a facet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Floats N, Floats M) On(in FacetWeights facet) =>
        (
            (Nx * facet.Cos2) + (Ny * facet.Sin2) + (Nxy * facet.TwiceSinCos),
            (Mx * facet.Cos2) + (My * facet.Sin2) + (Mxy * facet.TwiceSinCos)
        );

    /// <summary>As <see cref="StripForces.Along"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Floats N, Floats M) Along(bool alongX, double h)
    {
        float arm = (float)(StripForces.StrutArm * h / 1000);
        (Floats n, Floats m, Floats nAcross, Floats mAcross) = alongX ? (Nx, Mx, Ny, My) : (Ny, My, Nx, Mx);
        Floats top = Thrust((0.5f * Nxy) + (Mxy / arm), (-0.5f * nAcross) - (mAcross / arm));
        Floats bottom = Thrust((0.5f * Nxy) - (Mxy / arm), (-0.5f * nAcross) + (mAcross / arm));
        return (n + top + bottom, m + (0.5f * arm * (top - bottom)));
    }

    /// <summary>As <see cref="Membrane.Strength"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Floats Strength(double h, bool top, DesignStrengths strengths)
    {
        float bending = (float)((top ? 3000 : -3000) / h);
        Floats tension = Largest(Nx + (bending * Mx), Ny + (bending * My), Nxy + (bending * Mxy));
        Floats softening = Min(Positive(tension) * All(1 / (h * strengths.Fctd)), Floats.One);
        double eta = strengths.Concrete.Eta;
        return All(strengths.Fcd * eta) - (All(strengths.Fcd * (eta - strengths.Nu)) * softening);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Thrust(Floats shear, Floats compression) =>
        If(Over(compression, Abs(shear)), shear * shear / compression, Abs(shear));
}

internal readonly record struct FacetWeights(float Cos2, float Sin2, float TwiceSinCos)
{
    public static FacetWeights Of(Facet facet) => new((float)facet.Cos2, (float)facet.Sin2, (float)facet.TwiceSinCos);
}
