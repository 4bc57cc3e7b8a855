using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds.Eight;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace ConcreteSiloFE.Eurocodes.En1992.Shells.Bounds;

/// <summary>
/// Of the steel that <see cref="Sandwich"/> requires, over that provided. It follows the same iteration, and holds
/// while both layers of concrete stay thin enough for the bars to yield.
/// </summary>
internal sealed class SandwichBound(ShellSection section, DesignStrengths strengths) : UtilisationBound
{
    /// <summary>Beyond these, the sandwich damps its steps.</summary>
    private const int MostIterations = 20;

    /// <summary>So near its limit, a layer may be past it in double precision.</summary>
    private const double ShareOfLimit = 0.99;

    private readonly (double Top, double Bottom) _limits = new Sandwich(section, strengths).Limits;
    private readonly float _xTop = (float)section.Level(0);
    private readonly float _xBottom = (float)-section.Level(1);
    private readonly float _yTop = (float)section.Level(2);
    private readonly float _yBottom = (float)-section.Level(3);
    private readonly double[] _perForce =
    [
        .. Enumerable.Range(0, ShellSection.Layers).Select(layer => 1000 / (strengths.Fyd * section[layer].Area)),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(in EightForces f, Span<Floats> bounds)
    {
        double h = section.Thickness;
        (Floats ofTop, Floats ofBottom) = (f.Strength(h, true, strengths), f.Strength(h, false, strengths));
        (Floats mx, Floats my, Floats mxy) = (1000 * f.Mx, 1000 * f.My, 1000 * f.Mxy);
        Floats topX = default,
            topY = default,
            bottomX = default,
            bottomY = default;
        Floats topDepth = default,
            bottomDepth = default,
            zt = default,
            zb = default;
        Floats tooDeep = default,
            moving = Floats.AllBitsSet;
        for (int i = 0; i < MostIterations && Any(moving & ~tooDeep); i++)
        {
            (zt, zb) = (0.5f * (All(h) - topDepth), 0.5f * (All(h) - bottomDepth));
            Floats topShear = -((f.Nxy * zb) + mxy) / (zt + zb);
            Floats bottomShear = -f.Nxy - topShear;
            (Floats tx, Floats ty) = Struts(
                Unaided(f.Nx, mx, _xBottom, zt, zb, bottomX),
                Unaided(f.Ny, my, _yBottom, zt, zb, bottomY),
                topShear
            );
            (Floats bx, Floats by) = Struts(
                Unaided(f.Nx, -mx, _xTop, zb, zt, tx),
                Unaided(f.Ny, -my, _yTop, zb, zt, ty),
                bottomShear
            );
            Floats newTop = Largest(tx, ty, topShear) / ofTop;
            Floats newBottom = Largest(bx, by, bottomShear) / ofBottom;
            Floats moved = Abs(tx - topX) + Abs(ty - topY) + Abs(bx - bottomX) + Abs(by - bottomY);
            Floats change = Abs(newTop - topDepth) + Abs(newBottom - bottomDepth) + (moved / All(strengths.Fcd));
            moving = Over(change, All(Sandwich.Tolerance));
            tooDeep |=
                Over(newTop, All(ShareOfLimit * _limits.Top)) | Over(newBottom, All(ShareOfLimit * _limits.Bottom));
            (topX, topY, bottomX, bottomY, topDepth, bottomDepth) = (tx, ty, bx, by, newTop, newBottom);
        }

        bounds[0] = TopBars(f.Nx, mx, topX, bottomX, zt, zb, _xTop, _xBottom);
        bounds[1] = f.Nx + topX + bottomX - bounds[0];
        bounds[2] = TopBars(f.Ny, my, topY, bottomY, zt, zb, _yTop, _yBottom);
        bounds[3] = f.Ny + topY + bottomY - bounds[2];

        // The two iterations may stop a step apart. The sandwich takes twice this force as none.
        Floats step = All(Sandwich.Tolerance * strengths.Fcd);
        for (int layer = 0; layer < ShellSection.Layers; layer++)
        {
            Floats force = bounds[layer];
            Floats used = If(Over(force, 0.5f * step), (force + (2 * step)) * All(_perForce[layer]), default);
            bounds[layer] = If(tooDeep | moving | Over(-0.5f * step, force), Unknown, Safely(used));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Unaided(Floats n, Floats m, float farBars, Floats near, Floats far, Floats farForce) =>
        -((n * farBars) + m + (farForce * (All(farBars) - far))) / (near + All(farBars));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats TopBars(
        Floats n,
        Floats m,
        Floats top,
        Floats bottom,
        Floats zt,
        Floats zb,
        float above,
        float below
    ) => ((n * below) + m + (top * (zt + All(below))) + (bottom * (All(below) - zb))) / (above + below);

    /// <summary>As <see cref="Membrane.Struts(PlaneTensor)"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Floats X, Floats Y) Struts(Floats x, Floats y, Floats xy)
    {
        Floats larger = Max(x, y);
        Floats other = If(Over(larger, Abs(xy)), xy * xy / larger, Abs(xy));
        return (Max(x, other), Max(y, other));
    }
}
