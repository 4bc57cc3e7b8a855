using ConcreteSiloFE.Combinations;
using ConcreteSiloFE.Eurocodes.En1992.Shells;

namespace ConcreteSiloFE.Checks.Shells;

/// <summary>Between the forces of the analysis and those of the clauses, and linear effects on them.</summary>
internal static class ShellEffects
{
    public static ShellForces ToShell(this in Resultants r) => new(r.Nh, r.Nv, r.Nhv, r.Mh, r.Mv, r.Mhv, r.Vh, r.Vv);

    public static Resultants ToResultants(this in ShellForces f) =>
        new(f.Nx, f.Ny, f.Nxy, f.Mx, f.My, f.Mxy, f.Vx, f.Vy);

    /// <summary>The shear on a facet, with these weights on its tension and its moment.</summary>
    public static Resultants ShearOn(Facet facet, double tension, double moment) =>
        OnLayer(facet.Cos2, facet.Sin2, facet.TwiceSinCos, tension, moment) with
        {
            Vh = facet.Cos,
            Vv = facet.Sin,
        };

    public static Resultants OnLayer(double x, double y, double xy, double force, double moment) =>
        new(force * x, force * y, force * xy, moment * x, moment * y, moment * xy);
}
